// What the service takes for a field that is left blank.

import { defaultIn, families } from "../api/catalogue.js";
import { profile } from "../api/profile.js";
import { valueAt } from "../page/words.js";
import { PAGE_FIELDS } from "./page-fields.js";
import { routeNameOf } from "./tabs.js";

/** The company profile's default, if it has one that a single control can show. */
export function profileDefault(family, path) {
  const value = valueAt(profile.defaults?.[routeNameOf(family)], path);
  return typeof value === "object" ? undefined : value;
}

export function defaultOf(sheet, path) {
  const { tab, family } = sheet;
  if (tab === "list" && !PAGE_FIELDS.has(path)) return undefined;
  const isLeftToSearch = path === "ends" && tab === "design" && family !== "torsion";
  const usual = path === "material" ? families.get(family)?.own_materials[0]?.id : defaultIn(sheet.schema(path));
  return profileDefault(family, path) ?? (isLeftToSearch ? undefined : usual);
}

/** Where the profile ticks a box, the request has to say that it is not ticked. */
export function saysNothing({ family }, path, value) {
  if (value === false) return profileDefault(family, path) !== true;
  return value === null || (typeof value === "string" && value.trim() === "");
}
