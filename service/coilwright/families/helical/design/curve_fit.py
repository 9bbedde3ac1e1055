"""The stiffening load curve, of the fewest straight pieces, that passes within the tolerance of every point.

Such a curve is the highest of its pieces' lines. A line may reach a point's least load only at a range of slopes, or
it would pass above another's greatest. The fewest pieces are therefore the fewest slopes that lie in all the ranges.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from coilwright.core import ranges
from coilwright.core.errors import InvalidInputError, refuse
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.units import RATE
from coilwright.families.helical.model.fitting import Slope
from coilwright.families.helical.model.measured import stated_rate
from coilwright.families.helical.model.spec import Spec, tolerance_on

FEWEST_POINTS = 3
_HALVINGS = 24
# Even a load with no tolerance may be missed by this share, which the checks take for rounding.
_EXACT = ROUNDING / 10
_FALLS = "The load falls as the spring is pressed. A helical spring cannot do that. Check the loads' positions."


class Target(NamedTuple):
    """A required load. `travel` is from free or, if the free length is not known, minus the length."""

    travel: float
    force: float
    tolerance: float
    pointer: str


class _Line(NamedTuple):
    rate: float
    at_zero: float


@dataclass(frozen=True)
class FittedCurve:
    """`rates` rise, each taking over at one of the `corner_forces`."""

    rates: tuple[float, ...]
    corner_forces: tuple[float, ...]
    free_length: float | None

    def scaled(self, share: float) -> "FittedCurve":
        rates, forces = (tuple(share * each for each in values) for values in (self.rates, self.corner_forces))
        return FittedCurve(rates, forces, self.free_length)

    @property
    def compliances(self) -> list[float]:
        """What each segment gives under a unit force while it is open, in the order in which they close."""
        return [soft - stiff for soft, stiff in pairwise([*(1 / rate for rate in self.rates), 0.0])]

    def deflection_under(self, force: float) -> float:
        closing = (*self.corner_forces, math.inf)
        return sum(give * min(force, most) for give, most in zip(self.compliances, closing, strict=True))

    def force_at(self, deflection: float) -> float:
        starts = zip(self.rates, (0.0, *self.corner_forces), strict=True)
        return max(force + rate * (deflection - self.deflection_under(force)) for rate, force in starts)


def fitted_curve(spec: Spec, spare_pieces: int = 0) -> FittedCurve:
    """Of the curves with the fewest pieces, plus any to spare, the one that uses least of the tolerances.

    Raises `InvalidInputError` if the points are too few, or no stiffening curve meets them.
    """
    targets, is_from_free = _targets(spec)
    if (lines := _closest_lines(tuple(targets), _stated_rate(spec), spare_pieces)) is None:
        raise _softening(targets, spec)
    if not all(ranges.RATE.low < line.rate <= ranges.RATE.high for line in lines):
        detail = "No spring has such a rate: the load must grow as it is pressed. Check the loads and their positions."
        raise refuse("conflict", detail, "/points")
    corners = [
        (stiff.rate * soft.at_zero - soft.rate * stiff.at_zero) / (stiff.rate - soft.rate)
        for soft, stiff in pairwise(lines)
    ]
    free_length = spec.free_length if is_from_free else lines[0].at_zero / lines[0].rate
    return FittedCurve(tuple(line.rate for line in lines), tuple(corners), free_length)


def _targets(spec: Spec) -> tuple[list[Target], bool]:
    """In order of travel, and whether that counts from free. If it does, the free spring is among them."""
    ordered = {f"/points/{number}": point for number, point in enumerate(spec.points) if point.orders_load}
    if len(ordered) < FEWEST_POINTS:
        detail = f"A progressive design needs {FEWEST_POINTS} or more points that each have a force and a position."
        raise refuse("missing", detail, "/points")
    is_from_free = spec.free_length is not None or all(point.length is None for point in ordered.values())
    targets = [Target(0.0, 0.0, 0.0, "/free_length")] if is_from_free else []
    for pointer, point in ordered.items():
        if point.length is None and not is_from_free:
            detail = "Some loads are at a length and some at a deflection. Give free_length, or use one kind."
            raise refuse("missing", detail, "/free_length")
        travel = (point.deflection or 0.0) if point.length is None else (spec.free_length or 0.0) - point.length
        force = point.force or 0.0
        if is_from_free and travel < -ROUNDING:
            raise refuse("conflict", "This length is longer than free_length. Change one of them.", pointer)
        if is_from_free and travel <= ROUNDING and force:
            raise refuse("conflict", "A spring gives no load in its free position. Give the right position.", pointer)
        tolerance = tolerance_on(force, point.tolerance)
        targets.append(Target(travel, force, min(max(tolerance, _EXACT * force), force), pointer))
    return sorted(targets), is_from_free


def _stated_rate(spec: Spec) -> Slope | None:
    """That of the first piece."""
    return next(iter(stated_rate(spec)), None)


# A search for conflicts fits the same points many times.
@lru_cache(maxsize=16)
def _closest_lines(targets: tuple[Target, ...], first: Slope | None, spare: int) -> list[_Line] | None:
    if (fewest := _lines(targets, 1.0, first)) is None:
        return None
    lines, too_tight, enough = fewest, 0.0, 1.0
    for _ in range(_HALVINGS):
        share = (too_tight + enough) / 2
        if (closer := _lines(targets, share, first)) and len(closer) <= len(fewest) + spare:
            lines, enough = closer, share
        else:
            too_tight = share
    return lines


def _lines(targets: Sequence[Target], share: float, first: Slope | None) -> list[_Line] | None:
    """The fewest lines, softest first, that use this share of each tolerance. None if no stiffening curve does."""
    spans = [_slopes_reaching(target, targets, share) for target in targets]
    if first is not None:
        allowed = share * first.tolerance
        spans[0] = (max(spans[0][0], first.rate - allowed), min(spans[0][1], first.rate + allowed))
    shared: list[tuple[float, float]] = []
    for least, most in spans:
        if least > most:
            return None
        if shared and least <= shared[-1][1]:
            if most < shared[-1][0]:
                return None
            shared[-1] = (max(shared[-1][0], least), min(shared[-1][1], most))
        else:
            shared.append((least, most))
    rates = [least if math.isinf(most) else most if least <= 0 else (least + most) / 2 for least, most in shared]
    return [
        _Line(rate, min(each.force + share * each.tolerance - rate * each.travel for each in targets)) for rate in rates
    ]


def _slopes_reaching(target: Target, targets: Sequence[Target], share: float) -> tuple[float, float]:
    """The least and greatest slopes of a line through this one's least load that passes over no greatest load."""
    least, most = 0.0, math.inf
    for other in targets:
        rise = other.force + share * other.tolerance - (target.force - share * target.tolerance)
        if (run := other.travel - target.travel) > 0:
            most = min(most, rise / run)
        elif run < 0:
            least = max(least, rise / run)
        elif rise < 0:
            return math.inf, 0.0
    return least, most


def _softening(targets: Sequence[Target], spec: Spec) -> InvalidInputError:
    """Names the points that no stiffening curve can join."""
    for first, second in combinations(targets, 2):
        if first.travel == second.travel and second.force - second.tolerance > first.force + first.tolerance:
            return refuse("conflict", "Two different loads are required at one position. Move one.", second.pointer)
        if second.force + second.tolerance < first.force - first.tolerance:
            return refuse("conflict", _FALLS, "/points")
    for trio in combinations(targets, 3):
        least, most = _slopes_reaching(trio[1], trio, 1.0)
        if least > most and trio[0].travel < trio[1].travel < trio[2].travel:
            before, after = (
                RATE.show((far.force - near.force) / (far.travel - near.travel), spec.units)
                for near, far in pairwise(trio)
            )
            detail = (
                f"The curve softens here, from {before} to {after}. A helical spring cannot do that: its rate only "
                "rises as its coils close. Check the points, or use disc springs, whose rate falls."
            )
            return refuse("conflict", detail, trio[2].pointer)
    if spec.rate is not None and _lines(targets, 1.0, None):
        detail = "This is the rate before any coils close, and no curve that starts at it meets the points. Remove it."
        return refuse("conflict", detail, "/rate")
    return refuse("conflict", _FALLS, "/points")
