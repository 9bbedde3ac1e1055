// The blocks of a load spectrum, as a table to type or paste into.

import { unitIn } from "../api/catalogue.js";
import { countIn, quantityIn, quantityOf, readBlocks, SPECTRUM } from "../model/duty.js";
import { button, element, fill, unseen } from "../page/dom.js";
import { toast } from "../page/feedback.js";
import { spelt, typedFigure, withUnit } from "../page/words.js";
import { option } from "./options.js";

const ENDS = ["low", "high"];

export class BlockTable {
  #held;
  #most;
  #body = element("tbody");
  #add = button("", () => this.#addBlock(), "Add block");

  /** `held` reads and writes the sheet's values. */
  constructor(held, most) {
    this.#held = held;
    this.#most = most;
    const titles = [unseen("Block"), "Given as", "Low", "High", "Cycles", unseen("Remove")];
    const headings = titles.map((title) => element("th", { scope: "col" }, title));
    this.root = element(
      "div.blocks",
      {},
      element("table", {}, element("thead", {}, element("tr", {}, headings)), this.#body),
      element("p.hint", {}, "You can paste rows of low, high and cycles from a spreadsheet."),
      this.#add,
    );
  }

  get #blocks() {
    return [this.#held.get(SPECTRUM) ?? []].flat().map((block) => ({ ...block }));
  }

  sync(system) {
    const blocks = this.#blocks;
    const rows = this.#body.children;
    while (rows.length > blocks.length) this.#body.lastChild.remove();
    while (rows.length < blocks.length) this.#body.append(this.#row(rows.length));
    const named = (name) => withUnit(spelt(name), unitIn(this.#held.unitSchema(name), system).replace(/.+/, "($&)"));
    blocks.forEach((block, index) => {
      const [select, ...inputs] = rows[index].querySelectorAll("select, input");
      // A part file may give the two ends in different ways.
      const names = [...new Set(ENDS.map((end) => quantityOf(block[end]) ?? this.#held.quantities[0]))];
      const choices = new Set([...this.#held.quantities, names.join(" ")]);
      const options = [...choices].map((each) => option(each, each.split(" ").map(named).join(" to ")));
      if (select.textContent !== options.map((each) => each.textContent).join("")) fill(select, options);
      select.value = names.join(" ");
      const values = [...ENDS.map((end) => block[end]?.[quantityOf(block[end])]), block.cycles];
      inputs.forEach((input, column) => {
        if (!input.dataset.isTyping)
          input.value = column < ENDS.length ? typedFigure(values[column]) : (block.cycles ?? "");
      });
    });
    this.#add.disabled = blocks.length >= this.#most;
  }

  #row(index) {
    const name = `Block ${index + 1}`;
    const change = (edit, typedIn) => {
      const blocks = this.#blocks;
      edit(blocks[index], blocks);
      this.#held.set(SPECTRUM, blocks.length ? blocks : null, typedIn);
    };
    const select = element("select", { "aria-label": `${name} given as` });
    const quantityAt = (end) => select.value.split(" ").at(end === "low" ? 0 : -1);
    select.oninput = () =>
      change((block) => {
        for (const end of ENDS) block[end] = { [quantityAt(end)]: block[end]?.[quantityOf(block[end])] ?? null };
      });
    const cell = (column) => {
      const input = element("input", { type: "text", inputmode: "decimal", "aria-label": `${name} ${column}` });
      input.oninput = () => {
        input.dataset.isTyping = true;
        const valueFor = (end) => ({ ...end, [quantityAt(column)]: quantityIn(input.value) });
        const edit = (block) => (block[column] = column === "cycles" ? countIn(input.value) : valueFor(block[column]));
        change(edit, `${SPECTRUM}.${index}.${column}`);
        delete input.dataset.isTyping;
      };
      input.onpaste = (event) => {
        const text = event.clipboardData.getData("text");
        if (!/[\t\n;]/.test(text.trim())) return;
        event.preventDefault();
        const pasted = readBlocks(text, quantityAt("low"));
        if (!pasted) toast("Nothing was pasted. Each row needs three cells: low, high and cycles.");
        else if (index + pasted.length > this.#most) toast(`Nothing was pasted. The most is ${this.#most} blocks.`);
        else change((_, blocks) => blocks.splice(index, pasted.length, ...pasted));
      };
      return input;
    };
    const remove = button(".remove.quiet", () => change((_, blocks) => blocks.splice(index, 1)), "×");
    remove.ariaLabel = `Remove block ${index + 1}`;
    const cells = [String(index + 1), select, ...[...ENDS, "cycles"].map(cell), remove];
    return element(
      "tr",
      {},
      cells.map((each) => element("td", {}, each)),
    );
  }

  #addBlock() {
    const blocks = this.#blocks;
    const end = { [quantityOf(blocks.at(-1)?.high) ?? this.#held.quantities[0]]: null };
    this.#held.set(SPECTRUM, [...blocks, { low: end, high: end, cycles: null }]);
    this.#body.lastChild.querySelector("input").focus();
  }
}
