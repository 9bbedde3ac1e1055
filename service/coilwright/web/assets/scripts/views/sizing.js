// The hand procedure for sizing a spring, step by step.

import { postForJson } from "../api/client.js";
import { button, card, element } from "../page/dom.js";
import { figure, readable, spelt } from "../page/words.js";
import { remarks, statusTag, troublesOf } from "../results/findings.js";
import { listOfFigures } from "../results/table.js";

export async function sizingOf({ sheet, system, signal }, workspace) {
  if (!sheet.schema("trial_stress"))
    return card("Hand sizing", remarks(["There is a procedure for compression and torsion springs only."]));
  const { steps, spring, analysis } = await postForJson(
    sheet.route("size"),
    sheet.request(system, "SizeRequest"),
    signal,
  );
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
  const row = ({ name, value, unit }) => [spelt(name), typeof value === "string" ? value : figure(value), unit];
  const words = element(
    "p",
    {},
    element("b", {}, `${index + 1}. ${title}`),
    element("small", {}, readable(description)),
  );
  return element("li", {}, words, listOfFigures(values.map(row)));
}
