// Moves between the tabs, and keeps the store, the address and the toolbar in step.

import { loadMaterials } from "../api/catalogue.js";
import { loadProfile } from "../api/profile.js";
import { exampleSheet, isBlank, isExample } from "../model/examples.js";
import { DamagedLink, fragmentOf, readFragment } from "../model/link.js";
import { sheetOf, systemOf } from "../model/part-file.js";
import { Sheet } from "../model/sheet.js";
import { TABS } from "../model/tabs.js";
import { newId } from "../store/storage.js";
import { Store } from "../store/store.js";
import { Calculator } from "./calculator.js";
import { Designer } from "./designer.js";
import { byId } from "./dom.js";
import { offerFiles } from "./exports.js";
import { notice, toast, withdrawNotice } from "./feedback.js";
import { Lists } from "./lists.js";
import { showProfile } from "./profile.js";
import { Sets } from "./sets.js";
import { Tablist } from "./tablist.js";

const NO_MATERIALS = "The materials did not load.";

const placeOf = ({ tab, family }) => (TABS[tab].family ? { tab } : { tab, family });

export class App {
  store = new Store();
  #tablist = new Tablist(document.querySelector(".tabs"), (tab) => this.go({ tab }));
  #workspaces = {
    calculator: new Calculator(this),
    design: new Designer(this),
    sets: new Sets(this),
    list: new Lists(this),
  };

  get tab() {
    return this.store.place.tab;
  }

  get system() {
    return this.store.place.system;
  }

  get sheet() {
    return this.store.sheet;
  }

  get workspace() {
    return this.#workspaces[this.tab];
  }

  /** The part of a link that leads to what is on show. */
  get fragment() {
    return fragmentOf(this.sheet, this.system, this.store.viewOf(this.tab));
  }

  /** Shows another tab or family. The browser's Back button returns to this one. */
  go(place = {}) {
    Object.assign(this.store.place, place);
    if (history.state?.sheet !== this.sheet.id) history.pushState(null, "", location.href);
    this.#show();
  }

  switchFamily(family) {
    if (TABS[this.tab].hasOneSheet) this.store.commit(Sheet.from({ ...this.sheet.toJSON(), family, id: newId() }));
    this.go({ family });
  }

  switchUnits(system) {
    this.store.switchUnits(system);
    this.#show();
  }

  /** Puts a sheet in place of the one that the user had, as a step that can be undone. */
  replace(sheet, message, system = this.system) {
    const before = this.store.held(sheet);
    const isKept = before && before.id !== sheet.id && TABS[sheet.tab].operation;
    const isOwn = isKept && !isBlank(before) && !isExample(before, this.system);
    if (system !== this.system) this.store.switchUnits(system);
    this.store.commit(sheet);
    this.go(placeOf(sheet));
    this.workspace.verdict.focus();
    toast(isOwn ? `${message} What you had is under Open, and Undo brings it back.` : message);
  }

  /** Opens an analyze request in the calculator. */
  open(family, request, name, caution = "") {
    this.replace(sheetOf("calculator", family, request), `Opened ${name}.`, systemOf(request));
    notice(caution);
  }

  /** Records a change that was made in the form, to the field at `path` if it was one field. */
  edited(path) {
    this.store.commit(this.sheet, path);
    this.#offerSteps();
  }

  /** `way` is "undo" or "redo". */
  step(way) {
    if (!this.store.can(way)) return;
    const focused = document.activeElement.id;
    const { sheet, path } = this.store.step(way);
    toast(way === "undo" ? "Undone." : "Redone.");
    this.go(placeOf(sheet));
    if (path && !["undo", "redo"].includes(focused)) this.workspace.form.reveal(`/${path.replaceAll(".", "/")}`);
    else byId(focused)?.focus();
  }

  /** Keeps the address in step with the form, so that a bookmark returns to it; and the downloads too. */
  remember() {
    this.store.save();
    history.replaceState({ sheet: this.sheet.id }, "", this.fragment);
    offerFiles(this.workspace, this.system);
  }

  /** Shows what the address names. On Back or a reload, the store has that sheet as it was last left. */
  followAddress() {
    notice("");
    try {
      const sheet = this.store.find(history.state?.sheet) ?? (location.hash ? this.#readLink() : this.sheet);
      if (sheet !== this.store.held(sheet)) this.store.commit(sheet);
      Object.assign(this.store.place, placeOf(sheet));
    } catch (error) {
      if (!(error instanceof DamagedLink)) throw error;
      notice(
        `This link is damaged or cut short, so it was not opened. ${error.message} The spring below is not from it.`,
      );
    }
    this.#show();
  }

  /** Asks again for whatever a failure or a missing key left out. */
  reload() {
    this.workspace.refresh();
    this.listMaterials();
  }

  async listMaterials() {
    try {
      await Promise.all([loadMaterials(), loadProfile()]);
      showProfile();
      withdrawNotice(NO_MATERIALS);
      this.workspace.form.sync();
    } catch (error) {
      if (error.status !== 401) notice(`${NO_MATERIALS} ${error.message}`, "Load them", () => this.reload());
    }
  }

  #readLink() {
    const { sheet, system, view, rows } = readFragment(location.hash);
    if (system !== this.system) this.store.switchUnits(system);
    Object.assign(this.store.viewOf(sheet.tab), { view, rows });
    // A link to the sheet in hand must not lose what links leave out, such as a list's file.
    const held = this.store.held(sheet);
    if (held && fragmentOf(held, system) === fragmentOf(sheet, system)) return held;
    return isExample(sheet, system) ? exampleSheet(sheet.tab, sheet.family, system) : sheet;
  }

  #show() {
    const { tab, sheet, system } = this;
    this.#tablist.mark(tab);
    for (const workspace of Object.values(this.#workspaces)) if (workspace !== this.workspace) workspace.hide();
    for (const radio of document.querySelectorAll(".toolbar [type=radio]")) {
      radio.checked = [sheet.family, system].includes(radio.value);
    }
    byId("families").hidden = Boolean(TABS[tab].family);
    byId("example").hidden = !TABS[tab].operation;
    this.#offerSteps();
    this.workspace.show(sheet, system);
  }

  /** Not `disabled`, which would drop the focus at the last step. */
  #offerSteps() {
    for (const way of ["undo", "redo"]) byId(way).setAttribute("aria-disabled", !this.store.can(way));
  }
}
