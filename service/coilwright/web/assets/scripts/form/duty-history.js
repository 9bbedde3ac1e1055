// A measured history, as a column of values that is typed, pasted or dropped.

import { unitIn } from "../api/catalogue.js";
import { countIn, QUANTITY, readColumn, REPEATS, VALUES } from "../model/duty.js";
import { button, element, fill, setText } from "../page/dom.js";
import { toast } from "../page/feedback.js";
import { textOf } from "../page/text-file.js";
import { counted, range, spelt, typedFigure, withUnit } from "../page/words.js";
import { option } from "./options.js";

const LARGEST_FILE = 1_000_000;

export class HistoryEditor {
  #held;
  #quantity = element("select");
  #values = element("textarea", { rows: 6, spellcheck: "false", placeholder: "Paste or drop a column, one a line" });
  #repeats = element("input", { type: "text", inputmode: "decimal", placeholder: "1" });
  #summary = element("p.hint", { role: "status" });
  #beingTyped;
  #heading;

  /** `held` reads and writes the sheet's values. */
  constructor(held, tab) {
    this.#held = held;
    const field = (control, path, label, ...more) => {
      control.id = `${tab}-${path}`;
      const title = element("label", { for: control.id }, label);
      return element("div.field", {}, title, element("div.control", {}, control), more);
    };
    const typed = (control, act) =>
      control.addEventListener("input", () => {
        this.#beingTyped = control;
        act(control.value);
        this.#beingTyped = undefined;
      });
    this.#quantity.oninput = () => held.set(QUANTITY, this.#quantity.value);
    typed(this.#values, (text) => this.#take(text, VALUES));
    typed(this.#repeats, (text) => held.set(REPEATS, countIn(text), REPEATS));
    const file = element("input", { type: "file", accept: ".csv,.tsv,.txt", hidden: true });
    file.onchange = () => this.#open(file.files[0]).then(() => (file.value = ""));
    this.root = element(
      "div.history",
      {},
      field(this.#quantity, QUANTITY, "Measured quantity"),
      field(this.#values, VALUES, ["Measured values"]),
      element(
        "div.under",
        {},
        this.#summary,
        button(".link", () => file.click(), "Choose a file"),
        file,
      ),
      field(this.#repeats, REPEATS, "Times repeated"),
    );
    for (const type of ["dragover", "drop"]) {
      this.root.addEventListener(type, (event) => {
        if (!event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        if (type === "drop") this.#open(event.dataTransfer.files[0]);
      });
    }
  }

  sync(system) {
    const held = this.#held;
    const unitOf = (name) => unitIn(held.unitSchema(name), system);
    const options = held.quantities.map((name) => option(name, `${spelt(name)} (${unitOf(name)})`));
    if (this.#quantity.textContent !== options.map((each) => each.textContent).join("")) fill(this.#quantity, options);
    this.#quantity.value = held.get(QUANTITY) ?? "";
    const values = [held.get(VALUES) ?? []].flat();
    const show = (control, text) => control === this.#beingTyped || control.value === text || (control.value = text);
    show(this.#values, values.map(typedFigure).join("\n"));
    show(this.#repeats, String(held.get(REPEATS) ?? ""));
    const arePlain = values.length > 0 && values.every((each) => typeof each === "number");
    const ends = arePlain && [Math.min, Math.max].map((pick) => values.reduce((one, other) => pick(one, other)));
    const span = ends ? `, ${withUnit(range(ends), unitOf(this.#quantity.value))}` : "";
    const heading = this.#heading ? ` “${this.#heading}” was taken as the heading.` : "";
    setText(this.#summary, `${counted(values.length, "value")}${span}.${heading}`);
  }

  #take(text, typedIn) {
    const { heading, values } = readColumn(text);
    this.#heading = heading;
    this.#held.set(VALUES, values.length ? values : null, typedIn);
  }

  async #open(file) {
    if (!file) return;
    const text = file.size <= LARGEST_FILE && (await textOf(file).catch(() => undefined));
    if (text) this.#take(text);
    else toast(`${file.name} was not read. Give a UTF-8 text file of one column, under 1 MB, or paste the column.`);
  }
}
