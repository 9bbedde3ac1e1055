"""What a caller says about a torsion spring."""

import math
from dataclasses import dataclass
from typing import Literal

from coilwright.families.helical.model.methods import MethodName, RateModel
from coilwright.families.helical.model.spec import PointSpec, Spec
from coilwright.families.helical.model.torsion.counterbalance import CounterbalanceSpec

Ends = Literal["straight", "straight_offset", "short_hook", "hinge", "special"]
LoadDirection = Literal["winding", "unwinding"]


@dataclass(frozen=True, kw_only=True)
class SectionSpec:
    """What differs in the second section of a double torsion spring."""

    wire_diameter: float | None = None
    wire_width: float | None = None
    wire_thickness: float | None = None
    mean_diameter: float | None = None
    outer_diameter: float | None = None
    inner_diameter: float | None = None
    spring_index: float | None = None
    body_coils: float | None = None
    active_coils: float | None = None
    leg_length_1: float | None = None
    leg_length_2: float | None = None
    coil_gap: float | None = None


@dataclass(frozen=True, kw_only=True, init=False)
class TorsionSpec(Spec):
    family = "torsion"

    method: MethodName = "shigley"
    body_coils: float | None = None
    body_length: float | None = None
    ends: Ends = "straight"
    leg_length_1: float | None = None
    leg_length_2: float | None = None
    leg_contact_1: float | None = None
    leg_contact_2: float | None = None
    shaft_contact_angle: float | None = None
    leg_bend_radius: float | None = None
    min_shaft_clearance_fraction: float = 0.1
    moment_arm: float | None = None
    coil_gap: float = 0.0
    free_angle: float | None = None
    free_angle_tolerance: float | None = None
    load_direction: LoadDirection = "winding"
    rate_model: RateModel | None = None
    sections: int = 1
    second_section: SectionSpec | None = None
    max_body_length: float | None = None
    max_angle: float | None = None
    counterbalance: CounterbalanceSpec | None = None

    @property
    def winding_sign(self) -> int:
        """Whether the load raises or lowers the angle between the legs."""
        return 1 if self.load_direction == "winding" else -1

    @property
    def has_leg_angles(self) -> bool:
        return any(point.leg_angle is not None for point in self.points)

    @property
    def model(self) -> RateModel:
        return self.rate_model or self.rules.rate_model

    @property
    def legs(self) -> tuple[float, float]:
        return self.leg_length_1 or 0.0, self.leg_length_2 or 0.0

    @property
    def bending_lengths(self) -> tuple[float, float]:
        """How much of each leg bends. Beyond the place where the load bears, a leg only goes along."""
        arm = self.moment_arm or min((point.moment_arm for point in self.points if point.moment_arm), default=math.inf)
        first, second = self.legs
        return min(first, self.leg_contact_1 or arm), min(second, self.leg_contact_2 or arm)

    @property
    def leg_lengths(self) -> float:
        return sum(self.bending_lengths)

    def arm_of(self, point: PointSpec) -> float | None:
        return point.moment_arm or self.moment_arm

    def load_of(self, point: PointSpec) -> float | None:
        """The point's load as a torque, however it was given."""
        arm = self.arm_of(point)
        return point.torque if point.force is None or arm is None else point.force * arm
