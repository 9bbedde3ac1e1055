"""A cone, barrel or hourglass, or a spring of segments. Its rate rises as its elements close, one after another."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.reals import ROUNDING, Array, Real, anywhere, maximum, plain
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression import formulas, impact
from coilwright.families.helical.model.compression.elements import Elements, Stretch
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.parts import ActiveWire, Build, Place, factors_at, gap_sum_of
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.fatigue.verdict import fatigue_factor
from coilwright.families.helical.model.formulas import helix
from coilwright.families.helical.model.load_curve import StiffeningCurve, StraightCurve, at_element
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spec import ImpactSpec
from coilwright.families.helical.model.spring import Offsets
from coilwright.families.helical.model.stacking import stack
from coilwright.families.helical.model.tolerances.allowances import Sizes

# For a tolerance that would take up all the travel.
_LEAST_STRETCH = 0.01


def height_of_ends(spec: CompressionSpec, stretches: Sequence[Stretch], end_coils: Real) -> Real:
    """What the ends add to the free and the solid length alike."""
    size = (stretches[0].wire.section.axial + stretches[-1].wire.section.axial) / 2
    return (size + shear.tolerance_in_stack(spec)) * (end_coils + spec.end_rule.solid_extra)


class ShapedSpring(CompressionSpring):
    """`elements` are those of `stretches`, and have their pitch if there is a free length."""

    has_parts = True

    def __init__(
        self,
        spec: CompressionSpec,
        stretches: Sequence[Stretch],
        elements: Elements,
        total_coils: Real,
        free_length: Real | None,
    ) -> None:
        self.spec, self.stretches, self.elements = spec, stretches, elements
        self.total_coils, self.free_length, self.active_coils = (
            total_coils,
            free_length,
            sum(each.coils for each in stretches),
        )
        diameter, size = elements.diameter, elements.wire_size
        # The wire of each element, in one record whose numbers are arrays if they differ.
        self._wires = stretches[0].wire
        if len(self.wires()) > 1:
            self._wires = stack([each.wire for each in stretches], np.bincount(elements.stretch.astype(int)).tolist())
        self._allowable = self._wires.allowables[spec.modes[0]]
        with recording(None):
            indexes = diameter / size
            self._factors = factors_at(spec, self._wires.section, indexes)
            self._per_newton = shear.uncorrected_stress(self._wires.section, diameter, 1.0)
            self._closing: Real = np.full_like(diameter, math.inf)
            if elements.pitch is not None:
                self._closing = formulas.closing_force(elements.turn_rate, elements.pitch, elements.contact_height)
        first = np.argmax(self._per_newton * self._factors.judged / self._allowable.working, axis=0)
        self.wire = self._wire_at(first)
        self.index = helix.spring_index(at_element(diameter, first), self.wire.section.radial)
        self.factors = factors_at(spec, self.wire.section, self.index)
        self.index_range = (plain(indexes.min(0)), plain(indexes.max(0)))
        self.mean_diameter = elements.total(diameter) / self.active_coils
        self.outer_diameter, self.inner_diameter = plain((diameter + size).max(0)), plain((diameter - size).min(0))
        self.rate = formulas.rate_in_series(
            self.active_coils / elements.total(1 / elements.turn_rate), self.active_coils
        )
        self.curve = StraightCurve(self.rate)
        if elements.pitch is not None:
            self.curve = StiffeningCurve(elements.turns / elements.turn_rate, np.asarray(self._closing))
        ends = height_of_ends(spec, stretches, total_coils - self.active_coils)
        mean_height = elements.total(elements.contact_height) / self.active_coils
        self.solid_length = formulas.nested_solid_length(ends, self.active_coils, mean_height)
        self.calculate()

    def wires(self) -> list[Wire]:
        return list({id(each.wire): each.wire for each in self.stretches}.values())

    def place_under(self, force: Real, *, at_solid: bool = False) -> Place:
        """A closed element keeps the force at which it closed."""
        factor = self._factors.static if at_solid else self._factors.judged
        allowable = self._allowable.solid if at_solid else self._allowable.working
        # With no force, the weakest place is the one that will be first to feel it.
        row = np.argmax(
            np.minimum(maximum(force, ROUNDING), self._closing) * self._per_newton * factor / allowable, axis=0
        )
        return self._place(row, at_element(np.minimum(force, self._closing), row), at_solid=at_solid)

    def place_struck(self, blow: ImpactSpec, share: Real) -> Place:
        """The wave runs the length of the wire, so each element is taken as the one struck."""
        with recording(None):
            forces = self._forces_in_wave(blow, share)
        row = np.argmax(forces * self._per_newton * self._factors.judged / self._allowable.working, axis=0)
        place = self._place(row, at_element(np.minimum(blow.preload * share, self._closing), row))
        force = impact.force_in_wave(blow, self._wire_at(row), place.mean_diameter, place.force, share)
        return replace(place, force=force)

    def diameters_halfway(self) -> tuple[Real, Real]:
        middle = len(self.elements.diameter) // 2
        diameter, size = self.elements.diameter[middle], self.elements.wire_size[middle]
        return plain(diameter - size), plain(diameter + size)

    def loading(self, low: Real, high: Real, share: Real) -> Loading:
        """Each element cycles between its own two stresses. The peaks at the two forces lie in different ones."""
        every = self.every_loading(low, high, share)
        with np.errstate(divide="ignore", invalid="ignore"):
            factor = fatigue_factor(self.spec, every) if self.spec.life else every.working_factor
        row = np.argmin(factor, axis=0)
        picked = {name: at_element(getattr(every, name), row) for name in ("low", "high", "judged", "judged_static")}
        return replace(every, wire=self._wire_at(row), **picked)  # type: ignore[arg-type]

    def every_loading(self, low: Real, high: Real, share: Real) -> Loading:
        low, high = np.minimum(low, self._closing), np.minimum(high, self._closing)
        if self.spec.impact:
            high = maximum(high, self._forces_in_wave(self.spec.impact, share))
        per_newton = self._per_newton / share
        return self._factors.loading(self.spec, self._wires, low * per_newton, high * per_newton)

    def coils_open_under(self, force: Real) -> Real:
        return self.elements.total(self._closing > force * (1 + ROUNDING))

    def travel_at(self, safety_factor: float) -> Real:
        """Infinite if every element closes before it has that factor."""
        force = self._allowable.working / safety_factor / (self._per_newton * self._factors.judged)
        return self.curve.deflection_under(plain(np.where(force <= self._closing, force, math.inf).min(0)))

    def varied_rate(self, offsets: Offsets) -> Real:
        with recording(None):
            wires = self._wires.grown(offsets.wire)
            diameter = np.maximum(self.elements.diameter - offsets.coil, wires.section.radial / 2)
            return 1 / self.elements.total(1 / shear.rate_of(wires, diameter, 1.0))

    def varied_load(self, travel: Real, offsets: Offsets) -> Real:
        """A longer spring has wider gaps, and thicker wire narrower ones. The curve stretches with them."""
        stretch: Real = 1.0
        if self.travel is not None:
            gained = offsets.free - offsets.wire * self.solid_length / self.wire.section.radial
            stretch = maximum(1 + gained / self.travel, _LEAST_STRETCH)
        force = stretch * self.curve.force_at(maximum(travel + offsets.free, 0.0) / stretch)
        return force * self.varied_rate(offsets) / self.rate

    def sizes(self) -> list[Sizes]:
        """The widest turn stands for the spring, as it strays the most."""
        large = plain(self.elements.diameter.max(0))
        return [replace(super().sizes()[0], mean_diameter=large, index=large / self.wire.section.radial)]

    def envelope(self, strays: Offsets) -> tuple[Real, Real]:
        narrowest, widest = super().envelope(strays)
        return narrowest, widest if self.build.growth is None else widest + self.build.growth

    def active_wire(self, deflection: float = 0.0) -> ActiveWire:
        elements = self.elements
        pitch = elements.contact_height
        if elements.pitch is not None:
            pitch = elements.pitch - np.minimum(self.curve.force_at(deflection), self._closing) / elements.turn_rate
        # The samples at a stretch's two ends each stand for half a step.
        steps = np.where(np.diff(elements.stretch) == 0, np.maximum(elements.turns[1:], elements.turns[:-1]), 0.0)
        turn, rise = (np.append(0.0, each.cumsum()) for each in (steps, steps * (pitch[1:] + pitch[:-1]) / 2))
        return ActiveWire(turn, elements.diameter, elements.wire_size, rise)

    def find_build(self) -> Build:
        spec, elements, wires = self.spec, self.elements, self._wires
        diameter, size, end_coils = elements.diameter, elements.wire_size, self.total_coils - self.active_coils
        with recording(None):
            pitch = size if elements.pitch is None else elements.pitch
            per_turn = helix.wire_length(diameter, pitch, 1.0, 0.0)
            grams_per_length = helix.mass(wires.density, wires.section.area, np.ones_like(diameter))
            in_ends = [helix.wire_length(plain(diameter[end]), plain(size[end]), end_coils / 2, 0.0) for end in (0, -1)]
            gaps = gap_sum_of(spec, size, diameter, 1.0)
        per_end = np.take(grams_per_length, (0, -1), axis=0)
        build = Build(
            gap_sum=None if gaps is None else elements.total(gaps),
            wire_length=elements.total(per_turn) + in_ends[0] + in_ends[1],
            mass=elements.total(per_turn * grams_per_length) + plain(per_end[0] * in_ends[0] + per_end[1] * in_ends[1]),
            natural_frequency=elements.lowest_frequency(
                math.pi * diameter * grams_per_length, has_free_end=spec.end_support == "fixed_free"
            ),
            telescopes=_plain_truth((elements.contact_height == 0).any(0)),
            tapers=(plain(diameter.max(0)), plain(diameter.min(0))),
        )
        if elements.pitch is not None:
            with recording(None):
                swollen = diameter + size + formulas.diameter_growth(pitch, size, diameter)
            build.growth = plain(swollen.max(0)) - self.outer_diameter
            build.helix_angle = plain(np.max(helix.helix_angle(pitch, diameter), axis=0))
            build.pitch = None if anywhere(np.ptp(pitch, axis=0) > pitch[0] * ROUNDING) else plain(pitch[0])
            build.transition_force = self._first_closing_force(pitch)
        return build

    def _place(self, row: Any, force: Real, *, at_solid: bool = False) -> Place:
        wire, diameter = self._wire_at(row), at_element(self.elements.diameter, row)
        factors = factors_at(self.spec, wire.section, helix.spring_index(diameter, wire.section.radial))
        own = wire.allowables[self.spec.modes[0]]
        return Place(wire.section, diameter, factors, own.solid if at_solid else own.working, force)

    def _forces_in_wave(self, blow: ImpactSpec, share: Real) -> Real:
        preloads = np.minimum(blow.preload * share, self._closing)
        return impact.force_in_wave(blow, self._wires, self.elements.diameter, preloads, share)

    def _first_closing_force(self, pitch: Array) -> Real:
        """Worked again for the one element, so that the working shows how each closes."""
        begin_section("first coil to close")
        row, elements = np.argmin(self._closing, axis=0), self.elements
        wire = self._wire_at(row)
        size = wire.section.radial + shear.tolerance_in_stack(self.spec)
        height = formulas.contact_height(size, at_element(elements.radial_step, row))
        return formulas.closing_force(
            shear.rate_of(wire, at_element(elements.diameter, row), 1.0), at_element(pitch, row), height
        )

    def _wire_at(self, row: Any) -> Wire:
        """Only a single spring can have several wires."""
        is_single = self._wires is self.stretches[0].wire
        return self._wires if is_single else self.stretches[int(self.elements.stretch[row])].wire


def _plain_truth(values: Any) -> Any:
    return values if values.ndim else bool(values)
