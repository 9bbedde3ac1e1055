"""Geometry that every helical coil shares."""

import math

from coilwright.core.maths.expression import UnitConstant
from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, atan, sqrt
from coilwright.core.units import INCH, STANDARD_GRAVITY
from coilwright.families.helical.model.formulas import sources

JOULES_PER_NEWTON_MILLIMETRE = UnitConstant(1e-3, us=1.0)
# Turns a rate over a mass, or a torque per radian over a moment of inertia, into 1/s².
PER_SECOND_SQUARED = UnitConstant(1e6, us=STANDARD_GRAVITY * 1000 / INCH)
_GRAMS_PER_VOLUME = UnitConstant(1e-6, us=1.0)  # mm³ times kg/m³


@formula("spring_index", sources.DEFINITION)
def spring_index(mean_diameter: Real, wire_height: Real) -> Real:
    """Spring index: the mean diameter over the wire's radial size."""
    return mean_diameter / wire_height


@formula("wire_length", sources.GEOMETRY)
def wire_length(mean_diameter: Real, pitch: Real, coils: Real, end_wire: Real) -> Real:
    """Length of wire along the helix, and in any end coils, hooks or legs."""
    return sqrt((math.pi * mean_diameter) ** 2 + pitch**2) * coils + end_wire


@formula("mass", sources.GEOMETRY)
def mass(density: Real, area: Real, wire_length: Real) -> Real:
    """Mass of the wire."""
    return density * area * wire_length * _GRAMS_PER_VOLUME


def helix_angle(pitch: Real, mean_diameter: Real) -> Real:
    """The wire's slope, in degrees.

    >>> round(helix_angle(math.pi, 1.0))
    45
    """
    return atan(pitch / (math.pi * mean_diameter)) * 180 / math.pi
