// The spring at its working points and along its whole travel, each row coloured and named by its zone.

import { byId, element, fill } from "../page/dom.js";
import { spelt } from "../page/words.js";
import { figureColumn, table } from "./table.js";

const FIGURES = {
  compression: ["force", "deflection", "length", "stress", "energy"],
  extension: ["force", "deflection", "length", "stress", "hook_bending_stress", "hook_torsion_stress"],
  torsion: ["torque", "angle", "force", "stress", "inner_diameter", "body_length", "shaft_clearance"],
};
const TONES = { safe: "ok", marginal: "warning", overstressed: "fail" };

export function showPoints(analysis) {
  byId("points").hidden = !analysis.points.length;
  const number = { title: "Point", cell: (_, index) => String(index + 1) };
  fill(byId("points").lastElementChild, positions(analysis, analysis.points, number));
}

export function showCurve(analysis) {
  fill(byId("curve").lastElementChild, positions(analysis, analysis.curve));
}

function positions({ family, units }, rows, ...leading) {
  const names = FIGURES[family].filter((name) => rows.some((row) => row[name] !== null));
  // The zone comes first, so that it is in view on a phone.
  const columns = [
    ...leading,
    { title: "Zone", cell: ({ zone }) => element("span.tag", {}, spelt(zone)) },
    ...[...names, "safety_factor"].map((name) => figureColumn(family, "Point", name, units.system)),
  ];
  return table(columns, rows, ({ zone }) => TONES[zone]);
}
