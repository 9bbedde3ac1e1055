// The fatigue check.

import { byId, element, fill } from "../page/dom.js";
import { figure, spelt } from "../page/words.js";
import { listOfFigures, table } from "./table.js";

const placeOf = ({ place, at_room_temperature: isCold, at_ordered_loads: isOrdered }) =>
  [spelt(place), isCold && "cold", isOrdered && "at the ordered loads"].filter(Boolean).join(", ");

export function showFatigue({ results: { fatigue }, units }) {
  byId("fatigue").hidden = !fatigue;
  if (!fatigue) return;
  const others = ["gerber", "goodman", "sines"].filter((name) => fatigue[name]);
  const figures = listOfFigures([
    ["Fatigue safety factor", figure(fatigue.safety_factor)],
    ["Estimated life", [fatigue.life_bound, figure(fatigue.life_cycles)].filter(Boolean).join(" "), "cycles"],
    ...(fatigue.criterion ? [["Criterion", spelt(fatigue.criterion)]] : []),
    ["Weakest place", spelt(fatigue.weakest_place)],
    ...others.map((name) => [`Factor by ${spelt(name)}`, figure(fatigue[name])]),
  ]);
  const column = (name, unit) => ({ title: spelt(name), unit, isNumber: true, cell: (place) => figure(place[name]) });
  const places = table(
    [
      { title: "Place", cell: placeOf },
      column("minimum_stress", units.stress),
      column("maximum_stress", units.stress),
      column("safety_factor"),
    ],
    fatigue.places ?? [{ ...fatigue, place: fatigue.weakest_place }],
  );
  fill(byId("fatigue-figures"), figures, element("div.scroller", {}, places));
}
