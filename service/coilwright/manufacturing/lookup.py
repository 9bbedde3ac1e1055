"""Reading the tolerance tables in data/. Every look-up gives None outside its table."""

import math
import tomllib
from bisect import bisect_left
from dataclasses import dataclass
from importlib.resources import files
from typing import Any

from coilwright.maths.interpolation import covers, row_up_to
from coilwright.maths.reals import ROUNDING


@dataclass(frozen=True)
class Grid:
    """A table with two ascending axes. NaN is a blank cell."""

    source: str
    rows: list[float]
    columns: list[float]
    cells: list[list[float]]

    def between(self, row: float, column: float) -> float | None:
        """Linear in both axes."""
        if not (covers(self.rows, row) and covers(self.columns, column)):
            return None
        value = sum(
            self.cells[i][j] * row_weight * column_weight
            for i, row_weight in _weights(self.rows, row)
            for j, column_weight in _weights(self.columns, column)
        )
        return None if math.isnan(value) else value

    def up_to(self, row: float, column: float) -> float | None:
        """The cell whose row and column each hold up to and including their heading."""
        if not (covers([0, self.rows[-1]], row) and covers([0, self.columns[-1]], column)):
            return None
        return self.cells[row_up_to(self.rows, row)][row_up_to(self.columns, column)]


@dataclass(frozen=True)
class Steps:
    """Values that each hold up to and including a limit."""

    source: str
    steps: list[list[float]]

    def up_to(self, value: float) -> float | None:
        return next((result for limit, result in self.steps if value <= limit * (1 + ROUNDING)), None)


class Tables:
    """The tables of one data file, by name."""

    def __init__(self, name: str) -> None:
        data: dict[str, Any] = tomllib.loads(files(__package__).joinpath(f"data/{name}.toml").read_text("utf-8"))
        self.grids = {key: Grid(**table) for key, table in data.items() if "cells" in table}
        self.steps = {key: Steps(**table) for key, table in data.items() if "steps" in table}


def _weights(knots: list[float], at: float) -> list[tuple[int, float]]:
    """On a knot, that knot alone, so that a blank beside it does not matter."""
    upper = bisect_left(knots, at * (1 - ROUNDING))
    if upper in (0, len(knots)) or math.isclose(knots[upper], at, rel_tol=2 * ROUNDING):
        return [(min(upper, len(knots) - 1), 1.0)]
    share = (at - knots[upper - 1]) / (knots[upper] - knots[upper - 1])
    return [(upper - 1, 1 - share), (upper, share)]
