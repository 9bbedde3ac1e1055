// The limits on a disc and its stack, which are not symmetrical, and the guide that clears them.

import { card, element } from "../page/dom.js";
import { figure, spelt } from "../page/words.js";
import { rowsOf } from "../results/figures.js";
import { remarks } from "../results/findings.js";
import { listOfFigures, table } from "../results/table.js";

const signed = (number) => `${number > 0 ? "+" : number < 0 ? "−" : ""}${figure(Math.abs(number))}`;

/** The deviations of a size or a load, as in "+0.15 / −0.1". */
export function deviationsOf(limits) {
  if (!limits) return figure(null);
  if ("upper" in limits) return `${signed(limits.upper)} / ${signed(limits.lower)}`;
  return `${signed(100 * limits.upper_fraction)} % / ${signed(100 * limits.lower_fraction)} %`;
}

export function discToleranceCards({ tolerances, fit, units }, system) {
  const { concentricity, test_force: testForce, loads, ...sizes } = tolerances;
  const sizeRows = Object.entries(sizes).map(([name, limits]) => [spelt(name), limits]);
  const loadRows = [["Test force", testForce], ...loads.map((load, index) => [`Load at point ${index + 1}`, load])];
  return [
    card(
      "Sizes, to EN 16983",
      limitsTable("Size", sizeRows, units.length),
      listOfFigures([["Concentricity", figure(concentricity), units.length]]),
    ),
    card(
      "Loads, without friction",
      limitsTable("Load", loadRows, units.force),
      remarks(["A maker holds the test force. The others are estimates from the same percentages."]),
    ),
    card("Guide, at worst-case size", listOfFigures(rowsOf(fit, ["disc", "Fit"], system))),
  ];
}

function limitsTable(title, rows, unit) {
  // Four figures would round a limit such as 100.35 mm.
  const inFull = (value) => (value === undefined || title === "Load" ? figure(value) : String(+value.toPrecision(5)));
  const column = (heading, name) => ({ title: heading, unit, isNumber: true, cell: ([, of]) => inFull(of?.[name]) });
  const columns = [
    { title, cell: ([name]) => name },
    column("Nominal", "nominal"),
    { title: "Tolerance", isNumber: true, cell: ([, limits]) => deviationsOf(limits) },
    column("Least", "minimum"),
    column("Most", "maximum"),
  ];
  return element("div.scroller", {}, table(columns, rows));
}
