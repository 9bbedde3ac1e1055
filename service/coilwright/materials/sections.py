"""The wire's cross-section, as it lies in the coil."""

import math
from dataclasses import dataclass
from typing import Literal

from coilwright.core.maths.formula import formula
from coilwright.core.maths.interpolation import interpolate
from coilwright.core.maths.reals import Real

WireShape = Literal["round", "square", "rectangular"]
WoundOn = Literal["flat", "edge"]

# Saint-Venant's coefficients for a rectangular bar in torsion, by the ratio of its sides (Shigley, chapter 3).
_SIDE_RATIOS = (1, 1.5, 1.75, 2, 2.5, 3, 4, 6, 8, 10, math.inf)
_ALPHA = (0.208, 0.231, 0.239, 0.246, 0.258, 0.267, 0.282, 0.299, 0.307, 0.313, 0.333)
_BETA = (0.141, 0.196, 0.214, 0.228, 0.249, 0.263, 0.281, 0.299, 0.307, 0.313, 0.333)
# Interpolating in the reciprocal reaches the table's last column, the thin strip.
_KNOTS = tuple(-1 / side_ratio for side_ratio in _SIDE_RATIOS)


@dataclass(slots=True)
class Section:
    """`radial` is the size across the coil and `axial` the size along its axis.

    `size` is the diameter of the round wire of equal area, at which strength is looked up.
    `alpha` and `beta` are the stress and stiffness coefficients in torsion, for wire that is not round.
    """

    shape: WireShape
    radial: Real
    axial: Real
    size: Real
    area: Real
    alpha: Real = 0.0
    beta: Real = 0.0

    @property
    def diameter(self) -> Real | None:
        return self.radial if self.shape == "round" else None


@formula("area", "Geometry")
def _round_area(wire_diameter: Real) -> Real:
    """Area of round wire."""
    return math.pi * wire_diameter**2 / 4


@formula("area", "Geometry")
def _rectangular_area(axial_side: Real, radial_side: Real) -> Real:
    """Area of square or rectangular wire."""
    return axial_side * radial_side


def round_section(diameter: Real) -> Section:
    return Section("round", diameter, diameter, diameter, _round_area(diameter))


def rectangular_section(radial: float, axial: float) -> Section:
    area = _rectangular_area(axial, radial)
    knot = -min(radial, axial) / max(radial, axial)
    return Section(
        shape="square" if radial == axial else "rectangular",
        radial=radial,
        axial=axial,
        size=math.sqrt(4 * area / math.pi),
        area=area,
        alpha=interpolate(_KNOTS, _ALPHA, knot),
        beta=interpolate(_KNOTS, _BETA, knot),
    )
