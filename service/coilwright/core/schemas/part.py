"""Fields that a part file of any family may hold."""

import math
from collections.abc import Mapping
from typing import Any

from marshmallow import fields

from coilwright.core.checks.acceptance import Acceptance
from coilwright.core.checks.codes import Code
from coilwright.core.errors import excerpt
from coilwright.core.profile import current_profile
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Either, Holder, ListOf, Record, Text
from coilwright.core.schemas.messages import invalid, wrong_type
from coilwright.core.units import System

MAX_METADATA, MAX_ACCEPTED = 50, 100
_LONGEST_KEY, _LONGEST_TEXT = 100, 1000


_ANY_TEXT = Text(_LONGEST_KEY + _LONGEST_TEXT, "Refuses what is not a text character.")


class Metadata(fields.Field[dict[str, Any]]):
    def __init__(self) -> None:
        description = f"Up to {MAX_METADATA} texts or numbers of your own, by name. The answer repeats them unchanged."
        shape = {"type": "object", "maxProperties": MAX_METADATA, "additionalProperties": True}
        super().__init__(metadata={"description": description, **shape})

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise wrong_type(value, "an object")
        if len(value) > MAX_METADATA:
            raise invalid("limit_exceeded", f"This has {len(value)} entries; the limit is {MAX_METADATA}.")
        for key, each in value.items():
            is_number = type(each) in (int, float) and abs(each) < (2**63 if type(each) is int else math.inf)
            if not (is_number or isinstance(each, str)):
                raise invalid("wrong_type", f"'{excerpt(key)}' must be a text or a number.")
            if len(key) > _LONGEST_KEY or len(str(each)) > _LONGEST_TEXT:
                detail = (
                    f"A name may have {_LONGEST_KEY} characters and a text {_LONGEST_TEXT}. Shorten '{excerpt(key)}'."
                )
                raise invalid("limit_exceeded", detail)
            _ANY_TEXT.deserialize(f"{key}{each}")
        return dict(value)


class AcceptedCode(Choice):
    def __init__(self, codes: Mapping[str, Code], **options: Any) -> None:
        self._failures = {code for code, each in codes.items() if each.severity == "fail"}
        metadata = {"enum": [code for code in codes if code not in self._failures]}
        super().__init__(codes, "A warning's code.", metadata=metadata, validate=self._refuse_failure, **options)

    def _refuse_failure(self, code: str) -> None:
        if code in self._failures:
            raise invalid("conflict", f"{code} is a failure, and only a warning can be accepted. Change the spring.")
        if (profile := current_profile()) and code in profile.never_accept:
            raise invalid("conflict", f"The profile of {profile.name} does not allow {code} to be accepted.")


def _check_pointer(pointer: str) -> None:
    if not pointer.startswith("/"):
        raise invalid("wrong_type", f"Write the warning's field as it is reported, such as /{excerpt(pointer)}.")


class _AcceptanceSchema(RequestSchema):
    field = Text(200, "The `field` of the one warning to accept, such as `/temperature`.", validate=_check_pointer)
    reason = Text(500, "Why it is acceptable. The warning and the documents repeat it.")
    by = Text(200, "Who accepts it. The warning and the documents repeat it.")

    def build(self, values: dict[str, Any], system: System) -> Acceptance:
        return Acceptance(**values)


def accept_field(codes: Mapping[str, Code], schema_name: str = "AcceptanceSchema") -> ListOf:
    record = type(schema_name, (_AcceptanceSchema,), {"code": AcceptedCode(codes, required=True)})
    forms = {object: AcceptedCode(codes), dict: Record(record(), "A code, with the field, the reason and the name.")}
    return ListOf(
        Either(forms, "A warning to accept."),
        MAX_ACCEPTED,
        "Warnings that you have reviewed and accept. They are still reported, but do not affect `status` or rule out "
        "a design or a remedy. A bare code accepts every warning of that code. A failure cannot be accepted.",
    )


def part_fields() -> dict[str, fields.Field[Any]]:
    return {
        "checked_by": Text(200, "Who checked the specification, for the documents."),
        "approved_by": Text(200, "Who approved it, for the documents."),
        "metadata": Metadata(),
        "$schema": Text(2000, "The address of a JSON Schema, for your editor. It is ignored."),
    }
