// Needed columns that were not found, each with the likeliest columns to click.

import { option } from "../form/options.js";
import { rivalsOf } from "../model/rules.js";
import { Sheet } from "../model/sheet.js";
import { button, element, fill, unseen } from "../page/dom.js";
import { labelOf } from "../page/words.js";
import { setMapping } from "./mappings.js";

export class Missing {
  #list = element("ul.findings");
  root = element(
    "section.card",
    { id: "list-missing", hidden: true, tabindex: -1 },
    element("h2", {}, "Columns that were not found"),
    this.#list,
  );

  /** `missing` is a list of `{ field, candidates }`. `form` may be able to give a field for every row. */
  show(missing, form) {
    const hadFocus = this.root.contains(document.activeElement);
    this.root.hidden = !missing.length;
    fill(
      this.#list,
      missing.map((each) => this.#item(each, form)),
    );
    if (hadFocus) (this.root.hidden ? this.root.previousElementSibling : this.root).focus();
  }

  #item({ field, candidates }, form) {
    const name = labelOf(field).toLowerCase();
    // The service names one field, but an outer diameter that is read as the mean would be another spring.
    const spring = new Sheet("calculator", form.sheet.family);
    const kinds = [field, ...rivalsOf(spring, field)].filter((path) => spring.schema(path));
    const kind =
      kinds.length > 1 &&
      element(
        "select",
        {},
        kinds.map((path) => option(path, labelOf(path))),
      );
    const choice = ({ letter, header }) => {
      const onclick = ({ currentTarget }) => {
        for (const each of currentTarget.parentElement.children)
          each.setAttribute("aria-pressed", each === currentTarget);
        // The other candidates give way, so that a slip is put right by the next click.
        setMapping("map_column", [`@${letter}:`], kind ? kind.value : field, true);
      };
      return button(
        ".remedy",
        onclick,
        unseen("Read "),
        element("b", {}, header ? `${letter}: ${header}` : `Column ${letter}`),
        unseen(` as ${name}`),
      );
    };
    const forAll =
      form.sheet.paths().includes(field) &&
      button(".quiet", () => form.reveal(`/${field}`), `Give one ${name} for all rows`);
    const question = candidates.length ? "Which column is it?" : "No column seems to hold it.";
    return element(
      "li",
      { "data-tone": "warning" },
      element(
        "p",
        {},
        kind
          ? element("label", {}, element("b", {}, "The file gives "), kind, " ")
          : element("b", {}, `${labelOf(field)}. `),
        question,
      ),
      element("div.remedies.candidates", {}, candidates.map(choice), forAll),
    );
  }
}
