// Taking the work away: as a file, a curl command or a link.

import { offers } from "../api/catalogue.js";
import { curlCommand } from "../api/curl.js";
import { partFileOf } from "../model/part-file.js";
import { TABS } from "../model/tabs.js";
import { needsKey } from "./access.js";
import { button, byId, element, fill } from "./dom.js";
import { download, save } from "./download.js";
import { copy } from "./feedback.js";

let isPaperChosen = false;

/**
 * Offers the files of the workspace on show, each of which is `{ title, format, call(paper) }`.
 * One that names its `operation` is offered only for the families that have that.
 */
export function offerFiles({ files: all = [], form: { sheet } }, system) {
  const files = all.filter(({ operation }) => !operation || offers(sheet.route(operation)));
  // The paper follows the units until the user picks one.
  if (!isPaperChosen) byId("paper").value = system === "us" ? "letter" : "a4";
  byId("paper").parentElement.hidden = !files.some(({ format }) => format === "PDF");
  const item = (title, format, act) => {
    const onclick = () => {
      byId("files").hidePopover();
      act();
    };
    return button("", onclick, title, " ", element("small", {}, format));
  };
  const items = files.map(({ title, format, call }) =>
    item(title, format, () => {
      const { route, body } = call(byId("paper").value);
      download(format, route, body);
    }),
  );
  if (TABS[sheet.tab].operation) items.push(item("Part file, to open later", "JSON", () => savePart(sheet, system)));
  byId("download").hidden = !items.length;
  fill(byId("files").firstElementChild, items);
}

function savePart(sheet, system) {
  const name = String(sheet.value("reference") ?? sheet.family).replace(/[^\p{L}\p{N}._-]+/gu, "-");
  save(new Blob([partFileOf(sheet, system)], { type: "application/json" }), `${name}.json`);
}

export function offerExports(app) {
  byId("paper").addEventListener("change", () => (isPaperChosen = true));
  byId("share").addEventListener("click", () => copy("Link", new URL(app.fragment, location.href).href));
  byId("curl").addEventListener("click", () => {
    const { route, body, output } = app.workspace.callOnShow;
    copy("Command", curlCommand(route, body, needsKey(), output));
  });
  for (const opener of document.querySelectorAll("[popovertarget]")) {
    const menu = opener.popoverTargetElement;
    menu.addEventListener("beforetoggle", () => {
      const { bottom, right } = opener.getBoundingClientRect();
      menu.style.top = `${bottom + scrollY + 4}px`;
      menu.style.setProperty("--right", `${document.documentElement.clientWidth - right}px`);
    });
  }
}
