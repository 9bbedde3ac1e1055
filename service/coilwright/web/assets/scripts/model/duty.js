// A sheet's duty cycle: blocks, or a measured history. The sheet carries each as the request has it.

import { toSend } from "./request.js";
import { plainNumber } from "./units.js";

export const SPECTRUM = "load_spectrum";
export const [QUANTITY, VALUES, REPEATS] = ["quantity", "values", "repeats"].map((name) => `load_history.${name}`);
export const DUTY_PATHS = [SPECTRUM, QUANTITY, VALUES, REPEATS];

/** A form's text as a number if it is plainly one, or else for the service to read or refuse. Null if it is blank. */
export const quantityIn = (text) => (text.trim() === "" ? null : (plainNumber(text) ?? text.trim()));

export const countIn = (text) => (text.trim() === "" ? null : toSend("cycles", text, { "x-unit": true }));

/** The field that gives one end of a block. */
export function quantityOf(end) {
  const names = Object.keys(end ?? {}).filter((name) => !["moment_arm", "tolerance"].includes(name));
  return names.find((name) => end[name] !== null) ?? names[0];
}

const UNIT_IN_HEADING = /[([]\s*([^()[\]]+?)\s*[)\]]$/;

/**
 * The values in a column of text, and its heading if it has one. A unit in the heading, as in "Force (lbf)", goes with
 * each bare number. A line of several columns stays text, with marks that no number has, so that the service refuses it.
 */
export function readColumn(text) {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/^"([^"]*)"$/, "$1"))
    .filter(Boolean);
  const heading = /^\p{L}[^\t;,]*$/u.test(lines[0] ?? "") ? lines.shift() : undefined;
  const unit = UNIT_IN_HEADING.exec(heading ?? "")?.[1];
  const valueIn = (line) => {
    if (line.includes("\t")) return line.replaceAll("\t", "; ");
    return unit && /\d$/.test(line) ? `${line} ${unit}` : quantityIn(line);
  };
  return { heading, values: lines.map(valueIn) };
}

/** Rows of low, high and cycles, as copied from a spreadsheet. Undefined if the text is anything else. */
export function readBlocks(text, quantity) {
  const rows = text
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
    .map((line) => line.split(/[\t;]/));
  if (!rows.length || rows.some((cells) => cells.length !== 3)) return undefined;
  return rows.map(([low, high, cycles]) => ({
    low: { [quantity]: quantityIn(low) },
    high: { [quantity]: quantityIn(high) },
    cycles: countIn(cycles),
  }));
}
