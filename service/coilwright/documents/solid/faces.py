"""The faces that bound a wire. Faces that meet have the very same control points along their edge.

Every section has four sides: outer, top, inner and bottom. Round wire has a top or a bottom only where it is ground.
So a ground end needs no trimming: its arcs stop at the flat. Control points are homogeneous: (wx, wy, wz, w).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.documents.solid.runs import Run
from coilwright.documents.solid.splines import Spline


@dataclass(frozen=True)
class Solid:
    """A side runs along the wire, and each row of its control points is a Bézier curve across it. Seen from outside,
    the way along is to the left of the way across. `caps` hold the curves around the wire's first and last section.
    It is `nested` if turns of different diameters touch."""

    sides: list[Spline]
    caps: tuple[list[Array], list[Array]]
    nested: bool

    def shifted(self, offset: Sequence[float]) -> "Solid":
        def moved(control: Array) -> Array:
            return np.asarray(control + control[..., 3:] * np.array([*offset, 0.0]))

        first, last = ([moved(curve) for curve in cap] for cap in self.caps)
        return Solid([Spline(side.knots, moved(side.control)) for side in self.sides], (first, last), self.nested)


def solid_of(runs: Sequence[Run], is_round: bool, nested: bool) -> Solid:
    """One solid from runs of wire, each of which starts where the one before ends."""
    strips: list[list[Spline]] = []
    joint: Array | None = None
    for run in _aligned(runs):
        kept = np.tile([-1.0, 1.0], (len(run.shares), 1)) if run.kept is None else run.kept
        rings = _rings(run, kept, is_round)
        if joint is not None:
            rings[0] = joint
        joint = rings[-1]
        spline = Spline.through(run.shares, rings)
        strips.append([Spline(spline.knots, spline.control[:, side]) for side in _sides(kept, is_round)])
    first, last = ([side.control[end] for side in strips[end]] for end in (0, -1))
    return Solid([side for strip in strips for side in strip], (first, last), nested)


def places(control: Array) -> Array:
    """Homogeneous points as points in space."""
    points: Array = control[..., :3] / control[..., 3:]
    return points


def _aligned(runs: Sequence[Run]) -> Iterator[Run]:
    """With `across` and `up` running on unbroken, and turning anticlockwise about the wire's heading."""
    before = None
    for run in runs:
        if before is not None and run.up[0] @ before.up[-1] < 0:
            run = replace(run, up=-run.up)
        if np.cross(run.across[0], run.up[0]) @ run.heading(0) < 0:
            run = replace(run, across=-run.across)
        yield (before := run)


def _rings(run: Run, kept: Array, is_round: bool) -> Array:
    """Each section's control points: up its outer side, and down its inner."""
    low, high = kept.T
    ones = np.ones_like(low)
    if is_round:
        # An arc as a rational quadratic, raised to a cubic so that a half circle has no weight of zero.
        start, end = (np.stack([np.sqrt(1 - each**2), each, ones], axis=1) for each in (low, high))
        first, last = np.arcsin(low), np.arcsin(high)
        middle = np.stack([np.cos((first + last) / 2), np.sin((first + last) / 2), np.cos((last - first) / 2)], axis=1)
        outer = np.stack([start, (start + 2 * middle) / 3, (end + 2 * middle) / 3, end], axis=1)
    else:
        outer = np.stack([np.stack([ones, each, ones], axis=1) for each in (low, high)], axis=1)
    across, up, weight = np.split(np.concatenate([outer, outer[:, ::-1] * [-1, 1, 1]], axis=1), 3, axis=2)
    points = across * run.across[:, np.newaxis] + up * run.up[:, np.newaxis] + weight * run.centre[:, np.newaxis]
    return np.concatenate([points, weight], axis=2)


def _sides(kept: Array, is_round: bool) -> list[list[int]]:
    """The points of the ring that make each side."""
    if not is_round:
        return [[0, 1], [1, 2], [2, 3], [3, 0]]
    has_bottom, has_top = (column.any() for column in np.abs(kept.T) < 1)
    inner = [4 if has_top else 3, 5, 6, 7 if has_bottom else 0]
    return [[0, 1, 2, 3], *([[3, 4]] if has_top else []), inner, *([[7, 0]] if has_bottom else [])]
