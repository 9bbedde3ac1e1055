"""A wire as runs, each of which is a smooth stretch that is known by its cross-sections."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from coilwright.core.maths.reals import Array

X, Y, Z = np.eye(3)


class ClashError(ValueError):
    """The wire would pass through itself, in the coils or at the ends."""

    def __init__(self, *, in_coils: bool) -> None:
        self.in_coils = in_coils


@dataclass(frozen=True)
class Run:
    """Sections at `shares` of the way along. `across` and `up` reach from the centre to the wire's surface: in a
    coil, radially and axially. `kept` is the part of `up`, between −1 and 1, that grinding has left."""

    shares: Array
    centre: Array
    across: Array
    up: Array
    kept: Array | None = None
    is_coil: bool = False

    def heading(self, index: int) -> Array:
        """The direction of the wire at its first section (0) or its last (−1)."""
        normal = unit(np.cross(self.across[index], self.up[index]))
        step = self.centre[1] - self.centre[0] if index == 0 else self.centre[-1] - self.centre[-2]
        return normal if normal @ step > 0 else -normal

    def backwards(self) -> Self:
        """The same run in the other direction. It must not be ground."""
        centre, across, up = self.centre[::-1], self.across[::-1], self.up[::-1]
        return replace(self, shares=1 - self.shares[::-1], centre=centre, across=across, up=up)

    def moved(self, scale: Sequence[float] = (1, 1, 1), lift: float = 0.0) -> Self:
        return replace(self, centre=self.centre * scale + lift * Z, across=self.across * scale, up=self.up * scale)


def backwards(runs: Sequence[Run]) -> list[Run]:
    return [run.backwards() for run in reversed(runs)]


def standing(runs: Sequence[Run], is_round: bool) -> list[Run]:
    """Raised or lowered until the wire rests on z = 0."""

    def lowest(run: Run) -> float:
        across, up = np.abs(run.across[:, 2]), np.abs(run.up[:, 2])
        return float(np.min(run.centre[:, 2] - (np.hypot(across, up) if is_round else across + up)))

    lift = -min(map(lowest, runs))
    return [run.moved(lift=lift) for run in runs]


def unit(vectors: Array) -> Array:
    units: Array = vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)
    return units
