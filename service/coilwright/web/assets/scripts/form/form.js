// A sheet as a form. Its controls are built once and then only updated, so typing never loses the focus.

import { ROWS } from "../model/layout.js";
import { groupsOf } from "../model/tabs.js";
import { byId, element, fill, setText } from "../page/dom.js";
import { pathOf } from "../page/words.js";
import { Carried } from "./carried.js";
import { Duty } from "./duty.js";
import { ExampleNote } from "./example-note.js";
import { Field } from "./field.js";
import { Group } from "./group.js";
import { showMessages } from "./messages.js";
import { Rows } from "./rows.js";

const USUAL_HELP = "Any value may carry its own unit, such as 1/16 in, 2 kgf or 212 F.";
// Where a message goes whose own field is not on show.
const STAND_INS = {
  materials: "material",
  second_section: "sections",
  wire_diameter: "wire_thickness",
  impact: "impact.mass",
  counterbalance: "counterbalance.weight",
  prices: "prices.setup",
  large_mean_diameter: "large_outer_diameter",
  mean_diameter: "large_outer_diameter",
  outer_diameter: "large_outer_diameter",
  inner_diameter: "small_inner_diameter",
  free_length: "segments",
};

export class Form {
  #form;
  #edited;
  #fields = new Map();
  #lists = [];
  #groups = [];
  #general = { messages: element("ul.messages") };
  #exampleNote;
  #carried = new Carried(() => this.#changed());

  /** `workspace` holds the form, and the groups that stand among the results. */
  constructor(workspace, { edited, submitted, exampleRemoved }) {
    this.#form = workspace.querySelector("form");
    this.#edited = edited;
    this.#exampleNote = new ExampleNote(() => {
      this.sheet.markAsExample(false);
      this.#changed();
    }, exampleRemoved);
    this.#form.before(this.#exampleNote.root);
    workspace.addEventListener("input", ({ target }) => {
      const field = this.#fields.get(target.name);
      if (!field) return;
      const dropped = this.sheet.type(field.path, field.value, this.system);
      this.sync(field);
      edited(field.path, dropped);
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      submitted();
    });
    const help = element("p.help", { "aria-hidden": "true" }, USUAL_HELP);
    this.#form.after(help);
    workspace.addEventListener("focusin", ({ target }) => setText(help, (target.form && target.title) || USUAL_HELP));
  }

  show(sheet, system) {
    const isNew = sheet !== this.sheet;
    Object.assign(this, { sheet, system });
    if (isNew) this.#build();
    this.showSolved(() => undefined);
    this.sync();
  }

  sync(beingTyped) {
    for (const list of this.#lists) list.grow();
    for (const field of this.#fields.values()) field.sync(this.system, field === beingTyped);
    for (const list of this.#lists) list.sync();
    for (const group of this.#groups) group.sync(this.sheet);
    this.#exampleNote.sync(this.sheet);
    this.#carried.sync(this.sheet, this.system);
  }

  /** `solved(path)` gives the number to show in a field that is empty. */
  showSolved(solved) {
    for (const [path, field] of this.#fields) field.showSolved(solved(path));
  }

  /** Puts each `{ field, severity, message }` beside the field that its JSON pointer names. */
  showMessages(messages) {
    const places = this.#places();
    showMessages([this.#general, ...places.values()], messages, (pointer) => this.#placeOf(pointer, places));
    for (const group of this.#groups) group.countAlerts();
  }

  /** Moves the focus to the field that a pointer names. */
  reveal(pointer) {
    const { root = this.#form } = this.#placeOf(pointer, this.#places());
    for (const group of this.#form.closest(".workspace").querySelectorAll("details")) {
      if (group.contains(root)) group.open = true;
    }
    const controls = root.querySelectorAll("input, select, textarea, button");
    [...controls].find((each) => each.checkVisibility())?.focus({ preventScroll: true });
    root.scrollIntoView({ block: "center" });
  }

  #changed(path) {
    this.sync();
    this.#edited(path);
  }

  #places() {
    return new Map([...this.#fields, ...this.#lists.flatMap((list) => [...list.places])]);
  }

  /** The field itself if it is on show, or else the nearest thing that is. */
  #placeOf(pointer, places) {
    const names = pathOf(pointer).split(".");
    const outward = names.map((_, cut) => names.slice(0, names.length - cut).join("."));
    const candidates = [...outward, STAND_INS[names[0]]].map((path) => places.get(path));
    return (
      candidates.find((place) => place && !place.root.closest(":is(.field, .row, .rows)[hidden]")) ?? this.#general
    );
  }

  #build() {
    const layout = groupsOf(this.sheet);
    const before = this.#groups;
    for (const group of before) group.root.remove();
    this.#fields.clear();
    this.#lists = [];
    fill(this.#general.messages);
    // Enter submits a form only if it has a submit button.
    fill(this.#form, this.#general.messages, element("button", { hidden: true }));
    this.#groups = layout.map((each, index) => {
      const parts = each.paths.filter((path) => this.sheet.schema(path)).map((path) => this.#part(path));
      if (each.hasDuty && this.sheet.schema("load_spectrum")) parts.push(this.#duty());
      const group = new Group(each, parts, before[index]?.root.open);
      (each.into ? byId(each.into) : this.#form).append(group.root);
      return group;
    });
    this.#form.append(this.#carried.root);
  }

  #duty() {
    const duty = new Duty(this, (path) => this.#changed(path));
    this.#lists.push(duty);
    return duty;
  }

  #part(path) {
    if (!(path in ROWS)) return this.#fields.set(path, new Field(this.sheet, path)).get(path);
    const rows = new Rows(this.sheet, path, this.#fields, () => {
      this.showMessages([]);
      this.#changed();
    });
    this.#lists.push(rows);
    return rows;
  }
}
