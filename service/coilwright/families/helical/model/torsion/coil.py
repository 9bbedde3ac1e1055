"""One section of a torsion spring. A double torsion spring has two, which turn through the same angle."""

import math
from dataclasses import dataclass

from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Real, maximum, minimum, where
from coilwright.families.helical.model.formulas import curvature, helix, stresses
from coilwright.families.helical.model.formulas.stresses import corrected_stress
from coilwright.families.helical.model.methods import RateModel
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.torsion import formulas
from coilwright.families.helical.model.torsion.spec import TorsionSpec
from coilwright.materials.sections import Section

# For round wire, then for other shapes. The larger figures allow for friction between coils and on the shaft.
_FRICTION, _FRICTIONLESS = (10.8, 6.6), (32 / math.pi, 6.0)


def bending_rate(model: RateModel, wire: Wire, mean_diameter: Real, active_coils: Real) -> Real:
    section, modulus = wire.section, wire.elastic_modulus
    for_round, for_others = _FRICTIONLESS if model == "frictionless" else _FRICTION
    if section.shape == "round":
        return formulas.round_wire_rate(modulus, section.radial, for_round, mean_diameter, active_coils)
    sides = (section.axial, section.radial)
    return formulas.rectangular_wire_rate(modulus, *sides, for_others, mean_diameter, active_coils)


def bending_stress(section: Section, torque: Real) -> Real:
    """The uncorrected stress."""
    if section.shape == "round":
        return formulas.round_wire_stress(torque, section.radial)
    return formulas.rectangular_wire_stress(torque, section.axial, section.radial)


def diameter_for_rate(model: RateModel, wire: Wire, coils: Real, leg_lengths: float, rate: Real) -> Real:
    """The bending rate turned about by scaling, so that it need not be written a second time."""
    trial = 10 * wire.section.radial
    return formulas.diameter_for_rate(trial, bending_rate(model, wire, trial, 1.0), rate, leg_lengths, coils)


def body_length_of(spec: TorsionSpec, wire: Wire, body_coils: Real, wind_up: Real = 0.0) -> Real:
    extra = 1.5 if spec.rules.european_geometry else 1.0
    return formulas.body_length(wire.section.axial, body_coils, extra, spec.coil_gap, wind_up)


@dataclass(slots=True)
class CoilState:
    """A section at one angle."""

    uncorrected_stress: Real
    corrected_stress: Real
    stress: Real
    leg_bend_stress: Real | None
    safety_factor: Real
    inner_diameter: Real
    inner_diameter_estimate: Real
    outer_diameter: Real
    body_length: Real


class Coil:
    def __init__(
        self, spec: TorsionSpec, wire: Wire, mean_diameter: Real, body_coils: Real, active_coils: Real
    ) -> None:
        self.spec, self.wire, self.mean_diameter = spec, wire, mean_diameter
        self.body_coils, self.active_coils = body_coils, active_coils
        section, method = wire.section, spec.rules
        self.index = helix.spring_index(mean_diameter, section.radial)
        self.outer_diameter, self.inner_diameter = mean_diameter + section.radial, mean_diameter - section.radial
        if spec.model == "shear_modulus":
            sizes = (section.radial, mean_diameter, body_coils, spec.leg_lengths)
            self.rate = formulas.shear_modulus_rate(wire.shear_modulus, *sizes)
        else:
            self.rate = bending_rate(spec.model, wire, mean_diameter, active_coils)
        factor_at = method.bending_factor if section.shape == "round" else curvature.rectangular_bending_factor
        self.factor = factor_at(self.index)
        unwinding = spec.load_direction == "unwinding" and method.corrects_unwinding
        self.static_factor = self.factor if method.corrects_static_bending or unwinding else 1.0
        self.judged_factor = self.static_factor if spec.is_static else self.factor
        self.bend_factor = None
        if spec.leg_bend_radius is not None:
            bend_at = curvature.european_bending_factor if section.shape == "round" else factor_at
            self.bend_factor = bend_at(formulas.leg_bend_index(spec.leg_bend_radius, section.radial))
        self.worst_factor = (
            self.judged_factor if self.bend_factor is None else maximum(self.judged_factor, self.bend_factor)
        )
        self.allowable = wire.allowables["torsion"]
        self.body_length = self._body_length(0.0)

    def at(self, angle: Real) -> CoilState:
        uncorrected = bending_stress(self.wire.section, formulas.torque_at(self.rate, angle))
        corrected = corrected_stress(self.factor, uncorrected)
        stress = self.judged_factor * uncorrected
        # Body coils that are clamped, as on a garage door's cones, do not wind up.
        working_coils = minimum(self.body_coils, self.active_coils)
        signed_angle = angle if self.spec.load_direction == "winding" else -angle
        wind_up = formulas.body_wind_up(signed_angle, working_coils, self.active_coils)
        mean = formulas.wound_diameter(self.mean_diameter, working_coils, wind_up)
        return CoilState(
            uncorrected_stress=uncorrected,
            corrected_stress=corrected,
            stress=stress,
            leg_bend_stress=None if self.bend_factor is None else corrected_stress(self.bend_factor, uncorrected),
            safety_factor=stresses.safety_factor(self.allowable.working, self.worst_factor * uncorrected),
            inner_diameter=maximum(mean - self.wire.section.radial, 0.0),
            inner_diameter_estimate=formulas.inner_diameter_estimate(self.inner_diameter, working_coils, wind_up),
            outer_diameter=mean + self.wire.section.radial,
            body_length=self._body_length(wind_up),
        )

    def safe_angle(self) -> Real:
        with recording(None):
            per_torque = bending_stress(self.wire.section, 1.0)
        torque = formulas.safe_torque(self.allowable.working, self.worst_factor, per_torque)
        return formulas.angle_under(torque, self.rate)

    def gripping_angle(self) -> Real:
        """The angle at which the coil closes on the shaft or, unwinding, opens onto the bore."""
        spec, size = self.spec, self.wire.section.radial
        if spec.load_direction == "winding":
            touching = None if spec.shaft_diameter is None else spec.shaft_diameter + size
        else:
            touching = None if spec.bore_diameter is None else maximum(spec.bore_diameter - size, size)
        if touching is None:
            return math.inf
        angle = formulas.angle_at_diameter(self.mean_diameter, touching, self.active_coils)
        return maximum(angle if spec.load_direction == "winding" else -angle, 0.0)

    def varied(self, on_wire: Real, on_diameter: Real) -> "Coil":
        """This section, made off size."""
        wire = self.wire.grown(on_wire)
        # The curvature factor has a pole at an index of 1.
        mean = maximum(self.mean_diameter + on_diameter, 1.001 * wire.section.radial)
        # The legs' share of the active coils goes inversely with the diameter.
        from_legs = (self.active_coils - self.body_coils) * self.mean_diameter / mean
        active = where(from_legs > 0, self.body_coils + from_legs, self.active_coils)
        return Coil(self.spec, wire, mean, self.body_coils, active)

    def wire_length(self) -> Real:
        pitch = self.wire.section.axial + self.spec.coil_gap
        return helix.wire_length(self.mean_diameter, pitch, self.body_coils, sum(self.spec.legs))

    def mass(self, wire_length: Real) -> Real:
        return helix.mass(self.wire.density, self.wire.section.area, wire_length)

    def natural_frequency(self) -> Real:
        """From the frictionless rate, since friction damps a wave but does not slow it."""
        rate = formulas.per_radian(bending_rate("frictionless", self.wire, self.mean_diameter, self.active_coils))
        active_mass = self.mass(math.pi * self.mean_diameter * self.active_coils)
        return formulas.surge_frequency(rate, active_mass, self.mean_diameter)

    def _body_length(self, wind_up: Real) -> Real:
        return body_length_of(self.spec, self.wire, self.body_coils, wind_up)
