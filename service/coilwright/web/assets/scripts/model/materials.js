// The materials that a family's forms offer.

import { families, materials } from "../api/catalogue.js";
import { profile } from "../api/profile.js";

/** The family's own come first, and stand for the built-in ones of the groups that they replace. */
export function materialsOf(family) {
  const { own_materials: own = [], replaced_groups: replaced = [] } = families.get(family) ?? {};
  const isOffered = ({ id, group }) => !replaced.includes(group) || profile.materials?.includes(id);
  return [...own, ...[...materials.values()].filter(isOffered)];
}
