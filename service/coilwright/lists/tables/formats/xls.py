"""Reading the sheets of an XLS workbook.

xlrd gets the bare stream of records, once it has been measured. Unlike calamine, it reports errors and number formats.
"""

import io
import re
import struct
from array import array
from datetime import datetime, timedelta
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, UnsupportedFileError
from coilwright.lists.tables.formats.archive import damaged
from coilwright.lists.tables.formats.number_formats import read_format
from coilwright.lists.tables.formats.workbook import Markings, as_sheet, choose_sheets, error_cell, time_cell
from coilwright.lists.tables.grid import Cell, Sheet, check_cells, check_extent, check_text

SIGNATURE = b"\xd0\xcf\x11\xe0"

_SHEET_START, _PASSWORD, _SEVERAL_NUMBERS, _UNKNOWN_RECORD = 0x809, 0x2F, 0xBD, 0xFFFF
# Numbers, formulas, texts, and booleans or errors.
_CELL_RECORDS = {0x203, 0x27E, _SEVERAL_NUMBERS, 0x6, 0x206, 0x406, 0xD6, 0x204, 0xFD, 0x205}
# Empty cells with a format, and defined names. xlrd would lay out the first and evaluate the second.
_NEEDLESS_RECORDS = {0x201, 0xBE, 0x18}
_ELAPSED_TIME_FORMAT = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)
_LAST_DAY = 2_900_000
_LAST_SECTOR, _SMALL_STREAM, _SMALL_SECTOR, _ENTRY_BYTES = 0xFFFFFFFA, 4096, 64, 128


def read_xls(data: bytes, chosen: str | None) -> list[Sheet]:
    """The sheet of that name, or else every visible one."""
    import xlrd

    try:
        records = _measured(_workbook_stream(data))
        book = xlrd.open_workbook(file_contents=records, logfile=io.StringIO(), formatting_info=True, ragged_rows=True)
        hidden = [sheet.name for sheet in book.sheets() if sheet.visibility]
        return [_sheet(book.sheet_by_name(name), book) for name in choose_sheets(book.sheet_names(), hidden, chosen)]
    except InvalidInputError:
        raise
    except Exception:  # xlrd raises errors of every kind for a damaged file.
        raise damaged("it is cut short or damaged") from None


def _measured(stream: bytes) -> bytes:
    """The stream with its needless records disabled, once each sheet's extent is known to be within the limits."""
    records, at = bytearray(stream), 0
    cells_before = height = width = 0
    while at + 4 <= len(stream):
        kind, length = struct.unpack_from("<2H", stream, at)
        if kind in _CELL_RECORDS:
            row, column = struct.unpack_from("<2H", stream, at + 4)
            end = column + ((length - 6) // 6 if kind == _SEVERAL_NUMBERS else 1)
            if row >= height or end > width:
                height, width = max(height, row + 1), max(width, end)
                check_extent(height, width, "A sheet")
                check_cells(cells_before + height * width)
        elif kind in _NEEDLESS_RECORDS:
            struct.pack_into("<H", records, at, _UNKNOWN_RECORD)
        elif kind == _SHEET_START:
            cells_before, height, width = cells_before + height * width, 0, 0
        elif kind == _PASSWORD:
            raise _unsupported()
        at += 4 + length
    return bytes(records)


def _unsupported() -> UnsupportedFileError:
    detail = "The file has a password, or is no workbook that can be read. Save it as CSV, or with no password."
    return UnsupportedFileError([Fault("", "wrong_type", detail)])


def _workbook_stream(data: bytes) -> bytes:
    """Extract the workbook from its compound file, following no chain of sectors beyond the file's size."""
    if len(data) < 512:
        raise _unsupported()
    size = {9: 512, 12: 4096}[struct.unpack_from("<H", data, 30)[0]]
    directory, _, _, small_table, _, more_tables = struct.unpack_from("<6I", data, 48)
    sectors, most = data[size:], len(data) // size

    def joined(source: bytes, links: "array[int]", sector: int, size: int) -> bytes:
        pieces: list[bytes] = []
        while sector < _LAST_SECTOR and len(pieces) <= len(source) // size:
            pieces.append(source[sector * size : (sector + 1) * size])
            sector = links[sector]
        return b"".join(pieces)

    tables = array("I", data[76:512])
    while more_tables < _LAST_SECTOR and len(tables) < most:
        *listed, more_tables = array("I", sectors[more_tables * size : (more_tables + 1) * size])
        tables.extend(listed)
    links = array("I", b"".join(sectors[each * size : (each + 1) * size] for each in tables[:most]))
    entries = joined(sectors, links, directory, size)
    for at in range(0, len(entries), _ENTRY_BYTES):
        if entries[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].lower() in ("workbook", "book"):
            start, length = struct.unpack_from("<2I", entries, at + 116)
            if length >= _SMALL_STREAM:
                stream = joined(sectors, links, start, size)
            else:
                small = joined(sectors, links, struct.unpack_from("<I", entries, 116)[0], size)
                stream = joined(small, array("I", joined(sectors, links, small_table, size)), start, _SMALL_SECTOR)
            if len(stream) < length or stream.startswith(SIGNATURE):
                raise damaged("it is cut short or damaged")
            return stream[:length]
    raise _unsupported()


def _sheet(sheet: Any, book: Any) -> Sheet:
    import xlrd

    codes = {key: read_format(each.format_str or "") for key, each in book.format_map.items()}
    formats = [codes.get(style.format_key) for style in book.xf_list]
    markings = Markings(merged=[((top, left), (end - 1, right - 1)) for top, end, left, right in sheet.merged_cells])
    grid: list[list[Cell]] = [sheet.row_values(row) for row in range(sheet.nrows)]
    characters = 0
    for row, cells in enumerate(grid):
        for column, (kind, value) in enumerate(zip(sheet.row_types(row), sheet.row_values(row), strict=True)):
            if kind == xlrd.XL_CELL_TEXT:
                check_text(len(value), characters := characters + len(value))
            elif kind == xlrd.XL_CELL_ERROR:
                cells[column] = error_cell(xlrd.error_text_from_code.get(value, "#N/A"))
            elif kind == xlrd.XL_CELL_BOOLEAN:
                cells[column] = bool(value)
            elif kind == xlrd.XL_CELL_DATE:
                cells[column] = _date_or_time(value, sheet.cell_xf_index(row, column), book)
            elif kind == xlrd.XL_CELL_NUMBER and (shown := formats[sheet.cell_xf_index(row, column)]) and any(shown):
                markings.formats[row, column] = shown
    return as_sheet(grid, markings, sheet.name, "xls")


def _date_or_time(days: float, style: int, book: Any) -> Cell:
    import xlrd

    if not 0 <= days < _LAST_DAY:
        return error_cell("###")
    if days < 1 or _ELAPSED_TIME_FORMAT.search(book.format_map[book.xf_list[style].format_key].format_str or ""):
        return time_cell(timedelta(milliseconds=round(days * 86_400_000)))
    moment: datetime = xlrd.xldate_as_datetime(days, book.datemode)
    return moment
