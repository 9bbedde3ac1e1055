// One labelled control, built from the field's schema.

import { families, materials, meaningOf, unitIn } from "../api/catalogue.js";
import { applies, split } from "../model/rules.js";
import { hasOwnUnit } from "../model/units.js";
import { element, fill, unseen } from "../page/dom.js";
import { figure, labelOf, nameOf } from "../page/words.js";
import { isAssumed, optionsFor } from "./options.js";
import { Picks } from "./picks.js";
import { StockPicker } from "./stock.js";

// What the unit's place shows for a number that has none.
const HINTS = [
  [/_fraction$|_loss$|margin$|markup$/, "0–1"],
  [/_hours$/, "h"],
  [/^cycles$/, "cycles"],
  [/_coils$|^coil_step$/, "coils"],
];
const LIST_EXAMPLES = { quantities: "100; 1000", wire_diameters: "Sizes, parted by ;" };

export class Field {
  #sheet;
  #unit = element("span.unit", { "aria-hidden": "true" });
  #unitInLabel = element("span.unseen.label-unit");
  #optionsShown;
  #picks;
  #stock;

  constructor(sheet, path) {
    this.#sheet = sheet;
    this.path = path;
    const id = `${sheet.tab}-${path}`;
    this.control = controlFor(sheet, path);
    Object.assign(this.control, { id, name: path, title: meaningOf(sheet.schema(path)) });
    this.control.setAttribute("form", `${sheet.tab}-form`);
    if (this.control.type === "hidden") this.#picks = new Picks(this.control);
    if (path === "wire_diameter") this.#stock = new StockPicker(this.control);
    this.messages = element("ul.messages", { id: `${id}-messages` });
    const [prefix, name] = split(path);
    const context = prefix && `${labelOf(prefix.slice(0, -1))} `;
    const words = prefix.startsWith("prices.operations") ? labelOf(path) : [context && unseen(context), nameOf(name)];
    const label = element("label", { for: id }, words, this.#unitInLabel);
    const control = element("div.control", {}, this.#picks?.root, this.control, this.#unit, this.#stock?.root);
    const suggested = families.get(sheet.family)?.suggestions[path];
    if (suggested) {
      control.append(
        element(
          "datalist",
          { id: `${id}-list` },
          suggested.map((value) => element("option", { value })),
        ),
      );
      this.control.setAttribute("list", `${id}-list`);
    }
    const isNested = ["material.", "second_section."].includes(prefix);
    this.root = element("div.field", { "data-nested": isNested }, label, control, this.messages);
  }

  get value() {
    return this.control.type === "checkbox" ? this.control.checked : this.control.value;
  }

  /** Brings the control into line with the sheet. `isBeingTyped` leaves its text, and so its caret, alone. */
  sync(system, isBeingTyped) {
    const { control, path } = this;
    this.root.hidden = !applies(this.#sheet, path);
    control.classList.toggle("from-example", this.#sheet.isFromExample(path));
    if (control.type === "checkbox") control.checked = Boolean(this.#sheet.value(path));
    else if (control.tagName === "SELECT") this.#syncOptions();
    else if (!isBeingTyped) this.#showText(this.#sheet.text(path, system));
    this.#picks?.sync(choicesIn(this.#sheet.schema(path).items) ?? [...materials.keys()]);
    this.#stock?.sync(this.#sheet.value("material"), system);

    const unit = unitIn(this.#sheet.unitSchema(path), system);
    const shown = unit || (HINTS.find(([pattern]) => pattern.test(path))?.[1] ?? "");
    this.#unit.textContent = shown && hasOwnUnit(control.value) ? "" : shown;
    this.#unitInLabel.textContent = unit && ` (${unit})`;
  }

  /** In an empty field, shows the value that the service solved or assumes. */
  showSolved(value = this.#sheet.defaultOf(this.path)) {
    if (this.control.type !== "text") return;
    const text = typeof value === "string" ? value : undefined;
    this.control.placeholder = typeof value === "number" ? figure(value) : (text ?? LIST_EXAMPLES[this.path] ?? "");
    // A default from the profile may bring its own unit.
    this.control.classList.toggle("has-own-unit", Boolean(text));
  }

  #showText(text) {
    if (this.control.value !== text) this.control.value = text;
  }

  #syncOptions() {
    const options = optionsFor(this.#sheet, this.path);
    const listed = options.map((option) => option.textContent).join();
    if (listed !== this.#optionsShown) fill(this.control, options);
    this.#optionsShown = listed;
    const isLeft = isAssumed(this.#sheet, this.path) && !this.#sheet.has(this.path);
    this.control.value = isLeft ? "" : (this.#sheet.value(this.path) ?? "");
    this.control.classList.toggle("assumed", isLeft);
  }
}

const choicesIn = (schema) => schema.enum ?? schema.oneOf?.find((form) => form.enum)?.enum;

function controlFor(sheet, path) {
  const { type, maxLength, isLong, items } = sheet.schema(path);
  if (optionsFor(sheet, path)) return element("select");
  if (type === "boolean") return element("input", { type: "checkbox" });
  if (items && !items["x-unit"]) return element("input", { type: "hidden" });
  if (isLong) return element("textarea", { rows: 4 });
  if (maxLength) return element("input", { type: "text" });
  // Not type="number", which would refuse "1/16 in". Phones' decimal keypads have no minus sign or semicolon.
  const inputmode = items || path.endsWith("temperature") ? "text" : "decimal";
  return element("input.quantity", { type: "text", inputmode, spellcheck: "false", autocapitalize: "off" });
}
