// Choosing the file, or dropping it anywhere on the tab.

import { byId } from "../page/dom.js";

export function awaitFiles(root, chosen) {
  const input = byId("file");
  const take = async ([file]) => {
    if (!file) return;
    await chosen(file);
    // So that the same file can be chosen again, once it has been edited.
    input.value = "";
  };
  input.addEventListener("change", () => take(input.files));
  for (const type of ["dragover", "dragleave", "drop"]) {
    root.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      root.classList.toggle("awaiting-drop", type === "dragover");
      if (type === "drop") take(event.dataTransfer.files);
    });
  }
}
