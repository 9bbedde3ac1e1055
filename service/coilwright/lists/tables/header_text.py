"""Taking a header apart into a name, a unit and a tolerance, whatever field it may name."""

import re
import unicodedata
from collections.abc import Iterator

from coilwright.lists.tables.vocabulary import Field

_MOST_WORDS_IN_UNIT, _MOST_WORDS = 4, 14
_BRACKETED = re.compile(r"(.*?)\s*[(\[{](.*)[)\]}][\s*:]*")
_IN_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|[(\[{][^()\[\]{}]*[)\]}])*)[)\]}]")
_WORD = re.compile(r"(?:[^\s,/_()\[\]{}]|(?<=/)\(|(?<=[/(]\w\w)\))+")
_BEFORE_UNIT = re.compile(r"\s*[,/]\s*(?:in )?$| in $")
NO_UNIT = {"", "-", "–", "1", "#", "pc", "pcs", "no", "qty", "count", "stk", "optional", "required", "nom", "nominal"}
NO_UNIT |= {"ea", "each", "piece", "pieces", "ref", "approx", "圈", "巻", "шт"}
_AMOUNT = r"± ?[.,]?\d[\d.,]* ?%?"
_TOLERANCE = re.compile(rf"(?<=[)\]]),? ?[(\[]?{_AMOUNT}.*|[(\[]{_AMOUNT}[)\]]|,? ?{_AMOUNT}")
_PLAIN_BRACKETS = str.maketrans("（）［］｛｝【】〔〕／", "()[]{}[][]/")


def tidy_header(header: str) -> str:
    """On one line, without invisible characters or the marks that forms put after a label."""
    visible = "".join(letter for letter in header if unicodedata.category(letter) != "Cf")
    return " ".join(visible.translate(_PLAIN_BRACKETS).split()).rstrip("*: ")


def without_tolerance(header: str) -> tuple[str, bool]:
    """The header less any amount after a ±, and whether it had one.

    >>> without_tolerance("Force 1 (N) ±10%"), without_tolerance("L0 +/-0.5 mm"), without_tolerance("Rate ±")
    (('Force 1 (N)', True), ('L0 mm', True), ('Rate ±', False))
    """
    rest, count = _TOLERANCE.subn(" ", re.sub(r"\+/?-", "±", header))
    return " ".join(rest.split()), count > 0


def without_brackets(header: str) -> tuple[str, str | None]:
    """
    >>> without_brackets("Wire (d) [mm]"), without_brackets("Rate (N/(mm))")
    (('Wire (d)', 'mm'), ('Rate', 'N/(mm)'))
    """
    match = re.fullmatch(r"(.*?)\s*[(\[{]([^()\[\]]*)[)\]}]", header) or _BRACKETED.fullmatch(header)
    return (match[1], _after_in(match[2])) if match else (header, None)


def _after_in(unit: str) -> str:
    """Of "in mm", mm. In "in {mm}" it is the inch."""
    return re.sub(r"^in (?![(\[{])", "", unit.strip())


def unbracketed(unit: str) -> str:
    return unit.strip().strip("()[]").strip()


def splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to take out of the header something that may be its unit: what is in brackets, or a few words.

    >>> next(splits("d[mm] Draht")), [each for each in splits("Rate, N/mm") if each[0] == "Rate"]
    (('d Draht', 'mm'), [('Rate', 'N/mm')])
    """
    for found in reversed(list(_IN_BRACKETS.finditer(header))):
        yield _without(header, *found.span()), _after_in(found[1])
    words = list(_WORD.finditer(header))[-_MOST_WORDS:]
    for last in reversed(range(len(words))):
        for first in words[max(last + 1 - _MOST_WORDS_IN_UNIT, 0) : last + 1]:
            start, end = first.start(), words[last].end()
            unit = header[start:end].replace("_per_", "/").replace("_", " ")
            # A header starts with its name or its symbol.
            if start and header[start - 1] not in "([{" and not re.search(r"[(\[{]", unit):
                yield _without(header, start, end), unit


def _without(header: str, start: int, end: int) -> str:
    return f"{_BEFORE_UNIT.sub('', header[:start]).rstrip(' _')} {header[end:].lstrip(' _,')}".strip()


def first_unit(units: str) -> str:
    """Of "mm {in}", mm."""
    first, second = without_brackets(units)
    return first if second and not first.endswith("/") else units


def is_no_unit(unit: str, field: Field) -> bool:
    return unit.lower().rstrip(".") in NO_UNIT and not field.takes(unit)


def units_in(header: str) -> list[str]:
    """Whatever stands in brackets or at the end, where a unit might.

    >>> units_in("Fn (N) typ."), units_in("Md, Nm")
    (['N', 'typ.'], ['Nm'])
    """
    bracketed = set(map(_after_in, _IN_BRACKETS.findall(header)))
    ending = header.replace("_per_", "/").replace("_", " ")
    return [unit for _, unit in splits(header) if unit in bracketed or ending.endswith(unit)]
