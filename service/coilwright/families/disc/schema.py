"""The request for a disc or a stack."""

from typing import Any, ClassVar, get_args

from marshmallow import fields, pre_load

from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.profile import current_profile
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Count, Either, Holder, ListOf, Quantity, Record, Text
from coilwright.core.schemas.messages import as_error, invalid
from coilwright.core.schemas.part import accept_field, part_fields
from coilwright.core.schemas.points import MAX_POINTS, LoadTolerance
from coilwright.core.units import CYCLES, FRACTION, NUMBER, SYSTEMS, System
from coilwright.families.disc.codes import CODES
from coilwright.families.disc.columns import SIZE_FIELDS
from coilwright.families.disc.material import names_spring_steel, spring_steel
from coilwright.families.disc.resolve import resolve
from coilwright.families.disc.sizes import find_designation, is_description
from coilwright.families.disc.spec import MOST_DISCS, DiscSpec, Duty, Extra, PointSpec
from coilwright.materials.material import Environment, Material
from coilwright.materials.names import LONGEST_NAME
from coilwright.materials.schema import CustomMaterialSchema, MaterialName

EXAMPLE = {
    "designation": "B 50",
    "parallel": 2,
    "series": 6,
    "shaft_diameter": 25,
    "points": [{"force": 3000}, {"force": 8000}],
}
_GEOMETRY = ("units", "designation", *SIZE_FIELDS, "parallel", "series")
_MOST_CURVE_STEPS = 1000


class Designation(Text):
    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> str:
        try:
            return find_designation(super()._deserialize(value, attr, data))
        except InvalidInputError as error:
            raise as_error(error.faults) from None


class DiscMaterialName(MaterialName):
    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Material:
        if isinstance(value, str) and len(value) <= LONGEST_NAME and names_spring_steel(value):
            profile = current_profile()
            if not (profile and " ".join(value.casefold().split()) in profile.own_names):
                return spring_steel(profile)
        return super()._deserialize(value, attr, data)


class DiscCustomMaterialSchema(CustomMaterialSchema):
    base = DiscMaterialName("`spring-steel` or a built-in material, which supplies whatever is left out.")


class OwnFamily(Choice):
    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> str:
        if isinstance(value, str) and not self.vocabulary.meaning(value):
            raise invalid("conflict", "This route takes the family disc. Send any other spring to its family's route.")
        return super()._deserialize(value, attr, data)


class DiscPointSpecSchema(RequestSchema):
    force = ranges.force("Axial force on the stack, without friction.")
    length = ranges.size("Length of the stack.")
    deflection = ranges.distance("Movement of the whole stack from its free length.")
    tolerance = LoadTolerance(takes_torque=False)

    def build(self, values: dict[str, Any], system: System) -> PointSpec:
        point = PointSpec(**values)
        if point.force is None and not point.has_position:
            raise refuse("missing", "Give a force, a deflection or a length.")
        if point.length is not None and point.deflection is not None:
            raise refuse("conflict", "Give either length or deflection.", "/deflection")
        if point.tolerance is not None and point.force is None:
            raise refuse("conflict", "A tolerance is on the force, so give that too.", "/tolerance")
        return point


_MATERIAL_FORMS: dict[type, fields.Field[Any]] = {
    object: DiscMaterialName("`spring-steel`, an id from `/v1/materials`, or a name such as `51CrV4` or `1.4310`."),
    dict: Record(DiscCustomMaterialSchema(), "A custom material."),
}
_PartFields: Any = RequestSchema.from_dict(dict(part_fields()))


class DiscRequestSchema(_PartFields):  # type: ignore[misc]
    """Every route that takes one disc or stack takes all of these, and ignores those that it has no use for."""

    target: ClassVar = DiscSpec
    family_name: ClassVar = "disc"
    fields_without_columns: ClassVar = ("$schema",)

    family = OwnFamily(("disc",), "The kind of spring. If you give it, it must be that of the route.")
    reference = Text(200, "Your part number. The answer repeats it.")
    units = Choice(SYSTEMS, "The unit system of numbers that are sent without a unit.")
    output_units = Choice(SYSTEMS, "The units of the answer. The same as `units` by default.")
    material = Either(
        _MATERIAL_FORMS,
        "The discs' material: a name, or an object for your own. `spring-steel` by default. For any but a hardened "
        "steel, give the strip's `tensile_strength`, or the stress is `unverified`.",
    )

    designation = Designation(
        60,
        "A size of EN 16983 (DIN 2093): the series A, B or C and the outer diameter in mm, such as `A 50`. Give this "
        "or the sizes. If you give both, they must agree within 0.5 %, and any other text here is ignored.",
    )
    outer_diameter = ranges.size("Outer diameter De.")
    inner_diameter = ranges.size("Inner diameter Di.")
    thickness = ranges.wire_size("Nominal thickness t.")
    reduced_thickness = ranges.wire_size("The real thickness t′ of a disc with contact flats.")
    free_height = ranges.size("Overall height l₀ of one unloaded disc. Give this or `cone_height`.")
    cone_height = ranges.size("h₀, which is the free height less the nominal thickness.")
    parallel = Count(1, MOST_DISCS, "Discs nested the same way in each pack, which multiplies the load. Usually 1.")
    series = Count(
        1, MOST_DISCS, f"Packs that face alternate ways, which multiplies the travel. Up to {MOST_DISCS} discs in all."
    )
    surface_friction = Quantity(NUMBER, 0, 0.3, "wM, between nested discs. By default, a usual value for the series.")
    edge_friction = Quantity(NUMBER, 0, 0.3, "wR, at the loaded edges. By default, a usual value for the series.")
    points = ListOf(
        Record(DiscPointSpecSchema(), "A working point."),
        MAX_POINTS,
        "Working points of the whole stack, answered in order. Each is a load or a position. A point with both is a "
        "requirement: the load at that position must be within `tolerance` of the stated one.",
    )

    duty = Choice(get_args(Duty), "How the load is applied. `dynamic` and `shock` add the fatigue check.")
    cycles = Quantity(
        CYCLES,
        1,
        1e12,
        "Required life, cycling between the lightest and heaviest points. Above 1,000 it adds the fatigue check. "
        "With a duty that is not static, the default is 2 × 10⁶.",
    )
    temperature = ranges.temperature("Service temperature. Heat lowers the modulus, and so the load.")
    environment = Choice(get_args(Environment), "The surroundings that the material must suit.")
    min_safety_factor = Quantity(NUMBER, 1, 100, "The lowest acceptable safety factor, for static stress and fatigue.")
    max_travel_fraction = Quantity(FRACTION, 0.01, 1, "The share of the travel to flat that a point may use.")
    shaft_diameter = ranges.size("Diameter of a rod or bolt through the discs, at its largest.")
    bore_diameter = ranges.size("Diameter of a hole around the discs, at its smallest.")
    max_outer_diameter = ranges.size("Limit on the outer diameter.")
    min_inner_diameter = ranges.size("Limit on the inner diameter.")
    max_free_length = ranges.size("Limit on the stack's nominal free length.")
    max_solid_length = ranges.size("Limit on the stack's nominal length when flat.")

    revision = Text(200, "The part's revision, for the drawing and the data sheet.")
    company = Text(200, "Who orders the discs, for the drawing and the data sheet.")
    author = Text(200, "Who specified them, for the drawing and the data sheet.")
    date = Text(200, "The date of issue, printed as it is written. Without it, documents have no date.")
    finish = Text(200, "Plating or coating, for the data sheet. It is not considered when the environment is checked.")
    application = Text(500, "End use, for the data sheet.")
    notes = Text(2000, "Anything else for the data sheet.")

    accept = accept_field(CODES, "DiscAcceptanceSchema")
    include = ListOf(
        Choice(get_args(Extra), "An extra."),
        10,
        "Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working` shows "
        "each formula with its numbers, `remedies` lists changes that clear the warnings, and `request` repeats the "
        "request with its defaults, so that the answer can be checked later.",
    )
    curve_steps = Count(1, _MOST_CURVE_STEPS, "Even steps in the curve.")

    @pre_load
    def _drop_catalogue_words(self, data: Any, **_: Any) -> Any:
        """A catalogue's `series` is a letter, and its `designation` may be any text. Beside sizes, they add nothing."""
        if not isinstance(data, dict):
            return data
        has_sizes, designation = data.get("thickness") is not None, data.get("designation")
        spare = {
            "series": data.get("series") in ("A", "B", "C") and (has_sizes or designation is not None),
            "designation": has_sizes and isinstance(designation, str) and is_description(designation),
        }
        return {name: value for name, value in data.items() if not spare.get(name)}

    def build(self, values: dict[str, Any], system: System) -> Any:
        values = {"profile": current_profile(), "material": spring_steel(current_profile()), **values}
        return DiscSpec(**{name: value for name, value in values.items() if name not in ("family", "$schema")})

    def further_faults(self, data: dict[str, Any], valid: dict[str, Any], system: System) -> list[Fault]:
        """Faults in the geometry, unless part of it is unreadable."""
        if all(name in valid or data.get(name) is None for name in _GEOMETRY):
            try:
                resolve(DiscSpec(**{name: valid[name] for name in _GEOMETRY if name in valid}))
            except InvalidInputError as error:
                return error.faults
        return []


SCHEMA = DiscRequestSchema()
