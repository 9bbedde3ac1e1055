"""The way from a coil to its hook, and round it.

x runs outward through the coil's nominal end, y onward, and z away from the level of that end. The hook's curve lies
in the plane y = 0, and its angles are counted from the crown.
"""

import math
from dataclasses import dataclass

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.documents.solid.runs import X, Z
from coilwright.documents.solid.splines import stations
from coilwright.documents.solid.strokes import Stroke, bend, line, through_corners

# In wires: the least gap at the tip, and how far a wire that crosses the coil is lifted off it.
_TIP_GAP, _LIFT = 0.15, 0.15
# Even the lowest hook goes this far past its crown.
_LEAST_PAST_CROWN = math.radians(15)


@dataclass(frozen=True)
class HookPath:
    """`crown` is the height of the wire's centre there, and `wire` its size in the hook's plane. The wire either
    `crosses` the coil and rises on the far side, or is bent up at the near one."""

    crosses: bool
    past_crown: float
    radius: float
    crown: float
    wire: float
    bend_radius: float
    coil_radius: float

    @property
    def middle(self) -> float:
        return self.crown - self.radius

    @property
    def reach(self) -> float:
        """The radius of the first bend, as far as there is room for it."""
        if self.crosses:
            return min(self.bend_radius, 0.4 * self.coil_radius)
        foot = self.coil_radius * X
        meets = self._meeting(foot)
        to_crown = float(np.linalg.norm(self._place(meets) - foot)) - meets * self.radius
        return min(self.bend_radius, self.coil_radius, 0.7 * to_crown)

    @property
    def turns_taken(self) -> float:
        """How much of the coil becomes the first bend."""
        return math.asin(self.reach / (self.coil_radius - self.reach * self.crosses)) / math.tau

    def strokes(self, start: Array, leaving: Array) -> list[Stroke]:
        """From where the coil stops. The first is the bend into the hook's plane."""
        lead, joins = self._across() if self.crosses else self._up_the_side()
        lowest = max(self.middle - self.radius, _LIFT * self.wire) if self.crosses else 0.0
        clear = (lowest + (1 + _TIP_GAP) * self.wire - self.middle) / self.radius
        tip = max(min(self.past_crown, math.acos(min(max(clear, -1), 1))), _LEAST_PAST_CROWN)
        rest = [*lead, self._arc(joins, 0), self._arc(0, tip)]
        return [bend(start, leaving, rest[0].centre[0], rest[0].heading[0]), *rest]

    def _up_the_side(self) -> tuple[list[Stroke], float]:
        """The strokes before the curve, and the angle at which they join it."""
        foot = self.coil_radius * X
        meets = self._meeting(foot)
        shank = self._place(meets) - foot
        straight = float(shank @ self._heading(meets))
        if straight > self.reach + 0.1 * self.wire:
            return [line(foot + shank * self.reach / straight, foot + shank)], meets
        # A curve that is wider than the coil is further to reach.
        outside = math.sqrt(max(float(shank @ shank) - straight**2, 0))
        return [], min(meets + (self.reach + 2 * outside - straight) / self.radius, 0.3 * meets)

    def _across(self) -> tuple[list[Stroke], float]:
        lift, radius = _LIFT * self.wire, self.radius
        foot = np.array([math.sqrt(self.coil_radius * (self.coil_radius - 2 * self.reach)), 0, lift])
        shank, small = self.middle - radius - lift, min(self.bend_radius, 0.9 * foot[0])
        if shank > 2.2 * small:
            top = (self.middle - math.sqrt(radius * (radius + 2 * small))) * Z
            joins = math.asin(small / (radius + small)) - math.pi
            up_the_axis = through_corners(np.array([foot, lift * Z, top]), [small])
            return [*up_the_axis, bend(top, Z, self._place(joins), self._heading(joins))], joins
        if shank > 0:
            # The climb begins in the bend, which would otherwise dip into the coil.
            foot[2] += shank * self.reach / (self.reach + foot[0])
            joins = self._meeting(foot)
            return [line(foot, self._place(joins))], joins
        # There is no room below a whole circle, so its lower part is flattened.
        return [line(foot, lift * Z), bend(lift * Z, -X, self._place(-math.pi / 2), Z)], -math.pi / 2

    def _meeting(self, foot: Array) -> float:
        """Where a line from `foot` touches the curve or, from inside it, comes nearest."""
        out, up = foot[0], foot[2] - self.middle
        towards = math.atan2(out, up) - math.tau if self.crosses else -math.atan2(out, up)
        return min(towards + math.acos(min(self.radius / math.hypot(out, up), 1)), -1e-3)

    def _place(self, angle: float) -> Array:
        return np.array([self.radius * self._way * math.sin(angle), 0, self.middle + self.radius * math.cos(angle)])

    def _heading(self, angle: float) -> Array:
        return np.array([self._way * math.cos(angle), 0, -math.sin(angle)])

    @property
    def _way(self) -> int:
        """The direction along x in which the wire passes the crown."""
        return 1 if self.crosses else -1

    def _arc(self, start: float, end: float) -> Stroke:
        shares = stations(max(math.ceil((end - start) * 3), 3))
        angles = start + (end - start) * shares
        return Stroke(shares, np.array([*map(self._place, angles)]), np.array([*map(self._heading, angles)]))
