"""One figure of an analysis, by the name that a table of answers gives its column."""

from collections.abc import Iterator
from typing import NamedTuple

from coilwright.core.answers import Data
from coilwright.core.result_fields import figures_of
from coilwright.core.row_operation import RowOperation
from coilwright.core.units import NUMBER, Kind
from coilwright.lists.item import IN_ORDER
from coilwright.lists.tables.results import inner_records


class FigureValue(NamedTuple):
    value: float | None
    unit: str


def figures_in(row: RowOperation, answer: Data) -> Iterator[tuple[str, FigureValue]]:
    """Such as `rate`, `fatigue.safety_factor` and `stress_2`."""
    for block, record in row.blocks(answer, IN_ORDER):
        for name, value, kind in _numbers(block.record_type, record):
            kind = block.number_kind if kind is NUMBER and block.number_kind else kind
            yield f"{block.prefix}{name}{block.suffix}", FigureValue(value, kind.unit(block.system))


def _numbers(record_type: type, record: Data) -> Iterator[tuple[str, float | None, Kind]]:
    for name, figure in figures_of(record_type).items():
        value = record.get(name)
        if figure.kind and not isinstance(value, list):
            yield name, value, figure.kind
        elif isinstance(value, dict) and (inner := inner_records(record_type).get(name)):
            yield from ((f"{name}.{part}", number, kind) for part, number, kind in _numbers(inner, value))
