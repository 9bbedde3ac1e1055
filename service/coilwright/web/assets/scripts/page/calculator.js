// The calculator tab: one spring, analysed as it is typed.

import { asMessage } from "../form/messages.js";
import { showFatigue } from "../results/fatigue.js";
import { showAllFigures, showImpact, showKeyFigures } from "../results/figures.js";
import { showFindings } from "../results/findings.js";
import { Picture } from "../results/picture.js";
import { showCurve, showPoints } from "../results/positions.js";
import { ServiceLife } from "../results/service-life.js";
import { isUnloaded, NO_LOAD, tallyOf, titleOf } from "../results/verdict.js";
import { showChecks, showWorking } from "../results/working.js";
import { fetchedView } from "../views/fetched.js";
import { MATERIALS } from "../views/materials.js";
import { ModelView } from "../views/model.js";
import { QUOTE } from "../views/quote.js";
import { TOLERANCES } from "../views/tolerances.js";
import { Views } from "../views/views.js";
import { documentOf } from "./documents.js";
import { byId } from "./dom.js";
import { choiceName, figure, valueAt } from "./words.js";
import { Workspace } from "./workspace.js";

const DELAY_MS = 200;
const CURVE_STEPS = 10;
// Extras that are asked for only while the section of the same id is open.
const ON_DEMAND = ["checks", "working"];

export class Calculator extends Workspace {
  #drawing = new Picture(byId("drawing"), "drawing?format=svg");
  #loadChart = new Picture(byId("load-chart"), "chart?kind=load");
  #fatigueChart = new Picture(byId("fatigue-chart"), "chart?kind=goodman");
  #serviceLife = new ServiceLife();

  files = [
    documentOf(this, "Sheet for the maker", "PDF", "datasheet?audience=maker"),
    documentOf(this, "Sheet with the calculation", "PDF", "datasheet?audience=designer"),
    documentOf(this, "Calculation report, to sign", "PDF", "report"),
    documentOf(this, "Quotation", "PDF", "quote?format=pdf"),
    documentOf(this, "Drawing", "DXF", "drawing?format=dxf"),
    documentOf(this, "Drawing", "SVG", "drawing?format=svg"),
    documentOf(this, "Solid model, unloaded", "STEP", "model?format=step"),
  ];

  constructor(app) {
    super(byId("calculator"), app, DELAY_MS);
    for (const id of ON_DEMAND) byId(id).addEventListener("toggle", () => byId(id).open && this.refresh());
    const model = new ModelView(this.form);
    this.root.addEventListener("input", ({ target }) => model.follow(target.name));
    const fetched = (id, view) => fetchedView(byId(id), this, view);
    const views = {
      overview: { show: (asked) => this.#loadPictures(asked) },
      model,
      tolerances: fetched("tolerances", TOLERANCES),
      quote: fetched("quote", QUOTE),
      materials: fetched("materials", MATERIALS),
    };
    this.views = new Views(views, (changes) => this.noteView(changes));
  }

  withExtras(request) {
    const include = ["curve", "remedies", ...ON_DEMAND.filter((id) => byId(id).open)];
    return { ...request, include, curve_steps: CURVE_STEPS };
  }

  render(asked) {
    const { answer: analysis, request } = asked;
    const { method, status, version, warnings } = analysis;
    this.verdict.show(status, titleOf(analysis, isUnloaded(analysis) && NO_LOAD), summaryOf(analysis));
    this.form.showMessages(warnings.map(asMessage));
    this.form.showSolved((path) => solvedValue(analysis, request, path));
    showKeyFigures(analysis);
    showFindings(byId("findings"), analysis, this);
    for (const show of [showPoints, showImpact, showFatigue, showCurve, showAllFigures, showChecks, showWorking]) {
      show(analysis);
    }
    byId("colophon").textContent = `${choiceName(method)} method. Coilwright ${version}.`;
    this.views.show(asked);
  }

  #loadPictures(asked) {
    this.#drawing.load(asked, `Dimensioned views of the ${asked.sheet.family} spring`);
    this.#loadChart.load(asked, "Load against deflection, with the zones and the working points");
    if (asked.answer.results.fatigue) this.#fatigueChart.load(asked, "The stress cycle against the fatigue limit");
    this.#serviceLife.show(asked);
  }
}

function summaryOf({ results: { safety_factor: factor, fatigue }, warnings }) {
  const inFatigue = fatigue?.safety_factor ? `, in fatigue ${figure(fatigue.safety_factor)}` : "";
  const strength = factor === null ? "No working load is given." : `Safety factor ${figure(factor)}${inFatigue}.`;
  return `${strength} ${tallyOf(warnings)}`.trim();
}

/** What the analysis found for a request field, if it reports one of that name. */
function solvedValue({ results, points, material }, request, path) {
  // A modulus is reported at the service temperature, but its field takes the value at room temperature.
  if ("temperature" in request && path.endsWith("_modulus")) return undefined;
  return valueAt({ ...results, points, material }, path);
}
