// A row of tabs, worked by pointer or by arrow keys. Each tab names its panel in `aria-controls`.

export class Tablist {
  #tabs;

  /** `chosen(id)` is called with the id of the panel that the user asks for. */
  constructor(root, chosen) {
    this.#tabs = [...root.querySelectorAll("[role=tab]")];
    for (const tab of this.#tabs) {
      tab.addEventListener("click", () => chosen(panelOf(tab)));
      tab.addEventListener("keydown", (event) => {
        const tabs = this.#tabs.filter(({ hidden }) => !hidden);
        const index = tabs.indexOf(tab);
        const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
        if (next === undefined) return;
        event.preventDefault();
        tabs.at(next).click();
        tabs.at(next).focus();
      });
    }
  }

  mark(id) {
    for (const tab of this.#tabs) {
      tab.setAttribute("aria-selected", panelOf(tab) === id);
      tab.tabIndex = panelOf(tab) === id ? 0 : -1;
    }
  }
}

const panelOf = (tab) => tab.getAttribute("aria-controls");
