// Asking for an API key when the service wants one.

import { service } from "../api/client.js";
import { heldKey, holdKey } from "../api/key.js";
import { byId, setText } from "./dom.js";

export const needsKey = () => heldKey() !== "" || !byId("key-form").hidden;

/** `resume` is called whenever the key changes. */
export function askForKeyWhenRefused(resume) {
  const [form, input, forget] = ["key-form", "key", "forget-key"].map(byId);
  const change = (key) => {
    holdKey(key);
    form.reset();
    form.hidden = true;
    forget.hidden = !key;
    document.querySelector("[role=tab][aria-selected=true]").focus();
    resume();
  };

  forget.hidden = !heldKey();
  forget.addEventListener("click", () => change(""));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    change(input.value.trim());
  });
  service.addEventListener("unauthorized", () => {
    if (!form.hidden) return;
    form.hidden = false;
    const trouble = heldKey() ? "That key was not accepted." : "This service needs an API key.";
    setText(form.firstElementChild, `${trouble} A key is kept for this browser tab only.`);
    if (!document.activeElement.closest(".inputs")) input.focus();
  });
}
