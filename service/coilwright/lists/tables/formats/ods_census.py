"""The census of an OpenDocument sheet, and the XML of its opening."""

import re
from collections.abc import Iterator

import numpy as np

from coilwright.lists.tables.census import NUMBER, OTHER, TEXT, Array, Census, Extent, counting, kinds_of_text
from coilwright.lists.tables.formats.tags import Tags, joined, pieces, unescaped

ROW_END = b"</table:table-row>"
_GROUP = re.compile(rb"<(/?)(table:table-(?:row-group|rows|header-rows))(?:\s[^>]*)?(?<!/)>")
_NOT_SHOWN = re.compile(rb"<(office:annotation|draw:[\w-]+)(?:\s[^>]*)?(?<!/)>.*?(?:</\1>|$)", re.DOTALL)
_SPACE = re.compile(rb"</text:p>|<text:(?:s|tab|line-break)\b[^>]*>")
_MARKUP = re.compile(rb"<[^>]*>?")
_STRING_VALUE = re.compile(rb'office:string-value="([^"]*)')


class SheetCensus:
    """Of the table between these places in the XML. A cell that is repeated is one run, until `census` lays it out."""

    def __init__(self, xml: bytes, start: int, end: int) -> None:
        self._xml, self._start, self._end = xml, start, end
        found = joined(self._runs())
        self._rows, self._down, self._columns, self._across, self._kinds, self._starts, self._ends, lengths = found
        is_sure = (lengths > 0) | (self._kinds == NUMBER)
        self.extent = Extent(
            int((self._rows + self._down)[is_sure].max(initial=0)),
            int((self._columns + self._across)[is_sure].max(initial=0)),
            int(lengths.max(initial=0)),
            int((lengths * (1.0 * self._down * self._across)).sum()),
        )
        self.cells = int((1.0 * self._down * self._across).sum())

    def census(self) -> Census:
        runs, rows, columns = np.arange(len(self._rows), dtype=np.int32), self._rows, self._columns
        if self._across.max(initial=1) > 1:
            runs = np.repeat(runs, self._across)
            rows, columns = rows[runs], columns[runs] + counting(self._across)
        if self._down.max(initial=1) > 1:
            firsts = np.flatnonzero(np.diff(rows, prepend=-1))
            repeats = self._down[runs[firsts]]
            widths = np.repeat(np.diff(firsts, append=len(rows)), repeats)
            order = np.repeat(np.repeat(firsts, repeats), widths) + counting(widths)
            runs, rows, columns = runs[order], rows[order] + np.repeat(counting(repeats), widths), columns[order]
        return Census(rows, columns, self._kinds[runs], lambda at: self._text(runs[at]), self.extent)

    def opening(self, last_row: int | None) -> bytes:
        """Up to the table's closing tag. The last row may be repeated beyond `last_row`."""
        if last_row is None:
            return self._xml[self._start : self._end]
        last = self._ends[np.searchsorted(self._rows, last_row) - 1]
        kept, groups = self._xml[self._start : self._xml.find(b"</table:table-row", last)] + ROW_END, list[bytes]()
        for is_end, name in _GROUP.findall(kept):
            groups = groups[1:] if is_end else [b"</%b>" % name, *groups]
        return kept + b"".join(groups)

    def _text(self, run: int) -> str:
        cell = self._xml[self._starts[run] : self._ends[run]]
        if b"<" not in cell:
            return unescaped(cell)
        shown = _MARKUP.sub(b"", _SPACE.sub(b" ", _NOT_SHOWN.sub(b"", cell))).strip()
        return unescaped(shown or b"".join(_STRING_VALUE.findall(cell)))

    def _runs(self) -> Iterator[list[Array]]:
        row = 0
        for tags in pieces(self._xml, ROW_END, self._start, self._end):
            row_tags = tags.named(b"table:table-row")
            cells = np.sort(np.append(tags.named(b"table:table-cell"), tags.named(b"table:covered-table-cell")))
            cells = cells[cells > row_tags[0]] if len(row_tags) else cells[:0]
            down, across = _repeats(tags, b"rows", row_tags), _repeats(tags, b"columns", cells)
            owners, before = tags.last_before(row_tags, cells), np.cumsum(across) - across
            columns = before - np.maximum.accumulate(before * (np.diff(owners, prepend=-1) > 0))
            rows, row = (row + np.cumsum(down) - down)[owners], row + int(down.sum())
            kinds, starts, ends, lengths = _contents(tags, cells)
            filled = np.flatnonzero(ends > starts)
            found = rows, down[owners], columns, across, kinds, starts + tags.offset, ends + tags.offset, lengths
            yield [each[filled] for each in found]


def _repeats(tags: Tags, way: bytes, repeated: Array) -> Array:
    counts: Array = np.maximum(tags.count_at(tags.attribute(b"table:number-%b-repeated" % way, repeated))[0], 1)
    return counts


def _contents(tags: Tags, cells: Array) -> tuple[Array, Array, Array, Array]:
    """Each cell's kind, the places between which its text is, and the least length of that text."""

    def inside(found: Array) -> tuple[Array, Array]:
        owners = tags.last_before(cells, found)
        return found[owners >= 0], owners[owners >= 0]

    kinds, starts = np.full(len(cells), TEXT, np.uint8), tags.starts[cells]
    types = tags.attribute(b"office:value-type", cells)
    ends = np.where(types > 0, tags.next_starts[cells], starts)
    runs, owners = inside(tags.starting(b"<text:"))
    first, last = tags.text_starts(runs, len(b"<text:p>")), tags.next_starts[runs]
    closers, closed = inside(tags.starting(b"</text:p>"))
    ends[closed] = tags.starts[closers]
    lengths = np.bincount(owners, tags.lengths(first, last), len(cells)).astype(np.int64)
    # Text that comes straight after a cell's tag is its own. A comment or a drawing may hold more.
    is_leading = (runs == cells[owners] + 1) & (last > first)
    leading, first = owners[is_leading], first[is_leading]
    starts[leading], kinds[leading] = first, kinds_of_text(tags.bytes[first], (last[is_leading] - first))
    for foreign in (b"<office:", b"<draw:", b"<table:shapes"):
        lengths[inside(tags.starting(foreign))[1]] = 0

    is_number = tags.holds(b"float", types) | tags.holds(b"percent", types) | tags.holds(b"currency", types)
    kinds[(types > 0) & ~tags.holds(b"string", types) & ~tags.holds(b"time", types)] = OTHER
    # An error may have the value 0.
    kinds[is_number & ~tags.holds(b'0"', tags.attribute(b"office:value", cells))] = NUMBER
    return kinds, starts, ends, lengths
