"""Reading a list's JSON in pieces. In one go, 16 MiB of it can hold other threads up for a second, and take 500 MB.

The text is cut at commas. Each piece gets the brackets that make it JSON, and what it holds is added to those before.
"""

import json
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from coilwright.faults import InvalidInputError, UnreadableInputError, refuse
from coilwright.schemas.json_reader import MAX_KEYS, MAX_NESTING, REPEATED, parse_json, too_deep
from coilwright.tables.grid import MAX_ROWS, MAX_SPRINGS, too_many_springs

_PIECE_BYTES = 1 << 18
# The key of a value that goes on from the piece before. No caller can know it.
_GOES_ON = secrets.token_hex(16)


@dataclass
class _Open:
    """A list or an object that is open at a cut. `label` is the text before it, which in an object has its key."""

    is_list: bool
    label: bytes
    commas: int = 0


class _Piece(NamedTuple):
    """`kept` says how many of the containers that are open `before` it are still open `after` it."""

    start: int
    end: int
    before: list[_Open]
    kept: int
    after: list[_Open]


def parse_list(body: bytes) -> Any:
    """As `parse_json`, except that a list too long for any field has its first entries again in place of its last."""
    if len(body) <= _PIECE_BYTES:
        return parse_json(body)
    try:
        if (encoding := json.detect_encoding(body)) != "utf-8":
            body = body.decode(encoding).encode()
        elif not body.isascii():
            body.decode()
    except UnicodeError:
        return parse_json(body)
    whole, filling, rows = None, list[Any](), 0
    for piece in list(_pieces(body)):
        parts = [_parsed(body, piece)]
        for each in piece.before[:-1]:
            parts.append(parts[-1].pop(0 if each.is_list else _GOES_ON))
        if not piece.before:
            whole = parts[0]
        for level, (container, part) in enumerate(zip(filling, parts, strict=False)):
            _add(container, part, is_inner=level > 0)
        filling = filling[: piece.kept] or [whole]
        inner = parts[max(piece.kept - 1, 0)]
        for each in piece.after[len(filling) :]:
            inner = inner[-1] if isinstance(inner, list) else inner.get(_key(each), REPEATED)
            if not isinstance(inner, list | dict):  # Its key is repeated, so what it holds is dropped.
                inner = [REPEATED] if each.is_list else {}
            filling.append(inner)
        # A table's blank rows do not count.
        if (
            isinstance(whole, list)
            and (rows := rows + sum(not isinstance(row, list) or any(row) for row in parts[0])) > MAX_ROWS
        ):
            raise too_many_springs()
    return whole


def _add(container: Any, part: Any, is_inner: bool) -> None:
    if isinstance(container, list):
        container += container[:1] * len(part) if is_inner and len(container) > MAX_SPRINGS else part
        return
    container |= {key: REPEATED if key in container else value for key, value in part.items()}
    if len(container) > MAX_KEYS:
        raise refuse("limit_exceeded", f"An object in the JSON is over the limit of {MAX_KEYS} keys.")


def _key(container: _Open) -> str | None:
    try:
        return str(json.loads(container.label.rstrip().removesuffix(b":").decode()))
    except (ValueError, RecursionError):
        return None


def _parsed(body: bytes, piece: _Piece) -> Any:
    opening = b"".join(b"[" if each.is_list else b'{"%b":' % _GOES_ON.encode() for each in piece.before[:-1])
    opening += b"".join(b"[" if each.is_list else b"{" for each in piece.before[-1:])
    text = body[piece.start : piece.end]
    # A comma beside a bracket is a fault, which a cut there would hide.
    if piece.before and text.lstrip()[:1] in b"]}" and text.strip():
        text = b",".join((text[: len(text) - len(text.lstrip())], text.lstrip()))
    if piece.after:
        is_empty = text.rstrip()[-1:] in b"[{"
        text += b"," * is_empty + b"".join(b"]" if each.is_list else b"}" for each in reversed(piece.after))
    try:
        return parse_json(opening + text)
    except UnreadableInputError:  # Again, at its own line and column.
        lines = body.count(b"\n", 0, piece.start)
        column = len(body[body.rfind(b"\n", 0, piece.start) + 1 : piece.start].decode())
        return parse_json(opening + b"\n" * lines + b" " * (column - (0 if lines else len(opening))) + text)


def _pieces(body: bytes) -> Iterator[_Piece]:
    start, size, before = 0, _PIECE_BYTES, list[_Open]()
    while True:
        is_last = start + size >= len(body)
        places, marks = _marks(body[start : start + size])
        commas = np.flatnonzero(marks == ord(","))
        if not (is_last or len(commas)):
            size *= 2
            continue
        count = len(marks) if is_last else commas[-1] + 1
        opens, closes = ((marks[:count] | 32) == ord(mark) for mark in "{}")  # With [ and ].
        depths = len(before) + np.cumsum(opens.astype(np.int8) - closes, dtype=np.int32)
        kept = int(depths.min(initial=len(before)))
        for level, each in enumerate(before[:2], 1):
            inside = np.minimum.accumulate(depths) >= level
            each.commas += int(np.count_nonzero(inside & (depths == level) & (marks[:count] == ord(","))))
        if is_last or depths.min() < 1:  # Any comma after the outermost bracket is a fault for the parser to name.
            _check_items(before)
            yield _Piece(start, len(body) if is_last else start + int(places[count - 1]) + 1, before, 0, [])
            return
        if depths[-1] > MAX_NESTING:
            raise too_deep()
        after = before[:kept]
        for at in np.flatnonzero(opens & (depths <= np.minimum.accumulate(depths[::-1])[::-1])):
            label = body[start + (places[at - 1] + 1 if at else 0) : start + places[at]]
            own = (depths[at:] == depths[at]) & (marks[at:count] == ord(","))
            after.append(_Open(marks[at] == ord("["), label, int(np.count_nonzero(own))))
        _check_items(before)
        yield _Piece(start, end := start + int(places[count - 1]), before, kept, after)
        start, size, before = end + 1, _PIECE_BYTES, after


def _marks(text: bytes) -> tuple[Any, Any]:
    """The places and codes of the brackets and commas that are outside strings."""
    codes = np.frombuffer(text.replace(b"\\\\", b"  ").replace(b'\\"', b"  ") if b"\\" in text else text, np.uint8)
    folded = codes | 32
    places = np.flatnonzero((folded == ord("{")) | (folded == ord("}")) | (codes == ord(",")) | (codes == ord('"')))
    is_quote = codes[places] == ord('"')
    places = places[~(is_quote | np.logical_xor.accumulate(is_quote))]
    return places, codes[places]


def _check_items(containers: list[_Open]) -> None:
    """Before anything is parsed."""
    if len(containers) > 1 and not containers[0].is_list:
        items = containers[1]
        if items.is_list and items.commas >= MAX_SPRINGS and _key(items) == "items":
            raise InvalidInputError(fault.under("/items") for fault in too_many_springs().faults)
