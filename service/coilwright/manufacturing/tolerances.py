"""The tolerance study of one spring."""

from collections.abc import Iterable
from typing import Any

from coilwright import __version__
from coilwright.manufacturing import tolerance_checks as checks
from coilwright.manufacturing import variation
from coilwright.manufacturing.allowances import Allowances
from coilwright.manufacturing.commercial import commercial_allowances
from coilwright.manufacturing.european import european_allowances
from coilwright.manufacturing.records import Contributor, Fit, Standard, Tolerances, ToleranceStudy
from coilwright.manufacturing.wire_tolerance import listed_wire_tolerance, stand_in_wire_tolerance
from coilwright.springs.checks import Outcome, notices
from coilwright.springs.families import resolve
from coilwright.springs.spec import Spec
from coilwright.springs.spring import Spring
from coilwright.units import UNIT_NAMES

DEFAULT_GRADE = 2


def study_tolerances(spec: Spec, standard: Standard = "commercial", grade: int | None = None) -> ToleranceStudy:
    """Raises `InvalidInputError` if the spec describes no spring."""
    spring = resolve(spec)
    found = _allowances(spring, standard, grade or DEFAULT_GRADE)
    outcomes: list[Outcome] = [*checks.reach_outcomes(spring, found)]
    if grade is not None and standard == "commercial":
        outcomes.append(checks.GRADE_IGNORED.remark("/grade"))
    size = spring.results.wire_diameter
    found.values["wire_diameter"] = size and listed_wire_tolerance(spec.material, size)

    spread, fit = None, Fit(smallest_bore=None, largest_shaft=None)
    strays = _strays(spring, found)
    if "coil_diameter" in strays:
        if "wire_diameter" not in strays:
            section = spring.wire.section
            strays["wire_diameter"] = stand_in_wire_tolerance(min(float(section.radial), float(section.axial)))
            outcomes.append(checks.WIRE_ASSUMED.remark("/wire_tolerance", strays["wire_diameter"]))
        spread = variation.spreads(spring, strays)
        on_travel = strays.get("free_length") or strays.get("free_angle", 0.0)
        fit = variation.fit(spring, strays["wire_diameter"], strays["coil_diameter"], on_travel)
    outcomes += [*checks.tightness_outcomes(spring, found, spread), *checks.fit_outcomes(spring, fit)]
    return ToleranceStudy(
        reference=spec.reference,
        family=spec.family,
        version=__version__,
        standard=standard,
        grade=grade or DEFAULT_GRADE if standard == "en" else None,
        units=UNIT_NAMES[spec.system],
        tolerances=_tolerances(spring, found),
        fit=fit,
        spread=spread,
        warnings=notices(outcomes, spec.system),
    )


def _allowances(spring: Spring[Any, Any, Any], standard: Standard, grade: int) -> Allowances:
    if spring.wire.section.shape != "round":
        names = ("coil_diameter", "free_angle" if spring.spec.family == "torsion" else "free_length")
        return Allowances.outside(names, len(spring.points), "round wire only")
    return commercial_allowances(spring) if standard == "commercial" else european_allowances(spring, grade)


def _strays(spring: Spring[Any, Any, Any], found: Allowances) -> dict[Contributor, float]:
    """How far each dimension may be off: the wider of what the order allows and what a maker holds."""
    spec, listed = spring.spec, found.values

    def widest(sizes: Iterable[float | None]) -> float | None:
        return max((size for size in sizes if size is not None), default=None)

    coil = widest((listed.get("coil_diameter"), spec.outer_diameter_tolerance, spec.inner_diameter_tolerance))
    strays: dict[Contributor, float | None] = {
        # Wire is bought to its tolerance, so the caller's figure stands even if it is tighter.
        "wire_diameter": listed["wire_diameter"] if spec.wire_tolerance is None else spec.wire_tolerance,
        "coil_diameter": coil and min(coil, spring.results.inner_diameter),
        "free_length": widest((listed.get("free_length"), getattr(spec, "free_length_tolerance", None))),
        "free_angle": widest((listed.get("free_angle"), getattr(spec, "free_angle_tolerance", None))),
    }
    return {name: size for name, size in strays.items() if size is not None}


def _tolerances(spring: Spring[Any, Any, Any], found: Allowances) -> Tolerances:
    """A load's unit depends on the family, so loads and the rate are converted here and not on export."""
    system, (load_kind, rate_kind) = spring.spec.system, variation.load_kinds(spring)
    values: dict[str, Any] = dict.fromkeys(Tolerances.__dataclass_fields__) | found.values
    values["loads"] = [load and load_kind.from_metric(load, system) for load in found.loads]
    values["rate"] = values["rate"] and rate_kind.from_metric(values["rate"], system)
    return Tolerances(**values)
