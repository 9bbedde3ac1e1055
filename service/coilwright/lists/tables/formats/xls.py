"""Reading the sheets of an XLS workbook.

xlrd gets the bare stream of records, once it has been measured. Unlike calamine, it reports errors and number formats.
"""

import io
import struct
from array import array
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, UnsupportedFileError
from coilwright.lists.tables.census import openings
from coilwright.lists.tables.formats.archive import damaged
from coilwright.lists.tables.formats.number_formats import read_format
from coilwright.lists.tables.formats.workbook import Markings, as_sheet, choose_sheets, error_cell
from coilwright.lists.tables.formats.xls_census import Records
from coilwright.lists.tables.grid import LIMITS, Cell, Sheet, check_text

SIGNATURE = b"\xd0\xcf\x11\xe0"

_BIFF_8 = 80
_LAST_SECTOR, _SMALL_STREAM, _SMALL_SECTOR, _ENTRY_BYTES = 0xFFFFFFFA, 4096, 64, 128


def read_xls(data: bytes, chosen: str | None) -> list[Sheet]:
    """The sheet of that name, or else every visible one."""
    import xlrd

    def read(last_rows: Mapping[str, int | None]) -> list[Sheet]:
        with _or_damaged():
            # The book is opened only once, since its shared strings may be most of it.
            book.mem = records.without_rows_after({numbers[name]: last for name, last in last_rows.items() if last})
            return [_sheet(book.get_sheet(numbers[name]), book) for name in last_rows]

    with _or_damaged():
        records = Records(_workbook_stream(data))
        if records.has_password:
            raise _unsupported()
        records.check_extents()
        book = xlrd.open_workbook(
            file_contents=bytes(records.data),
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
        listed = {name: number for number, name in enumerate(book.sheet_names())}
        hidden = [name for name, number in listed.items() if book._sheet_visibility[number]]
        numbers = {name: listed[name] for name in choose_sheets(list(listed), hidden, chosen)}
        if book.biff_version < _BIFF_8:  # Its sheets have too few rows to be slow.
            return [_sheet(book.sheet_by_index(number), book) for number in numbers.values()]
        return openings(records.censuses(numbers, book._sharedstrings), read, LIMITS)


@contextmanager
def _or_damaged() -> Iterator[None]:
    try:
        yield
    except InvalidInputError:
        raise
    except Exception:  # xlrd meets damage with errors of every kind.
        raise damaged("it is cut short or damaged") from None


def _unsupported() -> UnsupportedFileError:
    detail = "The file has a password, or is no workbook that can be read. Save it as CSV, or with no password."
    return UnsupportedFileError([Fault("", "wrong_type", detail)])


def _workbook_stream(data: bytes) -> bytes:
    """From the compound file that holds it. No chain of sectors is followed beyond the size of the file."""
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
                is_date = 0 <= value < 2_900_000
                cells[column] = xlrd.xldate_as_datetime(value, book.datemode) if is_date else error_cell("###")
            elif kind == xlrd.XL_CELL_NUMBER and (shown := formats[sheet.cell_xf_index(row, column)]) and any(shown):
                markings.formats[row, column] = shown
    return as_sheet(grid, markings, sheet.name, "xls")
