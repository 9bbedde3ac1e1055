"""The request fields that every family shares."""

from contextlib import suppress
from copy import copy
from typing import Any, ClassVar, cast, get_args

from marshmallow import ValidationError, validates

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.profile import current_profile
from coilwright.core.ranges import Range
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema, in_system
from coilwright.core.schemas.fields import Choice, Count, Flag, ListOf, Quantity, Record, Text
from coilwright.core.schemas.messages import invalid
from coilwright.core.schemas.part import accept_field, part_fields
from coilwright.core.schemas.points import MAX_POINTS, LoadTolerance
from coilwright.core.units import CYCLES, FRACTION, HOURS, LENGTH, NUMBER, SYSTEMS, System
from coilwright.families.helical.codes import CODES
from coilwright.families.helical.manufacturing.costing import DEFAULT_QUANTITIES, DEFAULT_SCRAP
from coilwright.families.helical.model.curve_rows import MAX_CURVE_ROWS
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.methods import Duty, FamilyName, MethodName
from coilwright.families.helical.model.spec import Extra, Hand, PointSpec, Spec, with_spectrum
from coilwright.families.helical.model.tolerances.allowances import Standard
from coilwright.families.helical.model.tolerances.european import DEFAULT_GRADE
from coilwright.families.helical.schemas.prices import MAX_QUANTITIES, PricesSchema
from coilwright.families.helical.schemas.service import check_service_hours, duty_fields, take_spectrum
from coilwright.materials.material import MATERIALS, Environment
from coilwright.materials.schema import material_field
from coilwright.materials.sections import WireShape, WoundOn

# With one of these unreadable, no judgement of the geometry can be trusted.
_SHAPE_THE_GEOMETRY = {
    "units",
    "method",
    "ends",
    "wire_shape",
    "sections",
    "rate_model",
    "shape",
    "segments",
    "coiling",
}
_NO_LOAD = PointSpec(deflection=0.0, angle=0.0)


class PointSchema(RequestSchema):
    def build(self, values: dict[str, Any], system: System) -> PointSpec:
        return PointSpec(**values)


class AxialPointSpecSchema(PointSchema):
    force = ranges.force("Axial force.")
    length = ranges.size("Length of the spring.")
    deflection = ranges.distance("Movement from the free length.")
    tolerance = LoadTolerance(takes_torque=False)


_MEASURED = " If you leave out the coils or the free length, they are solved from such points."


def points_field(schema: PointSchema, further_use: str = _MEASURED) -> ListOf:
    description = (
        "Working points, answered in order. Each is a load or a position. A point with both is a requirement: "
        "the load at that position must be within `tolerance` of the stated one."
    )
    return ListOf(Record(schema, "A working point."), MAX_POINTS, description + further_use)


_AXIAL_DUTY_FIELDS = duty_fields(AxialPointSpecSchema(), "Axial")


def axial_duty_fields() -> tuple[ListOf, Record]:
    """Copies, so that all who take axial points share the same OpenAPI components."""
    return copy(_AXIAL_DUTY_FIELDS[0]), copy(_AXIAL_DUTY_FIELDS[1])


def rate_fields(allowed: Range) -> tuple[Quantity, Quantity]:
    description = (
        "The spring rate. If you leave out the coils or the coil diameter, it is solved from this rate. If you "
        "give both, this rate is checked as a requirement."
    )
    return (
        Quantity(*allowed, description),
        Quantity(allowed.kind, 0, allowed.high, "The ± tolerance on `rate`. 10 % by default."),
    )


_PartFields: Any = RequestSchema.from_dict(dict(part_fields()))


class SpringSchema(_PartFields):  # type: ignore[misc]
    """Every route that takes one spring takes all of these, and ignores those that it has no use for."""

    target: ClassVar[type[Spec]]
    fields_without_columns: ClassVar = ("$schema", "quantities", "scrap_fraction", "prices")

    family = Choice(get_args(FamilyName), "The kind of spring. If you give it, it must be that of the route.")

    reference = Text(200, "Your part number. The answer repeats it.")
    units = Choice(SYSTEMS, "The unit system of numbers that are sent without a unit.")
    output_units = Choice(SYSTEMS, "The units of the answer. The same as `units` by default.")
    method = Choice(get_args(MethodName), "The method of calculation.")
    material = material_field("The wire's material: a name, or an object for your own.", required=True)

    wire_shape = Choice(get_args(WireShape), "The wire's cross-section.")
    wire_diameter = ranges.wire_size("Diameter of round wire.")
    wire_width = ranges.wire_size("The longer side of rectangular wire.")
    wire_thickness = ranges.wire_size("The side of square wire, or the shorter side of rectangular wire.")
    wound_on = Choice(
        get_args(WoundOn),
        "How rectangular wire is wound. The radial side is the thickness if `flat`, and the width if `edge`.",
    )
    mean_diameter = ranges.size(
        "Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you give several, "
        "they must agree within 0.5 % of the mean diameter, and the first in that order is used."
    )
    outer_diameter = ranges.size("Outer coil diameter.")
    inner_diameter = ranges.size("Inner coil diameter.")
    spring_index = ranges.index(
        "Mean diameter divided by the wire's radial size. If you also give a diameter, that is used, and the two "
        "must agree within 0.05 of index."
    )
    active_coils = ranges.coils(
        "The number of coils that deflect. If you also give the total or body coils, their difference replaces "
        "the method's allowance for the ends."
    )

    duty = Choice(
        get_args(Duty),
        "How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue check.",
    )
    cycles = Quantity(
        CYCLES,
        1,
        1e12,
        "Required life, cycling between the lightest and heaviest points. It adds the fatigue check. With a "
        "frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).",
    )
    operating_frequency = ranges.frequency("How fast the spring is cycled. Adds the surge and fatigue checks.")
    temperature = ranges.temperature(
        "Service temperature. Heat lowers the moduli, and so the rate. Above 80 °C it also lowers the stress "
        "that is advised."
    )
    service_hours = Quantity(
        HOURS, 0.01, 1e7, "Hours under load at `temperature`. Load loss is then read from the material's `relaxation`."
    )
    max_load_loss = Quantity(FRACTION, 0, 1, "The fraction of its load that a point may lose in `service_hours`.")
    environment = Choice(
        get_args(Environment), "The surroundings that the material must suit. They change no allowable stress."
    )
    shot_peened = Flag(
        "Whether the spring is shot-peened, which raises its fatigue strength and its limit under dynamic or "
        "shock duty. Extension springs and wire under 0.8 mm get no credit for it."
    )

    allowable_fraction = Quantity(
        FRACTION,
        0.01,
        1,
        "The coils' allowable stress as a fraction of the tensile strength. It replaces the method's figure at "
        "the working points, whatever the duty. It also raises the static limit, if it is higher.",
    )
    min_safety_factor = Quantity(
        NUMBER, 1, 100, "The lowest acceptable safety factor, for static stress, fatigue and buckling."
    )
    min_lot_yield = Quantity(
        FRACTION, 0.01, 1, "The least share of a lot whose loads must all be within the points' tolerances."
    )
    shaft_diameter = ranges.size(
        "Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every position."
    )
    min_shaft_clearance_fraction = Quantity(
        FRACTION,
        0,
        1,
        "The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion springs have a "
        "default.",
    )
    bore_diameter = ranges.size(
        "Diameter of a hole around the coil. The worst spring within tolerance must clear it in every position."
    )
    max_outer_diameter = ranges.size(
        "Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not."
    )
    min_inner_diameter = ranges.size("Limit on the free spring's inner diameter.")
    min_spring_index = ranges.index("Limit on the index. A value below the preferred range widens that range.")
    max_spring_index = ranges.index("Limit on the index. A value above the preferred range widens that range.")

    wire_tolerance = Quantity(
        LENGTH,
        0,
        5,
        "The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906` adds it to "
        "each coil in a solid length or an extension spring's body.",
    )
    outer_diameter_tolerance = ranges.distance("The ± tolerance that you require on the outer diameter.")
    inner_diameter_tolerance = ranges.distance("The ± tolerance that you require on the inner diameter.")

    standard = Choice(
        get_args(Standard),
        "`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`, else `commercial`.",
    )
    grade = Count(1, 3, f"The European grade, 1 being the finest. {DEFAULT_GRADE} by default.")
    quantities = ListOf(
        Count(1, 10**9, "How many springs."),
        MAX_QUANTITIES,
        f"The quantities to quote. {list(DEFAULT_QUANTITIES)} by default.",
        fewest=1,
    )
    scrap_fraction = Quantity(
        FRACTION, 0, 1, f"Wire lost, as a fraction of that in the springs. {DEFAULT_SCRAP} by default."
    )
    prices = Record(
        PricesSchema(),
        "Your own prices and rates. Without them the answer has no costs. To keep an amount of more than 15 "
        "digits exact, send it as a string.",
    )
    hand = Choice(
        get_args(Hand),
        "Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn right-hand.",
    )
    revision = Text(200, "The part's revision, for the drawing and the data sheet.")
    company = Text(200, "Who orders the spring, for the drawing and the data sheet.")
    author = Text(200, "Who specified it, for the drawing and the data sheet.")
    date = Text(200, "The date of issue, printed as it is written. Without it, documents have no date.")
    finish = Text(
        200,
        "Plating or coating, for the data sheet and the quote. It is not considered when the environment is checked. "
        "Plating that only the material's name mentions also gets its hydrogen bake, unless this is `none`.",
    )
    application = Text(500, "End use, for the data sheet.")
    notes = Text(2000, "Anything else for the data sheet.")

    accept = accept_field(CODES)
    include = ListOf(
        Choice(get_args(Extra), "An extra."),
        10,
        "Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working` shows "
        "each formula with its numbers, `remedies` lists changes that clear the warnings, and `request` repeats the "
        "request with its defaults, so that the answer can be checked later.",
    )
    curve_steps = Count(
        1, MAX_CURVE_ROWS, f"Even steps in the curve. A few are dropped if it would pass {MAX_CURVE_ROWS} rows."
    )

    def build(self, values: dict[str, Any], system: System) -> Any:
        return self.spec_of(values)

    def spec_of(self, values: dict[str, Any]) -> Spec:
        values.pop("family", None)
        values.pop("$schema", None)
        check_service_hours(values)
        if profile := current_profile():
            values["profile"] = profile
        spectrum = take_spectrum(values)
        return self.target(**with_spectrum(values, spectrum) if spectrum else values)

    @validates("family")
    def _check_family(self, family: str, **_: Any) -> None:
        if family != self.target.family:
            raise invalid("conflict", f"This is a spring of the {family} family. Send it to that family's route.")

    def further_faults(self, data: dict[str, Any], valid: dict[str, Any], system: System) -> list[Fault]:
        """Faults in the geometry, less those that an unreadable field may have caused."""
        unread = {name for name in self.declared_fields if name not in valid and data.get(name) is not None}
        if "points" in unread and isinstance(data["points"], list):
            valid["points"] = tuple(self._readable_point(point, system) for point in data["points"][:MAX_POINTS])
        try:
            self.judge(valid, system, unread)
        except InvalidInputError as error:
            return [
                fault
                for fault in error.faults
                if not unread & {fault.pointer[1:], *fault.depends_on}
                and (fault.code == "missing" or not unread & _SHAPE_THE_GEOMETRY)
            ]
        return []

    def judge(self, values: dict[str, Any], system: System, unread: set[str]) -> None:
        """Raise the faults that lie between these fields, adding to `unread` any that must be set aside."""
        known = {
            name: value
            for name, value in values.items()
            if name in self.target.__dataclass_fields__ and name != "family"
        }
        if "material" not in known:
            known["material"] = MATERIALS["music-wire"]
            if known.pop("rate", None):
                unread.add("rate")
        resolve(self.target(**known))

    def _readable_point(self, data: Any, system: System) -> PointSpec:
        with suppress(ValidationError):
            points: Any = in_system(system, self.declared_fields["points"].deserialize, [data])
            return cast(PointSpec, points[0])
        return _NO_LOAD
