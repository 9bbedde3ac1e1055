"""The standard sizes, by designation."""

import math
import re
import tomllib
from importlib.resources import files
from typing import NamedTuple

from coilwright.core.errors import excerpt, refuse

# Sizes agree if they are this near, which allows for rounding in inches.
AGREEMENT = 0.005
_DESIGNATION = re.compile(
    r"(?:[A-Z]{4,} +){0,3}(?:(?:DIN|EN|BS)[ -]*)*(?:2093|16983)?[\s:–-]*([A-Z]?)[\s–-]*([0-9]{1,4}(?:[.,][0-9]{1,3})?)",
    re.IGNORECASE,
)


class Size(NamedTuple):
    outer_diameter: float
    inner_diameter: float
    thickness: float
    reduced_thickness: float
    free_height: float
    published_force: float

    @property
    def cone_height(self) -> float:
        return self.free_height - self.thickness


SIZES = {
    name: Size(*map(float, row))
    for name, row in tomllib.loads(files(__package__).joinpath("data/sizes.toml").read_text("utf-8")).items()
}


def agree(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=AGREEMENT)


def is_description(text: str) -> bool:
    """Whether a text is something other than a series and a diameter, such as "Disc spring 50x25.4x2"."""
    found = _DESIGNATION.fullmatch(text.strip())
    return not (found and found[1])


def find_designation(text: str) -> str:
    """
    >>> find_designation("Tellerfeder DIN 2093 - b31,5")
    'B 31.5'
    """
    found = _DESIGNATION.fullmatch(text.strip())
    series, digits = (found[1].upper(), found[2]) if found else ("", [*re.findall("[0-9]{1,4}", text), "50"][0])
    diameter = float(digits.replace(",", "."))
    if (name := f"{series} {diameter:g}") in SIZES:
        return name
    names = [each for each in SIZES if each[0] == series] or SIZES
    near = sorted(names, key=lambda each: abs(SIZES[each].outer_diameter - diameter))[:3]
    detail = (
        f"'{excerpt(text)}' is not a standard size, which is a series A, B or C and an outer diameter in mm. "
        f"The nearest are {', '.join(near)}. For any other disc, give its sizes."
    )
    raise refuse("unknown_value", detail)


def designation_of(size: Size) -> str | None:
    """The standard size that these sizes describe, if any."""
    for name, each in SIZES.items():
        if agree(each[0], size[0]) and all(map(agree, each[:5], size[:5])):
            return name
    return None
