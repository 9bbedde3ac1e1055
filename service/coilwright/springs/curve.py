"""The load-deflection curve."""

from typing import Any

from coilwright.maths.reals import ROUNDING
from coilwright.springs.spring import PointT, Spring

MAX_CURVE_ROWS = 1000
# One row at free and two where the zone changes come on top of the even steps.
_MOST_STEPS = MAX_CURVE_ROWS - 3


def curve_of(spring: Spring[Any, Any, PointT]) -> list[PointT]:
    """Even steps from free to the curve's end, plus the places where one zone gives way to the next."""
    end = float(spring.curve_end())
    steps = min(spring.spec.curve_steps, _MOST_STEPS)
    travels = [end * step / steps for step in range(steps + 1)] if end > 0 else [0.0]
    for factor in (spring.spec.min_safety_factor, 1.0):
        change = float(spring.travel_at(factor))
        if 0 < change < end and all(abs(change - travel) > end * ROUNDING for travel in travels):
            travels.append(change)
    return [spring.at(travel) for travel in sorted(travels)]
