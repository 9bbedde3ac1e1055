// The design tab: springs ranked for the requirements, or the changes after which there would be one.

import { families } from "../api/catalogue.js";
import { changeInWords, remarks } from "../results/findings.js";
import { figureColumn, table } from "../results/table.js";
import { fetchedView } from "../views/fetched.js";
import { SIZING } from "../views/sizing.js";
import { Views } from "../views/views.js";
import { button, byId, card, element, fill, unseen } from "./dom.js";
import { choiceName, counted, pathOf, readable } from "./words.js";
import { Workspace } from "./workspace.js";

// A search costs far more than an analysis, so it waits longer for the typing to stop.
const DELAY_MS = 500;

export class Designer extends Workspace {
  views = new Views(
    { search: { show: (asked) => this.#showSearch(asked) }, sizing: fetchedView(byId("sizing"), this, SIZING) },
    (changes) => this.noteView(changes),
  );

  invitation = ["Say what the spring must do", "Start with its loads. The search follows as you type."];

  constructor(app) {
    super(byId("design"), app, DELAY_MS);
  }

  render(asked) {
    const { designs, conflicts } = asked.answer;
    if (designs.length) {
      const objective = asked.request.objective ?? "mass";
      const order = objective === "practical" ? "as a maker would choose" : `by ${choiceName(objective).toLowerCase()}`;
      this.verdict.show("ok", `${counted(designs.length, "spring")} found`, `Best first, ${order}.`);
    } else {
      const advice = conflicts.length ? "Any one of the changes below gives a design." : "";
      this.verdict.show("warning", "No spring meets these requirements", advice);
    }
    this.form.showMessages(conflicts.map((conflict) => ({ ...conflict, severity: "warning" })));
    this.views.show(asked);
  }

  #showSearch({ answer: { designs, near_misses: nearMisses, conflicts, notes, excluded_materials: excluded = [] } }) {
    const changes = conflicts.map((each) => this.#conflict(each));
    fill(
      byId("search"),
      designs.length > 0 && card("Ranked springs", this.#ranking(designs)),
      conflicts.length > 0 && card("Conflicts", element("ul.findings", {}, changes)),
      nearMisses.length > 0 && card("Near misses", this.#ranking(nearMisses)),
      notes.length > 0 && card("Notes", remarks(notes.map(readable))),
      excluded.length > 0 && leftOut(excluded),
    );
  }

  #ranking(designs) {
    const { family, units, results } = designs[0].analysis;
    const names = [...families.get(family).design_figures];
    if (results.fatigue) names.splice(-1, 0, "fatigue.safety_factor");
    const open = ({ spring }, index) => {
      const onclick = this.whileCurrent(() => this.app.open(family, spring, `spring ${index + 1}`));
      return button("", onclick, "Open", unseen(` spring ${index + 1} in the calculator`));
    };
    const columns = [
      { title: "Rank", cell: (_, index) => String(index + 1) },
      { title: "Material", cell: ({ analysis }) => materialAndNotes(analysis) },
      ...names.map((name) => figureColumn(family, "Results", name, units.system, ({ analysis }) => analysis.results)),
      { title: "Calculator", cell: open },
    ];
    return element("div.scroller.ranking", {}, table(columns, designs));
  }

  #conflict({ field, suggested, message }) {
    const changes = { [pathOf(field)]: suggested };
    const change = changeInWords(changes, this.form);
    const onclick = this.whileCurrent(() => this.apply(changes, change));
    return element(
      "li",
      { "data-tone": "warning" },
      element("p", {}, readable(message)),
      element("div.remedies", {}, button(".remedy", onclick, unseen("Apply "), element("b", {}, change))),
    );
  }
}

function materialAndNotes({ material, warnings }) {
  const notes = new Set(warnings.map(({ code }) => choiceName(code)));
  return [element("b", {}, material.name), [...notes].map((note) => element("small", {}, note))];
}

function leftOut(excluded) {
  const items = excluded.map(({ id, reason }) => [element("b", {}, `${choiceName(id)}: `), readable(reason)]);
  const title = element("h2", {}, `${counted(excluded.length, "material")} left out`);
  return element("details.card", {}, element("summary", {}, title), remarks(items));
}
