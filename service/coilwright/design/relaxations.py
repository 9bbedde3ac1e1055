"""The parts of a brief that can stand in the way of a design, and how each can give way."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any

from coilwright.design.brief import Brief
from coilwright.design.objectives import AnySpring, Objective, result
from coilwright.maths.reals import Real, maximum, minimum
from coilwright.springs.geometry import DIAMETER_FIELDS, LONGEST
from coilwright.springs.spring_checks import SURGE_MARGIN
from coilwright.wire.materials import MATERIALS

# How far the index may be pushed beyond the preferred range before a coil is no longer practical.
_LOWEST_INDEX, _HIGHEST_INDEX = 3.0, 25.0
_CYCLE_COLUMNS = (1e7, 1e6, 1e5, 1e4)


@dataclass(frozen=True)
class Limit:
    """A number that a search can measure: with the field at `lifted`, `need` finds its nearest workable value."""

    field: str
    lifted: float | None
    need: Objective


@dataclass(frozen=True)
class Option:
    """A field with a few other values to try, nearest first."""

    field: str
    values: tuple[Any, ...]


def stated_limits(brief: Brief) -> Iterator[Limit]:
    one_way = brief.spec.family != "extension"
    limits = (
        Limit("max_outer_diameter", None, Objective(result("outer_diameter"))),
        Limit("min_inner_diameter", None, Objective(result("inner_diameter"), most=True)),
        _BORE,
        Limit("shaft_diameter", 0.001, Objective(_largest_shaft, most=True)),
        Limit("max_solid_length", None, Objective(result("solid_length"))),
        Limit("max_free_length", None, Objective(result("free_length"), bounded=one_way)),
        Limit("max_body_length", None, Objective(_longest_body)),
        Limit("operating_frequency", None, Objective(_fastest_cycling, most=True)),
        Limit("min_spring_index", _LOWEST_INDEX, Objective(result("spring_index"), most=True)),
        Limit("max_spring_index", _HIGHEST_INDEX, Objective(result("spring_index"))),
    )
    return (limit for limit in limits if brief.value_of(limit.field) is not None)


def other_limits(brief: Brief) -> Iterator[Limit]:
    """The fixed geometry, then the margins that apply by default."""
    for field in (*DIAMETER_FIELDS, "wire_diameter", "active_coils", "total_coils", "body_coils"):
        if (given := brief.value_of(field)) is not None:
            yield Limit(field, None, Objective(result(field), target=given))
    for field in ("free_length", "initial_tension"):
        if (given := brief.value_of(field)) is not None:
            yield Limit(field, None, Objective(result(field), target=given, bounded=False))
    if (angle := brief.value_of("max_angle")) is not None:
        yield Limit("max_angle", None, Objective(lambda spring: _nearest_wind_up(spring, angle), target=angle))
    if (angle := brief.value_of("free_angle")) is not None:
        yield Limit("free_angle", None, Objective(result("free_angle"), target=angle % 360, bounded=False))
    if brief.spec.family == "compression" and not brief.value_of("is_guided"):
        yield _BORE
    if brief.spec.min_safety_factor > 1:
        yield Limit("min_safety_factor", 1.0, Objective(_least_factor, most=True))
    if brief.spec.max_spring_index is None:
        yield Limit("max_spring_index", _HIGHEST_INDEX, Objective(result("spring_index")))
    if brief.spec.min_spring_index is None:
        yield Limit("min_spring_index", _LOWEST_INDEX, Objective(result("spring_index"), most=True))


def options(brief: Brief) -> Iterator[Option]:
    spec = brief.spec
    if spec.temperature is not None:
        limits = {material.max_temperature or 0 for material in brief.materials or MATERIALS.values()}
        yield Option("temperature", tuple(sorted((float(t) for t in limits if 0 < t < spec.temperature), reverse=True)))
    if spec.cycles is not None:
        yield Option("cycles", tuple(cycles for cycles in _CYCLE_COLUMNS if cycles < spec.cycles))
    if spec.cycles is not None or spec.duty != "static":
        yield Option("shot_peened", (True,))
    if spec.environment is not None:
        yield Option("environment", ("indoor",))
    yield Option("duty", ("dynamic", "static") if spec.duty == "shock" else ("static",))
    if brief.objective == "cost":
        yield Option("objective", ("mass",))
    if spec.family == "compression":
        yield Option("preset", (True,))
        yield Option("end_support", ("fixed_fixed",))
        yield Option("max_travel_fraction", tuple(f for f in (0.85, 0.9) if f > brief.value_of("max_travel_fraction")))
        yield Option("min_clash_fraction", tuple(f for f in (0.1, 0.05) if f < brief.value_of("min_clash_fraction")))
    elif spec.family == "extension" and not brief.ends_are_open_to_choice:
        yield Option("ends", ("extended_hook",))
    elif spec.family == "torsion":
        yield Option("load_direction", ("winding",))
        yield Option("sections", (2,))
        if brief.value_of("rate_model") == "shear_modulus":
            yield Option("rate_model", (spec.rules.rate_model,))
    yield Option("coil_step", (0.0,))


def _positions(spring: AnySpring) -> list[Any]:
    """A torsion spring's points, with its greatest wind-up."""
    return [point for point in (*spring.points, spring.results.at_max_angle) if point is not None]


def _widest_outside(spring: AnySpring) -> Real:
    widest: Real = spring.results.outer_diameter + getattr(spring.results, "diameter_growth", 0.0)
    if spring.spec.family == "torsion":
        widest = reduce(maximum, [point.outer_diameter for point in _positions(spring)], widest)
    return widest


def _largest_shaft(spring: AnySpring) -> Real:
    inside: Real = spring.results.inner_diameter
    if spring.spec.family == "torsion":
        inside = reduce(minimum, [point.inner_diameter for point in _positions(spring)], inside)
    clearance: float = spring.spec.min_shaft_clearance_fraction
    return inside / (1 + clearance)


def _longest_body(spring: AnySpring) -> Real:
    longest: Real = reduce(maximum, [point.total_body_length for point in _positions(spring)])
    return longest


def _fastest_cycling(spring: AnySpring) -> Real:
    return result("natural_frequency")(spring) / SURGE_MARGIN


def _least_factor(spring: AnySpring) -> Real:
    results = spring.results
    return minimum(results.safety_factor, (results.fatigue or results).safety_factor)


def _nearest_wind_up(spring: AnySpring, wanted: float) -> Real:
    """The angle nearest to `wanted` that the points stay within and the wire can bear."""
    return maximum(reduce(maximum, spring.travels), minimum(wanted, spring.results.max_safe_angle))


# A bore is grown, like a shaft is shrunk, rather than removed: each is also a guide against buckling.
_BORE = Limit("bore_diameter", LONGEST, Objective(_widest_outside))
