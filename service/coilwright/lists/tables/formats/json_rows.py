"""A table written as JSON: a list of rows under a header, or of objects whose keys are headers."""

import json
from itertools import islice
from typing import Any

from coilwright.core.errors import refuse
from coilwright.lists.tables.grid import (
    MAX_CELL_LENGTH,
    MAX_ROWS,
    BrokenCell,
    Cell,
    Row,
    Sheet,
    check_extent,
    check_rows,
    is_blank,
)


def read_json_rows(rows: list[Any]) -> Sheet:
    check_rows(len(list(islice(filter(_is_filled, rows), MAX_ROWS + 1))))
    if all(isinstance(row, dict) for row in rows):
        keys = list(dict.fromkeys(key for row in rows for key in row))
        check_extent(len(rows), len(keys))
        rows = [keys, *([row.get(key) for key in keys] for row in rows)]
    for index, row in enumerate(rows):
        if not isinstance(row, list):
            raise refuse("wrong_type", "In a list of rows, each must be a list of cells.", f"/{index}")
    check_extent(len(rows), max(map(len, rows)))
    filled = (Row(number, list(map(as_cell, row))) for number, row in enumerate(rows, 1) if _is_filled(row))
    return Sheet(list(filled), "json")


def _is_filled(row: Any) -> bool:
    for cell in row.values() if isinstance(row, dict) else row if isinstance(row, list) else ():
        if cell is not None and not is_blank(cell):
            return True
    return False


def as_cell(value: Any) -> Cell:
    """A list or an object becomes its JSON text."""
    if value is None:
        return ""
    if isinstance(value, int | float):
        return value if isinstance(value, bool) else float(value)
    if not isinstance(value, str | list | dict):
        return BrokenCell("?", "This key is repeated, or its number is too long.")
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=lambda _: None)
    text = text[:MAX_CELL_LENGTH]
    # Half of a surrogate pair cannot be written. A copy of every text would double a table's memory.
    return text if text.isprintable() else text.encode(errors="replace").decode()
