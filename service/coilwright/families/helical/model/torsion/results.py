"""The figures that a torsion spring reports."""

from dataclasses import dataclass

from coilwright.core.maths.reals import Real
from coilwright.core.result_fields import plain_field, quantity_field
from coilwright.core.units import (
    ANGLE,
    COILS,
    FORCE,
    LENGTH,
    NUMBER,
    RATE_PER_RADIAN,
    RATE_PER_TURN,
    STRESS,
    TORQUE,
    TORSION_RATE,
)
from coilwright.families.helical.model.methods import RateModel
from coilwright.families.helical.model.results import Point, Results
from coilwright.families.helical.model.torsion.counterbalance import CounterbalanceResults


@dataclass(kw_only=True)
class _Position:
    torque: Real = quantity_field(TORQUE, "Torque of all sections together.")
    angle: Real = quantity_field(ANGLE, "Angle that the legs have moved from free.")
    force: Real | None = quantity_field(FORCE, "Force at the moment arm. Null without one.")


@dataclass(kw_only=True)
class TorsionPoint(Point, _Position):
    """A torsion spring at one angle. With two sections, each size and stress is that of the worse one."""

    leg_bend_stress: Real | None = quantity_field(
        STRESS, "Stress in a leg's bend, under the whole torque. Null with no radius."
    )
    inner_diameter: Real = quantity_field(LENGTH, "Inner diameter. Null if the coil has been unwound straight.")
    inner_diameter_estimate: Real = quantity_field(LENGTH, "The handbook's slightly larger estimate. Null with it.")
    outer_diameter: Real = quantity_field(LENGTH, "Outer diameter. Null if the coil has been unwound straight.")
    body_length: Real = quantity_field(LENGTH, "Length of one section's body.")
    total_body_length: Real = quantity_field(LENGTH, "Length of all sections' bodies together.")
    shaft_clearance: Real | None = quantity_field(LENGTH, "Inner diameter less the shaft's.")
    residual: Real | None = quantity_field(
        TORQUE, "The calculated torque less the given one. Null unless both a load and a position are given.", None
    )

    @property
    def load(self) -> Real:
        return self.torque


@dataclass(kw_only=True)
class SectionResults:
    """One section of a double torsion spring."""

    wire_diameter: Real | None = quantity_field(LENGTH, "Wire diameter. Null for wire that is not round.")
    mean_diameter: Real = quantity_field(LENGTH, "Mean coil diameter with no load.")
    spring_index: Real = quantity_field(NUMBER, "Mean diameter over the wire's radial size.")
    body_coils: Real = quantity_field(COILS, "Coils in the body.")
    active_coils: Real = quantity_field(COILS, "Body coils, and what the legs add.")
    body_length: Real = quantity_field(LENGTH, "Length of the body with no load.")
    rate: Real = quantity_field(TORSION_RATE, "This section's share of the rate.")


@dataclass(kw_only=True)
class TorsionResults(Results):
    """Figures for a torsion spring. Sizes are the first section's; rates, torques and mass are totals."""

    rate: Real = quantity_field(TORSION_RATE, "Torque per degree.")
    rate_per_turn: Real = quantity_field(RATE_PER_TURN, "Torque per turn.")
    rate_per_radian: Real = quantity_field(RATE_PER_RADIAN, "Torque per radian.")
    rate_model: RateModel = plain_field("The rate model used.")
    body_coils: Real = quantity_field(COILS, "Coils in the body.")
    body_length: Real = quantity_field(LENGTH, "Length of the body with no load.")
    free_angle: Real = quantity_field(ANGLE, "The fraction of a turn in the body coils, as an angle.")
    max_safe_torque: Real = quantity_field(TORQUE, "Torque at `max_safe_angle`.")
    max_safe_angle: Real = quantity_field(
        ANGLE,
        "The furthest point that does not fail, with no margin. It allows for stress, the shaft, the limits, "
        "cold and fatigue from rest.",
    )
    max_ok_angle: Real = quantity_field(
        ANGLE,
        "The furthest point that adds no warning to those of the unloaded spring. A life is counted from rest to it.",
    )
    at_max_angle: TorsionPoint | None = plain_field("The spring wound to `max_angle`, if that was given.")
    second_section: SectionResults | None = plain_field("The second section, if it differs from the first.")
    counterbalance: CounterbalanceResults | None = plain_field("The lid on its springs, if the request has one.")
    implied_elastic_modulus: Real | None = quantity_field(
        STRESS,
        "The modulus that best fits the points. Null unless the sizes are given and the points fix a rate.",
        None,
    )
