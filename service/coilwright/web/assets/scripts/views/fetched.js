// A view whose contents take a request of their own.

import { postForJson } from "../api/client.js";
import { button, element, fill } from "../page/dom.js";
import { readable } from "../page/words.js";
import { linkTo } from "../results/verdict.js";

/**
 * Gives a view for `Views`. `call(form)` is its route and body, or undefined if there is nothing to ask.
 * `contentOf(answer, asked, workspace)` gives the nodes. `data-state` on them is `pending`, `current` or `failed`.
 */
export function fetchedView(panel, workspace, { operation, call, contentOf }) {
  const root = element("div.fetched");
  panel.append(root);
  async function load(asked) {
    const { route, body } = call(asked) ?? {};
    return contentOf(route && (await postForJson(route, body, asked.signal)), asked, workspace);
  }
  async function show(asked) {
    root.dataset.state = "pending";
    const [state, content] = await load(asked).then(
      (nodes) => ["current", nodes],
      (error) => ["failed", trouble(error, workspace.form, () => show(asked))],
    );
    if (asked.signal.aborted) return;
    fill(root, content);
    root.dataset.state = state;
  }
  return { operation, show, call };
}

/** A `call` that sends the sheet to another operation of its family. */
export const callTo =
  (operation, record) =>
  ({ sheet, system }) => ({ route: sheet.route(operation), body: sheet.request(system, record) });

export function trouble({ faults = [], message }, form, retry) {
  const lines = faults.map(({ pointer, detail }) => element("p", {}, linkTo(pointer, form), readable(detail)));
  const content = lines.length ? lines : [element("p", {}, readable(message)), button("", retry, "Try again")];
  return element("div.card.trouble", { role: "status" }, content);
}
