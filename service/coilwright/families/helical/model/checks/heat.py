"""The checks on a spring that stays loaded in heat: its stress there, and the load that it loses."""

import math
from collections.abc import Iterator
from dataclasses import replace

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import is_known, known_or, negated
from coilwright.core.units import FORCE, FRACTION, STRESS, TORQUE
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.lot_yield import windows_of
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.hot_strength import ONSET

_HOT_STRESS = HelicalCheck(
    "hot_stress",
    "stress_high_for_temperature",
    "The stress{place} is {value}; at this temperature a spring that stays above about {limit} loses "
    "load. That figure is "
    "unconfirmed. Lower the stress, use a grade for more heat, or give the wire maker's relaxation data.",
    "at_most",
    STRESS,
    unless=("stress_above_allowable", "hook_stress_above_allowable", "load_exceeds_solid"),
)
_LOSS = HelicalCheck(
    "max_load_loss",
    "requirement_not_met",
    "The fraction of the load that is lost in service is {value}; at most {limit} is required. Lower the stress, or "
    "use a grade for more heat.",
    "at_most",
    FRACTION,
)
_LOAD_LEFT = {
    kind: HelicalCheck(
        "load_after_service",
        "requirement_not_met",
        "At the end of its service the load has fallen to {value}; at least {limit} is required. Lower the stress, or "
        "start from a higher load.",
        "at_least",
        kind,
    )
    for kind in (FORCE, TORQUE)
}
_LOSS_UNKNOWN = HelicalCheck(
    "load_loss_data",
    "unverified",
    "The load loss is not known: the material has no relaxation data that reach this temperature, time and stress of "
    "{value}, and none are extrapolated. Ask the wire maker for them.",
    kind=STRESS,
)
_LOSS_SKIPPED = replace(_LOSS_UNKNOWN, code="check_skipped")
_NO_POINTS = HelicalCheck(
    "load_loss_points", "unverified", "With no working point, there is no load loss to check. Give one."
)
_OWN_STRESS = HelicalCheck(
    "load_loss_shared",
    "value_assumed",
    "Each point's loss is that of a spring that is held there. One that rests at its heaviest point loses as much "
    "load at the lighter ones, which is a larger share of theirs.",
)


def heat_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    if spring.spec.temperature is not None:
        yield from _stress_outcomes(spring)
    if spring.spec.service_hours:
        yield from _loss_outcomes(spring)


def _stress_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    for number, point in enumerate(spring.points):
        for mode, place, stress, applies in spring.stresses_at(point):
            limit = spring.hot_allowable(mode)
            outcome = _HOT_STRESS.of(stress * point.ordered_factor, limit, f"/points/{number}", {"place": place})
            yield from outcome.only_if(applies & (limit < math.inf))


def _loss_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    spec = spring.spec
    is_asked = spec.max_load_loss is not None or (spec.temperature or 0) > ONSET
    if not spring.points and spec.max_load_loss is not None:
        yield _NO_POINTS.remark("/max_load_loss")
    least = {each.number: each.target - each.allowed for each in windows_of(spring)}
    for number, point in enumerate(spring.points):
        field, loss = f"/points/{number}", math.nan if point.load_loss is None else point.load_loss
        has_data = spring.wire.own_data.each(lambda data: data.relaxation is not None) > 0
        unknown = negated(is_known(loss))
        yield from _LOSS_UNKNOWN.remark(field, point.corrected_stress).only_if(unknown & (has_data | is_asked))
        yield from _LOSS_SKIPPED.remark(field, point.corrected_stress).only_if(unknown & negated(has_data | is_asked))
        if spec.max_load_loss is not None:
            yield from _LOSS.of(known_or(loss, 0.0), spec.max_load_loss, field).only_if(negated(unknown))
        if number in least:
            left = spring.load_at(number) * (1 - known_or(loss, 0.0))
            yield from _LOAD_LEFT[spring.load_kind].of(left, least[number], field).only_if(negated(unknown))
    if len(spring.points) > 1 and all(point.load_loss is not None for point in spring.points):
        yield _OWN_STRESS.remark("/service_hours")
