"""A request as an answer repeats it."""

from typing import Any

from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Count, Either, ListOf, Record


def as_declared(schema: RequestSchema, request: dict[str, Any]) -> dict[str, Any]:
    """A valid request in the forms that OpenAPI declares, so that a typed client can read it: `RH` becomes `right`."""
    return {name: _as_declared(schema.fields.get(name), value) for name, value in request.items()}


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
