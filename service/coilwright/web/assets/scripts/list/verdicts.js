// The list's rows with their verdicts, a page at a time.

import { button, element, fill, unseen } from "../page/dom.js";
import { figure, readable, STATUS_WORDS } from "../page/words.js";
import { statusTag, troublesOf } from "../results/findings.js";
import { initialMark, table } from "../results/table.js";
import { deviationsOf } from "../views/disc-tolerances.js";
import { money } from "../views/quote.js";

const PAGE = 100;
const MOST_FAULTS_SHOWN = 3;

/** An item of a batch or a match, with its `answer`, its `status`, and the `spring` that the calculator can open. */
export function rowOf(item, operation) {
  const best = item.design?.designs[0];
  const answer = item.analysis ?? item.tolerances ?? item.quote ?? best?.analysis;
  const status = item.problem ? "fault" : (answer?.status ?? "fail");
  // The calculator would take a number of doubtful unit as metric, and a need is no spring.
  const isDoubtful = item.problem?.errors.some(({ code }) => code === "ambiguous_number");
  const spring = operation === "design" ? best?.spring : (item.spring ?? item.request);
  return { ...item, answer, status, spring: isDoubtful ? undefined : spring };
}

/**
 * `open(row)` puts a row's spring in the calculator. `view` has the status of the `rows` on show and how many are
 * `shown`, and `noteView` is told when the user changes either.
 */
export function showVerdicts(root, rows, operation, { open, view, noteView }) {
  const body = element("div");
  const columns = [
    { title: "Row", cell: numberOf },
    { title: "Verdict", cell: ({ status }) => statusTag(status) },
    { title: "Spring", cell: (row) => [element("b", {}, row.reference ?? row.answer?.reference), findingsOf(row)] },
    ...figuresFor(operation, rows),
    {
      title: "Calculator",
      cell: (row) => row.spring && button("", () => open(row), "Open", unseen(` row ${numberOf(row)}`)),
    },
  ];
  const show = (some, count) => {
    const more = () => {
      noteView({ shown: count + PAGE });
      show(some, count + PAGE);
      body.querySelectorAll("tbody tr")[count].querySelector("button")?.focus();
    };
    const left = some.length - count;
    fill(
      body,
      element("div.scroller", {}, table(columns, some.slice(0, count))),
      left > 0 && button(".quiet.further", more, `Show ${Math.min(left, PAGE)} more of the ${left} left`),
    );
  };
  const byStatus = Map.groupBy(rows, ({ status }) => status);
  const kinds = Object.keys(STATUS_WORDS).filter((status) => byStatus.has(status));
  const wanted = byStatus.get(view.rows) ?? rows;
  const filter = (name, some, status) => {
    const onchange = () => {
      noteView({ rows: status, shown: PAGE });
      show(some, PAGE);
    };
    const radio = element("input", { type: "radio", name: "rows", checked: some === wanted, onchange });
    return element("label", {}, radio, element("span", {}, name, " ", element("small", {}, some.length)));
  };
  const filters = [
    filter("All", rows),
    kinds.map((status) => filter(STATUS_WORDS[status], byStatus.get(status), status)),
  ];
  fill(
    root,
    kinds.length > 1 && element("div.segments", { role: "radiogroup", "aria-label": "Rows shown" }, filters),
    body,
  );
  show(wanted, view.shown ?? PAGE);
}

export const numberOf = ({ row, index }) => String(row ?? index + 1);

function findingsOf({ problem, design, answer }) {
  const small = (text) => element("small", {}, text);
  if (!problem)
    return small(answer ? troublesOf(answer) : readable(design.conflicts[0]?.message ?? "No spring was found."));
  const faults = problem.errors.slice(0, MOST_FAULTS_SHOWN);
  if (!faults.length) return small(readable(problem.detail));
  return faults.map(({ cell, detail }) => small(`${cell ? `${cell}: ` : ""}${readable(detail)}`));
}

/** Each cell has its own unit, since a list may mix families. */
function figuresFor(operation, rows) {
  const hasDiscs = rows.some(({ answer }) => answer?.family === "disc");
  const column = (title, valueOf, kindOf = () => "") => {
    const cell = (row) => {
      const value = row.answer && valueOf(row.answer, row);
      const unit = value !== null && value !== undefined && row.answer.units[kindOf(row.answer)];
      return [
        typeof value === "string" ? value : figure(value),
        unit && ` ${unit}`,
        title === "Rate" && initialMark(row.answer?.results),
      ];
    };
    return { title, cell, isNumber: true };
  };
  const length = () => "length";
  const rate = ({ family }) => (family === "torsion" ? "torsion_rate" : "rate");
  const byQuantity = (title, textOf) => ({
    title,
    isNumber: true,
    cell: ({ answer }) => answer?.quantities.map((each) => element("div", {}, textOf(each, answer))) ?? figure(null),
  });
  const costOf = ({ cost }, { currency }) => (cost ? `${money(cost.each)} ${currency ?? ""}`.trim() : figure(null));
  if (operation === "tolerances" && hasDiscs) {
    const held =
      (name, ofCoil) =>
      ({ family, tolerances }) => {
        if (family === "disc") return deviationsOf(tolerances[name]);
        return tolerances[ofCoil] ? `± ${figure(tolerances[ofCoil])}` : null;
      };
    return [
      column("Diameter", held("outer_diameter", "coil_diameter"), length),
      column("Free length", held("free_length", "free_length"), length),
      column("Test force", held("test_force")),
    ];
  }
  if (operation === "tolerances") {
    return [
      column("Coil diameter ±", ({ tolerances }) => tolerances.coil_diameter, length),
      column("Free length ±", ({ tolerances }) => tolerances.free_length, length),
      column("Rate ±", ({ tolerances }) => tolerances.rate, rate),
    ];
  }
  if (operation === "quote") {
    return [
      column(
        "Mass",
        ({ mass }) => mass,
        () => "mass",
      ),
      byQuantity("Quantity", ({ quantity }) => money(quantity, 0)),
      byQuantity("Cost each", costOf),
    ];
  }
  return [
    column(hasDiscs ? "Thickness" : "Wire", ({ results }) => results.thickness ?? results.wire_diameter, length),
    column("Outer diameter", ({ results }) => results.outer_diameter, length),
    column("Rate", ({ results }) => results.rate, rate),
    column("Safety factor", ({ results }) => results.safety_factor),
    ...(operation === "match" ? [column("Misses by", (_, { miss }) => `${(100 * miss).toFixed(1)} %`)] : []),
  ];
}
