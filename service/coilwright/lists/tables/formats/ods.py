"""Reading the sheets of an OpenDocument spreadsheet.

A few bytes there can repeat a cell a million times, so each run is measured before it is laid out.
"""

import math
import re
from datetime import datetime, timedelta

from coilwright.core.errors import excerpt
from coilwright.lists.tables.formats.archive import Archive, damaged, walk
from coilwright.lists.tables.formats.number_formats import NumberFormat
from coilwright.lists.tables.formats.workbook import (
    UNCALCULATED,
    Markings,
    as_sheet,
    choose_sheets,
    error_cell,
    is_named,
    time_cell,
)
from coilwright.lists.tables.grid import (
    LIMITS,
    MAX_CELL_LENGTH,
    BrokenCell,
    Cell,
    Sheet,
    ShownUnit,
    check_cells,
    check_extent,
    check_text,
)

CONTENT = "content.xml"

_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_DURATION = re.compile(r"PT(\d{1,7})H(\d\d?)M(\d\d?(?:\.\d+)?)S")
_SHOWN_NUMBER = re.compile(r"(\D*?)([.,]?\d(?:[\d\s.,'/-]*\d)?(?:E[+-]?\d+)?)(\D.*)?")


def read_ods(archive: Archive, chosen: str | None) -> list[Sheet]:
    """The sheet of that name, or else every visible one."""
    archive.hold_to(LIMITS)
    content = _Content(chosen)
    walk(archive.read(CONTENT), content.start, content.end, content.add_text)
    names = choose_sheets(content.names, content.hidden, chosen)
    return [as_sheet(*content.sheets[name], name, "ods") for name in names]


class _Content:
    def __init__(self, chosen: str | None) -> None:
        self.names: list[str] = []
        self.hidden: set[str] = set()
        self.sheets: dict[str, tuple[list[list[Cell]], Markings]] = {}
        self._chosen, self._style = chosen, ""
        self._hidden_styles: set[str] = set()
        self._is_wanted = self._has_paragraph = False
        self._cells_before = self._characters = self._length = 0
        self._path: list[str] = []
        self._text: list[str] = []
        self._cells: list[Cell] = []

    def start(self, name: str, parent: str, prefixed: dict[str, str]) -> None:
        attributes = {key.rpartition(":")[2]: value for key, value in prefixed.items()} if prefixed else prefixed
        if self._path:  # Within a cell.
            self._path.append(name)
            self._has_paragraph |= self._path[1] == "p"
            if name == "p" and self._text:
                self.add_text("\n")
            elif name in _SPACES:
                self.add_text(_SPACES[name] * min(_count(attributes, "c"), MAX_CELL_LENGTH + 1))
        elif name == "style":
            self._style = attributes.get("name", "")
        elif name == "table-properties" and attributes.get("display") == "false":
            self._hidden_styles.add(self._style)
        elif name == "table" and parent == "spreadsheet":
            self._start_sheet(attributes.get("name", ""), attributes.get("style-name") in self._hidden_styles)
        elif name == "table-row" and self._is_wanted:
            self._column, self._row_count, self._cells = 0, _count(attributes, "number-rows-repeated"), []
        elif name in _CELLS and parent == "table-row" and self._is_wanted:
            self._path, self._text, self._length, self._attributes = [name], [], 0, attributes
            self._has_paragraph = False

    def add_text(self, text: str) -> None:
        if self._path[1:2] == ["p"]:  # Not a comment's, nor a drawing's.
            self._length += len(text)
            check_text(self._length, self._characters)
            self._text.append(text)

    def end(self, name: str, _: str) -> None:
        if self._path:
            self._path.pop()
            if not self._path:
                self._end_cell()
        elif name == "table-row" and self._is_wanted:
            if self._cells:
                self._grid += ([] for _ in range(len(self._grid), self._row))
                self._grid += (list(self._cells) for _ in range(self._row_count))
            self._row += self._row_count
        elif name == "table" and self._is_wanted:
            self._cells_before += len(self._grid) * self._width
            self._is_wanted = False

    def _start_sheet(self, name: str, is_hidden: bool) -> None:
        self.names.append(name)
        if is_hidden:
            self.hidden.add(name)
        self._is_wanted = not is_hidden if self._chosen is None else is_named(name, self._chosen)
        self._grid: list[list[Cell]] = []
        self._markings, self._row, self._width, self._column, self._row_count = Markings(), 0, 0, 0, 1
        self.sheets[name] = self._grid, self._markings

    def _end_cell(self) -> None:
        attributes, shown = self._attributes, "".join(self._text)
        count, first = _count(attributes, "number-columns-repeated"), self._column
        self._column += count
        cell = _value(attributes, shown, self._has_paragraph)
        if cell == "":
            return
        self._width, height = max(self._width, self._column), self._row + self._row_count
        self._characters += len(shown) * count * self._row_count
        check_extent(height, self._width, f"Sheet '{excerpt(self.names[-1])}'")
        check_cells(self._cells_before + height * self._width)
        check_text(len(shown), self._characters)
        self._cells += [""] * (first - len(self._cells)) + [cell] * count
        if isinstance(cell, float) and any(found := _format(cell, shown, attributes)):
            places = ((row, column) for row in range(self._row, height) for column in range(first, self._column))
            self._markings.formats |= dict.fromkeys(places, found)
        down, across = (_count(attributes, f"number-{way}-spanned") - 1 for way in ("rows", "columns"))
        if down or across:
            self._markings.merged.append(((self._row, first), (self._row + down, first + across)))


def _count(attributes: dict[str, str], name: str) -> int:
    if name not in attributes:
        return 1
    if not re.fullmatch("[1-9][0-9]{0,11}", count := attributes[name]):
        raise damaged(f"'{excerpt(count)}' is no count of cells")
    return int(count)


def _value(attributes: dict[str, str], shown: str, has_paragraph: bool) -> Cell:
    kind = attributes.get("value-type")
    if kind == "error" or ("formula" in attributes and shown.startswith(("#", "Err:"))):
        return error_cell(shown)
    # LibreOffice saves a result of "" as an empty paragraph, with no type.
    if "formula" in attributes and kind is None and not has_paragraph:
        return BrokenCell(attributes["formula"][:MAX_CELL_LENGTH].removeprefix("of:"), UNCALCULATED)
    try:
        if kind in ("float", "percentage", "currency"):
            return number if math.isfinite(number := float(attributes["value"])) else error_cell(shown)
        if kind == "date":
            moment = datetime.fromisoformat(attributes["date-value"]).replace(tzinfo=None)
            return moment if "T" in attributes["date-value"] else moment.date()
    except (KeyError, ValueError):
        raise damaged("its cells are not valid") from None
    if kind == "time" and (parts := _DURATION.fullmatch(attributes.get("time-value", ""))):
        return time_cell(timedelta(hours=int(parts[1]), minutes=int(parts[2]), seconds=float(parts[3])))
    if kind == "boolean":
        return attributes.get("boolean-value") == "true"
    return shown or attributes.get("string-value", "")[:MAX_CELL_LENGTH]


def _format(number: float, shown: str, attributes: dict[str, str]) -> NumberFormat:
    """The file has each cell as it is shown, so its format need not be looked up."""
    if attributes.get("value-type") == "percentage":
        return NumberFormat(is_percentage=True)
    if len(shown) > 100 or not (parts := _SHOWN_NUMBER.fullmatch(shown)):
        return NumberFormat()
    before, digits, after = parts[1].strip(" \xa0()+-"), parts[2], (parts[3] or "").strip(" \xa0()[]-")
    is_padded = re.fullmatch(r"0[\d -]+", digits) or (before and digits.isdigit())
    mask = parts[1] + re.sub(r"\d", "\0", digits) + (parts[3] or "") if is_padded else None
    as_decimal = re.fullmatch(r"\d*[.,]?\d*", digits) and float(digits.replace(",", "."))
    # 1,500 may be the number itself, or 1.5 thousand.
    in_thousands = as_decimal and abs(number) > 500 * as_decimal and not re.fullmatch(r"\d+[.,]\d{3}", digits)
    unit = ShownUnit(before, after, 1000 if in_thousands else 1) if before or after else None
    return NumberFormat(False, unit, mask)
