// How each column was read, with the means to correct it. The controls are updated in place, so typing is never lost.

import { families, schemaAt, unitIn } from "../api/catalogue.js";
import { option } from "../form/options.js";
import { Sheet } from "../model/sheet.js";
import { arrange, element, fill, setText } from "../page/dom.js";
import { labelOf, readable } from "../page/words.js";
import { table } from "../results/table.js";
import { IGNORE, mapColumn } from "./mappings.js";
import { flatName } from "./upload.js";

const POINTS_OFFERED = 4;
const NOT_COLUMNS = /^material\.(base|name|group|m.._temperature|relative_cost)|^prices\.operations/;

export class Columns {
  #rows = new Map();
  #columns = [];
  root = element(
    "div.scroller",
    {},
    table(
      ["Column", "Read as", "Unit"].map((title) => ({ title })),
      [],
    ),
  );

  show(columns, sheet) {
    const fields = new Map(fieldsFor(sheet));
    const map = (column, target) => mapColumn(column, this.#columns, target);
    this.#columns = columns;
    this.#rows = new Map(
      columns.map((column) => {
        const key = `${column.letter} ${column.header}`;
        return [key, (this.#rows.get(key) ?? new ColumnRow(column, map)).show(column, fields)];
      }),
    );
    arrange(
      this.root.querySelector("tbody"),
      [...this.#rows.values()].map(({ root }) => root),
    );
  }
}

class ColumnRow {
  #note = element("small");
  #chooser;
  #unit;
  #listed;
  #isUnitBeingTyped = false;

  constructor(column, map) {
    const { letter, header } = column;
    const name = header ? `${header} (column ${letter})` : `column ${letter}`;
    this.#chooser = element("select", {
      "aria-label": `Read ${name} as`,
      onchange: () => map(column, this.#chooser.value),
    });
    this.#unit = element("input", {
      type: "text",
      "aria-label": `Unit of ${name}`,
      size: 7,
      oninput: () => (this.#isUnitBeingTyped = true),
      onblur: () => (this.#isUnitBeingTyped = false),
      onchange: () => {
        const [field, unit] = [this.#chooser.value, this.#unit.value.trim()];
        map(column, unit && field !== IGNORE ? `${field} (${unit})` : field);
      },
    });
    const cells = [[`${letter}: `, element("b", {}, header), this.#note], this.#chooser, this.#unit];
    this.root = element(
      "tr",
      {},
      cells.map((content) => element("td", {}, content)),
    );
  }

  show({ field, unit, note }, fields) {
    const listed = new Map([[IGNORE, "Not read"], ...[...fields].map(([name, { label }]) => [name, label])]);
    if (field && !listed.has(field)) listed.set(field, labelOf(field));
    const names = [...listed.keys()].join();
    if (names !== this.#listed)
      fill(
        this.#chooser,
        [...listed].map(([value, text]) => option(value, text)),
      );
    this.#listed = names;
    this.#chooser.value = field ?? IGNORE;
    const isFocused = document.activeElement === this.#unit;
    this.#unit.hidden = !(unit || fields.get(field)?.hasUnit || isFocused);
    if (!this.#isUnitBeingTyped && this.#unit.value !== (unit ?? "")) {
      this.#unit.value = unit ?? "";
      // The user has just come to it by Tab, and what is typed next must replace it.
      if (isFocused) this.#unit.select();
    }
    setText(this.#note, note ? readable(note) : "");
    return this;
  }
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
      .filter((path) => !NOT_COLUMNS.test(path) && schemaAt(family, record, path))
      .map((path) => [flatName(path), { label: labelOf(path), hasUnit: unitIn(sheet.schema(path), "metric") !== "" }]);
  };
  return [...(isMixed ? [...families.keys()] : [list.family]).flatMap(fieldsOf), ["family", { label: "Family" }]];
}
