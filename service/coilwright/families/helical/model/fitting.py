"""The straight load line that best fits more figures than are needed to fix it.

Each figure is weighted by its tolerance, and one with no tolerance is met exactly. Where least squares misses a
tolerance that another line would meet, the fit is the line whose worst miss is the least share of its tolerance.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from coilwright.core.maths.reals import ROUNDING

_BISECTIONS = 30


class Reading(NamedTuple):
    """A load at a position, which counts in the direction of the travel."""

    load: float
    position: float
    tolerance: float = 0.0
    pointer: str = ""


class Slope(NamedTuple):
    """A rate that is stated, or that two readings imply."""

    rate: float
    tolerance: float = 0.0
    pointer: str = ""


# Readings whose positions count from the same place.
Series = Sequence[Reading]


class FittedLine(NamedTuple):
    """`intercepts` holds each series' load at position zero, or zero if it is empty."""

    rate: float
    intercepts: tuple[float, ...]
    meets_all: bool


def fit_line(*series: Series, slopes: Sequence[Slope] = ()) -> FittedLine | None:
    """One rate for all the series, or None if nothing fixes it.

    >>> fit_line([Reading(10, 1, 2), Reading(22, 2, 2), Reading(28, 3, 2)])
    FittedLine(rate=9.0, intercepts=(2.0,), meets_all=True)
    """
    if not (implied := [*slopes, *(slope for each in series for slope in slopes_between(each))]):
        return None
    centres = [_centre(each) for each in series]
    rate = next((each.rate for each in implied if not each.tolerance), None)
    if rate is None:
        terms = [(1.0, each.rate, each.tolerance) for each in slopes] + [
            (each.position - centre.position, each.load - centre.load, each.tolerance)
            for readings, centre in zip(series, centres, strict=True)
            for each in readings
            if each.tolerance
        ]
        least = min(tolerance for run, _, tolerance in terms if run)
        weighted = [(run * (least / tolerance), rise * (least / tolerance)) for run, rise, tolerance in terms if run]
        spread = sum(run * run for run, _ in weighted)
        rate = sum(run * rise for run, rise in weighted) / spread if spread else implied[0].rate
    intercepts = tuple(centre.load - rate * centre.position for centre in centres)
    if _meets(rate, intercepts, series, slopes):
        return FittedLine(rate, intercepts, meets_all=True)
    return _least_worst(series, implied) or FittedLine(rate, intercepts, meets_all=False)


def slopes_between(readings: Series) -> Iterator[Slope]:
    """The rate between each two readings at different positions, under the later one's pointer."""
    for first, second in combinations(readings, 2):
        run = second.position - first.position
        if abs(run) > ROUNDING * max(abs(first.position), abs(second.position), 1.0):
            yield Slope(
                (second.load - first.load) / run, (first.tolerance + second.tolerance) / abs(run), second.pointer
            )


def _centre(readings: Series) -> Reading:
    """The place that the fitted line passes through, whatever its rate."""
    if not readings:
        return Reading(0.0, 0.0)
    tightest = min(readings, key=lambda each: each.tolerance)
    if not tightest.tolerance or len(readings) == 1:
        return tightest
    weighted = [((tightest.tolerance / each.tolerance) ** 2, each) for each in readings]
    total = sum(weight for weight, _ in weighted)
    return Reading(
        sum(weight * each.load for weight, each in weighted) / total,
        sum(weight * each.position for weight, each in weighted) / total,
    )


def _meets(rate: float, intercepts: Sequence[float], series: Sequence[Series], slopes: Sequence[Slope]) -> bool:
    return all(abs(rate - each.rate) <= each.tolerance + ROUNDING * abs(rate) for each in slopes) and all(
        abs(intercept + rate * each.position - each.load) <= each.tolerance + ROUNDING * (abs(intercept) + each.load)
        for readings, intercept in zip(series, intercepts, strict=True)
        for each in readings
    )


def _least_worst(series: Sequence[Series], implied: Sequence[Slope]) -> FittedLine | None:
    best, too_little, enough = _line_within(1.0, series, implied), 0.0, 1.0
    for _ in range(_BISECTIONS if best else 0):
        share = (too_little + enough) / 2
        if line := _line_within(share, series, implied):
            best, enough = line, share
        else:
            too_little = share
    return best


def _line_within(share: float, series: Sequence[Series], implied: Sequence[Slope]) -> FittedLine | None:
    """A line that misses no figure by more than this share of its tolerance, if there is one."""
    rate = _common_value([(each.rate, share * each.tolerance) for each in implied])
    if rate is None:
        return None
    intercepts = []
    for readings in series:
        intercept = _common_value([(each.load - rate * each.position, share * each.tolerance) for each in readings])
        if intercept is None:
            return None
        intercepts.append(intercept)
    return FittedLine(rate, tuple(intercepts), meets_all=True)


def _common_value(windows: Sequence[tuple[float, float]]) -> float | None:
    """The middle of what these values with their tolerances have in common."""
    low = max((value - tolerance for value, tolerance in windows), default=0.0)
    high = min((value + tolerance for value, tolerance in windows), default=0.0)
    return (low + high) / 2 if low <= high or math.isclose(low, high, rel_tol=ROUNDING / 100) else None
