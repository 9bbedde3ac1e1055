// Several views of one answer, behind tabs. Only the one on show asks the service for anything.

import { offers } from "../api/catalogue.js";
import { byId, element } from "../page/dom.js";
import { Tablist } from "../page/tablist.js";

export class Views {
  #views;
  #tablist;
  #chosen;
  #wanted;
  #asked;
  #shown = new Map();

  /**
   * `views` gives `{ show(asked), call(form) }` by the id of its panel. `call` is the view's own request, if it has one.
   * A view with an `operation` is offered only for the families that have it.
   * `noteView` is told the view that the user picks, or undefined for the first.
   */
  constructor(views, noteView) {
    this.#views = views;
    const panels = Object.keys(views).map(byId);
    const tabs = panels.map((panel) => {
      panel.setAttribute("role", "tabpanel");
      return element("button", { type: "button", role: "tab", "aria-controls": panel.id }, panel.ariaLabel);
    });
    this.root = element("div.view-tabs", { role: "tablist", "aria-label": "View" }, tabs);
    panels[0].before(this.root);
    this.#tablist = new Tablist(this.root, (id) => {
      this.choose(id);
      noteView({ view: id === panels[0].id ? undefined : id });
    });
    this.choose(panels[0].id);
  }

  show(asked) {
    this.#asked = asked;
    for (const tab of this.root.children) tab.hidden = !this.#isOffered(tab.getAttribute("aria-controls"));
    this.root.hidden = this.root.querySelectorAll("button:not([hidden])").length < 2;
    this.choose(this.#wanted);
  }

  call(form) {
    return this.#views[this.#chosen].call?.(form);
  }

  choose(wanted) {
    const chosen = this.#isOffered(wanted) ? wanted : Object.keys(this.#views)[0];
    this.#chosen = chosen;
    this.#wanted = wanted;
    this.#tablist.mark(chosen);
    for (const id of Object.keys(this.#views)) byId(id).hidden = id !== chosen;
    const asked = this.#asked;
    if (!asked || asked.signal.aborted || this.#shown.get(chosen) === asked) return;
    this.#shown.set(chosen, asked);
    this.#views[chosen].show(asked);
  }

  #isOffered(id) {
    if (!Object.hasOwn(this.#views, id)) return false;
    const { operation } = this.#views[id];
    return !operation || !this.#asked || offers(this.#asked.sheet.route(operation));
  }
}
