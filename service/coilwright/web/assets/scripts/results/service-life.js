// The damage that a duty cycle does, and what heat and time do to the spring.

import { offers } from "../api/catalogue.js";
import { byId, element, fill } from "../page/dom.js";
import { figure } from "../page/words.js";
import { Picture } from "./picture.js";
import { listOfFigures, table } from "./table.js";

const MOST_BLOCKS_SHOWN = 20;
const LOSS_CHART = "chart?kind=load_loss";

const roughly = (number) => figure(Number(number.toPrecision(3)));
const percent = (fraction) => `${roughly(100 * fraction)} %`;

const strokeOf = (block) => block.maximum_stress - block.minimum_stress;
const worstFirst = (one, other) => other.damage - one.damage || strokeOf(other) - strokeOf(one);

export class ServiceLife {
  #chart = new Picture(byId("load-loss-chart"), LOSS_CHART);

  show(asked) {
    const { results, points, units } = asked.answer;
    const { damage, blocks } = results.fatigue ?? {};
    byId("damage").hidden = !blocks?.length;
    fill(byId("damage").lastElementChild, blocks?.length > 0 && damageOf(damage, blocks, units));

    const losses = points.flatMap(({ load_loss: loss }, index) =>
      typeof loss === "number" ? [[`Load lost at point ${index + 1}`, percent(loss)]] : [],
    );
    const hot = results.hot_allowable_stress;
    const rows = [...(hot ? [["Hot allowable stress", figure(hot), units.stress]] : []), ...losses];
    byId("heat").hidden = !rows.length;
    fill(byId("heat").lastElementChild, listOfFigures(rows));
    const isCharted = losses.length > 0 && offers(asked.sheet.route(LOSS_CHART));
    byId("load-loss-chart").hidden = !isCharted;
    if (isCharted) this.#chart.load(asked, "Load lost against time, at each working point");
  }
}

/** A history may count into thousands of blocks, so only those that do most damage are listed. */
function damageOf(damage, blocks, units) {
  const numbered = blocks.map((block, index) => ({ ...block, number: index + 1 }));
  const isLong = blocks.length > MOST_BLOCKS_SHOWN;
  const listed = isLong ? numbered.sort(worstFirst).slice(0, MOST_BLOCKS_SHOWN) : numbered;
  const column = (title, cell, unit) => ({ title, unit, isNumber: true, cell });
  const columns = [
    { title: "Block", cell: ({ number }) => String(number) },
    column("Lower stress", (block) => figure(block.minimum_stress), units.stress),
    column("Upper stress", (block) => figure(block.maximum_stress), units.stress),
    column("Cycles", (block) => figure(block.cycles)),
    column("Life", (block) => (block.life_cycles === null ? "Unlimited" : roughly(block.life_cycles)), "cycles"),
    column("Damage", (block) => roughly(block.damage)),
    column("Share", (block) => (damage ? percent(block.damage / damage) : figure(null))),
  ];
  return [
    listOfFigures([["Total damage, of an allowed 1", figure(damage)]]),
    element("div.scroller", {}, table(columns, listed)),
    isLong && element("p.hint", {}, `These are the worst ${MOST_BLOCKS_SHOWN} of ${blocks.length} blocks.`),
  ];
}
