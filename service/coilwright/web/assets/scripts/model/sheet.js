// One form's contents: a spring, a set, the requirements for a design, or what to do with a list.

import { schemaAt } from "../api/catalogue.js";
import { typedFigure } from "../page/words.js";
import { newId } from "../store/storage.js";
import { defaultOf, saysNothing } from "./defaults.js";
import { ROWS } from "./layout.js";
import { adapted, BY_SEGMENTS, pageField } from "./page-fields.js";
import { flattened, requestOf } from "./request.js";
import { acceptancesWithoutRow, withoutRow } from "./rows.js";
import { applies, conditionsDisplacedBy, CUSTOM_MATERIAL, hasBothCounts, rivalsOf, split } from "./rules.js";
import { groupsOf, routeNameOf, TABS } from "./tabs.js";
import { restatedField } from "./units.js";

/**
 * Values are held by dotted path, each with the unit system that it was given in. Every reading
 * converts from that original, so switching units back and forth cannot drift.
 */
export class Sheet {
  #entries = new Map();
  #schemas = new Map();
  /** Stays the same through edits, and so tells a changed spring from another one. */
  id = newId();
  /** The warnings that are accepted one by one, as `{ code, field, reason, by }`. Bare codes are the field `accept`. */
  acceptances = [];
  /** A list's file, as `{ id, name }`. */
  file;

  constructor(tab, family) {
    this.tab = tab;
    this.family = family;
    this.rowCounts = { points: 0, segments: 0, members: 0, ...TABS[tab].rows };
  }

  static from({ entries, rowCounts, ...rest }) {
    const sheet = Object.assign(new Sheet(rest.tab, rest.family), rest, { rowCounts: { ...rowCounts } });
    sheet.#entries = new Map(entries);
    return sheet;
  }

  /** The address of an operation on this sheet's family. */
  route(operation = TABS[this.tab].operation) {
    return `v1/${routeNameOf(this.family)}/${operation}`;
  }

  schema(path) {
    if (!this.#schemas.has(path)) {
      const own = TABS[this.tab].records.map((record) => schemaAt(this.family, record, path)).find(Boolean);
      this.#schemas.set(path, pageField(this, split(path)[1]) ?? adapted(own, path, this.tab));
    }
    return this.#schemas.get(path);
  }

  /** The schema that gives a field's unit. A point's tolerance has the unit of its load. */
  unitSchema(path) {
    const [prefix, name] = split(path);
    return this.schema(name === "tolerance" && this.has(`${prefix}force`) ? `${prefix}force` : path);
  }

  rowPaths(list, index) {
    const { names, more = [] } = ROWS[list];
    return [...names, ...more].map((name) => `${list}.${index}.${name}`).filter((path) => this.schema(path));
  }

  /** Every field of the form, whether it applies now or not. */
  paths() {
    const rows = (list) => Array.from({ length: this.rowCounts[list] }, (_, index) => this.rowPaths(list, index));
    return groupsOf(this)
      .flatMap((group) => group.paths)
      .flatMap((path) => (path in ROWS ? rows(path).flat() : path))
      .filter((path) => this.schema(path));
  }

  has(path) {
    return this.#entries.has(path);
  }

  defaultOf(path) {
    return defaultOf(this, path);
  }

  /** A choice or a flag, or else its default. */
  value(path) {
    return this.#entries.get(path)?.value ?? this.defaultOf(path);
  }

  /** A field's text. A number that was converted or calculated is rounded here, but sent in full. */
  text(path, system) {
    return typedFigure(this.valueIn(path, system));
  }

  set(path, value, system) {
    if (saysNothing(this, path, value)) this.#entries.delete(path);
    else this.#entries.set(path, { value, system });
  }

  /** Sets a field as the user does, in place of those that say the same thing. Gives the example's paths that went. */
  type(path, value, system) {
    const startsCustom = path === "material" && value === CUSTOM_MATERIAL && !this.has("material.base");
    if (startsCustom) this.set("material.base", this.value("material") ?? null, system);
    if (path === "shape" && value === BY_SEGMENTS) this.rowCounts.segments ||= 2;
    const dropped = conditionsDisplacedBy(this, path);
    for (const each of dropped) this.#entries.delete(each);
    this.set(path, value, system);
    if (this.has(path)) rivalsOf(this, path).forEach((rival) => this.#entries.delete(rival));
    if (path === "both_counts" && !value && hasBothCounts(this)) this.#entries.delete("active_coils");
    return dropped;
  }

  /** Takes over the fields of a request, or of part of one. Null removes a field. */
  assign(request, system) {
    if (Array.isArray(request.accept)) {
      const { codes = [], records = [] } = Object.groupBy(request.accept, (each) => (each?.code ? "records" : "codes"));
      this.acceptances = records;
      request = { ...request, accept: codes };
    }
    for (const [path, value] of flattened(request)) {
      const [first, index, name] = path.split(".");
      if (first === "material" && index) this.set("material", CUSTOM_MATERIAL, system);
      if (first in ROWS && name) this.rowCounts[first] = Math.max(this.rowCounts[first], Number(index) + 1);
      if (first === "segments" && name) this.set("shape", BY_SEGMENTS, system);
      if (first === "members" && name === "rate") this.set(`members.${index}.known_by`, "rate_alone", system);
      if (!["units", "family"].includes(split(path)[1])) this.set(path, value, system);
    }
    if (hasBothCounts(this)) this.set("both_counts", true, system);
    return this;
  }

  /** Holds a value as it is, and sends it even though the form does not show it. */
  carry(path, value, system) {
    this.#entries.set(path, { value, system, isCarried: true });
  }

  /** [path, value] for each such value. */
  carried(system) {
    return this.unused()
      .filter((path) => this.#entries.get(path).isCarried)
      .map((path) => [path, this.valueIn(path, system)]);
  }

  /** Marks each number as the example's, which it stays until it is typed over; or else as the user's. */
  markAsExample(isExample = true) {
    for (const [path, entry] of this.#entries) {
      this.#entries.set(path, { ...entry, isExample: isExample && typeof entry.value === "number" });
    }
    return this;
  }

  isFromExample(path) {
    return this.#entries.get(path)?.isExample === true;
  }

  removeRow(list, index) {
    const moved = [...this.#entries].map(([path, entry]) => [
      withoutRow(path.split("."), list, index)?.join("."),
      entry,
    ]);
    this.#entries = new Map(moved.filter(([path]) => path));
    this.rowCounts[list] -= 1;
    this.acceptances = acceptancesWithoutRow(this.acceptances, list, index);
  }

  toJSON() {
    return { ...this, rowCounts: { ...this.rowCounts }, entries: [...this.#entries] };
  }

  copy() {
    return Sheet.from(this.toJSON());
  }

  /** [path, value] for each field that is filled in and applies, in one system. */
  filled(system) {
    return this.paths()
      .filter((path) => this.has(path) && applies(this, path))
      .map((path) => [path, this.valueIn(path, system)]);
  }

  /** The paths of values that are held, but not shown. */
  unused() {
    const known = new Set(this.paths());
    return [...this.#entries.keys()].filter((path) => !known.has(path) || !applies(this, path));
  }

  request(system, record = TABS[this.tab].records[0]) {
    return requestOf(this, system, record);
  }

  /** A value as it is held, in one system. */
  valueIn(path, system) {
    const { value, system: from = system } = this.#entries.get(path) ?? {};
    return restatedField(this, path, value, from, system);
  }
}
