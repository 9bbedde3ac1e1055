// The corrections to how a file is read. They are lines in the list form's two fields of mappings.

import { enter } from "../page/dom.js";

export const IGNORE = "ignore";

const controlOf = (name) => document.forms["list-form"].elements[name];

/** A line's opening runs to its last colon, and the rest is its target. */
const partsOf = (line) => [line.slice(0, line.lastIndexOf(":") + 1), line.slice(line.lastIndexOf(":") + 1).trim()];

/** Targets by opening. */
export const mappingsIn = (name) =>
  new Map(
    controlOf(name)
      .value.split("\n")
      .filter((line) => line.trim())
      .map(partsOf),
  );

/**
 * Sets the line with the first of `openings`, in place of those with any of them. With no target, only removes.
 * With `isSole`, it also takes the place of any line with the same target.
 */
export function setMapping(name, openings, target, isSole = false) {
  const others = [...mappingsIn(name)].filter(
    ([opening, own]) => !openings.includes(opening) && !(isSole && own === target),
  );
  const lines = [...others, ...(target ? [[openings[0], target]] : [])];
  enter(controlOf(name), lines.map((parts) => parts.join("")).join("\n"));
}

/** A column is named by its header, which still holds when the file gains a column; or by its letter if that is not enough. */
export function mapColumn({ letter, header }, columns, target) {
  const bare = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const isNamed =
    /^[^@\r\n]{1,100}$/.test(header) &&
    bare(header) &&
    columns.filter((each) => bare(each.header) === bare(header)).length === 1;
  setMapping("map_column", isNamed ? [`${header}:`, `@${letter}:`] : [`@${letter}:`], target);
}
