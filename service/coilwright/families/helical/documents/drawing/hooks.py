"""The path of an extension spring's hook, from where the coil ends.

Its three coordinates are along the axis from the last coil's centre, outward through the coil's end, and onward.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.families.helical.documents.drawing.helix import rounded
from coilwright.families.helical.model.extension.spec import Ends


@dataclass(frozen=True)
class HookForm:
    """How the wire gets to its curve, and where the curve ends, in degrees past the crown.

    It is bent up at the coil's `side`, is twisted up out of the last coil, or first runs across to the `centre`.
    """

    rises: Literal["side", "twist", "centre"]
    past_crown: float


HOOK_FORMS: dict[Ends, HookForm] = {
    "full_loop": HookForm("twist", 155),
    "half_loop": HookForm("side", 85),
    "machine_hook": HookForm("side", 110),
    "crossover_loop": HookForm("centre", 138),
    "extended_hook": HookForm("centre", 95),
}


def hook_path(form: HookForm, coil_radius: float, radius: float, crown: float, wire: float) -> Array:
    """`radius` is the curve's, and `crown` how far its middle stands from the last coil, both to the wire's centre."""
    centre = crown - radius

    def clear_of(height: float) -> float:
        """The angle from the crown at which the curve comes down to this height."""
        return math.acos(min(max((height - centre) / radius, -1), 1))

    start = min(clear_of(0), math.pi / 2 if form.rises == "side" else math.pi)
    has_shank = form.rises != "side" and centre - radius > wire
    if has_shank:
        start = math.radians(165)
    angles = np.linspace(-start, min(math.radians(form.past_crown), clear_of(min(1.1 * wire, crown / 2))), 48)
    along, across, flat = centre + radius * np.cos(angles), radius * np.sin(angles), 0 * angles
    if form.rises == "twist":
        curve = np.stack([along, flat, -across], axis=1)
        if not has_shank:
            return _twisted(curve, coil_radius)
    else:
        curve = np.stack([along, -across if form.rises == "side" else across, flat], axis=1)
    corners = [(0.0, coil_radius, 0.0)]
    if has_shank:
        corners += [(0.0, 0.0, 0.0), (centre - radius, 0.0, 0.0)]
    return np.concatenate([rounded(np.array([*corners, curve[0]]), 1.5 * wire), curve[1:]])


def _twisted(curve: Array, coil_radius: float) -> Array:
    """The curve, reached by following the coil for a quarter of a turn while rising from it."""
    path = np.concatenate([np.linspace((0, 0, 0), curve[0], 12, endpoint=False), curve])
    rising = path[: path[:, 2].argmax() + 1]
    rising[:, 1] = coil_radius * (1 - (rising[:, 2] / rising[-1, 2]) ** 2) ** 0.55
    return path
