"""When a rod or a bore is close enough to keep a coil from bowing.

The ratios cover 98 % of the mandrels and bores that Gutekunst lists for its springs.
"""

from coilwright.core.maths.reals import ROUNDING, Real, Truth

LOOSEST_ROD, LOOSEST_BORE = 1.35, 1.25


def rod_guides(rod: float | None, inner_diameter: Real) -> Truth:
    return rod is not None and inner_diameter <= LOOSEST_ROD * rod * (1 + ROUNDING)


def bore_guides(bore: float | None, outer_diameter: Real) -> Truth:
    return bore is not None and bore <= LOOSEST_BORE * outer_diameter * (1 + ROUNDING)
