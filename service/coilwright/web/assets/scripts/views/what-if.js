// The spring with one or two fields varied: the controls, and the map that they ask for.

import { families, schemaAt, unitIn } from "../api/catalogue.js";
import { option } from "../form/options.js";
import {
  axesOf,
  BOUNDS,
  choicesOf,
  settled,
  sheetAt,
  sweepRequest,
  usualBounds,
  variablePaths,
} from "../model/axes.js";
import { rivalsOf } from "../model/rules.js";
import { noteStudy, studyOf } from "../model/study.js";
import { card, element, fill, unseen } from "../page/dom.js";
import { labelOf, spelt, valueAt } from "../page/words.js";
import { remarks } from "../results/findings.js";
import { newId } from "../store/storage.js";
import { fetchedView } from "./fetched.js";
import { verdictMap } from "./verdict-map.js";

const DELAY_MS = 400;
const AXIS_NAMES = ["Rows", "Columns"];
const USUAL_FIGURE = "results.safety_factor";

export class WhatIf {
  operation = "sweep";
  #workspace;
  #controls = AXIS_NAMES.map((name) => axisControls(name));
  #figure = element("select");
  #map = element("div");
  #fetched;
  #asked;
  #items;
  #controller;
  #timer;

  constructor(panel, workspace) {
    this.#workspace = workspace;
    const axes = element(
      "div",
      { oninput: () => this.#edited() },
      this.#controls.map(({ root }) => root),
    );
    this.#figure.addEventListener("input", () => {
      noteStudy(workspace, this.#asked.sheet, { figure: this.#figure.value });
      if (this.#items) this.#draw();
    });
    const figure = element("div.axis", {}, element("label", {}, "Figure in the cells", this.#figure));
    panel.append(element("div.card.axes", {}, axes, figure));
    this.#fetched = fetchedView(panel, workspace, {
      call: (asked) => this.call(asked),
      contentOf: (answer, asked) => !asked.signal.aborted && this.#contentOf(answer),
    });
  }

  get #study() {
    return studyOf(this.#workspace, this.#asked.sheet);
  }

  get #axes() {
    return axesOf(this.#study, this.#asked);
  }

  call({ sheet, system }) {
    const asked = { ...this.#asked, sheet, system };
    const body = sweepRequest(axesOf(studyOf(this.#workspace, sheet), asked), asked);
    return body && { route: sheet.route("sweep"), body };
  }

  show(asked) {
    this.#asked = asked;
    this.#showControls();
    this.#load();
  }

  #load() {
    this.#stop();
    this.#controller = new AbortController();
    this.#fetched.show({ ...this.#asked, signal: AbortSignal.any([this.#asked.signal, this.#controller.signal]) });
  }

  #stop() {
    clearTimeout(this.#timer);
    this.#controller?.abort();
    this.#items = undefined;
    this.#map.closest(".view")?.querySelector(".fetched").setAttribute("data-state", "pending");
  }

  #edited() {
    const { sheet, system } = this.#asked;
    const before = this.#axes;
    const axes = this.#controls.map(({ field, inputs }, index) => {
      const isSameField = field.value === before[index]?.path;
      const bounds = isSameField && Object.fromEntries(BOUNDS.map((name) => [name, inputs[name].value.trim()]));
      return { path: field.value, ...bounds, system };
    });
    const [{ path: first }, { path: second }] = axes;
    if (!second || [first, ...rivalsOf(sheet, first)].includes(second)) axes.pop();
    noteStudy(this.#workspace, sheet, { axes });
    // While a bound is being typed, the texts are left alone.
    if (axes.map(({ path }) => path).join() !== before.map(({ path }) => path).join()) this.#showControls();
    this.#stop();
    this.#timer = setTimeout(() => this.#load(), DELAY_MS);
  }

  #showControls() {
    const { sheet, system, answer } = this.#asked;
    const axes = this.#axes;
    this.#controls.forEach(({ field, inputs, units }, index) => {
      const axis = axes[index];
      const taken = index ? [axes[0].path, ...rivalsOf(sheet, axes[0].path)] : [];
      const paths = variablePaths(sheet).filter((path) => !taken.includes(path));
      const groups = Map.groupBy(paths, (path) => (sheet.has(path) ? "Given" : "Others"));
      const group = (label) =>
        element(
          "optgroup",
          { label },
          groups.get(label)?.map((path) => option(path, labelOf(path))),
        );
      fill(field, index > 0 && option("", "Nothing"), ["Given", "Others"].map(group));
      field.value = axis?.path ?? "";
      const isRange = axis && !choicesOf(sheet, axis.path);
      const usual = isRange && usualBounds(axis.path, this.#asked);
      for (const name of BOUNDS) {
        inputs[name].parentElement.hidden = !isRange;
        if (isRange) Object.assign(inputs[name], { value: shortened(axis[name]), placeholder: usual[name] ?? "" });
      }
      const unit = isRange && unitIn(sheet.unitSchema(axis.path), system);
      for (const each of units) each.textContent = unit ? ` (${unit})` : "";
    });
    const figures = figuresOf(answer);
    fill(
      this.#figure,
      figures.map((path) => option(path, figureName(path))),
    );
    this.#figure.value = [this.#study.figure, USUAL_FIGURE, figures[0]].find((path) => figures.includes(path));
  }

  #contentOf(answer) {
    if (!answer) return card("Map of the verdict", remarks(["Give the values to go from and to."]));
    this.#items = answer.items;
    this.#draw();
    return this.#map;
  }

  #draw() {
    const { sheet, system } = this.#asked;
    const [axes, items, path] = [this.#axes, this.#items, this.#figure.value];
    const figure = { path, name: figureName(path), unit: unitIn(schemaAt(sheet.family, "Analysis", path), system) };
    const open = (values, name) => {
      if (items !== this.#items || this.#asked.signal.aborted) return;
      noteStudy(this.#workspace, sheet, { axes: axes.map((axis) => settled(axis, this.#asked)) });
      // As another spring, it has a place of its own in the browser's history.
      const opened = Object.assign(sheetAt(sheet, axes, values, system), { id: newId() });
      this.#workspace.app.replace(opened, `Opened the spring with ${name}.`);
    };
    fill(this.#map, verdictMap({ items, axes, figure, open }, this.#asked));
  }
}

function axisControls(title) {
  const field = element("select");
  const input = () => element("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  const inputs = Object.fromEntries(BOUNDS.map((name) => [name, input()]));
  const units = [element("span"), element("span")];
  const bound = (name, index) =>
    element("label", {}, element("span", {}, unseen(`${title} `), spelt(name), units[index]), inputs[name]);
  const root = element("div.axis", {}, element("label", {}, `${title} vary`, field), BOUNDS.map(bound));
  return { root, field, inputs, units };
}

/** A bound that was converted has more digits than anyone would type. */
const shortened = (text = "") => (/^-?\d+\.\d{7,}$/.test(text) ? String(Number(Number(text).toPrecision(6))) : text);

const figureName = (path) => labelOf(path.replace(/^results\./, ""));

/** The path of each number in an analysis: the key figures, those of the points, and then the rest. */
function figuresOf(analysis) {
  const { key_figures: key, point_figures: ofPoint } = families.get(analysis.family);
  const within = (record, prefix) =>
    Object.entries(record).flatMap(([name, value]) =>
      value?.constructor === Object ? within(value, `${prefix}${name}.`) : prefix + name,
    );
  const paths = [
    ...key.map((name) => `results.${name}`),
    ...analysis.points.flatMap((_, index) => ofPoint.map((name) => `points.${index}.${name}`)),
    ...within(analysis.results, "results."),
  ];
  return [...new Set(paths)].filter((path) => typeof valueAt(analysis, path) === "number");
}
