"""Result fields, declared once: unit conversion, the OpenAPI schemas and table columns follow from them."""

import dataclasses
import math
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from coilwright.core.units import Kind, System


@dataclass(frozen=True)
class Figure:
    """What a result field means. `kind` is None for text, flags and nested records."""

    kind: Kind | None
    description: str
    optional: bool = False


def quantity_field(kind: Kind, description: str, default: Any = dataclasses.MISSING) -> Any:
    """Declare a dataclass field that holds a metric number or several."""
    return dataclasses.field(default=default, metadata={"figure": Figure(kind, description)})


def plain_field(description: str) -> Any:
    """Declare a dataclass field that needs no conversion of its own."""
    return dataclasses.field(metadata={"figure": Figure(None, description)})


def optional_field(description: str) -> Any:
    """Declare a dataclass field that is left out of the answer when it is None."""
    return dataclasses.field(metadata={"figure": Figure(None, description, optional=True)})


@cache
def figures_of(record_type: type) -> dict[str, Figure]:
    """The declared fields of a record type, in order."""
    return {field.name: field.metadata["figure"] for field in dataclasses.fields(record_type)}


_EXPONENTS = range(-33, 40)
# For each binary exponent, the power of ten that leaves 12 or 13 digits before the point.
_SCALES = {exponent: 10.0 ** (12 - math.floor(exponent * math.log10(2))) for exponent in _EXPONENTS}
# Adding this and taking it away again rounds a float to a whole number, faster than `round` does.
_WHOLE = 1.5 * 2**52
_PLAIN = frozenset((str, float, int, bool, dict))


def tidy(value: float) -> float | None:
    """A number without binary noise, such as the tail of 11.899999999999999. Infinity becomes None.

    Calculations use infinity for "never" and "no limit". NaN is a fault in the code, so it raises.

    >>> tidy(10.2 + 1.7), tidy(math.inf)
    (11.9, None)
    """
    if 1.0 <= value < 1000.0:
        return (value * 1e11 + _WHOLE - _WHOLE) / 1e11
    try:
        scale = _SCALES[math.frexp(value)[1]]
        return round(value * scale) / scale
    except KeyError:
        return float(f"{value:.12g}")
    except OverflowError:
        return None


def export(record: Any, system: System) -> dict[str, Any]:
    """A record as JSON-ready data in `system`."""
    data: dict[str, Any] = record.__dict__.copy()
    kinds, optional, nested = _plan(record.__class__)
    is_metric = system == "metric"
    for name in kinds:
        value = data[name]
        if type(value) is float:
            if not is_metric:
                value = kinds[name].from_metric(value, system)
            # The usual case of `tidy`, repeated here because an answer holds some fifty numbers.
            data[name] = (value * 1e11 + _WHOLE - _WHOLE) / 1e11 if 1.0 <= value < 1000.0 else tidy(value)
        elif value is not None:
            data[name] = _export_numbers(value, kinds[name], system)
    for name in nested:
        if data[name] is not None:
            data[name] = _export_nested(data[name], system)
    for name in optional:
        if data[name] is None:
            del data[name]
    return data


def _export_numbers(value: Any, kind: Kind, system: System) -> Any:
    if isinstance(value, (list, tuple)):
        return [None if part is None else _export_numbers(part, kind, system) for part in value]
    return tidy(kind.from_metric(float(value), system))


def _export_nested(value: Any, system: System) -> Any:
    if isinstance(value, (list, tuple)):
        return [_export_nested(item, system) for item in value]
    return export(value, system) if hasattr(value, "__dataclass_fields__") else value


@cache
def _plan(record_type: type) -> tuple[dict[str, Kind], list[str], list[str]]:
    """The fields that are converted, those that may be left out, and those that may hold a record."""
    declared = figures_of(record_type).items()
    plain = {field.name for field in dataclasses.fields(record_type) if _is_plain(field.type)}
    return (
        {name: entry.kind for name, entry in declared if entry.kind},
        [name for name, entry in declared if entry.optional],
        [name for name, entry in declared if not entry.kind and name not in plain],
    )


def _is_plain(annotation: Any) -> bool:
    origin = get_origin(annotation) or annotation
    if origin in (Union, UnionType):
        return all(map(_is_plain, get_args(annotation)))
    return origin in _PLAIN or origin in (Literal, NoneType)
