// Starts the calculator page, and holds what its two tabs share: the family, the units and the sheets.

import { loadMaterials, loadSchemas } from "./api/catalogue.js";
import { exampleSheet, TABS } from "./model/examples.js";
import { fragmentOf, readFragment } from "./model/link.js";
import { askForKeyWhenRefused } from "./page/access.js";
import { Calculator } from "./page/calculator.js";
import { Designer } from "./page/designer.js";
import { byId } from "./page/dom.js";
import { offerExports, suggestPaper } from "./page/exports.js";
import { notice, toast, withdrawNotice } from "./page/feedback.js";

const NO_MATERIALS = "The materials did not load.";

const keyOf = ({ tab, family }) => `${tab} ${family}`;

class App {
  tab = "calculator";
  family = "compression";
  system = "metric";
  #sheets = new Map();
  #workspaces = { calculator: new Calculator(this), design: new Designer(this) };

  get sheet() {
    if (!this.#sheets.has(keyOf(this))) this.#keep(exampleSheet(this.tab, this.family));
    return this.#sheets.get(keyOf(this));
  }

  get workspace() {
    return this.#workspaces[this.tab];
  }

  /** Shows another tab, family or unit system. */
  go(choice = {}) {
    Object.assign(this, choice);
    for (const [tab, workspace] of Object.entries(this.#workspaces)) {
      byId(`${tab}-tab`).setAttribute("aria-selected", tab === this.tab);
      byId(`${tab}-tab`).tabIndex = tab === this.tab ? 0 : -1;
      if (tab !== this.tab) workspace.hide();
    }
    for (const radio of document.querySelectorAll(".segments input")) {
      radio.checked = [this.family, this.system].includes(radio.value);
    }
    suggestPaper(this.system);
    byId("downloads").hidden = this.tab !== "calculator";
    this.workspace.show(this.sheet, this.system);
  }

  /** Puts a sheet in place of the one that the user had. Undo and the browser's Back button bring that back. */
  replace(sheet, message) {
    const show = (shown) => {
      this.#keep(shown);
      this.go({ tab: shown.tab, family: shown.family });
      this.workspace.verdict.focus();
    };
    const before = this.#sheets.get(keyOf(sheet));
    history.pushState(null, "", location.href);
    show(sheet);
    toast(message, before && (() => show(before)));
  }

  /** After more typing, an undo would throw that away too. */
  edited() {
    toast("");
  }

  /** Keeps the address in step with the form, so that a reload or a bookmark returns to it. */
  remember() {
    history.replaceState(null, "", fragmentOf(this.sheet, this.system));
  }

  followLink() {
    const linked = location.hash ? readFragment(location.hash) : undefined;
    notice(
      linked === null
        ? "This link is damaged or cut short, so it was not opened. The spring below is not from it."
        : "",
    );
    // Going back to the sheet in hand must not lose what a link leaves out, such as fields that do not apply now.
    const held = linked && this.#sheets.get(keyOf(linked.sheet));
    if (linked && !(held && fragmentOf(held, linked.system) === location.hash)) this.#keep(linked.sheet);
    this.go(linked && { tab: linked.sheet.tab, family: linked.sheet.family, system: linked.system });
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

function listen(app) {
  const toolbar = document.querySelector(".toolbar");
  toolbar.hidden = false;
  toolbar.addEventListener("change", ({ target: { name, value } }) => {
    if (name === "family") app.go({ family: value });
    if (name === "units") app.go({ system: value });
  });
  for (const [index, tab] of TABS.entries()) {
    byId(`${tab}-tab`).addEventListener("click", () => app.go({ tab }));
    byId(`${tab}-tab`).addEventListener("keydown", ({ key }) => {
      const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % TABS.length, Home: 0, End: -1 }[key];
      if (next === undefined) return;
      app.go({ tab: TABS.at(next) });
      byId(`${app.tab}-tab`).focus();
    });
  }
  byId("skip").addEventListener("click", () => app.workspace.verdict.focus());
  byId("reset").addEventListener("click", () =>
    app.replace(exampleSheet(app.tab, app.family), "Reset to the example."),
  );
  addEventListener("hashchange", () => app.followLink());
  askForKeyWhenRefused(() => app.reload());
  offerExports(() => app);
}

async function start() {
  try {
    await loadSchemas();
  } catch (error) {
    notice(`The calculator could not start. ${error.message}`, "Try again", start);
    return;
  }
  const app = new App();
  listen(app);
  app.followLink();
  app.listMaterials();
}

start();
