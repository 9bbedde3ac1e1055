"""The tolerance on wire diameter, by the material's standard."""

from coilwright.manufacturing.lookup import Tables
from coilwright.units import INCH
from coilwright.wire.materials import Material

_TABLES = Tables("wire")
# The table for each standard, and the length in mm of that table's unit.
_BY_STANDARD: dict[str | None, tuple[str, float]] = {
    "ASTM A228": ("a228", INCH),
    "ASTM A227": ("a227", INCH),
    "ASTM A231": ("a227", INCH),
    "EN 10270-1": ("en10270-1", 1.0),
    "EN 10270-2": ("en10270-2", 1.0),
}


def listed_wire_tolerance(material: Material, diameter: float) -> float | None:
    return _by_standard(material.standard, diameter)


def stand_in_wire_tolerance(size: float) -> float:
    """For wire with no table: that of EN 10270-1, which reaches the finest sizes, or else of ASTM A227."""
    return min(_by_standard("EN 10270-1", size) or _by_standard("ASTM A227", size) or 0.0, size / 10)


def _by_standard(standard: str | None, diameter: float) -> float | None:
    if standard not in _BY_STANDARD:
        return None
    name, unit = _BY_STANDARD[standard]
    listed = _TABLES.steps[name].up_to(diameter / unit)
    return None if listed is None or listed * unit >= diameter / 2 else listed * unit
