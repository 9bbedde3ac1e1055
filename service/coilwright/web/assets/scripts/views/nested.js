// The design of a nested set, from the form for one spring.

import { sheetOf, systemOf } from "../model/part-file.js";
import { applies } from "../model/rules.js";
import { Sheet } from "../model/sheet.js";
import { SET } from "../model/tabs.js";
import { button, card, element, unseen } from "../page/dom.js";
import { remarks } from "../results/findings.js";
import { figureColumn, table } from "../results/table.js";

const MEMBER_FIGURES = ["wire_diameter", "outer_diameter", "total_coils", "solid_length", "safety_factor"];

const isNested = (sheet) => sheet.has("member_count") && applies(sheet, "member_count");

/** The route and the body for a nested design, or undefined if the form asks for one spring. */
export function nestedCall({ sheet, system }) {
  if (!isNested(sheet)) return undefined;
  const request = { ...sheet.request(system), characteristic: undefined };
  return {
    route: new Sheet("sets", SET).route("design"),
    body: { ...request, arrangement: "nested", member_count: Number(sheet.value("member_count")) },
  };
}

/** A fetched view that has nothing to say of a set. */
export const forOneSpring = ({ call, contentOf, ...rest }) => ({
  ...rest,
  call: (form) => (isNested(form.sheet) ? undefined : call(form)),
  contentOf: (answer, asked, workspace) =>
    !isNested(asked.sheet)
      ? contentOf(answer, asked, workspace)
      : card("For one spring only", remarks(["The Search view has the nested sets."])),
});

export function nestedRanking(designs, workspace) {
  const { family, units, results } = designs[0].analysis.members[0].analysis;
  const ofSet = (name) => figureColumn(SET, "Results", name, units.system, ({ analysis }) => analysis.results);
  const ofMembers = (name) => {
    const column = figureColumn(family, "Results", name, units.system, ({ analysis }) => analysis.results);
    return { ...column, cell: ({ analysis }) => analysis.members.map((each) => element("div", {}, column.cell(each))) };
  };
  const open = ({ set }, index) => {
    const act = () => workspace.app.replace(sheetOf("sets", SET, set), `Opened set ${index + 1}.`, systemOf(set));
    return button("", workspace.whileCurrent(act), "Open", unseen(` set ${index + 1} in the Set tab`));
  };
  const columns = [
    { title: "Rank", cell: (_, index) => String(index + 1) },
    { title: "Material", cell: ({ analysis }) => element("b", {}, analysis.members[0].analysis.material.name) },
    ...[...MEMBER_FIGURES, ...(results.fatigue ? ["fatigue.safety_factor"] : [])].map(ofMembers),
    ...["free_length", "rate", "mass"].map(ofSet),
    { title: "Set", cell: open },
  ];
  return card("Ranked sets, with the outer spring first", element("div.scroller.ranking", {}, table(columns, designs)));
}
