"""A solid as triangles, with every corner on its faces."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.documents.solid.faces import Solid, places
from coilwright.documents.solid.runs import unit
from coilwright.documents.solid.splines import Spline

# Rows in a span and facets around round wire, finest first. The first that keeps an STL under 2 MB is used.
_FINENESS = ((3, 32), (2, 32), (2, 24), (1.5, 24), (1.5, 20))
# A facet cuts the corner of its turn, and would cut into a smaller turn that touches it.
_NESTED_FINENESS = (6, 20)
_MOST_TRIANGLES = 39_000
_STEP = 1e-6


@dataclass(frozen=True)
class Mesh:
    """Each face has vertices of its own, with its own normals, which coincide exactly with its neighbours'."""

    vertices: Array
    normals: Array
    triangles: Array


def mesh_of(solid: Solid) -> Mesh:
    def count(rows: float, around: int) -> int:
        return sum(2 * _rows(side, rows) * _columns(side.control[0], around) for side in solid.sides)

    choices = (_NESTED_FINENESS,) if solid.nested else _FINENESS
    rows, around = next((each for each in choices if count(*each) < _MOST_TRIANGLES), choices[-1])
    return joined([*(_side(side, rows, around) for side in solid.sides), *_caps(solid, around)])


def joined(parts: list[Mesh]) -> Mesh:
    starts = np.cumsum([0, *(len(part.vertices) for part in parts)])
    vertices = np.concatenate([part.vertices for part in parts])
    triangles = np.concatenate([part.triangles + start for part, start in zip(parts, starts, strict=False)])
    return Mesh(vertices, np.concatenate([part.normals for part in parts]), triangles)


def _rows(side: Spline, per_span: float) -> int:
    if side.degree == 1:
        return 1
    # A ground end has more spans than its curve needs.
    return math.ceil(min(side.spans, 20) * per_span)


def _columns(curve: Array, around: int) -> int:
    return around // 2 if len(curve) > 2 else 1


def _shares_across(curve: Array, around: int) -> Array:
    """The parameters across a side at which to sample it. On round wire they are at equal angles."""
    shares: Array = (1 + np.tan(np.linspace(-1, 1, _columns(curve, around) + 1) * math.pi / 4)) / 2
    shares[[0, -1]] = 0, 1
    return shares


def _side(side: Spline, rows: float, around: int) -> Mesh:
    along, across = np.linspace(0, 1, _rows(side, rows) + 1), _shares_across(side.control[0], around)

    def grid(along: Array, across: Array) -> Array:
        return places(Spline.bezier(side.at(along).swapaxes(0, 1)).at(across)).reshape(-1, 3)

    # Normals are taken just inside the face, because a flat on round wire has no width at its very end.
    inner, within = np.clip(along, 100 * _STEP, 1 - 100 * _STEP), across * (1 - _STEP)
    near = grid(inner, within)
    normals = unit(np.cross(grid(inner, within + _STEP) - near, grid(inner + _STEP, within) - near))
    vertices = grid(along, across)
    index = np.arange(len(vertices)).reshape(len(across), len(along))
    corners = [each.ravel() for each in (index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:])]
    triangles = np.concatenate([np.stack(corners[:3], 1), np.stack([corners[0], *corners[2:]], 1)])
    points = vertices[triangles]
    return Mesh(vertices, normals, triangles[(points != np.roll(points, 1, axis=1)).any(2).all(1)])


def _caps(solid: Solid, around: int) -> Iterator[Mesh]:
    for cap, way in zip(solid.caps, (-1, 1), strict=True):
        rim = np.concatenate([places(Spline.bezier(each).at(_shares_across(each, around)))[:-1] for each in cap])[::way]
        middle, index = rim.mean(0), np.arange(len(rim))
        normal = unit(np.cross(rim - middle, np.roll(rim, -1, axis=0) - middle).sum(0))
        fan = np.stack([index, np.roll(index, -1), np.full_like(index, len(rim))], axis=1)
        yield Mesh(np.vstack([rim, middle]), np.tile(normal, (len(rim) + 1, 1)), fan)
