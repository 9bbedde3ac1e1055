// A pinned spring beside the one in the form.

import { families, schemaAt, unitIn } from "../api/catalogue.js";
import { postForJson } from "../api/client.js";
import { sheetOf } from "../model/part-file.js";
import { noteStudy, studyOf } from "../model/study.js";
import { button, card, element } from "../page/dom.js";
import { choiceName, figure, labelOf, pathOf, readable, valueAt, withUnit } from "../page/words.js";
import { remarks, statusTag } from "../results/findings.js";
import { isProgressive, table } from "../results/table.js";
import { fetchedView } from "./fetched.js";
import { loadCurves } from "./load-curves.js";

const CURVE_STEPS = 50;
const ADVICE = "Pin this spring, and then edit it or open another. The two are shown here side by side.";

export function comparisonView(panel, workspace) {
  let asked;
  const pinnedSheet = ({ family }) => {
    const { pinned } = studyOf(workspace, { family });
    return pinned && sheetOf("calculator", family, pinned);
  };
  const pin = (pinned) => {
    noteStudy(workspace, asked.sheet, { pinned });
    pinButton.focus();
    show(asked);
  };
  const pinButton = button(
    ".primary",
    workspace.whileCurrent(() => pin(asked.request)),
    "Pin this spring",
  );
  const others = [
    button(
      "",
      () => workspace.app.replace(pinnedSheet(asked.sheet), "Opened the pinned spring."),
      "Open the pinned one",
    ),
    button("", () => pin(undefined), "Unpin"),
  ];
  panel.append(element("div.pin", {}, pinButton, others));

  function call({ sheet, system }) {
    const before = pinnedSheet(sheet)?.request(system);
    return before && { route: sheet.route("compare"), body: { before, after: sheet.request(system) } };
  }
  async function contentOf(comparison, current) {
    if (!comparison) return card("Nothing is pinned", remarks([ADVICE]));
    const analysed = (request) =>
      postForJson(current.sheet.route(), { ...request, include: ["curve"], curve_steps: CURVE_STEPS }, current.signal);
    return sideBySide(comparison, await Promise.all(Object.values(call(current).body).map(analysed)));
  }
  const fetched = fetchedView(panel, workspace, { call, contentOf });

  let controller;
  function show(current) {
    asked = current;
    for (const each of others) each.hidden = !pinnedSheet(asked.sheet);
    controller?.abort();
    controller = new AbortController();
    fetched.show({ ...asked, signal: AbortSignal.any([asked.signal, controller.signal]) });
  }
  return { operation: "compare", show, call };
}

function sideBySide({ inputs, figures, warnings_added: added, warnings_removed: removed }, analyses) {
  const [{ family, units }] = analyses;
  const { key_figures: key, point_figures: ofPoint } = families.get(family);
  const nameOf = (path) =>
    path === "results.rate" && analyses.some(({ results }) => isProgressive(results))
      ? "Initial rate"
      : labelOf(path.replace(/^results\./, ""));
  const rowOf = (record, path, before, after) => ({
    name: nameOf(path),
    unit: unitIn(schemaAt(family, record, path), units.system),
    before,
    after,
  });
  const rowsOf = (record, some) => some.map(({ field, before, after }) => rowOf(record, pathOf(field), before, after));
  const pointCount = Math.max(...analyses.map(({ points }) => points.length));
  const main = [
    ...key.map((name) => `results.${name}`),
    "results.fatigue.safety_factor",
    ...Array.from({ length: pointCount }, (_, index) => ofPoint.map((name) => `points.${index}.${name}`)),
  ].flat();
  const mainRows = main
    .map((path) => rowOf("Analysis", path, ...analyses.map((each) => valueAt(each, path))))
    .filter(({ before, after }) => (before ?? after ?? null) !== null);
  const verdicts = { name: "Verdict", before: statusTag(analyses[0].status), after: statusTag(analyses[1].status) };
  const rest = figures.filter(({ field }) => !main.includes(pathOf(field)));
  const finding = (word) => (each) => [statusTag(each.severity), ` ${word}: ${readable(each.message)}`];
  const findings = [...added.map(finding("New")), ...removed.map(finding("Gone"))];
  return [
    card("Inputs that differ", inputs.length ? differences("Input", rowsOf("Request", inputs)) : remarks(["None."])),
    findings.length > 0 && card("Findings that differ", remarks(findings)),
    element(
      "div.pair",
      {},
      card("Side by side", differences("Figure", [verdicts, ...mainRows])),
      card("Load curves", loadCurves(analyses, ["Pinned", "Now"])),
    ),
    rest.length > 0 &&
      element(
        "details.card",
        {},
        element("summary", {}, element("h2", {}, "Other figures that differ")),
        differences("Figure", rowsOf("Analysis", rest)),
      ),
  ];
}

function differences(title, rows) {
  const shown = (value, unit) => {
    if (value instanceof Node) return value;
    return ["string", "boolean"].includes(typeof value) ? choiceName(value) : withUnit(figure(value), unit);
  };
  const columns = [
    { title, cell: ({ name }) => name },
    { title: "Pinned", isNumber: true, cell: ({ before, unit }) => shown(before, unit) },
    { title: "Now", isNumber: true, cell: ({ after, unit }) => shown(after, unit) },
    { title: "Change", isNumber: true, cell: changeOf },
  ];
  return element("div.scroller.differences", { tabindex: 0 }, table(columns, rows));
}

/** A temperature's zero is arbitrary, so its change is given in degrees. */
function changeOf({ before, after, unit }) {
  if (typeof before !== "number" || typeof after !== "number") return "";
  const change = after - before;
  if (Math.abs(change) <= 1e-6 * Math.abs(before)) return "";
  const size =
    before === 0 || unit.startsWith("°")
      ? withUnit(figure(Math.abs(change)), unit)
      : `${Number(Math.abs((100 * change) / before).toPrecision(3))} %`;
  return `${change > 0 ? "+" : "−"}${size}`;
}
