"""The request for a compression spring."""

from typing import Any, get_args

from coilwright.core.errors import refuse
from coilwright.core.ranges import MASS, RATE, VELOCITY
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Flag, ListOf, Quantity, Record
from coilwright.core.units import FRACTION, System
from coilwright.families.helical.model.compression.spec import (
    Coiling,
    CompressionSpec,
    Ends,
    EndSupport,
    PitchLaw,
    SegmentSpec,
    Shape,
)
from coilwright.families.helical.model.spec import Direction, ImpactSpec
from coilwright.families.helical.schemas.spring import (
    AxialPointSpecSchema,
    SpringSchema,
    axial_duty_fields,
    points_field,
    rate_fields,
)

MAX_SEGMENTS = 50

EXAMPLE = {
    "reference": "VS-12",
    "material": "stainless-302",
    "wire_diameter": 1.6,
    "outer_diameter": 12,
    "active_coils": 12,
    "free_length": 40,
    "points": [{"force": 20}, {"force": 50}],
}


class SegmentSpecSchema(RequestSchema):
    active_coils = ranges.coils("Turns in this segment.", required=True)
    pitch = ranges.size("Distance from one turn to the next, with no load.", required=True)
    mean_diameter = ranges.size("Mean diameter at its start. The spring's own by default.")
    end_mean_diameter = ranges.size("Mean diameter at its end, if it tapers.")
    wire_diameter = ranges.wire_size("Diameter of its wire. The spring's own by default.")

    def build(self, values: dict[str, Any], system: System) -> SegmentSpec:
        return SegmentSpec(**values)


class ImpactSpecSchema(RequestSchema):
    mass = Quantity(*MASS, 'The mass that strikes. A bare number is small: write "2 kg" for kilograms.', required=True)
    velocity = Quantity(*VELOCITY, "The speed of the mass at first contact.")
    drop_height = ranges.distance("How far the mass falls before first contact, in place of `velocity`.")
    preload = ranges.force("The force at which a stop holds the spring before the impact.")
    direction = Choice(
        get_args(Direction),
        "If `vertical`, the weight of the mass also loads the spring. That is the default with `drop_height`.",
    )

    def build(self, values: dict[str, Any], system: System) -> ImpactSpec:
        if "velocity" in values and "drop_height" in values:
            raise refuse("conflict", "Give velocity or drop_height, not both.", "/drop_height")
        if not values.keys() & {"velocity", "drop_height"}:
            raise refuse(
                "missing", "Give velocity or drop_height. A load set down at once has a drop of 0.", "/velocity"
            )
        return ImpactSpec(**values)


class CompressionRequestSchema(SpringSchema):
    target = CompressionSpec
    family_name = "compression"

    shape = Choice(
        get_args(Shape),
        "The coil's outline. Every shape but the cylinder needs a large and a small diameter. "
        "`design` searches cylinders and cones only.",
    )
    large_mean_diameter = ranges.size("Mean diameter of the widest active turn. One of the three is enough.")
    large_outer_diameter = ranges.size("Outer diameter of the widest active turn.")
    large_inner_diameter = ranges.size("Inner diameter of the widest active turn.")
    small_mean_diameter = ranges.size("Mean diameter of the narrowest active turn. One of the three is enough.")
    small_outer_diameter = ranges.size("Outer diameter of the narrowest active turn.")
    small_inner_diameter = ranges.size("Inner diameter of the narrowest active turn.")
    pitch_law = Choice(
        get_args(PitchLaw),
        "How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same load. "
        "`constant_pitch` by default.",
    )
    segments = ListOf(
        Record(SegmentSpecSchema(), "A stretch of the active wire."),
        MAX_SEGMENTS,
        "The sections of the active wire, from one end to the other, for a variable pitch or stepped wire. They "
        "fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.",
    )
    coiling = Choice(
        get_args(Coiling),
        "`hot` means bar that is hardened after coiling. It is the default for bar materials, and makes a design "
        "search them.",
    )
    impact = Record(ImpactSpecSchema(), "A mass that strikes the spring. Its peak is judged like a working point.")
    total_coils = ranges.coils("Active coils and end coils together. Give this or the active coils.")
    ends = Choice(get_args(Ends), "How the ends are formed.")
    free_length = ranges.size(
        "Length with no load. It can be solved from `pitch`, or from a load at a length. Without it, travel, "
        "stress at solid and buckling are not checked."
    )
    pitch = ranges.size(
        "Distance from one active coil to the next. It solves the coils from `free_length`, or the reverse. If "
        "you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning."
    )
    free_length_tolerance = ranges.distance("The ± tolerance that you require on the free length.")
    rate, rate_tolerance = rate_fields(RATE)
    points = points_field(AxialPointSpecSchema())
    load_spectrum, load_history = axial_duty_fields()
    preset = Flag(
        "Whether the maker presses the spring solid to remove set. That raises the static allowable stress, "
        "except under `en13906`."
    )
    end_support = Choice(
        get_args(EndSupport),
        "How the ends are held, for the buckling check. A close shaft or bore also guides the spring.",
        metadata={"is_assumption": True},
    )
    max_solid_length = ranges.size("Limit on the solid length.")
    max_free_length = ranges.size("Limit on the free length.")
    max_travel_fraction = Quantity(
        FRACTION, 0.01, 1, "The share of the travel to solid that may be used. 0.8 by default, except under `en13906`."
    )
    min_clash_fraction = Quantity(
        FRACTION, 0, 0.9, "The share of the free length to leave before solid. 0.1 by default, except under `en13906`."
    )

    def judge(self, values: dict[str, Any], system: System, unread: set[str]) -> None:
        """Without these it would be taken for a cylinder, and asked for sizes that it does not need."""
        if not unread & {"shape", "segments"}:
            super().judge(values, system, unread)
