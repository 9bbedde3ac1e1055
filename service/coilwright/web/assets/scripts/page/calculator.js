// The calculator tab: one spring, analysed as it is typed.

import { showFatigue } from "../results/fatigue.js";
import { showAllFigures, showKeyFigures } from "../results/figures.js";
import { showFindings } from "../results/findings.js";
import { Picture } from "../results/picture.js";
import { showCurve, showPoints } from "../results/positions.js";
import { showChecks, showWorking } from "../results/working.js";
import { byId } from "./dom.js";
import { choiceName, counted, figure, valueAt } from "./words.js";
import { Workspace } from "./workspace.js";

const DELAY_MS = 200;
const CURVE_STEPS = 10;
// Extras that are asked for only while the section of the same id is open.
const ON_DEMAND = ["checks", "working"];
const VERDICTS = { ok: "Passes every check", warning: "Passes with warnings", fail: "Fails" };

export class Calculator extends Workspace {
  #drawing = new Picture(byId("drawing"), "drawing?format=svg");
  #loadChart = new Picture(byId("load-chart"), "chart?kind=load");
  #fatigueChart = new Picture(byId("fatigue-chart"), "chart?kind=goodman");

  constructor(app) {
    super(byId("calculator"), app, DELAY_MS);
    for (const id of ON_DEMAND) byId(id).addEventListener("toggle", () => byId(id).open && this.refresh());
  }

  extras() {
    return { include: ["curve", "remedies", ...ON_DEMAND.filter((id) => byId(id).open)], curve_steps: CURVE_STEPS };
  }

  render(analysis, request, signal) {
    const { family, method, results, status, version, warnings } = analysis;
    this.verdict.show(status, titleOf(analysis), summaryOf(analysis));
    this.form.showMessages(warnings);
    this.form.showSolved((path) => solvedValue(analysis, request, path));
    showKeyFigures(analysis);
    showFindings(analysis, this);
    showPoints(analysis);
    showFatigue(analysis);
    showCurve(analysis);
    showAllFigures(analysis);
    showChecks(analysis);
    showWorking(analysis);
    byId("colophon").textContent = `${choiceName(method)} method. Coilwright ${version}.`;

    this.#drawing.load(family, request, signal, `Dimensioned side and end views of the ${family} spring`);
    this.#loadChart.load(family, request, signal, "Load against deflection, with the zones and the working points");
    if (results.fatigue) this.#fatigueChart.load(family, request, signal, "The stress cycle against the fatigue limit");
  }
}

/** With no load or a check left out, "every check" would promise too much. */
function titleOf({ status, results, warnings }) {
  const isPartial = results.safety_factor === null || warnings.some(({ code }) => code === "check_skipped");
  return status === "ok" && isPartial ? "Passes the checks that could be made" : VERDICTS[status];
}

function summaryOf({ results: { safety_factor: factor, fatigue }, warnings }) {
  const tally = Object.entries({ fail: "failure", warning: "warning", info: "note" })
    .map(([severity, noun]) => [warnings.filter((each) => each.severity === severity).length, noun])
    .filter(([count]) => count)
    .map(([count, noun]) => counted(count, noun));
  const inFatigue = fatigue?.safety_factor ? `, in fatigue ${figure(fatigue.safety_factor)}` : "";
  const strength = factor === null ? "No working load is given." : `Safety factor ${figure(factor)}${inFatigue}.`;
  return tally.length ? `${strength} ${tally.join(", ")}.` : strength;
}

/** What the analysis found for a request field, if it reports one of that name. */
function solvedValue({ results, points, material }, request, path) {
  // A modulus is reported at the service temperature, but its field takes the value at room temperature.
  if ("temperature" in request && path.endsWith("_modulus")) return undefined;
  return valueAt({ ...results, points, material }, path);
}
