// Counts the numbers in a form that are still the example's, and offers to keep or remove them.

import { button, element, setText } from "../page/dom.js";
import { counted } from "../page/words.js";

export const leftOfExample = (sheet) =>
  sheet
    .filled("metric")
    .map(([path]) => path)
    .filter((path) => sheet.isFromExample(path));

export class ExampleNote {
  #text = element("span");

  constructor(keep, remove) {
    this.root = element(
      "p.example-note",
      {},
      this.#text,
      button(".link", keep, "Keep"),
      button(".link", remove, "Remove"),
    );
  }

  sync(sheet) {
    const count = leftOfExample(sheet).length;
    this.root.hidden = !count;
    setText(this.#text, `${counted(count, "tinted value")} ${count === 1 ? "is" : "are"} from the example.`);
  }
}
