"""Formulas for extension springs alone."""

import math

from coilwright.core.maths.expression import UnitConstant
from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, exp, maximum
from coilwright.core.units import PSI
from coilwright.families.helical.model.formulas import sources
from coilwright.families.helical.model.formulas.helix import JOULES_PER_NEWTON_MILLIMETRE

_BAND_SCALE = UnitConstant(33_500 * PSI, us=33_500)
_BAND_SPREAD = UnitConstant(1000 * PSI, us=1000)


@formula("end_coils", sources.SHIGLEY)
def hook_coils(shear_modulus: Real, elastic_modulus: Real) -> Real:
    """Active coils that the give of the two hooks adds to the body's."""
    return shear_modulus / elastic_modulus


@formula("body_length", sources.SHIGLEY)
def body_length(wire_height: Real, body_coils: Real) -> Real:
    """Length of the close-wound body."""
    return wire_height * (body_coils + 1)


@formula("free_length", sources.SHIGLEY)
def free_length(body_length: Real, fraction: Real, inner_diameter: Real) -> Real:
    """Length inside the hooks, each of which stands a fraction of the inner diameter high."""
    return body_length + 2 * fraction * inner_diameter


@formula("initial_stress", sources.SHIGLEY)
def preferred_initial_stress(spring_index: Real) -> Real:
    """Middle of the preferred band of uncorrected initial stress."""
    return _BAND_SCALE / exp(0.105 * spring_index)


@formula("initial_stress_spread", sources.SHIGLEY)
def initial_stress_spread(spring_index: Real) -> Real:
    """Half the width of that band."""
    return _BAND_SPREAD * maximum(4 - (spring_index - 3) / 6.5, 0)


@formula("initial_stress", f"{sources.EN_EXTENSION}; unconfirmed")
def attainable_initial_stress(intercept: Real, slope: Real, spring_index: Real, tensile_strength: Real) -> Real:
    """Highest uncorrected initial stress that the coiling process can leave."""
    return maximum(intercept - slope * spring_index, 0) * tensile_strength


@formula("force", sources.SHIGLEY)
def force_at(initial_tension: Real, rate: Real, deflection: Real) -> Real:
    """Force at a deflection."""
    return initial_tension + rate * deflection


@formula("deflection", sources.SHIGLEY)
def deflection_under(force: Real, initial_tension: Real, rate: Real) -> Real:
    """Deflection under a force, which is none until the force passes the initial tension."""
    return maximum(force - initial_tension, 0) / rate


@formula("length", sources.DEFINITION)
def length_at(free_length: Real, deflection: Real) -> Real:
    """Length at a deflection."""
    return free_length + deflection


@formula("energy", sources.DEFINITION)
def energy(initial_tension: Real, rate: Real, deflection: Real) -> Real:
    """Work done from free, against the initial tension as well as the rate."""
    return (initial_tension * deflection + rate * deflection**2 / 2) * JOULES_PER_NEWTON_MILLIMETRE


@formula("bend_index", sources.SHIGLEY)
def bend_index(bend_radius: Real, wire_height: Real) -> Real:
    """Index of a bend in the hook."""
    return 2 * bend_radius / wire_height


@formula("stress_correction_factor", sources.SHIGLEY)
def hook_torsion_factor(bend_index: Real) -> Real:
    """Curvature factor for the bend from the body into the hook."""
    return (4 * bend_index - 1) / (4 * bend_index - 4)


@formula("hook_bending_stress", sources.SHIGLEY)
def round_hook_stress(force: Real, stress_correction_factor: Real, mean_diameter: Real, wire_diameter: Real) -> Real:
    """Bending and direct tension at the side of a hook of round wire."""
    bending = stress_correction_factor * 16 * mean_diameter / (math.pi * wire_diameter**3)
    return force * (bending + 4 / (math.pi * wire_diameter**2))


@formula("hook_bending_stress", sources.DERIVED)
def rectangular_hook_stress(
    force: Real, stress_correction_factor: Real, mean_diameter: Real, axial_side: Real, radial_side: Real
) -> Real:
    """Bending and direct tension at the side of a hook of square or rectangular wire."""
    bending = stress_correction_factor * 3 * mean_diameter / (axial_side * radial_side**2)
    return force * (bending + 1 / (axial_side * radial_side))


@formula("end_wire", sources.GEOMETRY)
def hook_wire(coils: Real, hook_radius: Real, hook_height: Real, length: Real) -> Real:
    """Wire in both hooks: N turns each, and a straight shank where they stand higher than the usual L."""
    return 2 * (2 * math.pi * hook_radius * coils + maximum(hook_height - length, 0))
