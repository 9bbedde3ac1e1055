"""A request's values as the rows of a report, each marked as given or assumed."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, is_dataclass
from typing import Any

from marshmallow import Schema

from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Count, Flag, ListOf, Quantity, Record
from coilwright.core.units import System
from coilwright.documents.typeset.equations import figure, with_unit

# These have a place of their own in a report, or no bearing on the calculation.
_NOT_INPUTS = frozenset(
    {"family", "units", "output_units", "material", "include", "accept", "curve_steps", "members"}
    | {"prices", "quantities", "scrap_fraction"}
)
_GIVEN_FIGURES = 7
_MOST_LISTED = 12


@dataclass(frozen=True)
class Input:
    """`origin` is `given`, `profile` or `assumed`. `value` is in the answer's units, if it is one number."""

    name: str
    label: str
    words: str
    origin: str
    value: float | None = None


def label_of(name: str) -> str:
    words = name.replace("_", " ")
    return words[0].upper() + words[1:]


def inputs_of(
    schema: RequestSchema, spec: Any, request: Any, system: System, unused: Collection[str] = ()
) -> list[Input]:
    """In the schema's order. The defaults of the `unused` fields are left out, since they had no effect."""
    inputs, with_profile = [], schema.with_defaults(request)
    for name, field in schema.fields.items():
        value, is_given = getattr(spec, name, None), request.get(name) is not None
        if name in _NOT_INPUTS or value is None or (name in unused and not is_given):
            continue
        origin = "given" if is_given else "profile" if with_profile.get(name) is not None else "assumed"
        if isinstance(field, ListOf) and isinstance(field.inner, Record):
            for number, each in enumerate(value, 1):
                label = f"{label_of(name).removesuffix('s')} {number}"
                inputs.append(Input(name, label, _words(field.inner, each, system), origin))
        elif words := _words(field, value, system):
            shown = field.kind.from_metric(value, system) if isinstance(field, Quantity) else None
            inputs.append(Input(name, label_of(name), words, origin, shown))
    return inputs


def _words(field: Any, value: Any, system: System) -> str:
    """Empty for free text, which is no input to a calculation."""
    if isinstance(field, Quantity):
        return with_unit(figure(field.kind.from_metric(value, system), _GIVEN_FIGURES), field.kind.unit(system))
    if isinstance(field, Flag):
        return "yes" if value else "no"
    if isinstance(field, Choice | Count):
        return str(value).replace("_", " ")
    if isinstance(field, Record) and is_dataclass(value):
        return ", ".join(_parts(field.record_schema, value, system))
    if isinstance(field, ListOf):
        if len(value) > _MOST_LISTED:
            return f"({len(value)}, in the attached request)"
        return "; ".join(_words(field.inner, each, system) for each in value)
    return ""


def _parts(schema: Schema, record: Any, system: System) -> Iterator[str]:
    for name, field in schema.fields.items():
        if (value := getattr(record, name, None)) is not None and (words := _words(field, value, system)):
            yield f"{name.replace('_', ' ')} {f'({words})' if isinstance(field, Record) else words}"
