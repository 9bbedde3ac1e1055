"""Reading one cell as the value that a JSON request would hold."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, time, timedelta
from typing import Any

from coilwright.faults import InvalidInputError, excerpt, refuse
from coilwright.quantities import split_quantity
from coilwright.tables.grid import BrokenCell, Cell, text_of
from coilwright.tables.vocabulary import Field

DECIMAL_MARKS = {"point": ".", "comma": ","}

_DASHES = {"", "-", "–", "—"}
_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "x", "✓", "ja", "wahr", "oui", "vrai"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "nein", "falsch", "non", "faux"), False
)
_TRADE_WORDS = {
    "ends": {
        "closed and ground": "closed_ground",
        "squared and ground": "closed_ground",
        "closed not ground": "closed",
        "squared": "closed",
        "open and ground": "open_ground",
        "plain and ground": "open_ground",
        "plain": "open",
    },
    "hand": {"rh": "right", "lh": "left", "right hand": "right", "left hand": "left"},
    "units": {"mm": "metric", "si": "metric", "in": "us", "inch": "us", "imperial": "us"},
}

_DIGITS = re.compile(r"[+−-]?\s*([0-9.,]+)")
_TWO_WAYS = re.compile(r"([+−-]?\s*[1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,]|[eE][+-]?[0-9])(.*)", re.DOTALL)
_WITH_DECIMALS = re.compile(
    r"[0-9]*([.,])[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+(,)[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{3})+(\.)[0-9]+"
)
_GROUPED_TWICE = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})+")
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,20}(?:[.,][0-9]{1,20})?")
_WEIGHT = re.compile(r"(.*[0-9] ?)(k?g)", re.IGNORECASE)
_MATERIAL_NUMBER = re.compile(r"([0-9]+)[.,]([0-9]{1,4})")
# Drops invisible characters, and turns full-width ones into ASCII.
_TO_PLAIN = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff")) | {0xFEE0 + code: code for code in range(33, 127)}


def marks_shown_by(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these numbers prove. 1,500 and 1.500 prove nothing.

    >>> marks_shown_by(["1,500", "0,25 mm", "1.000.000"])
    {','}
    """
    marks = set()
    for cell in map(_plain, cells):
        if (digits := _DIGITS.match(cell)) and not _TWO_WAYS.match(cell):
            if decimal := _WITH_DECIMALS.fullmatch(digits[1]):
                marks.add(decimal[1] or decimal[2] or decimal[3])
            elif grouped := _GROUPED_TWICE.fullmatch(digits[1]):
                marks.add("," if grouped[1] == "." else ".")
    return marks


def meanings_under(decimal_mark: str) -> dict[str, str]:
    return {".": "", ",": ""} | {decimal_mark: "."}


def reads_two_ways(text: str) -> bool:
    return bool(_TWO_WAYS.match(_plain(text)))


def read_cell(cell: Cell, field: Field, unit: str | None, meanings: dict[str, str]) -> Any:
    """The value, or None for an empty cell. `meanings` says what . and , stand for in numbers like 1,500."""
    if isinstance(cell, BrokenCell):
        raise refuse("wrong_type", cell.reason)
    if field.form == "text":
        return text_of(cell).strip() or None
    if isinstance(cell, date | time | timedelta):
        detail = f"This cell holds a date or time, {text_of(cell)}. Format it as a number and type the value again."
        raise refuse("wrong_type", detail)
    if field.form == "quantity" and not isinstance(cell, str):
        return f"{cell!r} {unit}" if unit and not isinstance(cell, bool) else cell
    text = _plain(text_of(cell))
    if text in _DASHES:
        return None
    if field.form != "quantity":
        return read_word(text, field)
    if text[-1] in "gG" and (weight := _WEIGHT.fullmatch(text)):
        text = weight[1] + field.meant_by(weight[2])
    return _quantity(text, unit, meanings)


def read_word(text: str, field: Field) -> Any:
    """Text from a cell or a query string, for a field that is no quantity."""
    if field.form == "flag":
        if text.casefold() not in _FLAGS:
            raise refuse("wrong_type", f"'{excerpt(text)}' is neither yes nor no. Write yes, no, true, false, 1 or 0.")
        return _FLAGS[text.casefold()]
    if field.form == "list":
        return text.replace(",", " ").replace(";", " ").split()
    if field.form == "material" and (number := _MATERIAL_NUMBER.fullmatch(text)):
        # A spreadsheet takes 1.4310 for a number and drops its zero; a script writes 302 as 302.0.
        return f"{number[1]}.{number[2]:0<4}" if int(number[2]) else number[1]
    if field.form == "choice":
        words = " ".join(re.sub("[_,-]", " ", text.casefold()).replace("&", " and ").split())
        return _TRADE_WORDS.get(field.name, {}).get(words, " ".join(text.split()))
    return text


def _settle_marks(text: str, meanings: dict[str, str]) -> str:
    """
    >>> _settle_marks("100.000", meanings_under(",")), _settle_marks("1,500 N", meanings_under(","))
    ('100000', '1.500 N')
    """
    two_ways = _TWO_WAYS.match(text)
    if two_ways is None:
        return text
    whole, mark, rest, tail = two_ways.groups()
    if mark not in meanings:
        decimal = f"{whole}.{rest}".rstrip("0").rstrip(".")
        detail = (
            f"'{excerpt(text)}' reads two ways, as {whole}{rest} or as {decimal}, and the file's other numbers "
            "do not settle it. Set decimal_mark to point or comma."
        )
        raise refuse("ambiguous_number", detail)
    return f"{whole}{meanings[mark]}{rest}{tail}"


def _plain(text: str) -> str:
    return (text if text.isascii() else text.translate(_TO_PLAIN)).strip()


def _quantity(text: str, unit: str | None, meanings: dict[str, str]) -> float | str:
    if text.startswith(("'-", "'+")):  # As this package writes them.
        text = text[1:]
    text = _settle_marks(text, meanings)
    if _PLAIN_NUMBER.fullmatch(text):
        return f"{text} {unit}" if unit else float(text.replace(",", "."))
    with suppress(InvalidInputError):  # The field itself says why it is no number.
        if unit and not split_quantity(text)[1]:
            return f"{text} {unit}"
    return text
