"""What can be worked out from the things that people measure on a spring."""

from collections.abc import Callable

from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Real
from coilwright.core.narrowing import known
from coilwright.families.helical.model.fitting import Reading, Series, Slope, fit_line
from coilwright.families.helical.model.spec import DEFAULT_LOAD_TOLERANCE, PointSpec, Spec, tolerance_on

# A compression or torsion spring gives exactly no load when it is free.
UNLOADED = Reading(0.0, 0.0)


def reading_of(spec: Spec, point: PointSpec, position: float) -> Reading:
    """The point's load and its tolerance, as torques if they are forces on a torsion spring's arm."""
    load = spec.load_of(point) or 0.0
    if point.tolerance is None:
        return Reading(load, position, DEFAULT_LOAD_TOLERANCE * load)
    return Reading(load, position, point.tolerance * ((point.torque is None and spec.arm_of(point)) or 1.0))


def stated_rate(spec: Spec) -> list[Slope]:
    if spec.rate is None:
        return []
    tolerance = tolerance_on(spec.rate, spec.rate_tolerance)
    return [Slope(spec.rate, tolerance, "/rate")]


def lightest_on_line(readings: Series, rate: float) -> tuple[float, float]:
    """The load that the best line of this rate gives at the lightest reading, and that reading's position."""
    (intercept,), position = known(fit_line(readings, slopes=[Slope(rate)])).intercepts, min(readings).position
    return intercept + rate * position, position


def coils_filling(length: float, length_of: Callable[[float], Real]) -> float:
    """The coils at which a length that grows evenly with them reaches this one.

    >>> coils_filling(32, lambda coils: 0.25 * (coils + 1))
    127.0
    """
    with recording(None):
        none, one = float(length_of(0.0)), float(length_of(1.0))
    return (length - none) / (one - none)
