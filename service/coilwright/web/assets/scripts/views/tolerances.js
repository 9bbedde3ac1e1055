// What a maker will hold, what the spring then needs to fit, and how far its loads may stray.

import { card, element } from "../page/dom.js";
import { figure, spelt } from "../page/words.js";
import { rowsOf } from "../results/figures.js";
import { furtherFindings } from "../results/findings.js";
import { listOfFigures, table } from "../results/table.js";
import { discToleranceCards } from "./disc-tolerances.js";
import { callTo } from "./fetched.js";
import { lotYieldCard } from "./lot-yield.js";

export const TOLERANCES = { operation: "tolerances", call: callTo("tolerances", "TolerancesRequest"), contentOf };

function contentOf(study, { sheet, system, answer }, workspace) {
  if (sheet.family === "disc") return [furtherFindings(study, answer, workspace), discToleranceCards(study, system)];
  const { tolerances, fit, spread, standard, grade, units } = study;
  const { loads, rate, ...sizes } = tolerances;
  const isTorsion = sheet.family === "torsion";
  const held = [
    ...rowsOf(sizes, ["", "Tolerances"], system),
    ["Rate", figure(rate), isTorsion ? units.torsion_rate : units.rate],
    ...loads.map((load, index) => [`Load at point ${index + 1}`, figure(load), isTorsion ? units.torque : units.force]),
  ]
    .filter(([, text]) => text !== figure(null))
    .map(([label, text, ...rest]) => [label, /^(Squareness|Parallelism)/.test(label) ? text : `± ${text}`, ...rest]);
  return [
    furtherFindings(study, answer, workspace),
    study.lot_yield && lotYieldCard(study.lot_yield),
    card(standard === "en" ? `To the European standard, grade ${grade}` : "Commercial tolerances", listOfFigures(held)),
    card("Fit at worst-case size", listOfFigures(rowsOf(fit, ["", "Fit"], system))),
    spread && card("Spread from those sizes", element("div.scroller", {}, spreadTable(spread))),
  ];
}

function spreadTable({ rate, loads }) {
  const rows = [["Rate", rate], ...loads.map((load, index) => [`Load at point ${index + 1}`, load])];
  const column = (title, name) => ({ title, isNumber: true, cell: ([, spread]) => figure(spread[name]) });
  const columns = [
    { title: "Figure", cell: ([name, { unit }]) => `${name}, ${unit}` },
    column("Nominal", "nominal"),
    column("Least", "minimum"),
    column("Most", "maximum"),
    column("Likely ±", "root_sum_square"),
    { title: "Tighten first", cell: ([, spread]) => spelt(spread.largest_contributor) },
  ];
  return table(
    columns,
    rows.filter(([, spread]) => spread),
  );
}
