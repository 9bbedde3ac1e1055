"""Opening a file of any kind, and finding the sheet in it that lists springs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from coilwright.core.errors import excerpt, refuse
from coilwright.lists.tables.formats import ods, xls
from coilwright.lists.tables.formats.archive import Archive
from coilwright.lists.tables.formats.delimited import read_delimited
from coilwright.lists.tables.formats.encodings import decode
from coilwright.lists.tables.formats.json_rows import read_json_rows
from coilwright.lists.tables.formats.xlsx import read_xlsx
from coilwright.lists.tables.grid import Row, Sheet
from coilwright.lists.tables.saved import OPTIONS_HEADER, SHEET_NAMES

ZIP_SIGNATURE = b"PK\x03\x04"


@dataclass(frozen=True, kw_only=True)
class ReadingOptions:
    """What the caller says about the file. `value_map` holds, for a field, what to read in place of a cell."""

    sheet: str | None = None
    encoding: str | None = None
    declared_encoding: str | None = None
    delimiter: str | None = None
    decimal_mark: str | None = None
    column_map: Mapping[str, str] = field(default_factory=dict)
    value_map: Mapping[str, Mapping[str, str]] = field(default_factory=dict)


def find_sheet(content: bytes | list[Any], options: ReadingOptions, score: Callable[[list[Row]], int]) -> Sheet:
    """`score` says how many fields the best header among some rows names. Failing any, the longest sheet is taken."""
    sheets = _sheets(content, options, score)
    if any(sheet.rows and OPTIONS_HEADER in sheet.rows[0].cells for sheet in sheets):
        sheets = [sheet for sheet in sheets if sheet.name != SHEET_NAMES[1]] or sheets
    scores = [score(sheet.rows) for sheet in sheets]
    if not any(scores):
        if not any(sheet.rows for sheet in sheets):
            raise refuse("missing", "The file is empty.")
        return max(sheets, key=lambda sheet: len(sheet.rows))
    # A cover sheet may well name a field or two.
    sheet, *rivals = (sheet for sheet, found in zip(sheets, scores, strict=True) if found >= min(max(scores), 3))
    if rivals:
        names = ", ".join(f"'{excerpt(each.name or '')}'" for each in (sheet, *rivals[:9]))
        raise refuse("missing", f"Several sheets list springs: {names}. Set sheet to one of them.", "/sheet")
    sheet.notes.extend(f"Sheet '{each.name}' was not read." for each in sheets if each is not sheet and each.rows)
    return sheet


def _sheets(content: bytes | list[Any], options: ReadingOptions, score: Callable[[list[Row]], int]) -> list[Sheet]:
    if isinstance(content, list):
        return [read_json_rows(content)]
    if content.startswith(xls.SIGNATURE):
        return xls.read_xls(content, options.sheet)
    if content.startswith(ZIP_SIGNATURE):
        archive = Archive(content)
        return (ods.read_ods if ods.CONTENT in archive else read_xlsx)(archive, options.sheet)
    return [read_delimited(decode(content, options.encoding, options.declared_encoding), options.delimiter, score)]
