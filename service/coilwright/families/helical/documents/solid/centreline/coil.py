"""A coil whose radius, height and wire may all vary from turn to turn."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

import numpy as np

from coilwright.core.maths.reals import Array, Real
from coilwright.documents.solid.runs import ClashError, Run, Z, unit
from coilwright.documents.solid.splines import even_basis, stations
from coilwright.materials.sections import Section

# The gap between coils that touch, as a share of the wire. CAD cannot make a solid that touches itself.
_HAIRLINE = 0.002
# A cubic of this many spans a turn keeps within 0.01 % of the radius.
SPANS_PER_TURN = 16
_NODES_PER_TURN = 12
_GROUND_SPANS = 32
# The least of the wire's height that grinding may leave.
_THINNEST_TIP = 0.1


def least_spacing(is_round: bool, index: Real, slope: Real) -> Real:
    """From one turn to the next, square to the wire, in wire heights. `slope` is the sine of the helix angle."""
    if is_round:
        return 1 + _HAIRLINE
    # The inner edge of a flat face climbs faster than its middle, and than a leg or a facet that leaves it.
    return 1 + _HAIRLINE + slope**2 / (index - 1) + 0.15 / index**1.5


def closed_pitch(section: Section, radius: float) -> float:
    """The pitch of coils that are a hairline apart. It is more than the wire's height, because the wire slopes."""
    pitch = float(section.axial)
    for _ in range(4):
        angle = math.atan2(pitch, math.tau * radius)
        spacing = least_spacing(section.shape == "round", 2 * radius / section.radial, math.sin(angle))
        pitch = float(section.axial * spacing) / math.cos(angle)
    return pitch


@dataclass(frozen=True)
class CoilPath:
    """Each array holds the control values of an even cubic over `turns`. The sizes are half the wire's."""

    turns: float
    is_round: bool
    radius: Array
    height: Array
    half_radial: Array
    half_axial: Array

    @classmethod
    def through(cls, turn: Array, radius: Array, height: Array, radial: Array, axial: Array, is_round: bool) -> Self:
        """The coil that changes evenly between these stations, with its corners eased."""
        nodes = np.linspace(0, turn[-1], max(math.ceil(turn[-1] * _NODES_PER_TURN), 4) + 1)
        radii, heights, *sizes = (np.interp(nodes, turn, each) for each in (radius, height, radial / 2, axial / 2))
        radii = np.convolve(_extended(radii, 2), [1 / 16, 1 / 4, 3 / 8, 1 / 4, 1 / 16], "valid")
        sizes = [np.pad(each, 1, "edge") for each in sizes]
        coil = cls(float(turn[-1]), is_round, _extended(radii), _extended(heights), *sizes)
        # Easing takes the top off a barrel's bulge, and the diameters must be true.
        eased = coil.value(coil.radius, np.linspace(0, coil.turns, 4 * len(nodes)))
        if np.ptp(eased) <= 1e-9 * eased[0]:
            return coil
        return replace(coil, radius=radius.min() + (coil.radius - eased.min()) * np.ptp(radius) / np.ptp(eased))

    @classmethod
    def even(cls, section: Section, radius: float, turns: float, rise: float) -> Self:
        """A plain helix, from z = 0."""
        both = np.ones(2)
        wire = (section.radial * both, section.axial * both, section.shape == "round")
        return cls.through(np.array([0, turns]), radius * both, np.array([0, rise]), *wire)

    def basis(self, turn: Array) -> tuple[Array, Array]:
        return even_basis(turn / self.turns, len(self.height) - 3)

    def value(self, control: Array, turn: Array) -> Array:
        nodes, weights = self.basis(turn)
        values: Array = (control[nodes] * weights).sum(1)
        return values

    def centre(self, turn: Array) -> Array:
        radius, angle = self.value(self.radius, turn), math.tau * turn
        return np.stack([radius * np.cos(angle), radius * np.sin(angle), self.value(self.height, turn)], axis=1)

    def heading(self, turn: Array) -> Array:
        return unit(self.centre(turn + 1e-5) - self.centre(turn - 1e-5))

    def end_frame(self, last: bool) -> tuple[Array, Array]:
        """The place on the axis that is level with an end, and three directions: outward, onward, and away."""
        turn, away = (self.turns, 1) if last else (0.0, -1)
        cos, sin = math.cos(math.tau * turn), math.sin(math.tau * turn)
        origin = self.value(self.height, np.array([turn])) * Z
        return origin, np.array([(cos, sin, 0), (-away * sin, away * cos, 0), away * Z])

    def runs(self, start: float, end: float) -> list[Run]:
        """A run for each turn: CAD is slow and inexact with longer faces."""
        count = math.ceil(end - start)
        shares = stations(max(math.ceil((end - start) / count * SPANS_PER_TURN), 4))
        stops = np.linspace(start, end, count + 1)
        return [self._run(shares, low + (high - low) * shares) for low, high in pairwise(stops)]

    def ground_runs(self, length: float) -> list[Run]:
        """The whole coil, less whatever lies below z = 0 or above `length`."""
        runs = []
        for start, end in pairwise([0.0, *sorted(self._run_outs(length)), self.turns]):
            is_cut = np.abs(self._seats(np.array([(start + end) / 2]), length)[0]) < 1
            if end - start > 1e-6:
                runs += [self._ground_run(start, end, length, is_cut)] if is_cut.any() else self.runs(start, end)
        return runs

    def _run(self, shares: Array, turn: Array) -> Run:
        heading = self.heading(turn)
        across = unit(np.cross(heading, Z))
        half_radial, half_axial = (
            self.value(each, turn)[:, np.newaxis] for each in (self.half_radial, self.half_axial)
        )
        return Run(
            shares, self.centre(turn), across * half_radial, np.cross(across, heading) * half_axial, is_coil=True
        )

    def _seats(self, turn: Array, length: float) -> Array:
        """Where the two ground planes cross each section, in multiples of its `up`."""
        run = self._run(turn, turn)
        seats: Array = (np.array([0, length]) - run.centre[:, 2:]) / run.up[:, 2:]
        return seats

    def _run_outs(self, length: float) -> Iterator[float]:
        """The turns at which a ground face ends."""
        turn = np.linspace(0, self.turns, 4 * len(self.height))
        is_cut = np.abs(self._seats(turn, length)) < 1
        for index, plane in np.argwhere(is_cut[1:] != is_cut[:-1]):
            low, high = turn[index : index + 2]
            for _ in range(6):
                within = np.linspace(low, high, 65)
                differs = (np.abs(self._seats(within[1:], length)[:, plane]) < 1) != is_cut[index, plane]
                low, high = within[differs.argmax() :][:2]
            yield float(low)

    def _ground_run(self, start: float, end: float, length: float, is_cut: Array) -> Run:
        shares = np.linspace(0, 1, _GROUND_SPANS * math.ceil(end - start) + 1)
        # A flat on round wire narrows ever faster towards its end, so the sections crowd there.
        turn = start + (end - start) * (0.04 * shares + 0.96 * np.sin(shares * math.pi / 2) ** 2)
        seats = self._seats(turn, length)
        kept = np.where(is_cut & (np.abs(seats) < 1 - 1e-7), seats, [-1.0, 1.0])
        if np.diff(kept).min() < 2 * _THINNEST_TIP:
            raise ClashError(in_coils=True)
        return replace(self._run(shares, turn), kept=kept)


def _extended(values: Array, count: int = 1) -> Array:
    """Continued at the same slope past both ends, so that a cubic passes through the ends themselves."""
    return np.pad(values, count, "reflect", reflect_type="odd")
