// Every warning, with the remedies that clear it.

import { unitIn } from "../api/catalogue.js";
import { byId, element, fill, unseen } from "../page/dom.js";
import { choiceName, labelOf, readable, STATUS_WORDS, withUnit } from "../page/words.js";
import { linkTo } from "./verdict.js";

const OUTCOMES = { ok: "then passes", warning: "warnings remain", fail: "still fails" };

export function showFindings({ warnings, remedies }, workspace) {
  byId("findings").hidden = !warnings.length;
  fill(
    byId("findings").lastElementChild,
    warnings.map(({ code, field, severity, message }) => {
      const own = remedies.filter((remedy) => remedy.code === code && remedy.field === field);
      const isBeyondRemedy = severity !== "info" && !remedies.some((remedy) => remedy.code === code);
      return element(
        "li",
        { "data-tone": severity },
        element(
          "p",
          {},
          element("span.tag", {}, STATUS_WORDS[severity]),
          linkTo(field, workspace.form),
          readable(message),
        ),
        isBeyondRemedy &&
          element("small", {}, "No single change was found that clears this without raising another warning."),
        own.length > 0 &&
          element(
            "div.remedies",
            {},
            own.map((remedy) => remedyButton(remedy, workspace)),
          ),
      );
    }),
  );
}

function remedyButton({ changes, rate_change: rateChange, status }, workspace) {
  const change = changeInWords(changes, workspace.form);
  const percent = Number((100 * Math.abs(rateChange)).toPrecision(2));
  const rate = rateChange ? `Rate ${rateChange > 0 ? "+" : "−"}${percent} %` : "Same rate";
  return element(
    "button.remedy",
    { type: "button", onclick: workspace.whileCurrent(() => workspace.apply(changes, change)) },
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
  return Object.entries(changes).map(inWords).join(", ");
}
