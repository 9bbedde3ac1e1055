// What the tabs share: the family, the units and the sheets.

import { families, loadMaterials } from "../api/catalogue.js";
import { exampleSheet, isExample } from "../model/examples.js";
import { DamagedLink, fragmentOf, readFragment } from "../model/link.js";
import { Sheet } from "../model/sheet.js";
import { SET } from "../model/tabs.js";
import { Calculator } from "./calculator.js";
import { Designer } from "./designer.js";
import { byId } from "./dom.js";
import { offerFiles } from "./exports.js";
import { notice, toast, withdrawNotice } from "./feedback.js";
import { Lists } from "./lists.js";
import { Sets } from "./sets.js";
import { Tablist } from "./tablist.js";
import { labelOf } from "./words.js";

const NO_MATERIALS = "The materials did not load.";

const keyOf = ({ tab, family }) => `${tab} ${family}`;
const placeOf = ({ tab, family }) => (family === SET ? { tab } : { tab, family });

export class App {
  tab = "calculator";
  family = [...families.keys()][0];
  system = "metric";
  #sheets = new Map();
  #tablist = new Tablist(document.querySelector(".tabs"), (tab) => this.go({ tab }));
  #workspaces = {
    calculator: new Calculator(this),
    design: new Designer(this),
    sets: new Sets(this),
    list: new Lists(this),
  };

  get sheet() {
    const wanted = { tab: this.tab, family: this.tab === "sets" ? SET : this.family };
    if (!this.#sheets.has(keyOf(wanted))) this.#keep(exampleSheet(wanted.tab, wanted.family, this.system));
    return this.#sheets.get(keyOf(wanted));
  }

  get workspace() {
    return this.#workspaces[this.tab];
  }

  /** Shows another tab, family or unit system. */
  go(choice = {}) {
    Object.assign(this, choice);
    this.#tablist.mark(this.tab);
    for (const workspace of Object.values(this.#workspaces)) if (workspace !== this.workspace) workspace.hide();
    for (const radio of document.querySelectorAll(".toolbar [type=radio]")) {
      radio.checked = [this.family, this.system].includes(radio.value);
    }
    byId("families").hidden = this.tab === "sets";
    byId("example").hidden = this.tab === "list";
    this.workspace.show(this.sheet, this.system);
  }

  /** The user's values are converted. An example gives way to the one with round numbers in the new units. */
  switchUnits(system) {
    for (const [key, sheet] of this.#sheets) if (isExample(sheet, this.system)) this.#sheets.delete(key);
    this.go({ system });
  }

  /** Puts a sheet in place of the one that the user had. Undo and the browser's Back button bring that back. */
  replace(sheet, message) {
    const show = (shown) => {
      this.#keep(shown);
      this.go(placeOf(shown));
      this.workspace.verdict.focus();
    };
    const before = this.#sheets.get(keyOf(sheet));
    history.pushState(null, "", location.href);
    show(sheet);
    toast(message, before && (() => show(before)));
  }

  /** Opens an analyze request in the calculator, with a `caution` and a notice of whatever the form has no place for. */
  open(family, request, name, caution = "") {
    const system = request.units === "us" ? "us" : "metric";
    const sheet = new Sheet("calculator", family).assign(request, system);
    const unused = sheet.unused().map((path) => labelOf(path).toLowerCase());
    this.replace(sheet, `Opened ${name}.`);
    const loss = unused.length
      ? `The form has no place for some of ${name}, which is left out: ${unused.join(", ")}.`
      : "";
    notice(`${caution} ${loss}`.trim());
  }

  /** After more typing, an undo would throw that away too. */
  edited() {
    toast("");
  }

  /** Keeps the address in step with the form, so that a reload or a bookmark returns to it; and the downloads too. */
  remember() {
    history.replaceState(null, "", fragmentOf(this.sheet, this.system));
    offerFiles(this.workspace, this.system);
  }

  followLink() {
    notice("");
    if (!location.hash) return this.go();
    try {
      const { sheet, system } = readFragment(location.hash);
      // Going back to the sheet in hand must not lose what a link leaves out, such as fields that do not apply now.
      const held = this.#sheets.get(keyOf(sheet));
      const isHeld = held && fragmentOf(held, system) === location.hash;
      if (!isHeld) this.#keep(isExample(sheet, system) ? exampleSheet(sheet.tab, sheet.family, system) : sheet);
      this.go({ ...placeOf(sheet), system });
    } catch (error) {
      if (!(error instanceof DamagedLink)) throw error;
      notice(
        `This link is damaged or cut short, so it was not opened. ${error.message} The spring below is not from it.`,
      );
      this.go();
    }
  }

  /** Asks again for whatever a failure or a missing key left out. */
  reload() {
    this.workspace.refresh();
    this.listMaterials();
  }

  async listMaterials() {
    try {
      await loadMaterials();
      withdrawNotice(NO_MATERIALS);
      this.workspace.form.sync();
    } catch (error) {
      if (error.status !== 401) notice(`${NO_MATERIALS} ${error.message}`, "Load them", () => this.reload());
    }
  }

  #keep(sheet) {
    this.#sheets.set(keyOf(sheet), sheet);
  }
}
