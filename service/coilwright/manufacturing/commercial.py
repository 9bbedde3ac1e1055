"""US commercial tolerances."""

import math
from collections.abc import Sequence
from typing import Any

from coilwright.manufacturing.allowances import Allowances
from coilwright.manufacturing.lookup import Tables
from coilwright.maths.interpolation import covers
from coilwright.springs.spring import AnySpring
from coilwright.springs.torsion.coil import Coil
from coilwright.units import INCH

_TABLES = Tables("commercial")
# Torque (Machinery's Handbook), and the load and rate of stock extension springs (Associated Spring).
_LOAD_SHARE = 0.1
_SHORTEST_LISTED_LENGTH = 0.5  # in
_LENGTH_FACTOR = {"closed_ground": 1.0, "closed_ground_squared": 1.0, "closed": 1.7}
_FEWEST_LOOP_COILS = 3


def for_torsion_section(coil: Coil, angles: Sequence[float]) -> Allowances:
    found, index = Allowances(), float(coil.index)
    diameter = _TABLES.grids["torsion_coil_diameter"].between(index, float(coil.wire.section.size) / INCH)
    found.add("coil_diameter", diameter, "wire of 0.015 to 0.25 in (0.381 to 6.35 mm) and indexes of 4 to 16", INCH)
    angle = _TABLES.grids["torsion_free_angle"].between(float(coil.body_coils), index)
    found.add("free_angle", angle, "1 to 50 coils and indexes of 4 to 20")
    found.loads = [_LOAD_SHARE * float(coil.rate) * each for each in angles]
    return found


def for_axial_spring(spring: AnySpring) -> Allowances:
    found, results = Allowances(), spring.results
    diameter = _TABLES.grids["axial_coil_diameter"].between(results.wire_diameter / INCH, results.spring_index)
    found.add("coil_diameter", diameter, "wire of 0.015 to 0.5 in (0.381 to 12.7 mm) and indexes of 4 to 16", INCH)
    if spring.spec.family == "extension":
        _add_extension(found, spring)
        return found
    if results.free_length is not None:
        _add_compression_length(found, spring)
        _add_squareness(found, spring)
    loads = [_compression_load(found.values.get("free_length"), point) for point in spring.points]
    found.add_loads(loads, "deflections of roughly 5 to 30 times a listed free length tolerance, up to 6 in (152 mm)")
    return found


def _add_compression_length(found: Allowances, spring: AnySpring) -> None:
    results, factor = spring.results, _LENGTH_FACTOR.get(spring.spec.ends)
    if factor is None:
        found.add("free_length", None, "closed ends only")
        return
    inches = results.free_length / INCH
    per_inch = _TABLES.grids["compression_free_length"].between(results.spring_index, results.active_coils / inches)
    reach = "indexes of 4 to 16, and 0.5 to 20 active coils in each inch (25.4 mm) of length"
    found.add("free_length", per_inch, reach, factor * max(inches, _SHORTEST_LISTED_LENGTH) * INCH)


def _compression_load(on_length: float | None, point: Any) -> float | None:
    if on_length is None:
        return None
    percent = _TABLES.grids["compression_load"].between(on_length / INCH, point.deflection / INCH)
    return None if percent is None else percent / 100 * float(point.force)


def _add_squareness(found: Allowances, spring: AnySpring) -> None:
    results = spring.results
    if not spring.spec.ends.startswith("closed_ground"):
        return
    lean = _TABLES.grids["squareness"].between(results.spring_index, results.slenderness)
    found.add("squareness", lean, "indexes of 4 to 16 and free lengths of 0.5 to 12 mean diameters")
    if lean is not None:
        found.values["squareness_offset"] = results.free_length * math.tan(math.radians(lean))


def _add_extension(found: Allowances, spring: AnySpring) -> None:
    results = spring.results
    on_length = _TABLES.steps["extension_free_length"].up_to(results.free_length / INCH)
    found.add("free_length", on_length, "free lengths up to 24 in (609.6 mm)", INCH)
    if spring.spec.hook:
        enough = covers([_FEWEST_LOOP_COILS, math.inf], results.body_coils)
        angle = _TABLES.steps["loop_angle"].up_to(results.body_coils) if enough else None
        found.add("loop_angle", angle, "3 to 16 coils; with more, makers do not control the angle")
    found.values["rate"] = _LOAD_SHARE * results.rate
    found.loads = [_LOAD_SHARE * point.force for point in spring.points]
