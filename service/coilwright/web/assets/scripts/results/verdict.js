// The banner above an answer: the verdict, or why there is none. On a phone, a bar repeats it beside the form.

import { element, fill, setText } from "../page/dom.js";
import { counted, labelOf, pathOf, readable } from "../page/words.js";

const TITLES = { ok: "Passes every check", warning: "Passes with warnings", fail: "Fails" };

export const NO_LOAD = "no load was checked";

export const isUnloaded = ({ results }) => results?.safety_factor === null;

/** `gap` says in words what was not judged. With a check left out or a warning accepted, "every check" is not true. */
export function titleOf({ status, warnings }, gap) {
  if (gap) return status === "ok" ? `Passes, but ${gap}` : `${TITLES[status]}, and ${gap}`;
  if (status !== "ok") return TITLES[status];
  if (warnings.some(({ accepted, severity }) => accepted && severity !== "info"))
    return "Passes, with what you accepted";
  return warnings.some(({ code }) => code === "check_skipped") ? "Passes the checks that could be made" : TITLES.ok;
}

/** As in "1 failure, 2 notes." */
export function tallyOf(warnings) {
  const nouns = { fail: "failure", warning: "warning", info: "note" };
  const nounOf = ({ severity, accepted }) => (accepted ? `accepted ${nouns[severity]}` : nouns[severity]);
  const counts = [...Map.groupBy(warnings, nounOf)].map(([noun, some]) => counted(some.length, noun));
  return counts.length ? `${counts.join(", ")}.` : "";
}

/** A mark that is seen only while the workspace or the picture that holds it is pending. */
export const updating = () => element("span.updating", { "aria-hidden": "true" }, "Updating…");

export class Verdict {
  #form;
  #title = element("h2");
  #detail = element("span");
  #remark = element("b");
  #faults = element("ul.faults");
  #retry;
  #bar;

  constructor(answer, form, retry) {
    this.#form = form;
    const onclick = () => {
      this.focus();
      retry();
    };
    this.#retry = element("button.primary", { type: "button", hidden: true, onclick }, "Try again");
    const text = element(
      "div.text",
      {},
      element("div", { role: "status" }, this.#title, element("p", {}, this.#detail, " ", this.#remark)),
      this.#faults,
    );
    this.root = element("div.verdict", { tabindex: -1 }, text, updating(), this.#retry);
    answer.before(this.root);
    this.#bar = element(
      "button.verdict-bar",
      { type: "button", onclick: () => this.focus() },
      element("b"),
      updating(),
      "See results",
    );
    answer.closest(".workspace").querySelector(".inputs").append(this.#bar);
  }

  show(tone, title, detail, { faults = [], canRetry = false } = {}) {
    this.root.dataset.tone = this.#bar.dataset.tone = tone;
    setText(this.#title, title);
    setText(this.#bar.firstChild, title);
    setText(this.#detail, detail);
    if (faults.length || canRetry || tone === "info") this.remark("");
    this.#retry.hidden = !canRetry;
    fill(
      this.#faults,
      faults.map(({ pointer, detail: cause }) => element("li", {}, linkTo(pointer, this.#form), readable(cause))),
    );
  }

  /** A few words after the detail, which stand out. */
  remark(text) {
    setText(this.#remark, text);
  }

  focus() {
    this.root.focus({ preventScroll: true });
    this.root.parentElement.scrollIntoView();
    this.root.parentElement.scrollTo(0, 0);
  }
}

/** A button, named for the field at a pointer, that goes to it. */
export function linkTo(pointer, form) {
  const onclick = () => form.reveal(pointer);
  return (
    pointer && element("button.link", { type: "button", title: "Go to this field", onclick }, labelOf(pathOf(pointer)))
  );
}
