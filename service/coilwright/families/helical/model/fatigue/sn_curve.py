"""The stress that lasts each number of cycles: straight lines, in the logarithm of the cycles, between listed lives."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import ROUNDING, Array, Real, log, ratio
from coilwright.families.helical.model.formulas import sources

# A life that stands for one without end, as a power of ten.
ENDLESS = 30.0


@formula("fatigue_strength", sources.DERIVED)
def _between_lines(
    cycles: Real, lower_cycles: Real, upper_cycles: Real, lower_strength: Real, upper_strength: Real
) -> Real:
    """Upper stress that lasts these cycles, interpolated between those for a shorter and a longer life."""
    share = log(cycles / lower_cycles) / log(upper_cycles / lower_cycles)
    return lower_strength + (upper_strength - lower_strength) * share


class SNCurve(NamedTuple):
    """`stress` is the cycle's, in the measure of the curve. `knots` are cycles and the stress that lasts them."""

    stress: Real
    knots: list[tuple[float, Real]]

    def strength(self, cycles: float) -> Real:
        """Beyond either end, that of the end."""
        for (fewer, higher), (more, lower) in pairwise(self.knots):
            if fewer < cycles < more:
                return _between_lines(cycles, fewer, more, higher, lower)
        return next((stress for each, stress in self.knots if cycles <= each), self.knots[-1][1])

    def log_life(self, scale: Real = 1.0) -> Array:
        """The life at `scale` times the stress, as a power of ten. Below the last knot, the last slope goes on.

        Above the first knot it is minus infinity.
        """
        stress = np.asarray(self.stress * scale * (1 - ROUNDING))
        decades = np.where(stress > self.knots[0][1], -math.inf, math.log10(self.knots[0][0]))
        for number, ((fewer, higher), (more, lower)) in enumerate(pairwise(self.knots), 2):
            share = np.maximum(higher - stress, 0) / np.maximum(higher - lower, 1e-12)
            decades = decades + math.log10(more / fewer) * (
                share if number == len(self.knots) else np.minimum(share, 1)
            )
        found: Array = np.minimum(decades, ENDLESS)
        return found

    @property
    def endurance_factor(self) -> Real:
        """The stress for the longest listed life, over the cycle's."""
        return ratio(self.knots[-1][1], self.stress)
