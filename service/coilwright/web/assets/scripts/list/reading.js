// The card that says how the file was read, and what the verdict must say of that.

import { families, unitIn } from "../api/catalogue.js";
import { flattened } from "../model/request.js";
import { Sheet } from "../model/sheet.js";
import { element, fill, setText } from "../page/dom.js";
import { counted, labelOf, readable } from "../page/words.js";
import { remarks } from "../results/findings.js";
import { Columns } from "./columns.js";
import { flatName } from "./upload.js";
import { Values } from "./values.js";

const MOST_SKIPPED_SHOWN = 20;

export class Reading {
  #root;
  #notes = element("div");
  #columns;
  #values;
  #file;

  /** `toggled(isOpen)` is told when the card opens or closes. */
  constructor(root, toggled) {
    this.#root = root;
    root.addEventListener("toggle", () => toggled(root.open));
  }

  /** `isOpen` is how the card was left for this file. A new file opens it if there is something to correct. */
  show({ table, unknown_columns: unknown, invalid }, rows, sheet, isOpen) {
    this.#root.hidden = !table;
    if (!table) return;
    const { columns, notes, header_row: headerRow, skipped_rows: skipped } = table;
    if (sheet.file.id !== this.#file) {
      [this.#file, this.#columns, this.#values] = [sheet.file.id, new Columns(), new Values()];
      fill(this.#root.lastElementChild, this.#values.root, this.#notes, this.#columns.root);
      this.#root.open = isOpen ?? unknown.length + invalid + notes.length > 0;
    }
    const read = columns.filter(({ field }) => field).length;
    setText(this.#root.querySelector(".count"), `${read} of ${counted(columns.length, "column")}`);
    const listed = skipped.slice(0, MOST_SKIPPED_SHOWN).join(", ") + (skipped.length > MOST_SKIPPED_SHOWN ? "…" : ".");
    const passedOver = skipped.length ? ` Rows passed over: ${listed}` : "";
    const header = headerRow ? `The header is row ${headerRow}.` : "The file has no header.";
    fill(this.#notes, remarks([header + passedOver, ...notes.map(readable)]));
    this.#values.show(rows, sheet.family);
    this.#columns.show(columns, sheet);
  }
}

/** A sentence for each value of the form that a column overrides. */
export function overrides({ columns = [] }, sheet, system) {
  // A search's loads and limits are the need, which no column changes.
  if (sheet.value("operation") === "match") return [];
  return sheet.filled(system).flatMap(([path]) => {
    const { letter, header } = columns.find(({ field }) => field === flatName(path)) ?? {};
    const what = `Column ${letter}${header ? `, ${header},` : ""} overrides your ${labelOf(path).toLowerCase()}`;
    return letter ? [`${what} where it is filled. To use yours, set it to “Not read”.`] : [];
  });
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
