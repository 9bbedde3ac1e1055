"""Writing a request so that it means the same in either unit system."""

from typing import Any

from coilwright.core.quantities import split_quantity, split_tolerance
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Either, ListOf, Quantity, Record
from coilwright.core.schemas.points import LoadTolerance
from coilwright.core.units import FORCE, TORQUE, System


def _has_unit(text: str) -> bool:
    return bool(split_quantity((split_tolerance(text) or (text,))[0].lstrip("Øø⌀∅Φφ±+/-− "))[1])


def with_units_written(schema: RequestSchema, request: dict[str, Any], system: System) -> dict[str, Any]:
    """A valid request with a unit after each bare number, so that it means the same beside any `units`."""

    def written(field: Any, value: Any) -> Any:
        if value is None:
            return None
        if isinstance(field, Either):
            field = field.forms.get(type(value)) or field.forms[object]
        if isinstance(field, ListOf):
            return [written(field.inner, each) for each in value]
        if isinstance(field, Record):
            return with_units_written(field.record_schema, value, system)
        kind = field.kind if isinstance(field, Quantity) else None
        if isinstance(field, LoadTolerance):
            kind = TORQUE if request.get("force") is None else FORCE
        if kind is None or kind.metric == kind.us or _has_unit(str(value)):
            return value
        return f"{value} {kind.unit(system)}"

    return {name: written(schema.fields[name], value) for name, value in request.items()}
