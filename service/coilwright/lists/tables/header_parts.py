"""The field that a header names, by its parts in any order: a name, a symbol, a unit and words that change nothing.

Every word must be accounted for, so a qualifier such as "max" or "solid" is never dropped.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from coilwright.core import units
from coilwright.core.quantities import is_any_unit
from coilwright.lists.tables import wordings
from coilwright.lists.tables.header_text import NO_UNIT, first_unit, is_no_unit, splits, without_brackets
from coilwright.lists.tables.vocabulary import Field, Vocabulary, is_unit_of, needs_a_unit, speaks_of, terms_of

_COMMON_KINDS = (units.LENGTH, units.FORCE, units.STRESS, units.TORQUE, units.RATE, units.ANGLE, units.MASS)
_MOST_TERMS, _MOST_TERMS_IN_NAME = 14, 7
_SYMBOL = re.compile(r"(?<![A-Za-zÀ-ɏЀ-ӿ0-9])[A-Za-zαθ][A-Za-z]{0,3}_?[0-9₀-₉]{0,2}(?![A-Za-zÀ-ɏЀ-ӿ0-9])")
_DRAWING_LETTER = re.compile("[A-Za-z][0-9]?")
_OPERATOR = re.compile(r"[/*×+÷^²]| - ")
_GLOSSED = re.compile(r"(\w+) ?[(\[]([^)\]]+)[)\]] ?(\D+)")


class Reading(NamedTuple):
    """`symbol` is one that stands beside a name. With no `field`, `unit` may be one that does not suit `meant`."""

    field: Field | None = None
    unit: str | None = None
    symbol: str | None = None
    meant: Field | None = None


def is_common_unit(unit: str) -> bool:
    return any(is_unit_of(unit, kind) for kind in _COMMON_KINDS)


def read_header(header: str, vocabulary: Vocabulary) -> Reading:
    """The field and unit that a header names. A wrong unit on a field's own name is kept, to be refused later."""
    name, bracketed = without_brackets(header)
    if (bracketed is None or bracketed.isdigit()) and (field := vocabulary.find(header)) and not needs_a_unit(header):
        return Reading(field)
    # The search for the header reads every cell at the top of a file, so figures and prose must cost little.
    terms = terms_of(header)
    if len(terms) > _MOST_TERMS or not any(map(str.isalpha, terms)):
        return Reading()
    ways = [(rest, unit) for rest, unit in splits(header) if is_any_unit(first_unit(unit)) or unit.lower() in NO_UNIT]
    for rest, unit in _first_of_two_units(ways):
        for field, symbol in _meanings(rest, vocabulary):
            if field.takes(unit):
                return Reading(field, unit, symbol)
    own = None if needs_a_unit(name) else vocabulary.find(name)
    for rest, unit in ways:
        field = None if needs_a_unit(rest) else vocabulary.find(rest)
        if field and field.kinds and is_common_unit(unit) and (unit, *field.kinds) != ("N", units.COILS):
            return Reading(field, unit)
    for rest, mark in ((header, None), (name, bracketed), *ways):
        for field, symbol in () if needs_a_unit(rest) else _meanings(rest, vocabulary):
            if mark is None or (is_no_unit(mark, field) and (mark == bracketed or units.COILS in field.kinds)):
                return Reading(field, None, symbol)
    if own and bracketed is not None:
        return Reading(own, bracketed if own.kinds else None)
    meant = vocabulary.meanings(name) if bracketed and len(name) > 1 else []
    return Reading(None, bracketed, meant=meant[0]) if meant else Reading()


def by_symbol_alone(header: str, vocabulary: Vocabulary) -> Reading:
    """Read a header such as "L0 (mm) Baulänge" by its symbol, if the unknown words do not change its meaning."""
    if found := _GLOSSED.fullmatch(header):
        symbol, unit, gloss = found.groups()
        field = vocabulary.by_symbol(symbol)
        # Makers differ over what D, n and C stand for.
        is_clear = (len(symbol) > 1 or symbol == "d") and "±" not in gloss and "+" not in gloss
        if field and is_clear and field.takes(unit) and vocabulary.could_describe(gloss, field):
            subjects = (wordings.QUALIFIERS, wordings.OTHER_THINGS, wordings.RATING, wordings.NO_DUTY)
            if not any(speaks_of(gloss, each) for each in subjects):
                return Reading(field, unit, symbol)
    return Reading()


def _first_of_two_units(ways: list[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """The splits, and then those that take the first of two units, as in "mm (in)" or "(mm {in})"."""
    yield from ways
    for rest, unit in ways:
        first, second = without_brackets(unit)
        if second and is_common_unit(second):
            yield rest, first
        name, second = without_brackets(rest)
        if second and unit != "in" and is_common_unit(second) and (rest, unit) != ways[0]:
            yield name, unit


def _meanings(text: str, vocabulary: Vocabulary) -> Iterator[tuple[Field, str | None]]:
    """The fields that a name, a symbol or both stand for. A drawing's letter, as in "Length A", is ignored."""
    yield from ((field, None) for field in vocabulary.meanings(text))
    for found in re.finditer("[/(|]", text):  # The same name in two languages.
        again = vocabulary.meanings(text[found.end() :].rstrip(")"))
        yield from ((field, None) for field in again if field in vocabulary.meanings(text[: found.start()]))
    for found in _SYMBOL.finditer(text) if len(terms_of(text)) <= _MOST_TERMS_IN_NAME else ():
        symbol, name = found[0], f"{text[: found.start()]} {text[found.end() :]}"
        meant = vocabulary.meanings(symbol)
        is_letter = _DRAWING_LETTER.fullmatch(symbol) and (len(symbol) == 1 or not meant)
        for field in vocabulary.meanings(name) if len(name.strip()) > 1 and (meant or is_letter) else ():
            # A count's letter may be a multiplier, and "OD/d" is a ratio.
            is_size = field.kinds and field.path[0] != "points" and units.CYCLES not in field.kinds
            is_named = not (any(map(vocabulary.by_symbol, re.findall(r"\w+", name))) or _OPERATOR.search(text))
            if field in meant or (is_letter and is_size and is_named):
                yield field, symbol
