"""The units that a title, a heading over several columns or a footnote states."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from coilwright.core import units
from coilwright.lists.tables import wordings
from coilwright.lists.tables.vocabulary import Field, Vocabulary, is_unit_of, speaks_of

_LONGEST_REMARK = 300
_KINDS = (units.LENGTH, units.FORCE, units.TORQUE, units.RATE, units.TORSION_RATE, units.STRESS, units.TEMPERATURE)
_CLAUSE_END = re.compile(r"[;\n]|\. |,(?! ?\S+$)| [&–—-] | (?:and|und|et|y|e) ", re.IGNORECASE)
_AFTER_LEAD_IN = re.compile(r"(?:^|[:：=,(\[]|\b(?:in|en|em|are|w|i|v|в) )(?= *([^\s,:=()\[\]]+)( *[^\s)\]])?)", re.I)
_BEYOND_DOUBT = re.compile(r"(?i:[mc]m|lbf.*|kgf.*|[a-z]{5,}|inch|.+/.+|°[cf])|kN|daN")


class Statement(NamedTuple):
    """`subject` is the text before the unit."""

    subject: str
    unit: str


@lru_cache(256)
def is_unit(text: str) -> bool:
    """Whether it is a unit of something that a spring is described by. A load may be in kg."""
    return text in ("kg", "g") or any(is_unit_of(text, kind) for kind in _KINDS)


def in_english(unit: str) -> str:
    return (
        "in" if len(unit.split()) == 1 and not re.search(r"[\d/]", unit) and speaks_of(unit, wordings.INCHES) else unit
    )


def statements(text: str) -> Iterator[Statement]:
    """
    >>> [each.unit for each in statements("Latch springs: all dimensions in inches, loads in kg")]
    ['in', 'kg']
    >>> list(statements("Springs in stock for the 2 inch valve, made in CN; weights in lb"))
    []
    """
    for clause in _CLAUSE_END.split(text[:_LONGEST_REMARK]):
        for found in _AFTER_LEAD_IN.finditer(clause):
            subject, unit, is_last = clause[: found.end()], in_english(found[1].rstrip(".")), not found[2]
            if not is_unit(unit) or speaks_of(subject, wordings.OTHER_THINGS) or "toler" in subject.lower():
                continue
            is_named = unit != found[1].rstrip(".") or bool(_BEYOND_DOUBT.fullmatch(unit))
            is_alone = is_last and not subject.strip(" ([") and clause == text
            topics = [wordings.LOADS, wordings.UNITS]
            topics += [] if is_unit_of(unit, units.MASS) else [wordings.MEASURES]
            is_on_topic = any(speaks_of(subject, topic) for topic in topics) and (len(unit) > 1 or unit in 'mNg"')
            is_bracketed = subject.endswith(("(", "[")) and unit == "in"
            if is_alone or (is_named and subject.strip()) or (is_last and (is_on_topic or is_bracketed)):
                yield Statement(subject, unit)


def mentions_us_units(text: str) -> bool:
    """Whether a text names US units other than in a size, since a "2 inch valve" may have metric springs."""
    text = re.sub(r"\d[\s-]*\w+", "", text[:_LONGEST_REMARK])
    return speaks_of(text, wordings.INCHES) or speaks_of(text, wordings.US_SYSTEM)


def units_for(field: Field, stated: list[Statement], vocabulary: Vocabulary) -> set[str]:
    """The stated units that suit the field. "Wire in mm" applies only to the wire, and beats "sizes in inches"."""
    own, general = set(), set()
    for subject, unit in stated:
        if field.kinds[0].metric and field.takes(unit):
            named = vocabulary.find(re.sub(r"(?i)^.*[:.] |\b(in|en|are) $|[:=,(\[]", "", subject))
            if named is field:
                own.add(field.meant_by(unit))
            elif named is None or not named.takes(unit) or named.is_load:
                general.add(field.meant_by(unit))
    return own or general
