// A lid that the springs carry: its moments, and their chart through the swing.

import { byId, element, fill } from "../page/dom.js";
import { rowsOf } from "./figures.js";
import { Picture } from "./picture.js";
import { listOfFigures } from "./table.js";

export class Lid {
  #chart = new Picture(byId("lid-chart"), "chart?kind=counterbalance");

  show(asked) {
    const { family, results, units } = asked.answer;
    byId("lid").hidden = !results.counterbalance;
    if (!results.counterbalance) return;
    // The lid may balance at several angles, which are not a range, or at none.
    const { balance_angles: angles, ...moments } = results.counterbalance;
    const rows = (values) => rowsOf(values, [family, "Results", "counterbalance."], units.system);
    const balances = (angles.length ? angles : [null]).flatMap((angle) => rows({ balance_angles: [angle] }));
    fill(
      byId("lid-figures"),
      listOfFigures([...rows(moments), ...balances.map(([, ...rest]) => ["Balances at", ...rest])]),
      element("p.map-detail", {}, "A positive net moment lifts the lid, and a negative one lets it fall."),
    );
    this.#chart.load(asked, "The net moment on the lid through its swing");
  }
}
