"""The checks on a set as a whole. Each member has those of a single spring as well."""

import math
from collections.abc import Iterator
from itertools import pairwise

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.formula import recording
from coilwright.core.units import FORCE, FREQUENCY, LENGTH
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.as_made import AsMade
from coilwright.families.helical.model.checks.fatigue import one_state_twice
from coilwright.families.helical.model.checks.requirements import FORCE_REQUIREMENT, Requirement
from coilwright.families.helical.model.checks.strength import SURGE_MARGIN
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.parts import buckling_deflection
from coilwright.families.helical.model.compression.stability import assumed_ends
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.surge import stack_frequency
from coilwright.families.helical.model.spec import PointSpec

_AT_SOLID = "and the set is solid at {limit}; the point is reported at solid. Use longer springs, or ask for less."
_FORCE = HelicalCheck("force_to_solid", "load_exceeds_solid", "The load is {value}, " + _AT_SOLID, "at_most", FORCE)
_DEFLECTION = HelicalCheck(
    "deflection_to_solid", "load_exceeds_solid", "The deflection is {value}, " + _AT_SOLID, "at_most", LENGTH
)
_LENGTH = HelicalCheck(
    "length_to_solid", "load_exceeds_solid", "The length is {value}, " + _AT_SOLID, "at_least", LENGTH
)
_INTERFERENCE = HelicalCheck(
    "nested_fit",
    "nested_interference",
    "Pressed solid it is {value} across, and the inner diameter of member {outer} is {limit}. Leave room between them.",
    "below",
    LENGTH,
)
_CLEARANCE = HelicalCheck(
    "nested_fit_as_made",
    "bore_clearance_low",
    "Within their tolerances it can be {value} across, and the inside of member {outer} {limit}. Leave more room.",
    "below",
    LENGTH,
    unless=("nested_interference",),
)
_SAME_HAND = HelicalCheck(
    "nested_hand", "nested_same_hand", "It has the hand of member {outer}, so their coils may tangle. Reverse one."
)
_NO_HAND = HelicalCheck(
    "nested_hand", "check_skipped", "Order it with the opposite hand to member {outer}. Give both a hand to be sure."
)
_STACK = HelicalCheck(
    "stack_buckling",
    "buckling_margin_low",
    "The deflection is {value}. Taken as one column as narrow as its narrowest spring, the stack has a margin against "
    "buckling only up to {limit}. Guide it on a rod or in a bore.",
    "at_most",
    LENGTH,
)
_STACK_SURGE = HelicalCheck(
    "stack_surge",
    "surge_risk",
    f"The stack surges as one spring, at {{value}}; keep that above {{limit}}, {SURGE_MARGIN} times the operating "
    "frequency. Use fewer or stiffer springs, or add damping.",
    "at_least",
    FREQUENCY,
)
_RATE_ONLY = HelicalCheck(
    "rate_only", "check_skipped", "Its sizes are not given, so its stress, fit and buckling were not checked."
)
_SAME_LENGTH = HelicalCheck(
    "same_length", "value_assumed", "It has no free length, so it was taken to be as long as the longest member."
)
_CHECK_THE_LOADS = "Check its figures, or give it as segments if its rate rises."
_TEST_LOAD = Requirement("force", FORCE, _CHECK_THE_LOADS, _CHECK_THE_LOADS)
_UNJUDGED = HelicalCheck(
    "rate_only_conditions", "unverified", "Its rate alone cannot say whether it suits the set's {conditions}."
)


_NO_SOLID = HelicalCheck(
    "solid_unknown", "check_skipped", "A member's solid length is not known, so the set may go solid before this point."
)


def set_outcomes(springs: SpringSet) -> Iterator[Outcome]:
    spec = springs.spec
    for number, (asked, point) in enumerate(zip(spec.points, springs.points, strict=True)):
        field = f"/points/{number}"
        if not springs.is_endless:
            solid = _solid_outcome(springs, asked, field)
            # With no solid length known, a point can be shown to be impossible, but not to be possible.
            yield solid if springs.results.solid_force is not None or not solid.passed else _NO_SOLID.remark(field)
        if asked.force is not None and asked.has_position:
            yield from FORCE_REQUIREMENT.of(point.force, asked.force, asked.tolerance, field)
    yield from _member_outcomes(springs)
    known = {number: each.spring for number, each in enumerate(springs.members) if each.spring}
    if not spec.spectrum and any(each.spec.needs_fatigue_data for each in known.values()):
        yield from one_state_twice(spec.points, [point.force for point in springs.points])
    for number in sorted(set(range(len(springs.members))) - known.keys()):
        yield _RATE_ONLY.remark(f"/members/{number}")
        if spec.conditions:
            yield _UNJUDGED.remark(f"/members/{number}", details={"conditions": ", ".join(spec.conditions)})
    if spec.arrangement == "nested":
        for inner, outer in pairwise(sorted(known, key=lambda number: known[number].outer_diameter)):
            abreast = math.ceil(spec.members[inner].count / spec.members[outer].count)
            words = {"outer": str(outer + 1) + f", as one of {abreast} side by side" * (abreast > 1)}
            yield from nesting_outcomes(known[inner], known[outer], abreast, f"/members/{inner}", words)
    if springs.is_stacked and sum(each.count for each in spec.members) > 1:
        yield from _stack_outcomes(springs, [each for each in known.values() if not each.is_guided])
        yield from _surge_outcomes(springs)


def _solid_outcome(springs: SpringSet, asked: PointSpec, field: str) -> Outcome:
    if asked.length is not None and springs.free_length is not None:
        return _LENGTH.of(asked.length, springs.free_length - springs.travel, field)
    if asked.deflection is not None:
        return _DEFLECTION.of(asked.deflection, springs.travel, field)
    return _FORCE.of(asked.force or 0.0, springs.solid_force, field)


def _member_outcomes(springs: SpringSet) -> Iterator[Outcome]:
    """Each test load, and each free length that had to be assumed."""
    for number, member in enumerate(springs.members):
        field = f"/members/{number}"
        for place, (asked, force) in enumerate(zip(member.spec.points, member.test_forces(), strict=True)):
            yield from _TEST_LOAD.of(force, asked.force or 0.0, asked.tolerance, f"{field}/points/{place}")
        if member.free_length is None and len(springs.members) > 1 and not springs.is_stacked:
            yield _SAME_LENGTH.remark(field)


def _circle_around(count: int) -> tuple[float, float]:
    """The diameter of a circle around equal ones, in theirs: the least that it can be, and one that is enough.

    Up to nine, the best packing is a ring, with one in the middle from seven on. More must at least have their area.

    >>> [round(_circle_around(count)[0], 3) for count in (1, 2, 3, 7)]
    [1.0, 2.0, 2.155, 3.0]
    """
    ring = 1 + 1 / math.sin(math.pi / (count - (count >= 7))) if count > 1 else 1.0
    return (ring if count <= 9 else math.sqrt(count)), ring


def nesting_outcomes(
    inner: CompressionSpring, outer: CompressionSpring, abreast: int, field: str, words: dict[str, str]
) -> Iterator[Outcome]:
    least, enough = _circle_around(abreast)
    growth = 0.0 if inner.build.growth is None else inner.build.growth
    yield _INTERFERENCE.of(least * (inner.outer_diameter + growth), outer.inner_diameter, field, words)
    yield _CLEARANCE.of(enough * AsMade(inner).envelope[1], AsMade(outer).envelope[0], field, words)
    hands = {inner.spec.hand, outer.spec.hand}
    if hands != {"left", "right"}:
        yield (_SAME_HAND if hands in ({"left"}, {"right"}) else _NO_HAND).remark(field, details=words)


def _stack_outcomes(springs: SpringSet, unguided: list[CompressionSpring]) -> Iterator[Outcome]:
    """Springs that each stand straight may still buckle as one."""
    if not unguided or springs.free_length is None:
        return
    narrowest, length = min(unguided, key=lambda each: each.mean_diameter), springs.free_length
    with recording(None):
        critical = buckling_deflection(narrowest.spec.seating, narrowest.wire, length, length / narrowest.mean_diameter)
    for number, point in enumerate(springs.points):
        yield _STACK.of(point.deflection, critical / narrowest.spec.min_safety_factor, f"/points/{number}")
    travel = max((point.deflection for point in springs.points), default=0.0)
    yield from assumed_ends(narrowest, length, travel, critical)


def _surge_outcomes(springs: SpringSet) -> Iterator[Outcome]:
    """A member that stays closed throughout carries no wave. The mass of one known by its rate is not known."""
    lightest = min((point.force for point in springs.points), default=0.0)
    moving = [each for each in springs.members if each.forces[-1] > lightest]
    stack = [(each.spring, each.spec.count) for each in moving if each.spring]
    fastest = max((spring.spec.operating_frequency or 0.0 for spring, _ in stack), default=0.0)
    if fastest and len(stack) == len(moving) and sum(count for _, count in stack) > 1:
        yield _STACK_SURGE.of(stack_frequency(stack), SURGE_MARGIN * fastest, "/operating_frequency")
