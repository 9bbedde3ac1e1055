// The options of each field that is a choice.

import { materials } from "../api/catalogue.js";
import { CUSTOM_MATERIAL } from "../model/rules.js";
import { element } from "../page/dom.js";
import { choiceName } from "../page/words.js";

// What it means to leave out a choice that has no default in its schema.
const BLANKS = new Map([
  ["material", "Any that suits"],
  ["material.base", "Nothing"],
  ["material.group", "As the base"],
  ["ends", "Any that reaches"],
  ["objective", "Default"],
  ["rate_model", "As the method"],
]);

const option = (value, text = choiceName(value)) => element("option", { value }, text);

/** The <option> and <optgroup> elements of a field, or undefined if it is not a choice. */
export function optionsFor(sheet, path) {
  const schema = sheet.schema(path);
  const blank = option("", BLANKS.get(path) ?? "Not specified");
  if (path === "sections") return [option(1, "Single"), option(2, "Double")];
  if (path === "material.base") return [blank, ...materialOptions(sheet.value(path))];
  if (path === "material") {
    const chosen = sheet.value(path);
    return [
      ...(sheet.tab === "design" ? [blank] : []),
      ...materialOptions(chosen === CUSTOM_MATERIAL ? undefined : chosen),
      option(CUSTOM_MATERIAL, "Custom material…"),
    ];
  }
  const options = schema.enum?.map((value) => option(value));
  return options && (sheet.defaultOf(path) ? options : [blank, ...options]);
}

/** A link may name a material by an alias, or one that does not exist. It is listed as written, for the service to judge. */
function materialOptions(chosen) {
  const groups = Map.groupBy(materials.values(), (material) => material.group);
  const named = ({ id, name, standard }) => option(id, standard ? `${name} (${standard})` : name);
  return [
    ...(chosen && !materials.has(chosen) ? [option(chosen, chosen)] : []),
    ...[...groups].map(([group, members]) => element("optgroup", { label: choiceName(group) }, members.map(named))),
  ];
}
