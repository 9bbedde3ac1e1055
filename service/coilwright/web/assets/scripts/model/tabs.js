// The tabs: what each one asks of the service, and the groups of its form.

import { families } from "../api/catalogue.js";
import * as fields from "./layout.js";

/** Stands for the family on the one tab that has none. */
export const SET = "set";

export const routeNameOf = (family) => (family === SET ? "sets" : family);

const SERVICE = { title: "Life and service conditions", paths: fields.SERVICE };
const DUTY = { title: "Duty cycle", hasDuty: true };
const IMPACT = { title: "Impact", hint: "A mass that strikes the spring.", paths: fields.IMPACT };
const CONSTRUCTION = { title: "Wire shape and construction", paths: fields.CONSTRUCTION };
const TOLERANCES = { title: "Your own tolerances", paths: fields.TOLERANCES };
const TITLE_BLOCK = { title: "Data sheet", paths: fields.TITLE_BLOCK };
const LOADS = { noun: "working points", pattern: /^points\./ };
const POINTS = {
  title: "Working points",
  open: true,
  hint: "Give a load or a position; both together are a requirement.",
  paths: ["points"],
};

/**
 * `records` name the requests from which a tab's fields come; the first is the one that it sends as the user types.
 * `rows` are the rows of a blank form. A group with `into` stands in the element of that id, and not in the form.
 * `conditions` says which of an example's values the spring is judged against, and what they are called.
 * One group with `own` also holds the fields that the family lists under that name.
 */
export const TABS = {
  calculator: {
    operation: "analyze",
    records: ["Request", "TolerancesRequest", "QuoteRequest"],
    rows: { points: 2 },
    conditions: LOADS,
    groups: [
      { title: "Material and method", open: true, paths: fields.MATERIAL },
      {
        title: "Geometry",
        open: true,
        isCompact: true,
        own: "geometry",
      },
      POINTS,
      SERVICE,
      DUTY,
      { title: "Limits and fit", paths: [...fields.SPACE, ...fields.MARGINS] },
      IMPACT,
      { title: "Counterbalance", hint: "A hinged lid that the springs carry.", paths: fields.LID },
      CONSTRUCTION,
      TOLERANCES,
      TITLE_BLOCK,
      { title: "Standard", open: true, into: "tolerances-inputs", paths: fields.STANDARD },
      { title: "Your quantities and prices", open: true, into: "quote-inputs", paths: fields.ORDER },
      { title: "Scrap, and prices by operation", into: "quote-inputs", paths: fields.FINER_PRICES },
    ],
  },
  design: {
    operation: "design",
    records: ["DesignRequest", "SizeRequest"],
    rows: { points: 2 },
    conditions: { noun: "limits", pattern: /^(?!points\.)/ },
    groups: [
      { title: "Requirement", open: true, paths: ["requirement", "points", "stroke", "rate", ...fields.FIT] },
      {
        title: "Search",
        open: true,
        paths: fields.MATERIAL,
        own: "search",
      },
      { title: "Further limits on space", paths: fields.SPACE.filter((path) => !fields.FIT.includes(path)) },
      SERVICE,
      DUTY,
      { title: "Margins", paths: fields.MARGINS },
      { title: "Your own stock", hint: "The search keeps to these.", paths: ["materials", "wire_diameters"] },
      {
        title: "Fixed geometry",
        hint: "Whatever you give here stays fixed.",
        own: "fixed_geometry",
      },
      IMPACT,
      CONSTRUCTION,
      TOLERANCES,
      TITLE_BLOCK,
      { title: "First guess", open: true, into: "sizing-inputs", paths: ["trial_stress"] },
    ],
  },
  sets: {
    operation: "analyze",
    records: ["Request"],
    family: SET,
    rows: { members: 2, points: 2 },
    conditions: LOADS,
    groups: [
      { title: "Compression springs that work together", open: true, paths: ["arrangement", "method", "members"] },
      POINTS,
      SERVICE,
      DUTY,
      { title: "Limits and fit", paths: [...fields.SPACE, ...fields.MARGINS] },
      TITLE_BLOCK,
      { title: "Quantities and prices", hint: "For the quotation, under Download.", paths: fields.ORDER },
    ],
  },
  list: {
    // The file and its form are the same whichever family it is read as.
    hasOneSheet: true,
    records: ["DesignRequest", "TolerancesRequest", "QuoteRequest"],
    rows: { points: 2 },
    groups: [
      { title: "Task", open: true, paths: ["operation", "mixed", "bare_numbers", ...fields.STANDARD] },
      { title: "The need", open: true, paths: ["points", "rate", ...fields.SPACE] },
      { title: "Your quantities and prices", open: true, paths: fields.ORDER },
      { title: "Where a row is silent", open: true, paths: ["material", "method", "ends", "objective", "coil_step"] },
      { ...SERVICE, paths: [...fields.SERVICE, "min_safety_factor", "accept"] },
      { title: "Reading the file", paths: fields.READING },
    ],
  },
};

/** The families whose sheets a tab can show. */
export const familiesOf = (tab) => (TABS[tab].family ? [TABS[tab].family] : [...families.keys()]);

export const groupsOf = ({ tab, family }) =>
  TABS[tab].groups.map(({ paths = [], own, ...group }) => ({
    ...group,
    ...(own === "geometry" && { hint: families.get(family).geometry_hint }),
    paths: own ? [...paths, ...families.get(family).fields[own]] : paths,
  }));
