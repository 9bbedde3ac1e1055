"""The tolerance on wire diameter, by the material's standard."""

import math

from coilwright.core.maths.reals import Real, known_or, minimum, where
from coilwright.core.units import INCH
from coilwright.families.helical.model.tolerances.lookup import Tables

_TABLES = Tables("wire")
# The table for each standard, and the length in mm of that table's unit.
_BY_STANDARD: dict[str | None, tuple[str, float]] = {
    "ASTM A228": ("a228", INCH),
    "ASTM A227": ("a227", INCH),
    "ASTM A231": ("a227", INCH),
    "EN 10270-1": ("en10270-1", 1.0),
    "EN 10270-2": ("en10270-2", 1.0),
}


def listed_wire_tolerance(standard: str | None, diameter: Real) -> Real:
    if standard not in _BY_STANDARD:
        return math.nan
    name, unit = _BY_STANDARD[standard]
    listed = _TABLES.steps[name].up_to(diameter / unit) * unit
    return where(listed < diameter / 2, listed, math.nan)


def stand_in_wire_tolerance(size: Real) -> Real:
    """For wire with no table: that of EN 10270-1, which reaches the finest sizes, or else of ASTM A227."""
    most = size / 10  # The tables' first rows are not meant for wire much finer than their headings.
    listed = known_or(listed_wire_tolerance("EN 10270-1", size), listed_wire_tolerance("ASTM A227", size))
    return minimum(known_or(listed, most), most)
