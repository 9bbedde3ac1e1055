// A chooser for each text, such as a maker's name for a material, that the service did not know. It stays once chosen.

import { materialOptions, option } from "../form/options.js";
import { Sheet } from "../model/sheet.js";
import { arrange, element } from "../page/dom.js";
import { labelOf, valueAt } from "../page/words.js";
import { mappingsIn, setMapping } from "./mappings.js";

const MOST_UNKNOWN_OFFERED = 12;

export class Values {
  #items = new Map();
  root = element("ul.remarks");

  show(rows, family) {
    const chosen = mappingsIn("map_value");
    const found = new Map([...chosen.keys()].map((opening) => [opening, family]));
    for (const { problem, request, family: own } of rows) {
      for (const { code, pointer } of problem?.errors ?? []) {
        const text = code === "unknown_value" && valueAt(request, pointer.slice(1));
        const hasRoom = found.size < chosen.size + MOST_UNKNOWN_OFFERED;
        if (typeof text === "string" && hasRoom) found.set(`${pointer.slice(1)}:${text}:`, own ?? family);
      }
    }
    for (const opening of this.#items.keys()) if (!found.has(opening)) this.#items.delete(opening);
    for (const [opening, own] of found) {
      const item = this.#items.get(opening) ?? chooserFor(opening, own);
      if (!item) continue;
      this.#items.set(opening, item);
      item.querySelector("select").value = chosen.get(opening) ?? "";
    }
    arrange(this.root, [...this.#items.values()]);
    this.root.hidden = !this.#items.size;
  }
}

function chooserFor(opening, family) {
  const [, field, text] = /^([^:]+):(.*):$/.exec(opening) ?? [];
  const choices = field && new Sheet("calculator", family).schema(field)?.enum?.map((value) => option(value));
  const options = field === "material" ? materialOptions(family) : choices;
  if (!options) return undefined;
  const onchange = ({ target }) => setMapping("map_value", [opening], target.value);
  const select = element("select", { onchange }, option("", "Choose…"), options);
  const words = [`Read ${labelOf(field).toLowerCase()} `, element("b", {}, text), " as "];
  return element("li", {}, element("label", {}, words, select));
}
