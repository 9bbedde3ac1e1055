// Starts the calculator page.

import { families, loadSchemas } from "./api/catalogue.js";
import { loadProfile } from "./api/profile.js";
import { blankSheet, exampleSheet } from "./model/examples.js";
import { askForKeyWhenRefused } from "./page/access.js";
import { App } from "./page/app.js";
import { byId, element, fill } from "./page/dom.js";
import { offerExports } from "./page/exports.js";
import { notice } from "./page/feedback.js";
import { offerOpening } from "./page/opening.js";
import { offerThemes } from "./page/theme.js";
import { offerUndo } from "./page/undo.js";
import { restoreFiles } from "./store/files.js";

function offerFamilies() {
  const choice = (name) =>
    element(
      "label",
      {},
      element("input", { type: "radio", name: "family", value: name }),
      element("span", {}, name.charAt(0).toUpperCase() + name.slice(1)),
    );
  fill(byId("families"), [...families.keys()].map(choice));
}

function listen(app) {
  const toolbar = document.querySelector(".toolbar");
  toolbar.hidden = false;
  toolbar.addEventListener("change", ({ target: { name, value } }) => {
    if (name === "family") app.switchFamily(value);
    if (name === "units") app.switchUnits(value);
  });
  byId("skip").addEventListener("click", () => app.workspace.verdict.focus());
  byId("example").addEventListener("click", () =>
    app.replace(exampleSheet(app.tab, app.sheet.family, app.system), "This is the example."),
  );
  byId("clear").addEventListener("click", () => {
    app.replace(blankSheet(app.tab, app.sheet.family), "Cleared.");
    app.workspace.form.reveal("");
  });
  addEventListener("popstate", () => app.followAddress());
  askForKeyWhenRefused(() => app.reload());
  offerExports(app);
  offerOpening(app);
  offerUndo(app);
}

async function start() {
  try {
    // A profile that needs a key is asked for again, with the materials.
    await Promise.all([loadSchemas(), restoreFiles(), loadProfile().catch(() => {})]);
  } catch (error) {
    notice(`The calculator could not start. ${error.message}`, "Try again", start);
    return;
  }
  offerFamilies();
  const app = new App();
  listen(app);
  app.followAddress();
  app.listMaterials();
}

offerThemes();
start();
