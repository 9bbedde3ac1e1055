"""Curvature factors: how far the peak stress, at the coil's inner fibre, exceeds that in a straight bar."""

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real
from coilwright.families.helical.model.formulas import sources


@formula("stress_correction_factor", sources.SHIGLEY)
def wahl_factor(spring_index: Real) -> Real:
    """Wahl's factor for curvature and direct shear.

    K = (4C − 1)/(4C − 4) + 0.615/C, for C above about 3.

    >>> round(wahl_factor(6.0), 4)
    1.2525
    """
    return (4 * spring_index - 1) / (4 * spring_index - 4) + 0.615 / spring_index


@formula("stress_correction_factor", sources.SHIGLEY)
def bergstrasser_factor(spring_index: Real) -> Real:
    """Bergsträsser's factor for curvature and direct shear, which is also the k of EN 13906.

    >>> round(bergstrasser_factor(10.8), 3)
    1.124
    """
    return (4 * spring_index + 2) / (4 * spring_index - 3)


@formula("stress_correction_factor", sources.SHIGLEY)
def direct_shear_factor(spring_index: Real) -> Real:
    """Direct shear alone, for a preset spring, whose inner fibre has already yielded."""
    return 1 + 0.5 / spring_index


@formula("stress_correction_factor", sources.SHIGLEY)
def round_bending_factor(spring_index: Real) -> Real:
    """Inner-fibre factor Ki for round wire in bending.

    >>> round(round_bending_factor(7.5), 3)
    1.11
    """
    return (4 * spring_index**2 - spring_index - 1) / (4 * spring_index * (spring_index - 1))


@formula("stress_correction_factor", sources.DERIVED)
def rectangular_bending_factor(spring_index: Real) -> Real:
    """Inner-fibre factor for square or rectangular wire in bending.

    Within 0.04 % of exact curved-beam theory for C from 4 to 10.
    """
    return (3 * spring_index**2 - spring_index - 0.8) / (3 * spring_index * (spring_index - 1))


@formula("stress_correction_factor", sources.EN_TORSION)
def european_bending_factor(spring_index: Real) -> Real:
    """The factor q for round wire in bending."""
    return (spring_index + 0.07) / (spring_index - 0.75)
