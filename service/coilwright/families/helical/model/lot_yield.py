"""The share of a lot whose loads are within the required windows.

A load scatters normally about the nominal spring's. The maker's tolerance on it, or else the root-sum-square spread,
is three standard deviations.
"""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from coilwright.core.maths.reals import Array, Real, everywhere, is_array, is_known, known_or, maximum, minimum
from coilwright.core.narrowing import known
from coilwright.families.helical.model.as_made import AsMade
from coilwright.families.helical.model.spec import DEFAULT_LOAD_TOLERANCE
from coilwright.families.helical.model.spring import AnySpring

_DEVIATIONS_IN_A_TOLERANCE = 3
_LEAST_DEVIATION = 1e-12
_erf_of_each = np.frompyfunc(math.erf, 1, 1)


class Window(NamedTuple):
    """What the point of this number requires: `target` ± `allowed`."""

    number: int
    target: Real
    allowed: Real


class Scatter(NamedTuple):
    """A load's distribution against its window. `deviation` is NaN where the maker's tolerances are not known."""

    window: Window
    nominal: Real
    deviation: Real

    @property
    def bounds(self) -> tuple[Real, Real]:
        """The window's ends, in standard deviations from the nominal load."""
        offset, allowed = self.window.target - self.nominal, self.window.allowed
        return (offset - allowed) / self.deviation, (offset + allowed) / self.deviation

    @property
    def share(self) -> Real:
        return share_between(*self.bounds)

    @property
    def share_if_centred(self) -> Real:
        reach = self.window.allowed / self.deviation
        return share_between(-reach, reach)

    @property
    def cpk(self) -> Real:
        low, high = self.bounds
        return minimum(-low, high) / _DEVIATIONS_IN_A_TOLERANCE


def windows_of(spring: AnySpring) -> list[Window]:
    """One for each point that orders a load or states a tolerance."""
    spec, found = spring.spec, []
    for number, point in enumerate(spec.points):
        if point.orders_load or point.tolerance is not None:
            target = known(spec.load_of(point)) if point.orders_load else spring.load_at(number)
            arm = (spec.arm_of(point) or 1.0) if point.force is not None else 1.0
            allowed = DEFAULT_LOAD_TOLERANCE * target if point.tolerance is None else point.tolerance * arm
            if everywhere(target > 0):  # No load is simply the free position.
                found.append(Window(number, target, allowed))
    return found


def scatter_of(made: AsMade, window: Window) -> Scatter:
    spring, held = made.spring, made.allowances.loads[window.number]
    if not everywhere(is_known(held)):
        held = known_or(held, made.likely_spread(partial(spring.varied_load, spring.travels[window.number])))
    return Scatter(window, spring.load_at(window.number), held / _DEVIATIONS_IN_A_TOLERANCE + _LEAST_DEVIATION)


def share_between(low: Real, high: Real) -> Real:
    """The share of a standard normal distribution.

    >>> round(share_between(-1, 1), 4)
    0.6827
    """
    return (_erf(high / math.sqrt(2)) - _erf(low / math.sqrt(2))) / 2


def overall_yield(made: AsMade, scatters: Sequence[Scatter]) -> Real:
    """The share with every load in its window, held between the product of the shares and the least of them.

    The many springs of a search get the product.
    """
    shares = [each.share for each in scatters]
    product: Real = math.prod(shares)
    if len(scatters) == 1 or is_array(product) or not is_known(product):
        return product
    return min(max(_joint_share(made, scatters), float(product)), *map(float, shares))


def _joint_share(made: AsMade, scatters: Sequence[Scatter]) -> float:
    """All the loads of a spring follow from two independent errors: one in its rate and one in its free position.

    Each load is a direction in their plane. The share is summed in strips that lie along the mean direction.
    """
    spring, angles = made.spring, []
    for each in scatters:
        wire, coil, free = made.effects(partial(spring.varied_load, spring.travels[each.window.number]))
        angles.append(math.atan2(free, math.hypot(wire, coil)))
    turned = np.array(angles)[:, np.newaxis] - (min(angles) + max(angles)) / 2
    edges = np.linspace(-6, 6, 401)
    across = (edges[1:] + edges[:-1]) / 2 * np.sin(turned)
    lows, highs = np.array([each.bounds for each in scatters]).T[:, :, np.newaxis]
    low, high = ((lows - across) / np.cos(turned)).max(0), ((highs - across) / np.cos(turned)).min(0)
    return float(np.sum(share_between(edges[:-1], edges[1:]) * share_between(low, maximum(low, high))))


def _erf(value: Real) -> Real:
    if not is_array(value):
        return math.erf(value)
    each: Array = np.asarray(_erf_of_each(value), dtype=float)
    return each
