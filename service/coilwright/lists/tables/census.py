"""Where a sheet's cells are and what kind each is, found many times as fast as they can be read.

So a large sheet is read in two steps. Its opening rows and its census show nearly every cause to refuse it, and only
then is it read whole.
"""

from bisect import bisect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import chain, compress, repeat
from typing import Any, NamedTuple

import numpy as np

from coilwright.core.errors import excerpt
from coilwright.lists.tables.grid import (
    HEADER_SEARCH_ROWS,
    LIMITS,
    Limits,
    Row,
    Sheet,
    check_cells,
    check_extent,
    check_text,
)

Array = np.ndarray[Any, Any]
# Reads each sheet that is named, down to the row of that number or else whole.
Reader = Callable[[Mapping[str, int | None]], list[Sheet]]

# A NUMERAL is text that starts with a digit, and a WORD with an ASCII letter. OTHER is neither a number nor text.
OTHER, NUMBER, NUMERAL, WORD, TEXT = range(5)

_OPENING_ROWS = HEADER_SEARCH_ROWS + 10
_FEWEST_OPENING_ROWS = HEADER_SEARCH_ROWS + 3  # A header may go on below, and have a row of units.
_MOST_CELLS_READ_AT_ONCE, _CELLS_AT_ONCE = 10_000, 50_000
_KINDS = {int: NUMBER, float: NUMBER, str: TEXT}


class Extent(NamedTuple):
    """The least that a sheet holds. `longest` is the length of its longest text."""

    height: int
    width: int
    longest: int
    characters: int


@dataclass(frozen=True)
class Census:
    """An entry for each cell that may hold anything. Rows and columns count from 0. `text` takes an entry's index."""

    rows: Array
    columns: Array
    kinds: Array
    text: Callable[[int], str]
    extent: Extent

    def is_in_order(self) -> bool:
        rows, columns = self.rows, self.columns
        return bool(((rows[1:] > rows[:-1]) | ((rows[1:] == rows[:-1]) & (columns[1:] > columns[:-1]))).all())

    def fewest_rows(self) -> int:
        """How many rows are surely not blank."""
        return len(_changes(self.rows[(self.kinds != OTHER) & (self.kinds != TEXT)]))

    def row_starts(self) -> Array:
        """The index of each row's first entry."""
        return _changes(self.rows)


@dataclass(frozen=True, kw_only=True)
class Opening(Sheet):
    """A sheet's first rows, down to the one numbered `last_row`. `whole` may be called once."""

    last_row: int
    census: Census
    whole: Callable[[], Sheet]


def kinds_of_text(first: Array, lengths: Array) -> Array:
    """By the code of each one's first character. A lone 1 may stand for "no unit"."""
    is_numeral = (first >= ord("0")) & (first <= ord("9")) & ((first != ord("1")) | (lengths > 1))
    is_word = ((first | 32) >= ord("a")) & ((first | 32) <= ord("z"))
    return np.where(is_numeral, np.uint8(NUMERAL), np.where(is_word, np.uint8(WORD), np.uint8(TEXT)))


def counting(counts: Array) -> Array:
    """
    >>> counting(np.array([2, 0, 3])).tolist()
    [0, 1, 0, 1, 2]
    """
    places = np.arange(counts.sum(), dtype=np.int32)
    places -= np.repeat((np.cumsum(counts) - counts).astype(np.int32), counts)
    return places


def check_extents(extents: Mapping[str, Extent], limits: Limits) -> None:
    cells = characters = 0
    for name, extent in extents.items():
        check_extent(extent.height, extent.width, f"Sheet '{excerpt(name)}'", limits)
        check_cells(cells := cells + extent.height * extent.width, limits)
        check_text(extent.longest, characters := characters + extent.characters, limits)


def openings(censuses: Mapping[str, Census], read: Reader, limits: Limits) -> list[Sheet]:
    """Each sheet's `Opening`, or all of it if it is short, or if its opening may not show its header."""
    check_extents({name: each.extent for name, each in censuses.items()}, limits)
    is_small = sum(len(each.rows) for each in censuses.values()) <= _MOST_CELLS_READ_AT_ONCE
    if is_small or not all(each.is_in_order() for each in censuses.values()):
        return read(dict.fromkeys(censuses))

    def opening(name: str, sheet: Sheet) -> Sheet:
        def whole() -> Sheet:
            return replace(read({name: None})[0], notes=sheet.notes)

        if (last := last_rows[name]) is None:
            return sheet
        if len(sheet.rows) < _FEWEST_OPENING_ROWS:
            return whole()
        return Opening(**vars(sheet), last_row=last, census=censuses[name], whole=whole)

    last_rows = {name: _last_of_opening(each) for name, each in censuses.items()}
    return list(map(opening, last_rows, read(last_rows)))


def opening_of(rows: list[Row], as_sheet: Callable[[Iterable[Row]], Sheet]) -> Sheet:
    """The same for rows that are in memory. `as_sheet` must copy their cells, which the reading of a list changes."""

    def read(last_rows: Mapping[str, int | None]) -> list[Sheet]:
        last = last_rows[""]
        return [as_sheet(rows if last is None else rows[: bisect(rows, last, key=lambda row: row.number)])]

    return openings({"": _census_of(rows)}, read, LIMITS)[0]


def _census_of(rows: list[Row]) -> Census:
    widths = np.array([len(row.cells) for row in rows], np.intp)
    cells: Any = list(chain.from_iterable(row.cells for row in rows))
    kinds = np.zeros(len(cells), np.uint8)
    for start in range(0, len(cells), _CELLS_AT_ONCE):
        some = cells[start : start + _CELLS_AT_ONCE]
        found = kinds[start : start + _CELLS_AT_ONCE]
        found[:] = np.frombuffer(bytes(map(_KINDS.get, map(type, some), repeat(OTHER))), np.uint8)
        is_text = found == TEXT
        letters = np.array(some if is_text.all() else list(compress(some, is_text.tolist())), "U2").view(np.uint32)
        found[is_text] = kinds_of_text(letters[::2], 1 + (letters[1::2] > 0))
    places = np.repeat(np.array([row.number - 1 for row in rows], np.int32), widths), counting(widths)
    return Census(*places, kinds, cells.__getitem__, Extent(0, 0, 0, 0))


def _changes(rows: Array) -> Array:
    return np.flatnonzero(np.append(len(rows) > 0, rows[1:] != rows[:-1]))


def _last_of_opening(census: Census) -> int | None:
    """Rows with nothing but `TEXT` are not counted, since they may be blank."""
    filled = census.rows[census.kinds != TEXT]
    rows = filled[_changes(filled)]
    return int(rows[_OPENING_ROWS - 1]) + 1 if len(rows) > _OPENING_ROWS else None
