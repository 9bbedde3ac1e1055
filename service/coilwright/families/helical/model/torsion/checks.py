"""The checks on a torsion spring."""

from collections.abc import Iterator
from functools import reduce

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import maximum, minimum, negated
from coilwright.core.units import ANGLE, LENGTH, STRESS, TORQUE, TORSION_RATE
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.as_made import as_made_outcomes
from coilwright.families.helical.model.checks.measured import mismatch_outcome
from coilwright.families.helical.model.checks.proportions import coil_outcomes, helix_outcome
from coilwright.families.helical.model.checks.requirements import (
    FORCE_REQUIREMENT,
    Requirement,
    limit_check,
    rate_requirement,
)
from coilwright.families.helical.model.checks.strength import service_outcomes, stress_outcome
from coilwright.families.helical.model.formulas.guiding import rod_guides
from coilwright.families.helical.model.formulas.helix import helix_angle
from coilwright.families.helical.model.torsion.coil import bending_rate, bending_stress
from coilwright.families.helical.model.torsion.leg_checks import leg_outcomes
from coilwright.families.helical.model.torsion.model import TorsionSpring

# Coils written to two decimals, and a free angle read off a drawing, agree to about this.
_FREE_ANGLE_ROUNDING = 5.0

_WIND_UP_STRESS = HelicalCheck(
    "wind_up_stress",
    "stress_above_allowable",
    "Wound to max_angle, the stress is {value}; above {limit} the spring takes a set. "
    "Use more coils, a wider coil or stronger wire, or wind it less.",
    "at_most",
    STRESS,
)
_ARBOR = HelicalCheck(
    "arbor",
    "arbor_needed",
    "The spring is wound {value}; beyond {limit} it may buckle unless an arbor holds it. {advice}",
    "at_most",
    ANGLE,
)
_UNWINDING = HelicalCheck(
    "load_direction",
    "unwinding_load",
    "The load opens the coils, which adds to the stress left by coiling and widens the spring. "
    "Use the other hand of coil so that the load winds it up, or have it stress-relieved.",
)
_UNSOUND = HelicalCheck(
    "rate_model",
    "rate_model_unsound",
    "The shear_modulus model gives {value}, but the wire bends, and bending gives {bending}. "
    "Leave rate_model out to order a spring.",
    kind=TORSION_RATE,
)
_FREE_ANGLE = HelicalCheck(
    "free_angle",
    "free_angle_mismatch",
    "The body coils end {actual} into a turn, which is {value} from free_angle; {limit} is allowed. "
    "Make the coils' fraction of a turn equal free_angle / 360.",
    "at_most",
    ANGLE,
)
_MAX_BODY = limit_check("max_body_length", "wound-up body length", LENGTH, "Use fewer, wider coils.")
_MAX_ANGLE = limit_check("max_angle", "angle", ANGLE, "Stiffen the spring or lower the torque.")
_TORQUE = Requirement("torque", TORQUE, "Stiffen the spring or wind it further.", "Soften the spring or wind it less.")
_RATE = rate_requirement(TORSION_RATE)
_OPEN_TORQUE = Requirement(
    "open_torque", TORQUE, "Soften the spring or raise the share.", "Stiffen the spring or lower the share."
)


def torsion_outcomes(spring: TorsionSpring) -> Iterator[Outcome]:
    spec, results = spring.spec, spring.results
    yield from _point_outcomes(spring)
    yield from service_outcomes(spring)
    yield from _size_outcomes(spring)
    yield from leg_outcomes(spring)
    if spec.body_length is not None:
        yield mismatch_outcome(spring, "body_length", spec.body_length, results.body_length)
    if spec.rate is not None:
        yield from _RATE.of(results.rate, spec.rate, spec.rate_tolerance, "/rate")
    if (lid := spec.counterbalance) and lid.open_torque is not None:
        left = lid.closed_torque - lid.spring_count * results.rate * lid.open_angle  # Below zero, it goes slack.
        yield from _OPEN_TORQUE.of(left, lid.open_torque, lid.open_tolerance, "/counterbalance/open_torque")
    if spec.max_angle is not None:
        for coil in spring.coils:
            # Like a compression spring's solid length, this position is reached seldom and cold.
            torque = coil.rate * spec.max_angle / coil.wire.modulus_share
            yield _WIND_UP_STRESS.of(
                coil.static_factor * bending_stress(coil.wire.section, torque), coil.allowable.static, "/max_angle"
            )
    if spec.free_angle is not None:
        apart = minimum((results.free_angle - spec.free_angle) % 360, (spec.free_angle - results.free_angle) % 360)
        allowed = _FREE_ANGLE_ROUNDING if spec.free_angle_tolerance is None else spec.free_angle_tolerance
        yield _FREE_ANGLE.of(apart, max(allowed, 1e-6), "/free_angle", {"actual": (results.free_angle, ANGLE)})
    if spec.load_direction == "unwinding":
        yield _UNWINDING.remark("/load_direction")
    if spec.model == "shear_modulus":
        each = [bending_rate(spec.rules.rate_model, c.wire, c.mean_diameter, c.active_coils) for c in spring.coils]
        yield _UNSOUND.remark("/rate_model", results.rate, {"bending": (spring.total(each), TORSION_RATE)})


def _point_outcomes(spring: TorsionSpring) -> Iterator[Outcome]:
    spec = spring.spec
    for number, (asked, point) in enumerate(zip(spec.points, spring.points, strict=True)):
        field = f"/points/{number}"
        if len(spring.coils) == 1:
            yield stress_outcome(point.stress, spring.results.allowable_stress, field)
        else:
            sections = [(coil.at(point.angle).stress, coil.allowable.working) for coil in spring.coils]
            yield stress_outcome(*max(sections, key=lambda each: float(each[0] / each[1])), field)
        if asked.angle is not None and asked.torque is not None:
            yield from _TORQUE.of(point.torque, asked.torque, asked.tolerance, field)
        elif asked.angle is not None and asked.force is not None and point.force is not None:
            yield from FORCE_REQUIREMENT.of(point.force, asked.force, asked.tolerance, field)
        if spec.max_angle is not None:
            yield _MAX_ANGLE.of(point.angle, spec.max_angle, field)


def _size_outcomes(spring: TorsionSpring) -> Iterator[Outcome]:
    spec, coils = spring.spec, spring.coils
    for number, coil in enumerate(coils):
        for outcome in coil_outcomes(
            spec, (coil.index,) * 2, coil.outer_diameter, coil.inner_diameter, coil.active_coils
        ):
            yield outcome.on_field("/second_section") if number else outcome
        if gap := coil.spec.coil_gap:
            field = "/second_section" if number else "/coil_gap"
            yield helix_outcome(helix_angle(coil.wire.section.axial + gap, coil.mean_diameter), field)
    wound = spring.points if spring.results.at_max_angle is None else [*spring.points, spring.results.at_max_angle]
    narrowest = reduce(minimum, [c.inner_diameter for c in coils] + [p.inner_diameter for p in wound])
    widest = reduce(maximum, [c.outer_diameter for c in coils] + [p.outer_diameter for p in wound])
    yield from as_made_outcomes(spring, narrowest, widest)
    advice = "Give shaft_diameter," if spec.shaft_diameter is None else "This shaft is too thin to hold it. Use one of"
    words = {"advice": f"{advice} about nine tenths of the wound-up inner diameter."}
    arbor = _ARBOR.of(spring.greatest_angle, spring.unsupported_angle, "/shaft_diameter", words)
    yield from arbor.only_if(negated(rod_guides(spec.shaft_diameter, narrowest)))
    if spec.max_body_length is not None:
        free = spring.total(coil.body_length for coil in coils)
        longest = reduce(maximum, [point.total_body_length for point in wound], free)
        yield _MAX_BODY.of(longest, spec.max_body_length, "/max_body_length")
