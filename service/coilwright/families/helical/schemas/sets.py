"""The request for a set of springs."""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from itertools import starmap
from typing import Any, get_args

from marshmallow import fields

from coilwright.core.checks.acceptance import Acceptance, Accepted
from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.profile import current_profile
from coilwright.core.ranges import RATE
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema, current_system, in_system, system_of
from coilwright.core.schemas.fields import Choice, Count, Holder, ListOf, Quantity, Record, Text
from coilwright.core.schemas.points import MAX_POINTS
from coilwright.core.units import System
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.resolver import axial_point_faults
from coilwright.families.helical.model.sets.spec import Arrangement, MemberSpec, SetExtra, SetSpec
from coilwright.families.helical.model.spec import PointSpec
from coilwright.families.helical.schemas.compression import CompressionRequestSchema
from coilwright.families.helical.schemas.service import check_service_hours, take_spectrum
from coilwright.families.helical.schemas.spring import AxialPointSpecSchema, axial_duty_fields, points_field

MAX_MEMBERS, MAX_COUNT = 20, 1000

EXAMPLE = {
    "reference": "VS-12 pair",
    "arrangement": "nested",
    "members": [
        {
            "spring": {"material": "chrome-silicon", "wire_diameter": wire, "outer_diameter": outer}
            | {"active_coils": coils, "free_length": length, "hand": hand}
        }
        for wire, outer, coils, length, hand in ((4, 32, 5, 50, "right"), (2.5, 21, 7, 44, "left"))
    ],
    "points": [{"length": 42}, {"length": 34}],
}

# A spring's fields that a set may state once for all its members. The first ask something of a member's wire.
_CONDITIONS = (
    *("cycles", "operating_frequency", "temperature", "environment", "shaft_diameter", "bore_diameter"),
    *("service_hours", "max_load_loss"),
)
_ISSUE = ("revision", "company", "author", "date", "checked_by", "approved_by")
_ORDER = ("standard", "grade", "scrap_fraction", "prices")
_SHARED = (*_CONDITIONS, *_ISSUE, *_ORDER, "duty", "method", "min_safety_factor", "end_support", "curve_steps")
_NOT_OF_A_MEMBER = {
    "points": "A member takes its share of the set's points. Give its test loads beside spring, not inside it.",
    "spectrum": "A member takes its share of the set's duty. Give load_spectrum or load_history on the set.",
    "impact": "A set is not analysed under impact. Give its peak force or length as a point of the set.",
}
_BY_RATE = ("rate", "free_length", "solid_length")


class MemberSpring(Record):
    """Its bare numbers are in its own `units`, or else the set's."""

    def _deserialize(self, value: Any, attr: str | None, data: Holder, partial: Any = None, **kwargs: Any) -> Any:
        if isinstance(value, dict) and value.get("units") is None:
            value = value | {"units": current_system()}
        return in_system(system_of(value), super()._deserialize, value, attr, data)


class MemberSpecSchema(RequestSchema):
    reference = Text(200, "Your part number. The answer repeats it.")
    spring = MemberSpring(CompressionRequestSchema(), "An analyze request without points.")
    points = ListOf(
        Record(AxialPointSpecSchema(), "A force with its length or deflection."),
        MAX_POINTS,
        "The member's own test loads, in place of `rate` and `free_length`, or of the coils and length of `spring`.",
    )
    rate = Quantity(*RATE, "The rate of a member whose sizes are unknown. Give it in place of `spring`.")
    free_length = ranges.size("The length with no load of a member that has no `spring`.")
    solid_length = ranges.size(
        "The solid length of a member that has no `spring`. Without this or a stop, it can close to zero length."
    )
    count = Count(1, MAX_COUNT, "The number of identical springs: side by side, or stacked if the set is in series.")
    seat_height = ranges.distance("How far the member's seat is raised. In a series, this is the height of one spacer.")
    stop_deflection = ranges.size("The deflection of one spring at which a stop holds it.")

    def build(self, values: dict[str, Any], system: System) -> MemberSpec:
        faults = _faults_of_spring(values) if "spring" in values else _faults_of_rate(values)
        if faults := faults + _faults_of_points(values.get("points", ())):
            raise InvalidInputError(faults)
        return MemberSpec(**values)


def _faults_of_spring(values: dict[str, Any]) -> list[Fault]:
    spring = values["spring"]
    faults = [Fault(f"/{name}", "conflict", f"Give {name} inside spring.") for name in _BY_RATE if name in values]
    faults += (
        Fault(f"/spring/{name}", "conflict", why) for name, why in _NOT_OF_A_MEMBER.items() if getattr(spring, name)
    )
    if "remedies" in spring.include:
        faults.append(Fault("/spring/include", "conflict", "A remedy changes the shares of the load. Ask on the set."))
    return faults


def _faults_of_rate(values: dict[str, Any]) -> list[Fault]:
    if "rate" in values or values.get("points"):
        return []
    return [Fault("/rate", "missing", "A member needs spring, rate or points.")]


def _faults_of_points(points: tuple[PointSpec, ...]) -> list[Fault]:
    detail = "A test load needs a force, and a length or a deflection."
    return list(axial_point_faults(points)) or [
        Fault(f"/points/{number}", "missing", detail) for number, point in enumerate(points) if not point.orders_load
    ]


def _as_on_a_spring(*names: str) -> dict[str, fields.Field[Any]]:
    declared = CompressionRequestSchema().declared_fields
    return {name: copy(declared[name]) for name in names}


_SharedFields: Any = RequestSchema.from_dict(
    _as_on_a_spring("reference", "metadata", "$schema", "units", "output_units", "accept", "quantities", *_SHARED)
)


def _accepted_of_member(accepted: Accepted, number: int) -> Iterator[str | Acceptance]:
    """The set's pointers lead to a member's fields through its place in `members`."""
    prefix = f"/members/{number}/spring"
    for item in accepted:
        if isinstance(item, str) or item.field is None:
            yield item
        elif item.field.startswith(f"{prefix}/"):
            yield replace(item, field=item.field.removeprefix(prefix))


class SetRequestSchema(_SharedFields):  # type: ignore[misc]
    """The method and the conditions hold for each member that does not state its own."""

    family_name = "sets"

    arrangement = Choice(
        get_args(Arrangement),
        "How the springs are arranged. `nested` springs work in parallel, one inside another.",
        required=True,
    )
    members = ListOf(
        Record(MemberSpecSchema(), "A member."), MAX_MEMBERS, "The compression springs of the set.", 1, required=True
    )
    points = points_field(AxialPointSpecSchema(), "")
    load_spectrum, load_history = axial_duty_fields()
    include = ListOf(Choice(get_args(SetExtra), "An extra."), 10, "Extras, for the set and for each member.")

    def with_defaults(self, data: Any) -> Any:
        """A member takes those of a compression spring, and the set takes those of them that it shares out."""
        data = super().with_defaults(data)
        if not ((profile := current_profile()) and isinstance(data, dict) and isinstance(data.get("members"), list)):
            return data

        def completed(member: Any) -> Any:
            if not (isinstance(member, dict) and isinstance(spring := member.get("spring"), dict)):
                return member
            defaults = profile.defaults_for("compression", spring).items()
            return member | {
                "spring": spring | {name: each for name, each in defaults if name not in self.declared_fields}
            }

        shared = {name: each for name, each in profile.defaults_for("compression", data).items() if name in self.fields}
        return data | shared | {"members": [completed(member) for member in data["members"]]}

    def build(self, values: dict[str, Any], system: System) -> SetSpec:
        spectrum = take_spectrum(values)
        check_service_hours(values)
        shared, answered = (
            {name: values[name] for name in _SHARED if name in values},
            values.get("output_units", system),
        )

        def in_set(number: int, member: MemberSpec) -> MemberSpec:
            if member.spring is None:
                return member
            added = {
                "accept": (*member.spring.accept, *_accepted_of_member(values.get("accept", ()), number)),
                "include": member.spring.include
                + tuple(each for each in values.get("include", ()) if each != "remedies"),
            }
            given: dict[str, Any] = shared | vars(member.spring) | added | {"output_units": answered}
            spring = CompressionSpec(**given)
            return replace(member, spring=spring)

        own = (
            "reference",
            "metadata",
            "arrangement",
            "points",
            "accept",
            "include",
            "curve_steps",
            "quantities",
            *_ISSUE,
        )
        return SetSpec(
            system=answered,
            members=tuple(starmap(in_set, enumerate(values["members"]))),
            spectrum=spectrum,
            profile=current_profile(),
            conditions=(
                *(name for name in _CONDITIONS if name in values),
                *([spectrum.pointer[1:]] if spectrum else []),
            ),
            **{name: values[name] for name in own if name in values},
        )
