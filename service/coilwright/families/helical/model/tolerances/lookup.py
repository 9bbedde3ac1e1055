"""Reading the tolerance tables in data/. Every look-up gives NaN outside its table."""

import math
import tomllib
from bisect import bisect_left
from dataclasses import dataclass
from importlib.resources import files
from itertools import product
from typing import Any

import numpy as np

from coilwright.core.maths.reals import ROUNDING, Array, Real, Truth, is_array, plain, where, within

# A cell with less weight than this is left out, so that a blank beside a knot does not matter.
_ON_A_KNOT = 1e-7


@dataclass(frozen=True)
class TwoWayTable:
    """A table with two ascending axes. NaN is a blank cell."""

    source: str
    rows: Array
    columns: Array
    cells: Array

    def between(self, row: Real, column: Real) -> Real:
        """Linear in both axes."""
        value: Real = 0.0
        for (i, down), (j, across) in product(_weights(self.rows, row), _weights(self.columns, column)):
            value = value + where(down * across > _ON_A_KNOT, plain(self.cells[i, j]) * down * across, 0.0)
        return where(_spans(self.rows, row) & _spans(self.columns, column), value, math.nan)

    def up_to(self, row: Real, column: Real) -> Real:
        """The cell whose row and column each hold up to and including their heading."""
        is_covered = within(row, 0, self.rows[-1]) & within(column, 0, self.columns[-1])
        return plain(
            np.where(is_covered, self.cells[_step(self.rows[:-1], row), _step(self.columns[:-1], column)], math.nan)
        )


@dataclass(frozen=True)
class Steps:
    """Values that each hold up to and including a limit."""

    source: str
    limits: tuple[float, ...]
    values: tuple[float, ...]

    def up_to(self, value: Real) -> Real:
        values = (*self.values, math.nan)
        if isinstance(value, float):  # Every analysis looks up its wire, and NumPy is slow on one number.
            return values[bisect_left(self.limits, value * (1 - ROUNDING))]
        return plain(np.array(values)[_step(self.limits, value)])


class Tables:
    """The tables of one data file, by name."""

    def __init__(self, name: str) -> None:
        data: dict[str, Any] = tomllib.loads(files(__package__).joinpath(f"data/{name}.toml").read_text("utf-8"))
        self.grids = {
            key: TwoWayTable(table["source"], *(np.array(table[part], float) for part in ("rows", "columns", "cells")))
            for key, table in data.items()
            if "cells" in table
        }
        self.steps = {
            key: Steps(table["source"], *(tuple(map(float, column)) for column in zip(*table["steps"], strict=True)))
            for key, table in data.items()
            if "steps" in table
        }


def _step(limits: Any, value: Real) -> Any:
    return np.searchsorted(limits, value * (1 - ROUNDING))


def _spans(knots: Array, value: Real) -> Truth:
    return within(value, knots.item(0), knots.item(-1))


def _weights(knots: Array, at: Real) -> tuple[tuple[Any, Any], ...]:
    """The knots on either side, each with its share."""
    upper: Any = knots[1:-1].searchsorted(at) + 1
    if is_array(at):
        below, above = knots[upper - 1], knots[upper]
    else:  # NumPy is slow on one number.
        below, above = knots.item((upper := int(upper)) - 1), knots.item(upper)
    share = (at - below) / (above - below)
    return (upper - 1, 1 - share), (upper, share)
