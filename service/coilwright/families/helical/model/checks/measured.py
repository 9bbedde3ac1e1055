"""The checks on a spring that was worked out from measurements."""

from collections.abc import Iterator

from coilwright.core.checks.check import Details, Outcome
from coilwright.core.maths.reals import Real, magnitude
from coilwright.core.units import ANGLE, COILS, FORCE, LENGTH
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.spring import AnySpring

# Makers count the ends differently, by up to this many wire heights; and a rule is read to about this share.
_ENDS_IN_DOUBT, _READ_TO = 1.5, 0.02

_MISMATCH = HelicalCheck(
    "measured_size",
    "dimension_mismatch",
    "This is {given}, but the other sizes make it {found}, and they were used. That is {value} over the whole spring, "
    "where {limit} could be put down to its ends. Correct one, or leave it out.",
    "at_most",
    LENGTH,
)
_INFERRED = {
    "body_coils": HelicalCheck(
        "body_coils",
        "value_assumed",
        "The body was taken as {value} coils, which is what the free length leaves beside the usual hooks. "
        "Count them, or give body_length.",
        kind=COILS,
    ),
    "free_length": HelicalCheck(
        "free_length",
        "value_assumed",
        "The free length was taken as {value}, at which the spring gives the load that is stated at a length. "
        "Give free_length to have that load checked instead.",
        kind=LENGTH,
    ),
    "initial_tension": HelicalCheck(
        "initial_tension",
        "value_assumed",
        "The initial tension was taken as {value}, as the loads do not fix it. Give it, or free_length.",
        kind=FORCE,
    ),
    "free_angle": HelicalCheck(
        "free_angle",
        "value_assumed",
        "These angles do not count from free: by their torques, the spring is free at {value} on their scale. "
        "The answer counts its angles from there.",
        kind=ANGLE,
    ),
}


def inference_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    return (_INFERRED[field].remark(f"/{field}", value) for field, value in spring.inferred.items())


def mismatch_outcome(spring: AnySpring, field: str, given: float, found: Real, times: Real = 1.0) -> Outcome:
    """For a size that the request gives beside those that fix it. It adds up `times` over the spring's length."""
    allowed = _ENDS_IN_DOUBT * spring.wire.section.axial + _READ_TO * found * times
    details: Details = {"given": (given, LENGTH), "found": (found, LENGTH)}
    return _MISMATCH.of(magnitude(found - given) * times, allowed, f"/{field}", details)
