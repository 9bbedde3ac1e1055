"""The request for a torsion spring."""

from typing import Any, get_args

from coilwright.core.errors import refuse
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.ranges import ANGLE, FORCE, TORSION_RATE
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Count, Quantity, Record
from coilwright.core.schemas.points import LoadTolerance
from coilwright.core.units import FRACTION, TORQUE, System
from coilwright.families.helical.model.methods import RateModel
from coilwright.families.helical.model.spec import PointSpec
from coilwright.families.helical.model.torsion.counterbalance import CounterbalanceSpec
from coilwright.families.helical.model.torsion.spec import Ends, LoadDirection, SectionSpec, TorsionSpec
from coilwright.families.helical.schemas.service import duty_fields
from coilwright.families.helical.schemas.spring import (
    PointSchema,
    SpringSchema,
    points_field,
    rate_fields,
)

EXAMPLE = {
    "reference": "HINGE-2",
    "material": "music-wire",
    "wire_diameter": 2,
    "mean_diameter": 15,
    "body_coils": 6.25,
    "leg_length_1": 30,
    "leg_length_2": 30,
    "shaft_diameter": 10,
    "points": [{"torque": 250}, {"torque": "0.8 N*m"}],
}


class TorsionPointSpecSchema(PointSchema):
    torque = ranges.torque("Torque of all sections together.")
    angle = ranges.angle("Angle that the legs have moved from free.")
    leg_angle = Quantity(
        ANGLE.kind,
        -ANGLE.high,
        ANGLE.high,
        "Angle between the installed legs, in place of `angle`: `free_angle` plus the wind-up, or less it if the "
        "load is unwinding. Count whole turns too. With no `free_angle`, that of the coils is used.",
    )
    force = ranges.force("Force at the moment arm, in place of a torque.")
    moment_arm = ranges.size("This point's own moment arm, in place of the spring's.")
    tolerance = LoadTolerance(takes_torque=True)

    def build(self, values: dict[str, Any], system: System) -> PointSpec:
        if "angle" in values and "leg_angle" in values:
            raise refuse("conflict", "Give angle or leg_angle, not both.", "/leg_angle")
        return super().build(values, system)


class CounterbalanceSpecSchema(RequestSchema):
    target = CounterbalanceSpec

    weight = Quantity(
        FORCE.kind, 1e-6, FORCE.high, 'The lid\'s weight. A mass with its unit, such as "9 kg", will do.', required=True
    )
    arm = ranges.size("Distance from the hinge to the lid's centre of gravity.", required=True)
    open_angle = Quantity(ANGLE.kind, 1, 180, "How far the lid opens from horizontal, where it is shut.", required=True)
    share = Quantity(
        FRACTION, 0.01, 2, "The share of the shut lid's moment that the springs carry. Above 1, it lifts by itself."
    )
    open_torque = ranges.torque(
        "The springs' torque with the lid open, required within a tenth of their change in torque over the swing. "
        "By default, a solved or designed spring carries `share` of the open lid's moment, or none past upright."
    )
    spring_count = Count(1, 100, "How many equal springs carry the lid. The torques here are for all of them.")

    def build(self, values: dict[str, Any], system: System) -> CounterbalanceSpec:
        lid = CounterbalanceSpec(**values)
        if lid.open_torque is not None and lid.open_torque >= lid.closed_torque * (1 - ROUNDING):
            detail = (
                "The springs unwind as the lid opens, so this must be below their torque with it shut, "
                f"{TORQUE.show(lid.closed_torque, system)}."
            )
            raise refuse("conflict", detail, "/open_torque")
        return lid


class SectionSpecSchema(RequestSchema):
    wire_diameter = ranges.wire_size("Diameter of round wire.")
    wire_width = ranges.wire_size("The longer side of rectangular wire.")
    wire_thickness = ranges.wire_size("The side of square wire, or the shorter side of rectangular wire.")
    mean_diameter = ranges.size("Mean coil diameter.")
    outer_diameter = ranges.size("Outer coil diameter.")
    inner_diameter = ranges.size("Inner coil diameter.")
    spring_index = ranges.index("Mean diameter over the wire's radial size.")
    body_coils = ranges.coils("Coils in the body.")
    active_coils = ranges.coils("Body coils, and what the legs add.")
    leg_length_1 = ranges.distance("Length of the first leg.")
    leg_length_2 = ranges.distance("Length of the second leg.")
    coil_gap = ranges.distance("Gap between neighbouring coils.")

    def build(self, values: dict[str, Any], system: System) -> SectionSpec:
        return SectionSpec(**values)


class TorsionRequestSchema(SpringSchema):
    target = TorsionSpec
    family_name = "torsion"

    body_coils = ranges.coils("Coils in the body of one section. Give this or the active coils.")
    body_length = ranges.size(
        "Length of the coiled body with no load, from which the coils are solved. If you give the coils too, the "
        "lengths must agree within 1.5 wires plus 2 %, or you get a warning."
    )
    ends = Choice(get_args(Ends), "The form of the legs, for the drawing and the quote.")
    leg_length_1 = ranges.distance(
        "Length of the first leg, from the coil. If it is left out, it counts as zero, with a note."
    )
    leg_length_2 = ranges.distance(
        "Length of the second leg, from the coil. If it is left out, it counts as zero, with a note."
    )
    leg_contact_1 = ranges.size(
        "Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends only this far, "
        "which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer."
    )
    leg_contact_2 = ranges.size(
        "Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends only this "
        "far, which changes the rate. By default, `moment_arm`, or else the leg's end."
    )
    shaft_contact_angle = ranges.angle(
        "Where the coil touches the shaft (S on the drawing), along the wire from where the first leg leaves the "
        "coil. By default, the drawing marks the two places where the loads press the coil on to the shaft."
    )
    leg_bend_radius = ranges.size("Inside radius of the tightest bend in a leg. It is checked under the whole torque.")
    moment_arm = ranges.size("Distance from the coil's axis to the line of a force. The legs bend only this far.")
    coil_gap = ranges.distance("Gap between neighbouring coils with no load.")
    free_angle = ranges.angle(
        "Angle between the legs: 360° times the coils' fraction of a turn, so 6.25 coils give 90°. A value more "
        "than 5° (or `free_angle_tolerance`) away gets a warning. It changes no figure, except that a "
        "point's `leg_angle` counts from it."
    )
    free_angle_tolerance = ranges.angle("The ± tolerance that you require on the free angle.")
    load_direction = Choice(get_args(LoadDirection), "Whether the load winds the coils up or opens them.")
    rate_model = Choice(
        get_args(RateModel), "The formula for the rate. `friction` by default, or `frictionless` under `en13906`."
    )
    sections = Count(1, 2, "2 for a double torsion spring. Count the coils of one; give torque and rate for both.")
    second_section = Record(SectionSpecSchema(), "What differs in the second section.")
    max_body_length = ranges.size("Axial space for the bodies of all sections, in every position.")
    max_angle = ranges.angle(
        "The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not part of the "
        "fatigue cycle."
    )
    counterbalance = Record(
        CounterbalanceSpecSchema(),
        "A lid or trap door that the spring lifts. It adds two working points after your own: open, and then shut. "
        "If you leave out the coils, they are solved from it.",
    )
    rate, rate_tolerance = rate_fields(TORSION_RATE)
    points = points_field(TorsionPointSpecSchema())
    load_spectrum, load_history = duty_fields(TorsionPointSpecSchema(), "Torsion")
