// The Open menu: a part file, or recent work.

import { unitIn } from "../api/catalogue.js";
import { NotAPart, readPartFile } from "../model/part-file.js";
import { hasOwnUnit } from "../model/units.js";
import { forgetFiles } from "../store/files.js";
import { forgetRecent, recentWork } from "../store/recent.js";
import { button, byId, element, fill } from "./dom.js";
import { notice } from "./feedback.js";
import { textOf } from "./text-file.js";
import { choiceName, labelOf, spelt, withUnit } from "./words.js";

const LARGEST_PART = 1_000_000;
const FIGURES_SHOWN = 3;

export function offerOpening(app) {
  const [menu, input] = ["openings", "part-file"].map(byId);
  const closing = (act) => () => {
    menu.hidePopover();
    act();
  };
  byId("choose-part").onclick = closing(() => input.click());
  byId("forget-recent").onclick = closing(() => {
    forgetRecent();
    forgetFiles();
  });
  input.addEventListener("change", async () => {
    if (input.files.length) await openPart(app, input.files[0]);
    input.value = "";
  });
  menu.addEventListener("beforetoggle", () => {
    const item = ({ sheet, system, time }) => {
      const when = new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
      const open = closing(() => app.replace(sheet, `Opened ${titleOf(sheet)}.`, system));
      return button(
        "",
        open,
        titleOf(sheet),
        element("small", {}, summaryOf(sheet, system)),
        element("small", {}, when),
      );
    };
    fill(byId("recent"), recentWork().map(item));
  });
}

async function openPart(app, file) {
  try {
    if (file.size > LARGEST_PART) throw new NotAPart("It is too large for one part. A list goes in the List tab.");
    const text = await textOf(file);
    if (text === undefined) throw new NotAPart("It is not UTF-8 text. A workbook goes in the List tab.");
    const { sheet, system, isGuess } = readPartFile(text, app.store.place.family);
    app.replace(sheet, `Opened ${file.name}.`, system);
    const advice = "If it is another, choose that family and open the file again.";
    notice(isGuess ? `${file.name} names no family, so it was opened as ${sheet.family}. ${advice}` : "");
  } catch (error) {
    notice(`${file.name} was not opened. ${error instanceof NotAPart ? error.message : "It could not be read."}`);
  }
}

function titleOf(sheet) {
  const kind = spelt(sheet.family) + (sheet.tab === "design" ? " design" : "");
  return sheet.has("reference") ? `${sheet.value("reference")} (${kind.toLowerCase()})` : kind;
}

function summaryOf(sheet, system) {
  const inWords = ([path]) => {
    const text = sheet.text(path, system);
    const unit = hasOwnUnit(text) ? "" : unitIn(sheet.unitSchema(path), system);
    return `${labelOf(path).toLowerCase()} ${withUnit(text, unit)}`;
  };
  const figures = sheet.filled(system).filter(([path]) => sheet.schema(path)["x-unit"]);
  const material = sheet.has("material") ? [choiceName(sheet.value("material"))] : [];
  return [...material, ...figures.slice(0, FIGURES_SHOWN).map(inWords)].join(", ");
}
