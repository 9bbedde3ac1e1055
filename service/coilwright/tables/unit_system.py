"""Telling a list in US units, in which a bare number cannot be taken for a metric one."""

import re
from typing import Any

from coilwright.faults import Fault, InvalidInputError
from coilwright.quantities import split_quantity
from coilwright.tables.grid import Row, is_blank
from coilwright.tables.headers import Column
from coilwright.tables.vocabulary import Field
from coilwright.units import TEMPERATURE

_LEADING_NUMBER = re.compile(r"^[\d\s.,/+¼-¾⅐-⅞−-]+")
_US_UNIT = re.compile(
    r"(?<!kelv)in|ft|f[eo]+t|lb|pound|oz|kip|si$|mils?$|thou|[\"'′″”]|^(?:[°º]|deg)?\W*f|℉", re.IGNORECASE
)


def states_only_us_units(columns: list[Column], rows: list[Row]) -> bool:
    """°C does not count against it, since lists in inches often have that."""
    found = False
    for column in columns:
        if column.field and column.field.depends_on_units:
            stated = _stated(column, rows) - {"%"}
            is_us = {bool(_US_UNIT.search(unit)) for unit in stated if column.field.takes(unit)}
            if False in is_us and column.field.kinds[0] is not TEMPERATURE:
                return False
            found |= True in is_us
    return found


def is_bare(value: Any, field: Field) -> bool:
    """Whether the value is a number that means one thing in metric units and another in US ones."""
    if not field.depends_on_units or value.__class__ not in (str, int, float):
        return False
    try:
        number, unit = split_quantity(str(value))
    except InvalidInputError:
        return False
    return not unit and field.kinds[0].to_metric(number, "us") != number


def bare_number_fault(field: Field, subject: str) -> Fault:
    kind = field.kinds[0]
    detail = (
        f"{subject} has no unit. The file states only US units, so this may be US ({kind.us}) or metric "
        f"({kind.metric}). Set units to us or metric, or state the unit."
    )
    return Fault("", "ambiguous_number", detail)


def _stated(column: Column, rows: list[Row]) -> set[str]:
    """The unit in a column's header, or else those of its cells if every one has its own."""
    if column.unit:
        return {column.unit}
    stated = set()
    for row in rows:
        if column.position < len(row.cells) and not is_blank(cell := row.cells[column.position]):
            unit = _LEADING_NUMBER.sub("", cell).strip() if isinstance(cell, str) else ""
            if not unit:
                return set()
            stated.add(unit)
    return stated
