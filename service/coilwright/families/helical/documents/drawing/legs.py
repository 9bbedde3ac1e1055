"""The legs of a torsion spring, in millimetres."""

from dataclasses import dataclass

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.families.helical.documents.drawing.helix import rounded
from coilwright.families.helical.model.torsion.spec import Ends

# Where along a shortened leg its break is drawn.
BREAK_SHARE = 0.65


@dataclass(frozen=True)
class Leg:
    """A leg `length` long that bears `bears_at` from the coil. Past `longest`, it is drawn shortened."""

    length: float
    bears_at: float
    longest: float

    @property
    def reach(self) -> float:
        return max(self.length, self.bears_at)

    @property
    def is_shortened(self) -> bool:
        return self.reach > self.longest

    def shown(self, distance: float) -> float:
        """How far from the coil a place on the leg is drawn."""
        if not self.is_shortened or distance < BREAK_SHARE * self.longest:
            return distance
        return self.longest * (1.0 if distance == self.reach else 0.85)


def leg_path(form: Ends, length: float, wire: float) -> Array:
    """From the coil's end: along the axis and away, outward, and onward. A hook or a bend lies past the load."""
    bent: dict[Ends, list[tuple[float, float, float]]] = {
        "straight_offset": [(0, 0, 0.4 * length), (2 * wire, 0, 0.6 * length), (2 * wire, 0, length)],
        "short_hook": [(0, 0, length + 2 * wire), (0, -3 * wire, length + 2 * wire), (0, -3 * wire, length - wire)],
        "hinge": [(0, 0, length), (4 * wire, 0, length)],
    }
    corners = bent.get(form, [(0, 0, length)])
    return rounded(np.array([(0, 0, 0), *corners], dtype=float), 1.5 * wire)
