"""A mass that strikes a compression spring: how far its energy drives the spring, and the wave that it starts."""

import math

from coilwright.core.maths.expression import UnitConstant
from coilwright.core.maths.formula import formula, recording
from coilwright.core.maths.reals import ROUNDING, Real, anywhere, maximum, minimum, sqrt, where
from coilwright.core.units import INCH, STANDARD_GRAVITY
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression.parts import Wave
from coilwright.families.helical.model.formulas import helix, sources
from coilwright.families.helical.model.formulas.helix import JOULES_PER_NEWTON_MILLIMETRE
from coilwright.families.helical.model.load_curve import LoadCurve, StraightCurve
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.results import AxialPoint, ImpactResults, zone_of
from coilwright.families.helical.model.spec import ImpactSpec

_GRAVITY_US = STANDARD_GRAVITY * 1000 / INCH  # in/s²
# A gram at a metre a second has 1 N·mm of m v². The US value is for pounds and feet a second.
_FORCE_TIMES_LENGTH = UnitConstant(1.0, us=144 / _GRAVITY_US)
_MOST_ROUNDS = 60


@formula("force", sources.DERIVED_FROM_ENERGY)
def peak_force(weight: Real, preload: Real, rate: Real, mass: Real, velocity: Real) -> Real:
    """Peak force when a mass strikes a spring of constant rate. W is its weight if it falls, and else zero."""
    return weight + sqrt((preload - weight) ** 2 + rate * mass * velocity**2 * _FORCE_TIMES_LENGTH)


@formula("force", sources.DERIVED_FROM_ENERGY)
def wave_force(preload: Real, velocity: Real, trial_rate: Real, mass: Real) -> Real:
    """Force in the wave that the blow sends along the wire, from the rate k_1 and the mass of one turn."""
    return preload + velocity * sqrt(trial_rate * mass * _FORCE_TIMES_LENGTH)


def force_in_wave(impact: ImpactSpec, wire: Wire, mean_diameter: Real, preload: Real, share: Real) -> Real:
    """In a turn that carries `preload`. `share` is as for `force_of`, and `preload` has been scaled by it."""
    with recording(None):
        turn_rate = shear.rate_of(wire, mean_diameter, 1.0)
        turn_mass = helix.mass(wire.density, wire.section.area, math.pi * mean_diameter)
    return wave_force(preload, velocity_of(impact), turn_rate, turn_mass * share)


def velocity_of(impact: ImpactSpec) -> float:
    """At first contact, in m/s."""
    if impact.drop_height is None:
        return impact.velocity or 0.0
    return float((2 * STANDARD_GRAVITY * impact.drop_height / 1000) ** 0.5)


def force_of(impact: ImpactSpec, curve: LoadCurve, travel: Real | None, share: Real = 1.0) -> Real:
    """The force at which the spring has taken up the mass's energy. Past solid, it is one that would do so.

    With a `share` below 1, it is that share of the force in a spring whose curve is higher by as much.
    """
    mass, velocity, preload = impact.mass * share, velocity_of(impact), impact.preload * share
    weight = mass / 1000 * STANDARD_GRAVITY if impact.is_vertical else 0.0
    stays_put = velocity == 0 and not anywhere(weight > preload)
    if isinstance(curve, StraightCurve) or travel is None or stays_put:
        return peak_force(weight, preload, curve.rate_under(0.0), mass, velocity)
    start = minimum(curve.deflection_under(preload), travel)
    stored = curve.energy_at(start)

    def surplus(deflection: Real) -> Real:
        """What the spring has taken up, less what the mass brought, in N·mm."""
        taken = (curve.energy_at(deflection) - stored) / JOULES_PER_NEWTON_MILLIMETRE
        return taken - weight * (deflection - start) - mass * velocity**2 / 2

    with recording(None):
        solid_force, at_solid = curve.force_at(travel), surplus(travel)
        stops_it = (at_solid >= 0) & (solid_force >= maximum(weight, preload))
        # The surplus is convex, so Newton's method comes down on its last root from solid.
        deflection, left = travel, where(stops_it, at_solid, 0.0)
        for _ in range(_MOST_ROUNDS):
            step = left / maximum(curve.force_at(deflection) - weight, solid_force * ROUNDING)
            deflection = maximum(deflection - step, start)
            if not anywhere(step > travel * ROUNDING):
                break
            left = where(stops_it, maximum(surplus(deflection), 0.0), 0.0)
        shortfall = maximum(-at_solid, 0.0) * 2 * solid_force / travel
        beyond = weight + sqrt((maximum(solid_force, preload) - weight) ** 2 + shortfall)
        return where(stops_it, curve.force_at(deflection), beyond)


def results_of(peak: AxialPoint, wave: Wave, min_safety_factor: float) -> ImpactResults:
    safety_factor = minimum(peak.safety_factor, wave.safety_factor)
    return ImpactResults(
        force=peak.force,
        deflection=peak.deflection,
        length=peak.length,
        stress=peak.stress,
        wave_stress=wave.stress,
        energy=peak.energy,
        safety_factor=safety_factor,
        zone=zone_of(safety_factor, min_safety_factor),
    )
