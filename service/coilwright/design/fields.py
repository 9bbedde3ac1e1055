"""Changes to a request's fields, and how their values are written for the caller."""

import math
from collections.abc import Mapping
from typing import Any

from coilwright import units
from coilwright.figures import tidy
from coilwright.springs.geometry import FEWEST_COILS, HIGHEST_INDEX, LONGEST, MOST_COILS
from coilwright.springs.spec import Spec
from coilwright.units import Kind
from coilwright.wire.materials import Material

# Request fields and their new values, in metric units. None removes a field.
# A field of a point is named by its path, as in "points/0/force".
Changes = dict[str, Any]

_WIRE = ("wire_diameter", "wire_diameters", "wire_thickness", "wire_width")
_LENGTHS = ("diameter", "length", "length_1", "length_2", "radius", "deflection", "stroke", "gap", "wire_tolerance")
# By how a field's name ends: its kind, and the range in which a request may give it.
_RULES = (
    (_WIRE, units.LENGTH, 0.005, 250.0),
    (_LENGTHS, units.LENGTH, 0.001, LONGEST),
    (("coils",), units.NUMBER, FEWEST_COILS, MOST_COILS),
    (("index",), units.NUMBER, 1.0, HIGHEST_INDEX),
    (("tension", "force"), units.FORCE, 0.0, 1e8),
    (("torque",), units.TORQUE, 0.0, 1e11),
    (("angle",), units.ANGLE, 0.0, 360_000.0),
    (("rate",), units.RATE, 1e-9, 1e9),
    (("temperature",), units.TEMPERATURE, -273.15, 1200.0),
    (("frequency",), units.FREQUENCY, 0.0, 1e6),
)
_TORSION_RULES = ((("stroke",), units.ANGLE, 0.001, 360_000.0), (("rate",), units.TORSION_RATE, 1e-9, 1e9), *_RULES)


def _rule(field: str, spec: Spec) -> tuple[Kind, float, float]:
    rules = _TORSION_RULES if spec.family == "torsion" else _RULES
    return next((rule[1:] for rule in rules if field.endswith(rule[0])), (units.NUMBER, 0.0, math.inf))


def kind_of(field: str, spec: Spec) -> Kind:
    """The kind of a request field that design may set."""
    return _rule(field, spec)[0]


def out_of_range(changes: Changes, spec: Spec) -> list[str]:
    """The fields whose new values a request would be refused for. Only fields that may be zero are set to it."""
    numbers = ((field, value) for field, value in changes.items() if isinstance(value, float) and value != 0)
    return [field for field, value in numbers if not _rule(field, spec)[1] <= value <= _rule(field, spec)[2]]


def as_written(field: str, value: Any, spec: Spec) -> Any:
    """A field's value as the request would give it."""
    if isinstance(value, Material):
        return value.id
    if isinstance(value, tuple):
        return [as_written(field, each, spec) for each in value]
    return tidy(kind_of(field, spec).from_metric(value, spec.units)) if isinstance(value, float) else value


def as_request_fields(changes: Mapping[str, Any], spec: Spec) -> dict[str, Any]:
    return {field: as_written(field, value, spec) for field, value in changes.items()}


def in_words(field: str, value: Any, spec: Spec) -> str:
    """A field's value for a message."""
    if isinstance(value, tuple):
        return ", ".join(in_words(field, each, spec) for each in value)
    if isinstance(value, float):
        return kind_of(field, spec).show(value, spec.units, 5)
    return str(value).lower() if isinstance(value, bool) else str(as_written(field, value, spec))
