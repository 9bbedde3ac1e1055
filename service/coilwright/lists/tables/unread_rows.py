"""What a census proves of the rows under a sheet's opening. Whatever is in doubt is left out, so none is overstated."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np

from coilwright.lists.tables.cells import is_number
from coilwright.lists.tables.census import NUMBER, NUMERAL, OTHER, TEXT, WORD, Array, Opening
from coilwright.lists.tables.contents import family_named
from coilwright.lists.tables.grid import MAX_ROWS
from coilwright.lists.tables.header_text import unbracketed
from coilwright.lists.tables.headers import Column, HeaderReader
from coilwright.lists.tables.layout import Layout, has_digit, is_total
from coilwright.lists.tables.remarks import statements

_MOST_WORDINGS = 500
_FIGURES = b"0123456789.,eE+- "
_TALLEST_TOTAL = 10  # rows
_COMMONEST = 40  # Those by which `Sample` judges a column, with room for the empty ones.


class UnreadRows:
    """It follows the rules by which `Layout` and `body_under` tell a spring from other rows."""

    def __init__(self, opening: Opening, layout: Layout, reader: HeaderReader) -> None:
        self._census, self._layout, self._reader = opening.census, layout, reader
        starts = self._census.row_starts()
        starts = np.append(starts[self._census.rows[starts] >= opening.last_row], len(self._census.rows))
        self._starts, self._end = starts[:-1][:MAX_ROWS], starts[: MAX_ROWS + 1][-1]
        self._numeric = {each.position: each for each in layout.columns if each.field and each.field.kinds}
        self._wordings: dict[tuple[int, str], bool] = {}

    def __len__(self) -> int:
        return len(self._starts)

    def has_more_springs_than(self, most: int) -> bool:
        counts = [0, 0]  # Of the rows in doubt, and of the springs.
        for is_spring in self._springs() if len(self) > most else ():
            counts[is_spring] += 1
            if counts[True] > most or counts[False] >= len(self) - most:
                break
        return counts[True] > most

    def springs_in_a_run(self) -> int:
        """How many rows are springs with figures, before any that may be a total, another header or out of step."""
        widths = self._census.columns[np.append(self._starts, self._end)[1:] - 1] + 1
        is_in_step = (widths <= len(self._layout.header.cells)) | (self._layout.sheet.name is not None)
        rows = zip(self._has_figure, is_in_step.tolist(), self._springs(), strict=True)
        return next((count for count, proofs in enumerate(rows) if not all(proofs)), len(self))

    def texts_in(self, position: int, rows: int) -> Iterator[str]:
        """Those of a column, in this many rows."""
        census = self._census
        span = slice(*np.append(self._starts, self._end)[[0, rows]])
        found = np.flatnonzero((census.columns[span] == position) & (census.kinds[span] >= NUMERAL)) + span.start
        return map(census.text, found.tolist())

    def may_name_families(self, besides: Column | None) -> bool:
        """Whether some other column may turn out to give each row's family."""
        census, columns = self._census, self._layout.columns
        if any(each.field and each.field.form == "family" and each is not besides for each in columns):
            return True
        known = [each.position for each in columns if each.field or each.is_mapped or each is besides]
        texts = np.flatnonzero((census.kinds >= NUMERAL) & ~np.isin(census.columns, known))
        texts = texts[census.rows[texts] >= self._layout.rows[0].number - 1]
        is_numeral = census.kinds[texts] == NUMERAL
        if not "".join(map(census.text, texts[is_numeral].data)).encode(errors="replace").translate(None, _FIGURES):
            texts = texts[~is_numeral]
        positions = census.columns[texts].astype(np.int16)
        order = np.argsort(positions, kind="stable")
        by_column = np.split(texts[order], np.flatnonzero(np.diff(positions[order])) + 1)
        commonest = (Counter(map(census.text, each.tolist())).most_common(_COMMONEST) for each in by_column)
        return any(family_named(text.strip()[:100]) for each in commonest for text, _ in each)

    @cached_property
    def _in_numeric(self) -> Array:
        return np.isin(self._census.columns[: self._end], list(self._numeric), kind="table")

    @cached_property
    def _has_figure(self) -> list[int]:
        kinds = self._census.kinds[: self._end]
        return self._counts(self._in_numeric & ((kinds == NUMBER) | (kinds == NUMERAL)))

    def _counts(self, cells: Array) -> list[int]:
        counts: list[int] = np.add.reduceat(cells, self._starts, dtype=np.int32).tolist() if len(self) else []
        return counts

    def _entries(self, cells: Array) -> Iterator[memoryview]:
        """Those of each row."""
        entries = np.flatnonzero(cells)
        bounds, listed = np.searchsorted(entries, np.append(self._starts, self._end)).tolist(), entries.data
        return (listed[first:last] for first, last in pairwise(bounds))

    def _springs(self) -> Iterator[bool]:
        """For each row, whether it is surely a spring."""
        census, kinds = self._census, self._census.kinds[: self._end]
        ends, total_in, merged_to = [*self._starts[1:].tolist(), self._end], 0, -1
        rows = zip(
            self._has_figure,
            self._entries(kinds >= WORD),
            self._entries(self._in_numeric),
            self._counts(kinds != WORD),
            self._counts(kinds != TEXT),
            strict=True,
        )
        for row, (has_figure, texts, under_numeric, not_words, filled) in enumerate(rows):
            label = ""
            for at in texts:
                if (text := census.text(at)).strip() and not is_number(text):
                    label = text
                    break
            if label and is_total(label):
                total_in, merged_to = census.columns[at], row + _TALLEST_TOTAL
            elif row <= merged_to and total_in in census.columns[self._starts[row] : ends[row]]:
                merged_to = -1  # The total's label is not merged down this far.
            if row <= merged_to:
                yield False
            else:
                yield has_figure > 0 or (
                    bool(label and self._numeric)
                    and (not not_words or has_digit(label))  # So it is no sum.
                    and all(self._is_no_heading(at) for at in under_numeric if kinds[at] != OTHER)
                    and (filled > 1 or not any(statements(label)))
                )

    def _is_no_heading(self, at: int) -> bool:
        """Whether a text in a column of numbers is neither its header nor a unit, as n/a is."""
        key = int(self._census.columns[at]), self._census.text(at)
        if key not in self._wordings and len(self._wordings) < _MOST_WORDINGS:
            self._wordings[key] = not _may_head(self._numeric[key[0]], key[1], self._reader)
        return self._wordings.get(key, False)


def _may_head(column: Column, text: str, reader: HeaderReader) -> bool:
    is_unit = column.field is not None and bool(unbracketed(text)) and column.field.takes(unbracketed(text))
    return is_unit or text == column.header or text in column.header.split() or reader.reading(text)[0] is not None
