"""What can be worked out from the things that people measure on a spring."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Real


class Reading(NamedTuple):
    """A load at a position, which counts in the direction of the travel."""

    load: float
    position: float


def rate_between(readings: Iterable[Reading]) -> float | None:
    """From the lightest reading to the heaviest. Any others are then checked, as requirements.

    >>> rate_between([Reading(50, -40), Reading(100, -30)])
    5.0
    """
    ordered = sorted(readings)
    if len(ordered) < 2 or ordered[0].position == ordered[-1].position:
        return None
    return (ordered[-1].load - ordered[0].load) / (ordered[-1].position - ordered[0].position)


def coils_filling(length: float, length_of: Callable[[float], Real]) -> float:
    """The coils at which a length that grows evenly with them reaches this one.

    >>> coils_filling(32, lambda coils: 0.25 * (coils + 1))
    127.0
    """
    with recording(None):
        none, one = float(length_of(0.0)), float(length_of(1.0))
    return (length - none) / (one - none)
