// A group of fields that folds away. Its heading counts what is set in it, and the alerts.

import { element, setText } from "../page/dom.js";
import { counted } from "../page/words.js";

export class Group {
  #isMain;
  #parts;
  #count = element("span.count");
  #alerts = element("span.alerts");

  /** `parts` are fields and lists of rows. */
  constructor({ title, hint, open: isMain, isCompact }, parts, open = isMain) {
    this.#isMain = isMain;
    this.#parts = parts;
    const summary = element("summary", {}, element("h2", {}, title), this.#count, this.#alerts);
    const roots = parts.map((part) => part.root);
    // Compact fields are narrow, so their messages go under them all.
    const messages = () => parts.filter(({ control }) => control).map((field) => field.messages);
    const content = isCompact ? [element("div.cells.compact", {}, roots), messages()] : roots;
    this.root = element("details.group", { open }, summary, hint && element("p.hint", {}, hint), content);
  }

  sync(sheet) {
    const shown = this.#parts.filter(({ root }) => !root.hidden);
    const given = shown.filter(({ path }) => sheet.has(path));
    this.root.hidden = !shown.length;
    setText(this.#count, given.length && !this.#isMain ? `${given.length} set` : "");
  }

  /** The first alert opens the group. */
  countAlerts() {
    const count = this.root.querySelectorAll(".messages > :not([data-tone=info])").length;
    if (count && !this.#alerts.textContent) this.root.open = true;
    setText(this.#alerts, count ? counted(count, "alert") : "");
  }
}
