"""Force against deflection. Past solid each curve goes on as a straight line, to tell how far a load overshoots."""

from typing import Any, Protocol

import numpy as np

from coilwright.core.maths.formula import formula, recording
from coilwright.core.maths.reals import ROUNDING, Array, Real, everywhere, maximum, minimum, plain
from coilwright.families.helical.model.formulas import sources
from coilwright.families.helical.model.formulas.helix import JOULES_PER_NEWTON_MILLIMETRE


class LoadCurve(Protocol):
    def force_at(self, deflection: Real) -> Real: ...

    def deflection_under(self, force: Real) -> Real: ...

    def rate_under(self, force: Real) -> Real:
        """For further deflection."""

    def energy_at(self, deflection: Real) -> Real:
        """In joules, up to solid."""

    def corners(self) -> Array:
        """The deflections at which the rate of a single spring changes."""


@formula("force", sources.DEFINITION)
def _force_at(rate: Real, deflection: Real) -> Real:
    """Force at a deflection."""
    return rate * deflection


@formula("deflection", sources.DEFINITION)
def _deflection_under(force: Real, rate: Real) -> Real:
    """Deflection under a force."""
    return force / rate


@formula("energy", sources.DEFINITION)
def _energy(rate: Real, deflection: Real) -> Real:
    """Stored energy."""
    return rate * deflection**2 / 2 * JOULES_PER_NEWTON_MILLIMETRE


@formula("force", sources.DEFINITION)
def _force_in_open_coils(rate: Real, deflection: Real, closed_travel: Real) -> Real:
    """Force from the rate of the coils that are still open, and the deflection that the closed ones leave them."""
    return rate * (deflection - closed_travel)


def at_element(values: Any, row: Any) -> Real:
    """Each spring's value at its own element."""
    picked: Real = float(values[row]) if values.ndim == 1 else values[row, np.arange(values.shape[1])]
    return picked


class StraightCurve:
    def __init__(self, rate: Real) -> None:
        self.rate = rate

    def force_at(self, deflection: Real) -> Real:
        return _force_at(self.rate, deflection)

    def deflection_under(self, force: Real) -> Real:
        return _deflection_under(force, self.rate)

    def rate_under(self, force: Real) -> Real:
        return self.rate

    def energy_at(self, deflection: Real) -> Real:
        return _energy(self.rate, deflection)

    def corners(self) -> Array:
        return np.empty(0)


class StiffeningCurve:
    """Elements in series, each of which gives by its `compliance` until it closes at its `closing_force`.

    The elements run along the first axis. A second axis makes it the curves of many springs.

    >>> curve = StiffeningCurve(np.array([0.5, 0.25]), np.array([10.0, 40.0]))
    >>> curve.deflection_under(20), curve.force_at(10), curve.rate_under(20)
    (10.0, 20.0, 4.0)
    """

    def __init__(self, compliance: Array, closing_force: Array) -> None:
        order = np.argsort(closing_force, axis=0, kind="stable")
        self._closing = np.take_along_axis(closing_force, order, 0)
        self._compliance = np.take_along_axis(compliance, order, 0)
        gaps = self._compliance * self._closing
        # For the stretch that ends as each element closes: the travel that is used up, and the give that is left.
        self._closed, self._open = gaps.cumsum(0) - gaps, self._compliance[::-1].cumsum(0)[::-1]
        self._travel, self._solid_force = plain(gaps.sum(0)), plain(self._closing[-1])

    def force_at(self, deflection: Real) -> Real:
        """The curve is convex, so it is the highest of its stretches' lines."""
        if everywhere(deflection >= self._travel):
            return self._solid_force * (deflection / self._travel)
        reached = minimum(deflection, self._travel)
        row = ((reached - self._closed) / self._open).argmax(0)
        force = _force_in_open_coils(1 / at_element(self._open, row), reached, at_element(self._closed, row))
        return force + (deflection - reached) * self._solid_force / self._travel

    def deflection_under(self, force: Real) -> Real:
        beyond = maximum(force - self._solid_force, 0.0) * self._travel / self._solid_force
        return plain((self._compliance * np.minimum(force, self._closing)).sum(0)) + beyond

    def rate_under(self, force: Real) -> Real:
        give = (self._compliance * (self._closing > force * (1 + ROUNDING))).sum(0)
        return 1 / plain(np.maximum(give, self._open[-1]))

    def energy_at(self, deflection: Real) -> Real:
        with recording(None):
            carried = np.minimum(self.force_at(deflection), self._closing)
        return plain((self._compliance * carried * carried).sum(0)) / 2 * JOULES_PER_NEWTON_MILLIMETRE

    def corners(self) -> Array:
        is_new = np.diff(self._closing, prepend=0.0) > self._closing * ROUNDING
        corners: Array = (self._closed + self._open * self._closing)[is_new]
        return corners
