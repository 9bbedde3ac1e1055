"""XML's tags as arrays, which takes a small part of the time that a parser does. It checks nothing."""

import html
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from coilwright.lists.tables.census import Array

_PIECE_BYTES = 1 << 19  # Its arrays stay in the processor's cache.
_PADDING = bytes(64)
_MOST_DIGITS = 9


def is_plain(xml: bytes) -> bool:
    """Whether it is UTF-8 in which each < starts a tag, as spreadsheet programs write it."""
    declaration, end, _ = xml[:100].lower().partition(b"?>")
    is_utf8 = b"\0" not in declaration and (b"encoding" not in declaration or b"utf-8" in declaration)
    after = len(declaration + end) if end else 0
    # A search for one byte is far the quicker, and most often settles it.
    return is_utf8 and all(xml.find(mark, after) < 0 or xml.find(b"<" + mark, after) < 0 for mark in (b"!", b"?"))


def pieces(xml: bytes, end_tag: bytes, start: int, end: int) -> Iterator["Tags"]:
    """That part of the XML, cut only after such a tag. There is at least one piece."""
    while (cut := xml.find(end_tag, start + _PIECE_BYTES, end)) >= 0:
        yield Tags(xml, start, start := cut + len(end_tag))
    yield Tags(xml, start, end)


def joined(found: Iterable[Sequence[Array]]) -> list[Array]:
    """Each piece's arrays, end to end. Keeping them all until then would leave as much again in holes in the heap."""
    buffers: dict[tuple[int, Any], bytearray] = {}
    for arrays in found:
        for number, each in enumerate(arrays):
            buffers.setdefault((number, each.dtype), bytearray()).extend(each.tobytes())
    return [np.frombuffer(buffer, kind) for (_, kind), buffer in buffers.items()]


def unescaped(text: bytes) -> str:
    return html.unescape(text.decode(errors="replace"))


class Tags:
    """`starts` are places in `bytes`. With `offset` added, they are places in the whole XML."""

    def __init__(self, xml: bytes, start: int, end: int) -> None:
        self._piece = b"".join((_PADDING, memoryview(xml)[start:end], b"<", _PADDING))
        self.offset = start - len(_PADDING)
        self.bytes = np.frombuffer(self._piece, np.uint8)
        self._eights: Array = np.ndarray(len(self._piece) - 7, "<u8", self._piece, strides=(1,))
        bounds = np.flatnonzero(self.bytes == ord("<"))
        self.starts, self.next_starts = bounds[:-1], bounds[1:]
        self._heads = self._eights[self.starts]

    def starting(self, text: bytes) -> Array:
        """The indexes of the tags that start with this."""
        return self._matching(text, self.starts, self._heads)

    def named(self, name: bytes) -> Array:
        """The indexes of the opening tags of this name."""
        found = self.starting(b"<" + name)
        after = self.bytes[self.starts[found] + 1 + len(name)]
        named: Array = found[(after <= ord(" ")) | (after == ord(">")) | (after == ord("/"))]
        return named

    def last_before(self, owners: Array, tags: Array) -> Array:
        """For each of the `tags`, the position in `owners` of the last one that is not after it, or else -1."""
        if len(owners) == len(tags) and (owners <= tags).all() and (tags[:-1] < owners[1:]).all():
            return np.arange(len(tags))
        marks = np.zeros(len(self.starts), np.int32)
        marks[owners] = 1
        found: Array = np.cumsum(marks, dtype=np.int32)[tags].astype(np.intp) - 1
        return found

    def attribute(self, name: bytes, tags: Array) -> Array:
        """The place of its value in each of these tags, or else 0."""
        signs = np.flatnonzero((self.bytes[:-1] == name[-1]) & self._is_sign)
        starts = signs + 1 - len(name)
        starts = starts[self._matching(name, starts, self._eights[starts])]
        starts = starts[self.bytes[starts - 1] <= ord(" ")]
        places = np.zeros(len(self.starts) + 1, np.intp)
        places[np.searchsorted(self.starts, starts) - 1] = starts + len(name) + 2
        values: Array = places[tags]
        return values

    def holds(self, text: bytes, places: Array) -> Array:
        """Whether this text of up to eight bytes stands at each place."""
        found: Array = self._eights[places] & np.uint64(256 ** len(text) - 1) == int.from_bytes(text, "little")
        return found

    def count_at(self, places: Array, base: int = 10) -> tuple[Array, Array]:
        """The whole number at each place, or 0, and the place after it. In base 26 it is a column's letters."""
        numbers, ends, goes_on = np.zeros(len(places), np.int32), places.copy(), np.ones(len(places), bool)
        for _ in range(_MOST_DIGITS if base == 10 else 3):
            digits = self.bytes.take(ends) - np.uint8(48) if base == 10 else (self.bytes.take(ends) | 32) - np.uint8(97)
            goes_on &= digits < base
            if not goes_on.any():
                break
            numbers = np.where(goes_on, numbers * base + (digits + np.uint8(base != 10)), numbers)
            ends += goes_on
        return numbers.astype(np.int64), ends

    def text_starts(self, tags: Array, shortest: int) -> Array:
        """The place after each of these tags, which has no > in an attribute, and mostly `shortest` bytes."""
        places: Array = self.starts[tags] + shortest
        if len(longer := np.flatnonzero(self.bytes[places - 1] != ord(">"))):
            ends = np.append(np.flatnonzero(self.bytes == ord(">")), len(self._piece))
            places[longer] = ends[np.searchsorted(ends, self.starts[tags[longer]])] + 1
        return np.minimum(places, self.next_starts[tags], out=places)

    def lengths(self, starts: Array, ends: Array) -> Array:
        """Of the texts between these places, in characters, and never too long."""
        lengths: Array = ends - starts
        if not len(starts) or (self._piece.isascii() and b"&" not in self._piece and b"\r" not in self._piece):
            return lengths
        spare = np.flatnonzero(((self.bytes & 0xC0) == 0x80) | (self.bytes == ord("\r")))
        lengths -= np.searchsorted(spare, ends) - np.searchsorted(spare, starts)
        entities, stops = (np.flatnonzero(self.bytes == ord(mark)) for mark in "&;")
        sizes = np.append(stops, len(self._piece))[np.searchsorted(stops, entities)] - entities
        before = np.cumsum(np.append(0, sizes))
        lengths -= before[np.searchsorted(entities, ends)] - before[np.searchsorted(entities, starts)]
        return lengths

    @cached_property
    def _is_sign(self) -> Array:
        """Whether an = follows each byte."""
        found: Array = self.bytes[1:] == ord("=")
        return found

    def _matching(self, text: bytes, places: Array, heads: Array) -> Array:
        first = text[:8]
        found = np.flatnonzero(heads & np.uint64(256 ** len(first) - 1) == int.from_bytes(first, "little"))
        for at in range(8, len(text), 8):
            found = found[self.holds(text[at : at + 8], places[found] + at)]
        return found
