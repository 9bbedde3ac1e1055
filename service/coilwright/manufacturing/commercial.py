"""US commercial tolerances."""

import math
from typing import Any

from coilwright.manufacturing.allowances import Allowances
from coilwright.manufacturing.lookup import Tables
from coilwright.maths.reals import ROUNDING
from coilwright.springs.spring import Spring
from coilwright.units import INCH

_TABLES = Tables("commercial")
# Torque (Machinery's Handbook), and the load and rate of stock extension springs (Associated Spring).
_LOAD_SHARE = 0.1
_SHORTEST_LISTED_LENGTH = 0.5  # in
_LENGTH_FACTOR = {"closed_ground": 1.0, "closed_ground_squared": 1.0, "closed": 1.7}
_FEWEST_LOOP_COILS = 3


def commercial_allowances(spring: Spring[Any, Any, Any]) -> Allowances:
    found, results = Allowances(), spring.results
    wire, index = results.wire_diameter / INCH, results.spring_index
    if spring.spec.family == "torsion":
        diameter = _TABLES.grids["torsion_coil_diameter"].between(index, wire)
        found.add("coil_diameter", diameter, "wire of 0.015 to 0.25 in (0.38 to 6.35 mm) and indexes of 4 to 16", INCH)
        angle = _TABLES.grids["torsion_free_angle"].between(results.body_coils, index)
        found.add("free_angle", angle, "1 to 50 coils and indexes of 4 to 20")
        found.loads = [_LOAD_SHARE * point.torque for point in spring.points]
        return found
    diameter = _TABLES.grids["axial_coil_diameter"].between(wire, index)
    found.add("coil_diameter", diameter, "wire of 0.015 to 0.5 in (0.38 to 12.7 mm) and indexes of 4 to 16", INCH)
    (_add_compression if spring.spec.family == "compression" else _add_extension)(found, spring)
    return found


def _add_compression(found: Allowances, spring: Spring[Any, Any, Any]) -> None:
    results, ends = spring.results, spring.spec.ends
    found.loads = [None] * len(spring.points)
    found.reach["loads"] = "deflections of roughly 5 to 30 times a known free length tolerance"
    if results.free_length is None:
        return
    length = results.free_length / INCH
    per_inch = _TABLES.grids["compression_free_length"].between(results.spring_index, results.active_coils / length)
    factor = _LENGTH_FACTOR.get(ends)
    on_length = per_inch and factor and per_inch * factor * max(length, _SHORTEST_LISTED_LENGTH)
    reach = "closed ends, indexes of 4 to 16, and 0.5 to 20 active coils in each inch (25.4 mm) of length"
    found.add("free_length", on_length, reach, INCH)
    for number, point in enumerate(spring.points):
        percent = on_length and _TABLES.grids["compression_load"].between(on_length, point.deflection / INCH)
        found.loads[number] = percent and percent / 100 * point.force
    if ends.startswith("closed_ground"):
        lean = _TABLES.grids["squareness"].between(results.spring_index, results.slenderness)
        found.add("squareness", lean, "indexes of 4 to 16 and free lengths of 0.5 to 12 mean diameters")
        if lean is not None:
            found.values["squareness_offset"] = results.free_length * math.tan(math.radians(lean))


def _add_extension(found: Allowances, spring: Spring[Any, Any, Any]) -> None:
    results = spring.results
    on_length = _TABLES.steps["extension_free_length"].up_to(results.free_length / INCH)
    found.add("free_length", on_length, "free lengths up to 24 in (610 mm)", INCH)
    if spring.spec.hook:
        enough = results.body_coils >= _FEWEST_LOOP_COILS * (1 - ROUNDING)
        angle = _TABLES.steps["loop_angle"].up_to(results.body_coils) if enough else None
        found.add("loop_angle", angle, "3 to 16 coils; with more, makers do not control the angle")
    found.values["rate"] = _LOAD_SHARE * results.rate
    found.loads = [_LOAD_SHARE * point.force for point in spring.points]
