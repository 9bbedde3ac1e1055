// Tables. A column is { title, unit, isNumber, cell(row, index) }.

import { schemaAt, unitIn } from "../api/catalogue.js";
import { element } from "../page/dom.js";
import { figure, labelOf, valueAt, withUnit } from "../page/words.js";

const MOST_ON_A_PHONE = 4;

export function table(columns, rows, toneOf = () => null) {
  const headings = columns.map(({ title, unit, isNumber }) =>
    element(isNumber ? "th.number" : "th", { scope: "col" }, title, " ", element("small", {}, unit)),
  );
  // The label and the unit are for a narrow screen, where a row may be laid out as a card.
  const cells = (row, index) =>
    columns.map(({ title, unit, isNumber, cell }) =>
      element(isNumber ? "td.number" : "td", { "data-label": title, "data-unit": unit }, cell(row, index)),
    );
  const body = rows.map((row, index) => element("tr", { "data-tone": toneOf(row) }, cells(row, index)));
  return element(
    columns.length > MOST_ON_A_PHONE ? "table.wide" : "table",
    {},
    element("thead", {}, element("tr", {}, headings)),
    element("tbody", {}, body),
  );
}

/** Whether coils close before the spring is solid, so that its rate rises. */
export const isProgressive = ({ transition_force: transition, solid_force: solid }) =>
  transition > 0 && transition < solid * (1 - 1e-6);

export const initialMark = (results) => results && isProgressive(results) && element("small", {}, " initial");

/** The column for a figure of a record such as "Point", which `recordIn` finds in a row. */
export function figureColumn(family, record, path, system, recordIn = (row) => row) {
  const cell = (row) => [figure(valueAt(recordIn(row), path)), path === "rate" && initialMark(recordIn(row))];
  return { title: labelOf(path), unit: unitIn(schemaAt(family, record, path), system), isNumber: true, cell };
}

/** A list of [label, text, unit, meaning]. */
export function listOfFigures(rows) {
  const item = ([label, text, unit, title]) =>
    element("div", { title }, element("dt", {}, label), element("dd", {}, withUnit(text, unit)));
  return element("dl.figures", {}, rows.map(item));
}
