"""The rows of an answer's `curve`."""

from typing import Any

from coilwright.core.maths.reals import ROUNDING
from coilwright.families.helical.model.spring import PointT, Spring

MAX_CURVE_ROWS = 1000
_MOST_CORNERS = 50


def curve_of(spring: Spring[Any, Any, PointT]) -> list[PointT]:
    spec = spring.spec
    zone_changes = [float(spring.travel_at(factor)) for factor in (spec.min_safety_factor, 1.0)]
    travels = travels_of_curve(float(spring.curve_end()), spec.curve_steps, zone_changes, spring.corners())
    return [spring.at(travel) for travel in travels]


def travels_of_curve(end: float, steps: int, zone_changes: list[float], corners: list[float]) -> list[float]:
    """Even steps from free to the curve's end, plus the places where the zone changes, or the rate begins to."""
    changes = zone_changes + (corners if len(corners) <= _MOST_CORNERS else corners[:1])
    steps = min(steps, MAX_CURVE_ROWS - 1 - len(changes))
    travels = [end * step / steps for step in range(steps + 1)] if end > 0 else [0.0]
    for change in changes:
        if 0 < change < end and all(abs(change - travel) > end * ROUNDING for travel in travels):
            travels.append(change)
    return sorted(travels)
