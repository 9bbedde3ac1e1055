// What each form opens on, in round numbers of either system.

import { families, schemaAt } from "../api/catalogue.js";
import { profileDefault } from "./defaults.js";
import { Sheet } from "./sheet.js";

const either = (metric, us) => ({ metric, us });

const member = (wire, outer, coils, length, hand) => ({
  spring: {
    material: "music-wire",
    wire_diameter: wire,
    outer_diameter: outer,
    active_coils: coils,
    free_length: length,
    hand,
  },
});

const SET_EXAMPLE = {
  arrangement: "nested",
  members: [
    member(either(4, 0.156), either(32, 1.25), 5, either(50, 2), "right"),
    member(either(2.5, 0.1), either(21, 0.82), 7, either(44, 1.75), "left"),
  ],
  points: [{ length: either(42, 1.65) }, { length: either(34, 1.35) }],
};

const exampleOf = (tab, family) => (tab === "sets" ? SET_EXAMPLE : families.get(family).examples[tab]);

// These say how to search, and nothing of the spring, so a cleared form keeps them.
const SEARCH = { objective: "practical", max_results: 5, coil_step: 0.25 };

function settingsOf(tab, family) {
  const isWanted = ([path]) => schemaAt(family, "DesignRequest", path) && profileDefault(family, path) === undefined;
  return tab === "design" ? Object.fromEntries(Object.entries(SEARCH).filter(isWanted)) : {};
}

export const blankSheet = (tab, family) => new Sheet(tab, family).assign(settingsOf(tab, family), "metric");

export function exampleSheet(tab, family, system) {
  const pick = (_, value) => value?.[system] ?? value;
  const example = JSON.parse(JSON.stringify(exampleOf(tab, family) ?? {}, pick));
  return new Sheet(tab, family).assign(example, system).markAsExample().assign(settingsOf(tab, family), system);
}

const contentsOf = (sheet, system) =>
  JSON.stringify([sheet.filled(system).map(String), sheet.carried(system), sheet.acceptances]);

export const isBlank = (sheet) =>
  contentsOf(sheet, "metric") === contentsOf(blankSheet(sheet.tab, sheet.family), "metric");

export const isExample = (sheet, system) =>
  Boolean(exampleOf(sheet.tab, sheet.family)) &&
  contentsOf(sheet, system) === contentsOf(exampleSheet(sheet.tab, sheet.family, system), system);
