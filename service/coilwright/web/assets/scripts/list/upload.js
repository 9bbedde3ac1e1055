// A file, and the list tab's form, as one upload.

import { unitIn } from "../api/catalogue.js";
import { toSend } from "../model/request.js";
import { hasOwnUnit } from "../model/units.js";

/** A field's name as a column: "points.0.force" is "force_1", and "prices.setup" is "prices_setup". */
export function flatName(path) {
  const [first, second, third] = path.split(".");
  if (first === "points") return `${third}_${Number(second) + 1}`;
  return first === "material" && second ? second : path.replaceAll(".", "_");
}

export function uploadOf(file, sheet, system) {
  const body = new FormData();
  if (file) body.set("file", file);
  body.set("output_units", system);
  for (const [path, value] of sheet.filled(system)) {
    const { isLong } = sheet.schema(path);
    if (path === "mixed" || value === "match") continue;
    const texts = isLong
      ? value.split("\n").filter((line) => line.trim())
      : [toSend(path, value, sheet.unitSchema(path))].flat().map(String);
    // The form's numbers carry their units, since the file's may be in others.
    const unit = unitIn(sheet.unitSchema(path), system);
    for (const text of texts) {
      body.append(
        path === "bare_numbers" ? "units" : flatName(path),
        unit && !hasOwnUnit(text) ? `${text} ${unit}` : text,
      );
    }
  }
  if (sheet.value("operation") === "match") return { route: sheet.route("match"), body };
  return { route: sheet.value("mixed") ? "v1/batch" : sheet.route("batch"), body };
}

/** The same upload, with more options. */
export function withOptions(body, options) {
  const copy = new FormData();
  for (const [name, value] of [...body, ...Object.entries(options)]) copy.append(name, value);
  return copy;
}
