"""Stress as it is judged: corrected for curvature, and held against an allowable."""

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, ratio
from coilwright.families.helical.model.formulas import sources


@formula("stress", sources.DEFINITION)
def corrected_stress(stress_correction_factor: Real, uncorrected_stress: Real) -> Real:
    """Stress with the correction factor."""
    return stress_correction_factor * uncorrected_stress


@formula("allowable_stress", "The method's table of allowables, or the request")
def allowable_stress(fraction: Real, tensile_strength: Real) -> Real:
    """Allowable stress, as a fraction of the minimum tensile strength."""
    return fraction * tensile_strength


@formula("safety_factor", sources.DEFINITION)
def safety_factor(allowable_stress: Real, stress: Real) -> Real:
    """Safety factor against the allowable stress."""
    return ratio(allowable_stress, stress)
