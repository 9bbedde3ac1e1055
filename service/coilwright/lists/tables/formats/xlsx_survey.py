"""A pass over a workbook's XML before calamine reads it.

Calamine allocates the whole rectangle that a sheet spans, and copies a shared string into every cell that uses
it, so both are measured here first. It also reads an error or an uncalculated formula as an empty cell, which
would let a default stand in for it unnoticed.
"""

import html
import re
from dataclasses import dataclass
from functools import lru_cache

from coilwright.core.errors import excerpt, refuse
from coilwright.lists.tables.formats.archive import damaged, walk
from coilwright.lists.tables.formats.number_formats import NumberFormat
from coilwright.lists.tables.formats.workbook import UNCALCULATED, Markings, Place, error_cell
from coilwright.lists.tables.grid import MAX_COLUMNS, BrokenCell, Limits, check_cells, check_extent, check_text

_ADDRESS = re.compile(r"([A-Za-z]{1,3})([1-9][0-9]{0,6})")
_INDEX = re.compile("[0-9]{1,8}")
_PLAIN_START = re.compile(rb'(?i)(?:<\?xml version="1.0"(?: encoding="utf-8")?[ a-z="]*\?>)?\s*<sst[^<>]*>')
_PLAIN_STRING = re.compile(rb'<si><t(?: xml:space="preserve")?>([^<\r]*)</t></si>')


@dataclass
class Workbook:
    """What a workbook's sheets share, and how much they hold between them."""

    string_lengths: list[int]
    formats: dict[str, NumberFormat]
    awaits_calculation: bool
    limits: Limits
    cells: int = 0
    text_length: int = 0


class SheetSurvey(Markings):
    """What calamine would not report of a sheet."""

    def __init__(self, workbook: Workbook, name: str) -> None:
        super().__init__()
        self.workbook, self.name = workbook, name

    def run(self, xml: bytes) -> None:
        self._row = self._column = self._height = self._width = self._count = 0
        self._place: Place = (0, 0)
        self._attributes: dict[str, str] = {}
        self._formula: str | None = None
        self._value: str | None = None
        walk(xml, self._start, self._end)
        self.workbook.cells += max(self._height * self._width, self._count)
        check_cells(self.workbook.cells, self.workbook.limits)

    def _start(self, name: str, parent: str, attributes: dict[str, str]) -> None:
        if name == "c":
            if parent != "row":
                raise damaged("a cell lies outside the rows")
            self._place = _place_of(attributes["r"]) if "r" in attributes else (self._row, self._column)
            self._column, self._attributes = self._place[1] + 1, attributes
            self._formula = self._value = None
        elif parent == "c":
            self._reach(*self._place)
        elif parent == "v":
            raise damaged("a cell's value is not text")
        elif name == "row" and "r" in attributes:
            self._row = _place_of(f"A{attributes['r']}")[0]
        elif name == "mergeCell" and len(self.merged) < self.workbook.limits.cells // 10:
            first, _, last = attributes.get("ref", "").partition(":")
            self.merged.append((_place_of(first), _place_of(last or first)))

    def _end(self, name: str, text: str) -> None:
        if name == "v":
            self._value = text
            if self._attributes.get("t") == "s" and text:
                if not _INDEX.fullmatch(text):
                    raise damaged("a cell refers to no shared string")
                self._add_text(self.workbook.string_lengths[int(text)])
        elif name == "c":
            self._judge_cell()
        elif name == "t":
            self._value = text
            self._add_text(len(text))
        elif name == "f":
            self._formula = text
        elif name == "row":
            self._row, self._column = self._row + 1, 0

    def _reach(self, row: int, column: int) -> None:
        if row >= self._height or column >= self._width:
            self._height, self._width = max(self._height, row + 1), max(self._width, column + 1)
            check_extent(self._height, self._width, f"Sheet '{excerpt(self.name)}'", self.workbook.limits)

    def _add_text(self, length: int) -> None:
        self.workbook.text_length += length
        check_text(length, self.workbook.text_length, self.workbook.limits)

    def _judge_cell(self) -> None:
        value, kind = self._value, self._attributes.get("t")
        self._count += value is not None
        if kind == "e" and value:
            self.broken[self._place] = error_cell(value)
        elif self._formula is not None and self._is_uncalculated(value, kind):
            self.broken[self._place] = BrokenCell(f"={self._formula}", UNCALCULATED)
        elif value and (shown := self.workbook.formats.get(self._attributes.get("s", "0"))):
            self.formats[self._place] = shown

    def _is_uncalculated(self, value: str | None, kind: str | None) -> bool:
        """Whether a formula has no real result. Libraries that cannot calculate save nothing or 0 for it."""
        if self.workbook.awaits_calculation:
            return value in (None, "", "0")
        return value is None or (value == "" and kind != "str")


def string_lengths(xml: bytes, most: int) -> list[int]:
    """The length of each shared string."""
    lengths: list[int] = []
    _check_text_count(xml.count(b"</si>"), most)
    # Where every string is plain, as is usual, the parser need see only what is around them.
    around = _PLAIN_STRING.split(xml)
    if len(around) > 1 and not any(around[2:-1:2]) and _PLAIN_START.fullmatch(around[0]):
        texts = (each.decode(errors="ignore") for each in around[1::2])
        lengths += (len(html.unescape(text) if "&" in text else text) for text in texts)
        xml = around[0] + around[-1]

    def start(name: str, parent: str, attributes: dict[str, str]) -> None:
        if name == "si":
            if parent != "sst":
                raise damaged("a shared string lies outside their list")
            lengths.append(0)
        _check_text_count(int(attributes.get("uniqueCount", 0)) if name == "sst" else len(lengths), most)

    def end(name: str, text: str) -> None:
        if name == "t":
            lengths[-1] += len(text)

    walk(xml, start, end)
    return lengths


def _check_text_count(count: int, most: int) -> None:
    if count > most:
        raise refuse("limit_exceeded", f"The workbook is over the limit of {most} different texts.")


def _place_of(address: str) -> Place:
    match = _ADDRESS.fullmatch(address)
    if match is None:
        raise damaged(f"'{excerpt(address)}' is no cell address")
    return int(match[2]) - 1, _column_position(match[1])


@lru_cache(MAX_COLUMNS)
def _column_position(letters: str) -> int:
    column = 0
    for letter in letters.upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    return column - 1
