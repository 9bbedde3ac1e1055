"""Lines and bends that join without a kink, and the wire that follows them from the end of a coil."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.documents.solid.runs import Run, unit
from coilwright.documents.solid.splines import Spline, stations

_BEND_SPANS = 8


@dataclass(frozen=True)
class Stroke:
    shares: Array
    centre: Array
    heading: Array

    def placed(self, origin: Array, frame: Array) -> Self:
        return replace(self, centre=origin + self.centre @ frame, heading=self.heading @ frame)

    def backwards(self) -> Self:
        return replace(self, shares=1 - self.shares[::-1], centre=self.centre[::-1], heading=-self.heading[::-1])


def line(start: Array, end: Array) -> Stroke:
    return Stroke(np.array([0.0, 1.0]), np.array([start, end]), np.tile(unit(end - start), (2, 1)))


def bend(start: Array, leaving: Array, end: Array, arriving: Array) -> Stroke:
    """The cubic between two places and headings that is nearest to an arc."""
    handle = np.linalg.norm(end - start) / (3 * math.cos(_angle(leaving, arriving) / 4) ** 2)
    control = np.array([start, start + handle * leaving, end - handle * arriving, end])
    shares = stations(_BEND_SPANS)
    return Stroke(shares, Spline.bezier(control).at(shares), unit(Spline.bezier(np.diff(control, axis=0)).at(shares)))


def through_corners(corners: Array, radii: Sequence[float]) -> list[Stroke]:
    """Lines, with a bend at each inner corner. A bend is tighter than its radius if the lines leave it no room."""
    steps = np.diff(corners, axis=0)
    headings, lengths = unit(steps), np.linalg.norm(steps, axis=1)
    strokes, reached = [], corners[0]
    for index, radius in enumerate(radii):
        corner, into, out = corners[index + 1], headings[index], headings[index + 1]
        room = min(float(np.linalg.norm(corner - reached)), lengths[index + 1] / (1 if index + 1 == len(radii) else 2))
        reach = min(radius * math.tan(_angle(into, out) / 2), room)
        strokes += _line_if_any(reached, corner - reach * into, 1e-4 * reach)
        reached = corner + reach * out
        strokes.append(bend(corner - reach * into, into, reached, out))
    return strokes + _line_if_any(reached, corners[-1], 1e-4 * lengths[-1] * bool(radii))


def followed(before: Run, strokes: Sequence[Stroke]) -> list[Run]:
    """The wire that runs on from `before`, and does not twist."""
    runs, heading = [], before.heading(-1)
    half_radial, half_axial = np.linalg.norm([before.across[-1], before.up[-1]], axis=1)
    sides = np.array([before.across[-1] / half_radial, before.up[-1] / half_axial])
    for stroke in strokes:
        carried = []
        for onward in stroke.heading:
            # The least rotation from one heading to the next.
            sides = sides - np.outer(sides @ onward / (1 + heading @ onward), heading + onward)
            carried.append(sides)
            heading = onward
        across, up = np.swapaxes(carried, 0, 1)
        runs.append(Run(stroke.shares, stroke.centre, across * half_radial, up * half_axial))
    return runs


def eased_into(run: Run, across: Array, up: Array) -> Run:
    """The run, twisted and tapered along its way so that it ends with this section."""
    shares = stations(_BEND_SPANS)
    centre, *sides = (Spline.through(run.shares, each).at(shares) for each in (run.centre, run.across, run.up))
    first, second = map(unit, sides)
    cos, sin = across @ first[-1], across @ second[-1]
    ease = (shares**2 * (3 - 2 * shares))[:, np.newaxis]
    twist = ease * math.atan2(sin * math.copysign(1, cos), abs(cos))
    start, end = np.linalg.norm([run.across[0], run.up[0]], axis=1), np.linalg.norm([across, up], axis=1)
    half_radial, half_axial = np.hsplit(start + ease * (end - start), 2)
    first, second = first * np.cos(twist) + second * np.sin(twist), second * np.cos(twist) - first * np.sin(twist)
    return Run(shares, centre, first * half_radial, second * half_axial)


def _line_if_any(start: Array, end: Array, shortest: float) -> list[Stroke]:
    return [line(start, end)] if np.linalg.norm(end - start) > shortest else []


def _angle(one: Array, other: Array) -> float:
    return math.atan2(np.linalg.norm(np.cross(one, other)), one @ other)
