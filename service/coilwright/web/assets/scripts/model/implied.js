// What one field implies for the rest of a form.

import { BY_SEGMENTS } from "./page-fields.js";
import { CUSTOM_MATERIAL } from "./rules.js";

/** The choice under which a request's field is on show, as [path, value]; or undefined if it needs none. */
export function choiceImpliedBy(path, request) {
  const [first, index, name] = path.split(".");
  const knownBy = `members.${index}.known_by`;
  if (first === "material" && index) return ["material", CUSTOM_MATERIAL];
  if (first === "segments" && name) return ["shape", BY_SEGMENTS];
  if (first !== "members") return undefined;
  if (name === "rate") return [knownBy, "rate_alone"];
  // A link has no list of members, and states the choice itself.
  if (name !== "points" || !request.members) return undefined;
  return [knownBy, request.members[index].spring ? "dimensions_and_test_loads" : "test_loads"];
}

/** The row counts, with the blank rows that a choice calls for. */
export function rowCountsFor(path, value, counts) {
  const atLeast = (list, count) => ({ ...counts, [list]: Math.max(counts[list], count) });
  if (path === "shape" && value === BY_SEGMENTS && !counts.segments) return atLeast("segments", 2);
  if (path === "characteristic" && value === "progressive") return atLeast("points", 3);
  return path === "requirement" ? atLeast("points", 2) : counts;
}
