"""What a family tells the table reader about its own fields."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

# A pattern for the word "spring" in many languages, in lower case and without accents.
SPRING_WORDS = (
    "springs?|federn?|ressorts?|muelles?|resortes?|moll[ae]|molas?|veer|fjader|sprezyna|pruzina|пружина|弹簧|は\u3099ね"
)


@dataclass(frozen=True, kw_only=True)
class ColumnNames:
    """These add to the names that every family shares. A column may always be headed with its field's own name."""

    # A pattern for the words that name the family, in lower case and without accents.
    family_words: str = ""
    # By field: other names, separated by commas, and symbols, separated by spaces.
    names: Mapping[str, str] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)
    # These count only where the column's unit, if it has one, suits the field.
    loose_names: Mapping[str, str] = field(default_factory=dict)
    loose_symbols: Mapping[str, str] = field(default_factory=dict)
    # Headers that could mean any of several fields, written without spaces.
    ambiguous: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Groups of fields that say the same thing in different ways.
    alternatives: tuple[tuple[str, ...], ...] = ()
    # Given a spring's own fields, the further defaults that cannot stand beside them.
    displaced_defaults: Callable[[Mapping[str, Any]], Iterable[str]] = lambda own: ()
    # Fields whose cells may hold anything, in a row that gives one of the fields that they stand in for.
    stand_ins: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Fields whose column can be recognised by its cells under an unknown header.
    known_by_cells: tuple[str, ...] = ()
    # The fields for the thickness of the material, whose size shows whether bare numbers can be millimetres.
    thickness: tuple[str, ...] = ()
    # A pattern for cells that name a shape which the `shape` field would have to give, and what to say of them.
    shape_words: str = ""
    shape_advice: str = ""
