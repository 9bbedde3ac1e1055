"""The census of an XLSX sheet, and the XML of its opening."""

import re
from collections.abc import Iterator

import numpy as np

from coilwright.lists.tables.census import NUMBER, OTHER, Array, Census, Extent, kinds_of_text
from coilwright.lists.tables.formats.archive import damaged
from coilwright.lists.tables.formats.tags import Tags, joined, pieces, unescaped

_PREFIX = re.compile(rb"<(\w+:)?(?:worksheet|sst)[\s>]")
_BETWEEN_RUNS = re.compile(rb"<.*?(?:<t(?:\s[^<>]*)?(?<!/)>|\Z)", re.DOTALL)
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_MERGED = re.compile(rb'<mergeCell ref=["\'][A-Za-z]+([0-9]{1,7})[^>]*>')


def without_prefix(xml: bytes) -> bytes:
    """Microsoft's own library writes <x:row> for <row>."""
    if (root := _PREFIX.search(xml, 0, 1000)) and (prefix := root[1]):
        return xml.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
    return xml


class SharedStrings:
    def __init__(self, xml: bytes) -> None:
        self._xml = xml
        found = (_texts(tags, tags.named(b"si")) for tags in pieces(xml, b"</si>", 0, len(xml)))
        self._starts, self._ends, self.lengths, _, self.kinds = joined(found)

    def text(self, index: int) -> str:
        return _text(self._xml[self._starts[index] : self._ends[index]])

    def element(self, index: int) -> bytes:
        """Its <si>."""
        if not (start := self._starts[index]):
            return b"<si><t/></si>"
        return self._xml[self._xml.rfind(b"<si", 0, start) : self._xml.find(b"</si>", start)] + b"</si>"


class SheetCensus:
    def __init__(self, xml: bytes, strings: SharedStrings) -> None:
        self._xml, self._strings, self._longest, self._characters = xml, strings, 0, 0
        rows, columns, kinds, self._starts, self._ends, self._shared = joined(self._cells())
        height, width = (int(each.max(initial=-1)) + 1 for each in (rows, columns))
        self._rows, self._columns, self._kinds = rows, columns, kinds
        self._extent = Extent(height, width, self._longest, self._characters)

    def census(self) -> Census:
        return Census(self._rows, self._columns, self._kinds, self._text, self._extent)

    def opening(self, last_row: int | None, renumbered: dict[int, int]) -> bytes:
        """Its shared strings take new numbers, which are added to `renumbered`, so that no others need be read."""
        xml, rows = self._xml, self._rows
        count = len(rows) if last_row is None else int(np.searchsorted(rows, last_row))
        kept, position = list[bytes](), 0
        for at in np.flatnonzero(self._shared[:count] >= 0):
            number = renumbered.setdefault(int(self._shared[at]), len(renumbered))
            kept += xml[position : self._starts[at]], b"%d" % number
            position = self._ends[at]
        if last_row is None:
            return b"".join((*kept, xml[position:]))
        merged = _MERGED.finditer(xml, max(xml.rfind(b"</sheetData"), 0))
        return b"%b%b</row></sheetData><mergeCells>%b</mergeCells></worksheet>" % (
            b"".join(kept),
            xml[position : xml.find(b"</row", self._ends[count - 1])],
            b"".join(each[0].rstrip(b"/>") + b"/>" for each in merged if int(each[1]) <= last_row),
        )

    def _text(self, at: int) -> str:
        shared = self._shared[at]
        return self._strings.text(shared) if shared >= 0 else _text(self._xml[self._starts[at] : self._ends[at]])

    def _cells(self) -> Iterator[list[Array]]:
        xml, row = self._xml, 0
        if (end := xml.rfind(b"</sheetData")) < 0 and b"</row>" in xml:
            raise damaged("its XML is not valid")
        for tags in pieces(xml, b"</row>", 0, max(end, 0)):
            cells = tags.named(b"c")
            rows, columns, row = _places(tags, cells, row)
            starts, ends, lengths, longest, kinds = _texts(tags, cells)

            values = tags.named(b"v")
            values = values[values > cells[0]] if len(cells) else values[:0]
            owners = tags.last_before(cells, values)
            types, last = tags.attribute(b"t", cells[owners]), tags.next_starts[values]
            first = tags.text_starts(values, len(b"<v>"))
            starts[owners], ends[owners] = first + tags.offset, last + tags.offset
            letter, is_alone = tags.bytes[types], tags.bytes[types + 1] < ord("a")
            # A 0 may stand in for a formula's result.
            is_number = ((types == 0) | (letter == ord("n"))) & ~tags.holds(b"0<", first)
            kinds[owners] = np.where(is_number, np.uint8(NUMBER), np.uint8(OTHER))
            own = np.flatnonzero((letter == ord("s")) & ~is_alone)
            kinds[owners[own]] = kinds_of_text(tags.bytes[first[own]], last[own] - first[own])

            used = np.flatnonzero((letter == ord("s")) & is_alone & (last > first))
            shared, indexes = np.full(len(cells), -1, np.int32), tags.count_at(first[used])[0]
            if indexes.max(initial=-1) >= len(self._strings.kinds):
                raise damaged("its cells are not valid")
            shared[owners[used]], kinds[owners[used]] = indexes, self._strings.kinds[indexes]
            borrowed = self._strings.lengths[indexes]
            self._longest = int(max(self._longest, longest.max(initial=0), borrowed.max(initial=0)))
            self._characters += int(lengths.sum() + borrowed.sum())

            filled = np.flatnonzero(ends > starts)
            yield [each[filled] for each in (rows, columns, kinds, starts, ends, shared)]


def _places(tags: Tags, cells: Array, row_before: int) -> tuple[Array, Array, int]:
    """The cells' rows and columns, and the number of the last row. What has no address follows what is before it."""
    row_tags = tags.named(b"row")
    stated = tags.count_at(tags.attribute(b"r", row_tags))[0]
    numbers = _counted_on(np.append(row_before, stated), np.append(True, stated > 0))
    is_usual = tags.holds(b'<c r="', starts := tags.starts[cells]).all()
    columns, after = tags.count_at(starts + len(b'<c r="') if is_usual else tags.attribute(b"r", cells), 26)
    rows = tags.count_at(after)[0]
    if not rows.all():
        owners = tags.last_before(row_tags, cells) + 1
        is_first = np.diff(owners, prepend=-1) > 0
        columns = _counted_on(np.maximum(columns, 1), (columns > 0) | is_first)
        rows = np.where(rows > 0, rows, numbers[owners])
    return (rows - 1).astype(np.int32), (columns - 1).astype(np.int32), int(numbers[-1])


def _counted_on(numbers: Array, is_known: Array) -> Array:
    """
    >>> _counted_on(np.array([4, 0, 0, 9, 0]), np.array([True, False, False, True, False])).tolist()
    [4, 5, 6, 9, 10]
    """
    order = np.arange(len(numbers))
    known = np.maximum.accumulate(order * is_known)
    counted: Array = numbers[known] + order - known
    return counted


def _texts(tags: Tags, holders: Array) -> tuple[Array, Array, Array, Array, Array]:
    """For each holder of <t> runs: where they start and end, their length, that of the longest, and their kind."""
    starts, ends, lengths, longest = np.zeros((4, len(holders)), np.int32)
    kinds, runs = np.zeros(len(holders), np.uint8), tags.named(b"t")
    if len(holders) and len(runs := runs[runs > holders[0]]):
        owners, first, last = (
            tags.last_before(holders, runs),
            tags.text_starts(runs, len(b"<t>")),
            tags.next_starts[runs],
        )
        sizes, leading = tags.lengths(first, last), np.flatnonzero(np.diff(owners, prepend=-1))
        owners = owners[leading]
        starts[owners], ends[owners] = first[leading] + tags.offset, np.maximum.reduceat(last, leading) + tags.offset
        lengths[owners], longest[owners] = np.add.reduceat(sizes, leading), np.maximum.reduceat(sizes, leading)
        kinds[owners] = kinds_of_text(tags.bytes[first[leading]], sizes[leading])
    return starts, ends, lengths, longest, kinds


def _text(xml: bytes) -> str:
    """From the start of its first run. A guide to pronunciation comes last, and is not shown."""
    text = unescaped(_BETWEEN_RUNS.sub(b"", xml.partition(b"<rPh")[0]) if b"<" in xml else xml)
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text
