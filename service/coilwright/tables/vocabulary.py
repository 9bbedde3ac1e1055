"""The fields that a table can hold, and the names and symbols by which people head their columns."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Literal

from coilwright.faults import InvalidInputError
from coilwright.quantities import convert
from coilwright.springs.geometry import DIAMETER_FIELDS
from coilwright.units import Kind

Form = Literal["quantity", "choice", "flag", "text", "material", "list"]

COIL_FIELDS = ("active_coils", "total_coils", "body_coils")


@dataclass(frozen=True)
class Field:
    """A request field under its flat name. `force_2` has the path ("points", 2, "force")."""

    name: str
    path: tuple[str | int, ...]
    form: Form
    kinds: tuple[Kind, ...] = ()

    def takes(self, unit: str) -> bool:
        return any(is_unit_of(unit, kind) for kind in self.kinds)


# Words that mean the same in any header.
_WORDS = {
    "dia": "diameter",
    "diam": "diameter",
    "ø": "diameter",
    "⌀": "diameter",
    "outside": "outer",
    "external": "outer",
    "inside": "inner",
    "internal": "inner",
    "load": "force",
    "temp": "temperature",
    "len": "length",
    "lgth": "length",
    "tol": "tolerance",
    "maximum": "max",
    "minimum": "min",
    "turns": "coils",
    "no": "number",
    "nr": "number",
    "num": "number",
    "#": "number",
}
_OTHER_NAMES = {
    "reference": "part number, part, p/n, ref, item number, article number, stock number, sku",
    "material": "mat, matl, material name, wire material, spring material",
    "wire_diameter": "wire, wire size",
    "mean_diameter": "mean coil diameter",
    "outer_diameter": "od, outer coil diameter, coil od",
    "inner_diameter": "inner coil diameter, coil id",
    "active_coils": "number of active coils, number active coils, coils active",
    "total_coils": "number of total coils, total number of coils, coils total",
    "body_coils": "number of body coils",
    "free_length": "length free, unloaded length, free height",
    "rate": "spring rate, spring constant, stiffness",
    "ends": "end type, ends type, type of ends, end style",
    "temperature": "operating temperature, working temperature, service temperature",
    "cycles": "life cycles, cycle life, number of cycles",
    "shaft_diameter": "rod diameter, arbor diameter, mandrel diameter",
    "bore_diameter": "hole diameter",
    "hand": "direction of wind, wind direction",
    "force_1": "force, working force",
    "torque_1": "torque, working torque",
    "length_1": "working length, loaded length",
    "deflection_1": "deflection",
}
# Shigley's, the handbook's and EN 13906's. Dd, Dh, Fn, Ln and sn are left out: a catalogue lists them as the limits
# of a spring, not as its duty.
_SYMBOLS = {
    "wire_diameter": "d",
    "mean_diameter": "D Dm",
    "outer_diameter": "De Da Do OD",
    "inner_diameter": "Di ID",
    "spring_index": "C w",
    "active_coils": "n Na na",
    "total_coils": "nt Nt",
    "body_coils": "nt Nt Nb",
    "free_length": "L0 Lo Lf",
    "rate": "R k",
    "initial_tension": "F0 Fi",
    "shear_modulus": "G",
    "elastic_modulus": "E",
    "tensile_strength": "Rm Sut",
}
_POINT_SYMBOLS = {"force": "FP", "length": "L", "deflection": "s", "torque": "MT", "angle": "αθ"}
_READ_TWO_WAYS = {
    "diameter": ("wire_diameter", "outer_diameter"),
    "coildiameter": ("mean_diameter", "outer_diameter"),
    "coils": COIL_FIELDS,
    "numberofcoils": COIL_FIELDS,
    "length": ("free_length", "length_1"),
    "angle": ("free_angle", "angle_1"),
}
_SHORTEST_NEAR_MISS = 6
_WORD = re.compile(r"[ø⌀#]|[^\W\d_ø]+|\d+")


class Vocabulary:
    """The names of one family's fields."""

    def __init__(self, fields: Iterable[Field]) -> None:
        self.fields = {field.name: field for field in fields}
        self._names: dict[str, Field] = {}
        self._symbols: dict[str, Field] = {}
        for name, field in self.fields.items():
            names, symbols = (
                [name, *filter(None, _OTHER_NAMES.get(name, "").split(", "))],
                _SYMBOLS.get(name, "").split(),
            )
            if field.path[0] == "points":
                _, number, part = field.path
                names.append(f"point {number} {part}")
                symbols = [f"{letter}{number}" for letter in _POINT_SYMBOLS.get(str(part), "")]
            self._names |= dict.fromkeys(map(spelling, names), field)
            self._symbols |= dict.fromkeys(symbols, field)

    def find(self, name: str) -> Field | None:
        """The field with this name in any case or spacing, or with exactly this symbol."""
        return self._symbols.get(_as_symbol(name)) or self._names.get(spelling(name))

    def suspects(self, name: str) -> list[Field]:
        """The fields that an unknown name may well have been meant for."""
        spelt, symbol = spelling(name), _as_symbol(name).lower()
        if spelt in _READ_TWO_WAYS:
            return [self.fields[each] for each in _READ_TWO_WAYS[spelt] if each in self.fields]
        if len(spelt) >= _SHORTEST_NEAR_MISS:
            close = difflib.get_close_matches(spelt, self._names, 1)
            return [self._names[each] for each in close if _is_slip(spelt, each)]
        return [field for each, field in self._symbols.items() if len(each) > 1 and each.lower() == symbol][:1]


@cache
def alternatives(name: str) -> tuple[str, ...]:
    """The fields that say the same thing as this one in another way, itself included.

    >>> alternatives("length_2"), alternatives("rate")
    (('length_2', 'deflection_2'), ('rate',))
    """
    part, _, number = name.rpartition("_")
    for pair in (("length", "deflection"), ("force", "torque")):
        if part in pair and number.isdigit():
            return tuple(f"{each}_{number}" for each in pair)
    prefix = "second_section_" * name.startswith("second_section_")
    group = next((each for each in (DIAMETER_FIELDS, COIL_FIELDS) if name.removeprefix(prefix) in each), None)
    return tuple(prefix + each for each in group) if group else (name,)


def spelling(name: str) -> str:
    """A name without its case, spacing and abbreviations.

    >>> spelling("Outside Dia."), spelling("outerDiameter")
    ('outerdiameter', 'outerdiameter')
    """
    return "".join(_WORDS.get(word, word) for word in _WORD.findall(unicodedata.normalize("NFKC", name).casefold()))


def is_unit_of(unit: str, kind: Kind) -> bool:
    try:
        convert(1, unit, kind)
    except InvalidInputError:
        return False
    return True


def _is_slip(typed: str, meant: str) -> bool:
    """Whether one letter is wrong, two are swapped, or one or two are missing or extra."""
    alike = sum(block.size for block in difflib.SequenceMatcher(None, typed, meant).get_matching_blocks())
    return len(typed) + len(meant) - 2 * alike <= 2


def _as_symbol(name: str) -> str:
    return re.sub(r"[\s_.Øø⌀]", "", unicodedata.normalize("NFKC", name))
