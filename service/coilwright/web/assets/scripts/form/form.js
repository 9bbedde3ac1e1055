// A sheet as a form. Its controls are built once and then only updated, so typing never loses the focus.

import { GROUPS } from "../model/layout.js";
import { element, fill, setText } from "../page/dom.js";
import { counted, pathOf } from "../page/words.js";
import { Field } from "./field.js";
import { showMessages } from "./messages.js";
import { Points } from "./points.js";

const USUAL_HELP = "Any value may carry its own unit, such as 1/16 in, 2 kgf or 212 F.";

export class Form {
  #form;
  #edited;
  #fields = new Map();
  #points;
  #groups = [];
  #general = { messages: element("ul.messages") };

  constructor(root, { edited, submitted }) {
    this.#form = root.querySelector("form");
    this.#edited = edited;
    this.#form.addEventListener("input", ({ target }) => {
      const field = this.#fields.get(target.name);
      this.sheet.type(field.path, field.value, this.system);
      this.sync(field);
      edited();
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      submitted();
    });
    const help = root.querySelector(".help");
    setText(help, USUAL_HELP);
    this.#form.addEventListener("focusin", ({ target }) => setText(help, target.title || USUAL_HELP));
  }

  show(sheet, system) {
    const isNew = sheet !== this.sheet;
    Object.assign(this, { sheet, system });
    if (isNew) this.#build();
    this.showSolved(() => undefined);
    this.sync();
  }

  sync(beingTyped) {
    for (const field of this.#fields.values()) field.sync(this.system, field === beingTyped);
    this.#points.sync();
    for (const { root, paths, count } of this.#groups) {
      const given = paths.filter((path) => this.sheet.has(path) && this.#fields.get(path)?.root.hidden === false);
      setText(count, given.length && !root.dataset.main ? `${given.length} set` : "");
    }
  }

  /** `solved(path)` gives the number to show in a field that is empty. */
  showSolved(solved) {
    for (const [path, field] of this.#fields) field.showSolved(solved(path));
  }

  /** Puts each `{ field, severity, message }` beside the field that its JSON pointer names. */
  showMessages(messages) {
    const places = [this.#general, ...this.#fields.values(), ...this.#points.places.values()];
    showMessages(places, messages, (pointer) => this.#placeOf(pointer));
    for (const { root, alerts } of this.#groups) {
      const count = root.querySelectorAll(".messages > :not([data-tone=info])").length;
      if (count && !alerts.textContent) root.open = true;
      setText(alerts, count ? counted(count, "alert") : "");
    }
  }

  /** Moves the focus to the field that a pointer names. */
  reveal(pointer) {
    const { root = this.#form } = this.#placeOf(pointer);
    root.closest("details")?.setAttribute("open", "");
    root.querySelector("input, select, textarea, button").focus({ preventScroll: true });
    root.scrollIntoView({ block: "center" });
  }

  /** The field itself if it is on show, or else the nearest thing that is. */
  #placeOf(pointer) {
    const names = pathOf(pointer).split(".");
    const outward = names.map((_, cut) => names.slice(0, names.length - cut).join("."));
    const standIn = { materials: "material", second_section: "sections", wire_diameter: "wire_thickness" };
    const candidates = [...outward, standIn[names[0]]].map(
      (path) => this.#fields.get(path) ?? this.#points.places.get(path),
    );
    return candidates.find((place) => place && !place.root.closest(".field[hidden], .point[hidden]")) ?? this.#general;
  }

  #build() {
    const wasOpen = this.#groups.map(({ root }) => root.open);
    this.#fields.clear();
    this.#points = new Points(this.sheet, this.#fields, () => {
      this.showMessages([]);
      this.sync();
      this.#edited();
    });
    this.#groups = GROUPS[this.sheet.tab].map((group, index) => this.#group(group, wasOpen[index] ?? group.open));
    fill(this.#general.messages);
    // Enter submits a form only if it has a submit button.
    fill(
      this.#form,
      this.#general.messages,
      this.#groups.map(({ root }) => root),
      element("button", { hidden: true }),
    );
  }

  #group({ title, hint, paths, open: isMain }, open) {
    const rows = paths
      .filter((path) => this.sheet.schema(path))
      .map((path) => {
        if (path === "points") return this.#points.root;
        const field = new Field(this.sheet, path);
        this.#fields.set(path, field);
        return field.root;
      });
    const [count, alerts] = [element("span.count"), element("span.alerts")];
    const summary = element("summary", {}, element("h2", {}, title), count, alerts);
    const root = element(
      "details.group",
      { open, "data-main": isMain },
      summary,
      hint && element("p.hint", {}, hint),
      rows,
    );
    return { root, paths, count, alerts };
  }
}
