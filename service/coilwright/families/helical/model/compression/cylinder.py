"""A cylinder of one pitch and one wire, which has closed forms for everything."""

import math

import numpy as np

from coilwright.core.maths.reals import Real, is_array, maximum, minimum
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression import formulas, impact
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.parts import ActiveWire, Build, Place, factors_at, gap_sum_of
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.formulas import helix
from coilwright.families.helical.model.load_curve import StraightCurve
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spec import ImpactSpec
from coilwright.families.helical.model.spring import Offsets

# A deflection below this share of the free length counts as none for the transverse rate.
_LEAST_RELATIVE_DEFLECTION = 1e-5


def solid_length_of(spec: CompressionSpec, wire: Wire, mean_diameter: Real, total_coils: Real) -> Real:
    height = shear.stacked_height(spec, wire.section, mean_diameter / wire.section.radial)
    return formulas.solid_length(height, total_coils, spec.end_rule.solid_extra)


class CylindricalSpring(CompressionSpring):
    def __init__(
        self,
        spec: CompressionSpec,
        wire: Wire,
        mean_diameter: Real,
        active_coils: Real,
        total_coils: Real,
        free_length: Real | None,
    ) -> None:
        self.spec, self.wire, self.mean_diameter, self.free_length = spec, wire, mean_diameter, free_length
        self.active_coils, self.total_coils, radial = active_coils, total_coils, wire.section.radial
        self.outer_diameter, self.inner_diameter = mean_diameter + radial, mean_diameter - radial
        self.index = helix.spring_index(mean_diameter, radial)
        self.index_range = (self.index, self.index)
        self.rate = shear.rate_of(wire, mean_diameter, active_coils)
        self.curve = StraightCurve(self.rate)
        self.factors = factors_at(spec, wire.section, self.index)
        self.solid_length = solid_length_of(spec, wire, mean_diameter, total_coils)
        self._allowable = wire.allowables[spec.modes[0]]
        self.calculate()

    def place_under(self, force: Real, *, at_solid: bool = False) -> Place:
        allowable = self._allowable.solid if at_solid else self._allowable.working
        return Place(self.wire.section, self.mean_diameter, self.factors, allowable, force)

    def place_struck(self, blow: ImpactSpec, share: Real) -> Place:
        preload = minimum(blow.preload * share, math.inf if self.travel is None else self.rate * self.travel)
        return self.place_under(impact.force_in_wave(blow, self.wire, self.mean_diameter, preload, share))

    def loading(self, low: Real, high: Real, share: Real) -> Loading:
        if self.spec.impact:
            high = maximum(high, self.place_struck(self.spec.impact, share).force)
        per_newton = shear.uncorrected_stress(self.wire.section, self.mean_diameter, 1 / share)
        return self.factors.loading(self.spec, self.wire, low * per_newton, high * per_newton)

    def coils_open_under(self, force: Real) -> Real:
        return self.active_coils

    def travel_at(self, safety_factor: float) -> Real:
        stress = self._allowable.working / safety_factor
        force = shear.force_for_stress(self.wire.section, self.mean_diameter, stress, self.factors.judged)
        return self.curve.deflection_under(force)

    def active_wire(self, deflection: float = 0.0) -> ActiveWire:
        closed = self.active_coils * shear.stacked_height(self.spec, self.wire.section, self.index)
        rise = closed + max(float(self.travel or 0.0) - deflection, 0.0)
        both = np.ones(2)
        return ActiveWire(
            np.array([0.0, self.active_coils]),
            self.mean_diameter * both,
            self.wire.section.axial * both,
            np.array([0.0, rise]),
        )

    def find_build(self) -> Build:
        spec, wire, mean, height = self.spec, self.wire, self.mean_diameter, self.wire.section.axial
        active, total, ends = self.active_coils, self.total_coils, self.spec.end_rule
        pitch = growth = angle = None
        if self.free_length is not None:
            pitch = formulas.pitch(
                self.free_length, height, total - active + ends.pitch_extra, active, ends.pitched_ends
            )
            growth, angle = formulas.diameter_growth(pitch, height, mean), helix.helix_angle(pitch, mean)
        at_pitch = minimum(active + ends.pitched_ends, total)
        in_ends = helix.wire_length(mean, height, total - at_pitch, 0.0)
        wire_length = helix.wire_length(mean, height if pitch is None else pitch, at_pitch, in_ends)
        wave = 0.25 if spec.end_support == "fixed_free" else 0.5
        return Build(
            pitch=pitch,
            helix_angle=angle,
            growth=growth,
            gap_sum=gap_sum_of(spec, height, mean, active),
            wire_length=wire_length,
            mass=helix.mass(wire.density, wire.section.area, wire_length),
            natural_frequency=shear.natural_frequency(wire, mean, active, self.rate, wave),
        )

    def envelope(self, strays: Offsets) -> tuple[Real, Real]:
        """The longest spring swells most when it is pressed solid."""
        (narrowest, widest), results, height = super().envelope(strays), self.results, self.wire.section.axial
        pitch = results.pitch
        if pitch is None:  # With no free length, take the longest that stays within its allowable.
            pitch = height + results.max_safe_deflection / results.active_coils
        pitch = pitch + strays.free / results.active_coils
        return narrowest, widest + formulas.diameter_growth(pitch, height, self.mean_diameter + strays.coil)

    def transverse_rate(self, deflection: Real) -> Real | None:
        # No check reads it, so a search, whose lengths are arrays, goes without.
        if self.wire.section.shape != "round" or is_array(self.rate) or self.free_length is None:
            return None
        relative = float(deflection / self.free_length)
        if relative >= 1:
            return None
        moduli = (self.wire.elastic_modulus, self.wire.shear_modulus)
        slenderness = self.free_length / self.mean_diameter
        if relative < _LEAST_RELATIVE_DEFLECTION:
            return formulas.unloaded_transverse_rate(self.rate, slenderness, *moduli)
        term = formulas.transverse_term(relative, *moduli)
        if slenderness * relative * term >= math.pi / 2:
            return None
        return formulas.transverse_rate(self.rate, relative, slenderness, term, *moduli)
