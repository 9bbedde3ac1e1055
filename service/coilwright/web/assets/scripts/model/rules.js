// How the fields of a sheet bear on each other.

import { families } from "../api/catalogue.js";
import { COIL_COUNTS, DIAMETERS, LARGE_DIAMETERS, ORDER, SMALL_DIAMETERS, SPACE, STANDARD } from "./layout.js";
import { BY_SEGMENTS } from "./page-fields.js";
import { groupsOf, TABS } from "./tabs.js";

export const CUSTOM_MATERIAL = "custom";

const TAPERED = ["conical", "barrel", "hourglass"];
const UNSEGMENTED = ["cylindrical", ...TAPERED];

const LINEAR_ONLY = ["requirement", "stroke", "rate", "member_count"];

const needing = (choice, values, names) => names.map((name) => [name, [choice, values]]);

/** By a field's name: the choice beside it on which it depends, and the values under which it applies. */
const NEEDS = new Map([
  ...needing("wire_shape", ["round"], ["wire_diameter"]),
  ...needing("wire_shape", ["square", "rectangular"], ["wire_thickness"]),
  ...needing("wire_shape", ["rectangular"], ["wire_width", "wound_on"]),
  ...needing("shape", ["cylindrical", BY_SEGMENTS], DIAMETERS),
  ...needing("shape", TAPERED, [...LARGE_DIAMETERS, ...SMALL_DIAMETERS, "pitch_law"]),
  ...needing("shape", UNSEGMENTED, ["active_coils", "free_length", "pitch"]),
  ...needing("shape", [BY_SEGMENTS], ["segments"]),
]);

const LIST_TASKS = new Map([
  ...needing("operation", ["match"], ["points", "rate", ...SPACE]),
  ...needing("operation", ["tolerances"], STANDARD),
  ...needing("operation", ["quote"], [ORDER[0], "prices"]),
  ...needing("operation", ["design"], ["objective", "coil_step"]),
  ...needing("operation", ["analyze", "tolerances", "quote", "design"], ["mixed"]),
]);

/** A dotted path as its prefix and its last name: "points.0.force" gives "points.0." and "force". */
export function split(path) {
  const cut = path.lastIndexOf(".") + 1;
  return [path.slice(0, cut), path.slice(cut)];
}

/** Whether a field is shown and sent. One that does not apply keeps its value, for when it does again. */
export function applies(sheet, path) {
  const [prefix, name] = split(path);
  const [first, index] = path.split(".");
  if (sheet.tab === "list" && !isMet(sheet, "", LIST_TASKS.get(first))) return false;
  if (prefix === "material.") return sheet.value("material") === CUSTOM_MATERIAL;
  if (prefix === "second_section." && Number(sheet.value("sections")) !== 2) return false;
  if (first === "segments") return sheet.value("shape") === BY_SEGMENTS;
  if (first === "points" && prefix)
    return (sheet.tab === "design" ? statesRequirement : fitsPoint)(sheet, prefix, name);
  if (sheet.tab === "design" && first === "counterbalance") return sheet.value("requirement") === "lid";
  if (sheet.tab === "design" && isProgressiveNeed(sheet) && LINEAR_ONLY.includes(path)) return false;
  if (first === "members" && prefix) return fitsMember(sheet, `members.${index}.`, prefix, name);
  if (sheet.tab === "design" && ["stroke", "rate"].includes(name)) return sheet.value("requirement") === name;
  if (name === "grade") return (sheet.value("standard") ?? sheet.value("method"))?.startsWith("en") || sheet.has(path);
  return isMet(sheet, "", NEEDS.get(name));
}

/** A choice in words of the user's own, which only the service can read, hides nothing. */
function isMet(sheet, prefix, [choice, values] = []) {
  const schema = choice && sheet.schema(prefix + choice);
  if (!schema) return true;
  const value = sheet.value(prefix + choice) ?? schema.enum[0];
  return values.includes(value) || !schema.enum.includes(value);
}

function fitsMember(sheet, member, prefix, name) {
  const knownBy = sheet.value(`${member}known_by`);
  if (prefix.startsWith(`${member}points.`)) return knownBy.endsWith("test_loads");
  if (prefix !== member) return knownBy.startsWith("dimensions") && isMet(sheet, prefix, NEEDS.get(name));
  if (name === "solid_length") return !knownBy.startsWith("dimensions");
  return knownBy === "rate_alone" || !["rate", "free_length"].includes(name);
}

function fitsPoint(sheet, prefix, name) {
  const hasAny = (...names) => names.some((each) => sheet.has(prefix + each));
  if (name === "leg_angle") return sheet.has("free_angle") || hasAny(name);
  if (name === "moment_arm") return hasAny("force");
  return name !== "tolerance" || (hasAny("force", "torque") && hasAny("length", "deflection", "angle", "leg_angle"));
}

const isProgressiveNeed = (sheet) => sheet.value("characteristic") === "progressive";

/** Whether the user chooses how many points there are. Other requirements have one or two. */
export const hasFreeRows = (sheet) =>
  sheet.tab !== "design" || isProgressiveNeed(sheet) || sheet.value("requirement") === "two_points";

function statesRequirement(sheet, prefix, name) {
  if (isProgressiveNeed(sheet)) return true;
  const isTorsion = sheet.family === "torsion";
  const kind = sheet.value("requirement");
  if (kind === "lid" || (kind === "stroke" && !["points.0.", "points.1."].includes(prefix))) return false;
  if (kind === "two_points" && name === "leg_angle") return fitsPoint(sheet, prefix, name);
  if (["from_free", "rate"].includes(kind) && prefix !== "points.0.") return false;
  if (name === (isTorsion ? "torque" : "force")) return true;
  const position = { two_points: "length", from_free: "deflection" }[kind];
  return position !== undefined && name === (isTorsion ? "angle" : position);
}

export const hasBothCounts = (sheet) => COIL_COUNTS.filter((path) => sheet.has(path)).length > 1;

/** The fields that say the same thing another way, and so are cleared by typing in this one. */
export function rivalsOf(sheet, path) {
  const [prefix, name] = split(path);
  const sets = [
    ...(families.get(sheet.family)?.rivals ?? [DIAMETERS, LARGE_DIAMETERS, SMALL_DIAMETERS]),
    ["material", "materials"],
    ["velocity", "drop_height"],
    ["wire_per_kg", "wire_per_lb"],
    ["margin", "markup"],
  ];
  if (!sheet.value("both_counts")) sets.push(COIL_COUNTS);
  sets.push(["angle", "leg_angle"]);
  if (sheet.tab !== "design" || isProgressiveNeed(sheet)) sets.push(["length", "deflection"], ["torque", "force"]);
  const rivals = sets.filter((names) => names.includes(name)).flat();
  return rivals.filter((other) => other !== name).map((other) => prefix + other);
}

/** A number typed among the example's makes the spring the user's, which the example's loads must not judge. */
export function conditionsDisplacedBy(sheet, path) {
  const ofExample = sheet.paths().filter((each) => sheet.isFromExample(each));
  // A lid gives the loads itself.
  if (path.startsWith("counterbalance.")) return ofExample.filter((each) => each.startsWith("points."));
  if (!ofExample.length || !(sheet.schema(path)["x-unit"] || path === "designation")) return [];
  const groupOf = (each) => groupsOf(sheet).findIndex(({ paths }) => paths.includes(each.split(".")[0]));
  if (!ofExample.some((each) => groupOf(each) === groupOf(path))) return [];
  return ofExample.filter((each) => each !== path && TABS[sheet.tab].conditions.pattern.test(each));
}
