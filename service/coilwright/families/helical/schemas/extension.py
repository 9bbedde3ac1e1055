"""The request for an extension spring."""

from typing import get_args

from coilwright.core.ranges import RATE
from coilwright.core.schemas import ranges
from coilwright.core.schemas.fields import Choice
from coilwright.families.helical.model.extension.spec import Coiling, Ends, ExtensionSpec
from coilwright.families.helical.schemas.spring import (
    AxialPointSpecSchema,
    SpringSchema,
    axial_duty_fields,
    points_field,
    rate_fields,
)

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
    family_name = "extension"

    body_coils = ranges.coils("Coils in the close-wound body. Give this or the active coils.")
    body_length = ranges.size(
        "Length of the coiled body with no load, from which the coils are solved. If you give the coils too, the "
        "lengths must agree within 1.5 wires plus 2 %, or you get a warning."
    )
    ends = Choice(get_args(Ends), "How both ends are formed.")
    initial_tension = ranges.force(
        "Force at which the coils begin to separate. By default, the middle of the method's preferred range."
    )
    coiling = Choice(
        get_args(Coiling),
        "How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound in.",
    )
    free_length = ranges.size(
        "Length inside the hooks. By default, the body plus two hooks of the usual height. It must leave each "
        "hook half the inner diameter, or a smaller `hook_radius`, or you get a warning."
    )
    free_length_tolerance = ranges.distance("The ± tolerance that you require on the free length.")
    max_free_length = ranges.size("Limit on the free length.")
    hook_radius = ranges.size(
        "Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil, twice this "
        "radius replaces the mean diameter in the hook's bending stress, height and fit."
    )
    bend_radius = ranges.size("Mean radius of the bend from the body into the hook. Twice the wire by default.")
    rate, rate_tolerance = rate_fields(RATE)
    points = points_field(AxialPointSpecSchema())
    load_spectrum, load_history = axial_duty_fields()
