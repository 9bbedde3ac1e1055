// A sheet as the part of an address after "#", which browsers never send to a server.

import { exampleSheet } from "./examples.js";
import { ROWS } from "./layout.js";
import { PAGE_FIELDS } from "./page-fields.js";
import { isSafePath } from "./request.js";
import { split } from "./rules.js";
import { Sheet } from "./sheet.js";
import { familiesOf, TABS } from "./tabs.js";
import { SYSTEMS } from "./units.js";

// So many decimals come from a conversion or a search. Read as a number, they are shown rounded again.
const CALCULATED = /^-?\d{1,12}\.\d{7,20}$/;
const WORDS = /^[\p{L}\p{N}_ &+,./()'-]+$/u;
const OUR_OPENING = /^#tab=\w+&units=/;

/** Its message says what is wrong with the link. */
export class DamagedLink extends Error {}

/** The family comes last, so that a link that was cut short is refused, and not read as another spring. */
export function fragmentOf(sheet, system, { view, rows } = {}) {
  const asJson = (items, value = items) => (items.length ? JSON.stringify(value) : undefined);
  const carried = sheet.carried(system);
  const others = {
    accepted: asJson(sheet.acceptances),
    also: asJson(carried, Object.fromEntries(carried)),
    view,
    rows,
  };
  const pairs = [["tab", sheet.tab], ["units", system], ...sheet.filled(system), ...Object.entries(others)];
  return `#${new URLSearchParams([...pairs.filter(([, value]) => value !== undefined), ["family", sheet.family]])}`;
}

/** The sheet, unit system and view in a fragment. One written by hand may leave out whatever its fields imply. */
export function readFragment(fragment) {
  const pairs = [...new URLSearchParams(fragment.slice(1))];
  const { tab = "calculator", units: system = "metric", family, ...rest } = Object.fromEntries(pairs);
  const { view, rows, accepted = "[]", also = "{}", ...fields } = rest;
  const isOurs = OUR_OPENING.test(fragment);
  if (!Object.hasOwn(TABS, tab) || !SYSTEMS.includes(system)) throw new DamagedLink("Its tab or units are not known.");
  const families = familiesOf(tab).filter((each) => each === (family ?? (isOurs ? "" : each)));
  if (!families.length) throw new DamagedLink("It does not end with a family.");
  if (new Map(pairs).size < pairs.length) throw new DamagedLink("It gives a field twice.");
  if (!isOurs && !Object.keys(fields).length)
    return { sheet: exampleSheet(tab, families[0], system), system, view, rows };

  const implied = tab === "design" && !fields.requirement ? PAGE_FIELDS.get("requirement").enum.slice(1) : [];
  const readings = families.flatMap((each) =>
    [{}, ...implied.map((requirement) => ({ requirement }))].map((more) =>
      read(tab, each, { ...fields, ...more }, system),
    ),
  );
  const { sheet, misfits } = readings.reduce((best, each) => (each.misfits.length < best.misfits.length ? each : best));
  if (misfits.length) throw new DamagedLink(`'${misfits[0].slice(0, 60)}' is not understood here.`);
  sheet.acceptances = jsonIn(accepted, (items) => items.every(({ code }) => typeof code === "string"));
  const carried = jsonIn(also, (values) => values.constructor === Object && Object.keys(values).every(isSafePath));
  for (const [path, value] of Object.entries(carried)) sheet.carry(path, value, system);
  return { sheet, system, view, rows };
}

function jsonIn(text, isSound) {
  try {
    const value = JSON.parse(text);
    if (isSound(value)) return value;
  } catch {
    // Refused below.
  }
  throw new DamagedLink(`'${text.slice(0, 60)}' is not understood here.`);
}

function read(tab, family, fields, system) {
  const widest = new Sheet(tab, family);
  for (const list of Object.keys(ROWS)) {
    if (tab !== "design") widest.rowCounts[list] = widest.schema(list)?.maxItems ?? 0;
  }
  const known = new Set(widest.paths());
  const values = Object.entries(fields).map(([path, text]) => [
    path,
    known.has(path) ? valueOf(widest, path, text) : null,
  ]);
  const unread = values.filter(([, value]) => value === null).map(([path]) => path);
  const sheet = new Sheet(tab, family).assign(Object.fromEntries(values.filter(([, value]) => value !== null)), system);
  // A field that does not apply would be neither shown nor sent, and the spring would not be the one meant.
  return { sheet, misfits: [...unread, ...sheet.unused()] };
}

function valueOf(sheet, path, text) {
  const schema = sheet.schema(path);
  if (text === "") return text;
  if (path === "sections") return ["1", "2"].includes(text) ? text : null;
  // The service reads other words for its choices, such as "C&G".
  if (schema.enum)
    return (PAGE_FIELDS.has(split(path)[1]) ? schema.enum.includes(text) : WORDS.test(text)) ? text : null;
  if (schema.type === "boolean") return ["true", "false"].includes(text) ? text === "true" : null;
  // A one-line field would hide a line break, and still send it.
  if (!schema.isLong && /[\r\n]/.test(text)) return null;
  return sheet.unitSchema(path)["x-unit"] && CALCULATED.test(text) ? Number(text) : text;
}
