"""The `material` field: a built-in material's name, or a caller's own."""

import math
from dataclasses import replace
from typing import Any, get_args

from marshmallow import fields

from coilwright.core import units
from coilwright.core.errors import InvalidInputError, refuse
from coilwright.core.profile import current_profile
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema, read_each
from coilwright.core.schemas.fields import (
    Choice,
    Either,
    Holder,
    ListOf,
    Quantity,
    Record,
    Text,
    read_item,
)
from coilwright.core.schemas.messages import as_error, wrong_shape, wrong_type
from coilwright.core.units import System
from coilwright.materials.company import material_named
from coilwright.materials.material import MATERIALS, Group, Material, custom_material
from coilwright.materials.measured_schema import as_grid, goodman_lines_field, ordered_lines, relaxation_field
from coilwright.materials.names import LONGEST_NAME
from coilwright.materials.strength import ANY_SIZE, ConstantStrength, InterpolatedStrength, PowerLawStrength

_MOST_STRENGTH_ROWS = 200


class MaterialName(fields.Field[Material]):
    def __init__(self, description: str) -> None:
        self._text = Text(LONGEST_NAME, description)
        super().__init__(metadata=self._text.metadata)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Material:
        if not isinstance(value, str):
            raise wrong_type(value, 'a material\'s id in quotes, such as "music-wire" or "302"')
        try:
            return material_named(value if value in MATERIALS else self._text.deserialize(value), current_profile())
        except InvalidInputError as error:
            raise as_error(error.faults) from None


class StrengthRow(fields.Field[tuple[float, ...]]):
    _COLUMNS = (ranges.wire_size("Diameter."), ranges.stress("Strength."))

    def __init__(self) -> None:
        # Code generators fail on a union of types that is nested this deep, so the cells are only described.
        cell = {"description": "A number, or text with its unit."}
        super().__init__(metadata={"type": "array", "items": cell, "minItems": 2, "maxItems": 2})

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> tuple[float, ...]:
        if not isinstance(value, list) or len(value) != 2:
            raise wrong_shape(value, "This must be a pair: [diameter, strength].")
        return tuple(read_each(read_item, self._COLUMNS, value))


class PowerLawSchema(RequestSchema):
    coefficient = ranges.stress("A: the strength of 1 mm wire, or of 1 in wire if `units` is `us`.", required=True)
    exponent = Quantity(units.NUMBER, 0, 1, "m.", required=True)

    def build(self, values: dict[str, Any], system: System) -> PowerLawStrength:
        unit_size = units.LENGTH.to_metric(1.0, system)
        return PowerLawStrength(ANY_SIZE, (math.inf,), (values["coefficient"],), (values["exponent"],), unit_size)


class CustomMaterialSchema(RequestSchema):
    base = MaterialName("A built-in material that supplies whatever is left out.")
    name = Text(LONGEST_NAME, "A name for the answer and the data sheet.")
    group = Choice(get_args(Group), "Sets the allowable stresses.")
    shear_modulus = Quantity(units.STRESS, 300, 1e6, "G at room temperature.")
    elastic_modulus = Quantity(units.STRESS, 700, 2e6, "E at room temperature.")
    density = Quantity(units.DENSITY, 100, 25_000, "Density.")
    max_temperature = ranges.temperature("Highest service temperature.")
    min_temperature = ranges.temperature("Lowest service temperature.")
    relative_cost = Quantity(
        units.NUMBER, 0.01, 10_000, "Cost by mass, where hard-drawn wire is 1, for designs by cost."
    )
    tensile_strength = Either(
        {
            object: ranges.stress("One value for every size."),
            dict: Record(PowerLawSchema(), "A / dᵐ, in the request's units."),
            list: ListOf(StrengthRow(), _MOST_STRENGTH_ROWS, "Rows of diameter and strength.", fewest=1),
        },
        "Minimum tensile strength in MPa or psi: one value, a power law, or rows of [diameter, strength], "
        "which are read linearly in log d.",
    )

    goodman_lines = goodman_lines_field()
    relaxation = relaxation_field()

    def build(self, values: dict[str, Any], system: System) -> Material:
        if "goodman_lines" in values:
            values["goodman_lines"] = ordered_lines(values["goodman_lines"])
        if "relaxation" in values:
            values["relaxation"] = as_grid(values["relaxation"], system)
        strength = values.get("tensile_strength")
        if isinstance(strength, tuple):
            diameters, strengths = zip(*sorted(strength), strict=True)
            if len(set(diameters)) < len(diameters):
                raise refuse("conflict", "A diameter is listed twice. Keep one row for each.", "/tensile_strength")
            values["tensile_strength"] = InterpolatedStrength(diameters, strengths)
        elif isinstance(strength, int | float):
            values["tensile_strength"] = ConstantStrength(float(strength))
        profile = current_profile()
        # A grade with other properties is no longer the one that was approved.
        return replace(custom_material(**values), is_approved=not (profile and profile.approved_materials is not None))


def material_field(description: str, **options: Any) -> Either:
    forms: dict[type, fields.Field[Any]] = {
        object: MaterialName("An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`."),
        dict: Record(CustomMaterialSchema(), "A custom material."),
    }
    return Either(forms, description, **options)
