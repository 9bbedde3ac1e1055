"""The checks on travel, stress and required loads."""

from collections.abc import Iterator

from coilwright.core.checks.check import Details, Outcome
from coilwright.core.maths.reals import is_known, magnitude, negated, ratio
from coilwright.core.units import FORCE, FRACTION, LENGTH, NUMBER, STRESS
from coilwright.families.disc import tables
from coilwright.families.disc.codes import DiscCheck
from coilwright.families.disc.material import has_known_strength, is_spring_steel
from coilwright.families.disc.spec import TEST_TRAVEL
from coilwright.families.disc.stack import Position, Stack
from coilwright.materials.hot_strength import hot_share

_FLAT = ("load_exceeds_solid",)
_PAST_FLAT = DiscCheck(
    "solid",
    "load_exceeds_solid",
    "The deflection is {value}, and the discs are flat at {limit}. Put more in series, or use a taller disc.",
    "at_most",
    LENGTH,
)
_ABOVE_PEAK = DiscCheck(
    "solid",
    "load_exceeds_solid",
    "The load is {value}, and anything above {limit} presses the discs flat. Put more in parallel, or use a "
    "thicker disc.",
    "at_most",
    FORCE,
)
_TRAVEL = DiscCheck(
    "travel",
    "travel_above_limit",
    "This point uses {value} of the travel to flat; the limit is {limit}. {advice}",
    "at_most",
    FRACTION,
    unless=_FLAT,
)
_PAST_FORMULA = DiscCheck(
    "formula_range",
    "load_underestimated",
    "This point uses {value} of the travel to flat. Past {limit} a disc rolls onto its seat, and its real load is "
    "higher than the one calculated.",
    "at_most",
    FRACTION,
    unless=_FLAT,
)
_STRESS = DiscCheck(
    "stress",
    "stress_above_allowable",
    "The stress at OM is {value}, above the allowable {limit}, so the disc will take a set. {advice}",
    "at_most",
    STRESS,
)
_MARGIN = DiscCheck(
    "safety_factor",
    "safety_factor_low",
    "The safety factor is {value}, below the {limit} wanted. {advice}",
    "at_least",
    unless=("stress_above_allowable", *_FLAT),
)
_HOT_STRESS = DiscCheck(
    "hot_stress",
    "stress_high_for_temperature",
    "The stress at OM is {value}; at this temperature a disc that stays above about {limit} loses load. That figure "
    "is unconfirmed, and taken from wire. {advice}",
    "at_most",
    STRESS,
    unless=("stress_above_allowable", *_FLAT),
)
_FLAT_STRESS = DiscCheck(
    "solid_stress",
    "solid_stress_above_allowable",
    "Pressed flat, the stress at OM is {value}, above the allowable {limit}, so the disc would lose height. Lower "
    "the cone, or stop the travel short of flat.",
    "at_most",
    STRESS,
)
_STANDARD_FLAT_STRESS = DiscCheck(
    "solid_stress",
    "flat_stress_high",
    "Pressed flat, the stress at OM is {value}, above the usual {limit}. This standard size is rated to its test "
    "point all the same; avoid pressing it flat.",
    "at_most",
    STRESS,
)
_UNKNOWN_STRENGTH = DiscCheck(
    "strength",
    "unverified",
    "The stress limit for discs is known only for spring steel. The strength of wire was used, and strip is weaker. "
    "Get the strip's tensile_strength from the maker, and give it in material beside a base.",
)
_REQUIRED = DiscCheck(
    "required_load",
    "requirement_not_met",
    "The load at this position is {found}, which is {value} from the required {wanted}; {limit} is allowed.",
    "at_most",
    FORCE,
)
_TOO_TIGHT = DiscCheck(
    "load_tolerance",
    "tolerance_too_tight",
    "The tolerance on this load is {value}, and such discs are made to +{upper} and −{limit}. Widen it, or agree "
    "sorted discs with the maker.",
    "at_least",
    FRACTION,
)
_BAND = DiscCheck(
    "load_band",
    "load_band_wide",
    "Discs within the usual tolerance may give from {low} to {high} here, which is more than this point allows. "
    "Adjust the position on assembly, or agree a closer tolerance with the maker.",
    unless=("requirement_not_met",),
)
_FRICTION = DiscCheck(
    "friction",
    "value_assumed",
    "The friction {where} was taken as {value}, a usual figure. It affects the loading and unloading forces, and no "
    "check.",
    kind=NUMBER,
)


def load_outcomes(stack: Stack) -> Iterator[Outcome]:
    spec, disc = stack.spec, stack.disc
    for number, position in enumerate(stack.positions):
        yield from _point_outcomes(stack, position, f"/points/{number}")
    is_rated = disc.is_standard & is_spring_steel(spec.material)
    flat = stack.flat_stress, stack.allowable_stress, shape_field(stack)
    yield from _FLAT_STRESS.of(*flat).only_if(negated(is_rated))
    yield from _STANDARD_FLAT_STRESS.of(*flat).only_if(is_rated)
    if not spec.points:
        return
    if not has_known_strength(spec.material):
        yield _UNKNOWN_STRENGTH.remark("/material")
    between_discs, at_edges = stack.frictions
    if spec.surface_friction is None:
        remark = _FRICTION.remark("/surface_friction", between_discs, {"where": "between discs"})
        yield from remark.only_if(stack.parallel > 1)
    if spec.edge_friction is None:
        yield _FRICTION.remark("/edge_friction", at_edges, {"where": "at the edges"})


def shape_field(stack: Stack) -> str:
    """The field that sets the cone's height."""
    spec = stack.spec
    return "/designation" if spec.designation else "/free_height" if spec.free_height else "/cone_height"


def _point_outcomes(stack: Stack, position: Position, field: str) -> Iterator[Outcome]:
    spec, point = stack.spec, position.point
    if point.has_position:
        yield _PAST_FLAT.of(stack.asked_deflection(point), stack.travel, field)
    else:
        yield _ABOVE_PEAK.of(point.force or 0.0, stack.peak_force, field)
    advice = {"advice": f"Put more discs in {'series' if point.has_position else 'parallel'}, or use a larger disc."}
    used, limit = position.deflection / stack.disc.cone_height, spec.max_travel_fraction
    yield _TRAVEL.of(used, stack.reliable_travel if limit == TEST_TRAVEL else limit, field, advice)
    if limit > TEST_TRAVEL:
        yield _PAST_FORMULA.of(used, TEST_TRAVEL, field)
    stress = stack.judged_stress(position)
    yield _STRESS.of(stress, stack.allowable_stress, field, advice)
    yield _MARGIN.of(ratio(stack.allowable_stress, stress), spec.min_safety_factor, field, advice)
    if spec.temperature is not None:
        # The table is of shear stress, which is half the normal stress in a disc.
        share = hot_share(spec.material, spec.temperature, stack.allowable_stress / 2)
        hot = stack.static_stress(position.deflection), share * stack.allowable_stress
        yield from _HOT_STRESS.of(*hot, field, advice).only_if(share < 1)
    if point.has_position and point.force is not None:
        yield from _requirement_outcomes(stack, position, point.force, field)


def _requirement_outcomes(stack: Stack, position: Position, wanted: float, field: str) -> Iterator[Outcome]:
    found, allowed = stack.force(position.deflection), position.point.allowed_miss
    details: Details = {"found": (found, FORCE), "wanted": (wanted, FORCE)}
    yield _REQUIRED.of(magnitude(found - wanted), allowed, field, details)
    upper, lower = tables.LOAD.at(stack.disc.thickness)
    if position.point.tolerance is not None and wanted:
        outcome = _TOO_TIGHT.of(allowed / wanted, -lower, f"{field}/tolerance", {"upper": (upper, FRACTION)})
        yield from outcome.only_if(is_known(lower))
    low, high = found * (1 + lower), found * (1 + upper)
    remark = _BAND.remark(field, details={"low": (low, FORCE), "high": (high, FORCE)})
    yield from remark.only_if((low < wanted - allowed) | (high > wanted + allowed))
