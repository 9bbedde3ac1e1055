"""The result table: the caller's columns, the verdict, and then a column for each figure that the answer declares."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from coilwright.core import units
from coilwright.core.answers import Data
from coilwright.core.result_fields import figures_of
from coilwright.core.row_operation import Blocks, ResultBlock, RowOperation
from coilwright.lists.tables.grid import Cell, Formatted
from coilwright.lists.tables.saved import PREFIX

_RANGE_ENDS = ("min", "max")
_SAID_ELSEWHERE = ("reference", "metadata", "family", "version", "status", "units")


class OwnRow(NamedTuple):
    """The caller's cells, the notes on how they were read, and the options that it takes to read them again."""

    cells: Sequence[Cell | Formatted]
    notes: Sequence[str]
    options: str


class RowOutcome(NamedTuple):
    """`point_numbers` are the caller's numbers for the answer's points, which may have gaps."""

    own: OwnRow
    status: str
    operation: RowOperation | None
    answer: Data | None
    errors: Sequence[str]
    point_numbers: Sequence[int]


class Finding(NamedTuple):
    code: str
    place: str
    severity: str
    message: str


class ResultTable:
    """A figure has a column for each unit in which some row gives it, so no column mixes units.

    The columns depend on every row, so each answer passes through `make_room` before `headings` is asked for.
    """

    def __init__(self, operations: Mapping[str, RowOperation]) -> None:
        """`operations` has that of each family."""
        self.key_figures = "|".join(each.key_figures for each in operations.values())
        self._usual = ResultBlock(0, "", "metric", "", next(iter(operations.values())).usual_record)
        self._seen: dict[ResultBlock, None] = {}
        self._places: dict[ResultBlock, list[tuple[int, str, int | None]]] = {}
        self._width = 0

    def make_room(self, operation: RowOperation | None, answer: Data | None, point_numbers: Sequence[int]) -> None:
        for block, _ in _blocks(operation, answer, point_numbers):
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

    def figures(self, outcome: RowOutcome) -> list[Any]:
        """One for each of the headings."""
        figures: list[Any] = [None] * self._width
        for block, record in _blocks(outcome.operation, outcome.answer, outcome.point_numbers):
            for place, name, end in self._places[block]:
                figures[place] = record[name] if end is None or record[name] is None else record[name][end]
        return figures

    def findings(self, outcome: RowOutcome) -> list[Finding]:
        found = []
        for each in outcome.operation.warnings(outcome.answer) if outcome.operation and outcome.answer else ():
            _, name, number, *_ = f"{each['field']}//".split("/")
            place = f"point {outcome.point_numbers[int(number)]}" if name == "points" and number else ""
            severity = f"{each['severity']}, accepted" if each.get("accepted") else each["severity"]
            found.append(Finding(each["code"], place, severity, each["message"]))
        return found


def _blocks(operation: RowOperation | None, answer: Data | None, point_numbers: Sequence[int]) -> Blocks:
    for block, record in operation.blocks(answer, point_numbers) if operation and answer else ():
        yield block, record
        for name, record_type in inner_records(block.record_type).items():
            if record[name] is not None:
                yield block._replace(prefix=f"{block.prefix}{name}.", record_type=record_type), record[name]


def _headings(block: ResultBlock) -> Iterator[str]:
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
        if name not in (*inner_records(record_type), *_SAID_ELSEWHERE) and not _holds_list(hints[name])
        for end in ((0, 1) if get_origin(hints[name]) is tuple else (None,))
    ]


def _holds_list(hint: Any) -> bool:
    return list in (get_origin(hint), *map(get_origin, get_args(hint)))


@cache
def inner_records(record_type: type) -> dict[str, type]:
    """The type of each field that holds one nested record."""
    return {
        name: option
        for name, hint in get_type_hints(record_type).items()
        if name in figures_of(record_type) and not _holds_list(hint)
        for option in get_args(hint) or (hint,)
        if isinstance(option, type) and dataclasses.is_dataclass(option)
    }
