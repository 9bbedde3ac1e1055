// Warnings and faults beside the fields that they concern.

import { element, fill } from "../page/dom.js";
import { labelOf, pathOf, readable, STATUS_WORDS } from "../page/words.js";

const WORST_FIRST = ["fault", "fail", "warning", "info"];

/** An accepted warning no longer counts, so it stands by its field as calmly as a note. */
export const asMessage = (warning) => (warning.accepted ? { ...warning, severity: "info", word: "Accepted" } : warning);

/** A place has a `messages` list and a `path`, and may have a `control`. `placeOf(pointer)` picks one. */
export function showMessages(places, messages, placeOf) {
  const byPlace = Map.groupBy(messages, ({ field }) => placeOf(field));
  for (const place of places) {
    const own = byPlace.get(place) ?? [];
    fill(
      place.messages,
      own.map((message) => item(message, place)),
    );
    const tone = WORST_FIRST.find((severity) => own.some((message) => message.severity === severity));
    if (place.control) mark(place, tone);
  }
}

function item({ field, severity, message, word = STATUS_WORDS[severity] }, place) {
  const isApart = pathOf(field) !== place.path || Boolean(place.control?.closest(".compact > .field"));
  const isElsewhere = field !== "" && isApart && !message.startsWith("Member ");
  const subject = isElsewhere ? `${labelOf(pathOf(field))}: ` : "";
  return element("li", { "data-tone": severity }, element("b", {}, `${word}: `), subject, readable(message));
}

function mark({ control, messages }, tone) {
  const marks = { "data-tone": tone, "aria-describedby": tone && messages.id, "aria-invalid": tone === "fault" };
  for (const [name, value] of Object.entries(marks)) {
    if (value) control.setAttribute(name, value);
    else control.removeAttribute(name);
  }
}
