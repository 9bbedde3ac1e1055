"""The calculation of a compression spring of any shape, from its load curve and the stress that a force causes."""

import math
from abc import abstractmethod
from dataclasses import replace
from functools import reduce

import numpy as np

from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.reals import ROUNDING, Array, Real, anywhere, maximum, minimum, plain, ratio, where
from coilwright.core.narrowing import known
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression import formulas, impact
from coilwright.families.helical.model.compression.parts import (
    ActiveWire,
    Build,
    Factors,
    Place,
    Wave,
    buckling_deflection,
)
from coilwright.families.helical.model.compression.results import CompressionPoint, CompressionResults
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.fatigue.loading import Loading, extremes
from coilwright.families.helical.model.formulas import stresses
from coilwright.families.helical.model.formulas.guiding import bore_guides, rod_guides
from coilwright.families.helical.model.load_curve import LoadCurve, StraightCurve
from coilwright.families.helical.model.results import zone_of
from coilwright.families.helical.model.service_life import fatigue_of, set_load_losses
from coilwright.families.helical.model.spec import ImpactSpec, PointSpec
from coilwright.families.helical.model.spring import JUST_UNDER, NOT_YET_FOUND, JudgedPoint


class CompressionSpring(shear.AxialSpring[CompressionSpec, CompressionResults, CompressionPoint]):
    """A shape sets the attributes below, and then calls `calculate`. `wire`, `index` and `factors` are those of
    the part that governs at light load."""

    curve: LoadCurve
    rate: Real
    factors: Factors
    index: Real
    index_range: tuple[Real, Real]
    mean_diameter: Real
    outer_diameter: Real
    inner_diameter: Real
    active_coils: Real
    total_coils: Real
    free_length: Real | None
    solid_length: Real
    wave: Wave | None = None

    @abstractmethod
    def place_under(self, force: Real, *, at_solid: bool = False) -> Place:
        """The weakest place against the working allowable or, `at_solid`, against that for pressing it solid."""

    @abstractmethod
    def place_struck(self, blow: ImpactSpec, share: Real) -> Place:
        """The weakest place as the wave of a blow passes. Its force is `share` of that in the stiffer spring."""

    @abstractmethod
    def loading(self, low: Real, high: Real, share: Real) -> Loading:
        """The worst cycle between two forces, or up to a blow's wave, if the stresses are higher by 1 / `share`."""

    @abstractmethod
    def coils_open_under(self, force: Real) -> Real: ...

    @abstractmethod
    def find_build(self) -> Build: ...

    @abstractmethod
    def active_wire(self, deflection: float = 0.0) -> ActiveWire:
        """How the coils lie at a deflection. With no free length, they lie solid."""

    def transverse_rate(self, deflection: Real) -> Real | None:
        return None

    def diameters_halfway(self) -> tuple[Real, Real]:
        """Inner and outer. A spring bows there, so a guide that is close only at its ends does not hold it."""
        return self.inner_diameter, self.outer_diameter

    def least_safety_factor(self) -> Real | None:
        least = super().least_safety_factor()
        return least if least is None or self.wave is None else minimum(least, self.wave.safety_factor)

    def calculate(self) -> None:
        spec, length = self.spec, self.free_length
        self.travel = None if length is None else formulas.travel_to_solid(length, self.solid_length)
        inner, outer = self.diameters_halfway()
        self.is_guided = rod_guides(spec.shaft_diameter, inner) | bore_guides(spec.bore_diameter, outer)
        self._hot: list[tuple[CompressionPoint, Real]] = []
        for number, point in enumerate(spec.points, 1):
            begin_section(f"point {number}")
            self._hot.append(self._asked(self.deflection_asked(point)))
        self.points = [point for point, _ in self._hot]
        self.travels = [point.deflection for point in self.points]
        if spec.impact:
            begin_section("impact")
            self.impact_force = impact.force_of(spec.impact, self.curve, self.travel)
            self._hot.append(self._asked(self.curve.deflection_under(self.impact_force)))
            self.wave = self._wave(spec.impact)
        with recording(None):
            self._cold = self._cold_states()
            self.loadings = [self._cycle(self._hot, 1.0)] if self._hot else []
            if self._cold:
                self.loadings.append(replace(self._cycle(self._cold, self.wire.modulus_share), is_cold=True))
        self.judged_points = [self._judged(number) for number in range(len(self._hot))]
        self.ordered = []
        if loads := self.ordered_loads():
            self._judge_ordered_loads(loads)
        if self.spec.service_hours:
            set_load_losses(self)
        self.results = self._results()

    def travel_with_margins(self) -> Real:
        """The furthest deflection of a plain, static spring that keeps the margins on stress, clash and buckling."""
        spec, results = self.spec, self.results
        furthest = super().travel_with_margins()
        if self.travel is not None and self.free_length is not None:
            furthest = minimum(furthest, maximum(self.travel - (spec.clash_limit or 0.0) * self.free_length, 0.0))
            furthest = minimum(furthest, known(results.buckling_deflection) / spec.min_safety_factor)
        return furthest

    @property
    def safe_travel(self) -> Real:
        return self.results.max_safe_deflection

    def set_limits(self, safe: float, ok: float) -> None:
        self.results.max_safe_deflection, self.results.max_ok_deflection = safe, ok

    def loads_for(self, quantity: str, values: Array) -> Real:
        if quantity == "force":
            return values
        deflections = values if quantity == "deflection" else maximum(known(self.free_length) - values, 0.0)
        if isinstance(self.curve, StraightCurve):
            return self.curve.force_at(deflections)
        forces = [self.curve.force_at(plain(np.squeeze(each))) for each in np.asarray(deflections)]
        return np.reshape(np.broadcast_arrays(*forces), (*values.shape[:-1], -1))

    def loadings_between(self, low: Real, high: Real, share: Real) -> list[Loading]:
        loading = self.every_loading(low * share, high * share, share)
        if self.travel is not None:
            loading.reach = _reach(self.curve.force_at(self.travel), high * share)
        return [loading]

    def every_loading(self, low: Real, high: Real, share: Real) -> Loading:
        """As `loading`, but at each of its parts, if it has any."""
        return self.loading(low, high, share)

    def travel_under(self, load: Real) -> Real:
        return self.curve.deflection_under(load)

    def _judge_ordered_loads(self, loads: dict[int, float]) -> None:
        share = self.wire.modulus_share
        for number, load in loads.items():
            begin_section(f"point {number + 1} at the ordered load")
            place = self.place_under(load)
            uncorrected = shear.uncorrected_stress(place.section, place.mean_diameter, place.force)
            stress = stresses.corrected_stress(place.factors.judged, uncorrected)
            factor = stresses.safety_factor(place.allowable, stress)
            self.judge_ordered(number, load, stress, factor, factor * share)
        for nominal in list(self.loadings):
            states, stiffness = (self._cold, share) if nominal.is_cold else (self._hot, 1.0)
            forces = [loads.get(number, force) for number, (_, force) in enumerate(states)]
            with recording(None):
                loading = self.loading(*self._extremes(forces, stiffness), stiffness)
            self.loadings.append(replace(loading, is_ordered=True, is_cold=nominal.is_cold, reach=nominal.reach))

    def _extremes(self, forces: list[Real], share: Real) -> tuple[Real, Real]:
        return extremes([*forces, self.spec.impact.preload * share] if self.spec.impact else forces)

    def at(self, travel: Real) -> CompressionPoint:
        force = self.curve.force_at(travel)
        place = self.place_under(force)
        uncorrected = shear.uncorrected_stress(place.section, place.mean_diameter, place.force)
        corrected = stresses.corrected_stress(place.factors.reported, uncorrected)
        stress = place.factors.judged * uncorrected
        safety_factor = stresses.safety_factor(place.allowable, stress)
        is_open = self.travel is None or travel < self.travel * (1 - ROUNDING)
        return CompressionPoint(
            force=force,
            deflection=travel,
            length=None if self.free_length is None else formulas.length_at(self.free_length, travel),
            stress=stress,
            uncorrected_stress=uncorrected,
            corrected_stress=corrected,
            ordered_stress=None,
            load_loss=None,
            energy=self.curve.energy_at(travel),
            safety_factor=safety_factor,
            zone=zone_of(safety_factor, self.spec.min_safety_factor),
            transverse_rate=self.transverse_rate(travel) if self.spec.rules.european_geometry else None,
            rate=where(is_open, self.curve.rate_under(force), math.inf),
            active_coils=where(is_open, self.coils_open_under(force), 0.0),
            allowable_stress=place.allowable,
        )

    def corners(self) -> list[float]:
        return [each for each in self.curve.corners().tolist() if each < self.curve_end() * (1 - ROUNDING)]

    def curve_end(self) -> Real:
        return super().curve_end() if self.travel is None else self.travel

    def _judged(self, number: int) -> JudgedPoint[CompressionPoint]:
        is_impact = number == len(self.points)
        is_colder = bool(self._cold) and (is_impact or self._differs_cold(self.spec.points[number]))
        field = "/impact" if is_impact else f"/points/{number}"
        return JudgedPoint(field, self._hot[number][0], self._cold[number][0] if is_colder else None)

    def deflection_asked(self, point: PointSpec, share: Real = 1.0) -> Real:
        if point.length is not None:
            assert self.free_length is not None
            shortening = self.free_length - point.length
            return where(shortening > self.free_length * ROUNDING, shortening, 0.0)
        if point.deflection is not None:
            return point.deflection
        return self.curve.deflection_under((point.force or 0.0) * share)

    def _asked(self, deflection: Real, share: Real | None = None) -> tuple[CompressionPoint, Real]:
        """The point, which stops at solid, and the force that the whole deflection would take.

        Past solid, the safety factor says how far short the spring falls, however low its stress.
        """
        reached = deflection if self.travel is None else minimum(deflection, self.travel)
        point = self.at(reached)
        force, factor = point.force, point.safety_factor if share is None else point.safety_factor * share
        if anywhere(is_past := deflection > reached * (1 + ROUNDING)):
            with recording(None):
                force = self.curve.force_at(deflection)
            factor = where(is_past, minimum(factor, 1.0) * ratio(point.force, force), factor)
        if factor is not point.safety_factor:
            point.safety_factor, point.zone = factor, zone_of(factor, self.spec.min_safety_factor)
        return point, force

    def _wave(self, blow: ImpactSpec) -> Wave:
        """Stiffer wire takes a blow harder, so a hot spring's is worked at room temperature."""
        begin_section("stress wave")
        share = minimum(self.wire.modulus_share, 1.0)
        place = self.place_struck(blow, share)
        uncorrected = shear.uncorrected_stress(place.section, place.mean_diameter, place.force / share)
        stress = stresses.corrected_stress(place.factors.judged, uncorrected)
        return Wave(stress, place.allowable, stresses.safety_factor(place.allowable, stress))

    def _differs_cold(self, point: PointSpec) -> bool:
        return point.has_position or not isinstance(self.curve, StraightCurve)

    def _cold_states(self) -> list[tuple[CompressionPoint, Real]]:
        """Heat lowers the stress at a position, in a closed coil and under an impact, but the spring must bear those
        cold as well. Each state is the hot spring's at the cold one's deflection, with the cold safety factor."""
        spec, share = self.spec, self.wire.modulus_share
        if not (anywhere(share < 1) and (spec.impact or any(map(self._differs_cold, spec.points)))):
            return []
        deflections = [self.deflection_asked(point, share) for point in spec.points]
        if spec.impact:
            deflections.append(
                self.curve.deflection_under(impact.force_of(spec.impact, self.curve, self.travel, share))
            )
        return [self._asked(deflection, share) for deflection in deflections]

    def _cycle(self, states: list[tuple[CompressionPoint, Real]], share: Real) -> Loading:
        """A cycle that passes solid is taken as it was asked. Cutting off its top would make it look gentler."""
        low, high = self._extremes([force for _, force in states], share)
        taken = reduce(maximum, [point.force for point, _ in states])
        loading = self.loading(low, high, share)
        loading.reach = _reach(taken, high)
        return loading

    def _results(self) -> CompressionResults:
        spec, free_length, travel = self.spec, self.free_length, self.travel
        begin_section("safe limit")
        safe_deflection = self.travel_at(1.0)
        solid_force = solid_stress = slenderness = buckling = buckling_length = None
        if free_length is not None and travel is not None:
            safe_deflection = formulas.within_travel(safe_deflection, spec.travel_limit or 1.0, travel)
            begin_section("solid")
            solid_force = self.curve.force_at(travel)
            self.solid_place = place = self.place_under(solid_force, at_solid=True)
            uncorrected = shear.uncorrected_stress(place.section, place.mean_diameter, place.force)
            solid_stress = stresses.corrected_stress(place.factors.static, uncorrected)
            begin_section("spring")
            slenderness = formulas.slenderness(free_length, self.mean_diameter)
            buckling = buckling_deflection(spec.seating, self.wire, free_length, slenderness)
            buckling_length = where(buckling < free_length, free_length - buckling, math.inf)
            safe_deflection = where(self.is_guided, safe_deflection, minimum(safe_deflection, buckling * JUST_UNDER))
        begin_section("spring")
        self.build = build = self.find_build()
        begin_section("spring")
        gap_sum, transition, shortest = build.gap_sum, (solid_force, travel), None
        if gap_sum is not None:
            shortest = formulas.shortest_working_length(self.solid_length, gap_sum)
            if travel is not None:
                safe_deflection = minimum(safe_deflection, maximum(travel - gap_sum, 0.0))
        if build.transition_force is not None:
            transition = (build.transition_force, self.curve.deflection_under(build.transition_force))
        widest = self.outer_diameter if build.growth is None else self.outer_diameter + build.growth
        return CompressionResults(
            wire_diameter=self.wire.section.diameter,
            mean_diameter=self.mean_diameter,
            outer_diameter=self.outer_diameter,
            inner_diameter=self.inner_diameter,
            spring_index=self.index,
            active_coils=self.active_coils,
            total_coils=self.total_coils,
            rate=self.rate,
            free_length=free_length,
            solid_length=self.solid_length,
            pitch=build.pitch,
            stress_correction_factor=self.factors.reported,
            allowable_stress=self.wire.allowables[spec.modes[0]].working,
            hot_allowable_stress=self.hot_allowable(spec.modes[0]),
            safety_factor=self.least_safety_factor(),
            solid_force=solid_force,
            solid_stress=solid_stress,
            diameter_growth=build.growth,
            max_safe_deflection=safe_deflection,
            max_ok_deflection=NOT_YET_FOUND,
            slenderness=slenderness,
            guided=self.is_guided,
            buckling_deflection=buckling,
            buckling_length=buckling_length,
            minimum_gap_sum=gap_sum,
            shortest_working_length=shortest,
            shaft_clearance=None if spec.shaft_diameter is None else self.inner_diameter - spec.shaft_diameter,
            bore_clearance=None if spec.bore_diameter is None else spec.bore_diameter - widest,
            large_mean_diameter=build.tapers and build.tapers[0],
            small_mean_diameter=build.tapers and build.tapers[1],
            transition_force=transition[0],
            transition_deflection=transition[1],
            telescopes=build.telescopes,
            impact=None
            if self.wave is None
            else impact.results_of(self._hot[-1][0], self.wave, spec.min_safety_factor),
            wire_length=build.wire_length,
            mass=build.mass,
            natural_frequency=build.natural_frequency,
            fatigue=fatigue_of(self, self.rate),
        )


def _reach(taken: Real, asked: Real) -> Real:
    """The share of a force that the spring takes before it is solid, or infinity if it takes it all."""
    return where(asked > taken * (1 + ROUNDING), taken / maximum(asked, ROUNDING), math.inf)
