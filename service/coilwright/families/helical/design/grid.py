"""The coil counts to try on each wire."""

from dataclasses import dataclass

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.families.helical.design.requirements import DesignRequirements

SEARCHED_COILS = (1.0, 300.0)

# With no coil step, counts are given to four decimals. The first pass takes every quarter coil, so that
# it cannot do worse than the default step, and an even spread, to find a feasible stretch between them.
DECIMALS = 4
_FIRST_PASS_STEP, _FIRST_PASS_SPREAD = 0.25, 160
_SLACK = 1e-6


@dataclass(frozen=True)
class Grid:
    """For each wire, the counts `offset` + n × `step` from `low` to `high`."""

    low: Array
    high: Array
    step: float
    offset: float
    is_continuous: bool

    @classmethod
    def between(cls, requirements: DesignRequirements, low: Array, high: Array, free_angle: float | None) -> "Grid":
        low, high = np.maximum(low, SEARCHED_COILS[0]), np.minimum(high, SEARCHED_COILS[1])
        if free_angle is not None:
            return cls(low, high, 1.0, free_angle / 360 % 1, is_continuous=False)
        return cls(low, high, requirements.coil_step or _FIRST_PASS_STEP, 0.0, is_continuous=not requirements.coil_step)

    def sizes(self) -> Array:
        """How many counts each wire has."""
        spread = np.where(self.low <= self.high, _FIRST_PASS_SPREAD, 0) if self.is_continuous else 0
        sizes: Array = self._steps()[1] + spread
        return sizes

    def counts(self, wires: Array) -> tuple[Array, Array]:
        """Every count of these wires, as the wire's row and the count."""
        first, steps = (column[wires] for column in self._steps())
        rows = np.repeat(wires, steps)
        within = np.arange(len(rows)) - np.repeat(np.cumsum(steps) - steps - first, steps)
        coils = self.offset + within * self.step
        if self.is_continuous:
            spread = np.linspace(self.low[wires], self.high[wires], _FIRST_PASS_SPREAD, axis=1).round(DECIMALS)
            rows = np.concatenate([rows, np.repeat(wires, _FIRST_PASS_SPREAD)])
            coils = np.concatenate([coils, spread.ravel()])
        return rows, coils

    def _steps(self) -> tuple[Array, Array]:
        """The first n of each wire, and how many there are."""
        first = np.ceil((self.low - self.offset) / self.step - _SLACK)
        last = np.floor((self.high - self.offset) / self.step + _SLACK)
        has_any = last >= first
        return np.where(has_any, first, 0).astype(int), np.where(has_any, last - first + 1, 0).astype(int)
