"""Wire in space, and how it looks from the side and from the end.

Sizes are in points. x runs along the axis, y is up, and z comes towards whoever sees the side view.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple, Self

import numpy as np
import shapely

from coilwright.core.maths.reals import Array
from coilwright.documents.dimensions import CENTRE, PHANTOM, break_mark
from coilwright.documents.scene import INK, Arc, Geometry, Item, Line, Shape, Style, contours, polygon

NEAR = Style(INK, "#f1f3f6", 0.65, layer="OUTLINE")
FAR = replace(NEAR, fill="#b9c0ca")
EDGE = replace(NEAR, fill=None)

_MOST_COILS, _MOST_IN_A_SPIRAL = 60, 30
_FINEST_PITCH = 2.2  # Closer coils run together in print.
_BREAK_WIDTH = 22.0
_STEPS_PER_TURN = 28
_SMOOTHNESS = 0.03


class Profile(NamedTuple):
    """The coil's radius and its round wire's size after each number of turns, where those vary."""

    turns: Array
    radii: Array
    sizes: Array


@dataclass(frozen=True)
class Helix:
    """The wire's centre is at `heights` after `turns`, and rises evenly between them.

    `sense` is 1 for the right hand and −1 for the left. `phase` is where the wire starts, in turns from the top.
    A `profile` takes the place of the one radius and the one size of wire.
    """

    radius: float
    radial: float
    axial: float
    is_round: bool
    turns: tuple[float, ...]
    heights: tuple[float, ...]
    sense: int
    phase: float = 0.0
    profile: Profile | None = None
    omitted: tuple[float, float] | None = None
    is_shortened: bool = False

    @property
    def coils(self) -> float:
        return self.turns[-1]

    @property
    def outer(self) -> float:
        return self.radius + self.radial / 2

    @property
    def inner(self) -> float:
        return self.radius - self.radial / 2

    def sizes_at(self, turn: float | Array) -> tuple[Array, Array]:
        """The coil's radius, and the wire's radial size."""
        turns, radii, sizes = self.profile or ([0.0], [self.radius], [self.radial])
        return np.asarray(np.interp(turn, turns, radii)), np.asarray(np.interp(turn, turns, sizes))

    def wall(self, turn: float) -> tuple[float, float]:
        """The inner and the outer radius."""
        radius, size = map(float, self.sizes_at(turn))
        return radius - size / 2, radius + size / 2

    def outward(self, turn: float | Array) -> Array:
        angle = math.tau * (np.asarray(turn) + self.phase)
        return np.stack([0 * angle, np.cos(angle), self.sense * np.sin(angle)], axis=-1)

    def at(self, turn: float | Array) -> Array:
        places = self.sizes_at(turn)[0][..., np.newaxis] * self.outward(turn)
        places[..., 0] = np.interp(turn, self.turns, self.heights)
        return places

    def end_frame(self, last: bool) -> tuple[Array, Array]:
        """Where the wire ends, and three directions there: along the axis and away, outward, and onward."""
        turn, away = (self.coils, 1) if last else (0.0, -1)
        return self.at(turn), np.array([[away, 0, 0], self.outward(turn), away * self.outward(turn + 0.25)])

    def abridged(self, cut: float) -> Self:
        """With `cut` taken out of its length, and without its middle coils if they are too many or too fine."""
        start, end = self.heights[0], self.heights[-1]
        is_fine = (end - start) / self.coils < _FINEST_PITCH
        if cut <= 0 and self.coils <= (8 if is_fine else _MOST_COILS):
            return self
        kept = 3 if is_fine else _MOST_COILS / 2 if cut > 0 else 6
        reach = max(end - start - cut - _BREAK_WIDTH - self.axial, 0) / 2 if cut > 0 else (end - start) / 2
        first, last = np.interp([start + reach, end - reach], self.heights, self.turns).tolist()
        first, last = min(first, kept), max(last, self.coils - kept)
        if first >= 1:  # Stop at a crest, as a draughtsman would.
            first = math.floor(2 * (first + self.phase)) / 2 - self.phase
            last = math.ceil(2 * (last + self.phase)) / 2 - self.phase
        turns = sorted({first, last, *(turn for turn in self.turns if not first < turn < last)})
        heights = np.interp(turns, self.turns, self.heights) - cut * (np.array(turns) >= last)
        return replace(
            self, turns=tuple(turns), heights=tuple(heights.tolist()), omitted=(first, last), is_shortened=cut > 0
        )


def side_view(helix: Helix) -> tuple[list[Shape], list[Shape]]:
    """The half-turns behind the axis, and those in front of it, each from the back."""
    far: list[Shape] = []
    near: list[Shape] = []
    for low, high in sorted(_half_turns(helix), key=lambda half: _depth(helix, sum(half) / 2)):
        is_near = helix.outward((low + high) / 2)[2] > 0
        (near if is_near else far).extend(_half_turn(helix, low, high, is_near))
    return far, near


def omission_marks(helix: Helix) -> list[Item]:
    """Phantom lines in place of the coils that are left out, and a break where length is too."""
    if helix.omitted is None:
        return []
    turns = np.linspace(*helix.omitted, 2 if helix.profile is None else 41)
    edge = [complex(helix.at(turn)[0], helix.wall(turn)[1]) for turn in turns.tolist()]
    items: list[Item] = [Line(tuple(edge), PHANTOM), Line(tuple(place.conjugate() for place in edge), PHANTOM)]
    middle, reach = (edge[0] + edge[-1]).real / 2, max(place.imag for place in edge)
    return items + (break_mark(middle, (reach + 6) * 1j) if helix.is_shortened else [])


def end_view(helix: Helix) -> list[Item]:
    turns = np.linspace(0, helix.coils, 64) if helix.profile is None else helix.profile.turns
    radii, sizes = helix.sizes_at(turns)
    inner, outer = float((radii - sizes / 2).min()), float((radii + sizes / 2).max())
    if helix.coils < 1 or (np.ptp(radii) + np.ptp(sizes) > _SMOOTHNESS and helix.coils <= _MOST_IN_A_SPIRAL):
        return [Arc(0, outer, CENTRE), Arc(0, inner, CENTRE), *_spiral(helix)]
    whole, hole = (shapely.Point(0, 0).buffer(radius, quad_segs=16) for radius in (outer, inner))
    return [Shape(whole.difference(hole), replace(NEAR, stroke=None)), Arc(0, outer, EDGE), Arc(0, inner, EDGE)]


def cut_end(helix: Helix) -> Line:
    """The wire's nearer tip, in the end view."""
    way = place_of(from_end(helix.outward(helix.coils)))
    return Line(tuple(radius * way for radius in helix.wall(helix.coils)), EDGE)


def from_side(path: Array) -> Array:
    return path[..., :2]


def from_end(path: Array) -> Array:
    return np.stack([-path[..., 2], path[..., 1]], axis=-1)


def place_of(pair: Array) -> complex:
    return complex(*pair.tolist())


def strand(path: Array, width: float, style: Style = NEAR, runs_on: bool = True) -> list[Item]:
    """A hook or a leg. If it `runs_on` from the coil as it is seen, no line crosses it where it starts."""
    line, start, tip = shapely.LineString(path), shapely.Point(path[0]), shapely.Point(path[-1])
    if line.length < width / 2:  # It points at the viewer.
        return [Shape(line.buffer(width / 2), style)]
    area = line.simplify(_SMOOTHNESS).buffer(width / 2, cap_style="flat")
    # A bend towards the viewer shows as a rounded end, which a flat cap would cut off.
    if np.linalg.norm(path[-1] - path[-2]) < _SMOOTHNESS:
        area = area.union(tip.buffer(width / 2))
    if not runs_on:
        return [Shape(area.union(start.buffer(width / 2)), style)]
    edges = shapely.line_merge(area.boundary.difference(start.buffer(0.49 * width)))
    return [
        Shape(area, replace(style, stroke=None)),
        *(Line(each, replace(style, fill=None)) for each in contours(edges)),
    ]


def rounded(corners: Array, radius: float) -> Array:
    """A path through these corners, with each eased over `radius` to either side."""
    shares = np.linspace(0, 1, 7)[:, np.newaxis]
    pieces = [corners[:1]]
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        into, out = (
            (other - corner) * radius / max(float(np.linalg.norm(other - corner)), 2 * radius)
            for other in (before, after)
        )
        pieces.append(corner + (1 - shares) ** 2 * into + shares**2 * out)
    return np.concatenate([*pieces, corners[-1:]])


def _half_turns(helix: Helix) -> Iterator[tuple[float, float]]:
    """The stretches from crest to crest that are drawn."""
    first, last = helix.omitted or (helix.coils, helix.coils)
    for start, end in ((0.0, first), (last, helix.coils)):
        halves = range(math.floor(2 * (start + helix.phase)), math.ceil(2 * (end + helix.phase)) + 1)
        crests = (half / 2 - helix.phase for half in halves)
        stops = [start, *(crest for crest in crests if start + 1e-6 < crest < end - 1e-6), end]
        yield from pairwise(stops if end > start else ())


def _depth(helix: Helix, turn: float) -> float:
    return math.copysign(float(helix.sizes_at(turn)[0]), helix.outward(turn)[2])


def _spiral(helix: Helix) -> Iterator[Item]:
    """The wire from the end, where each half-turn may cover those before it."""
    for start, end in pairwise([*np.arange(0, helix.coils - 1e-6, 0.5).tolist(), helix.coils]):
        turns = np.linspace(start, end, _STEPS_PER_TURN + 1)
        (radii, sizes), ways = helix.sizes_at(turns), from_end(helix.outward(turns)) @ (1, 1j)
        inner, outer = (tuple(((radii + side * sizes / 2) * ways).tolist()) for side in (-1, 1))
        yield polygon((*inner, *reversed(outer)), replace(NEAR, stroke=None))
        yield from (Line(inner, EDGE), Line(outer, EDGE))
        if not start:
            yield Line((inner[0], outer[0]), EDGE)


def _half_turn(helix: Helix, start: float, end: float, is_near: bool) -> list[Shape]:
    turns = np.linspace(start, end, max(math.ceil((end - start) * _STEPS_PER_TURN), 3) + 1)
    turns = np.union1d(turns, [turn for turn in helix.turns if start < turn < end])
    path, outward = from_side(helix.at(turns)), helix.outward(turns)
    style = NEAR if is_near else FAR
    if helix.is_round:
        return [Shape(_round_wire(path, helix.sizes_at(turns)[1] / 2, np.abs(outward[[0, -1], 2]) > 0.5), style)]
    # The four edges of the wire. Its outer face shows in front, and its inner face behind.
    along, across = np.array([helix.axial / 2, 0]), from_side(outward) * helix.radial / 2
    edges = np.stack([path + side * along + face * across for face in (1, -1) for side in (1, -1)], axis=1)
    lengths = shapely.convex_hull(shapely.multipoints(np.concatenate([edges[:-1], edges[1:]], axis=1)))
    right, left = (edges[:, 0], edges[:, 1]) if is_near else (edges[:, 2], edges[:, 3])
    face = shapely.Polygon(np.concatenate([right, left[::-1]])).buffer(0)
    whole = shapely.union_all(shapely.buffer(lengths, _SMOOTHNESS / 10, quad_segs=1))
    return [Shape(whole.simplify(_SMOOTHNESS), FAR), Shape(face.simplify(_SMOOTHNESS), style)]


def _round_wire(path: Array, radii: Array, ends_are_cut: Array) -> Geometry:
    """At a crest the wire turns away and looks round. Anywhere else an end is a square cut."""
    line, radius = shapely.LineString(path).simplify(_SMOOTHNESS / 10), float(radii.max())
    if np.ptp(radii) > _SMOOTHNESS:
        discs = shapely.buffer(shapely.points(path), radii)
        return shapely.union_all(shapely.convex_hull(shapely.union(discs[:-1], discs[1:]))).simplify(_SMOOTHNESS)
    if not ends_are_cut.any() or line.length < radius:
        return line.buffer(radius).simplify(min(_SMOOTHNESS, radius / 10))
    crests = shapely.buffer(shapely.points(path[[0, -1]][~ends_are_cut]), radius)
    return shapely.union_all([line.buffer(radius, cap_style="flat"), *crests])
