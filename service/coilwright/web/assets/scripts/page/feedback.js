// Telling the user what happened: a passing toast, a notice that stays, and copying text.

import { byId } from "./dom.js";

const TOAST_MS = 8000;
let toastTimer;

/** One that `isWorking` stays, with a moving bar, until the next. */
export function toast(text, { isWorking = false } = {}) {
  const [message, bar] = byId("toast").children;
  bar.hidden = !isWorking;
  message.textContent = text;
  clearTimeout(toastTimer);
  if (text && !isWorking) toastTimer = setTimeout(() => toast(""), TOAST_MS);
}

/** Shows a notice above the page until its button is pressed. With no text, hides it. */
export function notice(text, action = "Dismiss", act = () => {}) {
  const [message, button] = byId("notice").children;
  byId("notice").hidden = !text;
  message.textContent = text;
  button.textContent = action;
  button.onclick = () => {
    notice("");
    act();
  };
}

export function withdrawNotice(opening) {
  if (byId("notice").textContent.startsWith(opening)) notice("");
}

/** The clipboard API is missing on plain HTTP, and may be refused. Then the text is shown, and copied the old way. */
export async function copy(what, text) {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${what} copied.`);
  } catch {
    byId("copy-title").textContent = what;
    byId("copy-text").value = text;
    byId("copy-dialog").showModal();
    byId("copy-text").select();
    byId("copy-text").scrollTo(0, 0);
    byId("copy-advice").textContent = document.execCommand("copy")
      ? "Copied. Here it is too."
      : "Copy the selected text.";
  }
}
