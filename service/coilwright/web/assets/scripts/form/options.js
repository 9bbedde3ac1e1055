// The options of each field that is a choice.

import { profile } from "../api/profile.js";
import { materialsOf } from "../model/materials.js";
import { CUSTOM_MATERIAL, split } from "../model/rules.js";
import { element } from "../page/dom.js";
import { choiceName } from "../page/words.js";

// What it means to leave out a choice that has no default in its schema.
const BLANKS = new Map(
  Object.entries({
    material: "Choose…",
    arrangement: "Choose…",
    base: "Nothing",
    group: "As the base",
    ends: "Any that reaches",
    objective: "Default",
    rate_model: "As the method",
    standard: "As the method",
    grade: "Default",
    coiling: "As the material",
    pitch_law: "Default",
    hand: "Not given",
  }),
);

export const option = (value, text = choiceName(value)) => element("option", { value }, text);

/** A maker must be told the ends, and the data sheet says if they were not chosen. So the form must not seem to choose. */
export const isAssumed = (sheet, path) => split(path)[1] === "ends" && sheet.defaultOf(path) !== undefined;

/** The <option> and <optgroup> elements of a field, or undefined if it is not a choice. */
export function optionsFor(sheet, path) {
  const name = split(path)[1];
  const choices = sheet.schema(path).enum;
  const isMaterial = ["material", "base"].includes(name);
  if (name === "sections") return [option(1, "Single"), option(2, "Double")];
  if (name === "grade")
    return [blankOf(sheet, name), option(1, "1, fine"), option(2, "2, medium"), option(3, "3, coarse")];
  if (!choices && !isMaterial) return undefined;

  const offersCustom = path === "material" && sheet.tab !== "list";
  const offered = materialsOf(sheet.family);
  const known = isMaterial ? [...offered.map(({ id }) => id), offersCustom && CUSTOM_MATERIAL] : choices;
  const [chosen, usual] = [sheet.value(path), sheet.defaultOf(path)];
  return [
    ...(isAssumed(sheet, path) ? [option("", `Assumed: ${choiceName(usual).toLowerCase()}`)] : []),
    ...(usual ? [] : [blankOf(sheet, name)]),
    // A link or a list may use another name, or one that does not exist. It is listed as written, for the service to judge.
    ...(chosen && !known.includes(chosen) ? [option(chosen, chosen)] : []),
    ...(isMaterial ? materialOptions(sheet.family) : choices.map((value) => option(value))),
    ...(offersCustom ? [option(CUSTOM_MATERIAL, "Custom material…")] : []),
  ];
}

function blankOf({ tab }, name) {
  if (tab === "list") return option("", "As the file says");
  return option("", tab === "design" && name === "material" ? "Any that suits" : (BLANKS.get(name) ?? "Not specified"));
}

/** The materials that a company has approved, or else its own, come first. */
export function materialOptions(family) {
  const { name: company, approved_materials: approved, materials: own = [] } = profile;
  const heading = approved ? `Approved by ${company}` : company;
  const { first = [], others = [] } = Object.groupBy(materialsOf(family), ({ id }) =>
    (approved ?? own).includes(id) ? "first" : "others",
  );
  const groups = [
    ...(first.length ? [[heading, first]] : []),
    ...Map.groupBy(others, ({ group }) => choiceName(group)),
  ];
  const named = ({ id, name, standard }) => option(id, standard ? `${name} (${standard})` : name);
  return groups.map(([label, members]) => element("optgroup", { label }, members.map(named)));
}
