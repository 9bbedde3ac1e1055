// The list tab: a file of springs, how it was read, and the verdict on each row.

import { awaitFiles } from "../list/drop.js";
import { Missing } from "../list/missing.js";
import { assumesMetric, overrides, Reading } from "../list/reading.js";
import { uploadOf, withOptions } from "../list/upload.js";
import { numberOf, rowOf, showVerdicts } from "../list/verdicts.js";
import { READING } from "../model/layout.js";
import { isUnloaded } from "../results/verdict.js";
import { heldFile, holdFile } from "../store/files.js";
import { newId } from "../store/storage.js";
import { byId, setText } from "./dom.js";
import { notice } from "./feedback.js";
import { counted, pathOf, readable } from "./words.js";
import { Workspace } from "./workspace.js";

// The whole file is sent again for each change.
const DELAY_MS = 600;
const READ_AS_METRIC =
  "Numbers with no unit were read as metric. If they are inches and pounds, set “Numbers with no unit” to US.";

// What is right for one file would block or misread the next.
const CORRECTIONS = [...READING, "bare_numbers"];
const VIEW_OF_ONE_FILE = ["shown", "rowsTop", "isReadingOpen"];

export class Lists extends Workspace {
  #reading = new Reading(byId("list-reading"), (isReadingOpen) => this.noteView({ isReadingOpen }));
  #missing = new Missing();
  #rows = byId("list-rows");
  // The results scroll by themselves on a wide screen, and with the page on a narrow one.
  #scrollers = [this.root.querySelector(".outputs"), window];
  #isPlaceLost;

  invitation = [
    "Drop a list of springs here",
    "A workbook or a CSV file, with a row for each spring and your own headers.",
  ];

  constructor(app) {
    super(byId("list"), app, DELAY_MS);
    this.answer.before(this.#missing.root);
    awaitFiles(this.root, (file) => this.#take(file));
    for (const scroller of this.#scrollers) scroller.addEventListener("scroll", () => this.#notePlace());
  }

  get #file() {
    return heldFile(this.form.sheet.file?.id);
  }

  get files() {
    const file = (format) => {
      const call = () => ({ ...this.call, body: withOptions(this.call.body, { format: format.toLowerCase() }) });
      const isSearch = this.form.sheet.value("operation") === "match";
      return { title: isSearch ? "The springs that meet the need" : "Your list with the results", format, call };
    };
    return this.#file ? ["XLSX", "CSV"].map(file) : [];
  }

  get call() {
    return uploadOf(this.#file, this.form.sheet, this.form.system);
  }

  get isEmpty() {
    return !this.#file;
  }

  show(sheet, system) {
    this.#isPlaceLost ||= this.root.hidden;
    this.#missing.show([]);
    super.show(sheet, system);
    setText(byId("file-name"), this.#file?.name ?? "");
    if (sheet.file && !this.#file) notice(`The browser no longer holds ${sheet.file.name}. Choose it again.`);
  }

  hide() {
    this.#notePlace();
    super.hide();
  }

  helpWith(faults) {
    const { lacking = [], others = [] } = Object.groupBy(faults, ({ candidates }) =>
      candidates ? "lacking" : "others",
    );
    this.#missing.show(
      lacking.map(({ pointer, candidates }) => ({ field: pathOf(pointer), candidates })),
      this.form,
    );
    return others;
  }

  withExtras(body) {
    return withOptions(body, { show_requests: true });
  }

  render({ sheet, system, answer: { summary, items, matches, problems } }) {
    const operation = sheet.value("operation");
    const rows = (items ?? [...matches, ...problems]).map((item) => rowOf(item, operation));
    const [tone, title, detail] = matches ? verdictOnMatches(summary) : verdictOnRows(summary);
    // The switch to US units restates the results, and does not change how the file is read.
    const isInDoubt = system === "us" && !sheet.has("bare_numbers") && assumesMetric(rows, sheet.family);
    const unloaded = rows.filter(({ status, answer }) => status !== "fail" && answer && isUnloaded(answer)).length;
    const cautions = [
      unloaded > 0 && `No load was checked in ${counted(unloaded, "row")}.`,
      isInDoubt && READ_AS_METRIC,
      ...overrides(summary.table ?? {}, sheet, system),
    ];
    this.verdict.show(tone, title, [detail, ...cautions].filter(Boolean).join(" "));
    this.form.showMessages([]);
    this.#missing.show(summary.table?.missing ?? [], this.form);
    this.#reading.show(summary, rows, sheet, this.viewState.isReadingOpen);
    const open = (row) => {
      const caution = row.problem && `Check this spring against your file. ${readable(row.problem.detail)}`;
      this.app.open(row.family ?? sheet.family, row.spring, `row ${numberOf(row)}`, caution);
    };
    this.#rows.hidden = !rows.length;
    showVerdicts(this.#rows.lastElementChild, rows, operation, {
      open: (row) => this.whileCurrent(() => open(row))(),
      view: this.viewState,
      noteView: (changes) => this.noteView(changes),
    });
    if (this.#isPlaceLost) this.#returnToPlace();
  }

  /** The place is where the rows start in the window, so that it holds when the cards above them change in height. */
  #notePlace() {
    if (this.#isPlaceLost || !this.#rows.checkVisibility()) return;
    this.viewState.rowsTop = this.#rows.getBoundingClientRect().top;
    this.app.store.save();
  }

  #returnToPlace() {
    const { rowsTop } = this.viewState;
    this.#isPlaceLost = false;
    if (rowsTop === undefined) return;
    for (const scroller of this.#scrollers) scroller.scrollBy(0, this.#rows.getBoundingClientRect().top - rowsTop);
  }

  async #take(file) {
    const id = await holdFile(file).catch(() => undefined);
    if (!id) return notice(`${file.name} could not be read. If another program has it open, close it there.`);
    const before = this.form.sheet;
    const sheet = Object.assign(before.copy(), { id: newId(), file: { id, name: file.name } });
    // Those that were set before any file was chosen are meant for this one.
    const corrections = before.file ? CORRECTIONS.filter((path) => before.has(path)) : [];
    for (const path of corrections) sheet.set(path, null);
    for (const name of VIEW_OF_ONE_FILE) delete this.viewState[name];
    if (before.file) delete this.viewState.rows;
    this.app.replace(sheet, "");
    const again = () =>
      this.apply(
        Object.fromEntries(corrections.map((path) => [path, before.value(path)])),
        "The last file's corrections are used",
      );
    notice(
      corrections.length ? `${file.name} is read without the corrections that you made to the last file.` : "",
      "Use them again",
      again,
    );
  }
}

function verdictOnRows({ total, ok, warning, fail, invalid }) {
  const counts = [
    [ok, "passed"],
    [warning, "with warnings"],
    [fail, "failed"],
    [invalid, "could not be read"],
  ];
  const detail = counts.filter(([count]) => count).map((each) => each.join(" "));
  const tone = fail + invalid ? "fail" : warning ? "warning" : "ok";
  return [total ? tone : "info", counted(total, "row"), detail.length ? `${detail.join(", ")}.` : ""];
}

function verdictOnMatches({ total, ok, warning, invalid }) {
  const unjudged = invalid ? ` ${counted(invalid, "row")} could not be judged.` : "";
  const order = ok + warning ? "Those that pass come first, and then the nearest." : "";
  return [ok ? "ok" : "warning", `The need is met by ${ok + warning} of ${counted(total, "spring")}`, order + unjudged];
}
