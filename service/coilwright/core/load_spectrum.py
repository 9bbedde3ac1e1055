"""A duty of many different cycles, given as blocks or counted from a measured history."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

_MOST_BLOCKS_IN_A_SEARCH, _LEVELS_IN_A_SEARCH = 200, 40


class End(NamedTuple):
    """One end of a cycle: a field of a point, such as `force` or `length`, and its metric value."""

    quantity: str
    value: float


class Block(NamedTuple):
    low: End
    high: End
    cycles: float


@dataclass(frozen=True, eq=False)
class Spectrum:
    """`pointer` is that of the request's field.

    If some ends have both a position and a load, `blocks` has the positions and `at_stated_loads` the loads.
    """

    pointer: str
    blocks: tuple[Block, ...]
    at_stated_loads: tuple[Block, ...] = ()

    @cached_property
    def total_cycles(self) -> float:
        return sum(block.cycles for block in self.blocks)

    def with_ends(self, changed: Callable[[End], End]) -> "Spectrum":
        """The same counts of cycles, between other ends."""
        blocks, at_stated_loads = (
            tuple(Block(changed(each.low), changed(each.high), each.cycles) for each in own)
            for own in (self.blocks, self.at_stated_loads)
        )
        return Spectrum(self.pointer, blocks, at_stated_loads)

    def extremes(self) -> dict[End, str]:
        """The least and the greatest of each quantity, with the pointer to where it is given."""
        places: dict[End, str] = {}
        for number, block in (*enumerate(self.blocks), *enumerate(self.at_stated_loads)):
            for name, end in (("low", block.low), ("high", block.high)):
                places.setdefault(
                    end, f"{self.pointer}/{number}/{name}" if self.pointer == "/load_spectrum" else self.pointer
                )
        quantities = dict.fromkeys(end.quantity for end in places)
        ends = (
            pick(end for end in places if end.quantity == quantity) for quantity in quantities for pick in (min, max)
        )
        return {end: places[end] for end in ends}

    @cached_property
    def coarse(self) -> "Spectrum":
        """For a search: a history's many cycles, each widened to the next of a few levels, to be on the safe side."""
        if len(self.blocks) <= _MOST_BLOCKS_IN_A_SEARCH:
            return self
        quantity = self.blocks[0].low.quantity
        ends = np.sort([(block.low.value, block.high.value) for block in self.blocks])
        levels = np.linspace(ends.min(), ends.max(), _LEVELS_IN_A_SEARCH)
        lows, highs = (
            levels[np.searchsorted(levels, ends[:, 0], "right") - 1],
            levels[np.searchsorted(levels, ends[:, 1])],
        )
        counts: dict[tuple[float, float], float] = {}
        for pair, block in zip(zip(lows.tolist(), highs.tolist(), strict=True), self.blocks, strict=True):
            counts[pair] = counts.get(pair, 0.0) + block.cycles
        return Spectrum(
            self.pointer,
            tuple(Block(End(quantity, low), End(quantity, high), count) for (low, high), count in counts.items()),
        )


def counted_cycles(values: Sequence[float]) -> dict[tuple[float, float], float]:
    """The rainflow count of a history that repeats. It is turned to start and end at its peak, so every cycle closes.

    >>> sorted(high - low for low, high in counted_cycles([-2, 1, -3, 5, -1, 3, -4, 4, -2]))
    [3, 4, 7, 9]
    """
    import rainflow

    peak = values.index(max(values))
    turned = [*values[peak:], *values[: peak + 1]]
    counts: Counter[tuple[float, float]] = Counter()
    for _, _, count, start, end in rainflow.extract_cycles(turned):
        counts[min(turned[start], turned[end]), max(turned[start], turned[end])] += count
    return {pair: count for pair, count in counts.items() if pair[0] < pair[1]}
