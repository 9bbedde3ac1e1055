"""The search over every standard size and stack."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, reduce
from typing import Literal, NamedTuple

import numpy as np

from coilwright.core.maths.reals import ROUNDING, Array, Real, magnitude, maximum
from coilwright.core.narrowing import known
from coilwright.families.disc.checks import outcomes_of
from coilwright.families.disc.checks.fit import is_guided
from coilwright.families.disc.disc import Disc, disc_of
from coilwright.families.disc.resolve import differing_sizes
from coilwright.families.disc.sizes import SIZES
from coilwright.families.disc.spec import MOST_DISCS, MOST_IN_PARALLEL, DiscSpec, PointSpec
from coilwright.families.disc.stack import Stack

Objective = Literal["practical", "mass", "length", "outer_diameter", "disc_count", "safety_factor"]
_NAMES = list(SIZES)
_STROKE_TOLERANCE = 0.1
# In the `practical` ranking: what a load at the edge of its tolerance costs, and a guide that does not guide.
_MISS_PENALTY, _LOOSE_PENALTY = 0.5, 1e6


@dataclass(frozen=True, kw_only=True)
class Need:
    spec: DiscSpec
    stroke: float | None = None
    objective: Objective = "practical"
    max_results: int = 5

    @property
    def stroke_ends(self) -> tuple[int, int]:
        """The numbers of the points with the lightest and the heaviest load."""
        loads = {number: point.force for number, point in enumerate(self.spec.points) if point.force is not None}
        return min(loads, key=loads.__getitem__), max(loads, key=loads.__getitem__)


class Candidates(NamedTuple):
    """Arrays of equal length. `size` counts through the standard sizes."""

    size: Array
    parallel: Array
    series: Array

    def taken(self, index: Array) -> "Candidates":
        return Candidates(*(each[index] for each in self))


class Choice(NamedTuple):
    """`stroke_end` is the deflection at the end of the stroke, if one is required."""

    designation: str
    parallel: int
    series: int
    stroke_end: float | None


@cache
def _standard_discs() -> Disc:
    return disc_of(*np.array(list(SIZES.values())).T)


def stack_of(need: Need, candidates: Candidates) -> Stack:
    """With a stroke, the heaviest load is required that far beyond the lightest."""
    spec, disc = need.spec, _standard_discs().taken(candidates.size)
    stack = Stack(spec, disc, candidates.parallel, candidates.series)
    if need.stroke is None:
        return stack
    first, last = need.stroke_ends
    points = list(spec.points)
    start = stack.position_of(points[first]).deflection * stack.series
    points[last] = replace(points[last], deflection=start + need.stroke)
    return Stack(replace(spec, points=tuple(points)), disc, candidates.parallel, candidates.series)


def giving_the_loads(need: Need) -> Candidates:
    """The stacks that reach every point before they are flat and meet each required load. No check is run yet."""
    spec = need.spec
    fitting = [
        number
        for number, (name, size) in enumerate(SIZES.items())
        if spec.designation in (None, name) and not differing_sizes(spec, size)
    ]
    sizes, found = np.array(fitting, int)[:, np.newaxis], []
    for parallel in [spec.parallel] if spec.parallel else range(1, MOST_IN_PARALLEL + 1):
        counts = np.arange(1, MOST_DISCS // parallel + 1)
        if spec.series or not (need.stroke or any(point.has_position for point in spec.points)):
            counts = counts[counts == (spec.series or 1)]  # With no travel to give, more in series gain nothing.
        stack = stack_of(need, Candidates(sizes, np.array(parallel), counts))
        kept = np.ones((len(sizes), len(counts)), bool) & (stack.friction < 1)
        for point in stack.spec.points:
            kept &= _reaches(stack, point)
        if need.stroke is not None:
            # Two loads that are close together would allow almost any stroke, so their difference is held as well.
            first, last = (stack.spec.points[number] for number in need.stroke_ends)
            rise = known(last.force) - known(first.force)
            kept &= _reaches(stack, replace(last, tolerance=last.tolerance or _STROKE_TOLERANCE * rise))
        rows, columns = np.nonzero(kept)
        found.append((sizes[rows, 0], np.full(len(rows), parallel), counts[columns]))
    return Candidates(*map(np.concatenate, zip(*found, strict=True)))


def _reaches(stack: Stack, point: PointSpec) -> Array:
    if not point.has_position:
        return np.asarray(stack.peak_force >= (point.force or 0.0))
    deflection = stack.asked_deflection(point) / stack.series
    reached = (deflection >= -ROUNDING) & (deflection <= stack.disc.cone_height * (1 + ROUNDING))
    if point.force is not None:
        reached = reached & (magnitude(stack.force(deflection) - point.force) <= point.allowed_miss * (1 + ROUNDING))
    return np.asarray(reached)


def passing(need: Need, candidates: Candidates, *, may_warn: bool = False) -> Candidates:
    kept = np.ones(len(candidates.size), bool)
    if len(kept):
        with np.errstate(divide="ignore"):
            for outcome in outcomes_of(stack_of(need, candidates)):
                if outcome.counts(need.spec.accept) and (outcome.check.severity == "fail" or not may_warn):
                    kept &= outcome.passed
    return candidates.taken(kept)


def best(need: Need, candidates: Candidates) -> list[Choice]:
    """The best stack of each size, best first. Mass settles a tie."""
    if not len(candidates.size):
        return []
    stack = stack_of(need, candidates)
    order = np.lexsort((np.asarray(stack.mass), np.round(_OBJECTIVES[need.objective](stack), 9)))
    _, firsts = np.unique(candidates.size[order], return_index=True)
    ends = None if need.stroke is None else np.asarray(stack.spec.points[need.stroke_ends[1]].deflection)
    return [
        Choice(
            _NAMES[candidates.size[index]],
            int(candidates.parallel[index]),
            int(candidates.series[index]),
            None if ends is None else float(ends[index]),
        )
        for index in order[np.sort(firsts)][: need.max_results]
    ]


def _practical(stack: Stack) -> Real:
    """The practical ranking. Mass alone would choose hundreds of tiny discs, and count alone one huge disc."""
    score = stack.mass * stack.count
    for position in stack.positions:
        point = position.point
        if point.has_position and point.force is not None and point.allowed_miss:
            score = score * (
                1 + _MISS_PENALTY * magnitude(stack.force(position.deflection) - point.force) / point.allowed_miss
            )
    return np.where(is_guided(stack), score, score * _LOOSE_PENALTY)


def _stress_used(stack: Stack) -> Real:
    return reduce(maximum, map(stack.judged_stress, stack.positions)) / stack.allowable_stress


_OBJECTIVES: dict[Objective, Callable[[Stack], Real]] = {
    "practical": _practical,
    "mass": lambda stack: stack.mass,
    "length": lambda stack: stack.free_length,
    "outer_diameter": lambda stack: stack.disc.outer_diameter,
    "disc_count": lambda stack: stack.count,
    "safety_factor": _stress_used,
}
