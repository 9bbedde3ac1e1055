// The key figures, and the full list.

import { families, meaningOf, schemaAt, unitIn } from "../api/catalogue.js";
import { byId, element, fill } from "../page/dom.js";
import { choiceName, figure, range, spelt, withUnit } from "../page/words.js";
import { isProgressive, listOfFigures } from "./table.js";

export function showKeyFigures({ family, results, points, units }) {
  const names = [...families.get(family).key_figures];
  if (isProgressive(results)) names.splice(names.indexOf("max_ok_deflection"), 0, "transition_force");
  const rows = rowsOf(
    Object.fromEntries(names.map((name) => [name, results[name]])),
    [family, "Results"],
    units.system,
  );
  if (isProgressive(results)) rows[0][0] = "Initial rate";
  rows.splice(1, 0, ...workingLoads(family, points, units.system));
  fill(byId("key-figures"), keyFigures(rows));
}

/** The first point and the last, of which the family's first figure is the load. The table of points has the others. */
function workingLoads(family, points, system) {
  const names = families.get(family).point_figures;
  const [load, position] = [names[0], names.includes("length") ? "length" : names[1]];
  const unit = (name) => unitIn(schemaAt(family, "Point", name), system);
  const row = (point, index) => {
    const where = point[position] === null ? "" : ` at ${withUnit(figure(point[position]), unit(position))}`;
    return [`${spelt(load)} ${index + 1}${where}`, figure(point[load]), unit(load)];
  };
  return points.map(row).filter((_, index) => index === 0 || index === points.length - 1);
}

export const keyFigures = (rows) =>
  rows.map(([label, text, unit, title]) => {
    const value = element("dd", {}, text, " ", element("small", {}, text !== figure(null) && unit));
    return element("div", { title }, element("dt", {}, label), value);
  });

export function showImpact({ results: { impact }, units }) {
  byId("impact").hidden = !impact;
  fill(byId("impact").lastElementChild, impact && listOfFigures(rowsOf(impact, ["impact", "Results"], units.system)));
}

export function showAllFigures({ family, results, material, units }) {
  // A family's own material only borrows some limits from its base.
  const isOwn = families.get(family).own_materials.some(({ id }) => id === material.id);
  const values = { ...material, base: null };
  const section = (title, path, record) =>
    record && [element("h3", {}, title), listOfFigures(rowsOf(record, [family, "Analysis", `${path}.`], units.system))];
  fill(
    byId("all-figures").lastElementChild,
    section("Spring", "results", results),
    section("Second section", "results.second_section", results.second_section),
    section("At the greatest angle", "results.at_max_angle", results.at_max_angle),
    section("Counterbalance", "results.counterbalance", results.counterbalance),
    section("Material values used", "material", isOwn ? values : material),
  );
}

/** [label, text, unit, meaning] for each plain value of a record, whose schema is at the place given. */
export function rowsOf(values, [family, record, prefix = ""], system) {
  const isPlain = ([name, value]) =>
    name !== "id" &&
    (value === null ? schemaAt(family, record, prefix + name)?.["x-unit"] : value.constructor !== Object);
  const row = ([name, value]) => {
    const schema = schemaAt(family, record, prefix + name);
    let text = name === "name" ? value : choiceName(value);
    if (!["string", "boolean"].includes(typeof value)) text = range(value);
    return [spelt(name), text, unitIn(schema, system), meaningOf(schema)];
  };
  return Object.entries(values).filter(isPlain).map(row);
}
