// The API's names and numbers as people read them. A name that is not listed is just spelt out.

import { isFieldName, materials } from "../api/catalogue.js";

const LABELS = new Map(
  Object.entries({
    $schema: "Schema address",
    accept: "Accepted warnings",
    bare_numbers: "Numbers with no unit",
    base: "Based on",
    end_mean_diameter: "Tapers to",
    leg_contact_1: "Leg 1 bears at",
    leg_contact_2: "Leg 2 bears at",
    map_column: "Columns read as",
    map_value: "Values read as",
    mixed: "Mixed families",
    operation: "What to do",
    per_piece: "Per piece",
    setup: "Set-up",
    wire_per_kg: "Wire, per kg",
    wire_per_lb: "Wire, per lb",
    both_counts: "Give both coil counts",
    cycles: "Required cycles",
    leg_length_1: "Leg 1 length",
    leg_length_2: "Leg 2 length",
    min_shaft_clearance_fraction: "Min shaft clearance",
    objective: "Rank by",
    preset: "Preset (set removed)",
    reference: "Part reference",
    parallel: "In parallel",
    series: "In series",
    stress_om: "Stress at OM",
    force_loading: "Force, loading",
    force_unloading: "Force, unloading",
    requirement: "Given",
    shot_peened: "Shot-peened",
  }),
);

const CHOICES = new Map(
  Object.entries({
    "spring-steel": "Spring steel",
    disc_count: "Fewest discs",
    en16984: "EN 16984",
    en13906: "EN 13906",
    closed_ground: "Closed and ground",
    closed_ground_squared: "Closed, ground, squared",
    open_ground: "Open and ground",
    fixed_fixed: "Both ends fixed",
    fixed_pivoted: "Fixed and pivoted",
    pivoted_pivoted: "Both ends pivoted",
    fixed_free: "Fixed and free",
    non_magnetic: "Non-magnetic",
    cold_drawn_carbon: "Cold-drawn carbon steel",
    two_points: "Two loads at two positions",
    from_free: "One load, from free",
    stroke: "Two loads and a stroke",
    rate: "A rate and a load",
    mass: "Least mass",
    cost: "Least cost",
    outer_diameter: "Least outer diameter",
    length: "Least length",
    safety_factor: "Greatest safety factor",
    segments: "By segments (variable pitch)",
    rate_alone: "Rate alone",
    en: "European (EN)",
    us: "US",
    analyze: "Check each spring",
    match: "Find those that meet a need",
    tolerances: "Find each spring's tolerances",
    quote: "Price each spring",
    design: "Design a spring for each row",
    true: "Yes",
    false: "No",
  }),
);

export const STATUS_WORDS = { ok: "Passes", warning: "Warning", fail: "Fails", info: "Note", fault: "Error" };

export const spelt = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

export const nameOf = (name) => LABELS.get(name) ?? spelt(name);

export const choiceName = (value) => materials.get(value)?.name ?? CHOICES.get(String(value)) ?? spelt(String(value));

const ROW_NOUNS = { points: "Point", segments: "Segment", members: "Member", load_spectrum: "Block" };

/** A dotted path in full: "points.0.force" is "Point 1 force". */
export function labelOf(path) {
  const [first, ...rest] = path.replace(/^prices\.operations\.|\.spring\b/, "").split(".");
  const opening = first in ROW_NOUNS && rest.length ? `${ROW_NOUNS[first]} ${Number(rest.shift()) + 1}` : nameOf(first);
  const word = (name) => (/^\d+$/.test(name) ? `item ${Number(name) + 1}` : nameOf(name).toLowerCase());
  return [opening, ...rest.map(word)].join(" ");
}

/** The value at a dotted path in an answer, or undefined. */
export const valueAt = (record, path) => path.split(".").reduce((holder, name) => holder?.[name], record);

export const pathOf = (pointer) => pointer.slice(1).replaceAll("/", ".");

const QUOTED = /((?<!\w)'[^']*'(?!\w))/;
const ABOUT_THE_API = /\/v1\/|\/docs\b|\broutes?\b|\bcurl\b/;
const POINTER = /(?<![\w/)²³°·])(?:\/(?:[a-z][a-z_\d]+|\d+(?=\/|\b)))+/g;
const NAME = /\b[a-z][a-z\d]*(?:[_.][a-z][a-z\d]*)*_[a-z\d_]+\b/g;
// The page has controls for the mappings, so advice on how to write one points to those.
const MAPPING = /(set )?\bmap_(?:column|value)\b(?:,? (?:to|as in|as) '[^']*'(?: or '[^']*')*)?/gi;

/**
 * A message of the service in the page's words. Sentences on how to call the API are left out, and pointers and names
 * are spelt out. Quoted text is the user's own, and stays as it is.
 */
export function readable(message) {
  const parts = message
    .replace(/\bthe design route\b/g, "the Search view")
    .replace(MAPPING, (_, isSet) => `${isSet ? "correct it in " : ""}“How the file was read”`)
    .split(QUOTED);
  const isQuoted = (index) => index % 2 === 1;
  // Sentences are found with the quoted text taken out, since that may hold a full stop or any word.
  const sentences = parts
    .map((part, index) => (isQuoted(index) ? `\ue000${index}\ue001` : part))
    .join("")
    .split(/(?<=[.?]) +/);
  const kept = sentences.filter((sentence) => !ABOUT_THE_API.test(sentence));
  return (kept.length ? kept : sentences)
    .join(" ")
    .replaceAll("`", "")
    .replace(POINTER, (pointer) => (/^\/\d/.test(pointer) ? pointer : labelOf(pathOf(pointer)).toLowerCase()))
    .replace(NAME, (name) => (CHOICES.has(name) && !isFieldName(name) ? choiceName(name) : labelOf(name)).toLowerCase())
    .replace(/\bnull\b/g, "blank")
    .replace(/^./, (first) => (message.startsWith("/") || /^\w+_/.test(message) ? first.toUpperCase() : first))
    .replace(/\ue000(\d+)\ue001/g, (found, index) => parts[index] ?? found);
}

/** Four figures. Long numbers are grouped by narrow spaces, as a comma reads two ways. */
export function figure(number) {
  if (number === null || number === undefined) return "–";
  if (typeof number === "string") return number;
  if (Math.abs(number) < 10_000) return String(Number(number.toPrecision(4)));
  return Math.round(number).toLocaleString("en-US").replaceAll(",", "\u202f");
}

/** A value as a form shows it, with a converted number rounded. */
export const typedFigure = (value) => String(typeof value === "number" ? Number(value.toPrecision(6)) : (value ?? ""));

/** One number, or the least and the most. */
export const range = (numbers) => [...new Set([numbers].flat())].map(figure).join(" to ");

export const withUnit = (text, unit) => (unit && text !== "–" ? `${text} ${unit}` : text);

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
