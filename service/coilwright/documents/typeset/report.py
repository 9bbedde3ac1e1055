"""The calculation report of any family, from an answer that includes its `working` and `checks`."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import orjson

from coilwright.core.answers import Data
from coilwright.core.checks.report import Status
from coilwright.core.maths.reals import Real
from coilwright.core.result_fields import figures_of
from coilwright.core.units import NUMBER, System
from coilwright.documents.scene import GREY, Picture
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import NEW_PAGE, STATUS_INKS, Block, Cell, Row, subheading, text
from coilwright.documents.typeset.checks import CheckList, is_assumption, warning_row
from coilwright.documents.typeset.document import PageStyle, TitleBlock, typeset
from coilwright.documents.typeset.equations import figure, formula, symbol, with_unit, working
from coilwright.documents.typeset.inputs import Input, label_of
from coilwright.materials.material import DataQuality

_VERDICTS: dict[Status, str] = {
    "ok": "Verdict: OK. As far as the inputs describe it, this part can be ordered.",
    "warning": "Verdict: WARNING. Do not order this part until each warning is cleared or accepted.",
    "fail": "Verdict: FAIL. Do not order this part.",
}
_ORIGINS: dict[str, Cell] = {
    "given": "given",
    "profile": "company profile",
    "calculated": text("follows from the others", GREY),
    "assumed": text("ASSUMED", STATUS_INKS["warning"], bold=True),
}
STANDING: dict[DataQuality, str] = {
    "published": "Published: taken from a maker's or a standard's published table.",
    "secondary": "Secondary: taken from a source that quotes the standard, and not from the standard itself.",
    "indicative": "Indicative: only an estimate. Confirm the strength with the supplier.",
    "custom": "Custom: the request's own figures, which Coilwright has not confirmed.",
}
_MOST_IN_SUMMARY = 3
_LABEL_WIDTH = 118


@dataclass(frozen=True, kw_only=True)
class Calculation:
    """One calculation of a report. `answer` is exported, so all is in the units to be printed.

    `material` holds the material's data, and `results` the blocks that follow the checks, such as tables and charts.
    `notes` explain what the working leaves out.
    `unasked` says what was not checked because the request does not describe it.
    """

    answer: Data
    inputs: Sequence[Input]
    material: Sequence[Row] = ()
    results: Sequence[Block] = ()
    notes: Sequence[str] = ()
    unasked: Sequence[str] = ()
    check_names: Mapping[str, str] = field(default_factory=dict)
    name: str = ""

    @property
    def checks(self) -> CheckList:
        return CheckList(self.answer, self.check_names)


def report(
    subject: str,
    issue: TitleBlock,
    style: PageStyle,
    request: Data,
    overview: Iterable[Row],
    drawing: Picture | None,
    calculations: Sequence[Calculation],
) -> bytes:
    """`subject` is as in "Compression spring". The first calculation gives the verdict, and the rest are parts."""
    name = f"{subject} calculation report"
    content = list(_summary(name, issue, style, overview, drawing, calculations))
    number = 1
    for each in calculations:
        for count, (words, part) in enumerate(_sections(each)):
            number += 1
            named = f"{each.name}: {words.lower()}" if each.name else words
            content += [NEW_PAGE] * (count == 0) + [blocks.heading(f"{number}. {named}"), *part]
    attached = orjson.dumps(_without_prices(request), option=orjson.OPT_INDENT_2 | orjson.OPT_SORT_KEYS)
    title = f"{issue.reference}: {name.lower()}" if issue.reference else name
    return typeset(title, _VERDICTS[calculations[0].answer["status"]], issue, style, content, attached)


def record_table(
    label: str, records: Sequence[Any], names: Mapping[str, str], system: System, labels: Sequence[str] = ()
) -> Block:
    """A row for each result record, numbered or labelled, with a column for each of the `names` that has a value."""
    declared = figures_of(records[0].__class__)
    kept = [name for name in names if any(getattr(each, name, None) is not None for each in records)]

    def cell(record: Any, name: str) -> str:
        value, kind = getattr(record, name), declared[name].kind
        if value is None or value == float("inf"):
            return "–"
        return figure(kind.from_metric(float(value), system)) if kind else str(value).replace("_", " ")

    head = [(names[name], kind.unit(system) if (kind := declared[name].kind) else "") for name in kept]
    labels = labels or [str(number) for number in range(1, len(records) + 1)]
    body = ([first, *(cell(each, name) for name in kept)] for first, each in zip(labels, records, strict=True))
    return blocks.table([(label, ""), *head], body, "l")


def record_rows(record: Any, names: Iterable[str], system: System) -> Iterator[Input]:
    """Those of a result record's numbers that have a value."""
    declared = figures_of(record.__class__)
    for name in names:
        if name in declared and (kind := declared[name].kind) and (value := getattr(record, name)) is not None:
            shown = kind.from_metric(float(value), system)
            words = "unbounded" if shown == float("inf") else with_unit(figure(shown), kind.unit(system))
            yield Input(name, label_of(name), words, "calculated", shown)


def with_sizes(inputs: list[Input], results: Any, names: Iterable[str], system: System) -> list[Input]:
    """The inputs, and then those of the named results that the request did not give."""
    stated = {each.name for each in inputs}
    return inputs + [each for each in record_rows(results, names, system) if each.name not in stated]


def safety_rows(static: Real | None, fatigue: Real | None, wanted: float) -> Iterator[Row]:
    """The summary's row on the safety factors, if there are any."""
    factors = {"static": static, "in fatigue": fatigue}
    if found := [f"{NUMBER.show(float(each), 'metric')} {name}" for name, each in factors.items() if each]:
        yield "Safety factor", f"{', '.join(found)}; {wanted:g} wanted"


def _without_prices(value: Any) -> Any:
    """A report goes to checkers and customers, who must not find the maker's costs in it."""
    if isinstance(value, dict):
        return {key: _without_prices(each) for key, each in value.items() if key != "prices"}
    return list(map(_without_prices, value)) if isinstance(value, list) else value


def _summary(
    name: str,
    issue: TitleBlock,
    style: PageStyle,
    overview: Iterable[Row],
    drawing: Picture | None,
    calculations: Sequence[Calculation],
) -> Iterator[Block]:
    answer = calculations[0].answer
    yield blocks.title(name)
    yield issue.boxes()
    yield blocks.heading("1. Summary")
    yield blocks.banner(_VERDICTS[answer["status"]], answer["status"])
    lines: list[Row] = []
    for each in calculations:
        found = [*each.checks.governing(), ("Checks", each.checks.tally())]
        if len(calculations) > 1:
            found = [(each.name, f"{found[0][0]}: {found[0][1]}")]
        lines += found
    if accepted := sum(each["accepted"] for each in answer["warnings"]):
        lines.append(("Accepted warnings", f"{accepted}, listed after the checks"))
    yield blocks.rows([*lines, *overview], _LABEL_WIDTH)
    unsettled = [each for each in answer["warnings"] if each["severity"] != "info" and not each["accepted"]]
    listed = list(map(warning_row, unsettled[:_MOST_IN_SUMMARY]))
    if more := len(unsettled) - len(listed):
        listed.append(("", f"{more} more, listed after the checks."))
    yield blocks.rows(listed, _LABEL_WIDTH)
    if drawing:
        yield blocks.picture(drawing, style.width)
    signers = [("Prepared by", issue.author), ("Checked by", issue.checked_by), ("Approved by", issue.approved_by)]
    note = text("The request is attached to this file as request.json, without any prices.", GREY)
    yield blocks.together([note, blocks.boxes(signers, (1, 1, 1), to_sign=True)], at_foot=True)


def _sections(calculation: Calculation) -> Iterator[tuple[str, Iterable[Block]]]:
    yield "Inputs", _inputs(calculation)
    if steps := calculation.answer.get("working"):
        known = [(each.name, each.value) for each in calculation.inputs if each.value is not None]
        note = "Numbers are in the units of the inputs and results. A power of ten or a constant converts where needed."
        yield "Working", [text(" ".join([note, *calculation.notes]), GREY), *working(steps, known)]
    yield "Checks", calculation.checks.blocks(calculation.unasked)
    if calculation.results:
        yield "Results", calculation.results


def _inputs(calculation: Calculation) -> Iterator[Block]:
    used = {term["name"]: term["symbol"] for step in calculation.answer.get("working") or () for term in step["inputs"]}
    assumed = [each for each in calculation.answer["warnings"] if is_assumption(each)]
    pointers = {each["field"] for each in assumed}
    body = (
        [
            each.label,
            formula(symbol(used[each.name])) if each.name in used else "",
            each.words,
            _ORIGINS["assumed" if each.origin == "calculated" and f"/{each.name}" in pointers else each.origin],
        ]
        for each in calculation.inputs
    )
    yield blocks.table([(name, "") for name in ("Input", "Symbol", "Value", "Origin")], body, "llwl")
    if assumed:
        yield subheading("Assumptions")
        yield blocks.rows(
            (
                (label_of(each["field"].split("/")[1]) if each["field"] else "", warning_row(each)[1])
                for each in assumed
            ),
            _LABEL_WIDTH,
        )
    if calculation.material:
        yield subheading("Material")
        yield blocks.rows(calculation.material, _LABEL_WIDTH)
