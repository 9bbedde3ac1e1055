// A sheet's duty cycle: blocks, or a measured history. The sheet carries each as the request has it.

import { marksThatFit, readSeries, textOfUnread, valueIn } from "./pasted-numbers.js";
import { toSend } from "./request.js";
import { plainNumber } from "./units.js";

export const SPECTRUM = "load_spectrum";
export const [QUANTITY, VALUES, REPEATS] = ["quantity", "values", "repeats"].map((name) => `load_history.${name}`);
export const DUTY_PATHS = [SPECTRUM, QUANTITY, VALUES, REPEATS];

/** A form's text as a number if it is plainly one, or else for the service to read or refuse. Null if it is blank. */
export const quantityIn = (text) => (text.trim() === "" ? null : (plainNumber(text) ?? text.trim()));

export const countIn = (text) => (text.trim() === "" ? null : toSend("cycles", text, { "x-unit": true }));

export const questionAbout = (doubt) => `${doubt} Choose the values under “Read as”.`;

/** While a history's reading is undecided, the service refuses each of its lines. One question takes their place. */
export function withHistoryQuestion(faults, { load_history: history } = {}) {
  const text = textOfUnread([history?.values ?? []].flat());
  const doubt = text && readSeries(text, history.quantity).doubt;
  if (!doubt) return faults;
  const pointer = "/load_history/values";
  const others = faults.filter((fault) => !fault.pointer.startsWith(pointer));
  return faults.length ? [{ pointer, code: "ambiguous_number", detail: questionAbout(doubt) }, ...others] : faults;
}

/** The field that gives one end of a block. */
export function quantityOf(end) {
  const names = Object.keys(end ?? {}).filter((name) => !["moment_arm", "tolerance"].includes(name));
  return names.find((name) => end[name] !== null) ?? names[0];
}

/** Rows of low, high and cycles, as copied from a spreadsheet. Undefined if the text is anything else. */
export function readBlocks(text, quantity) {
  const rows = text
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
    .map((line) => line.split(/[\t;]/));
  if (!rows.length || rows.some((cells) => cells.length !== 3)) return undefined;
  // Beside 9,5 a point groups thousands, and beside 9.5 a comma does.
  const [mark, otherMark] = marksThatFit(rows.flatMap((cells) => cells.slice(0, 2).map((cell) => cell.trim())));
  const endIn = (cell) => (otherMark ? undefined : valueIn(cell.trim(), mark)) ?? quantityIn(cell);
  return rows.map(([low, high, cycles]) => ({
    low: { [quantity]: endIn(low) },
    high: { [quantity]: endIn(high) },
    cycles: countIn(cycles),
  }));
}
