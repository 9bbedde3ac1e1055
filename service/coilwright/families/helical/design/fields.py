"""Changes to a request's fields, and how their values are written for the caller."""

import math
from collections.abc import Mapping
from typing import Any

from coilwright.core import ranges, units
from coilwright.core.checks.acceptance import Acceptance
from coilwright.core.result_fields import tidy
from coilwright.core.units import Kind
from coilwright.families.helical.model.compression.spec import SegmentSpec
from coilwright.families.helical.model.spec import Spec
from coilwright.materials.material import Material

# Request fields and their new values, in metric units. None removes a field.
# A field of a point is named by its path, as in "points/0/force".
Changes = dict[str, Any]

_WIRE = ("wire_diameter", "wire_diameters", "wire_thickness", "wire_width")
_LENGTHS = (
    "diameter",
    "length",
    "length_1",
    "length_2",
    "contact_1",
    "contact_2",
    "radius",
    "deflection",
    "stroke",
    "gap",
    "pitch",
    "moment_arm",
    "wire_tolerance",
)
# A field's range, by how its name ends.
_RULES = (
    (_WIRE, ranges.WIRE_SIZE),
    ((*_LENGTHS, "pitch"), ranges.SIZE),
    (("coils",), ranges.COILS),
    (("index",), ranges.INDEX),
    (("tension", "force"), ranges.FORCE),
    (("torque",), ranges.TORQUE),
    (("angle",), ranges.ANGLE),
    (("rate", "rate_tolerance"), ranges.RATE),
    (("temperature",), ranges.TEMPERATURE),
    (("frequency",), ranges.FREQUENCY),
)
_TORSION_RULES = ((("stroke",), ranges.TORSION_STROKE), (("rate", "rate_tolerance"), ranges.TORSION_RATE), *_RULES)
_ANY_NUMBER = ranges.Range(units.NUMBER, 0.0, math.inf)


def _range_of(field: str, spec: Spec) -> ranges.Range:
    rules = _TORSION_RULES if spec.family == "torsion" else _RULES
    return next((allowed for endings, allowed in rules if field.endswith(endings)), _ANY_NUMBER)


def kind_of(field: str, spec: Spec) -> Kind:
    """The kind of a request field that design may set."""
    return _range_of(field, spec).kind


def out_of_range(changes: Changes, spec: Spec) -> list[str]:
    """The fields whose new values a request would be refused for. Only fields that may be zero are set to it."""
    numbers = ((field, value) for field, value in changes.items() if isinstance(value, float) and value != 0)
    return [field for field, value in numbers if not _range_of(field, spec).low <= value <= _range_of(field, spec).high]


def as_written(field: str, value: Any, spec: Spec) -> Any:
    """A field's value as the request would give it."""
    if isinstance(value, Material):
        named = value.coated_name or (value.equivalent and value.equivalent.name)
        return named if named and not value.base else value.id
    if isinstance(value, SegmentSpec | Acceptance):
        return as_request_fields({name: each for name, each in vars(value).items() if each is not None}, spec)
    if isinstance(value, tuple):
        return [as_written(field, each, spec) for each in value]
    return tidy(kind_of(field, spec).from_metric(value, spec.units)) if isinstance(value, float) else value


def as_request_fields(changes: Mapping[str, Any], spec: Spec) -> dict[str, Any]:
    return {field: as_written(field, value, spec) for field, value in changes.items()}


def in_words(field: str, value: Any, spec: Spec) -> str:
    """A field's value for a message."""
    if isinstance(value, tuple):
        return ", ".join(in_words(field, each, spec) for each in value)
    if isinstance(value, SegmentSpec):
        return f"a pitch of {in_words('pitch', value.pitch, spec)}"
    if isinstance(value, float):
        return kind_of(field, spec).show(value, spec.units, 5)
    return str(value).lower() if isinstance(value, bool) else str(as_written(field, value, spec))
