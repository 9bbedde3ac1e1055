"""The base of every request schema."""

from typing import Any

from marshmallow import Schema
from marshmallow.fields import Field

from coilwright.faults import Fault, InvalidInputError, excerpt, nearest, pointer_to, refuse
from coilwright.quantities import MAX_QUANTITY_LENGTH
from coilwright.units import System

_MOST_SUGGESTIONS = 20

# What the JSON reader leaves in place of a value that it would not read.
REPEATED, OVERLONG = object(), object()


def read_value(field: Field[Any], value: Any, holder: Any, system: System) -> Any:
    """One field's value. `holder` is the object that it came in."""
    if value is REPEATED:
        raise refuse("repeated_key", "This key is given more than once. Keep one.")
    if value is OVERLONG:
        raise refuse("limit_exceeded", f"A number may have at most {MAX_QUANTITY_LENGTH} characters.")
    if value is None:
        raise refuse("wrong_type", "This cannot be null.")
    # Straight to the hook: our fields validate as they read, and `deserialize` would double their cost.
    return field._deserialize(value, None, holder, system=system)


class RequestSchema(Schema):
    """Marshmallow declares the fields, for reading and for OpenAPI alike.

    `read` stands in for `Schema.load`, which visits all of a spring's sixty fields to find the ten
    that were sent, and which cannot hand them the request's unit system. Null counts as left out.
    """

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._required = [name for name, field in self.fields.items() if field.required]

    def build(self, values: dict[str, Any], system: System) -> Any:
        """The object that valid `values` describe."""
        return values

    def read(self, data: Any, system: System | None = None) -> Any:
        system = system or self.system_of(data)
        values, faults = self.read_fields(data, system)
        if faults:
            raise InvalidInputError(faults + self.further_faults(data, values, system))
        return self.build(values, system)

    def further_faults(self, data: dict[str, Any], valid: dict[str, Any], system: System) -> list[Fault]:
        """Faults between the `valid` fields of a request that has faulty ones too."""
        return []

    def system_of(self, data: Any) -> System:
        stated = data.get("units") if isinstance(data, dict) else None
        return "us" if isinstance(stated, str) and stated.strip().lower() == "us" else "metric"

    def read_fields(self, data: Any, system: System) -> tuple[dict[str, Any], list[Fault]]:
        if not isinstance(data, dict):
            raise refuse("wrong_type", "This must be a JSON object.")
        values: dict[str, Any] = {}
        faults: list[Fault] = []
        for name, value in data.items():
            field = self.fields.get(name)
            if field is None:
                faults.append(self._unknown(name, suggest=len(faults) < _MOST_SUGGESTIONS))
            elif value is not None:
                try:
                    values[name] = read_value(field, value, data, system)
                except InvalidInputError as error:
                    faults += (fault.under(f"/{name}") for fault in error.faults)
        for name in self._required:
            if data.get(name) is None:
                faults.append(Fault(f"/{name}", "missing", f"{name} is required."))
        return values, faults

    def _unknown(self, name: str, suggest: bool) -> Fault:
        hint = f" The nearest is {nearest(name, self.fields)}." if suggest and self.fields else ""
        return Fault(pointer_to(name), "unknown_field", f"'{excerpt(name)}' is not a field here.{hint}")
