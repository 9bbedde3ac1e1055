"""The parts of a request that can stand in the way of a design, and how each can give way."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial, reduce
from operator import attrgetter
from typing import Any

from coilwright.core.maths.reals import Real, maximum, minimum
from coilwright.core.narrowing import known, narrowed
from coilwright.families.helical.design.fields import Changes, kind_of
from coilwright.families.helical.design.objectives import Objective, result
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers.sizer import HIGHEST_SEARCHED_INDEX
from coilwright.families.helical.field_groups import COIL_FIELDS, DIAMETER_FIELDS, LOAD_FIELDS, POSITION_FIELDS
from coilwright.families.helical.model.as_made import AsMade
from coilwright.families.helical.model.checks.proportions import LOWEST_MADE_INDEX
from coilwright.families.helical.model.checks.strength import SURGE_MARGIN
from coilwright.families.helical.model.compression.spec import TAPER_FIELDS
from coilwright.families.helical.model.methods import STATIC_CYCLES
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring, Offsets
from coilwright.families.helical.model.torsion.model import TorsionSpring
from coilwright.materials.advice import temperature_range
from coilwright.materials.heat import ROOM_TEMPERATURE
from coilwright.materials.material import MATERIALS

# A number that no search can measure is tried at these multiples of itself, and at their inverses.
_FACTORS = (1.02, 1.05, 1.1, 1.17, 1.25, 1.35, 1.5, 1.7, 2, 2.5, 3.2, 4, 6, 10, 20, 50, 200, 1000)
# Of all the loads together: lighter first, since that is nearly always the way.
SHARES = tuple(float(f"{factor**way:.2g}") for way in (-1, 1) for factor in _FACTORS[1:])
_PREVENTED_BY_A_GUIDE = ("buckling", "buckling_margin_low", "arbor_needed")


@dataclass(frozen=True)
class Limit:
    """A number that a search can measure: with the field at `lifted`, `need` finds its nearest workable value.

    `frees_coils` marks a field that takes the coil count off its step, so that the measuring search must too.
    """

    field: str
    lifted: float | None
    need: Objective
    frees_coils: bool = False
    is_guide: bool = False

    def lifting(self, spec: Spec) -> Changes:
        """A guide is lifted to one of whatever size suits, so what a guide prevents is let pass."""
        return {self.field: self.lifted} | ({"accept": spec.accept + _PREVENTED_BY_A_GUIDE} if self.is_guide else {})


@dataclass(frozen=True)
class Option:
    """A field with a few other values to try, nearest first."""

    field: str
    values: tuple[Any, ...]


def stated_limits(requirements: DesignRequirements) -> Iterator[Limit]:
    one_way = requirements.spec.family != "extension"
    limits = (
        Limit("max_outer_diameter", None, Objective(attrgetter("widest_free"))),
        Limit("min_inner_diameter", None, Objective(result("inner_diameter"), most=True)),
        _BORE,
        _SHAFT,
        Limit("max_solid_length", None, Objective(result("solid_length"))),
        Limit("max_free_length", None, Objective(result("free_length"), bounded=one_way)),
        Limit("max_body_length", None, Objective(_longest_body)),
        Limit("operating_frequency", None, Objective(_fastest_cycling, most=True)),
        Limit("min_spring_index", LOWEST_MADE_INDEX, Objective(result("spring_index"), most=True)),
        Limit("max_spring_index", HIGHEST_SEARCHED_INDEX, Objective(result("spring_index"))),
    )
    return (limit for limit in limits if requirements.value_of(limit.field) is not None)


def fixed_geometry(requirements: DesignRequirements) -> Iterator[Limit]:
    if (given := requirements.spec.wire_diameter) is not None:
        yield Limit("wire_diameter", None, Objective(result("wire_diameter"), target=given))
    for field in (*DIAMETER_FIELDS, *COIL_FIELDS):
        if (given := requirements.value_of(field)) is not None:
            yield Limit(field, None, Objective(result(field), target=given), frees_coils=True)
    for field in (*TAPER_FIELDS["large"], *TAPER_FIELDS["small"]):
        if (given := requirements.value_of(field)) is not None:
            need = Objective(partial(_end_diameter, field=field), target=given, bounded=False)
            yield Limit(field, None, need, frees_coils=field.startswith("large"))
    for field in ("free_length", "initial_tension"):
        if (given := requirements.value_of(field)) is not None:
            yield Limit(field, None, Objective(result(field), target=given, bounded=False))
    if (angle := requirements.value_of("max_angle")) is not None:
        yield Limit("max_angle", None, Objective(partial(_nearest_wind_up, wanted=angle), target=angle))
    if (angle := requirements.value_of("free_angle")) is not None:
        need = Objective(result("free_angle"), target=angle % 360, bounded=False)
        yield Limit("free_angle", None, need, frees_coils=True)


def margins(requirements: DesignRequirements) -> Iterator[Limit]:
    """The limits that apply even when the request does not state them."""
    if requirements.spec.family == "compression" and requirements.spec.bore_diameter is None:
        yield _BORE
    if requirements.spec.family == "torsion" and requirements.spec.shaft_diameter is None:
        yield _SHAFT
    if requirements.spec.min_safety_factor > 1:
        yield Limit("min_safety_factor", 1.0, Objective(_least_factor, most=True, is_geometric=False))
    if requirements.spec.max_spring_index is None:
        yield Limit("max_spring_index", HIGHEST_SEARCHED_INDEX, Objective(result("spring_index")))
    if requirements.spec.min_spring_index is None:
        yield Limit("min_spring_index", LOWEST_MADE_INDEX, Objective(result("spring_index"), most=True))


def options(requirements: DesignRequirements) -> Iterator[Option]:
    yield from _service_options(requirements)
    spec = requirements.spec
    if spec.family == "compression":
        yield Option("preset", (True,))
        if requirements.member_count > 1:
            yield Option("member_count", (2, 3))
        if not requirements.materials and not spec.is_hot_coiled:
            yield Option("coiling", ("hot",))
        is_short_of_room = requirements.value_of("max_solid_length") or any(point.length for point in spec.points)
        if requirements.value_of("shape") == "cylindrical" and is_short_of_room and requirements.member_count == 1:
            yield Option("shape", ("conical",))
        yield Option("end_support", ("fixed_fixed",))
        yield Option("ends", ("closed_ground", "open_ground", "closed"))
        margins = {"max_travel_fraction": 1.0, "min_clash_fraction": 0.0}
        yield from (
            Option(field, (none,)) for field, none in margins.items() if requirements.value_of(field) is not None
        )
    elif spec.family == "extension":
        hooks = () if requirements.ends_are_open_to_choice else ("full_loop", "extended_hook")
        yield Option("ends", (*hooks, "half_loop", "threaded_insert"))
        yield Option("coiling", ("bench",))
    else:
        yield Option("load_direction", ("winding",))
        yield Option("sections", (2, 1))
        if requirements.value_of("rate_model") == "shear_modulus":
            yield Option("rate_model", (spec.rules.rate_model,))
    if spec.shaft_diameter is not None and spec.min_shaft_clearance_fraction:
        yield Option("min_shaft_clearance_fraction", (0.0,))
    for field in ("leg_length_1", "leg_length_2", "coil_gap", "wire_tolerance"):
        if requirements.value_of(field):
            yield Option(field, (0.0,))
    yield from _scans(requirements, ("wire_thickness", "wire_width", "hook_radius", "bend_radius", "leg_bend_radius"))
    yield Option("coil_step", (0.0,))


def easements(requirements: DesignRequirements) -> Iterator[tuple[str, Any]]:
    """The changes that are worth pairing with a limit. A cone takes too long to search so often."""
    for option in options(requirements):
        if option.field not in ("shape", "coil_step", "objective"):
            present = requirements.value_of(option.field)
            yield from ((option.field, value) for value in option.values[:1] if value != present)
    if requirements.materials:
        yield "materials", None


def requirements(requirements: DesignRequirements) -> Iterator[Option]:
    """The last resort: what the spring must do. Of many points, only the lightest and the heaviest are moved."""
    points = requirements.stated_points
    by_load = sorted(range(len(points)), key=lambda number: points[number].load or 0, reverse=True)
    names = (*LOAD_FIELDS, *POSITION_FIELDS, "leg_angle")
    paths = [f"points/{number}/{name}" for number in dict.fromkeys(by_load[:1] + by_load[-1:]) for name in names]
    yield from _scans(requirements, (*paths, "stroke", "rate", "free_length", "initial_tension"))
    if requirements.member_count == 1 and not any(requirements.value_of(field) for field in DIAMETER_FIELDS):
        # With the diameter fixed, the coils are solved and may be more than a search steps through.
        yield Option("spring_index", (float(requirements.spec.index_range[1]),))


def _service_options(requirements: DesignRequirements) -> Iterator[Option]:
    spec = requirements.spec
    if spec.temperature is not None:
        limits = {temperature_range(material)[1] for material in requirements.materials or MATERIALS.values()}
        cooler = (float(each) for each in filter(None, (*limits, ROOM_TEMPERATURE)) if each < spec.temperature)
        lows = {temperature_range(material)[0] for material in requirements.materials or MATERIALS.values()}
        warmer = (float(each) for each in lows if each > spec.temperature)
        yield Option("temperature", (*sorted(warmer), *sorted(cooler, reverse=True)))
    if spec.life is not None and not spec.spectrum:
        yield Option("cycles", (min(STATIC_CYCLES, spec.life), None))
    yield Option("shot_peened", (False,) if spec.shot_peened else (True,) if spec.life else ())
    if spec.environment is not None:
        yield Option("environment", ("indoor",))
    yield Option("duty", ("dynamic", "static") if spec.duty == "shock" else ("static",))
    yield Option("allowable_fraction", (None,))
    if requirements.objective == "cost":
        yield Option("objective", ("mass",))


def _scans(requirements: DesignRequirements, fields: Iterable[str]) -> Iterator[Option]:
    """Each of these fields that has a value, moved further and further both ways, on three figures."""
    for field in fields:
        if present := requirements.value_of(field):
            kind, system = kind_of(field, requirements.spec), requirements.spec.units
            shown = (kind.from_metric(present, system) * factor**way for factor in _FACTORS for way in (-1, 1))
            yield Option(field, tuple(kind.to_metric(float(f"{each:.3g}"), system) for each in shown))


def _positions(spring: AnySpring) -> list[Any]:
    """A torsion spring's points, with its greatest wind-up."""
    return [
        point for point in (*spring.points, narrowed(spring, TorsionSpring).results.at_max_angle) if point is not None
    ]


def _end_diameter(spring: AnySpring, field: str) -> Real:
    end, side, _ = field.split("_")
    wires = {"outer": 1, "mean": 0, "inner": -1}[side]
    return result(f"{end}_mean_diameter")(spring) + wires * result("wire_diameter")(spring)


def _longest_body(spring: AnySpring) -> Real:
    longest: Real = reduce(maximum, [point.total_body_length for point in _positions(spring)])
    return longest


def _fastest_cycling(spring: AnySpring) -> Real:
    return result("natural_frequency")(spring) / SURGE_MARGIN


def _least_factor(spring: AnySpring) -> Real:
    results = spring.results
    return minimum(known(results.safety_factor), known((results.fatigue or results).safety_factor))


def _nearest_wind_up(spring: AnySpring, wanted: float) -> Real:
    """The angle nearest to `wanted` that the points stay within and the wire can bear."""
    return maximum(
        reduce(maximum, spring.travels), minimum(wanted, narrowed(spring, TorsionSpring).results.max_safe_angle)
    )


def _smallest_bore(spring: AnySpring) -> Real:
    return AsMade(spring).envelope[1]


def _largest_shaft(spring: AnySpring) -> Real:
    play: float = spring.spec.min_shaft_clearance_fraction or 0.0
    return minimum(AsMade(spring).envelope[0], spring.envelope(Offsets())[0] / (1 + play))


_BORE = Limit("bore_diameter", None, Objective(_smallest_bore), is_guide=True)
_SHAFT = Limit("shaft_diameter", None, Objective(_largest_shaft, most=True), is_guide=True)
