// The duty cycle's part of a form: a choice between blocks and a measured history, and the editor for either.

import { DUTY_PATHS, QUANTITY, SPECTRUM, VALUES } from "../model/duty.js";
import { element } from "../page/dom.js";
import { BlockTable } from "./duty-blocks.js";
import { HistoryEditor } from "./duty-history.js";
import { option } from "./options.js";

const KINDS = { "": "One stroke, between the points", [SPECTRUM]: "Blocks of cycles", [VALUES]: "A measured history" };

export class Duty {
  #form;
  #changed;
  #kind;
  #blocks;
  #history;

  /** Where messages go, by path. */
  places;

  /** `changed(path)` is called after each change to the form's sheet. */
  constructor(form, changed) {
    this.#form = form;
    this.#changed = changed;
    const { sheet } = form;
    const held = {
      quantities: sheet.schema(QUANTITY).enum,
      get: (path) => sheet.valueIn(path, form.system),
      unitSchema: (name) => sheet.schema(`points.0.${name}`),
      set: (path, value, typedIn) => {
        if (value === null) sheet.set(path, null);
        else sheet.carry(path, value, form.system);
        changed(typedIn);
      },
    };
    this.#blocks = new BlockTable(held, sheet.schema(SPECTRUM).maxItems);
    this.#history = new HistoryEditor(held, sheet.tab);
    const id = `${sheet.tab}-duty-kind`;
    const options = Object.entries(KINDS).map(([value, text]) => option(value, text));
    this.#kind = element("select", { id, oninput: () => this.#choose(held.quantities) }, options);
    const choice = [element("label", { for: id }, "Duty given as"), element("div.control", {}, this.#kind)];
    const messages = element("ul.messages");
    this.root = element(
      "div.duty",
      {},
      element("div.field", {}, choice),
      this.#blocks.root,
      this.#history.root,
      messages,
    );
    const place = { path: SPECTRUM, root: this.root, messages };
    this.places = new Map([SPECTRUM, "load_history"].map((path) => [path, place]));
  }

  /** The path that is set, by which the group counts this part. */
  get path() {
    return DUTY_PATHS.find((path) => this.#form.sheet.has(path));
  }

  grow() {}

  sync() {
    const { sheet, system } = this.#form;
    const hasHistory = DUTY_PATHS.some((path) => path !== SPECTRUM && sheet.has(path));
    this.#kind.value = sheet.has(SPECTRUM) ? SPECTRUM : hasHistory ? VALUES : "";
    this.#blocks.root.hidden = !sheet.has(SPECTRUM);
    this.#history.root.hidden = !hasHistory;
    this.#blocks.sync(system);
    this.#history.sync(system);
  }

  /** Either takes the place of `cycles`. The first block starts as the stroke between the first and last points. */
  #choose(quantities) {
    const { sheet, system } = this.#form;
    const kind = this.#kind.value;
    const { points = [], cycles = null } = sheet.request(system);
    const endOf = (point) => {
      const name = quantities.find((each) => point?.[each] !== undefined) ?? quantities[0];
      return { [name]: point?.[name] ?? null, ...(point?.moment_arm && { moment_arm: point.moment_arm }) };
    };
    for (const path of [...DUTY_PATHS, ...(kind ? ["cycles"] : [])]) sheet.set(path, null);
    const block = { low: endOf(points.length > 1 ? points[0] : undefined), high: endOf(points.at(-1)), cycles };
    if (kind === SPECTRUM) sheet.carry(SPECTRUM, [block], system);
    if (kind === VALUES) sheet.carry(QUANTITY, sheet.schema("points.0.torque") ? "torque" : "force", system);
    this.#changed();
  }
}
