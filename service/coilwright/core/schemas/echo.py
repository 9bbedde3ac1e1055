"""A request as an answer repeats it."""

import dataclasses
from functools import cache
from typing import Any

from coilwright.core.result_fields import tidy
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Count, Either, ListOf, Quantity, Record


def as_declared(schema: RequestSchema, request: dict[str, Any]) -> dict[str, Any]:
    """A valid request in the forms that OpenAPI declares, so that a typed client can read it: `RH` becomes `right`."""
    return {name: _as_declared(schema.fields.get(name), value) for name, value in request.items()}


def written_out(schema: RequestSchema, request: dict[str, Any], spec: Any) -> dict[str, Any]:
    """A valid request, with the default that the profile or its `spec` gave to each field that it left out.

    A field that is marked `is_assumption` stays out, because stating it would change the answer.
    """
    written = as_declared(
        schema, {name: value for name, value in schema.with_defaults(request).items() if value is not None}
    )
    for name in _names_with_defaults(spec.__class__):
        if name not in written and (field := schema.fields.get(name)) and not field.metadata.get("is_assumption"):
            value = getattr(spec, name)
            written[name] = tidy(field.kind.from_metric(value, spec.units)) if isinstance(field, Quantity) else value
    return written


@cache
def _names_with_defaults(spec_type: type) -> list[str]:
    return [each.name for each in dataclasses.fields(spec_type) if isinstance(each.default, str | int | float)]


def _as_declared(field: Any, value: Any) -> Any:
    if isinstance(field, Choice | Count) and isinstance(value, str):
        return field.deserialize(value)
    if isinstance(field, Either):
        return _as_declared(field.forms.get(type(value)), value)
    if isinstance(field, ListOf) and isinstance(value, list):
        return [_as_declared(field.inner, each) for each in value]
    if isinstance(field, Record) and isinstance(value, dict):
        return as_declared(field.record_schema, value)
    return value
