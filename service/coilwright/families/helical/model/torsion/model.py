"""The calculation of a torsion spring of one or two sections."""

import math
from collections.abc import Iterable
from functools import reduce
from operator import add

from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.reals import ROUNDING, Array, Real, Truth, maximum, minimum, where
from coilwright.core.narrowing import known, narrowed
from coilwright.core.units import TORQUE, TORSION_RATE
from coilwright.families.helical.model.fatigue.loading import Loading, Place
from coilwright.families.helical.model.methods import Mode
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.results import Point, zone_of
from coilwright.families.helical.model.service_life import fatigue_of, set_load_losses
from coilwright.families.helical.model.spring import NOT_YET_FOUND, Offsets, Spring
from coilwright.families.helical.model.tolerances.allowances import Sizes
from coilwright.families.helical.model.torsion import formulas
from coilwright.families.helical.model.torsion.coil import Coil, bending_stress
from coilwright.families.helical.model.torsion.results import SectionResults, TorsionPoint, TorsionResults
from coilwright.families.helical.model.torsion.spec import TorsionSpec

# Times the fourth root of the coils. A handbook rule, unconfirmed.
_UNSUPPORTED_ANGLE = 123.0
_PLACES: tuple[Place, ...] = ("body", "second_section")


class TorsionSpring(Spring[TorsionSpec, TorsionResults, TorsionPoint]):
    """`coils` holds the sections that differ: a single one stands for both of a symmetrical pair."""

    load_kind, rate_kind, free_dimension = TORQUE, TORSION_RATE, "free_angle"

    def __init__(self, spec: TorsionSpec, coils: list[Coil]) -> None:
        self.spec, self.coils, self.wire = spec, coils, coils[0].wire
        self.rate = self.total(coil.rate for coil in coils)
        self.calculate()

    def calculate(self) -> None:
        spec = self.spec
        self.points, self.travels = [], []
        for number, point in enumerate(spec.points, 1):
            begin_section(f"point {number}")
            angle: Real | None = point.angle
            if angle is None:
                angle = formulas.angle_under(spec.load_of(point) or 0.0, self.rate)
            self.travels.append(angle)
            self.points.append(self._state(angle, spec.arm_of(point)))
        self.find_loadings()
        if self.spec.service_hours:
            set_load_losses(self)
        self.results = self._results()

    @property
    def safe_travel(self) -> Real:
        return self.results.max_safe_angle

    def set_limits(self, safe: float, ok: float) -> None:
        self.results.max_safe_torque = formulas.torque_at(self.rate, safe)
        self.results.max_safe_angle, self.results.max_ok_angle = safe, ok

    @property
    def unsupported_angle(self) -> Real:
        """How far it can be wound without an arbor."""
        return _UNSUPPORTED_ANGLE * reduce(minimum, [coil.body_coils for coil in self.coils]) ** 0.25

    def travel_with_margins(self) -> Real:
        return minimum(super().travel_with_margins(), self.unsupported_angle)

    def travel_under(self, load: Real) -> Real:
        return formulas.angle_under(load, self.rate)

    def at(self, travel: Real) -> TorsionPoint:
        return self._state(travel, self.spec.moment_arm)

    @property
    def ranking_mass(self) -> Real:
        """As flat rings, so that springs of one wire and rate tie. On the helix the widest would win, by a hair."""
        legs = sum(self.spec.legs)
        return self.total(coil.mass(math.pi * coil.mean_diameter * coil.body_coils + legs) for coil in self.coils)

    def travel_at(self, safety_factor: float) -> Real:
        return reduce(minimum, [coil.safe_angle() for coil in self.coils]) / safety_factor

    def wires(self) -> list[Wire]:
        first, last = self.coils[0].wire, self.coils[-1].wire
        return [first] if first.section == last.section else [first, last]

    def sizes(self) -> list[Sizes]:
        sections = [
            Sizes(
                family="torsion",
                ends=coil.spec.ends,
                wire_diameter=coil.wire.section.size,
                mean_diameter=coil.mean_diameter,
                index=coil.index,
                coils=coil.body_coils,
                active_coils=coil.active_coils,
                rate=coil.rate,
                cold_rate=coil.rate / coil.wire.modulus_share,
                loads=[coil.rate * angle for angle in self.travels],
                travels=self.travels,
                legs={f"leg_length_{number}": leg for number, leg in enumerate(coil.spec.legs, 1) if leg},
                torque_stress=coil.wire.torque_stress,
            )
            for coil in self.coils
        ]
        return sections * (self.spec.sections // len(sections))

    def varied_rate(self, offsets: Offsets) -> Real:
        return self.total(coil.varied(offsets.wire, -offsets.coil).rate for coil in self.coils)

    def envelope(self, strays: Offsets) -> tuple[Real, Real]:
        furthest = self.greatest_angle
        angles = (0.0, where(furthest > 0, furthest + strays.free, 0.0))
        smallest, largest = (
            [coil.varied(strays.wire, offset).at(angle) for coil in self.coils for angle in angles]
            for offset in (-strays.coil, strays.coil)
        )
        return (
            reduce(minimum, [state.inner_diameter for state in smallest]),
            reduce(maximum, [state.outer_diameter for state in largest]),
        )

    @property
    def greatest_angle(self) -> Real:
        return reduce(maximum, [self.spec.max_angle or 0.0, *self.travels])

    def total(self, values: Iterable[Real]) -> Real:
        """The sum over all sections, of a value given for each of `coils`."""
        summed: Real = reduce(add, values)
        return summed * (self.spec.sections // len(self.coils))

    def _state(self, angle: Real, arm: float | None) -> TorsionPoint:
        torque = formulas.torque_at(self.rate, angle)
        states = [coil.at(angle) for coil in self.coils]
        first, last = states[0], states[-1]
        weaker = first if first is last or first.safety_factor <= last.safety_factor else last
        narrower = first if first is last or first.inner_diameter <= last.inner_diameter else last
        shaft = self.spec.shaft_diameter
        return TorsionPoint(
            torque=torque,
            angle=angle,
            force=None if arm is None else formulas.force_at_arm(torque, arm),
            stress=weaker.stress,
            uncorrected_stress=weaker.uncorrected_stress,
            corrected_stress=weaker.corrected_stress,
            leg_bend_stress=weaker.leg_bend_stress,
            ordered_stress=None,
            load_loss=None,
            energy=formulas.energy(torque, angle),
            safety_factor=weaker.safety_factor,
            zone=zone_of(weaker.safety_factor, self.spec.min_safety_factor),
            inner_diameter=narrower.inner_diameter,
            inner_diameter_estimate=narrower.inner_diameter_estimate,
            outer_diameter=maximum(first.outer_diameter, last.outer_diameter),
            body_length=maximum(first.body_length, last.body_length),
            total_body_length=self.total(state.body_length for state in states),
            shaft_clearance=None if shaft is None else narrower.inner_diameter - shaft,
        )

    def stresses_at(self, point: Point) -> list[tuple[Mode, str, Real, Truth]]:
        in_bend = narrowed(point, TorsionPoint).leg_bend_stress
        return super().stresses_at(point) + (
            [] if in_bend is None else [("torsion", " in the leg's bend", in_bend, True)]
        )

    def loads_for(self, quantity: str, values: Array) -> Real:
        if quantity == "angle":
            return formulas.torque_at(self.rate, values)
        return values * known(self.spec.moment_arm) if quantity == "force" else values

    def loadings_between(self, low: Real, high: Real, share: Real) -> list[Loading]:
        angles, loadings = (low / self.rate, high / self.rate), []
        with recording(None):
            for place, coil in zip(_PLACES, self.coils, strict=False):
                low, high = (bending_stress(coil.wire.section, coil.rate * angle) for angle in angles)
                judged = (high * coil.judged_factor, high * coil.static_factor)
                loadings.append(Loading(place, "torsion", coil.wire, low * coil.factor, high * coil.factor, *judged))
                if coil.bend_factor is not None:
                    low, high = low * coil.bend_factor, high * coil.bend_factor
                    loadings.append(Loading("leg_bend", "torsion", coil.wire, low, high, high, high))
        return loadings

    def _results(self) -> TorsionResults:
        spec, first = self.spec, self.coils[0]
        begin_section("greatest wind-up")
        at_max_angle = None if spec.max_angle is None else self.at(spec.max_angle)
        begin_section("safe limit")
        safe_angle = reduce(minimum, [coil.gripping_angle() for coil in self.coils], self.travel_at(1.0))
        safe_torque = formulas.torque_at(self.rate, safe_angle)
        begin_section("surge")
        frequency = reduce(minimum, [coil.natural_frequency() for coil in self.coils])
        begin_section("spring")
        lengths = [coil.wire_length() for coil in self.coils]
        return TorsionResults(
            wire_diameter=first.wire.section.diameter,
            mean_diameter=first.mean_diameter,
            outer_diameter=first.outer_diameter,
            inner_diameter=first.inner_diameter,
            spring_index=first.index,
            active_coils=first.active_coils,
            body_coils=first.body_coils,
            body_length=first.body_length,
            free_angle=free_angle_of(first.body_coils),
            rate=self.rate,
            rate_per_turn=formulas.per_turn(self.rate),
            rate_per_radian=formulas.per_radian(self.rate),
            rate_model=spec.model,
            stress_correction_factor=first.factor,
            allowable_stress=first.allowable.working,
            hot_allowable_stress=self.hot_allowable(spec.modes[0]),
            safety_factor=self.least_safety_factor(),
            max_safe_torque=safe_torque,
            max_safe_angle=safe_angle,
            max_ok_angle=NOT_YET_FOUND,
            at_max_angle=at_max_angle,
            second_section=_describe(self.coils[1]) if len(self.coils) > 1 else None,
            counterbalance=None,  # It is for one spring at a time, so `resolve` adds it.
            wire_length=self.total(lengths),
            mass=self.total(coil.mass(length) for coil, length in zip(self.coils, lengths, strict=True)),
            natural_frequency=frequency,
            fatigue=fatigue_of(self, self.rate),
        )


def free_angle_of(body_coils: Real) -> Real:
    """A count a hair under a whole number is that whole number, not 360° short of the next."""
    return 360 * maximum(body_coils - (body_coils * (1 + ROUNDING)) // 1, 0.0)


def _describe(coil: Coil) -> SectionResults:
    return SectionResults(
        wire_diameter=coil.wire.section.diameter,
        mean_diameter=coil.mean_diameter,
        spring_index=coil.index,
        body_coils=coil.body_coils,
        active_coils=coil.active_coils,
        body_length=coil.body_length,
        rate=coil.rate,
    )
