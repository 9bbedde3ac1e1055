"""The wire of a torsion spring. Leg 1 is at the foot and is held; a double spring's bridge joins its second legs.

A leg's corners are given outward, onward and away from the end of its coil.
"""

import math
from dataclasses import dataclass

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.documents.solid.runs import ClashError, Run, Y, Z, backwards, standing
from coilwright.documents.solid.strokes import eased_into, followed, through_corners
from coilwright.families.helical.documents.solid.centreline.coil import CoilPath, closed_pitch
from coilwright.families.helical.model.torsion import coil as analysis
from coilwright.families.helical.model.torsion.model import TorsionSpring
from coilwright.families.helical.model.torsion.spec import Ends, TorsionSpec
from coilwright.materials.sections import Section

# Between the sections of a double spring, in outer diameters.
_BRIDGE = 0.45
# A shorter leg, in wires, is only the cut end of the coil.
_SHORTEST_LEG = 0.01
_MIRROR = (1, 1, -1)


@dataclass(frozen=True)
class _Body:
    """A section at its angle. A leg keeps the coil's slope for `clear`, until it has left the next turn behind."""

    spec: TorsionSpec
    section: Section
    coil: CoilPath
    runs: list[Run]
    clear: float

    def bend_radius(self, size: float) -> float:
        return size / 2 + (self.spec.leg_bend_radius or size)

    def path(self, last: bool, corners: list[tuple[float, float, float]], radius: float) -> tuple[Array, list[float]]:
        """The corners of a leg in space, and the radii of its bends. If it is long enough, it lies level."""
        before, frame = self.before(last), self.coil.end_frame(last)[1]
        start, heading = before.centre[-1], before.heading(-1)
        radii = [radius] * (len(corners) - 1)
        if corners[0][1] < 1.5 * self.clear + radius * bool(radii):
            away = frame[2] - heading * (frame[2] @ heading)
            sloping = np.array([frame[0], heading, away / np.linalg.norm(away)])
            return start + np.array([(0, 0, 0), *corners]) @ sloping, radii
        slope = math.asin(heading @ frame[2])
        level = np.array([self.clear * Y, *corners]) + self.clear * math.tan(slope) * Z
        return np.vstack([start, start + level @ frame]), [0.3 * self.clear / math.tan(slope / 2), *radii]

    def before(self, last: bool) -> Run:
        return self.runs[-1] if last else self.runs[0].backwards()

    def leg(self, last: bool) -> list[Run]:
        length = self.spec.legs[last]
        if length < _SHORTEST_LEG * self.section.radial:
            return []
        path = self.path(last, *self._corners(self.spec.ends, length))
        return followed(self.before(last), through_corners(*path))

    def _corners(self, form: Ends, length: float) -> tuple[list[tuple[float, float, float]], float]:
        """The bends lie past the load. Their sizes are in proportion to the wire, as on the drawing."""
        radial, axial = float(self.section.radial), float(self.section.axial)
        radius = self.bend_radius(radial if form == "short_hook" else axial)
        if form == "straight_offset":
            step = min(2 * axial, length**2 / (40 * axial))
            return [(0, 0.4 * length, 0), (0, 0.6 * length, step), (0, length, step)], radius
        if form == "short_hook":
            # It turns towards the axis, unless the coil is in its way.
            width = 2.01 * radius * (-1 if length > self.coil.radius[0] + 2 * radial else 1)
            far = length + radius + radial / 2
            return [(0, far, 0), (width, far, 0), (width, max(length - radial, radial / 4), 0)], radius
        if form == "hinge":
            corner = max(length, 1.1 * radius)
            return [(0, corner, 0), (0, corner, radius + 2.5 * axial)], radius
        return [(0, length, 0)], radius


def torsion_wire(spring: TorsionSpring, angle: float) -> list[Run]:
    first = _body(spring.coils[0], angle)
    runs = [*backwards(first.leg(False)), *first.runs]
    if spring.spec.sections == 1:
        return standing([*runs, *first.leg(True)], first.coil.is_round)

    # The second section is the mirror image of one that ends at the same angle as the first.
    second, sections = _body(spring.coils[-1], angle), (spring.coils[0], spring.coils[-1])
    axial = max(float(each.wire.section.axial) for each in sections)
    gap = max(_BRIDGE * max(float(each.outer_diameter) for each in sections), 4 * axial, 2 * first.bend_radius(axial))
    (end, frame), (other_end, other_frame) = first.coil.end_frame(True), second.coil.end_frame(True)
    turning = other_frame.T @ frame * _MIRROR
    shift = end + other_end + (gap + axial) * Z
    far = [
        Run(run.shares, run.centre @ turning + shift, run.across @ turning, run.up @ turning, is_coil=run.is_coil)
        for run in (*backwards(second.runs), *second.leg(False))
    ]
    (out, out_radii), (back, back_radii) = _bridge_leg(first), _bridge_leg(second)
    corners = np.vstack([out, back[::-1] @ turning + shift])
    strokes = through_corners(corners, [*out_radii, *back_radii[::-1]])
    # Any change of wire is made in the straight across the middle.
    middle = (out[-1] + corners[len(out)]) / 2
    across = int(np.argmin([np.linalg.norm(stroke.centre.mean(0) - middle) for stroke in strokes]))
    near = followed(runs[-1], strokes[: across + 1])
    rest = backwards(followed(far[0].backwards(), [stroke.backwards() for stroke in strokes[:across:-1]]))
    near[-1] = eased_into(near[-1], rest[0].across[0], rest[0].up[0])
    return standing([*runs, *near, *rest, *far], first.coil.is_round)


def _body(section: analysis.Coil, angle: float) -> _Body:
    """The coil takes the whole angle, so that legs which are modelled straight lie where the load puts them."""
    spec, wire, state = section.spec, section.wire.section, section.at(angle)
    radial, axial = float(wire.radial), float(wire.axial)
    turns = float(section.body_coils) + angle / 360 * (1 if spec.load_direction == "winding" else -1)
    radius = float(state.outer_diameter - radial) / 2
    if turns < 0.01 or not radial / 2 < radius < math.inf:
        raise ClashError(in_coils=True)
    clear = 0.8 * (radius * radial**2) ** (1 / 3) if wire.shape == "round" else 1.2 * math.sqrt(2 * radius * radial)
    in_legs = sum(min(leg, clear) for leg in spec.legs) / (math.tau * radius)
    pitch = max(float(state.body_length - axial) / (turns + in_legs), closed_pitch(wire, radius))
    coil = CoilPath.even(wire, radius, turns, pitch * turns)
    return _Body(spec, wire, coil, coil.runs(0, turns), clear)


def _bridge_leg(body: _Body) -> tuple[Array, list[float]]:
    """The second leg, with the bend into the bridge at its end."""
    radius = body.bend_radius(float(body.section.axial))
    length = max(body.spec.legs[1], 1.6 * radius)
    corners, radii = body.path(True, [(0, length, 0), (0, length, radius)], radius)
    return corners[:-1], radii
