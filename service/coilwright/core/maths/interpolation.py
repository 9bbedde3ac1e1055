"""Reading between the rows of a table."""

from bisect import bisect_left
from collections.abc import Sequence

from coilwright.core.maths.reals import ROUNDING


def covers(knots: Sequence[float], value: float) -> bool:
    """Whether `value` lies within the ascending, positive `knots`."""
    return knots[0] * (1 - ROUNDING) <= value <= knots[-1] * (1 + ROUNDING)


def row_up_to(knots: Sequence[float], value: float) -> int:
    """The first row whose knot is not below `value`, or the last row."""
    return min(bisect_left(knots, value * (1 - ROUNDING)), len(knots) - 1)


def interpolate(knots: Sequence[float], values: Sequence[float], at: float) -> float:
    """Linear interpolation that holds the end values outside the table.

    >>> interpolate([1, 3], [10, 20], 2), interpolate([1, 3], [10, 20], 9)
    (15.0, 20)
    """
    upper = bisect_left(knots, at)
    if upper == 0:
        return values[0]
    if upper == len(knots):
        return values[-1]
    share = (at - knots[upper - 1]) / (knots[upper] - knots[upper - 1])
    return values[upper - 1] + share * (values[upper] - values[upper - 1])
