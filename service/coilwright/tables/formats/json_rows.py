"""A table written as JSON: a list of rows under a header, or of objects whose keys are headers."""

import json
from collections.abc import Iterable
from itertools import islice
from typing import Any

from coilwright.faults import refuse
from coilwright.tables.census import opening_of
from coilwright.tables.grid import (
    MAX_CELL_LENGTH,
    MAX_ROWS,
    BrokenCell,
    Cell,
    Row,
    Sheet,
    check_extent,
    too_many_springs,
    used_width,
)


def read_json_rows(rows: list[Any]) -> Sheet:
    filled = (row for row in rows if isinstance(row, dict | list) and any(_cells_of(row)))
    if next(islice(filled, MAX_ROWS, None), None):
        raise too_many_springs()
    if all(isinstance(row, dict) for row in rows):
        keys = list(dict.fromkeys(key for row in rows for key in row))
        check_extent(len(rows), len(keys))
        rows = [keys, *([row.get(key) for key in keys] for row in rows)]
    for index, row in enumerate(rows):
        if not isinstance(row, list):
            raise refuse("wrong_type", "In a list of rows, each must be a list of cells.", f"/{index}")
    check_extent(len(rows), max(map(len, rows)))
    return opening_of([Row(number, row) for number, row in enumerate(rows, 1) if row], _as_sheet)


def _cells_of(row: dict[str, Any] | list[Any]) -> Iterable[Any]:
    return row.values() if isinstance(row, dict) else row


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
