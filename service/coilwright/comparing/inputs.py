"""The inputs of a request by what they mean, so that `1.8 cm` is 18 and `ASTM A228` is music wire."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from marshmallow import ValidationError, fields

from coilwright.comparing.figures import agree, shown
from coilwright.comparing.records import Difference, Value
from coilwright.core.schemas.base import RequestSchema, in_system, system_of
from coilwright.core.schemas.fields import Either, ListOf, Quantity, Record
from coilwright.core.units import System

# These say how the request and its answer are written, and nothing of the spring.
_NOTATION = ("units", "output_units", "include", "family", "$schema")


class _Input(NamedTuple):
    meaning: Any
    shown: Value


_NOT_GIVEN = _Input(None, None)


def differing_inputs(schema: RequestSchema, before: Any, after: Any, system: System) -> list[Difference]:
    """Quantities are shown in `system`."""
    old, new = (dict(_record(schema, each, "", "metric", system)) for each in (before, after))
    pairs = ((pointer, old.get(pointer, _NOT_GIVEN), new.get(pointer, _NOT_GIVEN)) for pointer in old | new)
    return [
        Difference(pointer, one.shown, other.shown)
        for pointer, one, other in pairs
        if not agree(one.meaning, other.meaning)
    ]


def _record(
    schema: RequestSchema | None, data: dict[str, Any], pointer: str, sent_in: System, shown_in: System
) -> Iterator[tuple[str, _Input]]:
    sent_in = system_of(data) if schema and data.get("units") else sent_in
    for name, value in data.items():
        if not (schema and name in _NOTATION):
            inner = f"{pointer}/{name.replace('~', '~0').replace('/', '~1')}"
            yield from _inputs(schema.fields.get(name) if schema else None, value, data, inner, sent_in, shown_in)


def _inputs(
    field: fields.Field[Any] | None, value: Any, holder: dict[str, Any], pointer: str, sent_in: System, shown_in: System
) -> Iterator[tuple[str, _Input]]:
    if isinstance(field, Either):
        field = field.forms.get(type(value)) or field.forms.get(object)
    if isinstance(value, dict):
        yield from _record(
            field.record_schema if isinstance(field, Record) else None, value, pointer, sent_in, shown_in
        )
    elif isinstance(value, list):
        inner = field.inner if isinstance(field, ListOf) else None
        for number, each in enumerate(value):
            yield from _inputs(inner, each, holder, f"{pointer}/{number}", sent_in, shown_in)
    elif value is not None:
        try:
            meaning = in_system(sent_in, field.deserialize, value, None, holder) if field else value
        except ValidationError:  # A stored request may no longer be valid.
            field, meaning = None, value
        if isinstance(field, Quantity):
            value = shown(meaning, field.kind, shown_in)
        yield pointer, _Input(meaning, meaning if isinstance(meaning, str) else value)
