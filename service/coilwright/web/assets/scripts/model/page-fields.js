// Fields that belong to no request's body, described as the service describes its own.

import { offers } from "../api/catalogue.js";

const choice = (description, ...values) => ({ description, enum: values, default: values[0] });
const optionalChoice = (description, ...values) => ({ description, enum: values });

export const BY_SEGMENTS = "segments";

/** By last name. */
export const PAGE_FIELDS = new Map(
  Object.entries({
    requirement: choice(
      "What you know of the loads. A design meets them exactly.",
      "two_points",
      "from_free",
      "stroke",
      "rate",
    ),
    both_counts: {
      type: "boolean",
      description: "Keeps both coil counts as you type them, in place of the method's allowance for the ends.",
    },
    known_by: choice(
      "A bought spring may be known only by its rate. Its stress is then not judged.",
      "dimensions",
      "rate_alone",
    ),
    operation: choice("What to do with the list.", "analyze", "match", "tolerances", "quote", "design"),
    mixed: {
      type: "boolean",
      description: "A column says whether each row is compression, extension, torsion or disc.",
    },
    bare_numbers: optionalChoice("The units of numbers for which the file gives none.", "metric", "us"),
    sheet: { maxLength: 100, description: "The sheet of a workbook. Needed only if several list springs." },
    encoding: { maxLength: 40, description: "A text file's character set, such as cp1250." },
    delimiter: optionalChoice("What parts the cells of a text file.", "comma", "semicolon", "tab", "pipe"),
    decimal_mark: optionalChoice("Settles numbers such as 1,500.", "point", "comma"),
    map_column: {
      isLong: true,
      description: "One a line, as header:field, header:field (unit) or header:ignore. @C stands for column C.",
    },
    map_value: { isLong: true, description: "One a line, as field:text in the cell:value." },
  }),
);

/** The page's own field of this name, with only the choices that the sheet's family has. */
export function pageField(sheet, name) {
  const schema = PAGE_FIELDS.get(name);
  const keeping = (isKept) => ({ ...schema, enum: schema.enum.filter(isKept) });
  if (name === "both_counts" && !sheet.schema("active_coils")) return undefined;
  if (name === "requirement") return keeping((kind) => kind !== "rate" || sheet.schema("rate"));
  return name === "operation" ? keeping((task) => offers(sheet.route(task))) : schema;
}

const isSearched = (shape) => ["cylindrical", "conical"].includes(shape);

/** The schema of a request field, with what the page adds to it. */
export function adapted(schema, path, tab) {
  if (!schema) return undefined;
  if (path === "notes") return { ...schema, isLong: true };
  if (path === "shape" && tab === "calculator") return { ...schema, enum: [...schema.enum, BY_SEGMENTS] };
  if (path === "shape" && tab === "design") return { ...schema, enum: schema.enum.filter(isSearched) };
  if (path === "material.tensile_strength") {
    return {
      ...schema,
      description: "Minimum tensile strength: one value, or diameters and strengths as in 1: 2200; 3: 1900.",
    };
  }
  return schema;
}
