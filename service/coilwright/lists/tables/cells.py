"""Reading one cell as the value that a JSON request would hold."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import date, time, timedelta
from typing import Any

import orjson

from coilwright.core.errors import InvalidInputError, excerpt, refuse
from coilwright.core.quantities import parse_quantity, printed_rounding, split_quantity, split_tolerance
from coilwright.core.units import FORCE, LENGTH, SYSTEMS, TORQUE
from coilwright.lists.tables.grid import BrokenCell, Cell, ShownUnit, text_of
from coilwright.lists.tables.header_text import is_no_unit
from coilwright.lists.tables.vocabulary import Field

DECIMAL_MARKS = {"point": ".", "comma": ","}

_DASHES = {"", "-", "–", "—"}
_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "x", "✓", "ja", "wahr", "oui", "vrai"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "nein", "falsch", "non", "faux"), False
)

_DIGITS = re.compile(r"[+−-]?\s*([0-9.,]+)")
_TWO_WAYS = re.compile(r"([+−-]?\s*[1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,]|[eE][+-]?[0-9])(.*)", re.DOTALL)
_WITH_DECIMALS = re.compile(
    r"[0-9]*([.,])[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+(,)[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{3})+(\.)[0-9]+"
)
_GROUPED_TWICE = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})+")
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,20}(?:[.,][0-9]{1,20})?")
# It reads one way only, so it needs none of the steps for other text.
_USUAL_NUMBER = re.compile(r"(?![1-9][0-9]{0,2}\.[0-9]{3}$)[0-9]{1,20}(?:\.[0-9]{1,20})?")
_MATERIAL_NUMBER = re.compile(r"([0-9]+)[.,]([0-9]{1,4})")
_SLASHED = re.compile(r"([0-9]{1,9}) ?/ ?([0-9]{1,9})(?![0-9.,])(.*)", re.DOTALL)
_LATER_NUMBER = re.compile(r"(?<=[^0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])")
_THOUSANDS = re.compile("([1-9][0-9]{0,2})[, ]([0-9]{3})")
_NUMBER_START = re.compile(r"[\s'+−-]*[.,]?\d")
_MOST_BRACKETS = 250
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


def loosely(text: str) -> str:
    return " ".join(text.casefold().split())


def is_empty(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.strip() in _DASHES


def is_number(cell: Cell) -> bool:
    """Whether the cell is a number, or text that starts like one."""
    return bool(_NUMBER_START.match(cell)) if isinstance(cell, str) else cell.__class__ in (float, int)


def bare_number(cell: Cell) -> float | None:
    """The cell's number if it has no unit, for judging a column as a whole. 1,500 is taken for 1.5."""
    if isinstance(cell, str):
        return float(cell.replace(",", ".")) if _PLAIN_NUMBER.fullmatch(cell.strip()) else None
    return cell if isinstance(cell, int | float) and not isinstance(cell, bool) and math.isfinite(cell) else None


def with_unit(cell: Cell, unit: str) -> Cell:
    """A number as if this unit had been typed after it. Any other cell stays as it is."""
    if isinstance(cell, float):
        # A fourth decimal keeps 1.125 from being read as a thousand and more.
        return re.sub(r"(\.\d{3})$", r"\g<1>0", text_of(cell)) + f" {unit}"
    is_bare = isinstance(cell, str) and is_number(cell) and cell.strip()[-1].isnumeric()
    return f"{cell} {unit}" if is_bare and not re.search("[a-df-zA-DF-Z]", str(cell)) else cell


def as_shown(number: float, shown: ShownUnit, field: Field) -> Cell:
    """The cell with the unit of its number format, unless that only adds something like Ø or pcs."""
    unit = shown.before if field.takes(shown.before) else shown.after
    if not field.takes(unit) and (not field.kinds[0].metric or is_no_unit(unit, field) or unit in ("Ø", "ø", "⌀")):
        return number
    return with_unit(number / shown.divisor, unit)


def finer_twin(first: Any, second: Any, field: Field) -> Any:
    """The more precise of two values for one field, or None if they differ by more than their rounding."""
    if first == second:
        return first
    if not field.kinds:
        return first if (meant := field.recognise(first)) is not None and meant == field.recognise(second) else None
    with suppress(InvalidInputError):
        units = [split_quantity(str(value))[1] for value in (first, second)]
        for system in SYSTEMS:
            sizes = [parse_quantity(str(value), field.kinds[0], system) for value in (first, second)]
            plays = [
                abs(size) * printed_rounding(str(value), field.kinds[0])
                for size, value in zip(sizes, (first, second), strict=True)
            ]
            if math.isclose(*sizes, abs_tol=sum(plays) if units[0] != units[1] else 0):
                return first if (not units[0], plays[0]) <= (not units[1], plays[1]) else second
    return None


def read_cell(cell: Cell, field: Field, unit: str | None, meanings: dict[str, str]) -> Any:
    """The value, or None for an empty cell. `meanings` says what . and , stand for in numbers like 1,500."""
    if field.form == "quantity" and isinstance(cell, str) and _USUAL_NUMBER.fullmatch(cell):
        return f"{cell} {unit}" if unit else float(cell)
    if isinstance(cell, BrokenCell):
        raise refuse("wrong_type", cell.reason)
    if field.form == "text":
        return text_of(cell).strip() or None
    if isinstance(cell, date | time | timedelta):
        detail = f"This cell holds a date or time, {text_of(cell)}. Format it as a number and type the value again."
        raise refuse("wrong_type", detail)
    if field.form == "quantity" and not isinstance(cell, str):
        return f"{repr(cell).removesuffix('.0')} {unit}" if unit and not isinstance(cell, bool) else cell
    text = _plain(text_of(cell))
    if text in _DASHES:
        return None
    if field.form == "list" and field.item_kind and not text.startswith("["):
        # 1,000 and 1 000 are one quantity each.
        pieces = re.split(r"[;|]|, |(?<![0-9] )[, ](?=[0-9])(?![0-9]{3}(?![0-9]))", text)
        return [_listed_number(piece.strip(), field, unit, meanings) for piece in pieces if piece.strip()]
    if field.form != "quantity":
        return read_word(text, field)
    if "tolerance" in field.name:
        text = re.sub(r"^(?:±|\+/?-) ?", "", text)
    if "/" in text:
        _check_fraction(text, field, unit)
    return _quantity(text, unit, meanings)


def _listed_number(text: str, field: Field, unit: str | None, meanings: dict[str, str]) -> Any:
    """One number of a list, such as a quantity. A word such as "pcs" after it is dropped."""
    if meanings.get(".") == "." and re.fullmatch(r"[0-9]+\.[0-9]{3}", text) and field.recognise([text]) is None:
        return text  # A count such as 5.000, which the schema will question.
    number, _, word = text.rpartition(" ")
    if "/" in text:
        _check_fraction(text, replace(field, kinds=tuple(filter(None, [field.item_kind]))), unit)
    return _quantity(
        number if number and word.rstrip(".").isalpha() and is_no_unit(word, field) else text, unit, meanings
    )


def read_word(text: str, field: Field) -> Any:
    """Text from a cell or a query string, for a field that is no quantity."""
    if field.form == "flag":
        if text.casefold() not in _FLAGS:
            raise refuse("wrong_type", f"'{excerpt(text)}' is neither yes nor no. Write yes, no, true, false, 1 or 0.")
        return _FLAGS[text.casefold()]
    if field.form == "json" or (field.form in ("list", "material") and text.startswith(("[", "{"))):
        return _json(text)
    if field.form == "list":
        pieces = (
            _numbers_in(text, field)
            if field.item_kind
            else re.split("[,;]" if field.name == "materials" else "[,; ]", text)
        )
        return [piece.strip() for piece in pieces if piece.strip()]
    if field.form == "material" and (number := _MATERIAL_NUMBER.fullmatch(text)):
        # A spreadsheet takes 1.4310 for a number and drops its zero; a script writes 302 as 302.0.
        return f"{number[1]}.{number[2]:0<4}" if int(number[2]) else number[1]
    return text


def _numbers_in(text: str, field: Field) -> list[str]:
    """A comma or a space parts the numbers only where nothing else does, and where it hardly groups thousands.

    So 50,100 is two numbers, and 1,500 is left whole to be questioned.
    """
    pieces = [each.strip() for each in re.split(r"[;|]|, |(?<=[0-9]{3}) (?=[0-9]{1,2},[0-9]{3}\b)", text)]
    if len(pieces) > 1:
        is_count = field.recognise([1.5]) is None
        return [
            each.replace(",", "") if is_count and re.fullmatch(r"[0-9]{1,2}(,[0-9]{3})+", each) else each
            for each in pieces
        ]
    found = _THOUSANDS.fullmatch(text.strip())
    return [text] if found and not 0 < int(found[2]) <= 10 * int(found[1]) else re.split("[, ]", text)


def _json(text: str) -> Any:
    with suppress(orjson.JSONDecodeError):
        if text.count("[") + text.count("{") <= _MOST_BRACKETS and isinstance(read := orjson.loads(text), dict | list):
            return read
    raise refuse("wrong_type", f"'{excerpt(text)}' is not a JSON object or list.")


def _check_fraction(text: str, field: Field, unit: str | None) -> None:
    """Refuse a slash that may separate two values. Only simple fractions, and those of an inch, are taken."""
    if not (found := _SLASHED.fullmatch(text)):
        return
    top, bottom, unit = int(found[1]), int(found[2]), found[3].strip() or unit
    usual = [2, 3, 4]
    if LENGTH in field.kinds and unit not in ("mm", "cm"):
        usual += [8, 16, 32, 64, 128, 1000]
    elif not {LENGTH, FORCE, TORQUE} & set(field.kinds) and top % 2:
        usual += [8, 16]
    is_in_tenths = field.name.startswith("wire_") and bottom in (10, 100)  # As French wire is sold: 12/10.
    if bottom and not is_in_tenths and not (top < bottom and bottom in usual):
        detail = (
            f"'{excerpt(text)}' reads two ways, as two values or as the fraction {top / bottom:.4g}. "
            "Give each value a column of its own, or write a decimal."
        )
        raise refuse("ambiguous_number", detail)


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
    text = _LATER_NUMBER.sub(lambda found: _settle_marks(found[0], meanings), _settle_marks(text, meanings))
    if _PLAIN_NUMBER.fullmatch(text):
        return f"{text} {unit}" if unit else float(text.replace(",", "."))
    with suppress(InvalidInputError):  # The field itself says why it is no number.
        if unit and not split_quantity((split_tolerance(text) or (text,))[0])[1]:
            return f"{text} {unit}"
    return text
