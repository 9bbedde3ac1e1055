"""Why there is no design: the single changes to a need after which there is one."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from coilwright.core.advice import Conflict, FieldValue
from coilwright.core.maths.reals import Real
from coilwright.core.result_fields import tidy
from coilwright.core.units import CYCLES, FORCE, FRACTION, LENGTH, NUMBER, TEMPERATURE, Kind
from coilwright.families.disc import fatigue
from coilwright.families.disc.columns import SIZE_FIELDS
from coilwright.families.disc.design.rounding import written
from coilwright.families.disc.design.search import Candidates, Need, giving_the_loads, passing, stack_of
from coilwright.families.disc.material import spring_steel
from coilwright.families.disc.spec import TEST_TRAVEL
from coilwright.families.disc.stack import Stack

# For each limit on the space: what a stack needs it to be, and whether it is an upper limit.
_SPACE: dict[str, tuple[Callable[[Stack], Real], bool]] = {
    "max_outer_diameter": (lambda stack: stack.disc.outer_diameter, True),
    "min_inner_diameter": (lambda stack: stack.disc.inner_diameter, False),
    "max_free_length": (lambda stack: stack.free_length, True),
    "max_solid_length": (lambda stack: stack.solid_length, True),
    "shaft_diameter": (lambda stack: stack.guides[0], False),
    "bore_diameter": (lambda stack: stack.guides[1], True),
}
_LIVES = (1e6, 5e5, 2e5, 1e5, 5e4, 2e4, 1e4, fatigue.STATIC_CYCLES)
_SCALES = (0.8, 1.25, 0.5, 2, 0.25, 4, 0.1, 10, 0.01, 100)
_MOST_POINTS_VARIED = 3


def diagnose(need: Need, candidates: Candidates) -> tuple[list[Conflict], list[str]]:
    """The conflicts, and notes. `candidates` are the stacks that give the loads."""
    conflicts = [*_space_conflicts(need, candidates), *_service_conflicts(need, candidates), *_fixed_conflicts(need)]
    if conflicts := conflicts or list(_point_conflicts(need)):
        return conflicts, []
    stated = [name for name in _SPACE if getattr(need.spec, name) is not None]
    if stated and _exists(_with(need, **dict.fromkeys(stated)), candidates):
        return [], [f"No single change is enough. There is a design if you relax several of {', '.join(stated)}."]
    if len(candidates.size):
        return [], ["Some stacks give the loads, but no single change lets one of them pass every check."]
    return [], ["No stack of standard discs gives these loads at these positions."]


def _with(need: Need, **fields: Any) -> Need:
    return replace(need, spec=replace(need.spec, **fields))


def _exists(need: Need, candidates: Candidates | None = None) -> bool:
    return bool(len(passing(need, giving_the_loads(need) if candidates is None else candidates).size))


def _conflict(need: Need, field: str, present: Any, suggested: Any, kind: Kind | None = None) -> Conflict:
    """Both values are metric, and are answered in the request's units."""

    def value(each: Any) -> FieldValue:
        return each if kind is None or each is None else tidy(kind.from_metric(each, need.spec.units))

    def shown(each: Any) -> str:
        return kind.show(each, need.spec.system) if kind else str(each)

    name = field[1:]
    if name.startswith("points/"):
        _, number, *part = name.split("/")
        name = "".join(f"the {each} of " for each in part) + f"point {int(number) + 1}"
    change = f"without {name}" if suggested is None else f"if {name} is {shown(suggested)}"
    rather = "" if suggested is None or present is None else f" and not {shown(present)}"
    return Conflict(field, value(present), value(suggested), f"There is a design {change}{rather}.")


def _rounded(need: Need, value: float, kind: Kind, rounding: Callable[[float], int] = round) -> float:
    return kind.to_metric(written(value, kind, need.spec.units, rounding), need.spec.units)


def _space_conflicts(need: Need, candidates: Candidates) -> Iterator[Conflict]:
    for name, (needed, is_upper) in _SPACE.items():
        if (limit := getattr(need.spec, name)) is not None:
            found = passing(_with(need, **{name: None}), candidates)
            if len(found.size):
                values = np.asarray(needed(stack_of(need, found)))
                nearest, rounding = (values.min(), math.ceil) if is_upper else (values.max(), math.floor)
                yield _conflict(need, f"/{name}", limit, _rounded(need, float(nearest), LENGTH, rounding), LENGTH)


def _service_conflicts(need: Need, candidates: Candidates) -> Iterator[Conflict]:
    spec, life = need.spec, fatigue.required_life(need.spec) or 0.0
    trials: dict[str, tuple[Kind | None, list[Any]]] = {
        "cycles": (CYCLES, [each for each in _LIVES if each < life]),
        "min_safety_factor": (NUMBER, [each for each in (3, 2, 1.5, 1.25, 1.1, 1) if each < spec.min_safety_factor]),
        "max_travel_fraction": (FRACTION, [TEST_TRAVEL] if spec.max_travel_fraction < TEST_TRAVEL else []),
        "environment": (None, [None] if spec.environment else []),
    }
    for name, (kind, values) in trials.items():
        if values and _exists(_with(need, **{name: values[-1]}), candidates):
            value = next(each for each in values if _exists(_with(need, **{name: each}), candidates))
            yield _conflict(need, f"/{name}", getattr(spec, name), value, kind)


def _fixed_conflicts(need: Need) -> Iterator[Conflict]:
    """Fields that change which stacks give the loads."""
    spec = need.spec
    kinds = {"designation": None, "parallel": None, "series": None, "temperature": TEMPERATURE}
    for name, kind in (kinds | dict.fromkeys(SIZE_FIELDS, LENGTH)).items():
        if getattr(spec, name) is not None and _exists(_with(need, **{name: None})):
            yield _conflict(need, f"/{name}", getattr(spec, name), None, kind)
    steel = spring_steel(spec.profile)
    if spec.material.id != steel.id and _exists(_with(need, material=steel)):
        yield _conflict(need, "/material", spec.material.id, steel.id)


def _point_conflicts(need: Need) -> Iterator[Conflict]:
    points = need.spec.points
    for number, point in list(enumerate(points))[-_MOST_POINTS_VARIED:]:
        for name, kind in (("tolerance", FORCE), ("force", FORCE), ("deflection", LENGTH), ("length", LENGTH)):
            present = getattr(point, name)
            for scale in _SCALES if present else ():
                if name == "tolerance" and scale < 1:
                    continue
                value = _rounded(need, present * scale, kind)
                changed = (*points[:number], replace(point, **{name: value}), *points[number + 1 :])
                if _exists(_with(need, points=changed)):
                    yield _conflict(need, f"/points/{number}/{name}", present, value, kind)
                    break
    for scale in _SCALES if need.stroke else ():
        value = _rounded(need, (need.stroke or 0.0) * scale, LENGTH)
        if _exists(replace(need, stroke=value)):
            yield _conflict(need, "/stroke", need.stroke, value, LENGTH)
            break
