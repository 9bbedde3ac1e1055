"""The stress cycle that one place in a spring goes through."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Literal

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, maximum, minimum, ratio
from coilwright.families.helical.model.formulas import sources
from coilwright.families.helical.model.methods import STATIC_CYCLES, Mode
from coilwright.families.helical.model.rated_wire import Wire

Place = Literal["body", "hook_bending", "hook_torsion", "second_section", "leg_bend"]
LifeBound = Literal["over", "under"]
# Cycles, and whether that is only a bound.
Life = tuple[float, LifeBound | None]


@formula("ultimate_strength", sources.SHIGLEY)
def ultimate_shear_strength(tensile_strength: Real) -> Real:
    """Ultimate strength in shear."""
    return 0.67 * tensile_strength


@dataclass(slots=True)
class Loading:
    """`low` and `high` include the full curvature factor, as fatigue requires.

    `judged` is the peak stress as the duty judges it, and `judged_static` as a static check would.
    `reach` is the share of the peak load that the spring takes before it is solid, and infinite if it takes it all.
    """

    place: Place
    mode: Mode
    wire: Wire
    low: Real
    high: Real
    judged: Real
    judged_static: Real
    is_cold: bool = False
    is_ordered: bool = False
    reach: Real = math.inf

    @property
    def label(self) -> str:
        return (
            self.place.replace("_", " ")
            + " at the ordered loads" * self.is_ordered
            + " at room temperature" * self.is_cold
        )

    @property
    def in_bending(self) -> bool:
        return self.mode in ("torsion", "hook_bending")

    @property
    def ultimate_strength(self) -> Real:
        strength = self.wire.tensile_strength
        return strength if self.in_bending else ultimate_shear_strength(strength)

    @property
    def working_factor(self) -> Real:
        return ratio(self.wire.allowables[self.mode].working, self.judged)

    @property
    def static_factor(self) -> Real:
        return minimum(ratio(self.wire.allowables[self.mode].static, self.judged_static), self.reach)


def extremes(values: Sequence[Real]) -> tuple[Real, Real]:
    """The lightest and heaviest of the points' values. A single point cycles from rest."""
    if len(values) == 1:
        return 0.0, values[0]
    return reduce(minimum, values), reduce(maximum, values)


def life_of(decades: float, longest: float) -> Life:
    """A life that is given as a power of ten, with its bound where it is beyond the data."""
    if decades < math.log10(STATIC_CYCLES):
        return STATIC_CYCLES, "under"
    return (longest, "over") if decades >= math.log10(longest) else (10**decades, None)
