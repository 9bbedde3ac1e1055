"""The options that stand beside a request: in a query string, as keyword arguments or as flags."""

from collections.abc import Mapping, Sequence
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice
from coilwright.core.schemas.json_reader import REPEATED
from coilwright.core.units import SYSTEMS

# Each name with every value that was given for it.
Options = Mapping[str, Sequence[Any]]


class UnitOptions(RequestSchema):
    units = Choice(SYSTEMS, "The unit system of numbers without a unit, if the request has no `units` field.")
    output_units = Choice(SYSTEMS, "The units of the answer, if the request has no `output_units` field.")


UNIT_OPTIONS = UnitOptions()


def as_object(options: Options) -> dict[str, Any]:
    """The options as a JSON object would hold them."""
    return {name: values[0] if len(values) == 1 else REPEATED for name, values in options.items()}


def with_units(request: Any, options: Options) -> Any:
    """The request, with the units of the options where it states none of its own."""
    if not (options and isinstance(request, dict)):
        return request
    given = as_object(options)
    return request | {
        name: given[name] for name in UNIT_OPTIONS.fields if given.get(name) and request.get(name) is None
    }


def read_request(
    schema: RequestSchema, request: Any, options: Options, option_schema: RequestSchema = UNIT_OPTIONS
) -> tuple[Any, dict[str, Any]]:
    """What the request describes and the options other than units, or else the faults of both at once."""
    if not options:
        return schema.read(request), {}
    chosen: dict[str, Any] = {}
    faults: list[Fault] = []
    if others := {name: values for name, values in options.items() if name not in UNIT_OPTIONS.fields}:
        chosen, faults = option_schema.read_fields(as_object(others), "metric")
    try:
        described = schema.read(with_units(request, options))
    except InvalidInputError as error:
        faults += error.faults
    if faults:
        raise InvalidInputError(faults)
    return described, chosen
