// How each column was read, with the means to correct it. Corrections are written into the form's mappings.

import { families, unitIn } from "../api/catalogue.js";
import { materialOptions, option } from "../form/options.js";
import { flattened } from "../model/request.js";
import { Sheet } from "../model/sheet.js";
import { element, enter } from "../page/dom.js";
import { labelOf, readable, valueAt } from "../page/words.js";
import { remarks } from "../results/findings.js";
import { table } from "../results/table.js";
import { flatName } from "./upload.js";

const IGNORE = "ignore";
const POINTS_OFFERED = 4;
const MOST_VALUES_OFFERED = 12;
const NOT_COLUMNS = /^material\.(base|name|group|m.._temperature|relative_cost)|^prices\.operations/;

export function columnsTable({ columns, notes, header_row: headerRow, skipped_rows: skipped }, sheet) {
  const fields = new Map(fieldsFor(sheet));
  const map = (header, target) => setMapping("map_column", `${header}:`, target);
  const fieldChooser = ({ header, letter, field }) => {
    const listed = new Map([[IGNORE, "Not read"], ...[...fields].map(([name, { label }]) => [name, label])]);
    if (field && !listed.has(field)) listed.set(field, labelOf(field));
    const onchange = ({ target }) => map(header, target.value);
    const chooser = element("select", {
      id: `column-${letter}`,
      "aria-label": `Read ${header} as`,
      disabled: !header,
      onchange,
    });
    chooser.append(...[...listed].map(([value, text]) => option(value, text)));
    chooser.value = field ?? IGNORE;
    return chooser;
  };
  const unitInput = ({ header, letter, field, unit }) => {
    const onchange = ({ target: { value } }) => map(header, value.trim() ? `${field} (${value.trim()})` : field);
    return (
      (unit || fields.get(field)?.hasUnit) &&
      element("input", { id: `unit-${letter}`, "aria-label": `Unit of ${header}`, value: unit, size: 7, onchange })
    );
  };
  const layout = [
    {
      title: "Column",
      cell: ({ letter, header, note }) => [
        `${letter}: `,
        element("b", {}, header),
        element("small", {}, note && readable(note)),
      ],
    },
    { title: "Read as", cell: fieldChooser },
    { title: "Unit", cell: unitInput },
  ];
  const passedOver = skipped.length
    ? ` Rows passed over: ${skipped.slice(0, 20).join(", ")}${skipped.length > 20 ? "…" : "."}`
    : "";
  return [
    remarks([`The header is row ${headerRow}.${passedOver}`, ...notes.map(readable)]),
    element("div.scroller", {}, table(layout, columns)),
  ];
}

/** A chooser for each text, such as a maker's name for a material, that the service did not know. */
export function unknownValues(rows, family) {
  const found = new Map();
  for (const { problem, request, family: own = family } of rows) {
    for (const { code, pointer } of problem?.errors ?? []) {
      const text = code === "unknown_value" && valueAt(request, pointer.slice(1));
      if (typeof text === "string") found.set(`${pointer.slice(1)}:${text}:`, [pointer.slice(1), text, own]);
    }
  }
  const chooser = ([opening, [field, text, own]]) => {
    const choices = new Sheet("calculator", own).schema(field)?.enum?.map((value) => option(value));
    const options = field === "material" ? materialOptions() : choices;
    const onchange = ({ target }) => target.value && setMapping("map_value", opening, target.value);
    const select = options && element("select", { onchange }, option("", "Choose…"), options);
    return (
      select && element("label", {}, `Read ${labelOf(field).toLowerCase()} `, element("b", {}, text), " as ", select)
    );
  };
  return [...found].slice(0, MOST_VALUES_OFFERED).map(chooser).filter(Boolean);
}

/** Whether any number was taken as metric only because nothing gave its unit. */
export function assumesMetric(rows, family) {
  const sheets = new Map([...families.keys()].map((each) => [each, new Sheet("design", each)]));
  return rows.some(({ spring, request = spring, family: own }) => {
    if (!request || request.units) return false;
    const unit = (path, system) => unitIn(sheets.get(own ?? family)?.schema(path), system);
    return flattened(request).some(
      ([path, value]) => typeof value === "number" && unit(path, "us") !== unit(path, "metric"),
    );
  });
}

/** Puts one line in a field of mappings, in place of any that opens in the same way. */
function setMapping(name, opening, target) {
  const control = document.forms["list-form"].elements[name];
  const isOther = (line) => line.trim() && line.slice(0, line.lastIndexOf(":") + 1) !== opening;
  enter(control, [...control.value.split("\n").filter(isOther), opening + target].join("\n"));
}

/** [column name, { label, hasUnit }] for each field that a column could give, in the order of the calculator's form. */
function fieldsFor(list) {
  const operation = list.value("operation");
  const record =
    { design: "DesignRequest", quote: "QuoteRequest", tolerances: "TolerancesRequest" }[operation] ?? "Request";
  const isMixed = list.value("mixed") && operation !== "match";
  const fieldsOf = (family) => {
    const sheet = new Sheet(operation === "design" ? "design" : "calculator", family);
    sheet.rowCounts.points = POINTS_OFFERED;
    return sheet
      .paths()
      .filter((path) => !NOT_COLUMNS.test(path) && sheet.isIn(record, path))
      .map((path) => [flatName(path), { label: labelOf(path), hasUnit: unitIn(sheet.schema(path), "metric") !== "" }]);
  };
  return [...(isMixed ? [...families.keys()] : [list.family]).flatMap(fieldsOf), ["family", { label: "Family" }]];
}
