"""The result table: the caller's columns, the verdict, and then a column for each figure that the answer declares."""

import dataclasses
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from coilwright.core import units
from coilwright.core.result_fields import figures_of, quantity_field
from coilwright.core.units import Kind, System
from coilwright.families.helical.manufacturing.quote import QuantityBreak, Quote
from coilwright.families.helical.manufacturing.records import Fit, Spread, Tolerances
from coilwright.families.helical.model.families import FAMILIES
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.results import MaterialUsed
from coilwright.lists.tables.grid import Cell
from coilwright.lists.tables.saved import PREFIX

Data = dict[str, Any]

_LAST = 1000  # A rank after every point's.
_RANGE_ENDS = ("min", "max")
_SAID_ELSEWHERE = ("reference", "family", "version", "status", "units")


class OwnRow(NamedTuple):
    """The caller's cells, the notes on how they were read, and the options that it takes to read them again."""

    cells: Sequence[Cell]
    notes: Sequence[str]
    options: str


class Outcome(NamedTuple):
    """`point_numbers` are the caller's numbers for the answer's points, which may have gaps."""

    own: OwnRow
    status: str
    answer: Data | None
    errors: Sequence[str]
    point_numbers: Sequence[int]


class Finding(NamedTuple):
    code: str
    place: str
    severity: str
    message: str


class _Block(NamedTuple):
    """The columns of one record. `number_kind` is that of the figures whose unit depends on the family."""

    rank: int
    prefix: str
    system: System
    suffix: str
    record_type: type
    number_kind: Kind | None = None


@dataclass
class _LoadTolerance:
    load: float = quantity_field(units.NUMBER, "± on the load at a point.")


@dataclass
class _Operations:
    operations: str = quantity_field(units.NUMBER, "What the maker must do.")


class ResultTable:
    """A figure has a column for each unit in which some row gives it, so no column mixes units.

    The columns depend on every row, so each answer passes through `make_room` before `headings` is asked for.
    """

    def __init__(self, family: FamilyName, operation: str) -> None:
        self.operation = operation
        self._usual = _Block(0, "", "metric", "", FAMILIES[family].results)
        self._seen: dict[_Block, None] = {}
        self._places: dict[_Block, list[tuple[int, str, int | None]]] = {}
        self._width = 0

    def make_room(self, answer: Data | None, point_numbers: Sequence[int]) -> None:
        for block, _ in self._blocks(answer, point_numbers):
            self._seen[block] = None

    def headings(self) -> list[str]:
        seen = list(self._seen) or [self._usual]  # Readers may count on these columns.
        ordered = sorted(
            (block.rank, block.prefix, order, block.system, heading)
            for block in seen
            for order, heading in enumerate(_headings(block))
        )
        positions = {heading: position for position, heading in enumerate(dict.fromkeys(each[-1] for each in ordered))}
        for block in seen:
            pairs = zip(_headings(block), _figures(block.record_type), strict=True)
            self._places[block] = [(positions[heading], *each) for heading, each in pairs]
        self._width = len(positions)
        return list(positions)

    def figures(self, outcome: Outcome) -> list[Any]:
        """One for each of the headings."""
        figures: list[Any] = [None] * self._width
        for block, record in self._blocks(outcome.answer, outcome.point_numbers):
            for place, name, end in self._places[block]:
                figures[place] = record[name] if end is None or record[name] is None else record[name][end]
        return figures

    def findings(self, outcome: Outcome) -> list[Finding]:
        answer = outcome.answer or {}
        if "designs" in answer and not answer["designs"]:
            reasons = [each["message"] for each in answer["conflicts"]] + answer["notes"]
            return [Finding("no_design", "", "fail", each) for each in ("No spring meets this need.", *reasons)]
        found = []
        for each in (answer["designs"][0]["analysis"] if "designs" in answer else answer).get("warnings", ()):
            _, name, number, *_ = f"{each['field']}//".split("/")
            place = f"point {outcome.point_numbers[int(number)]}" if name == "points" and number else ""
            severity = f"{each['severity']}, accepted" if each.get("accepted") else each["severity"]
            found.append(Finding(each["code"], place, severity, each["message"]))
        return found

    def _blocks(self, answer: Data | None, point_numbers: Sequence[int]) -> Iterator[tuple[_Block, Data]]:
        if answer and self.operation == "design":  # A row has room for the best one.
            answer = answer["designs"][0]["analysis"] if answer["designs"] else None
        if answer:
            blocks = {"tolerances": _tolerance_blocks, "quote": _quote_blocks}.get(self.operation, _analysis_blocks)
            for block, record in blocks(answer, answer["units"]["system"], point_numbers):
                yield block, record
                for name, record_type in _inner_records(block.record_type).items():
                    if record[name] is not None:
                        yield block._replace(prefix=f"{block.prefix}{name}.", record_type=record_type), record[name]


def _analysis_blocks(analysis: Data, system: System, point_numbers: Sequence[int]) -> Iterator[tuple[_Block, Data]]:
    family = FAMILIES[analysis["family"]]
    yield _Block(0, "", system, "", family.results), analysis["results"]
    for number, point in zip(point_numbers, analysis["points"], strict=False):
        yield _Block(number, "", system, f"_{number}", family.point), point
    yield _Block(_LAST, "material.", system, "", MaterialUsed), analysis["material"]


def _tolerance_blocks(study: Data, system: System, point_numbers: Sequence[int]) -> Iterator[tuple[_Block, Data]]:
    rate, load = (units.TORSION_RATE, units.TORQUE) if study["family"] == "torsion" else (units.RATE, units.FORCE)
    yield _Block(-1, "tolerances.", system, "", Tolerances, rate), study["tolerances"]
    yield _Block(0, "fit.", system, "", Fit), study["fit"]
    for number, each in zip(point_numbers, study["tolerances"]["loads"], strict=False):
        yield _Block(-1, "tolerances.", system, f"_{number}", _LoadTolerance, load), {"load": each}
    if spreads := study["spread"]:
        yield _Block(0, "spread.rate.", system, "", Spread, rate), spreads["rate"]
        for number, spread in zip(point_numbers, spreads["loads"], strict=False):
            if spread:
                yield _Block(number, "spread.load.", system, f"_{number}", Spread, load), spread


def _quote_blocks(quote: Data, system: System, point_numbers: Sequence[int]) -> Iterator[tuple[_Block, Data]]:
    yield _Block(-1, "", system, "", Quote), quote
    names = ", ".join(each["name"].replace("_", " ") for each in quote["operations"])
    yield _Block(0, "", system, "", _Operations), {"operations": names}
    for number, each in enumerate(quote["quantities"], 1):
        yield _Block(number, "", system, f"_{number}", QuantityBreak), each


def _headings(block: _Block) -> Iterator[str]:
    declared = figures_of(block.record_type)
    for name, end in _figures(block.record_type):
        kind = block.number_kind if declared[name].kind is units.NUMBER else declared[name].kind
        unit = f" ({kind.unit(block.system)})" if kind and kind.metric else ""
        yield f"{PREFIX}{block.prefix}{name}{'' if end is None else f'_{_RANGE_ENDS[end]}'}{block.suffix}{unit}"


@cache
def _figures(record_type: type) -> list[tuple[str, int | None]]:
    """The fields that fit a cell. A range comes twice, with the position of each of its ends."""
    hints = get_type_hints(record_type)
    return [
        (name, end)
        for name in figures_of(record_type)
        if name not in (*_inner_records(record_type), *_SAID_ELSEWHERE) and get_origin(hints[name]) is not list
        for end in ((0, 1) if get_origin(hints[name]) is tuple else (None,))
    ]


@cache
def _inner_records(record_type: type) -> dict[str, type]:
    return {
        name: option
        for name, hint in get_type_hints(record_type).items()
        for option in get_args(hint) or (hint,)
        if get_origin(hint) is not list and isinstance(option, type) and dataclasses.is_dataclass(option)
    }
