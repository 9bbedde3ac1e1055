// The set tab: compression springs side by side, nested or in series.

import { asMessage } from "../form/messages.js";
import { keyFigures, rowsOf } from "../results/figures.js";
import { showFindings, statusTag, troublesOf, warningsAt } from "../results/findings.js";
import { Picture } from "../results/picture.js";
import { figureColumn, table } from "../results/table.js";
import { NO_LOAD, tallyOf, titleOf } from "../results/verdict.js";
import { documentOf } from "./documents.js";
import { byId, element, fill } from "./dom.js";
import { figure, valueAt } from "./words.js";
import { Workspace } from "./workspace.js";

const DELAY_MS = 200;

export class Sets extends Workspace {
  #chart = new Picture(byId("set-chart"), "chart");

  invitation = ["Describe the springs of your set", "The results follow as you type."];
  files = [
    documentOf(this, "Sheets for the maker", "PDF", "datasheet?audience=maker"),
    documentOf(this, "Calculation report, to sign", "PDF", "report"),
    documentOf(this, "Quotation", "PDF", "quote?format=pdf"),
    documentOf(this, "Assembly drawing", "DXF", "drawing?format=dxf"),
    documentOf(this, "Assembly drawing", "SVG", "drawing?format=svg"),
    documentOf(this, "Solid model, unloaded", "STEP", "model?format=step"),
    documentOf(this, "Load chart", "SVG", "chart"),
  ];

  constructor(app) {
    super(byId("sets"), app, DELAY_MS);
  }

  /** The curve tells whether the rate changes. */
  withExtras(request) {
    return { ...request, include: ["curve"] };
  }

  render(asked) {
    const { answer, request, sheet, system } = asked;
    const { status, warnings, results, points, members } = answer;
    this.verdict.show(status, titleOf(answer, gapIn(answer, sheet)), tallyOf(warnings));
    this.form.showMessages(warnings.map(asMessage));
    const solved = { points, members: members.map(({ analysis }) => ({ spring: analysis?.results })) };
    this.form.showSolved((path) => valueAt(solved, path));
    const figures = rowsOf(results, ["set", "Results"], system);
    const differs = ({ rate }) => rate !== null && Math.abs(rate / results.rate - 1) > 1e-6;
    if ([...(answer.curve ?? []), ...points].some(differs))
      figures.find(([label]) => label === "Rate")[0] = "Initial rate";
    fill(byId("set-figures"), keyFigures(figures));
    showFindings(byId("set-findings"), answer, this);
    byId("set-points").hidden = !points.length;
    fill(byId("set-points").lastElementChild, pointsTable(answer, request));
    fill(byId("set-members").lastElementChild, membersTable(answer));
    this.#chart.load(asked, "Load against deflection, for the set and for each member");
  }
}

/** What the verdict does not cover. Blank members at the end of the form are not sent. */
function gapIn({ points, members }, { rowCounts }) {
  const left = rowCounts.members - members.length;
  const unjudged = members.findIndex(({ analysis }) => !analysis);
  const gaps = [
    !points.some(({ force }) => force > 0) && NO_LOAD,
    left > 0 &&
      (left > 1 ? `${left} unfinished members were left out` : `unfinished member ${rowCounts.members} was left out`),
    unjudged >= 0 && `the stress of member ${unjudged + 1} was not checked`,
  ];
  return gaps.filter(Boolean).join(" and ");
}

function pointsTable({ arrangement, points, members, units }, request) {
  // In series every spring carries the whole force, until it can move no further.
  const stateOf = (point, index) => {
    const { force, deflection } = point.members[index];
    const { free_length: free, solid_length: solid } = members[index].analysis?.results ?? {};
    if (solid && deflection >= (free - solid) * (1 - 1e-9)) return "Solid";
    if (arrangement !== "series" || force >= point.force * (1 - 1e-6)) return undefined;
    return "stop_deflection" in request.members[index] ? "At its stop" : "Solid";
  };
  const share = (_, index) => ({
    title: `Each of member ${index + 1}`,
    isNumber: true,
    cell: (point) => [
      `${figure(point.members[index].force)} ${units.force}`,
      element("small", {}, `${figure(point.members[index].deflection)} ${units.length}`),
      stateOf(point, index) && statusTag("info", stateOf(point, index)),
    ],
  });
  const columns = [
    { title: "Point", cell: (_, index) => String(index + 1) },
    ...["force", "deflection", "length", "rate"].map((name) => figureColumn("set", "Point", name, units.system)),
    ...members.map(share),
  ];
  return table(columns, points);
}

function membersTable({ members, warnings, units }) {
  // The set's warnings hold each member's own, and also those between members, such as a clash.
  const verdictOf = ({ analysis }, index) => {
    const own = warningsAt(warnings, `/members/${index}`);
    if (!own.length) return analysis ? statusTag("ok") : "Not judged";
    return [statusTag(own[0].severity), element("small", {}, troublesOf({ warnings: own }))];
  };
  const resultsOf = ({ analysis }) => analysis?.results;
  const names = ["rate", "inner_diameter", "solid_length", "safety_factor", "mass"];
  if (members.some((member) => resultsOf(member)?.fatigue)) names.splice(-1, 0, "fatigue.safety_factor");
  if (members.some((member) => resultsOf(member)?.fatigue?.blocks)) names.splice(-1, 0, "fatigue.damage");
  const columns = [
    { title: "Member", cell: ({ reference }, index) => [String(index + 1), element("small", {}, reference)] },
    { title: "Verdict", cell: verdictOf },
    ...names.map((name) => figureColumn("compression", "Results", name, units.system, resultsOf)),
  ];
  return table(columns, members);
}
