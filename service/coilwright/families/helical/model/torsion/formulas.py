"""Formulas for torsion springs, whose wire works in bending."""

import math

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, maximum, ratio, sqrt
from coilwright.families.helical.model.formulas import sources
from coilwright.families.helical.model.formulas.helix import JOULES_PER_NEWTON_MILLIMETRE, PER_SECOND_SQUARED


@formula("end_coils", sources.SHIGLEY)
def leg_coils(leg_lengths: Real, mean_diameter: Real) -> Real:
    """Active coils that the bending of the legs adds; l is both legs together."""
    return leg_lengths / (3 * math.pi * mean_diameter)


@formula("torsion_rate", sources.SHIGLEY)
def round_wire_rate(
    elastic_modulus: Real, wire_diameter: Real, rate_constant: Real, mean_diameter: Real, active_coils: Real
) -> Real:
    """Rate per degree for round wire; c is 10.8 with friction, or 32/π without.

    >>> round(round_wire_rate(207000, 2, 10.8, 15, 6), 3)
    9.465
    """
    return elastic_modulus * wire_diameter**4 / (360 * rate_constant * mean_diameter * active_coils)


@formula("torsion_rate", sources.HANDBOOK)
def rectangular_wire_rate(
    elastic_modulus: Real,
    axial_side: Real,
    radial_side: Real,
    rate_constant: Real,
    mean_diameter: Real,
    active_coils: Real,
) -> Real:
    """Rate per degree for square or rectangular wire; c is 6.6 with friction, or 6 without."""
    return elastic_modulus * axial_side * radial_side**3 / (360 * rate_constant * mean_diameter * active_coils)


@formula("torsion_rate", "Popular guides; unsound")
def shear_modulus_rate(
    shear_modulus: Real, wire_diameter: Real, mean_diameter: Real, body_coils: Real, leg_lengths: Real
) -> Real:
    """Rate per degree by a formula that wrongly uses the shear modulus; l is both legs together."""
    per_radian = math.pi * wire_diameter**4 * shear_modulus / (64 * mean_diameter * body_coils + 64 * leg_lengths)
    return per_radian * math.pi / 180


@formula("active_coils", sources.DEFINITION)
def coils_for_rate(trial_torsion_rate: Real, torsion_rate: Real) -> Real:
    """Active coils that give the rate, from the rate k_1 of a single coil."""
    return trial_torsion_rate / torsion_rate


@formula("mean_diameter", sources.DEFINITION)
def diameter_for_rate(
    trial_diameter: Real, trial_torsion_rate: Real, torsion_rate: Real, leg_lengths: Real, coils: Real
) -> Real:
    """Mean diameter that gives the rate with N coils and these legs, from the rate k_1 of one coil of D_1."""
    return (trial_diameter * trial_torsion_rate / torsion_rate - leg_lengths / (3 * math.pi)) / coils


@formula("rate_per_turn", sources.DEFINITION)
def per_turn(torsion_rate: Real) -> Real:
    """Rate per turn."""
    return 360 * torsion_rate


@formula("rate_per_radian", sources.DEFINITION)
def per_radian(torsion_rate: Real) -> Real:
    """Rate per radian."""
    return torsion_rate * 180 / math.pi


@formula("torque", sources.DEFINITION)
def torque_at(torsion_rate: Real, angle: Real) -> Real:
    """Torque at an angle."""
    return torsion_rate * angle


@formula("angle", sources.DEFINITION)
def angle_under(torque: Real, torsion_rate: Real) -> Real:
    """Angle under a torque."""
    return torque / torsion_rate


@formula("force", sources.DEFINITION)
def force_at_arm(torque: Real, moment_arm: Real) -> Real:
    """Force at the moment arm."""
    return torque / moment_arm


@formula("uncorrected_stress", sources.SHIGLEY)
def round_wire_stress(torque: Real, wire_diameter: Real) -> Real:
    """Uncorrected bending stress in round wire."""
    return 32 * torque / (math.pi * wire_diameter**3)


@formula("uncorrected_stress", sources.HANDBOOK)
def rectangular_wire_stress(torque: Real, axial_side: Real, radial_side: Real) -> Real:
    """Uncorrected bending stress in square or rectangular wire."""
    return 6 * torque / (axial_side * radial_side**2)


@formula("max_safe_torque", sources.DEFINITION)
def safe_torque(allowable_stress: Real, stress_correction_factor: Real, stress_per_torque: Real) -> Real:
    """Torque at which one section reaches the allowable, from the stress that a unit torque causes."""
    return allowable_stress / (stress_correction_factor * stress_per_torque)


@formula("energy", sources.DEFINITION)
def energy(torque: Real, angle: Real) -> Real:
    """Stored energy."""
    return torque * angle / 2 * math.pi / 180 * JOULES_PER_NEWTON_MILLIMETRE


@formula("wind_up", sources.SHIGLEY)
def body_wind_up(angle: Real, coils: Real, active_coils: Real) -> Real:
    """Turns that the body's N working coils wind up. The rest of the angle is in the legs."""
    return angle / 360 * coils / active_coils


@formula("loaded_diameter", sources.SHIGLEY)
def wound_diameter(mean_diameter: Real, coils: Real, wind_up: Real) -> Real:
    """Mean diameter when the same wire makes T turns more."""
    return ratio(mean_diameter * coils, maximum(coils + wind_up, 0))


@formula("angle", sources.SHIGLEY)
def angle_at_diameter(mean_diameter: Real, loaded_diameter: Real, active_coils: Real) -> Real:
    """Angle that winds the coil down to a mean diameter."""
    return 360 * active_coils * (mean_diameter / loaded_diameter - 1)


@formula("bend_index", sources.EN_TORSION)
def leg_bend_index(inside_radius: Real, wire_height: Real) -> Real:
    """Index of a bend in a leg."""
    return 2 * inside_radius / wire_height + 1


@formula("inner_diameter_estimate", sources.HANDBOOK)
def inner_diameter_estimate(inner_diameter: Real, coils: Real, wind_up: Real) -> Real:
    """The handbook's estimate of the inner diameter when wound up."""
    return ratio(inner_diameter * coils, maximum(coils + wind_up, 0))


@formula("body_length", sources.HANDBOOK)
def body_length(wire_height: Real, body_coils: Real, extra_heights: Real, coil_gap: Real, wind_up: Real) -> Real:
    """Body length. Wind-up first closes any gap between the coils, and then lengthens the body."""
    return wire_height * (body_coils + extra_heights) + maximum(coil_gap * body_coils, wire_height * wind_up)


@formula("natural_frequency", sources.DERIVED)
def surge_frequency(rate_per_radian: Real, mass: Real, mean_diameter: Real) -> Real:
    """Surge frequency with both legs held: half a wave of twist along coils of mass m."""
    return 0.5 * sqrt(rate_per_radian / (mass * (mean_diameter / 2) ** 2) * PER_SECOND_SQUARED)
