"""A table written as JSON: a list of rows under a header, or of objects whose keys are headers."""

import json
from collections.abc import Iterable
from typing import Any

from coilwright.faults import refuse
from coilwright.tables.census import opening_of
from coilwright.tables.grid import MAX_CELL_LENGTH, BrokenCell, Cell, Row, Sheet, check_extent, used_width


def read_json_rows(rows: list[Any]) -> Sheet:
    if all(isinstance(row, dict) for row in rows):
        keys = list(dict.fromkeys(key for row in rows for key in row))
        check_extent(len(rows), len(keys))
        rows = [keys, *([row.get(key) for key in keys] for row in rows)]
    for index, row in enumerate(rows):
        if not isinstance(row, list):
            raise refuse("wrong_type", "In a list of rows, each must be a list of cells.", f"/{index}")
    check_extent(len(rows), max(map(len, rows)))
    return opening_of([Row(number, row) for number, row in enumerate(rows, 1) if row], _as_sheet)


def _as_sheet(rows: Iterable[Row]) -> Sheet:
    read = (Row(number, [as_cell(value) for value in values]) for number, values in rows)
    return Sheet([row for row in read if used_width(row.cells)], "json")


def as_cell(value: Any) -> Cell:
    """A list or an object becomes its JSON text."""
    if value is None:
        return ""
    if isinstance(value, int | float):
        return value if isinstance(value, bool) else float(value)
    if not isinstance(value, str | list | dict):
        return BrokenCell("?", "This key is repeated, or its number is too long.")
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=lambda _: None)
    return text[:MAX_CELL_LENGTH].encode(errors="replace").decode()
