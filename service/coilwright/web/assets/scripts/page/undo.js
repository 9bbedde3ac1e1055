// Undo and redo, by button and by key.

import { byId } from "./dom.js";

// Text that is not yet in a sheet is left to the browser's own undo.
const OUTSIDE_SHEETS = "dialog *, input:is([type=text], [type=password]):not([form])";

export function offerUndo(app) {
  for (const way of ["undo", "redo"]) byId(way).addEventListener("click", () => app.step(way));
  addEventListener("focusout", () => app.store.endTyping());
  addEventListener("keydown", (event) => {
    const way = { z: event.shiftKey ? "redo" : "undo", y: event.ctrlKey && "redo" }[event.key?.toLowerCase()];
    if (!way || !(event.ctrlKey || event.metaKey) || event.altKey || event.target.matches(OUTSIDE_SHEETS)) return;
    event.preventDefault();
    app.step(way);
  });
}
