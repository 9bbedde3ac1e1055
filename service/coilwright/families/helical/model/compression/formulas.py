"""Formulas for compression springs alone."""

import math

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, maximum, minimum, sqrt, tan
from coilwright.families.helical.model.formulas import sources


@formula("solid_length", f"{sources.SHIGLEY}; {sources.EN_COMPRESSION}")
def solid_length(wire_height: Real, total_coils: Real, extra_heights: Real) -> Real:
    """Solid length, with e wire heights more for ends that are not ground."""
    return wire_height * (total_coils + extra_heights)


@formula("pitch", f"{sources.SHIGLEY}; {sources.EN_COMPRESSION}")
def pitch(free_length: Real, wire_height: Real, end_coils: Real, active_coils: Real, pitched_ends: Real) -> Real:
    """Pitch, where the ends take up Ne wire heights and Np coils' worth of pitch."""
    return (free_length - end_coils * wire_height) / (active_coils + pitched_ends)


@formula("free_length", f"{sources.SHIGLEY}; {sources.EN_COMPRESSION}")
def length_at_pitch(pitch: Real, wire_height: Real, end_coils: Real, active_coils: Real, pitched_ends: Real) -> Real:
    """Free length, where the ends take up Ne wire heights and Np coils' worth of pitch."""
    return pitch * (active_coils + pitched_ends) + end_coils * wire_height


@formula("travel", sources.DEFINITION)
def travel_to_solid(free_length: Real, solid_length: Real) -> Real:
    """Travel from free to solid."""
    return free_length - solid_length


@formula("length", sources.DEFINITION)
def length_at(free_length: Real, deflection: Real) -> Real:
    """Length at a deflection."""
    return free_length - deflection


@formula("max_safe_deflection", sources.HANDBOOK)
def within_travel(deflection: Real, fraction: Real, travel: Real) -> Real:
    """Largest safe deflection: that at the allowable stress, or the allowed share of the travel."""
    return minimum(deflection, fraction * travel)


@formula("diameter_growth", sources.EN_COMPRESSION)
def diameter_growth(pitch: Real, wire_height: Real, mean_diameter: Real) -> Real:
    """Growth of the outer diameter from free to solid, with the ends free to turn."""
    return maximum(0.1 * (pitch**2 - 0.8 * pitch * wire_height - 0.2 * wire_height**2) / mean_diameter, 0)


@formula("slenderness", sources.DEFINITION)
def slenderness(free_length: Real, mean_diameter: Real) -> Real:
    """Slenderness."""
    return free_length / mean_diameter


@formula("buckling_term", sources.SHIGLEY)
def buckling_term(slenderness: Real, seating: Real, elastic_modulus: Real, shear_modulus: Real) -> Real:
    """Stability term: above 1, the spring never buckles."""
    constant = 2 * math.pi**2 * (elastic_modulus - shear_modulus) / (2 * shear_modulus + elastic_modulus)
    return constant / (seating * slenderness) ** 2


@formula("buckling_deflection", sources.SHIGLEY)
def critical_deflection(free_length: Real, buckling_term: Real, elastic_modulus: Real, shear_modulus: Real) -> Real:
    """Deflection at which the spring buckles, which is also the s_K of EN 13906-1."""
    return free_length * elastic_modulus / (2 * (elastic_modulus - shear_modulus)) * (1 - sqrt(1 - buckling_term))


@formula("minimum_gap_sum", sources.EN_COMPRESSION)
def minimum_gap_sum(gap_factor: Real, active_coils: Real, mean_diameter: Real, wire_height: Real) -> Real:
    """Least sum of the gaps between cold-coiled active coils; half as much again for a dynamic load."""
    return gap_factor * active_coils * (0.0015 * mean_diameter**2 / wire_height + 0.1 * wire_height)


@formula("shortest_working_length", sources.EN_COMPRESSION)
def shortest_working_length(solid_length: Real, minimum_gap_sum: Real) -> Real:
    """Shortest length at which the spring may work."""
    return solid_length + minimum_gap_sum


@formula("transverse_term", sources.EN_COMPRESSION)
def transverse_term(relative_deflection: Real, elastic_modulus: Real, shear_modulus: Real) -> Real:
    """A term of the transverse rate; xi is the deflection over the free length."""
    moduli = shear_modulus / elastic_modulus
    return sqrt((0.5 + moduli) * (moduli + (1 - relative_deflection) / relative_deflection))


@formula("transverse_rate", sources.EN_COMPRESSION)
def transverse_rate(
    rate: Real,
    relative_deflection: Real,
    slenderness: Real,
    transverse_term: Real,
    elastic_modulus: Real,
    shear_modulus: Real,
) -> Real:
    """Sideways rate with the ends held parallel.

    It falls to zero as the tangent's argument nears π/2, and has no meaning beyond.
    """
    bending = transverse_term * tan(slenderness * relative_deflection * transverse_term)
    divisor = relative_deflection - 1 + bending / (slenderness * (0.5 + shear_modulus / elastic_modulus))
    return rate * relative_deflection / divisor


@formula("transverse_rate", sources.DERIVED)
def unloaded_transverse_rate(rate: Real, slenderness: Real, elastic_modulus: Real, shear_modulus: Real) -> Real:
    """Sideways rate with no axial load: the limit of the EN 13906-1 formula, which is 0/0 there."""
    moduli = shear_modulus / elastic_modulus
    return rate / (moduli + slenderness**2 * (1 + 2 * moduli) / 6)


@formula("minimum_gap_sum", sources.EN_COMPRESSION)
def hot_gap_sum(gap_factor: Real, active_coils: Real, mean_diameter: Real, wire_height: Real) -> Real:
    """Least sum of the gaps between hot-coiled active coils; twice as much for a dynamic load."""
    return gap_factor * 0.02 * active_coils * (mean_diameter + wire_height)


@formula("contact_height", sources.GEOMETRY)
def contact_height(wire_diameter: Real, radial_step: Real) -> Real:
    """Height of one turn when it touches the next, whose radius differs by u. None if it passes inside."""
    return sqrt(maximum(wire_diameter**2 - radial_step**2, 0))


@formula("solid_length", sources.GEOMETRY)
def nested_solid_length(end_height: Real, active_coils: Real, contact_height: Real) -> Real:
    """Solid length of a shaped spring: its ends, and its active turns at their average height when they touch."""
    return end_height + active_coils * contact_height


@formula("closing_force", sources.GEOMETRY)
def closing_force(trial_rate: Real, pitch: Real, contact_height: Real) -> Real:
    """Force at which a turn closes, from the rate k_1 of a single turn of its size."""
    return trial_rate * (pitch - contact_height)


@formula("rate", sources.DEFINITION)
def rate_in_series(trial_rate: Real, active_coils: Real) -> Real:
    """Initial rate of turns in series, where k_1 is the harmonic mean of the rates of single turns."""
    return trial_rate / active_coils
