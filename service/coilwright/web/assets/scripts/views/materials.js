// The spring in each of the built-in materials, the sound and cheap ones first.

import { materialsOf } from "../model/materials.js";
import { button, card, element, unseen } from "../page/dom.js";
import { figure, readable } from "../page/words.js";
import { remarks, statusTag, troublesOf } from "../results/findings.js";
import { figureColumn, table } from "../results/table.js";

const BEST_FIRST = ["ok", "warning", "fail", undefined];

export const MATERIALS = { call, contentOf };

function call({ sheet, system }) {
  const request = sheet.request(system);
  return {
    route: sheet.route("batch"),
    body: { items: materialsOf(sheet.family).map(({ id }) => ({ ...request, material: id })) },
  };
}

function contentOf({ items }, { sheet, system }, workspace) {
  const listed = materialsOf(sheet.family);
  const rank = ({ analysis }) => BEST_FIRST.indexOf(analysis?.status);
  const rows = items
    .map((item) => ({ ...item, ...listed[item.index] }))
    .sort(
      (one, other) => rank(one) - rank(other) || (one.relative_cost ?? Infinity) - (other.relative_cost ?? Infinity),
    );

  const resultsOf = ({ analysis }) => analysis?.results;
  const varies = (name) =>
    new Set(
      rows
        .map(resultsOf)
        .filter(Boolean)
        .map((results) => results[name]),
    ).size > 1;
  // Sizes that are solved from a load or a rate differ with the material.
  const names = [...["outer_diameter", "active_coils", "free_length"].filter(varies), "rate", "safety_factor"];
  if (rows.some((row) => resultsOf(row)?.fatigue)) names.push("fatigue.safety_factor");
  const use = ({ id, name }) =>
    id === sheet.value("material")
      ? element("small", {}, "In use")
      : button(
          "",
          workspace.whileCurrent(() => workspace.apply({ material: id }, `Material → ${name}`)),
          "Use",
          unseen(` ${name}`),
        );
  const columns = [
    { title: "Verdict", cell: ({ analysis }) => statusTag(analysis?.status ?? "fault") },
    { title: "Material", cell: materialAndTroubles },
    ...[...names, "mass"].map((name) => figureColumn(sheet.family, "Results", name, system, resultsOf)),
    { title: "Relative cost", isNumber: true, cell: (row) => figure(row.relative_cost) },
    { title: "Choose", cell: use },
  ];
  return card(
    "The same form, in each material",
    remarks(["Those that pass come first, and then the cheapest."]),
    element("div.scroller", {}, table(columns, rows)),
  );
}

function materialAndTroubles({ name, analysis, problem }) {
  return [
    element("b", {}, name),
    element("small", {}, analysis ? troublesOf(analysis) : readable(problem.errors[0]?.detail ?? problem.detail)),
  ];
}
