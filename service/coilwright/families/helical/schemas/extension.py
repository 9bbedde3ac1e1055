"""The request for an extension spring."""

from typing import get_args

from coilwright.core.ranges import RATE
from coilwright.core.schemas import ranges
from coilwright.core.schemas.fields import Choice
from coilwright.families.helical.model.extension.spec import Coiling, Ends, ExtensionSpec
from coilwright.families.helical.schemas.spring import AxialPointSpecSchema, SpringSchema, points_field, rate_fields

EXAMPLE = {
    "reference": "LATCH-4",
    "material": "music-wire",
    "wire_diameter": 1.2,
    "outer_diameter": 10,
    "body_coils": 18,
    "initial_tension": 8,
    "points": [{"force": 20}, {"force": 45}],
}


class ExtensionRequestSchema(SpringSchema):
    target = ExtensionSpec

    body_coils = ranges.coils("Coils in the close-wound body. One of the two counts is enough.")
    body_length = ranges.size("Length of the coiled body with no load, in place of a count of its coils.")
    ends = Choice(get_args(Ends), "How both ends are formed.")
    initial_tension = ranges.force("Force at which the coils begin to part. By default, mid-range.")
    coiling = Choice(get_args(Coiling), "How it is coiled, which under `en13906` sets the attainable tension.")
    free_length = ranges.size("Length inside the hooks. By default, the usual one for the ends.")
    free_length_tolerance = ranges.distance("± wanted on the free length.")
    max_free_length = ranges.size("Limit on the free length.")
    hook_radius = ranges.size("Mean radius of the hook. Half the mean diameter by default.")
    bend_radius = ranges.size("Mean radius of the bend from the body into the hook. Twice the wire by default.")
    rate, rate_tolerance = rate_fields(RATE)
    points = points_field(AxialPointSpecSchema())
