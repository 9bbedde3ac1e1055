"""Writing a table as CSV or XLSX, in such a way that no text can run as a formula."""

import codecs
import csv
import math
import re
import tempfile
from collections.abc import Iterable, Mapping
from datetime import date, datetime, time
from functools import lru_cache
from typing import IO, Any

from coilwright.tables.grid import MAX_CELL_LENGTH, text_of

_FORMULA_START = re.compile(r"[\t\r\n]|\s*[=+@＝＋＠－-]")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]*[.,]?[0-9]+(?:[eE][+-]?[0-9]+)?")
_DATE_FORMATS = {datetime: "yyyy-mm-dd hh:mm:ss", date: "yyyy-mm-dd", time: "hh:mm:ss"}
_CELLS_REMEMBERED = 1024
_NARROWEST, _WIDEST = 12, 40  # characters


def write_csv(rows: Iterable[list[Any]], output: IO[bytes], delimiter: str = ",", decimal_mark: str = ".") -> None:
    """In UTF-8, with the byte order mark without which Excel would take it for a code page."""

    # Most of a table's texts and many of its numbers come again and again. True and 1.0 must not share an entry.
    @lru_cache(_CELLS_REMEMBERED, typed=True)
    def shown(cell: Any) -> str:
        if cell.__class__ is float:
            return repr(cell).removesuffix(".0").replace(".", decimal_mark)
        return "" if cell is None else as_inert_text(text_of(cell))

    writer = csv.writer(codecs.getwriter("utf-8-sig")(output), delimiter=delimiter)
    writer.writerows(map(shown, row) for row in rows)


def as_inert_text(text: str) -> str:
    """
    >>> as_inert_text("=1+1"), as_inert_text("-2+3"), as_inert_text("-40")
    ("'=1+1", "'-2+3", '-40')
    """
    return f"'{text}" if _FORMULA_START.match(text) and not _NEGATIVE_NUMBER.fullmatch(text) else text


def write_xlsx(sheets: Mapping[str, Iterable[list[Any]]], output: IO[bytes]) -> None:
    """The first row of each sheet is its header."""
    from xlsxwriter import Workbook

    # Rows go to disk as they are written. The folder takes them away again whatever happens.
    with tempfile.TemporaryDirectory() as folder, Workbook(output, {"constant_memory": True, "tmpdir": folder}) as book:
        bold = book.add_format({"bold": True})
        dates = {kind: book.add_format({"num_format": pattern}) for kind, pattern in _DATE_FORMATS.items()}
        for name, table in sheets.items():
            sheet, rows = book.add_worksheet(name), iter(table)
            headers, last = next(rows), 0
            for column, header in enumerate(headers):
                sheet.set_column(column, column, min(max(len(header) + 3, _NARROWEST), _WIDEST))
                _write_text(sheet, 0, column, header, bold)
            for last, row in enumerate(rows, 1):
                for column, cell in enumerate(row):
                    if cell is None or cell == "":
                        continue
                    if cell.__class__ in (float, int) and math.isfinite(cell):
                        sheet.write_number(last, column, cell)
                    elif cell.__class__ is bool:
                        sheet.write_boolean(last, column, cell)
                    elif cell.__class__ in dates:
                        sheet.write_datetime(last, column, cell, dates[cell.__class__])
                    else:
                        _write_text(sheet, last, column, text_of(cell))
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, last, len(headers) - 1)


def _write_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> None:
    text = text[:MAX_CELL_LENGTH]
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for XML of its own making.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *style)
    else:
        sheet.write_string(row, column, text, *style)
