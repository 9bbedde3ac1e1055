// Every check that was made, and every formula with its numbers.

import { byId, element, fill } from "../page/dom.js";
import { figure, labelOf, pathOf, spelt, STATUS_WORDS, withUnit } from "../page/words.js";
import { table } from "./table.js";

const toneOf = ({ passed, severity }) => (passed ? "ok" : severity);

function limitOf({ bound, limit, unit }) {
  return limit === null ? "–" : `${bound?.replaceAll("_", " ") ?? ""} ${withUnit(figure(limit), unit)}`;
}

function utilisationOf({ utilisation }) {
  if (utilisation === null) return "–";
  const bar = element("span.bar", {}, element("span"));
  bar.firstChild.style.width = `${100 * Math.min(Math.max(utilisation, 0), 1)}%`;
  return [`${figure(Math.round(1000 * utilisation) / 10)} %`, bar];
}

export function showChecks({ checks }) {
  const columns = [
    { title: "Result", cell: (check) => element("span.tag", {}, STATUS_WORDS[toneOf(check)]) },
    { title: "Check", cell: ({ name }) => spelt(name) },
    { title: "Field", cell: ({ field }) => labelOf(pathOf(field)) },
    { title: "Value", isNumber: true, cell: ({ value, unit }) => withUnit(figure(value), unit) },
    { title: "Limit", isNumber: true, cell: limitOf },
    { title: "Utilisation", isNumber: true, cell: utilisationOf },
  ];
  fill(byId("checks").lastElementChild, checks && table(columns, checks, toneOf));
}

export function showWorking({ working = [] }) {
  const item = ({ subject, description, source, formula, expression, result, unit }) =>
    element(
      "li",
      {},
      element("p", {}, element("b", {}, `${spelt(subject)}. `), description, element("small", {}, source)),
      element("code", {}, `${formula}\n= ${expression}\n`, element("b", {}, `= ${withUnit(figure(result), unit)}`)),
    );
  fill(byId("working").lastElementChild, element("ol.steps", {}, working.map(item)));
}
