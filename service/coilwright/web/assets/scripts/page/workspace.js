// A form beside its answer, which is fetched again whenever the form changes.

import { postForJson } from "../api/client.js";
import { leftOfExample } from "../form/example-note.js";
import { Form } from "../form/form.js";
import { withHistoryQuestion } from "../model/duty.js";
import { isBlank, isExample } from "../model/examples.js";
import { TABS } from "../model/tabs.js";
import { Progress } from "../results/progress.js";
import { Verdict } from "../results/verdict.js";
import { toast } from "./feedback.js";
import { counted, readable } from "./words.js";

/**
 * `data-state` on the root says how the answer on show stands to the form: `pending`, `current`, `empty`, `invalid` or
 * `failed`. A tab supplies `render(asked)`, where `asked` is `{ sheet, system, request, answer, signal }`. It may have
 * `views`, and `files` to download.
 */
export class Workspace {
  #delay;
  #timer;
  #controller;
  #progress;
  #answered;

  /** What the banner says while there is nothing to send. */
  invitation = ["Describe your spring", "The results follow as you type."];

  constructor(root, app, delay) {
    this.app = app;
    this.#delay = delay;
    this.root = root;
    this.answer = root.querySelector(".answer");
    this.form = new Form(root, {
      edited: (path, dropped) => this.#edited(path, dropped),
      submitted: () => this.refresh(),
      exampleRemoved: () => this.#removeExample(),
    });
    this.verdict = new Verdict(this.answer, this.form, () => app.reload());
    this.#progress = new Progress(this.verdict.root, () => {
      this.#cancel();
      this.#showFailure({ message: "You stopped it." });
    });
  }

  /** The route and the body that ask for the form's answer. */
  get call() {
    const { sheet, system } = this.form;
    return { route: sheet.route(), body: sheet.request(system) };
  }

  /** The same for the view on show. */
  get callOnShow() {
    return this.views?.call(this.form) ?? this.call;
  }

  /** What is on show of the answer, which the store keeps. */
  get viewState() {
    return this.app.store.viewOf(this.root.id);
  }

  /** Records a change in what is on show. */
  noteView(changes) {
    Object.assign(this.viewState, changes);
    this.app.remember();
  }

  get isEmpty() {
    return isBlank(this.form.sheet);
  }

  /** The body with whatever else the page wants to be told. */
  withExtras(body) {
    return body;
  }

  show(sheet, system) {
    if (sheet.id !== this.form.sheet?.id) {
      this.answer.hidden = true;
      this.verdict.show("info", "Calculating…", "");
    }
    this.root.hidden = false;
    this.form.show(sheet, system);
    this.refresh();
    this.views?.choose(this.viewState.view);
  }

  hide() {
    this.root.hidden = true;
    this.#cancel();
  }

  async refresh() {
    this.#cancel();
    this.app.remember();
    if (this.isEmpty) return this.#invite();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const { sheet, system } = this.form;
    const { route, body } = this.call;
    this.#progress.start();
    try {
      const answer = await postForJson(route, this.withExtras(body), signal);
      if (signal.aborted) return;
      this.#answered = sheet.id;
      this.answer.hidden = false;
      this.render({ sheet: sheet.copy(), system, request: body, answer, signal });
      this.verdict.remark(exampleRemark(sheet, system));
      this.#setState("current");
    } catch (error) {
      if (signal.aborted) return;
      this.#showFailure({ faults: withHistoryQuestion(error.faults ?? [], body), message: error.message });
    }
  }

  /** A listener for a button in the answer. It does nothing once the form has moved on from that answer. */
  whileCurrent(act) {
    return () => this.root.dataset.state === "current" && act();
  }

  /** Applies what the service suggested, in a way that can be undone. */
  apply(changes, description) {
    const { sheet, system } = this.form;
    this.app.replace(sheet.copy().assign(changes, system), `Applied. ${description}.`);
  }

  /** Lets a tab offer its own help with the faults of a refused request. Gives those that it leaves to the banner. */
  helpWith(faults) {
    return faults;
  }

  #removeExample() {
    const blanks = leftOfExample(this.form.sheet).map((path) => [path, null]);
    this.apply(Object.fromEntries(blanks), "Only your own values are left");
  }

  #edited(path, dropped = []) {
    this.#cancel();
    this.app.edited(path);
    if (dropped.length)
      toast(`The example's ${TABS[this.form.sheet.tab].conditions.noun} were removed. Give your own.`);
    this.#timer = setTimeout(() => this.refresh(), this.#delay);
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#controller?.abort();
    this.#setState("pending");
  }

  #invite() {
    this.answer.hidden = true;
    this.form.showSolved(() => undefined);
    this.form.showMessages([]);
    this.verdict.show("info", ...this.invitation);
    this.#setState("empty");
  }

  #showFailure({ faults = [], message }) {
    // Another spring's results are not this one's, even out of date.
    if (this.#answered !== this.form.sheet.id) this.answer.hidden = true;
    const listed = this.helpWith(faults);
    const stale = this.answer.hidden ? "" : "The results below are out of date.";
    const isUnfinished = faults.length > 0 && faults.every(({ code }) => code === "missing");
    const asMessage = ({ pointer, detail }) => ({ field: pointer, severity: "fault", message: detail });
    this.form.showSolved(() => undefined);
    this.form.showMessages(isUnfinished ? [] : faults.map(asMessage));
    if (isUnfinished)
      this.verdict.show("info", `${counted(faults.length, "input")} still needed`, stale, { faults: listed });
    else if (faults.length)
      this.verdict.show("fault", `${counted(faults.length, "input")} to correct`, stale, { faults: listed });
    else this.verdict.show("fault", "Request failed", `${readable(message)} ${stale}`, { canRetry: true });
    this.#setState(faults.length ? "invalid" : "failed");
  }

  #setState(state) {
    this.#progress.stop();
    this.root.dataset.state = state;
    this.answer.setAttribute("aria-busy", state === "pending");
  }
}

function exampleRemark(sheet, system) {
  const count = leftOfExample(sheet).length;
  if (!count) return "";
  if (isExample(sheet, system)) return "This is the example.";
  return `${counted(count, "value")} ${count === 1 ? "is" : "are"} still the example's.`;
}
