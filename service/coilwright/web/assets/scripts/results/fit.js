// How well the spring fits the loads that were given with their positions.

import { families } from "../api/catalogue.js";
import { byId, element, fill } from "../page/dom.js";
import { rowsOf } from "./figures.js";
import { figureColumn, listOfFigures, table } from "./table.js";

const hasResidual = ({ residual }) => typeof residual === "number";

export function showFit({ family, points, results, material, units }) {
  const implied = Object.entries(results).filter(([name, value]) => name.startsWith("implied_") && value !== null);
  byId("fit").hidden = !points.some(hasResidual) && !implied.length;
  if (byId("fit").hidden) return;
  const [load] = families.get(family).point_figures;
  const rows = points
    .map((point, index) => ({ ...point, number: index + 1 }))
    .filter(hasResidual)
    // What is lost in the four digits of the load is rounding error.
    .map((point) => (Math.abs(point.residual) <= 5e-5 * point[load] ? { ...point, residual: 0 } : point));
  const column = (title, recordIn) => ({ ...figureColumn(family, "Point", load, units.system, recordIn), title });
  const columns = [
    { title: "Point", cell: ({ number }) => String(number) },
    column("Given", (point) => ({ [load]: point[load] - point.residual })),
    column("Calculated"),
    figureColumn(family, "Point", "residual", units.system),
  ];
  const moduli = implied.flatMap(([name, value]) => {
    const own = name.replace("implied_", "");
    const used = rowsOf({ [own]: material[own] }, [family, "Analysis", "material."], units.system);
    return [
      ...rowsOf({ [name]: value }, [family, "Results"], units.system),
      ...used.map(([label, ...rest]) => [`${label} of the material`, ...rest]),
    ];
  });
  fill(
    byId("fit").lastElementChild,
    rows.length > 0 && element("div.scroller", {}, table(columns, rows)),
    moduli.length > 0 && listOfFigures(moduli),
  );
}
