// The user's work: every form, where the user is in each tab, and the steps to undo. It outlasts a reload.

import { families } from "../api/catalogue.js";
import { exampleSheet, isBlank, isExample } from "../model/examples.js";
import { Sheet } from "../model/sheet.js";
import { familiesOf, TABS } from "../model/tabs.js";
import { noteRecent } from "./recent.js";
import { thisTab } from "./storage.js";

// Change the name when the stored form changes.
const NAME = "work-1";
const MOST_STEPS = 100;

const keyOf = ({ tab, family }) => (TABS[tab].hasOneSheet ? tab : `${tab} ${family}`);

export class Store {
  #sheets = new Map();
  /** A form's sheet is changed in place, so this holds each as it was after the last step. */
  #saved;
  #steps;
  #views;
  #typing;

  constructor() {
    const { place, saved = {}, views = {}, steps = { undo: [], redo: [] } } = thisTab.read(NAME) ?? {};
    const isKnown = place && Object.hasOwn(TABS, place.tab) && families.has(place.family);
    /** The tab, the family and the unit system on show. */
    this.place = isKnown ? place : { tab: "calculator", family: [...families.keys()][0], system: "metric" };
    [this.#saved, this.#views, this.#steps] = [saved, views, steps];
  }

  /** The sheet on show. A form that has none opens on its example. */
  get sheet() {
    const { tab, family, system } = this.place;
    const offered = familiesOf(tab);
    const wanted = { tab, family: offered.includes(family) ? family : offered[0] };
    const held = this.held(wanted);
    const isUnused = held && held.family !== wanted.family && !held.file && isBlank(held);
    if (!held || isUnused) this.#hold(exampleSheet(wanted.tab, wanted.family, system));
    return this.held(wanted);
  }

  held(place) {
    const key = keyOf(place);
    if (!this.#sheets.has(key) && this.#saved[key]) this.#sheets.set(key, Sheet.from(this.#saved[key]));
    return this.#sheets.get(key);
  }

  /** The latest state of a sheet, even one that another has replaced. */
  find(id) {
    const { undo, redo } = this.#steps;
    const saved = [...redo, ...undo].findLast((step) => step.saved.id === id)?.saved;
    const current = Object.values(this.#saved).find((each) => each.id === id);
    return current ? this.held(current) : saved && Sheet.from(saved);
  }

  /** What a tab shows of its answer, such as the view, or a list's filter. */
  viewOf(tab) {
    return (this.#views[tab] ??= {});
  }

  /** Records a changed or a new sheet as one step. Typing on in the field at `path` belongs to the same step. */
  commit(sheet, path) {
    const before = this.#saved[keyOf(sheet)];
    if (JSON.stringify(before) !== JSON.stringify(sheet)) {
      const typing = path && `${sheet.id} ${path}`;
      const isNewStep = before && (!typing || typing !== this.#typing);
      if (isNewStep) this.#steps.undo = [...this.#steps.undo, { saved: before, path }].slice(-MOST_STEPS);
      this.#steps.redo = [];
      this.#typing = typing;
    }
    this.#hold(sheet);
    noteRecent(sheet, this.place.system);
  }

  endTyping() {
    this.#typing = undefined;
  }

  /** `way` is "undo" or "redo". */
  can(way) {
    return this.#steps[way].length > 0;
  }

  /** Takes one step, and gives the sheet that it changed and the path of the field, if it was one field. */
  step(way) {
    const { saved, path } = this.#steps[way].pop();
    const sheet = Sheet.from(saved);
    const current = this.#saved[keyOf(saved)];
    if (current) this.#steps[way === "undo" ? "redo" : "undo"].push({ saved: current, path });
    this.endTyping();
    this.#hold(sheet);
    noteRecent(sheet, this.place.system);
    return { sheet, path };
  }

  /** An untouched example gives way to the one with round numbers in the other units. */
  switchUnits(system) {
    for (const sheet of Object.values(this.#saved).map((each) => this.held(each))) {
      if (!isExample(sheet, this.place.system)) continue;
      this.#hold(Object.assign(exampleSheet(sheet.tab, sheet.family, system), { id: sheet.id }));
    }
    this.place.system = system;
  }

  save() {
    const work = { place: this.place, saved: this.#saved, views: this.#views };
    // Steps that each hold a long load history can fill the storage, and the forms matter more.
    if (!thisTab.save(NAME, { ...work, steps: this.#steps })) thisTab.save(NAME, work);
  }

  #hold(sheet) {
    this.#sheets.set(keyOf(sheet), sheet);
    this.#saved[keyOf(sheet)] = sheet.toJSON();
    this.save();
  }
}
