// Between a request, which is nested, and a sheet's values, which are held by dotted path.

import { schemaAt } from "../api/catalogue.js";
import { ROWS } from "./layout.js";
import { BY_SEGMENTS, PAGE_FIELDS } from "./page-fields.js";
import { CUSTOM_MATERIAL, split } from "./rules.js";
import { itemsOf, plainNumber } from "./units.js";

const GROUPED = /^[1-9]\d{0,2}(,\d{3})+$/;
const ORDER_FIELDS = /^(quantities|scrap_fraction|prices)\b/;

/** [path, value] for each value of a request. A list of plain values becomes one text. */
export function flattened(record, prefix = "") {
  return Object.entries(record).flatMap(([name, value]) => {
    // Its names are the user's own, and may hold dots.
    if (name === "metadata") return [[prefix + name, value]];
    if (Array.isArray(value) && !(name in ROWS)) {
      return [[prefix + name, value.map((item) => [item].flat().join(": ")).join("; ")]];
    }
    return value && typeof value === "object" ? flattened(value, `${prefix}${name}.`) : [[prefix + name, value]];
  });
}

/** Whether a path from a file or a link can be followed without leaving the request, or making a huge list. */
export const isSafePath = (path) =>
  path.split(".").every((name, index, names) => {
    const isRow = index > 0 && Object.hasOwn(ROWS, names[index - 1]);
    return isRow ? /^\d{1,3}$/.test(name) : !(name in Object.prototype);
  });

/** The request that a sheet holds, with only the fields that `record` has. With null, it is the whole part file. */
export function requestOf(sheet, system, record) {
  const request = { units: system };
  const isWanted = (path) => {
    if (!record) return true;
    // They have no bearing on the verdict, so a slip in a price must not cost the user the analysis.
    if (ORDER_FIELDS.test(path) && record !== "QuoteRequest") return false;
    // The page shows answers in the units of the form.
    return path !== "output_units" && (schemaAt(sheet.family, record, path) || !sheet.schema(path));
  };
  const filled = new Map(sheet.filled(system));
  for (const [path, value] of filled) {
    if (PAGE_FIELDS.has(split(path)[1]) || !isWanted(path)) continue;
    place(request, path, toSend(path, value, sheet.unitSchema(path)));
  }
  if (request.material === CUSTOM_MATERIAL) request.material = {};
  for (const [path, value] of sheet.carried(system)) {
    const isTypedOver = [...filled].some(([above, own]) => path.startsWith(`${above}.`) && own !== CUSTOM_MATERIAL);
    if (isWanted(path) && !isTypedOver) place(request, path, value);
  }
  if (sheet.acceptances.length) request.accept = [...(request.accept ?? []), ...sheet.acceptances];
  if (request.shape === BY_SEGMENTS) delete request.shape;
  // A blank row before a filled one is sent, so that the answer numbers the rows as the form does.
  for (const list of Object.keys(ROWS).filter((name) => Array.isArray(request[name]))) {
    request[list] = Array.from(request[list], (row) => row ?? {});
  }
  return request;
}

/** A field's text as the service takes it. What cannot be read here is left for the service to read or refuse. */
export function toSend(path, value, schema) {
  if (schema.items) {
    const items = itemsOf(value);
    // No count has decimals, so the comma of "1,500" groups thousands. Alone, "100,200" may be two counts.
    const isGrouped = (item) =>
      schema.items.type === "integer" && GROUPED.test(item) && (items.length > 1 || /^\d,|,0/.test(item));
    return items.map((item) => toSend(path, isGrouped(item) ? item.replaceAll(",", "") : item, schema.items));
  }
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
    if (typeof holder[name] !== "object" || holder[name] === null) holder[name] = name in ROWS ? [] : {};
    holder = holder[name];
  }
  holder[last] = value;
}
