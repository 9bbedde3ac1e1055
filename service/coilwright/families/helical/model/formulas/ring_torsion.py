"""How the curvature of a coil changes the stress and the rate of rectangular wire, by Göhner's ring-torsion solution.

The factors multiply the straight-bar formulas. Beyond the table, which covers sides of up to 16 to 1 and indexes from
1.43, those at its edge are used.
"""

import tomllib
from functools import cache
from importlib.resources import files

import numpy as np

from coilwright.core.maths.reals import Array, Real, maximum


def stress_factor(radial: Real, axial: Real, index: Real) -> Real:
    """On edge, the peak moves from the flat face to the inner one as the coil tightens.

    >>> round(stress_factor(2, 2, 6), 2), round(stress_factor(4, 2, 6), 2)
    (1.22, 1.02)
    """
    return maximum(*(_looked_up(face, axial / radial, index) for face in ("inner_face", "flat_face")))


def rate_factor(radial: Real, axial: Real, index: Real) -> Real:
    return _looked_up("rate", axial / radial, index)


@cache
def _tables() -> dict[str, Array]:
    text = files(__package__).joinpath("ring-torsion.toml").read_text("utf-8")
    return {name: np.array(rows) for name, rows in tomllib.loads(text).items()}


def _looked_up(name: str, aspect: Real, index: Real) -> Real:
    table = _tables()[name]
    (row, down), (column, across) = _cell(12 + 3 * np.log2(aspect), table.shape[0]), _cell(20 / index, table.shape[1])
    upper, lower = (table[at, column] * (1 - across) + table[at, column + 1] * across for at in (row, row + 1))
    found: Array = upper * (1 - down) + lower * down
    return found if np.ndim(found) else float(found)


def _cell(position: Real, count: int) -> tuple[Array, Array]:
    inside = np.clip(np.nan_to_num(position), 0, count - 1)
    start = np.minimum(inside.astype(int), count - 2)
    return start, inside - start
