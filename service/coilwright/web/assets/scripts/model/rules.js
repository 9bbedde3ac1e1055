// How the fields of a sheet bear on each other.

import { COIL_COUNTS, DIAMETERS } from "./layout.js";

export const CUSTOM_MATERIAL = "custom";

const SHAPES_WITH = new Map([
  ["wire_diameter", ["round"]],
  ["wire_thickness", ["square", "rectangular"]],
  ["wire_width", ["rectangular"]],
  ["wound_on", ["rectangular"]],
]);

/** A dotted path as its prefix and its last name: "points.0.force" gives "points.0." and "force". */
export function split(path) {
  const cut = path.lastIndexOf(".") + 1;
  return [path.slice(0, cut), path.slice(cut)];
}

/** Whether a field is shown and sent. One that does not apply keeps its value, for when it does again. */
export function applies(sheet, path) {
  const [prefix, name] = split(path);
  if (prefix === "material.") return sheet.value("material") === CUSTOM_MATERIAL;
  if (prefix === "second_section." && Number(sheet.value("sections")) !== 2) return false;
  if (prefix.startsWith("points."))
    return (sheet.tab === "design" ? statesRequirement : fitsPoint)(sheet, prefix, name);
  if (sheet.tab === "design" && ["stroke", "rate"].includes(name)) return sheet.value("requirement") === name;
  return SHAPES_WITH.get(name)?.includes(sheet.value("wire_shape")) ?? true;
}

function fitsPoint(sheet, prefix, name) {
  const hasAny = (...names) => names.some((each) => sheet.has(prefix + each));
  if (name === "moment_arm") return hasAny("force");
  return name !== "tolerance" || (hasAny("force", "torque") && hasAny("length", "deflection", "angle"));
}

function statesRequirement(sheet, prefix, name) {
  const isTorsion = sheet.family === "torsion";
  const kind = sheet.value("requirement");
  if (["from_free", "rate"].includes(kind) && prefix !== "points.0.") return false;
  if (name === (isTorsion ? "torque" : "force")) return true;
  const position = { two_points: "length", from_free: "deflection" }[kind];
  return position !== undefined && name === (isTorsion ? "angle" : position);
}

/** The fields that say the same thing another way, and so are cleared by typing in this one. */
export function rivalsOf(sheet, path) {
  const [prefix, name] = split(path);
  const sets = [DIAMETERS];
  if (!sheet.value("both_counts")) sets.push(COIL_COUNTS);
  if (sheet.tab === "calculator") sets.push(["length", "deflection"], ["torque", "force"]);
  const set = sets.find((names) => names.includes(name)) ?? [];
  return set.filter((other) => other !== name).map((other) => prefix + other);
}
