"""The request for a torsion spring."""

from typing import Any, get_args

from coilwright.core.ranges import TORSION_RATE
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Count, Record
from coilwright.core.schemas.points import LoadTolerance
from coilwright.core.units import System
from coilwright.families.helical.model.methods import RateModel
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
    force = ranges.force("Force at the moment arm, in place of a torque.")
    moment_arm = ranges.size("This point's own moment arm, in place of the spring's.")
    tolerance = LoadTolerance(takes_torque=True)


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
        "than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure."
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
    rate, rate_tolerance = rate_fields(TORSION_RATE)
    points = points_field(TorsionPointSpecSchema())
    load_spectrum, load_history = duty_fields(TorsionPointSpecSchema(), "Torsion")
