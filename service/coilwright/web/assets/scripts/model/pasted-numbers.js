// Finding a series of numbers in pasted text. A comma may be a decimal mark, group thousands or separate two values,
// so every reading that fits is returned, and the user chooses where there is doubt.

import { doubtAbout, unitsIn } from "./pasted-headings.js";
import { plainNumber } from "./units.js";

const numberPattern = (decimal, grouping) =>
  new RegExp(`^[+-]?([1-9]\\d{0,2}([${grouping} '’])\\d{3}(\\2\\d{3})*|\\d*)([${decimal}]\\d*)?(e[+-]?\\d+)?$`, "i");
const NUMBER_WITH_MARK = { ".": numberPattern(".", ","), ",": numberPattern(",", ".") };
const DECIMAL_MARKS = Object.keys(NUMBER_WITH_MARK);
const NUMBER_AND_UNIT = /^(.*?[\d.,]) ?([\p{L}°"][^\d,;|\t]*)?$/u;
const FAILED_MEASUREMENT = /^(-?(nan|inf|infinity)|#?n\/?a|null|#\S+[!?])$/i;
const MOST_COLUMNS = 50;

const startsAsNumber = (cell) => /^["'+\-.,\s]*\p{N}/u.test(cell);

/** Quotation marks make the service refuse a text that it might otherwise read as some number. */
const unread = (text) => `“${text}”`;

const linesOf = (text) =>
  text
    .replace(/[\uff01-\uff5e\u00a0\u2009\u202f]/g, (each) => each.normalize("NFKC"))
    .replaceAll("−", "-")
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^“(.*)”$/, "$1"))
    .filter((line) => line.trim());

/** A cell's number, or its number and unit as text. Undefined if it is no number with this decimal mark. */
export function valueIn(cell, mark, usualUnit) {
  const [, digits = "", unit = usualUnit] = NUMBER_AND_UNIT.exec(cell) ?? [];
  const isDecimal = NUMBER_WITH_MARK[mark].test(digits);
  if (!isDecimal && !digits.includes("/")) return undefined;
  const number = plainNumber(
    isDecimal
      ? digits
          .replace(mark, "#")
          .replace(/[., '’]/g, "")
          .replace("#", ".")
      : digits,
  );
  if (number === null) return undefined;
  return unit ? `${number} ${unit.replace(/^\d/, "× $&")}` : number;
}

/** The decimal marks with which the most of these cells are numbers. */
export function marksThatFit(cells) {
  const counts = DECIMAL_MARKS.map((mark) => cells.filter((cell) => valueIn(cell, mark) !== undefined).length);
  return DECIMAL_MARKS.filter((_, index) => counts[index] === Math.max(...counts));
}

function cellsOf(line, separator) {
  if (separator === " ") return line.trim().split(/ +(?![ ([]|\d+\/)/);
  const cell = new RegExp(`[${separator}] *(?:"([^"]*)" *(?=[${separator}]|$)|([^${separator}]*))`, "g");
  return [...(separator + line).matchAll(cell)].map(([, quoted, bare]) => (quoted ?? bare).trim());
}

/** The lines as rows of cells, in each way that fits. A line break stands for no separator. */
function tablesOf(lines) {
  const data = lines.filter((line) => /\d/.test(line));
  const certain = ["\t", ";", "|"].find((each) => data.filter((line) => line.includes(each)).length > data.length / 2);
  const fits = (separator) => {
    const rows = data.map((line) => cellsOf(line, separator)).filter((row) => row.some(startsAsNumber));
    const isRegular = (row) => row.length === rows[0].length && (separator === "," || row.every(startsAsNumber));
    return rows[0]?.length > 1 && rows.every(isRegular);
  };
  const separators = certain ? [certain] : ["\n", ...[",", " "].filter(fits)];
  return separators.map((separator) => lines.map((line) => cellsOf(line, separator)));
}

/** [place, cells] for each column that holds numbers, or for the only row that does. One column has no place. */
function seriesIn(rows) {
  const numeric = rows.filter((row) => row.some(startsAsNumber));
  if (numeric.length === 1 && numeric[0].filter(Boolean).length > 1) {
    return [["The row", rows.flat().map((cell) => cell.replace(/(?<=\d),$/, ""))]];
  }
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => [
    `Column ${index + 1}`,
    rows.map((row) => row[index]),
  ]).filter(([, cells]) => cells.some(Boolean));
  return columns.length === 1 && width <= MOST_COLUMNS ? [["", columns[0][1]]] : columns;
}

function readingsOfSeries(place, filled) {
  const start = filled.findIndex((cell) => startsAsNumber(cell) || FAILED_MEASUREMENT.test(cell));
  if (start < 0) return [];
  const [headings, cells] = [filled.slice(0, start), filled.slice(start)];
  const ways = marksThatFit(cells).flatMap((mark) => unitsIn(headings).map((unit) => [mark, unit]));
  return ways.map(([mark, unit]) => {
    const read = cells.map((cell) => valueIn(cell, mark, unit));
    return {
      mark,
      place,
      headings,
      hasDecimalCommas: mark === "," && cells.some((cell) => cell.includes(",")),
      unreadCount: read.filter((value) => value === undefined).length,
      values: read.map((value, index) => value ?? unread(cells[index])),
    };
  });
}

/**
 * Each different series that the text may hold, as `{ place, mark, headings, hasDecimalCommas, values }`. There is a
 * `doubt`, in words, unless it is one column of `quantity` that reads one way.
 * `unreadLines` then stand in for the values until a series is chosen.
 */
export function readSeries(text, quantity) {
  const lines = linesOf(text);
  const all = tablesOf(lines)
    .flatMap(seriesIn)
    .flatMap(([place, cells]) => readingsOfSeries(place, cells.filter(Boolean)));
  const hasCleanReading = all.some(({ unreadCount }) => !unreadCount);
  // A column with a bad cell may still be the one that is wanted. Whole lines that do not all read are not.
  const usable = all.filter(
    ({ place, values, unreadCount }) => !unreadCount || (unreadCount < values.length && (place || !hasCleanReading)),
  );
  const distinct = Map.groupBy(usable, ({ values }) => JSON.stringify(values));
  const readings = [...distinct.values()].map(([first]) => first);
  const hasChoices = readings.length > 1 || Boolean(readings[0]?.place);
  const doubt = hasChoices
    ? "This text may be read in more than one way."
    : doubtAbout(readings[0]?.headings, quantity);
  return { readings, doubt, unreadLines: lines.map(unread) };
}

/** The text that `unreadLines` stand for. Undefined for any other values. */
export const textOfUnread = (values) =>
  values.length && values.every((each) => /^“.*”$/.test(each)) ? linesOf(values.join("\n")).join("\n") : undefined;
