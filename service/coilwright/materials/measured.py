"""A caller's own test data for a material: Goodman lines for fatigue, and load loss over time."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from coilwright.core.maths.reals import Real, is_array

_EDGE = 1e-9


@dataclass(frozen=True)
class GoodmanLine:
    """The upper stress that lasts `cycles`, at each lower stress. Both are in rising order."""

    cycles: float
    lowers: tuple[float, ...]
    uppers: tuple[float, ...]

    def upper_at(self, lower: Real) -> Real:
        """Past its last point the line gains nothing. Before its first, it keeps that point's range of stress.

        >>> line = GoodmanLine(1e7, (100, 600), (700, 1050))
        >>> line.upper_at(0), line.upper_at(350), line.upper_at(900)
        (600.0, 875.0, 1050.0)
        """
        upper = np.interp(lower, self.lowers, self.uppers) - np.maximum(self.lowers[0] - lower, 0)
        return upper if is_array(lower) else float(upper)

    def passes_above(self, other: "GoodmanLine") -> bool:
        """Whether it allows more than the other at some lower stress that both cover."""
        first, last = max(self.lowers[0], other.lowers[0]), min(self.lowers[-1], other.lowers[-1])
        shared = [each for each in (*self.lowers, *other.lowers) if first <= each <= last] or [first]
        return any(self.upper_at(each) > other.upper_at(each) * (1 + _EDGE) for each in shared)


@dataclass(frozen=True)
class Relaxation:
    """The fraction of load that is lost, on a grid. `losses` is indexed by temperature, time and stress."""

    temperatures: tuple[float, ...]
    hours: tuple[float, ...]
    stresses: tuple[float, ...]
    losses: tuple[tuple[tuple[float, ...], ...], ...]

    def loss(self, temperature: float, hours: float, stress: Real) -> Real:
        """Linear in temperature, stress and the logarithm of time. NaN outside the grid, except under no stress."""
        by_temperature = _weights(self.temperatures, temperature)
        by_time = _weights(tuple(map(math.log, self.hours)), math.log(hours))
        row = np.einsum("t,h,ths->s", by_temperature, by_time, np.array(self.losses))
        is_inside = (stress >= self.stresses[0] * (1 - _EDGE)) & (stress <= self.stresses[-1] * (1 + _EDGE))
        loss = np.where(stress == 0, 0.0, np.where(is_inside, np.interp(stress, self.stresses, row), math.nan))
        return loss if is_array(stress) else float(loss)


def _weights(levels: tuple[float, ...], value: float) -> list[float]:
    """The share of each level in a linear interpolation, or NaN beyond them."""
    if not levels[0] - 1e-6 <= value <= levels[-1] + 1e-6:
        return [math.nan] * len(levels)
    return [float(np.interp(value, levels, unit)) for unit in np.eye(len(levels))]


def is_rising(values: tuple[float, ...]) -> bool:
    return all(before < after for before, after in pairwise(values))
