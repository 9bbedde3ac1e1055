"""The parts of a sheet: its header, the rows that are springs, and the remarks and totals around them."""

import math
from collections import Counter
from functools import lru_cache
from itertools import pairwise

from coilwright.core.errors import Fault, refuse
from coilwright.lists.tables import wordings
from coilwright.lists.tables.cells import bare_number, is_empty, is_number
from coilwright.lists.tables.grid import (
    MAX_SPRINGS,
    Row,
    Sheet,
    check_extent,
    check_rows,
    text_of,
    too_many_springs,
    used_width,
)
from coilwright.lists.tables.headers import HeaderReader
from coilwright.lists.tables.remarks import statements
from coilwright.lists.tables.saved import PREFIX, as_first_written, earlier_results, without_labels
from coilwright.lists.tables.sections import body_under, header_position
from coilwright.lists.tables.stacked_headers import continues_below, joined
from coilwright.lists.tables.vocabulary import speaks_of

_OTHER_TABLE, _OUT_OF_STEP = "starts another table", "cells, but the header has"
_LONGEST_LABEL = 60
_AS_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)


class Layout:
    """`above` are the rows over the header. `remarks` are those among or under the springs that may state units.

    `earlier` has the positions of our own columns, in an answer that was sent back. `columns` are by the headers alone.
    """

    def __init__(self, sheet: Sheet, reader: HeaderReader, key_figures: str) -> None:
        self.sheet = sheet
        check_rows(len(sheet.rows))
        start = header_position(sheet.rows, reader)
        if start < 0:
            sheet.rows.insert(start := 0, Row(0, [""] * max(len(row.cells) for row in sheet.rows)))
        if any(continues_below(sheet.rows[start], row, sheet, reader) for row in sheet.rows[start + 1 : start + 2]):
            start += 1
        self.above, (self.header, *rows) = sheet.rows[:start], sheet.rows[start:]
        width = max(used_width(row.cells) for row in sheet.rows[start:])
        check_extent(len(rows), width, limits=sheet.limits)

        if sheet.delimiter and any(str(cell).startswith(PREFIX) for cell in self.header.cells):
            for row in sheet.rows:
                row.cells[:] = [
                    as_first_written(cell) if str(cell)[:1] == "'" else cell for cell in map(str, row.cells)
                ]
        self.headers = without_labels([text_of(self.header.at(position)) for position in range(width)], key_figures)
        if self.above and self.above[-1].number == self.header.number - 1:
            self.headers = joined(self.above[-1], self.headers, sheet, reader)
        self.earlier = earlier_results(self.headers)
        for position in self.earlier:
            self.headers[position] = self.headers[position].strip()
        reader.check_mapping(self.headers)
        below = [text_of(cell) for cell in rows[0].cells] if rows else []
        # A header that is merged over two rows repeats itself in the second.
        below = ["" if cell == header else cell for cell, header in zip(below, self.headers, strict=False)]
        self.unit_row = below if reader.is_unit_row(self.headers, below) else []

        self.columns = columns = reader.glance(self.headers, self.unit_row)
        heading = [self.header, *rows[: bool(self.unit_row)]]
        rows, self._foreign = body_under(heading, rows[bool(self.unit_row) :], columns, reader)
        self._numeric = [column.position for column in columns if column.field and column.field.kinds]
        self.rows: list[Row] = []
        self.remarks: list[Row] = []
        self._sort(rows)
        if len(self.rows) > MAX_SPRINGS:
            raise too_many_springs()
        if not self.rows:
            detail = "The file has a header but no springs. With curl, use --data-binary: -d drops line breaks."
            raise refuse("missing", detail)
        self.skipped_rows = sorted(
            {row.number for row in sheet.rows} - {row.number for row in (self.header, *self.rows)}
        )
        self._fill_in_dittos()
        self._usual_width = Counter(len(row.cells) for row in self.rows).most_common(1)[0][0] if self.rows else 0
        self._errors = next((at for at in self.earlier if self.headers[at].removeprefix(PREFIX) == "errors"), None)

    def earlier_errors(self, row: Row) -> str:
        return "" if self._errors is None else text_of(row.at(self._errors))

    def heading_in(self, row: Row) -> str:
        """The text of a row that has only one cell of its own, as a title has."""
        filled = (cell for at, cell in enumerate(row.cells) if at not in self.earlier and not is_empty(cell))
        first = text_of(next(filled, ""))
        return "" if any(cell != first for cell in filled) else first

    def fault_in(self, row: Row) -> Fault | None:
        """Why the row's cells cannot be matched with the header."""
        if other := self._foreign.get(row.number):
            detail = (
                f"Row {other} {_OTHER_TABLE}, whose columns or units differ from those of the header in row "
                f"{self.header.number}. Send each table as a file of its own."
            )
        elif self._is_out_of_step(row):
            detail = (
                f"This row has {len(row.cells)} {_OUT_OF_STEP} {len(self.header.cells)}. "
                "Put quotes around any cell that holds the delimiter, such as a decimal comma."
            )
        elif _OTHER_TABLE in (errors := self.earlier_errors(row)) or _OUT_OF_STEP in errors:
            # An answer's rows all fit its header, so only its errors still show this.
            advice = " Once the row is right, clear its errors cell."
            detail = errors[:500].removeprefix("This row: ").removesuffix(advice) + advice
        else:
            return None
        return Fault("", "conflict", detail)

    def _sort(self, rows: list[Row]) -> None:
        """Separate the springs from totals and remarks. A row that could be a spring is kept as one."""
        whole, part, counted = _Sums(), _Sums(), 0
        for row in rows:
            words = (cell for cell in row.cells if isinstance(cell, str) and cell.strip() and not is_number(cell))
            label = next(words, "")
            is_labelled = _is_total(label)
            is_answered = any(not is_empty(row.at(at)) and not is_number(row.at(at)) for at in self.earlier)
            if is_answered or (not is_labelled and any(is_number(row.at(position)) for position in self._numeric)):
                self.rows.append(row)
                continue
            for sums in (whole, part):
                sums.add(self.rows[counted:])
            counted = len(self.rows)
            summed = whole.positions_in(row) | part.positions_in(row)
            figures = {position for position in self._numeric if is_number(row.at(position))}
            is_nameless = not any(map(_has_digit, (label, *words)))
            if summed >= figures if is_labelled else summed and is_nameless and part.count > 1:
                part = _Sums()
            elif sum(not is_empty(cell) for cell in row.cells) == 1 and any(statements(label)):
                self.remarks.append(row)
            else:
                self.rows.append(row)

    def _fill_in_dittos(self) -> None:
        # Under "Unit", the same mark may mean inches.
        spared = {at for at, header in enumerate(self.headers) if speaks_of(header[:_LONGEST_LABEL], wordings.UNITS)}
        for before, row in pairwise(self.rows):
            for position, cell in enumerate(row.cells):
                is_ditto = isinstance(cell, str) and cell.strip().lower() in wordings.DITTO_MARKS
                if is_ditto and position not in spared and not is_empty(before.at(position)):
                    row.cells[position] = before.cells[position]
                    if shown := self.sheet.shown_units.get((before.number, position)):
                        self.sheet.shown_units[row.number, position] = shown

    def _is_out_of_step(self, row: Row) -> bool:
        """Whether a delimiter inside a cell has pushed the rest of the row along."""
        width, cells = len(self.header.cells), row.cells
        if self.sheet.name is not None or len(cells) <= width:
            return False
        if used_width(cells) > width:
            return True
        # It may have pushed only an empty cell over the end.
        has_split_number = any(f"{left}".isdigit() and f"{right}".isdigit() for left, right in pairwise(cells))
        return self.sheet.delimiter == "," and len(cells) != self._usual_width and has_split_number


def _is_total(label: str) -> bool:
    """Whether a label names a total. Digits become zeros, so that similar part numbers share a cache entry."""
    return _speaks_of_total(label[:_LONGEST_LABEL].encode(errors="replace").translate(_AS_ZEROS))


@lru_cache(1024)
def _speaks_of_total(label: bytes) -> bool:
    return speaks_of(label.decode(), wordings.TOTALS)


def _has_digit(word: str) -> bool:
    return any(map(str.isdigit, word[:_LONGEST_LABEL]))


class _Sums:
    """The sum of each column over some rows."""

    def __init__(self) -> None:
        self.count = 0
        self._sums: dict[int, float] = {}

    def add(self, rows: list[Row]) -> None:
        self.count += len(rows)
        for row in rows:
            for position, cell in enumerate(row.cells):
                if number := bare_number(cell):
                    self._sums[position] = self._sums.get(position, 0) + number

    def positions_in(self, row: Row) -> set[int]:
        """Where this row holds the sum."""
        numbers = ((position, bare_number(cell)) for position, cell in enumerate(row.cells))
        return {at for at, number in numbers if number and math.isclose(number, self._sums.get(at, 0), rel_tol=1e-4)}
