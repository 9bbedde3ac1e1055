"""Files that hold one table under another: where the first begins, and which rows belong to the others."""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from coilwright.lists.tables.cells import is_empty, is_number
from coilwright.lists.tables.grid import HEADER_SEARCH_ROWS, Cell, Row, text_of
from coilwright.lists.tables.header_text import unbracketed
from coilwright.lists.tables.headers import Column, HeaderReader
from coilwright.lists.tables.vocabulary import Field

_FEWEST_IN_COMMON, _FEWEST_UNKNOWN_NAMES = 2, 3


class Body(NamedTuple):
    """The rows under a header, less its repeats. `foreign` leads from a row's number to that of its other header."""

    rows: list[Row]
    foreign: dict[int, int]


def header_score(rows: list[Row], reader: HeaderReader) -> int:
    return max((len(reader.named_by(row.cells)) for row in rows[:HEADER_SEARCH_ROWS]), default=0)


def header_position(rows: list[Row], reader: HeaderReader) -> int:
    """The position of the row that names the most fields, or of a similar header above it that has springs.

    It is -1 if the springs start with no header.
    """
    named = [reader.named_by(row.cells) for row in rows[:HEADER_SEARCH_ROWS]]
    best = named.index(max(named, key=len))
    if not named[best] or (reader.maps_letters and len(named[best]) < _FEWEST_IN_COMMON):
        return _unknown_header_position(rows)
    for position in range(best):
        if len(named[position] & named[best]) >= _FEWEST_IN_COMMON and not any(map(_is_number, rows[position].cells)):
            above = [at for at in range(position, best) if len(named[at]) < _FEWEST_IN_COMMON]
            if any(sum(map(_is_number, rows[at].cells)) >= _FEWEST_IN_COMMON for at in above):
                return position
    return best


def _unknown_header_position(rows: list[Row]) -> int:
    """The position of the fullest row above the first numbers."""
    above = list(takewhile(lambda row: sum(map(is_number, row.cells)) < _FEWEST_IN_COMMON, rows[:HEADER_SEARCH_ROWS]))
    return max(range(len(above)), key=lambda at: sum(not is_empty(cell) for cell in above[at].cells), default=-1)


def body_under(heading: Sequence[Row], rows: list[Row], columns: list[Column], reader: HeaderReader) -> Body:
    """`heading` is the header, and the row of units if there is one."""
    header, body = heading[0], Body([], {})
    numeric = [column for column in columns if column.field and column.field.kinds]
    fewest_names = min(_FEWEST_IN_COMMON, len(reader.named_by(header.cells)))
    other, previous = None, heading[-1].number
    for row in rows:
        follows_gap, previous = row.number > previous + 1, row.number
        under = [(column, row.cells[column.position]) for column in numeric if column.position < len(row.cells)]
        if not any(_is_number(cell) for _, cell in under):
            texts = [(column, text) for column, cell in under if (text := unbracketed(text_of(cell)))]
            units = [
                (each.field.meant_by(text), each.unit)
                for each, text in texts
                if each.field and _is_unit(text, each.field)
            ]
            # A parts list may have thousands of rows with no figures, or with n/a for each. They are not searched.
            words = {text for _, text in texts}
            names = reader.named_by(row.cells) if len(words) >= min(len(numeric), _FEWEST_IN_COMMON) else ()
            # Symbols such as F and C are units too.
            if row.cells == header.cells or len(names) >= max(fewest_names, len(units) + 1):
                if _restates(row, header, reader, is_adjacent=not body.rows):
                    other = None
                    continue
                other = row.number
            elif units:
                if all(stated == first for stated, first in units):
                    continue
                other = row.number
            elif follows_gap and len(words) >= max(len(numeric), _FEWEST_UNKNOWN_NAMES):
                other = row.number  # A header in words that we do not know.
        body.rows.append(row)
        if other:
            body.foreign[row.number] = other
    return body


def _is_number(cell: Cell) -> bool:
    """As `is_number`, except for the text "1", which a row of units uses for a pure number."""
    return cell != "1" and is_number(cell)


def _is_unit(text: str, field: Field) -> bool:
    return bool(field.kinds[0].metric) and field.takes(text)


def _restates(row: Row, header: Row, reader: HeaderReader, is_adjacent: bool) -> bool:
    """Whether each column is read as before. Symbols just under the names need not repeat their units."""
    for position, cell in enumerate(map(text_of, row.cells)):
        first = reader.reading(text_of(header.cells[position]) if position < len(header.cells) else "")
        allowed = (first, (first[0], None), (None, None)) if is_adjacent else (first,)
        if cell.strip() and reader.reading(cell) not in allowed:
            return False
    return True
