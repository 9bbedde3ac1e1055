"""The checks on a torsion spring's legs."""

from collections.abc import Iterator
from functools import reduce

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import maximum, sqrt
from coilwright.core.units import LENGTH, STRESS
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.making import bend_outcome
from coilwright.families.helical.model.torsion.coil import bending_stress
from coilwright.families.helical.model.torsion.model import TorsionSpring

_NO_LEG = HelicalCheck(
    "legs", "value_assumed", "This leg has no length, so it adds no give and no wire. Give its length, or 0 for none."
)
_ARM_BEYOND_LEGS = HelicalCheck(
    "moment_arm",
    "arm_beyond_legs",
    "moment_arm is {value}, and the longer leg reaches {limit} from the axis, so the load cannot bear on it there. "
    "Lengthen the leg or shorten the arm. If a lever carries the load to the leg, give its torque.",
    "at_most",
    LENGTH,
)
_BEND_STRESS = HelicalCheck(
    "leg_bend",
    "leg_stress_above_allowable",
    "Under the whole torque, the stress in the leg's bend is {value}; {limit} is allowed. "
    "Use a larger leg_bend_radius or thicker wire.",
    "at_most",
    STRESS,
)
_WIDE_BEND = HelicalCheck(
    "wide_bend",
    "hard_to_make",
    "A bend of {value} radius does not fit in a leg of {limit}. Check its unit.",
    "at_most",
    LENGTH,
)
_BENDS_UNCHECKED = HelicalCheck(
    "leg_bend",
    "check_skipped",
    "The bends in these legs were not checked, and a tight one near the coil breaks first. Give leg_bend_radius.",
)


def leg_outcomes(spring: TorsionSpring) -> Iterator[Outcome]:
    spec = spring.spec
    yield from (_NO_LEG.remark(f"/{leg}") for leg in ("leg_length_1", "leg_length_2") if getattr(spec, leg) is None)
    if any(spec.legs):
        yield from _arm_outcomes(spring)
    if spec.leg_bend_radius is not None:
        yield from _bend_outcomes(spring, spec.leg_bend_radius)
    elif spec.ends != "straight" or spec.sections > 1:
        yield _BENDS_UNCHECKED.remark("/leg_bend_radius")


def _arm_outcomes(spring: TorsionSpring) -> Iterator[Outcome]:
    """A leg leaves the coil at a tangent, so its tip is further from the axis than it is long."""
    spec = spring.spec
    arms = {f"/points/{number}/moment_arm": point.moment_arm for number, point in enumerate(spec.points)}
    for field, arm in {"/moment_arm": spec.moment_arm, **arms}.items():
        if arm is not None:
            reach = [sqrt(max(coil.spec.legs) ** 2 + (coil.outer_diameter / 2) ** 2) for coil in spring.coils]
            yield _ARM_BEYOND_LEGS.of(arm, reduce(maximum, reach), field)


def _bend_outcomes(spring: TorsionSpring, radius: float) -> Iterator[Outcome]:
    for coil in spring.coils:
        assert coil.bend_factor is not None
        per_degree = coil.bend_factor * bending_stress(coil.wire.section, coil.rate)
        for number, angle in enumerate(spring.travels):
            yield _BEND_STRESS.of(per_degree * angle, coil.allowable.working, f"/points/{number}")
        if spring.spec.max_angle is not None:
            cold = per_degree * spring.spec.max_angle / coil.wire.modulus_share
            yield _BEND_STRESS.of(cold, coil.allowable.static, "/max_angle")
    if longest := max(spring.spec.legs):
        yield _WIDE_BEND.of(radius, longest, "/leg_bend_radius")
    for wire in spring.wires():
        yield bend_outcome(radius, wire.section.radial, "/leg_bend_radius")
