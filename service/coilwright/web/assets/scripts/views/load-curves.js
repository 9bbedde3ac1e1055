// The load curves of two analyses on one pair of axes, with their working points.

import { families, schemaAt, unitIn } from "../api/catalogue.js";
import { figure, spelt } from "../page/words.js";

const [WIDTH, HEIGHT] = [440, 340];
const [LEFT, RIGHT, TOP, BOTTOM] = [64, WIDTH - 20, 34, HEIGHT - 44];
const MOST_INTERVALS = 6;
const TRAVELS = ["deflection", "angle"];
const CLASSES = ["before", "after"];

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat(Infinity));
  return node;
}

/** Round ticks from zero to the greatest value, and the place of a value between `start` and `end`. */
function scaleOf(values, start, end) {
  const most = Math.max(...values) || 1;
  const decade = 10 ** Math.floor(Math.log10(most / MOST_INTERVALS));
  const step = decade * [1, 2, 5, 10].find((each) => each * decade * MOST_INTERVALS >= most * (1 - 1e-9));
  const count = Math.ceil(most / step - 1e-9);
  const ticks = Array.from({ length: count + 1 }, (_, index) => index * step);
  return { ticks, at: (value) => start + ((end - start) * value) / (count * step) };
}

export function loadCurves(analyses, names) {
  const [{ family, units }] = analyses;
  const { point_figures: figures } = families.get(family);
  const [load, travel] = [figures[0], figures.find((name) => TRAVELS.includes(name))];
  const all = analyses.flatMap(({ curve, points }) => [...curve, ...points]);
  const valuesOf = (name) => all.map((point) => point[name]);
  const [x, y] = [scaleOf(valuesOf(travel), LEFT, RIGHT), scaleOf(valuesOf(load), BOTTOM, TOP)];
  const title = (name) => `${spelt(name)} (${unitIn(schemaAt(family, "Point", name), units.system)})`;
  const text = (attributes, words) => shape("text", { "text-anchor": "middle", ...attributes }, words);
  const series = ({ curve, points }, index) =>
    shape(
      "g",
      { class: CLASSES[index] },
      shape("polyline", { points: curve.map((point) => `${x.at(point[travel])},${y.at(point[load])}`).join(" ") }),
      points.map((point) => shape("circle", { cx: x.at(point[travel]), cy: y.at(point[load]), r: 4 })),
      shape("path", { d: `M${LEFT + 110 * index},14h30` }),
      text({ x: LEFT + 110 * index + 36, y: 18, "text-anchor": "start" }, names[index]),
    );
  const label = `${spelt(load)} against ${travel} for both springs, with their working points`;
  return shape(
    "svg",
    { class: "load-curves", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": label },
    x.ticks.map((tick) => [
      shape("line", { x1: x.at(tick), x2: x.at(tick), y1: TOP, y2: BOTTOM }),
      text({ x: x.at(tick), y: BOTTOM + 16 }, figure(tick)),
    ]),
    y.ticks.map((tick) => [
      shape("line", { x1: LEFT, x2: RIGHT, y1: y.at(tick), y2: y.at(tick) }),
      text({ x: LEFT - 6, y: y.at(tick) + 4, "text-anchor": "end" }, figure(tick)),
    ]),
    text({ x: (LEFT + RIGHT) / 2, y: HEIGHT - 8 }, title(travel)),
    text({ transform: `translate(14 ${(TOP + BOTTOM) / 2}) rotate(-90)` }, title(load)),
    analyses.map(series),
  );
}
