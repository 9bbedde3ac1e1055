"""A stack of discs under load. One disc is a stack of one. A design passes arrays, so nothing branches on a size."""

import math
from functools import cached_property
from typing import NamedTuple

from coilwright.core.checks.report import Zone
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import ROUNDING, Real, anywhere, maximum, minimum, sqrt, where
from coilwright.families.disc import formulas, tables
from coilwright.families.disc.disc import Disc
from coilwright.families.disc.material import POISSON_RATIO, SPRING_STEEL, allowable_stress
from coilwright.families.disc.spec import TEST_TRAVEL, DiscSpec, PointSpec
from coilwright.materials.heat import hot_elastic_modulus, modulus_share, softening_of

# The middle of each series' range, for A, B and C. Schnorr's handbook gives the two extremes; the rest is unconfirmed.
_SURFACE_FRICTION, _EDGE_FRICTION = (0.0175, 0.0115, 0.0085), (0.04, 0.03, 0.02)
# Midway between the series' usual h₀/t of 0.4, 0.75 and 1.3.
_SERIES_BOUNDS = (0.575, 1.025)
_MOST_ITERATIONS = 60


class Stresses(NamedTuple):
    om: Real
    i: Real
    ii: Real
    iii: Real


class Position(NamedTuple):
    """The deflections of one disc for a working point. None passes flat.

    `at_load` is where the stated load is reached, which differs from `deflection` if a position is stated too.
    """

    point: PointSpec
    deflection: Real
    at_load: Real


class Stack:
    def __init__(self, spec: DiscSpec, disc: Disc, parallel: Real, series: Real, designation: str | None = None):
        self.spec, self.disc, self.parallel, self.series, self.designation = spec, disc, parallel, series, designation
        material = spec.material
        self.modulus_share: Real = 1.0
        self.elastic_modulus: Real = material.elastic_modulus
        if spec.temperature is not None:
            self.modulus_share = modulus_share(softening_of(material.group), spec.temperature)
            self.elastic_modulus = hot_elastic_modulus(material.elastic_modulus, self.modulus_share)
        self._modulus = formulas.plate_modulus(self.elastic_modulus, POISSON_RATIO, disc.k1)
        self._plate = (self._modulus, disc.outer_diameter, disc.plate_thickness, disc.plate_height, disc.k4)

    @cached_property
    def free_length(self) -> Real:
        return formulas.free_length(self.series, self.parallel, self.disc.free_height, self.disc.plate_thickness)

    @cached_property
    def solid_length(self) -> Real:
        return formulas.solid_length(self.free_length, self.series, self.disc.cone_height)

    @property
    def travel(self) -> Real:
        return self.series * self.disc.cone_height

    @property
    def count(self) -> Real:
        return self.parallel * self.series

    @cached_property
    def mass(self) -> Real:
        disc = self.disc
        sizes = disc.outer_diameter, disc.inner_diameter, disc.plate_thickness
        return formulas.mass(self.parallel, self.series, self.spec.material.density, *sizes)

    @cached_property
    def allowable_stress(self) -> Real:
        return allowable_stress(self.spec.material, self.disc.plate_thickness)

    @cached_property
    def frictions(self) -> tuple[Real, Real]:
        """The friction factors between nested discs and at the loaded edges."""
        ratio, (a_to_b, b_to_c) = self.disc.curve_ratio, _SERIES_BOUNDS
        surface, edge = (
            where(ratio < a_to_b, a, where(ratio < b_to_c, b, c)) if given is None else given
            for given, (a, b, c) in (
                (self.spec.surface_friction, _SURFACE_FRICTION),
                (self.spec.edge_friction, _EDGE_FRICTION),
            )
        )
        return surface, edge

    @cached_property
    def friction(self) -> Real:
        return formulas.friction(self.frictions[0], self.parallel, self.frictions[1])

    @cached_property
    def clearances(self) -> tuple[Real, Real]:
        """The clearances that a guiding shaft and a guiding bore should have. NaN outside the table."""
        return tables.GUIDE.at(self.disc.inner_diameter)[0], tables.GUIDE.at(self.disc.outer_diameter)[0]

    @cached_property
    def guides(self) -> tuple[Real, Real]:
        """The largest shaft and the smallest bore with those clearances."""
        inner, outer = self.disc.diameters_in_travel()
        return (
            minimum(inner, self.disc.inner_diameter - self.clearances[0]),
            maximum(outer, self.disc.outer_diameter + self.clearances[1]),
        )

    def force(self, deflection: Real) -> Real:
        """The stack's load, without friction, at this deflection of each disc."""
        return formulas.stack_force(self.parallel, formulas.disc_force(*self._plate, deflection))

    def rate(self, deflection: Real) -> Real:
        return formulas.stack_rate(self.parallel, self.series, formulas.disc_rate(*self._plate, deflection))

    def energy(self, deflection: Real) -> Real:
        return formulas.stack_energy(self.parallel, self.series, formulas.disc_energy(*self._plate, deflection))

    def stresses(self, deflection: Real) -> Stresses:
        disc, scale = self.disc, self._stress_scale(deflection)
        height = formulas.mean_height(disc.plate_thickness, disc.plate_height, deflection)
        terms = scale, height, disc.k2, disc.k3, disc.k4
        return Stresses(
            formulas.stress_om(scale),
            formulas.stress_i(*terms),
            formulas.stress_ii(*terms),
            formulas.stress_iii(*terms, disc.diameter_ratio),
        )

    def static_stress(self, deflection: Real) -> Real:
        """The size of the stress at OM."""
        return -formulas.stress_om(self._stress_scale(deflection))

    @cached_property
    def flat_stress(self) -> Real:
        """The stress at OM when flat, at room temperature, where the disc is stiffest."""
        return self.static_stress(self.disc.cone_height) / self.modulus_share

    def judged_stress(self, position: Position) -> Real:
        """The worse of the nominal disc's and that at the stated load. A position is reached when cold, too."""
        stress = self.static_stress(position.deflection)
        if position.point.has_position:
            stress = stress / self.modulus_share
            if position.point.force is not None:
                stress = maximum(stress, self.static_stress(position.at_load))
        return stress

    def safety_factor(self, stress: float) -> float:
        return float(formulas.safety_factor(self.allowable_stress, stress)) if stress > 0 else math.inf

    def zone(self, safety_factor: float) -> Zone:
        factor = safety_factor * (1 + ROUNDING)
        return "safe" if factor >= self.spec.min_safety_factor else "marginal" if factor >= 1 else "overstressed"

    @cached_property
    def peak_deflection(self) -> Real:
        """Where the load stops rising, or else flat."""
        disc = self.disc
        short = disc.plate_thickness / disc.k4 * sqrt(maximum(disc.curve_ratio**2 - 2, 0.0) / 3)
        return minimum(disc.plate_height - short, disc.cone_height)

    @cached_property
    def peak_force(self) -> Real:
        return self.force(self.peak_deflection)

    def deflection_at(self, force: Real) -> Real:
        """One disc's deflection under a load, on the first rising branch. A load above the peak presses it flat."""
        with recording(None):
            peak = self.force(self.peak_deflection)
            wanted = minimum(force, peak) / self.parallel
            # The branch is concave, so Newton's method rises to the root from zero and never passes it.
            deflection: Real = 0.0
            for _ in range(_MOST_ITERATIONS):
                lacking = wanted - formulas.disc_force(*self._plate, deflection)
                is_short = lacking > 1e-13 * wanted
                if not anywhere(is_short):
                    break
                rate = where(is_short, formulas.disc_rate(*self._plate, deflection), math.inf)
                deflection = deflection + lacking / rate
        return where(force > peak * (1 + ROUNDING), self.disc.cone_height, minimum(deflection, self.disc.cone_height))

    def asked_deflection(self, point: PointSpec) -> Real:
        """The stack's deflection at a point that has a position."""
        return self.free_length - (point.length or 0.0) if point.deflection is None else point.deflection

    def position_of(self, point: PointSpec) -> Position:
        at_load = None if point.force is None else self.deflection_at(point.force)
        if at_load is not None and not point.has_position:
            return Position(point, at_load, at_load)
        deflection = minimum(maximum(self.asked_deflection(point), 0.0) / self.series, self.disc.cone_height)
        return Position(point, deflection, deflection if at_load is None else at_load)

    @cached_property
    def positions(self) -> list[Position]:
        return [self.position_of(point) for point in self.spec.points]

    @cached_property
    def reliable_travel(self) -> Real:
        """The share of the cone height at the test point. A published test load is rounded, and may lie just beyond."""
        disc = self.disc
        if not anywhere(disc.is_standard) or self.elastic_modulus != SPRING_STEEL.elastic_modulus:
            return TEST_TRAVEL
        return maximum(TEST_TRAVEL, self.deflection_at(self.parallel * disc.published_force) / disc.cone_height)

    def _stress_scale(self, deflection: Real) -> Real:
        disc = self.disc
        return formulas.stress_scale(self._modulus, disc.outer_diameter, disc.plate_thickness, disc.k4, deflection)
