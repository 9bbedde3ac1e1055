"""The tables of tolerances and of guide clearances."""

import tomllib
from importlib.resources import files

import numpy as np

from coilwright.core.maths.reals import ROUNDING, Real, plain, where
from coilwright.families.disc.disc import Disc


class Table:
    def __init__(self, start: float, rows: list[list[float]]) -> None:
        ends, *columns = zip(*rows, strict=True)
        self._edges = np.array([start * (1 - ROUNDING), *(end * (1 + ROUNDING) for end in ends)])
        self._columns = [np.array([np.nan, *column, np.nan]) for column in columns]

    def at(self, size: Real) -> list[Real]:
        """The row's figures, which are NaN outside the table."""
        row = self._edges.searchsorted(size)
        return [plain(column[row]) for column in self._columns]


_DATA = tomllib.loads(files(__package__).joinpath("data/tolerances.toml").read_text("utf-8"))
LOAD, FREE_HEIGHT, THICKNESS, DIAMETER, GUIDE = (
    Table(**_DATA[name]) for name in ("load", "free_height", "thickness", "diameter", "guide")
)


def length_deviations(disc: Disc, parallel: Real, series: Real) -> tuple[list[Real], list[Real]]:
    """The upper and lower deviation of a stack's free length and of its solid length, with every disc at its limit."""
    heights, thicknesses = FREE_HEIGHT.at(disc.thickness), THICKNESS.at(disc.thickness)
    free = [
        series * (height + where(parallel > 1, (parallel - 1) * thickness, 0.0))
        for height, thickness in zip(heights, thicknesses, strict=True)
    ]
    return free, [series * parallel * thickness for thickness in thicknesses]
