"""The caller's test data for one wire, or for each of the many wires of a search."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Self

import numpy as np

from coilwright.core.maths.reals import Array, Real, Truth
from coilwright.materials.measured import GoodmanLine, Relaxation


class MeasuredData(NamedTuple):
    goodman_lines: tuple[GoodmanLine, ...] = ()
    relaxation: Relaxation | None = None


class OwnData:
    """Unlike a wire's other figures these are no numbers, so each wire holds its position in `options`."""

    def __init__(self, options: tuple[MeasuredData, ...], positions: Array | None = None) -> None:
        self.options, self._positions = options, positions

    @classmethod
    def joined(cls, singles: Sequence[Self], counts: list[int]) -> Self:
        options = tuple(dict.fromkeys(each.options[0] for each in singles))
        positions = [options.index(each.options[0]) for each in singles]
        return singles[0] if len(options) == 1 else cls(options, np.repeat(positions, counts))

    def at(self, rows: Array | int) -> "OwnData":
        if self._positions is None:
            return self
        return (
            OwnData((self.options[self._positions[rows]],))
            if isinstance(rows, int)
            else OwnData(self.options, self._positions[rows])
        )

    def each(self, figure: Callable[[MeasuredData], Real]) -> Real:
        """A figure for every wire, by its own data."""
        if self._positions is None:
            return figure(self.options[0])
        found: Real = 0.0
        for position, data in enumerate(self.options):
            found = np.where(self._positions == position, figure(data), found)
        return found

    @property
    def has_lines(self) -> Truth:
        return self.each(lambda data: len(data.goodman_lines)) > 0


NO_OWN_DATA = OwnData((MeasuredData(),))
