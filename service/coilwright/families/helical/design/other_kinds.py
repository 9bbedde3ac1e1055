"""When no one helical spring will do, whether a nested set or a stack of discs would."""

from collections.abc import Iterator
from contextlib import suppress

from coilwright.core.errors import InvalidInputError
from coilwright.core.narrowing import known
from coilwright.core.units import LENGTH
from coilwright.families.helical.design.budget import Budget, BudgetSpentError
from coilwright.families.helical.design.nested_set import unsuited_fields
from coilwright.families.helical.design.objectives import LIGHTEST
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.search import search
from coilwright.families.helical.design.sizers import sizer_for

NESTED_BUDGET = 1_000_000
_MEMBERS = {2: "two", 3: "three"}
# A rule of thumb from the 40 mm discs of series C, B and A of EN 16983, pressed to three quarters of their cone's
# height; unconfirmed. Each has its force over its outer diameter squared, in MPa, and its travel over its free height.
_DISC_SERIES = ((0.6, 0.42), (1.6, 0.33), (4.0, 0.21))
_DISC_DIAMETERS, _HOLE_SHARE = (8.0, 250.0), 0.5
# Under this share of the lightest disc's force, too little of its travel is used.
_LEAST_USE = 0.5


def other_kinds(requirements: DesignRequirements) -> list[str]:
    """Notes for a request that has no design."""
    if requirements.spec.family != "compression" or requirements.characteristic != "linear":
        return []
    return [*_nested_set(requirements), *_disc_stack(requirements)]


def _nested_set(requirements: DesignRequirements) -> Iterator[str]:
    if requirements.member_count > 1 or unsuited_fields(requirements):
        return
    budget = Budget(NESTED_BUDGET)
    with suppress(BudgetSpentError, InvalidInputError):
        for count, word in _MEMBERS.items():
            if search(requirements.changed({"member_count": count}), LIGHTEST, 1, budget):
                yield (
                    f"A nested set of {word} springs meets these requirements. Send them to sets/design, with "
                    f"arrangement set to nested and member_count to {count}."
                )
                return


def _disc_stack(requirements: DesignRequirements) -> Iterator[str]:
    """Of the lightest series that carries the load in the space, on the widest disc that the load makes use of."""
    spec, line = requirements.spec, sizer_for(requirements).line
    outside = (spec.outer_diameter, spec.max_outer_diameter, spec.bore_diameter)
    inside = (spec.inner_diameter, spec.min_inner_diameter, spec.shaft_diameter)
    length = line.free_length or requirements.value_of("max_free_length")
    if not (any(outside) or length):  # Then the space is not what stands in the way.
        return
    diameter = min(*filter(None, outside), _DISC_DIAMETERS[1], (line.heaviest / _DISC_SERIES[0][0] / _LEAST_USE) ** 0.5)
    travel_share = next((share for stress, share in _DISC_SERIES if line.heaviest <= stress * diameter**2), None)
    if travel_share is None or diameter < max(_DISC_DIAMETERS[0], max(filter(None, inside), default=0) / _HOLE_SHARE):
        return
    needed = line.heaviest / known(line.rate) / travel_share
    if needed <= (length or needed):
        across, long = (LENGTH.show(each, spec.units, 2) for each in (diameter, needed))
        yield (
            f"A stack of disc springs may serve: by a rule of thumb, discs up to {across} across carry this load, and "
            f"give its travel in a stack about {long} long. That has not been calculated, so design the stack."
        )
