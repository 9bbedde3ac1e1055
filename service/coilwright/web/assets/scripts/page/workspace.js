// A form beside its answer, which is fetched again whenever the form changes.

import { postForJson } from "../api/client.js";
import { Form } from "../form/form.js";
import { Verdict } from "../results/verdict.js";
import { counted } from "./words.js";

/**
 * `data-state` on the root says how the answer on show stands to the form: `pending`, `current`,
 * `invalid` or `failed`. A tab supplies `extras()` for the request, and `render(answer, request, signal)`.
 */
export class Workspace {
  #app;
  #delay;
  #timer;
  #controller;

  constructor(root, app, delay) {
    this.#app = app;
    this.#delay = delay;
    this.root = root;
    this.answer = root.querySelector(".answer");
    this.form = new Form(root.querySelector(".inputs"), {
      edited: () => this.#edited(),
      submitted: () => this.refresh(),
    });
    this.verdict = new Verdict(this.answer, this.form, () => app.reload());
  }

  show(sheet, system) {
    if (sheet.family !== this.form.sheet?.family) {
      this.answer.hidden = true;
      this.verdict.show("info", "Calculating…", "");
    }
    this.root.hidden = false;
    this.form.show(sheet, system);
    this.refresh();
  }

  hide() {
    this.root.hidden = true;
    this.#cancel();
  }

  async refresh() {
    this.#cancel();
    this.#app.remember();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const { sheet, system } = this.form;
    const request = sheet.request(system);
    try {
      const answer = await postForJson(sheet.route, { ...request, ...this.extras() }, signal);
      if (signal.aborted) return;
      this.render(answer, request, signal);
      this.answer.hidden = false;
      this.#setState("current");
    } catch (error) {
      if (!signal.aborted) this.#showFailure(error);
    }
  }

  /** A listener for a button in the answer. It does nothing once the form has moved on from that answer. */
  whileCurrent(act) {
    return () => this.root.dataset.state === "current" && act();
  }

  /** Applies what the service suggested, in a way that can be undone. */
  apply(changes, description) {
    const { sheet, system } = this.form;
    this.#app.replace(sheet.copy().assign(changes, system), `Applied. ${description}.`);
  }

  #edited() {
    this.#cancel();
    this.#app.edited();
    this.#timer = setTimeout(() => this.refresh(), this.#delay);
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#controller?.abort();
    this.#setState("pending");
  }

  #showFailure({ faults = [], message }) {
    const stale = this.answer.hidden ? "" : "The results below are out of date.";
    this.form.showSolved(() => undefined);
    this.form.showMessages(
      faults.map(({ pointer, detail }) => ({ field: pointer, severity: "fault", message: detail })),
    );
    if (faults.length) this.verdict.show("fault", `${counted(faults.length, "input")} to correct`, stale, { faults });
    else this.verdict.show("fault", "Request failed", `${message} ${stale}`, { canRetry: true });
    this.#setState(faults.length ? "invalid" : "failed");
  }

  #setState(state) {
    this.root.dataset.state = state;
    this.answer.setAttribute("aria-busy", state === "pending");
  }
}
