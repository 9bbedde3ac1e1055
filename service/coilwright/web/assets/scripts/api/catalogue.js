// What the service says of itself: each field's unit, choices, default and meaning, and the materials.

import { getJson } from "./client.js";

let schemas;

/** The built-in materials by id. Empty until they have loaded, which may take a key. */
export const materials = new Map();

export async function loadSchemas() {
  schemas ??= (await getJson("openapi.json")).components.schemas;
}

export async function loadMaterials() {
  if (materials.size) return;
  for (const material of (await getJson("v1/materials")).materials) materials.set(material.id, material);
}

/** The schema at a dotted path, as in `schemaAt("torsion", "Request", "points.0.angle")`; undefined if there is none. */
export function schemaAt(family, record, path) {
  const root = schemas[family[0].toUpperCase() + family.slice(1) + record];
  return path.split(".").reduce((schema, name) => schema?.items ?? recordIn(schema)?.properties?.[name], root);
}

function recordIn(schema) {
  const reference = schema?.$ref ?? schema?.anyOf?.find((form) => form.$ref)?.$ref;
  return reference ? schemas[reference.split("/").at(-1)] : schema;
}

/** A schema's unit in a system, or "" for a pure number. */
export function unitIn(schema, system) {
  const unit = schema?.["x-unit"]?.[system] ?? "1";
  return unit === "1" ? "" : unit;
}

/** A schema's description as plain text, less the units, which the page shows beside the value. */
export function meaningOf({ description = "" }) {
  return description
    .replaceAll("`", "")
    .replace(/ In \S+( or \S+)?\.$/, "")
    .replace(/\bnull\b/g, "blank")
    .replace(/\bNull\b/g, "Blank");
}
