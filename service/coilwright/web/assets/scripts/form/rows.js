// A list of working points, segments or members, to which rows can be added and from which they can be removed.

import { ROWS } from "../model/layout.js";
import { applies, hasFreeRows } from "../model/rules.js";
import { element, fill, unseen } from "../page/dom.js";
import { spelt } from "../page/words.js";
import { Field } from "./field.js";

export class Rows {
  #sheet;
  #list;
  #fields;
  #changed;
  #rows = element("div");
  #add;

  /** Where messages go that concern one row, or all of them, by path. */
  places = new Map();

  /** The rows' fields are entered in `fields`. `changed` is called when a row comes or goes. */
  constructor(sheet, list, fields, changed) {
    this.#sheet = sheet;
    this.#list = list;
    this.#fields = fields;
    this.#changed = changed;
    this.#add = element("button.add", { type: "button", onclick: () => this.#addRow() }, `Add ${ROWS[list].noun}`);
    this.messages = element("ul.messages");
    this.root = element("div.rows", { "data-list": list }, this.#rows, this.messages, this.#add);
    this.#build();
  }

  /** Adds the rows that the sheet has gained of itself. */
  grow() {
    if (this.#rows.children.length < this.#sheet.rowCounts[this.#list]) this.#build();
  }

  sync() {
    const list = this.#list;
    this.root.hidden = !applies(this.#sheet, list);
    for (const row of this.#rows.children) row.hidden = !row.querySelector(".field:not([hidden])");
    for (const each of this.root.querySelectorAll(".add, .remove")) each.hidden = !hasFreeRows(this.#sheet);
    this.#add.disabled = this.#sheet.rowCounts[list] >= this.#sheet.schema(list).maxItems;
  }

  #addRow() {
    this.#sheet.rowCounts[this.#list] += 1;
    this.#rebuild(this.#rows.children.length);
  }

  #removeRow(index) {
    this.#sheet.removeRow(this.#list, index);
    this.#rebuild(index);
  }

  #rebuild(focused) {
    this.#build();
    this.#changed();
    (this.#rows.children[focused]?.querySelector(".field:not([hidden]) [name]") ?? this.#add).focus();
  }

  #build() {
    const list = this.#list;
    for (const path of this.#fields.keys()) if (path.startsWith(`${list}.`)) this.#fields.delete(path);
    this.places = new Map([[list, { path: list, root: this.root, messages: this.messages }]]);
    fill(
      this.#rows,
      Array.from({ length: this.#sheet.rowCounts[list] }, (_, index) => this.#row(index)),
    );
  }

  #row(index) {
    const { noun, more = [] } = ROWS[this.#list];
    const [path, name] = [`${this.#list}.${index}`, `${noun} ${index + 1}`];
    const fields = this.#sheet.rowPaths(this.#list, index).map((each) => new Field(this.#sheet, each));
    for (const field of fields) this.#fields.set(field.path, field);
    const { common, folded } = Object.groupBy(fields, (field) =>
      more.includes(field.path.slice(path.length + 1)) ? "folded" : "common",
    );
    const cells = (some) =>
      element(
        "div.cells",
        {},
        some.map((field) => field.root),
      );
    const messages = element("ul.messages", { id: `${this.#sheet.tab}-${path}-messages` });
    const remove = { type: "button", "aria-label": `Remove ${name}`, onclick: () => this.#removeRow(index) };
    const root = element(
      "div.row",
      { role: "group", "aria-label": spelt(name), "aria-describedby": messages.id },
      element("span.ordinal", { "aria-hidden": "true" }, String(index + 1)),
      cells(common),
      element("button.remove.quiet", remove, "×"),
      folded &&
        element(
          "details.more",
          { open: folded.some((field) => this.#sheet.has(field.path)) },
          element("summary", {}, "More", unseen(` for ${name}`)),
          cells(folded),
        ),
      // The fields are narrow, so their messages go under the whole row.
      fields.map((field) => field.messages),
      messages,
    );
    this.places.set(path, { path, root, messages });
    return root;
  }
}
