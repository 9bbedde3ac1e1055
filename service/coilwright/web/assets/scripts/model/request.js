// Between a request, which is nested, and a sheet's values, which are held by dotted path.

import { ROWS } from "./layout.js";
import { BY_SEGMENTS, PAGE_FIELDS } from "./page-fields.js";
import { CUSTOM_MATERIAL, split } from "./rules.js";
import { itemsOf, plainNumber } from "./units.js";

const ORDER_FIELDS = /^(quantities|scrap_fraction|prices)\b/;

/** [path, value] for each value of a request. A list of plain values becomes one text. */
export function flattened(record, prefix = "") {
  return Object.entries(record).flatMap(([name, value]) => {
    if (Array.isArray(value) && !(name in ROWS)) {
      return [[prefix + name, value.map((item) => [item].flat().join(": ")).join("; ")]];
    }
    return value && typeof value === "object" ? flattened(value, `${prefix}${name}.`) : [[prefix + name, value]];
  });
}

/** The request that a sheet holds, with only the fields that `record` has. */
export function requestOf(sheet, system, record) {
  const request = { units: system };
  for (const [path, value] of sheet.filled(system)) {
    if (PAGE_FIELDS.has(split(path)[1]) || !sheet.isIn(record, path)) continue;
    // They have no bearing on the verdict, so a slip in a price must not cost the user the analysis.
    if (ORDER_FIELDS.test(path) && record !== "QuoteRequest") continue;
    place(request, path, toSend(path, value, sheet.unitSchema(path)));
  }
  if (request.material === CUSTOM_MATERIAL) request.material = {};
  if (request.shape === BY_SEGMENTS) delete request.shape;
  // A blank row before a filled one is sent, so that the answer numbers the rows as the form does.
  for (const list of Object.keys(ROWS).filter((name) => request[name])) {
    request[list] = Array.from(request[list], (row) => row ?? {});
  }
  return request;
}

function toSend(path, value, schema) {
  if (schema.items) return itemsOf(value).map((item) => toSend(path, item, schema.items));
  if (typeof value !== "string" || !schema["x-unit"]) return value;
  if (path.endsWith("tensile_strength") && value.includes(":")) {
    return itemsOf(value).map((row) => row.split(":").map((cell) => toSend(path, cell, schema)));
  }
  // In a count a point may group thousands, as in "100.000", so the service must see it.
  const mayBeGrouped = ["cycles", "quantities"].includes(path) && value.includes(".");
  return (mayBeGrouped ? null : plainNumber(value)) ?? value.trim();
}

function place(request, path, value) {
  const names = path.split(".");
  const last = names.pop();
  let holder = request;
  for (const name of names) {
    if (typeof holder[name] !== "object") holder[name] = name in ROWS ? [] : {};
    holder = holder[name];
  }
  holder[last] = value;
}
