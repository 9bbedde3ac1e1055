"""Recognising the family that a cell or a title names."""

import re
from functools import cache, lru_cache

from coilwright.core.column_names import SPRING_WORDS
from coilwright.core.family import Family
from coilwright.lists.tables.grid import LONGEST_TEXT
from coilwright.lists.tables.vocabulary import words_of


@lru_cache(1024)
def family_named(text: str, known: tuple[Family, ...]) -> str | None:
    """Such as "Zugfeder", "Ressort de compression 2x18" or "TORSION", but not "Belt tension arm"."""
    words = " ".join(words_of(text))
    found = [family.name for family in known if _pattern(family).search(words)]
    return found[0] if len(found) == 1 else None


def family_headed(text: str, known: tuple[Family, ...]) -> str | None:
    """The family whose name a title starts with: "Extension springs, series 4", but not "Belt tension springs"."""
    name, words = family_named(text[:LONGEST_TEXT], known), " ".join(words_of(text[:LONGEST_TEXT]))
    return name if any(family.name == name and _pattern(family).match(words) for family in known) else None


@cache
def _pattern(family: Family) -> re.Pattern[str]:
    names = family.columns.family_words or family.name
    return re.compile(
        rf"^(?:{names})$|(?:^| )(?:{names}) ?(?:coil |コイル)?(?:{SPRING_WORDS})(?: |$)"
        rf"|^(?:{SPRING_WORDS}) (?:d[eia] |a )?(?:{names})(?: |$)"
    )
