// The axes of a sweep. An axis is `{ path, from, to, steps, system }`, with the texts that the user typed.

import { valueAt } from "../page/words.js";
import { materialsOf } from "./materials.js";
import { BY_SEGMENTS } from "./page-fields.js";
import { toSend } from "./request.js";
import { applies, rivalsOf } from "./rules.js";
import { isAnalysed } from "./study.js";
import { plainNumber, restated } from "./units.js";

const STEPS_EACH_WAY = 3;
export const BOUNDS = ["from", "to", "steps"];

/** Every value of a field that is a choice, or undefined for any other. */
export function choicesOf(sheet, path) {
  if (path === "material") return materialsOf(sheet.family).map(({ id }) => id);
  const { type, enum: choices } = sheet.schema(path);
  return type === "boolean" ? [false, true] : choices?.filter((choice) => choice !== BY_SEGMENTS);
}

/** The fields that can be varied. A shape is left out, since each takes other sizes. */
export const variablePaths = (sheet) =>
  [...new Set(sheet.paths())].filter((path) => {
    if (!isAnalysed(sheet, path) || !applies(sheet, path) || /(^|_)shape$/.test(path)) return false;
    return choicesOf(sheet, path) || (sheet.schema(path)["x-unit"] && !sheet.schema(path).items);
  });

/** The axes that a study names and the sheet still has; or else the first two numbers that the sheet gives. */
export function axesOf({ axes = [] }, { sheet, system }) {
  const offered = variablePaths(sheet);
  const kept = axes.filter(({ path }) => offered.includes(path)).map((axis) => inSystem(axis, sheet, system));
  if (kept.length) return kept;
  const given = offered.filter((path) => sheet.has(path) && !choicesOf(sheet, path) && !path.startsWith("material."));
  return (given.length ? given.slice(0, 2) : offered.slice(0, 1)).map((path) => ({ path, system }));
}

function inSystem(axis, sheet, system) {
  const unit = sheet.unitSchema(axis.path)["x-unit"];
  const restate = (text) => text && String(restated(text, unit, axis.system, system));
  return { ...axis, from: restate(axis.from), to: restate(axis.to), system };
}

/** The bounds that stand for blank ones: round steps of about a tenth, to either side of the spring's own value. */
export function usualBounds(path, { sheet, system, answer }) {
  const solved = valueAt({ ...answer?.results, points: answer?.points }, path);
  const value = plainNumber(sheet.text(path, system)) ?? solved ?? sheet.defaultOf(path);
  const steps = 2 * STEPS_EACH_WAY + 1;
  if (typeof value !== "number" || value === 0) return { steps };
  const tenth = Math.abs(value) / 10;
  const decade = 10 ** Math.floor(Math.log10(tenth));
  const round = decade * ([5, 2].find((each) => each * decade <= tenth * (1 + 1e-9)) ?? 1);
  const step = sheet.schema(path).type === "integer" ? Math.max(1, round) : round;
  const below = value > 0 ? Math.min(STEPS_EACH_WAY, Math.ceil(value / step) - 1) : STEPS_EACH_WAY;
  const at = (count) => Number((value + count * step).toPrecision(6));
  return { from: at(-below), to: at(steps - 1 - below), steps };
}

/** The axis with each blank bound filled in, so that it stays put when the spring changes. */
export function settled(axis, asked) {
  if (choicesOf(asked.sheet, axis.path)) return axis;
  const usual = usualBounds(axis.path, asked);
  return { ...axis, ...Object.fromEntries(BOUNDS.map((name) => [name, axis[name] || usual[name]?.toString()])) };
}

export const nameInSweep = (path) => path.replaceAll(".", "/");

/** A copy of the sheet with a value for each axis, in place of the fields that say the same thing. */
export function sheetAt(sheet, axes, values, system) {
  const copy = sheet.copy();
  axes.forEach(({ path }, index) => {
    for (const rival of rivalsOf(copy, path)) copy.set(rival, null, system);
    copy.set(path, values[index] ?? null, system);
  });
  return copy;
}

/** The sweep's request, or undefined while an axis has no bounds. */
export function sweepRequest(axes, asked) {
  const { sheet, system } = asked;
  const vary = {};
  for (const axis of axes.map((each) => settled(each, asked))) {
    const choices = choicesOf(sheet, axis.path);
    if (!choices && !(axis.from && axis.to)) return undefined;
    const bound = (name) => [name, toSend(axis.path, axis[name], sheet.unitSchema(axis.path))];
    vary[nameInSweep(axis.path)] = choices ?? Object.fromEntries(BOUNDS.map(bound));
  }
  const own = axes.map(({ path }) =>
    sheet.has(path) ? sheet.filled(system).find(([each]) => each === path)[1] : null,
  );
  return { ...sheetAt(sheet, axes, own, system).request(system), vary };
}
