"""Wire in shear, which compression and extension springs share: an axial force twists it."""

import math
from typing import Any, TypeVar

from coilwright.core.maths.formula import begin_section, formula, recording
from coilwright.core.maths.reals import Real, maximum, minimum, sqrt
from coilwright.families.helical.model.formulas import helix, ring_torsion, sources
from coilwright.families.helical.model.formulas.helix import PER_SECOND_SQUARED
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.results import AxialPoint, AxialResults
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import Offsets, SpecT, Spring
from coilwright.families.helical.model.tolerances.allowances import Sizes
from coilwright.materials.sections import Section

_ROUNDS_FOR_DIAMETER = 12

AxialResultsT = TypeVar("AxialResultsT", bound=AxialResults)
AxialPointT = TypeVar("AxialPointT", bound=AxialPoint)


@formula("rate", sources.SHIGLEY)
def round_wire_rate(shear_modulus: Real, wire_diameter: Real, mean_diameter: Real, active_coils: Real) -> Real:
    """Rate of a coil of round wire.

    >>> round(round_wire_rate(69000, 1.7, 10.2, 20), 4)
    3.3941
    """
    return shear_modulus * wire_diameter**4 / (8 * mean_diameter**3 * active_coils)


@formula("rate", sources.SHIGLEY_BARS)
def rectangular_wire_rate(
    beta: Real, long_side: Real, short_side: Real, shear_modulus: Real, mean_diameter: Real, active_coils: Real
) -> Real:
    """Rate of a coil of square or rectangular wire."""
    return 4 * beta * long_side * short_side**3 * shear_modulus / (math.pi * mean_diameter**3 * active_coils)


@formula("rate", sources.RING_TORSION)
def _curved_rate(trial_rate: Real, ring_factor: Real) -> Real:
    """Rate of rectangular wire with the coil's curvature, from the rate k_1 of the straight bar."""
    return trial_rate * ring_factor


@formula("stress_correction_factor", sources.RING_TORSION)
def _curved_stress_factor(ring_factor: Real) -> Real:
    """Peak stress in a coil of rectangular wire over that in the straight bar, for these sides and this index."""
    return ring_factor


@formula("uncorrected_stress", sources.SHIGLEY)
def round_wire_stress(force: Real, mean_diameter: Real, wire_diameter: Real) -> Real:
    """Uncorrected shear stress in round wire."""
    return 8 * force * mean_diameter / (math.pi * wire_diameter**3)


@formula("uncorrected_stress", sources.SHIGLEY_BARS)
def rectangular_wire_stress(force: Real, mean_diameter: Real, alpha: Real, long_side: Real, short_side: Real) -> Real:
    """Uncorrected shear stress in square or rectangular wire, at the middle of its long side."""
    return force * mean_diameter / (2 * alpha * long_side * short_side**2)


@formula("active_coils", sources.DEFINITION)
def coils_for_rate(trial_rate: Real, rate: Real) -> Real:
    """Active coils that give the rate, from the rate k_1 of a single coil."""
    return trial_rate / rate


@formula("mean_diameter", sources.DEFINITION)
def _scaled_diameter(trial_diameter: Real, trial_rate: Real, rate: Real) -> Real:
    """Mean diameter that gives the rate, from the rate k_1 at a trial diameter D_1."""
    return trial_diameter * (trial_rate / rate) ** (1 / 3)


@formula("safe_force", sources.DEFINITION)
def scaled_force(allowable_stress: Real, stress_correction_factor: Real, stress_per_force: Real) -> Real:
    """Force at which the stress reaches the allowable, from the stress that a unit force causes."""
    return allowable_stress / (stress_correction_factor * stress_per_force)


@formula("natural_frequency", sources.SHIGLEY)
def _surge_frequency(wave_fraction: Real, rate: Real, mass: Real) -> Real:
    """Surge frequency, from the active coils' mass: half a wave between held ends, a quarter with one free."""
    return wave_fraction * sqrt(rate / mass * PER_SECOND_SQUARED)


@formula("wire_height", sources.UNCONFIRMED)
def _keystoned_height(axial_side: Real, spring_index: Real) -> Real:
    """Axial size of square or rectangular wire after coiling has thickened its inner edge."""
    return axial_side * (spring_index + 0.5) / spring_index


def rate_of(wire: Wire, mean_diameter: Real, active_coils: Real) -> Real:
    section = wire.section
    if section.shape == "round":
        return round_wire_rate(wire.shear_modulus, section.radial, mean_diameter, active_coils)
    long, short = _sides(section)
    as_straight = rectangular_wire_rate(section.beta, long, short, wire.shear_modulus, mean_diameter, active_coils)
    return _curved_rate(
        as_straight, ring_torsion.rate_factor(section.radial, section.axial, mean_diameter / section.radial)
    )


def diameter_for_rate(wire: Wire, active_coils: Real, rate: Real) -> Real:
    """The rate formula turned about by scaling, so that it need not be written a second time."""
    trial = 10 * wire.section.radial
    if wire.section.shape != "round":  # Its rate also depends a little on the index.
        with recording(None):
            for _ in range(_ROUNDS_FOR_DIAMETER):
                trial = _scaled_diameter(trial, rate_of(wire, trial, active_coils), rate)
    return _scaled_diameter(trial, rate_of(wire, trial, active_coils), rate)


def uncorrected_stress(section: Section, mean_diameter: Real, force: Real) -> Real:
    if section.shape == "round":
        return round_wire_stress(force, mean_diameter, section.radial)
    return rectangular_wire_stress(force, mean_diameter, section.alpha, *_sides(section))


def force_for_stress(section: Section, mean_diameter: Real, stress: Real, factor: Real) -> Real:
    """The force at which the uncorrected stress, times `factor`, reaches `stress`."""
    with recording(None):
        per_newton = uncorrected_stress(section, mean_diameter, 1.0)
    return scaled_force(stress, factor, per_newton)


def widest_coil(spec: Spec, wire: Wire, force: float) -> Real:
    """The mean diameter at which even the uncorrected stress leaves too little margin."""
    allowed = wire.allowables[spec.modes[0]].working / spec.needed_safety_factor
    return allowed / uncorrected_stress(wire.section, 1.0, force)


def curvature_factor(spec: Spec, section: Section, index: Real) -> Real:
    """The method's factor for round wire, and the ring-torsion solution for any other."""
    if section.shape == "round":
        return spec.rules.shear_factor(index)
    return _curved_stress_factor(ring_torsion.stress_factor(section.radial, section.axial, index))


def stacked_height(spec: Spec, section: Section, index: Real) -> Real:
    """The height of one coil when the coils touch."""
    height = section.axial if section.shape == "round" else _keystoned_height(section.axial, index)
    return height + tolerance_in_stack(spec)


def tolerance_in_stack(spec: Spec) -> float:
    """EN 13906 takes cold-coiled wire at its upper tolerance."""
    return (spec.wire_tolerance or 0.0) if spec.rules.european_geometry and not spec.is_hot_coiled else 0.0


def natural_frequency(wire: Wire, mean_diameter: Real, active_coils: Real, rate: Real, wave: float = 0.5) -> Real:
    begin_section("surge")
    active_mass = helix.mass(wire.density, wire.section.area, math.pi * mean_diameter * active_coils)
    return _surge_frequency(wave, rate, active_mass)


def _sides(section: Section) -> tuple[Real, Real]:
    return maximum(section.radial, section.axial), minimum(section.radial, section.axial)


class AxialSpring(Spring[SpecT, AxialResultsT, AxialPointT]):
    """A cylinder of wire in shear."""

    def sizes(self) -> list[Sizes]:
        spec: Any = self.spec
        results: Any = self.results
        return [
            Sizes(
                family=spec.family,
                ends=spec.ends,
                wire_diameter=self.wire.section.size,
                mean_diameter=results.mean_diameter,
                index=results.spring_index,
                coils=results.active_coils if results.body_coils is None else results.body_coils,
                active_coils=results.active_coils,
                free_length=results.free_length,
                rate=results.rate,
                cold_rate=results.rate / self.wire.modulus_share,
                loads=[point.force for point in self.points],
                travels=self.travels,
                has_hooks="hook_bending" in spec.modes,
            )
        ]

    def varied_rate(self, offsets: Offsets) -> Real:
        wire, results = self.wire.grown(offsets.wire), self.results
        return rate_of(
            wire, maximum(results.mean_diameter - offsets.coil, wire.section.radial / 2), results.active_coils
        )

    def envelope(self, strays: Offsets) -> tuple[Real, Real]:
        """The coil's tolerance is taken on the mean diameter, so the wire's comes on top."""
        stray = strays.coil + strays.wire
        return maximum(self.results.inner_diameter - stray, 0.0), self.widest_free + stray
