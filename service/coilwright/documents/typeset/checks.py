"""The checks and the warnings of an answer, for a report or a data sheet."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from coilwright.core.answers import Data
from coilwright.core.checks.report import SpringWarning
from coilwright.documents.scene import GREY
from coilwright.documents.typeset.blocks import (
    SEVERITY_INKS,
    STATUS_INKS,
    Block,
    Cell,
    Row,
    rows,
    subheading,
    table,
    text,
)
from coilwright.documents.typeset.equations import FIGURES, figure, with_unit
from coilwright.documents.typeset.inputs import label_of

_SIGNS = {"at_most": "≤", "at_least": "≥", "below": "<", "above": ">", None: ""}
_NOT_JUDGED = ("unverified", "check_skipped")
# The codes of checks on what a spring can bear, as against its fit, its proportions or the reach of the data.
_OF_STRENGTH = re.compile("stress|safety_factor|fatigue|buckling|solid|travel|clash|surge|snap|load_loss|relax")
_LABEL_WIDTH = 66


class CheckList:
    """`names` gives plain words for the checks whose own names are too short to be clear."""

    def __init__(self, answer: Data, names: Mapping[str, str]) -> None:
        self.checks: list[Data] = answer["checks"]
        self.warnings: list[Data] = answer["warnings"]
        self.names = names

    def governing(self) -> Iterator[Row]:
        """The worst check that sets the status. If none does, the check of strength that is nearest to its limit."""
        open_codes = {(each["code"], each["field"]) for each in self.warnings if not each["accepted"]}
        counted = [each for each in self.checks if each["severity"] != "info"]
        failed = [each for each in counted if not each["passed"] and (each["code"], each["field"]) in open_codes]
        if failed:
            worst = max(failed, key=lambda each: (each["severity"] == "fail", _share(each)))
            yield "Governing check", self._in_words(worst)
        elif passed := [each for each in counted if each["passed"] and each["utilisation"]]:
            nearest = max(passed, key=_share)
            governing = max((c for c in passed if _OF_STRENGTH.search(c["code"])), key=_share, default=nearest)
            yield "Governing check", self._in_words(governing)
            if nearest is not governing:
                yield "Nearest to its limit", self._in_words(nearest)

    def tally(self) -> str:
        outcomes = [self._outcome(each)[0] for each in self.checks]
        words = {"pass": "pass", "FAIL": "fail", "WARNING": "with a warning", "accepted": "accepted", "note": "noted"}
        counts = ", ".join(f"{outcomes.count(each)} {said}" for each, said in words.items() if each in outcomes)
        return f"{len(outcomes)} made: {counts}" if outcomes else "none made"

    def blocks(self, unasked: Iterable[str] = ()) -> Iterator[Block]:
        """`unasked` says what was not checked because the request does not describe it."""
        if self.checks:
            head = [(name, "") for name in ("Check", "Value", "", "Limit", "Utilisation", "Result")]
            yield table(head, map(self._row, self.checks), "wrlrrl")
            yield text("Utilisation is the share of the limit that is used. Above 100 %, a check does not pass.", GREY)
        unjudged = [each for each in self.warnings if each["code"] in _NOT_JUDGED and not each["accepted"]]
        accepted = [each for each in self.warnings if each["accepted"]]
        others = [each for each in self.warnings if each not in (*unjudged, *accepted) and not is_assumption(each)]
        for words, lines in (
            ("Warnings and notes", list(map(warning_row, others))),
            ("Not checked", [*map(warning_row, unjudged), *((text("LEFT OUT", GREY, True), n) for n in unasked)]),
            ("Accepted warnings", list(map(warning_row, accepted))),
        ):
            if lines:
                yield subheading(words)
                yield rows(lines, _LABEL_WIDTH)

    def _name(self, check: Data) -> str:
        return self.names.get(check["name"], label_of(check["name"])) + "".join(
            f", {place}" for place in _places(check["field"])
        )

    def _outcome(self, check: Data) -> tuple[str, str]:
        if check["passed"]:
            return "pass", STATUS_INKS["ok"]
        if any(w["accepted"] and (w["code"], w["field"]) == (check["code"], check["field"]) for w in self.warnings):
            return "accepted", GREY
        return "note" if check["severity"] == "info" else check["severity"].upper(), SEVERITY_INKS[check["severity"]]

    def _row(self, check: Data) -> list[Cell]:
        words, colour = self._outcome(check)
        value, limit = _compared(check)
        result = text(words, colour, bold=not check["passed"])
        return [self._name(check), value, _SIGNS[check["bound"]], limit, _percentage(check), result]

    def _in_words(self, check: Data) -> str:
        if not check["bound"]:
            return self._name(check)
        value, limit = _compared(check)
        used = "" if check["utilisation"] is None else f" Utilisation {_percentage(check)}."
        return f"{self._name(check)}: {value}, and must be {check['bound'].replace('_', ' ')} {limit}.{used}"


def is_assumption(warning: Data) -> bool:
    return bool(warning["code"] == "value_assumed")


def warning_row(warning: Data) -> Row:
    places = () if warning["field"].startswith("/members") else _places(warning["field"])  # A member names itself.
    words = "".join(f"{place.capitalize()}: " for place in places) + warning["message"]
    if warning["accepted"]:
        reason, name = (warning.get(each) or "not given" for each in ("reason", "by"))
        return text("ACCEPTED", GREY, True), f"{words}\nReason: {reason}\nAccepted by: {name}"
    return text(warning["severity"].upper(), SEVERITY_INKS[warning["severity"]], True), words


def sheet_rows(warnings: Iterable[SpringWarning]) -> list[Row]:
    """The warnings as a data sheet lists them. What two checks say in the same words is said once."""
    found: dict[tuple[str, str], Row] = {}
    for each in warnings:
        places = (place.capitalize().replace("Point ", "P") for place in _places(each.field))
        prefix = "".join(f"{place}: " for place in places if place.startswith(("P", "Block")))
        words = prefix + each.message + acceptance_in_words(each)
        label = "ACCEPTED" if each.accepted else each.severity.upper()
        found[each.severity, words] = text(label, SEVERITY_INKS[each.severity], bold=True), words
    return list(found.values())


def acceptance_in_words(warning: SpringWarning) -> str:
    """Who accepted a warning and why, to follow its text."""
    if not (warning.reason or warning.by):
        return ""
    by, reason = (" ".join((words or "").split()) for words in (warning.by, warning.reason))
    return f" Accepted{f' by {by}' if by else ''}{f': {reason}' if reason else '.'}"


def _places(pointer: str) -> Sequence[str]:
    """As in "point 2" for /points/1, and "block 3 low" for /load_spectrum/2/low."""
    found = re.findall(r"/(\w+)/(\d+)(?:/(low|high))?", pointer.replace("load_spectrum", "block"))
    return [f"{name.removesuffix('s')} {int(number) + 1} {end}".strip() for name, number, end in found]


def _share(check: Data) -> float:
    return float(check["utilisation"] or 0.0)


def _compared(check: Data) -> tuple[str, str]:
    """The value and the limit, with figures enough to show why a check does not pass."""
    value, limit, unit = check["value"], check["limit"], check["unit"]
    if not check["bound"]:
        return "–" if value is None else with_unit(figure(value), unit), "–"
    digits = FIGURES if check["passed"] or figure(value) != figure(limit) else 9
    return (
        "unbounded" if value is None else with_unit(figure(value, digits), unit),
        "no limit" if limit is None else with_unit(figure(limit, digits), unit),
    )


def _percentage(check: Data) -> str:
    share = check["utilisation"]
    return "–" if share is None else f"{100 * share:.1f} %" if share < 100 else "over 10000 %"
