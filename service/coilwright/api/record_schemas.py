"""JSON schemas for answers, read from the type hints and declared figures of their dataclasses."""

import dataclasses
import inspect
from decimal import Decimal
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from coilwright.core.maths.reals import Array
from coilwright.core.result_fields import Figure, figures_of
from coilwright.core.schemas.fields import unit_note, unit_property

_PLAIN_TYPES = {str: "string", bool: "boolean", int: "integer", float: "number", Decimal: "number", NoneType: "null"}
_NULL = {"type": "null"}

Schema = dict[str, Any]


class RecordSchemas:
    """Gathers a named component for each record that it is asked about."""

    def __init__(self) -> None:
        self.components: dict[str, Schema] = {}

    def schema_of(self, hint: Any, bound: dict[Any, Any] | None = None) -> Schema:
        """The schema for a type hint. `bound` gives the type variables of the record that holds it."""
        if isinstance(hint, dict):
            return dict(hint)
        if isinstance(hint, TypeVar):
            return self.schema_of((bound or {})[hint])
        origin, arguments = get_origin(hint) or hint, get_args(hint)
        if origin is Annotated:  # It names one of the family's request schemas.
            return _reference_to(_family_of(list((bound or {}).values())) + arguments[1])
        if origin in (Union, UnionType):
            single = [each for each in arguments if each != Array]
            options = [self.schema_of(each, bound) for each in single]
            return options[0] if len(options) == 1 else {"anyOf": options}
        if origin is Literal:
            return {"type": "string", "enum": list(arguments)}
        if origin in (list, tuple):
            return {"type": "array", "items": self.schema_of(arguments[0], bound)}
        if origin is dict:
            return {"type": "object", "additionalProperties": arguments[1] is Any or self.schema_of(arguments[1])}
        if dataclasses.is_dataclass(origin) and isinstance(origin, type):
            return self._reference(origin, [(bound or {}).get(each, each) for each in arguments])
        return {"type": _PLAIN_TYPES[origin]}

    def _reference(self, record: type, arguments: list[Any]) -> Schema:
        name = _family_of(arguments) + getattr(record, "openapi_name", record.__name__)
        if name not in self.components:
            bound = dict(zip(getattr(record, "__parameters__", ()), arguments, strict=True))
            hints, figures = get_type_hints(record, include_extras=True), figures_of(record)
            self.components[name] = {
                "type": "object",
                "description": inspect.cleandoc(record.__doc__ or ""),
                "properties": {key: self._property(hints[key], figure, bound) for key, figure in figures.items()},
                "required": [key for key, figure in figures.items() if not figure.optional],
            }
        return _reference_to(name)

    def _property(self, hint: Any, figure: Figure, bound: dict[Any, Any]) -> Schema:
        schema = self.schema_of(hint, bound)
        if figure.optional and _NULL in schema.get("anyOf", ()):
            first, *others = options = [option for option in schema["anyOf"] if option != _NULL]
            schema = {"anyOf": options} if others else first
        if figure.kind is None:
            return schema | {"description": figure.description}
        # An unbounded value is exported as null, which the hint cannot show but the description must.
        if schema.get("type") == "number" and "Null" in figure.description:
            schema = {"anyOf": [schema, _NULL]}
        return schema | {"description": figure.description + unit_note(figure.kind)} | unit_property(figure.kind)


def _family_of(arguments: list[Any]) -> str:
    """The start of a generic record's name: Analysis[TorsionResults, TorsionPoint] is TorsionAnalysis."""
    return str(arguments[0].__name__).removesuffix("Results") if arguments else ""


def _reference_to(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}
