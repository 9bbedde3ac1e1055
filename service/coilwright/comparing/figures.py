"""The figures of an analysis, found from the record type that its family declares."""

import dataclasses
import math
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from coilwright.comparing.records import Difference
from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.result_fields import figures_of, tidy
from coilwright.core.units import NUMBER, Kind, System

# A record's figures by name: the kind of a number or a flag, or the layout of a nested record. Lists do not show.
Layout = Mapping[str, "Kind | Layout"]
Figures = dict[str, tuple[Kind, float | bool | None]]

_RELATIVE, _NEAR_ZERO = 1e-6, 1e-9
_LARGEST = 1e300
# These explain the figures, and their order means nothing.
_EXPLANATIONS = ("warnings", "checks", "working", "remedies")


@cache
def layout_of(hint: Any) -> Layout:
    """Empty unless the type is a record, or holds one in a list or a union."""
    record, arguments = get_origin(hint) or hint, get_args(hint)
    if not (isinstance(record, type) and dataclasses.is_dataclass(record)):
        return next(filter(None, map(layout_of, arguments)), {})
    bound = dict(zip(getattr(record, "__parameters__", ()), arguments, strict=False))
    hints = get_type_hints(record)
    layout: dict[str, Kind | Layout] = {}
    for name, figure in figures_of(record).items():
        own = _bind(hints[name], bound)
        is_number = not {bool, int, float}.isdisjoint((own, *get_args(own)))
        if name not in _EXPLANATIONS and (found := figure.kind or (NUMBER if is_number else layout_of(own))):
            layout[name] = found
    return layout


def _bind(hint: Any, bound: dict[Any, Any]) -> Any:
    if isinstance(hint, TypeVar):
        return bound[hint]
    variables = getattr(hint, "__parameters__", ())
    return hint[tuple(bound[each] for each in variables)] if variables else hint


def figures_in(answer: Any, layout: Layout, system: System) -> Figures:
    """Each in metric units, by its pointer. A stored answer may lack some, but may not hold text in their place."""
    figures: Figures = {}
    faults = []
    for pointer, kind, value in _leaves(answer, layout, ""):
        if value is None or isinstance(value, bool):
            figures[pointer] = kind, value
        elif isinstance(value, int | float) and abs(value) < _LARGEST:
            figures[pointer] = kind, kind.to_metric(value, system)
        else:
            faults.append(Fault(pointer, "wrong_type", "This must be a number, as it was in the answer."))
    if faults:
        raise InvalidInputError(faults)
    return figures


def _leaves(data: Any, layout: Kind | Layout, pointer: str) -> Iterator[tuple[str, Kind, Any]]:
    if isinstance(data, list):
        for number, each in enumerate(data):
            yield from _leaves(each, layout, f"{pointer}/{number}")
    elif isinstance(layout, Kind):
        yield pointer, layout, data
    elif isinstance(data, dict):
        for name, inner in layout.items():
            if name in data:
                yield from _leaves(data[name], inner, f"{pointer}/{name}")


def differing_figures(before: Figures, after: Figures, system: System) -> list[Difference]:
    return [
        Difference(pointer, shown(before[pointer][1], kind, system), shown(value, kind, system))
        for pointer, (kind, value) in after.items()
        if pointer in before and not agree(before[pointer][1], value)
    ]


def agree(one: Any, other: Any) -> bool:
    """Whether two values are equal, or two numbers are within one part in a million."""
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=_RELATIVE, abs_tol=_NEAR_ZERO)
    return bool(one == other)


def shown(value: float | bool | None, kind: Kind, system: System) -> float | bool | None:
    return value if value is None or isinstance(value, bool) else tidy(kind.from_metric(value, system))
