"""Solids made by turning a polygon about the z axis. A corner is radius + height × j, and they run anticlockwise."""

import math
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.core.units import LENGTH, System
from coilwright.documents.solid.mesh import Mesh
from coilwright.documents.solid.step import Entities, step_file

Ring = Sequence[complex]

_X, _Z = np.array([1.0, 0, 0]), np.array([0, 0, 1.0])
_FACETS = (128, 96, 64, 48)  # Around a ring. The first that keeps an STL under 2 MB is used, or else the last.
_MOST_TRIANGLES = 39_000
_LEVEL = 1e-9  # A side whose slope is less than this is flat.
# In a mesh, rings that touch would share edges, and a reader could not tell them apart. So they are parted.
_PARTING = 3e-7  # Of the whole height, which is just enough for an STL's single precision.


def rings_to_step(rings: Sequence[Ring], name: str, description: str, system: System, date: str | None) -> bytes:
    """Each ring is a body of exact planes, cylinders and cones."""
    file = Entities(LENGTH.from_metric(1.0, system))
    bodies = [(name, list(_Body(file, number).faces(ring))) for number, ring in enumerate(rings, 1)]
    return step_file(file, bodies, name, description, system, date)


def rings_as_mesh(rings: Sequence[Ring]) -> Mesh:
    gap = _PARTING * max(corner.imag for ring in rings for corner in ring)
    sides = np.array(
        [side for number, ring in enumerate(rings) for side in _sides([each + 1j * gap * number for each in ring])]
    )
    around = next((each for each in _FACETS if 2 * each * len(sides) < _MOST_TRIANGLES), _FACETS[-1])
    turn = np.exp(2j * np.pi * np.arange(around) / around)

    def turned(places: Array) -> Array:
        plan = places.real[..., np.newaxis] * turn
        return np.stack(np.broadcast_arrays(plan.real, plan.imag, places.imag[..., np.newaxis]), -1).reshape(-1, 3)

    outward = np.repeat(-1j * np.diff(sides), 2, axis=1)
    here, after = np.arange(around), np.roll(np.arange(around), -1)
    band = np.concatenate(
        [np.stack([here, after, after + around], 1), np.stack([here, after + around, here + around], 1)]
    )
    triangles = band + 2 * around * np.arange(len(sides))[:, np.newaxis, np.newaxis]
    return Mesh(turned(sides), turned(outward / abs(outward)), triangles.reshape(-1, 3))


def _sides(ring: Ring) -> list[tuple[complex, complex]]:
    return list(zip(ring, [*ring[1:], ring[0]], strict=True))


class _Body:
    """Its edges and vertices carry its number, so that bodies which touch do not share them."""

    def __init__(self, file: Entities, number: int) -> None:
        self._file, self._name = file, f"'{number}'"
        self._arc, self._point = cache(self._new_arc), cache(self._new_point)

    def faces(self, ring: Ring) -> Iterator[str]:
        """Each side makes two half faces. `half` is 1 for the one that starts on the x axis, and −1 for the other."""
        add = self._file.add
        for start, end in _sides(ring):
            surface, faces_out = self._surface(start, end)
            for half in (1, -1):
                edges = (
                    self._arc(start, half),
                    self._line(start, end, -half),
                    self._arc(end, half),
                    self._line(start, end, half),
                )
                uses = (add(f"ORIENTED_EDGE('',*,*,{edge},.{way}.)") for edge, way in zip(edges, "TTFF", strict=True))
                loop = add(f"EDGE_LOOP('',({','.join(uses)}))")
                bound = add(f"FACE_OUTER_BOUND('',{loop},.T.)")
                yield add(f"ADVANCED_FACE('',({bound}),{surface},.{'T' if faces_out else 'F'}.)")

    def _surface(self, start: complex, end: complex) -> tuple[str, bool]:
        """The surface, and whether its own normal points out of the body."""
        file, step, origin = self._file, end - start, start.imag * _Z
        if abs(step.imag) < _LEVEL * abs(step):
            return file.add(f"PLANE('',{file.placement(origin, _Z, _X)})"), step.real < 0
        axes = file.placement(origin, _Z if step.real * step.imag >= 0 else -_Z, _X)
        radius = f"{start.real * file.scale:.9f}"
        if step.real == 0:
            return file.add(f"CYLINDRICAL_SURFACE('',{axes},{radius})"), step.imag > 0
        angle = math.atan(abs(step.real / step.imag))
        return file.add(f"CONICAL_SURFACE('',{axes},{radius},{angle:.15f})"), step.imag > 0

    def _new_arc(self, corner: complex, half: int) -> str:
        file = self._file
        circle = file.add(f"CIRCLE('',{file.placement(corner.imag * _Z, _Z, _X)},{corner.real * file.scale:.9f})")
        return self._edge(self._point(corner, half), self._point(corner, -half), circle)

    def _line(self, start: complex, end: complex, half: int) -> str:
        ends = self._point(start, half), self._point(end, half)
        x, z = half * (end - start).real / abs(end - start), (end - start).imag / abs(end - start)
        direction = self._file.add(f"DIRECTION('',({x:.12f},0.,{z:.12f}))")
        vector = self._file.add(f"VECTOR('',{direction},1.)")
        return self._edge(*ends, self._file.add(f"LINE('',{ends[0]},{vector})"))

    def _new_point(self, corner: complex, half: int) -> str:
        return self._file.points(np.array([[half * corner.real, 0, corner.imag]]))[0]

    def _edge(self, start: str, end: str, curve: str) -> str:
        first, last = (self._file.add(f"VERTEX_POINT({self._name},{point})") for point in (start, end))
        return self._file.add(f"EDGE_CURVE({self._name},{first},{last},{curve},.T.)")
