// The list of working points, to which the calculator can add and from which it can remove.

import { element, fill } from "../page/dom.js";
import { Field } from "./field.js";

export class Points {
  #sheet;
  #fields;
  #changed;
  #rows = element("div");
  #add;

  /** Where messages go that concern one point, or all of them, by path. */
  places = new Map();

  /** The points' fields are entered in `fields`. `changed` is called when a point comes or goes. */
  constructor(sheet, fields, changed) {
    this.#sheet = sheet;
    this.#fields = fields;
    this.#changed = changed;
    if (sheet.tab === "calculator") {
      this.#add = element("button.add", { type: "button", onclick: () => this.#addPoint() }, "Add point");
    }
    this.messages = element("ul.messages");
    this.root = element("div.points", {}, this.#rows, this.messages, this.#add);
    this.#build();
  }

  sync() {
    for (const row of this.#rows.children) row.hidden = !row.querySelector(".field:not([hidden])");
    if (this.#add) this.#add.disabled = this.#sheet.pointCount >= this.#sheet.schema("points").maxItems;
  }

  #addPoint() {
    this.#sheet.pointCount += 1;
    this.#build();
    this.#changed();
    this.#rows.lastElementChild.querySelector("input").focus();
  }

  #removePoint(index) {
    this.#sheet.removePoint(index);
    this.#build();
    this.#changed();
    (this.#rows.children[index]?.querySelector("input") ?? this.#add).focus();
  }

  #build() {
    for (const path of this.#fields.keys()) if (path.startsWith("points.")) this.#fields.delete(path);
    this.places = new Map([["points", { path: "points", root: this.root, messages: this.messages }]]);
    fill(
      this.#rows,
      Array.from({ length: this.#sheet.pointCount }, (_, index) => this.#row(index)),
    );
  }

  #row(index) {
    const path = `points.${index}`;
    const fields = this.#sheet.pointPaths(index).map((each) => new Field(this.#sheet, each));
    for (const field of fields) this.#fields.set(field.path, field);
    const messages = element("ul.messages", { id: `${this.#sheet.tab}-${path}-messages` });
    const remove = {
      type: "button",
      "aria-label": `Remove point ${index + 1}`,
      onclick: () => this.#removePoint(index),
    };
    const root = element(
      "div.point",
      { role: "group", "aria-label": `Point ${index + 1}`, "aria-describedby": messages.id },
      element("span.ordinal", { "aria-hidden": "true" }, String(index + 1)),
      element(
        "div.cells",
        {},
        fields.map((field) => field.root),
      ),
      this.#add && element("button.remove.quiet", remove, "×"),
      // The fields are narrow, so their messages go under the whole row.
      fields.map((field) => field.messages),
      messages,
    );
    this.places.set(path, { path, root, messages });
    return root;
  }
}
