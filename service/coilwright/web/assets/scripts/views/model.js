// The spring in 3D, free or at a working point, and that solid as a file.

import { postForFile } from "../api/client.js";
import { button, byId, element, fill } from "../page/dom.js";
import { download } from "../page/download.js";
import { figure } from "../page/words.js";
import { trouble } from "./fetched.js";

const FORMATS = ["STEP", "STL", "GLB"];

/** `data-state` on the panel is `pending`, `current` or `failed`. */
export class ModelView {
  #root = byId("model");
  #canvas = this.#root.querySelector("canvas");
  #positions = this.#root.querySelector(".segments");
  #trouble = element("div");
  #form;
  #viewer;
  #asked;
  #loading;
  /** Counted from 1, with 0 for the free spring. */
  #point = 0;

  constructor(form) {
    this.#form = form;
    this.#root.append(this.#trouble);
    const save = (format) => download(format, this.#route(format), form.sheet.request(form.system));
    fill(
      this.#root.querySelector(".files"),
      FORMATS.map((format) => button("", () => save(format), `Download ${format}`)),
    );
    this.#positions.addEventListener("change", ({ target }) => {
      this.#point = Number(target.value);
      this.#load();
    });
  }

  /** The next answer is shown at the point that has this field, if it is a point's. */
  follow(path) {
    const [list, index] = path.split(".");
    if (list === "points") this.#point = Number(index) + 1;
  }

  show(asked) {
    this.#asked = asked;
    const { points, units } = asked.answer;
    if (this.#point > points.length) this.#point = 0;
    const where = ({ angle, force }) => (angle === undefined ? `${figure(force)} ${units.force}` : `${figure(angle)}°`);
    const names = [
      "Free",
      ...points.map((point, index) => [`Point ${index + 1} `, element("small", {}, where(point))]),
    ];
    const radio = (value) =>
      element("input", { type: "radio", name: "position", value, checked: value === this.#point });
    fill(
      this.#positions,
      names.map((name, value) => element("label", {}, radio(value), element("span", {}, name))),
    );
    this.#load();
  }

  call({ sheet, system }) {
    return { route: this.#route("step"), body: sheet.request(system), output: "spring.step" };
  }

  #route(format) {
    return this.#form.sheet.route(`model?format=${format.toLowerCase()}${this.#point ? `&point=${this.#point}` : ""}`);
  }

  async #load() {
    const asked = this.#asked;
    this.#loading?.abort();
    this.#loading = new AbortController();
    const signal = AbortSignal.any([asked.signal, this.#loading.signal]);
    this.#root.dataset.state = "pending";
    try {
      const [{ Viewer }, { meshIn }, { blob }] = await Promise.all([
        import("../solid/viewer.js"),
        import("../solid/glb.js"),
        postForFile(this.#route("glb"), asked.request, signal),
      ]);
      const mesh = meshIn(await blob.arrayBuffer());
      if (signal.aborted) return;
      this.#settle();
      this.#viewer ??= new Viewer(this.#canvas);
      this.#viewer.show(mesh, asked);
    } catch (error) {
      if (!signal.aborted) this.#settle(error);
    }
  }

  #settle(error) {
    this.#root.dataset.state = error ? "failed" : "current";
    this.#canvas.hidden = Boolean(error);
    fill(this.#trouble, error && trouble(error, this.#form, () => this.#load()));
  }
}
