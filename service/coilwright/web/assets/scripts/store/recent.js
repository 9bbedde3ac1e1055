// The springs, sets and requirements that were last worked on in this browser, newest first.

import { isBlank, isExample } from "../model/examples.js";
import { Sheet } from "../model/sheet.js";
import { familiesOf, TABS } from "../model/tabs.js";
import { thisBrowser } from "./storage.js";

const NAME = "recent-1";
const MOST = 20;

const stored = () => thisBrowser.read(NAME) ?? [];

export const recentWork = () =>
  stored()
    .filter(({ saved }) => TABS[saved.tab] && familiesOf(saved.tab).includes(saved.family))
    .map(({ saved, ...rest }) => ({ sheet: Sheet.from(saved), ...rest }));

export function noteRecent(sheet, system) {
  if (!TABS[sheet.tab].operation || isBlank(sheet) || isExample(sheet, system)) return;
  const saved = sheet.toJSON();
  const contentsOf = ({ tab, family, entries }) => JSON.stringify([tab, family, entries]);
  const others = stored().filter((each) => each.saved.id !== saved.id && contentsOf(each.saved) !== contentsOf(saved));
  thisBrowser.save(NAME, [{ saved, system, time: Date.now() }, ...others].slice(0, MOST));
}

/** With the name that was last given for accepting a warning. */
export function forgetRecent() {
  thisBrowser.save(NAME, []);
  thisBrowser.save("name", "");
}
