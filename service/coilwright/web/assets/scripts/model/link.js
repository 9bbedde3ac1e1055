// A sheet as the part of an address after "#", which browsers never send to a server.

import { FAMILIES, TABS } from "./examples.js";
import { applies } from "./rules.js";
import { Sheet } from "./sheet.js";
import { SYSTEMS } from "./units.js";

// So many decimals come from a conversion or a search. Read as a number, they are shown rounded again.
const CALCULATED = /^-?\d{1,12}\.\d{7,20}$/;

/** The family comes last, so that a link that was cut short is refused, and not read as another spring. */
export function fragmentOf(sheet, system) {
  return `#${new URLSearchParams([["tab", sheet.tab], ["units", system], ...sheet.filled(system), ["family", sheet.family]])}`;
}

/** The sheet and unit system in a fragment, or null if any part of it is not understood. */
export function readFragment(fragment) {
  const pairs = [...new URLSearchParams(fragment.slice(1))];
  const { tab = "calculator", units: system = "metric", family, ...fields } = Object.fromEntries(pairs);
  if (!TABS.includes(tab) || !SYSTEMS.includes(system) || !FAMILIES.includes(family)) return null;
  if (new Map(pairs).size < pairs.length) return null;

  const widest = new Sheet(tab, family);
  widest.pointCount ||= widest.schema("points").maxItems;
  const known = new Set(widest.paths());
  const values = Object.entries(fields).map(([path, text]) => [
    path,
    known.has(path) ? read(widest, path, text) : null,
  ]);
  if (values.some(([, value]) => value === null)) return null;
  const sheet = new Sheet(tab, family).assign(Object.fromEntries(values), system);
  // A field that does not apply would be neither shown nor sent, and the spring would not be the one meant.
  return values.every(([path]) => applies(sheet, path)) ? { sheet, system } : null;
}

function read(sheet, path, text) {
  const schema = sheet.schema(path);
  const choices = path === "sections" ? ["1", "2"] : schema.enum;
  if (choices) return choices.includes(text) ? text : null;
  if (schema.type === "boolean") return ["true", "false"].includes(text) ? text === "true" : null;
  // A one-line field would hide a line break, and still send it.
  if (path !== "notes" && /[\r\n]/.test(text)) return null;
  return sheet.unitSchema(path)["x-unit"] && CALCULATED.test(text) ? Number(text) : text;
}
