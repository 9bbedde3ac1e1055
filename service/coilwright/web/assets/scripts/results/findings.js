// Every warning, with the remedies that clear it and a way to accept it.

import { unitIn } from "../api/catalogue.js";
import { mayAccept } from "../api/profile.js";
import { flattened } from "../model/request.js";
import { button, card, element, fill, unseen } from "../page/dom.js";
import { choiceName, labelOf, readable, spelt, STATUS_WORDS, withUnit } from "../page/words.js";
import { acceptanceNote, acceptButton } from "./accept.js";
import { isUnloaded, linkTo, NO_LOAD } from "./verdict.js";

const OUTCOMES = { ok: "then passes", warning: "warnings remain", fail: "still fails" };
// The link before the message names the member already.
const MEMBER = /^Member \d+: /;

export const statusTag = (tone, word = STATUS_WORDS[tone]) => element("span.tag", { "data-tone": tone }, word);

export const remarks = (items) =>
  element(
    "ul.remarks",
    {},
    items.map((item) => element("li", {}, item)),
  );

/** What counts against a spring, in a few words. */
export function troublesOf(answer) {
  const codes = answer.warnings.filter(isCounted).map(({ code }) => code);
  return [...new Set(codes), ...(isUnloaded(answer) ? [NO_LOAD] : [])].map(spelt).join(". ");
}

const isCounted = ({ severity, accepted }) => severity !== "info" && !accepted;

/** The warnings that count against what a pointer names, worst first. */
export const warningsAt = (warnings, pointer) =>
  warnings.filter((each) => isCounted(each) && `${each.field}/`.startsWith(`${pointer}/`));

export function showFindings(root, { warnings, remedies }, workspace) {
  root.hidden = !warnings.length;
  fill(
    root.lastElementChild,
    warnings.map((warning) => finding(warning, remedies, workspace)),
  );
}

/** A card for the warnings of another route's answer that the analysis does not have. */
export function furtherFindings({ warnings }, analysis, workspace) {
  const known = new Set(analysis.warnings.map(({ message }) => message));
  const items = warnings
    .filter(({ message }) => !known.has(message))
    .map((each) => finding(each, undefined, workspace));
  return items.length > 0 && card("Further findings", element("ul.findings", {}, items));
}

function finding(warning, remedies, workspace) {
  const { code, field, severity, message, accepted } = warning;
  const own = remedies?.filter((remedy) => remedy.code === code && remedy.field === field) ?? [];
  const isBeyondRemedy = severity !== "info" && !accepted && remedies?.every((remedy) => remedy.code !== code);
  const tag = element("span.tag", {}, accepted ? "Accepted" : STATUS_WORDS[severity]);
  return element(
    "li",
    { "data-tone": accepted ? "info" : severity },
    severity === "warning" && mayAccept(code) && acceptButton(warning, workspace),
    element("p", {}, tag, linkTo(field, workspace.form), readable(message.replace(MEMBER, ""))),
    acceptanceNote(warning),
    isBeyondRemedy &&
      element("small", {}, "No single change was found that clears this without raising another warning."),
    own.length > 0 &&
      element(
        "div.remedies",
        {},
        own.map((remedy) => remedyButton(remedy, workspace)),
      ),
  );
}

function remedyButton({ changes, rate_change: rateChange, status }, workspace) {
  const change = changeInWords(changes, workspace.form);
  const percent = Number((100 * Math.abs(rateChange)).toPrecision(2));
  const rate = rateChange ? `Rate ${rateChange > 0 ? "+" : "−"}${percent} %` : "Same rate";
  return button(
    ".remedy",
    workspace.whileCurrent(() => workspace.apply(changes, change)),
    unseen("Apply "),
    element("b", {}, change),
    element("small", {}, `${rate}, `, element("span", { "data-tone": status }, OUTCOMES[status])),
  );
}

/** Changes to a request, as in "Free length → 39.2 mm". */
export function changeInWords(changes, { sheet, system }) {
  const inWords = ([path, value]) => {
    if (value === null) return `${labelOf(path)} → blank`;
    const text = typeof value === "number" ? String(Number(value.toPrecision(6))) : choiceName(value);
    return `${labelOf(path)} → ${withUnit(text, unitIn(sheet.schema(path), system))}`;
  };
  // A list, such as the segments, comes whole even if little of it changes.
  const held = new Map(sheet.filled(system));
  const all = flattened(changes);
  const changed = all.filter(([path, value]) => String(held.get(path)) !== String(value));
  return (changed.length ? changed : all).map(inWords).join(", ");
}
