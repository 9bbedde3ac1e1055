// A sweep's answer as a grid of verdicts. It is one stop for the Tab key, and the arrow keys move within it.

import { unitIn } from "../api/catalogue.js";
import { nameInSweep } from "../model/axes.js";
import { plainNumber } from "../model/units.js";
import { button, card, element, setText } from "../page/dom.js";
import { choiceName, figure, labelOf, readable, STATUS_WORDS, valueAt, withUnit } from "../page/words.js";
import { statusTag, troublesOf } from "../results/findings.js";

const WORDS = { ...STATUS_WORDS, info: "Cannot be calculated" };
const HELP = "Click a spring to open it, or use the arrow keys and Enter. The one in the form has a frame.";

const toneOf = ({ analysis }) => analysis?.status ?? "info";
const inWords = (value) => (typeof value === "number" ? figure(value) : choiceName(value));

/** `open(values, name)` is called with a cell's value on each axis. */
export function verdictMap({ items, axes, figure: shown, open }, { sheet, system }) {
  const valuesOf = ({ values }) => axes.map(({ path }) => values[nameInSweep(path)]);
  const unitOf = ({ path }) => unitIn(sheet.unitSchema(path), system);
  const titleOf = (axis) => [labelOf(axis.path), " ", element("small", {}, unitOf(axis))];
  const rows = [...Map.groupBy(items, (item) => valuesOf(item)[0])];
  const detail = element("p.map-detail", { "aria-hidden": "true" }, HELP);

  const cell = (item) => {
    const values = valuesOf(item);
    const name = axes
      .map((axis, index) => `${labelOf(axis.path).toLowerCase()} ${withUnit(inWords(values[index]), unitOf(axis))}`)
      .join(" and ");
    const text = figure(valueAt(item.analysis, shown.path));
    const findings = item.analysis
      ? [troublesOf(item.analysis), `${shown.name} ${withUnit(text, shown.unit)}`]
      : [readable(item.problem.errors?.[0]?.detail ?? item.problem.detail).replace(/\.$/, "")];
    const label = `${[`With ${name}: ${WORDS[toneOf(item)].toLowerCase()}`, ...findings].filter(Boolean).join(". ")}.`;
    const control = button("", () => open(values, name), text);
    Object.assign(control, { tabIndex: -1, ariaLabel: label });
    control.dataset.tone = toneOf(item);
    if (axes.every(({ path }, index) => holds(sheet, path, values[index], system))) control.ariaCurrent = "true";
    for (const event of ["focus", "pointerenter"]) control.addEventListener(event, () => setText(detail, label));
    return element("td", {}, control);
  };

  const width = rows[0][1].length;
  const heading = (attributes, content) => element("th", attributes, content);
  const across = axes[1] ? rows[0][1].map((item) => inWords(valuesOf(item)[1])) : [shown.name];
  const head = [
    axes[1] && element("tr", {}, element("td"), heading({ colspan: width, scope: "colgroup" }, titleOf(axes[1]))),
    element(
      "tr",
      {},
      [titleOf(axes[0]), ...across].map((content) => heading({ scope: "col" }, content)),
    ),
  ];
  const body = rows.map(([value, some]) =>
    element("tr", {}, heading({ scope: "row" }, inWords(value)), some.map(cell)),
  );
  const grid = element(
    "table.map",
    { role: "grid", "aria-label": "Map of the verdict" },
    element("thead", {}, head),
    element("tbody", {}, body),
  );
  moveByKeys(grid);
  const counts = Map.groupBy(items, toneOf);
  const key = ["ok", "warning", "fail", "info"]
    .filter((tone) => counts.has(tone))
    .map((tone) => statusTag(tone, `${WORDS[tone]}: ${counts.get(tone).length}`));
  return card(
    `Verdict and ${shown.name.toLowerCase()}${shown.unit && ` (${shown.unit})`}`,
    element("p.outcome", {}, key),
    element("div.scroller", {}, grid),
    detail,
  );
}

function holds(sheet, path, value, system) {
  if (typeof value === "boolean") return value === Boolean(sheet.value(path));
  if (typeof value !== "number") return value === sheet.value(path);
  return sheet.has(path) && Math.abs(plainNumber(sheet.text(path, system)) - value) <= 1e-5 * Math.abs(value);
}

function moveByKeys(grid) {
  const rows = [...grid.tBodies[0].rows].map((row) => [...row.querySelectorAll("button")]);
  let stop = grid.querySelector("[aria-current]") ?? rows[0][0];
  stop.tabIndex = 0;
  grid.addEventListener("focusin", ({ target }) => {
    stop.tabIndex = -1;
    stop = target;
    stop.tabIndex = 0;
  });
  grid.addEventListener("keydown", (event) => {
    const row = rows.findIndex((each) => each.includes(stop));
    const column = rows[row].indexOf(stop);
    const next = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      Home: [row, 0],
      End: [row, rows[row].length - 1],
    }[event.key];
    if (!next || event.altKey || event.metaKey) return;
    event.preventDefault();
    rows[next[0]]?.[next[1]]?.focus();
  });
}
