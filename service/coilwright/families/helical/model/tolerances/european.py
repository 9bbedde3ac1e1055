"""European tolerances by grade: EN 15800 (compression), DIN 2097 (extension) and DIN 2194 (torsion).

They come from secondary sources, and only grade 2 could be compared with a maker's catalogue.
"""

import math

from coilwright.core.maths.reals import Real, Truth, atan, known_or, maximum, minimum, sqrt, where, within
from coilwright.families.helical.model.tolerances.allowances import Allowances, Sizes
from coilwright.families.helical.model.tolerances.lookup import Tables
from coilwright.materials.material import CARBON_AND_ALLOY_STEELS, Material

DEFAULT_GRADE = 2

_TABLES = Tables("european")
_GRADE_FACTOR = {1: 0.63, 2: 1.0, 3: 1.6}
_SQUARENESS = {1: 0.03, 2: 0.05, 3: 0.08}  # Of the free length.
_PARALLELISM = {1: 0.015, 2: 0.03, 3: 0.06}  # Of the outer diameter.
_LOAD_SHARE = 0.015
_LONG_EXTENSION_SHARE = 0.015  # Of a free length past the table's last row.
_COPPER_ALLOYS = ("phosphor-bronze", "beryllium-copper", "spring-brass")

_AXIAL_SCOPE = "wire of 0.07 to 16 mm, mean diameters of 0.63 to 200 mm, 2 or more coils and indexes of 4 to 20"
_TORSION_SCOPE = "wire of 0.07 to 17 mm, mean diameters up to 340 mm, 2 or more coils and indexes of 4 to 20"


def coil_count_factor(coils: Real) -> Real:
    """k_F. Our source adds the last term; subtracting it is what fits Gutekunst's catalogue."""
    return 0.803 + 8 / (5 * coils) - 1 / (3 * coils**2)


def shape_force(wire_diameter: Real, mean_diameter: Real) -> Real:
    """a_F, in N, from sizes in mm."""
    x = mean_diameter / wire_diameter / 10
    sizes = wire_diameter**3.3 / mean_diameter**1.6
    return 65.92 * sizes * (-0.84 * x**3 + 3.781 * x**2 - 4.244 * x + 2.274)


def torque_stress(material: Material) -> float:
    """k_s of DIN 2194."""
    if material.group != "nonferrous":
        return 104.0 if material.group in CARBON_AND_ALLOY_STEELS else 90.0
    return 54.0 if (material.base or material.id) in _COPPER_ALLOYS else math.nan


def allowances(sizes: Sizes, grade: int) -> Allowances:
    return _for_torsion_section(sizes, grade) if sizes.family == "torsion" else _for_axial_spring(sizes, grade)


def _for_axial_spring(sizes: Sizes, grade: int) -> Allowances:
    mean, index, factor = sizes.mean_diameter, sizes.index, _GRADE_FACTOR[grade]
    nearest = _TABLES.grids[f"coil_diameter_grade_{grade}"].up_to(minimum(mean, 200), minimum(index, 20))
    found = Allowances(nearest * maximum(mean / 200, 1.0) * maximum(index / 20, 1.0), {"coil_diameter": nearest})
    base = shape_force(sizes.wire_diameter, mean) * coil_count_factor(sizes.active_coils)
    found.loads = [(base + _LOAD_SHARE * load) * factor for load in sizes.loads]
    scope = within(sizes.wire_diameter, 0.07, 16) & within(mean, 0.63, 200) & _is_usual(sizes.active_coils, index)
    reach = _AXIAL_SCOPE
    if sizes.family == "compression":
        found.values["free_length"] = base * factor / sizes.cold_rate
        reach += ", with a free length up to 630 mm"
        if sizes.free_length is not None:
            scope = scope & within(sizes.free_length, 0, 630)
            _add_end_faces(found, sizes, sizes.free_length, grade)
    else:
        assert sizes.free_length is not None
        listed = _TABLES.grids["extension_free_length"].up_to(sizes.free_length, index)
        on_length = known_or(listed, _LONG_EXTENSION_SHARE * sizes.free_length)
        found.add("free_length", on_length if grade == 2 else math.nan, "grade 2 only")
        found.loads_are = "borrowed"
    return found.limited_to(scope, reach, ("coil_diameter", "free_length"))


def _add_end_faces(found: Allowances, sizes: Sizes, free_length: Real, grade: int) -> None:
    if not sizes.ends.startswith("closed_ground"):
        return
    is_held = grade > 1 or within(sizes.index, 0, 12) & within(free_length / sizes.mean_diameter, 0, 5)
    lean = where(is_held, _SQUARENESS[grade], math.nan)
    reach = "indexes up to 12 and free lengths up to 5 mean diameters in grade 1"
    found.add("squareness", atan(lean) * 180 / math.pi, reach)
    found.values["squareness_offset"] = lean * free_length
    outer_diameter = sizes.mean_diameter + sizes.wire_diameter
    found.values["parallelism"] = where(is_held, _PARALLELISM[grade] * outer_diameter, math.nan)


def _for_torsion_section(sizes: Sizes, grade: int) -> Allowances:
    wire, mean, index, coils = sizes.wire_diameter, sizes.mean_diameter, sizes.index, sizes.coils
    factor = _GRADE_FACTOR[grade]
    on_diameter = 0.025 * mean * factor / wire**0.17
    found = Allowances(on_diameter, {"coil_diameter": on_diameter})
    found.values["free_angle"] = 2.4 * coils**0.76 * sqrt(index) * factor
    per_coil = 0.06 * wire**0.83 * (1 + 0.001 * index**2.5)
    found.values["body_length"] = per_coil * coils * coil_count_factor(coils) * factor
    for leg, length in sizes.legs.items():
        found.add(leg, _TABLES.steps["leg_length_factor"].up_to(length) * (0.2 * wire + factor), "legs up to 1000 mm")
    found.loads = [1.3 * sizes.torque_stress * wire**3 * factor / (coils**0.24 * sqrt(index))] * len(sizes.loads)
    found.reach["loads"] = "steels and copper alloys"
    scope = within(wire, 0.07, 17) & within(mean, 0, 340) & _is_usual(coils, index)
    return found.limited_to(scope, _TORSION_SCOPE, list(found.values))


def _is_usual(coils: Real, index: Real) -> Truth:
    """The part of their scope that the three standards share."""
    return within(coils, 2, math.inf) & within(index, 4, 20)
