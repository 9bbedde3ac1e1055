"""European tolerances by grade: EN 15800 (compression), DIN 2097 (extension) and DIN 2194 (torsion).

They come from secondary sources, and only grade 2 could be compared with a maker's catalogue.
"""

import math

from coilwright.manufacturing.allowances import Allowances
from coilwright.manufacturing.lookup import Tables
from coilwright.maths.interpolation import covers
from coilwright.springs.spring import AnySpring
from coilwright.springs.torsion.coil import Coil
from coilwright.wire.materials import CARBON_AND_ALLOY_STEELS, Material

_TABLES = Tables("european")
_GRADE_FACTOR = {1: 0.63, 2: 1.0, 3: 1.6}
_SQUARENESS = {1: 0.03, 2: 0.05, 3: 0.08}  # Of the free length.
_PARALLELISM = {1: 0.015, 2: 0.03, 3: 0.06}  # Of the outer diameter.
_LOAD_SHARE = 0.015
_LONG_EXTENSION_SHARE = 0.015  # Of a free length past the table's last row.
_COPPER_ALLOYS = ("phosphor-bronze", "beryllium-copper", "spring-brass")

_AXIAL_SCOPE = "wire of 0.07 to 16 mm, mean diameters of 0.63 to 200 mm, 2 or more coils and indexes of 4 to 20"
_TORSION_SCOPE = "wire of 0.07 to 17 mm, mean diameters up to 340 mm, 2 or more coils and indexes of 4 to 20"


def coil_count_factor(coils: float) -> float:
    """k_F. Our source adds the last term; subtracting it is what fits Gutekunst's catalogue."""
    return 0.803 + 8 / (5 * coils) - 1 / (3 * coils**2)


def shape_force(wire_diameter: float, mean_diameter: float) -> float:
    """a_F, in N, from sizes in mm."""
    x = mean_diameter / wire_diameter / 10
    sizes = math.pow(wire_diameter, 3.3) / math.pow(mean_diameter, 1.6)
    return 65.92 * sizes * (-0.84 * x**3 + 3.781 * x**2 - 4.244 * x + 2.274)


def for_axial_spring(spring: AnySpring, grade: int) -> Allowances:
    results, is_compression = spring.results, spring.spec.family == "compression"
    scope = _AXIAL_SCOPE + (", with a free length up to 630 mm" if is_compression else "")
    too_long = is_compression and not covers([0, 630], results.free_length or 0)
    in_scope = covers([0.07, 16], results.wire_diameter) and covers([0.63, 200], results.mean_diameter)
    if too_long or not (in_scope and _is_usual_coil(results.active_coils, results.spring_index)):
        return Allowances.outside(("coil_diameter", "free_length"), len(spring.points), scope)
    found = Allowances(approximate_loads=not is_compression)
    diameters = _TABLES.grids[f"coil_diameter_grade_{grade}"]
    found.add("coil_diameter", diameters.up_to(results.mean_diameter, results.spring_index), scope)
    base = shape_force(results.wire_diameter, results.mean_diameter) * coil_count_factor(results.active_coils)
    found.loads = [(base + _LOAD_SHARE * point.force) * _GRADE_FACTOR[grade] for point in spring.points]
    if is_compression:
        cold_rate = results.rate / spring.wire.modulus_share
        found.values["free_length"] = base * _GRADE_FACTOR[grade] / cold_rate
        _add_end_faces(found, spring, grade)
    else:
        listed = _TABLES.grids["extension_free_length"].up_to(results.free_length, results.spring_index)
        on_length = listed or _LONG_EXTENSION_SHARE * results.free_length
        found.add("free_length", on_length if grade == 2 else None, "grade 2 only")
    return found


def _add_end_faces(found: Allowances, spring: AnySpring, grade: int) -> None:
    results = spring.results
    if not spring.spec.ends.startswith("closed_ground") or results.free_length is None:
        return
    if grade == 1 and not (covers([0, 12], results.spring_index) and covers([0, 5], results.slenderness)):
        found.add("squareness", None, "indexes up to 12 and free lengths up to 5 mean diameters in grade 1")
        return
    found.values["squareness"] = math.degrees(math.atan(_SQUARENESS[grade]))
    found.values["squareness_offset"] = _SQUARENESS[grade] * results.free_length
    found.values["parallelism"] = _PARALLELISM[grade] * results.outer_diameter


def for_torsion_section(coil: Coil, points: int, grade: int) -> Allowances:
    wire, mean = float(coil.wire.section.size), float(coil.mean_diameter)
    index, coils, factor = float(coil.index), float(coil.body_coils), _GRADE_FACTOR[grade]
    legs = {leg: length for leg in ("leg_length_1", "leg_length_2") if (length := getattr(coil.spec, leg))}
    if not (covers([0.07, 17], wire) and covers([0, 340], mean) and _is_usual_coil(coils, index)):
        return Allowances.outside(("coil_diameter", "free_angle", "body_length", *legs), points, _TORSION_SCOPE)
    found = Allowances()
    found.values["coil_diameter"] = 0.025 * mean * factor / wire**0.17
    found.values["free_angle"] = 2.4 * coils**0.76 * math.sqrt(index) * factor
    per_coil = 0.06 * wire**0.83 * (1 + 0.001 * index**2.5)
    found.values["body_length"] = per_coil * coils * coil_count_factor(coils) * factor
    for leg, length in legs.items():
        found.add(leg, _TABLES.steps["leg_length_factor"].up_to(length), "legs up to 1000 mm", 0.2 * wire + factor)
    stress = _torque_stress(coil.spec.material)
    torque = None if stress is None else 1.3 * stress * wire**3 * factor / (coils**0.24 * math.sqrt(index))
    found.add_loads([torque] * points, "steels and copper alloys")
    return found


def _torque_stress(material: Material) -> float | None:
    """k_s of DIN 2194."""
    if material.group != "nonferrous":
        return 104 if material.group in CARBON_AND_ALLOY_STEELS else 90
    return 54 if (material.base or material.id) in _COPPER_ALLOYS else None


def _is_usual_coil(coils: float, index: float) -> bool:
    """The part of their scope that the three standards share."""
    return covers([2, math.inf], coils) and covers([4, 20], index)
