// Accepting one warning, with a reason and a name, and withdrawing that.

import { itemsOf } from "../model/units.js";
import { button, byId, element, unseen } from "../page/dom.js";
import { readable, spelt } from "../page/words.js";
import { thisBrowser } from "../store/storage.js";

export function acceptButton(warning, workspace) {
  const act = () => (warning.accepted ? withdraw : ask)(warning, workspace);
  const words = [warning.accepted ? "Withdraw" : "Accept", unseen(` ${spelt(warning.code).toLowerCase()}`)];
  const control = button(".quiet.accept", workspace.whileCurrent(act), words);
  control.title = "An accepted warning is still reported, but no longer counts in the verdict.";
  return control;
}

/** Who accepted a warning and why, in the user's own words. */
export const acceptanceNote = ({ accepted, reason, by }) =>
  Boolean(accepted && (reason || by)) &&
  element("small", {}, `Accepted${by ? ` by ${by}` : ""}${reason ? `: ${reason}` : "."}`);

function ask({ code, field, message }, workspace) {
  const dialog = byId("accept-dialog");
  const form = dialog.firstElementChild;
  form.reset();
  form.elements.by.value = thisBrowser.read("name") ?? "";
  byId("accept-message").textContent = readable(message);
  form.elements.cancel.onclick = () => dialog.close();
  form.onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    const [reason, by] = ["reason", "by"].map((name) => form.elements[name].value.trim());
    thisBrowser.save("name", by);
    const acceptance = Object.fromEntries(Object.entries({ code, field, reason, by }).filter(([, text]) => text));
    workspace.apply({ accept: [...heldIn(workspace), acceptance] }, `${spelt(code)} is accepted`);
  };
  dialog.showModal();
}

function withdraw({ code, field }, workspace) {
  const covers = (item) => item === code || (item.code === code && (item.field ?? field) === field);
  workspace.apply({ accept: heldIn(workspace).filter((item) => !covers(item)) }, `${spelt(code)} counts again`);
}

const heldIn = ({ form: { sheet } }) => [...itemsOf(sheet.value("accept")), ...sheet.acceptances];
