// The spring at its working points and along its whole travel, with each zone in colour and in words.

import { families } from "../api/catalogue.js";
import { byId, fill } from "../page/dom.js";
import { spelt } from "../page/words.js";
import { statusTag, warningsAt } from "./findings.js";
import { figureColumn, isProgressive, table } from "./table.js";

const TONES = { safe: "ok", marginal: "warning", overstressed: "fail" };

export function showPoints(analysis) {
  byId("points").hidden = !analysis.points.length;
  const number = { title: "Point", cell: (_, index) => String(index + 1) };
  // A zone speaks of stress alone: a point in the safe zone may still go solid or buckle.
  const worstAt = (index) => warningsAt(analysis.warnings, `/points/${index}`)[0]?.severity ?? "ok";
  const isPastSolid = (index) =>
    analysis.warnings.some(({ code, field }) => code === "load_exceeds_solid" && field === `/points/${index}`);
  const points = analysis.points.map((point, index) => ({
    ...point,
    status: worstAt(index),
    isPastSolid: isPastSolid(index),
  }));
  const checks = { title: "Checks", cell: ({ status }) => statusTag(status) };
  const columns = [number, checks, ...columnsFor(analysis, points)];
  fill(byId("points").lastElementChild, table(columns, points));
}

export function showCurve(analysis) {
  fill(
    byId("curve").lastElementChild,
    table(columnsFor(analysis, analysis.curve), analysis.curve, ({ zone }) => TONES[zone]),
  );
}

function columnsFor({ family, units, results }, rows) {
  const names = families.get(family).point_figures.filter((name) => rows.some((row) => (row[name] ?? null) !== null));
  if (isProgressive(results)) names.push("rate", "active_coils");
  // The zone comes first, so that it is in view on a phone.
  return [
    {
      title: "Stress zone",
      cell: ({ zone, isPastSolid }) => statusTag(TONES[zone], isPastSolid ? "Past solid; shown at solid" : spelt(zone)),
    },
    ...[...names, "safety_factor"].map((name) => figureColumn(family, "Point", name, units.system)),
  ];
}
