// What a sheet holds and sends that has no control of its own. Each item can be removed.

import { DUTY_PATHS } from "../model/duty.js";
import { button, element, fill, unseen } from "../page/dom.js";
import { labelOf, pathOf, spelt } from "../page/words.js";

export class Carried {
  #chips = element("div.chips");
  #changed;
  root = element("div.carried", {}, element("p.hint", {}, "Also part of this form:"), this.#chips);

  constructor(changed) {
    this.#changed = changed;
  }

  sync(sheet, system) {
    const chip = (text, title, remove) => {
      const onclick = () => {
        remove();
        this.#changed();
      };
      return Object.assign(button(".chip", onclick, unseen("Remove "), text), { title });
    };
    const acceptance = (item) =>
      chip(
        `Accepted: ${spelt(String(item.code)).toLowerCase()}${item.field ? ` (${labelOf(pathOf(String(item.field)))})` : ""}`,
        item.reason ?? "",
        () => (sheet.acceptances = sheet.acceptances.filter((each) => each !== item)),
      );
    const value = ([path, held]) => chip(labelOf(path), JSON.stringify(held), () => sheet.set(path, null));
    const unseenValues = sheet.carried(system).filter(([path]) => !(DUTY_PATHS.includes(path) && sheet.schema(path)));
    const chips = [...sheet.acceptances.map(acceptance), ...unseenValues.map(value)];
    this.root.hidden = !chips.length;
    fill(this.#chips, chips);
  }
}
