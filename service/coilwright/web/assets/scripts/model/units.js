// Converting what was typed between the two unit systems.

export const SYSTEMS = ["metric", "us"];

// Exact by definition (NIST SP 811).
const INCH = 25.4;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;

// By metric unit: metric = (US − zero) × factor. Other units are the same in both systems.
const FROM_US = new Map([
  ["mm", { factor: INCH }],
  ["N", { factor: POUND_FORCE }],
  ["MPa", { factor: POUND_FORCE / INCH ** 2 }],
  ["N/mm", { factor: POUND_FORCE / INCH }],
  ["N·mm", { factor: POUND_FORCE * INCH }],
  ["N·mm/deg", { factor: POUND_FORCE * INCH }],
  ["g", { factor: 1000 * POUND }],
  ["m/s", { factor: (12 * INCH) / 1000 }],
  ["kg/m³", { factor: POUND / (INCH / 1000) ** 3 }],
  ["°C", { factor: 5 / 9, zero: 32 }],
]);

const TABLE_UNITS = [
  { metric: "mm", us: "in" },
  { metric: "MPa", us: "psi" },
];

const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const READS_TWO_WAYS = /^[+-]?[1-9]\d{0,2},\d{3}(e|$)/i;
const FRACTION = /^(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)$/;
const UNITLESS = /^[^\p{L}%°"]*[\p{N}.,](e[+-]?\d+)?$/iu;

export const hasOwnUnit = (text) => text.trim() !== "" && !UNITLESS.test(text.trim());

/** The number in "1.5", "1,5" or "1 1/2". Null for all else, which is left for the service to read or refuse. */
export function plainNumber(typed) {
  const text = typed.trim();
  let number = NaN;
  if (DECIMAL.test(text) && !READS_TWO_WAYS.test(text)) number = Number(text.replace(",", "."));
  const [, whole, top, bottom] = FRACTION.exec(text) ?? [];
  if (top && (!whole || Number(top) < Number(bottom))) number = Number(whole ?? 0) + top / bottom;
  return Number.isFinite(number) ? number : null;
}

/** A number or typed text, restated in another system. `unit` is the field's `x-unit`. */
export function restated(value, unit, from, to) {
  if (from === to || !FROM_US.has(unit?.metric)) return value;
  const { factor, zero = 0 } = FROM_US.get(unit.metric);
  const number = typeof value === "number" ? value : plainNumber(value);
  // Text such as "1,500" cannot be converted here, so it keeps its meaning by taking its unit along.
  if (number === null) return hasOwnUnit(value) ? value : `${value.trim()} ${unit[from]}`;
  const converted = to === "metric" ? (number - zero) * factor : number / factor + zero;
  return Number(zero ? converted.toFixed(10) : converted.toPrecision(14));
}

/** The value of a sheet's field, restated in another system. */
export function restatedField(sheet, path, value, from, to) {
  if (from === to || path === "metadata") return value;
  // A history's values are of the quantity that it names.
  if (path === "load_history.values" && Array.isArray(value)) {
    return value.map((each) =>
      restatedField(sheet, `points.0.${sheet.value("load_history.quantity")}`, each, from, to),
    );
  }
  if (value && typeof value === "object") return restatedRecord(sheet, path, value, from, to);
  if (!["number", "string"].includes(typeof value)) return value;
  const { items, "x-unit": unit } = sheet.unitSchema(path) ?? {};
  if (items)
    return itemsOf(value)
      .map((item) => restated(item, items["x-unit"], from, to))
      .join("; ");
  if (path.endsWith("tensile_strength.coefficient")) {
    const exponent = plainNumber(String(sheet.value(path.replace(/coefficient$/, "exponent"))));
    return restatedCoefficient(value, exponent, unit, from, to);
  }
  const isTable = path.endsWith("tensile_strength") && String(value).includes(":");
  return isTable ? restatedTable(value, from, to) : restated(value, unit, from, to);
}

/** A list or a record from a part file, such as a load spectrum. Each value in it has a schema of its own. */
function restatedRecord(sheet, path, record, from, to) {
  const restate = (name, each) => {
    if (path.endsWith("tensile_strength") && Array.isArray(each))
      return each.map((cell, column) => restated(cell, TABLE_UNITS[column], from, to));
    return restatedField(sheet, `${path}.${name}`, each, from, to);
  };
  if (Array.isArray(record)) return record.map((each, index) => restate(index, each));
  return Object.fromEntries(Object.entries(record).map(([name, each]) => [name, restate(name, each)]));
}

/** Rows of diameter and strength, as in "1: 2200; 3: 1900", restated in another system. */
function restatedTable(text, from, to) {
  const cells = (row) => row.split(":").map((cell, column) => restated(cell.trim(), TABLE_UNITS[column], from, to));
  return itemsOf(text)
    .map((row) => cells(row).join(": "))
    .join("; ");
}

/** A power law's coefficient is the strength of wire 1 mm or 1 in thick, so it changes by more than its unit. */
function restatedCoefficient(value, exponent, unit, from, to) {
  const scaled = (number) => Number((number * INCH ** (to === "us" ? -exponent : exponent)).toPrecision(14));
  const converted = restated(value, unit, from, to);
  if (typeof converted === "number") return scaled(converted);
  return converted.replace(/^[\d\s.,]*\d(e[+-]?\d+)?/i, (text) => scaled(plainNumber(text.replace(/\s/g, "")) ?? NaN));
}

/** The items of a list that is held as text. Among numbers, a comma with no space after it is a decimal mark. */
export const itemsOf = (text) =>
  String(text ?? "")
    .split(/;|,(?!\d)/)
    .map((item) => item.trim())
    .filter(Boolean);
