// What the service says of itself: each field's unit, choices, default and meaning, and the materials.

import { getJson } from "./client.js";

let schemas;
let paths;
let parameters;
const sizeLists = new Map();
const NO_SIZES = Promise.resolve([]);

/** The layout of each family that has a form, by name. */
export const families = new Map();

/** The built-in materials by id. Empty until they have loaded, which may take a key. */
export const materials = new Map();

export async function loadSchemas() {
  const document = await getJson("openapi.json");
  ({ schemas, parameters } = document.components);
  paths = document.paths;
  for (const [name, form] of Object.entries(document["x-families"])) families.set(name, form);
  for (const { properties = {} } of Object.values(schemas)) Object.values(properties).forEach(dropNull);
}

/** Whether the service has a route such as "v1/disc/chart?kind=load", with each of those choices. */
export function offers(route) {
  const [path, query] = route.split("?");
  const operation = paths[`/${path}`]?.post;
  const known = (operation?.parameters ?? []).map((each) => parameters[each.$ref?.split("/").at(-1)] ?? each);
  const takes = ([name, value]) => known.some((each) => each.name === name && each.schema.enum?.includes(value));
  return Boolean(operation) && [...new URLSearchParams(query)].every(takes);
}

/** Null only stands for a field that is left out, so a field with one other form is read as that form. */
function dropNull(schema) {
  const forms = schema.anyOf?.filter((form) => form.type !== "null");
  if (forms?.length === 1) Object.assign(schema, { anyOf: undefined }, forms[0]);
}

export async function loadMaterials() {
  if (materials.size) return;
  for (const material of (await getJson("v1/materials")).materials) materials.set(material.id, material);
}

/** A promise of the lists of stock wire, which is the same promise each time. Without them, a size can still be typed. */
export function stockSizes(material, units) {
  if (!materials.size) return NO_SIZES;
  const query = String(new URLSearchParams({ units, ...(materials.has(material) && { material }) }));
  if (!sizeLists.has(query)) {
    sizeLists.set(
      query,
      getJson(`v1/wire-sizes?${query}`).then(
        ({ lists }) => lists,
        () => [],
      ),
    );
  }
  return sizeLists.get(query);
}

/** The schema at a dotted path, as in `schemaAt("torsion", "Request", "points.0.angle")`; undefined if there is none. */
export function schemaAt(family, record, path) {
  const named = (name) => schemas[family.charAt(0).toUpperCase() + family.slice(1) + name];
  // An operation with no request of its own takes that of the analysis.
  const root = named(record) ?? (record.endsWith("Request") ? named("Request") : undefined);
  return path.split(".").reduce((schema, name) => schema && (schema.items ?? propertyOf(schema, name)), root);
}

function propertyOf(schema, name) {
  if (schema.$ref) return propertyOf(schemas[schema.$ref.split("/").at(-1)], name);
  const forms = schema.allOf ?? schema.anyOf ?? schema.oneOf ?? [];
  return schema.properties?.[name] ?? forms.map((form) => propertyOf(form, name)).find(Boolean);
}

export const isFieldName = (name) => Object.values(schemas).some(({ properties = {} }) => name in properties);

export const defaultIn = (schema) => schema?.["x-default"] ?? schema?.default;

/** A schema's unit in a system, or "" for a pure number. */
export function unitIn(schema, system) {
  const unit = (schema?.items?.["x-unit"] ?? schema?.["x-unit"])?.[system] ?? "1";
  return unit === "1" ? "" : unit;
}

/** A schema's description as plain text, less the units, which the page shows beside the value. */
export function meaningOf({ description = "" } = {}) {
  return description
    .replaceAll("`", "")
    .replace(/ In \S+( or \S+)?\.$/, "")
    .replace(/\bnull\b/g, "blank")
    .replace(/\bNull\b/g, "Blank");
}
