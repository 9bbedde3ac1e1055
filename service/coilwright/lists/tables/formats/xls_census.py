"""The records of an XLS workbook as arrays: their measure, each sheet's census, and its opening."""

import struct
from array import array
from collections.abc import Mapping

import numpy as np

from coilwright.lists.tables.census import NUMBER, OTHER, TEXT, Array, Census, Extent, counting, kinds_of_text
from coilwright.lists.tables.grid import check_cells, check_extent

_BEGIN, _SHEET, _PASSWORD, _UNKNOWN = 0x809, 0x85, 0x2F, 0xFFFF
_MANY_NUMBERS, _SHARED_TEXT, _FORMULA_TEXT = 0xBD, 0xFD, 0x207
_NUMBERS, _FORMULAS, _OWN_TEXTS = (0x203, 0x27E, _MANY_NUMBERS), (0x6, 0x206, 0x406), (0xD6, 0x204)
_VALUES = (*_NUMBERS, *_FORMULAS, *_OWN_TEXTS, _SHARED_TEXT, 0x205)
# Empty cells with a format, and defined names. xlrd would lay out the first and evaluate the second.
_NEEDLESS = (0x201, 0xBE, 0x18)
_LONGEST_RECORD = 0xFF00


class Records:
    """`data` is the stream without its needless records."""

    def __init__(self, stream: bytes) -> None:
        self.data = bytearray(stream + bytes(20))
        self._words: Array = np.ndarray(len(self.data) - 1, "<u2", self.data, strides=(1,))
        starts = _record_starts(stream)
        kinds = self._words[starts]
        self.has_password = bool((kinds == _PASSWORD).any())
        self._words[starts[np.isin(kinds, _NEEDLESS)]] = _UNKNOWN
        self._begins, self._results = starts[kinds == _BEGIN], starts[kinds == _FORMULA_TEXT]
        listed = starts[kinds == _SHEET]
        # Worksheets, rather than charts or macros.
        self._sheet_starts = self._long(listed[self._words[listed + 8] >> 8 == 0] + 4)
        self._cells = cells = starts[np.isin(kinds, _VALUES)]
        many = (self._words[cells + 2].astype(np.int32) - 6) // 6
        self._counts = np.where(self._words[cells] == _MANY_NUMBERS, np.maximum(many, 0), 1)

    def check_extents(self) -> None:
        firsts = np.unique(np.searchsorted(self._cells, np.append(0, self._begins)))
        if len(firsts := firsts[firsts < len(self._cells)]):
            heights = np.maximum.reduceat(self._words[self._cells + 4], firsts).astype(np.int64) + 1
            widths = np.maximum.reduceat(self._words[self._cells + 6] + self._counts, firsts)
            for worst in (widths.argmax(), (heights * widths).argmax()):
                check_extent(int(heights[worst]), int(widths[worst]), "A sheet")
            check_cells(int((heights * widths).sum()))

    def censuses(self, numbers: Mapping[str, int], strings: list[str]) -> dict[str, Census]:
        """For the worksheets of these numbers, given the workbook's shared strings."""
        lengths = np.array([*map(len, strings), 0])
        kinds = kinds_of_text(np.array([*strings, ""], "U1").view(np.uint32), lengths)
        return {name: self._census(self._span(number), strings, lengths, kinds) for name, number in numbers.items()}

    def without_rows_after(self, last_rows: Mapping[int, int]) -> bytes:
        """By the sheets' numbers. The rest become a few long records of no known kind."""
        data = bytearray(self.data)
        for number, last_row in last_rows.items():
            cells = self._cells[self._span(number)]
            at, end = (int(each) for each in cells[self._words[cells + 4] >= last_row][[0, -1]])
            end += 4 + int(self._words[end + 2])
            while at < end:
                length = end - at - 4 if end - at <= _LONGEST_RECORD + 8 else _LONGEST_RECORD
                struct.pack_into("<2H", data, at, _UNKNOWN, length)
                at += 4 + length
        return bytes(data)

    def _span(self, number: int) -> slice:
        start = self._sheet_starts[number]
        end = self._begins[self._begins > start].min(initial=len(self.data))
        return slice(*np.searchsorted(self._cells, (start, end)))

    def _long(self, places: Array) -> Array:
        numbers: Array = self._words[places] + (self._words[places + 2].astype(np.int64) << 16)
        return numbers

    def _census(self, span: slice, strings: list[str], lengths: Array, string_kinds: Array) -> Census:
        import xlrd

        words, counts = self._words, self._counts[span]
        records = self._cells[span]
        types, kinds = words[records], np.full(len(records), OTHER, np.uint8)
        kinds[np.isin(types, _NUMBERS)] = NUMBER
        kinds[np.isin(types, _OWN_TEXTS)] = TEXT
        formulas = np.flatnonzero(np.isin(types, _FORMULAS))
        is_number, result = words[records[formulas] + 16] != 0xFFFF, words[records[formulas] + 10] & 0xFF
        kinds[formulas] = np.where(is_number, NUMBER, np.where(result % 3 == 0, TEXT, OTHER))
        shared = np.flatnonzero(types == _SHARED_TEXT)
        indexes = np.minimum(self._long(records[shared] + 10), len(strings))
        kinds[shared] = string_kinds[indexes]
        cells = np.repeat(records, counts)

        def text(entry: int) -> str:
            at = int(cells[entry])
            try:
                if (kind := words[at]) == _SHARED_TEXT:
                    return strings[int.from_bytes(self.data[at + 10 : at + 14], "little")]
                if kind in _OWN_TEXTS:
                    return str(xlrd.biffh.unpack_unicode(self.data, at + 10))
                after = self._results[np.searchsorted(self._results, at) :]
                return "" if self.data[at + 10] else str(xlrd.biffh.unpack_unicode(self.data, int(after[0]) + 4))
            except (IndexError, ValueError, struct.error):  # Reading the sheet will tell whether it is damaged.
                return ""

        rows, columns = words[cells + 4].astype(np.int32), words[cells + 6] + counting(counts)
        longest = int(lengths[indexes].max(initial=0))
        extent = Extent(0, 0, longest, int(lengths[indexes].sum()))  # The rectangle has been measured.
        return Census(rows, columns, np.repeat(kinds, counts), text, extent)


def _record_starts(stream: bytes) -> Array:
    starts, at, last = array("i"), 0, len(stream) - 4
    add = starts.append
    while at <= last:
        add(at)
        at += 4 + stream[at + 2] + 256 * stream[at + 3]
    return np.array(starts, np.intp)
