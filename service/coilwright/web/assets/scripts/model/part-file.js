// A sheet as a part file, which is the JSON that the API takes, and any request as a sheet.

import { valueAt } from "../page/words.js";
import { PAGE_FIELDS } from "./page-fields.js";
import { flattened, isSafePath } from "./request.js";
import { Sheet } from "./sheet.js";
import { familiesOf, TABS } from "./tabs.js";

/** Its message says why the text is no part file. */
export class NotAPart extends Error {}

export const systemOf = ({ units }) => (String(units).trim().toLowerCase() === "us" ? "us" : "metric");

export function partFileOf(sheet, system) {
  const { $schema, ...request } = sheet.request(system, null);
  const family = TABS[sheet.tab].family ? undefined : sheet.family;
  return `${JSON.stringify({ $schema, family, ...request }, null, 2)}\n`;
}

/** Whatever the form has no place for is carried, so that the verdict and the saved file are those of the request. */
export function sheetOf(tab, family, request, pageFields = {}) {
  const system = systemOf(request);
  const sheet = new Sheet(tab, family).assign({ ...request, ...pageFields }, system);
  const denied = flattened(request).flatMap(([path, value]) => (value === false ? [path] : []));
  for (const path of [...sheet.unused(), ...denied]) {
    const value = valueAt(request, path);
    if (value !== undefined) sheet.carry(path, value, system);
  }
  return sheet;
}

/** The form that has a place for most of the file. `isGuess` is true if another family's would do as well. */
export function readPartFile(text, preferredFamily) {
  const request = parsed(text);
  const named = typeof request.family === "string" ? request.family.trim().toLowerCase() : request.family;
  const tabs = Object.keys(TABS).filter((tab) => TABS[tab].operation);
  const readings = tabs.flatMap((tab) => {
    const requirements = tab === "design" ? PAGE_FIELDS.get("requirement").enum : [];
    const kinds = [...requirements.map((requirement) => ({ requirement })), {}];
    return familiesOf(tab)
      .filter((family) => family === (named ?? family))
      .toSorted((one, other) => (other === preferredFamily) - (one === preferredFamily))
      .flatMap((family) => kinds.map((kind) => sheetOf(tab, family, request, kind)));
  });
  if (!readings.length) throw new NotAPart("Its family is not one that this page knows.");
  const least = Math.min(...readings.map((each) => each.unused().length));
  const [sheet, ...others] = readings.filter((each) => each.unused().length === least);
  const system = systemOf(request);
  if (!sheet.filled(system).length) throw new NotAPart("It holds no field of a spring.");
  return { sheet, system, isGuess: others.some(({ tab, family }) => tab === sheet.tab && family !== sheet.family) };
}

/** JSON.parse keeps only the last of a repeated key, and alters a number that is too large, without a word. */
function checkNothingIsLost(json) {
  const keysOfOpenObjects = [];
  for (const [token, string, isKey] of json.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]|\d[\d.e+-]*/gi)) {
    if (token === "{") keysOfOpenObjects.push(new Set());
    else if (token === "}") keysOfOpenObjects.pop();
    else if (isKey) {
      const [key, keys] = [JSON.parse(string), keysOfOpenObjects.at(-1)];
      if (keys.has(key)) throw new NotAPart(`'${key.slice(0, 60)}' is given more than once. Keep one.`);
      keys.add(key);
    } else if (!string && Number(token) > Number.MAX_SAFE_INTEGER) {
      throw new NotAPart(`${token.slice(0, 60)} is too large for a number. If it is an identifier, put it in quotes.`);
    }
  }
}

function parsed(text) {
  let request;
  try {
    request = JSON.parse(text);
  } catch (error) {
    const isMeantAsJson = text.includes("{");
    throw new NotAPart(
      isMeantAsJson
        ? `It is not JSON: ${error.message}.`
        : "It is not JSON. A workbook or a CSV file goes in the List tab.",
    );
  }
  checkNothingIsLost(text);
  if (!request || typeof request !== "object" || Array.isArray(request) || "items" in request) {
    throw new NotAPart("It does not hold one part. A list of springs goes in the List tab.");
  }
  const unsafe = flattened(request).find(([path]) => !isSafePath(path));
  if (unsafe) throw new NotAPart(`'${unsafe[0].slice(0, 60)}' is not a field.`);
  // Read as metric, the numbers would be those of another spring.
  if (
    !["metric", "us"].includes(
      String(request.units ?? "us")
        .trim()
        .toLowerCase(),
    )
  ) {
    throw new NotAPart("Its units must be metric or us.");
  }
  if (
    flattened(request).some(([path, units]) => path.endsWith(".units") && systemOf({ units }) !== systemOf(request))
  ) {
    throw new NotAPart("A form has one system of units, and this file has both.");
  }
  return request;
}
