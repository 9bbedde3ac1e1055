// A measured history, as a column of values that is typed, pasted or dropped.

import { unitIn } from "../api/catalogue.js";
import { countIn, QUANTITY, questionAbout, REPEATS, VALUES } from "../model/duty.js";
import { readSeries, textOfUnread } from "../model/pasted-numbers.js";
import { button, element, fill, setText } from "../page/dom.js";
import { toast } from "../page/feedback.js";
import { textOf } from "../page/text-file.js";
import { counted, range, spelt, typedFigure, withUnit } from "../page/words.js";
import { option } from "./options.js";

const LARGEST_FILE = 1_000_000;
const VALUES_IN_PREVIEW = 3;

function titleOf({ place, headings, values }) {
  const name = [place || "One column", headings.at(-1)].filter(Boolean).join(", ");
  return `${name}: ${values.slice(0, VALUES_IN_PREVIEW).join("; ")}${values.length > VALUES_IN_PREVIEW ? "; …" : ""}`;
}

function remarksOn({ headings, hasDecimalCommas }) {
  const heading = headings.length ? ` “${headings.join(" ").slice(0, 100)}” was taken as the heading.` : "";
  return heading + (hasDecimalCommas ? " Commas were read as decimal marks." : "");
}

export class HistoryEditor {
  #held;
  #quantity = element("select");
  #values = element("textarea", { rows: 6, spellcheck: "false", placeholder: "Paste or drop a column, one a line" });
  #repeats = element("input", { type: "text", inputmode: "decimal", placeholder: "1" });
  #summary = element("p.hint", { role: "status" });
  #beingTyped;
  #reading = element("select");
  #readingField;
  /** The text that was last given, how it was read, and the values that it gave. */
  #source;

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
    this.#quantity.oninput = () => {
      const isFromText = this.#isFromSource([held.get(VALUES) ?? []].flat());
      held.set(QUANTITY, this.#quantity.value);
      if (isFromText) this.#take(this.#source.text);
    };
    typed(this.#values, (text) => this.#take(text, VALUES));
    this.#values.onpaste = () => (this.#reading.value = "");
    this.#reading.oninput = () => this.#take(this.#values.value);
    this.#readingField = field(this.#reading, "history-reading", "Read as");
    typed(this.#repeats, (text) => held.set(REPEATS, countIn(text), REPEATS));
    const file = element("input", { type: "file", accept: ".csv,.tsv,.txt", hidden: true });
    file.onchange = () => this.#open(file.files[0]).then(() => (file.value = ""));
    this.root = element(
      "div.history",
      {},
      field(this.#quantity, QUANTITY, "Measured quantity"),
      field(this.#values, VALUES, "Measured values"),
      this.#readingField,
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
    const unreadText = !this.#isFromSource(values) && textOfUnread(values);
    if (unreadText) {
      this.#reading.value = "";
      this.#read(unreadText);
    }
    const source = this.#isFromSource(values) ? this.#source : undefined;
    show(this.#values, source?.text ?? values.map(typedFigure).join("\n"));
    this.#readingField.hidden = !source?.doubt;
    show(this.#repeats, String(held.get(REPEATS) ?? ""));
    const arePlain = values.length > 0 && values.every((each) => typeof each === "number");
    const ends = arePlain && [Math.min, Math.max].map((pick) => values.reduce((one, other) => pick(one, other)));
    const span = ends ? `, ${withUnit(range(ends), unitOf(this.#quantity.value))}` : "";
    const summary = `${counted(values.length, "value")}${span}.${source?.reading ? remarksOn(source.reading) : ""}`;
    const isUndecided = Boolean(source?.doubt && !source.reading);
    this.root.classList.toggle("undecided", isUndecided);
    setText(this.#summary, isUndecided ? questionAbout(source.doubt) : summary);
  }

  /** After an undo, a reload or a change of units, the values no longer come from the text. */
  #isFromSource(values) {
    return this.#source?.json === JSON.stringify(values);
  }

  #take(text, typedIn) {
    const values = this.#read(text);
    this.#held.set(VALUES, values.length ? values : null, typedIn);
  }

  #read(text) {
    const { readings, doubt, unreadLines } = readSeries(text, this.#quantity.value);
    const keys = readings.map(({ place, mark }, index) => `${index}${place}${mark}`);
    const chosen = keys.indexOf(this.#reading.value);
    fill(this.#reading, [option("", "Choose…"), ...readings.map((each, index) => option(keys[index], titleOf(each)))]);
    this.#reading.value = keys[chosen] ?? "";
    const reading = readings[doubt ? chosen : 0];
    const values = reading?.values ?? unreadLines;
    this.#source = { text, doubt, reading, json: JSON.stringify(values) };
    return values;
  }

  async #open(file) {
    if (!file) return;
    // A heading that is not UTF-8 is no reason to refuse the numbers.
    const text = file.size <= LARGEST_FILE && (await textOf(file, "windows-1252").catch(() => undefined));
    this.#reading.value = "";
    if (text && !text.includes("\0")) this.#take(text.replace(/\r\n?/g, "\n"));
    else toast(`${file.name} was not read. Give a text file of values, under 1 MB, or paste them.`);
  }
}
