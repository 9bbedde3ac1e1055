// The hand procedure for sizing a spring, step by step.

import { button, card, element } from "../page/dom.js";
import { figure, readable, spelt } from "../page/words.js";
import { statusTag, troublesOf } from "../results/findings.js";
import { listOfFigures } from "../results/table.js";
import { callTo } from "./fetched.js";

export const SIZING = { operation: "size", call: callTo("size", "SizeRequest"), contentOf };

function contentOf(sized, { sheet }, workspace) {
  const { steps, spring, analysis } = sized;
  if (!analysis) return card("Sizing by hand ends on no spring", element("ol.steps", {}, steps.map(step)));
  const open = workspace.whileCurrent(() => workspace.app.open(sheet.family, spring, "the spring sized by hand"));
  const outcome = [
    statusTag(analysis.status),
    element("span", {}, troublesOf(analysis)),
    button("", open, "Open in the calculator"),
  ];
  return card(
    `Sized by hand, in ${analysis.material.name}`,
    element("p.outcome", {}, outcome),
    element("ol.steps", {}, steps.map(step)),
  );
}

function step({ title, description, values }, index) {
  const row = ({ name, value, unit }) => [
    spelt(name),
    typeof value === "string" ? readable(value) : figure(value),
    unit,
  ];
  const words = element(
    "p",
    {},
    element("b", {}, `${index + 1}. ${title}`),
    element("small", {}, readable(description)),
  );
  return element("li", {}, words, listOfFigures(values.map(row)));
}
