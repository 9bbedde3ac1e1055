// Each required load's distribution over a lot, drawn against its window.

import { card, element, fill } from "../page/dom.js";
import { figure } from "../page/words.js";
import { remarks } from "../results/findings.js";

const [WIDTH, HEIGHT, BASE, PEAK] = [380, 124, 84, 62];
const STEPS = 80;

/** The last digit is rounded down, so that a lot with rejects never shows as 100 %. */
const percent = (share) => (share > 0.999 ? "over 99.9 %" : `${(Math.floor(share * 1000) / 10).toFixed(1)} %`);

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  fill(node, ...children);
  return node;
}

function distribution({ nominal, standard_deviation: deviation, minimum, maximum, unit }, summary) {
  const [first, last] = [Math.min(minimum, nominal - 4 * deviation), Math.max(maximum, nominal + 4 * deviation)];
  const x = (load) => WIDTH * (0.16 + (0.68 * (load - first)) / (last - first));
  const y = (load) => BASE - PEAK * Math.exp(-0.5 * ((load - nominal) / deviation) ** 2);
  const area = (from, to, kind) => {
    const [low, high] = [Math.max(from, nominal - 4 * deviation), Math.min(to, nominal + 4 * deviation)];
    const loads = Array.from({ length: STEPS + 1 }, (_, step) => low + ((high - low) * step) / STEPS);
    const outline = loads.map((load) => `${x(load)},${y(load)}`).join(" ");
    return high > low && shape("polygon", { class: kind, points: `${x(low)},${BASE} ${outline} ${x(high)},${BASE}` });
  };
  const label = (load, top, anchor, name) =>
    shape("text", { x: x(load), y: top, "text-anchor": anchor }, `${name} ${figure(load)} ${unit}`);
  const limit = (load) => shape("line", { class: "limit", x1: x(load), x2: x(load), y1: BASE - PEAK, y2: BASE + 6 });
  const isNarrow = x(maximum) - x(minimum) < WIDTH / 3;
  return shape(
    "svg",
    { class: "distribution", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": summary },
    area(first, minimum, "rejected"),
    area(minimum, maximum, "kept"),
    area(maximum, last, "rejected"),
    shape("line", { x1: 0, x2: WIDTH, y1: BASE, y2: BASE }),
    shape("line", { x1: x(nominal), x2: x(nominal), y1: BASE - PEAK - 3, y2: BASE }),
    limit(minimum),
    limit(maximum),
    label(nominal, BASE - PEAK - 6, "middle", "Nominal"),
    label(minimum, BASE + 20, "middle", "Least"),
    label(maximum, BASE + (isNarrow ? 36 : 20), "middle", "Most"),
  );
}

export function lotYieldCard({ overall, points }) {
  const figures = points.map((load, index) => {
    const summary = load && `Point ${index + 1}: ${percent(load.share)} within tolerance, Cpk ${load.cpk.toFixed(2)}`;
    return load && element("figure", {}, element("figcaption", {}, summary), distribution(load, summary));
  });
  return card(
    "Lot yield",
    remarks([
      ["Made as drawn, ", element("b", {}, percent(overall)), " of a lot meets every required load."],
      element("small", {}, "Each curve is the spread of the load over a lot. Red parts are outside the dashed limits."),
    ]),
    element("div.distributions", {}, figures),
  );
}
