"""The checks on geometry, load and fatigue that every family makes."""

from collections.abc import Iterator

from coilwright.maths.reals import Real
from coilwright.springs.checks import Check, Details, Outcome
from coilwright.springs.fatigue.verdict import Fatigue
from coilwright.springs.results import Results
from coilwright.springs.spec import DEFAULT_LOAD_TOLERANCE, Spec
from coilwright.springs.spring import AnySpring
from coilwright.units import COILS, CYCLES, FORCE, FRACTION, FREQUENCY, LENGTH, NUMBER, STRESS, Kind

SURGE_MARGIN = 15

_OVERSTRESSED = ("stress_above_allowable", "hook_stress_above_allowable")


def limit_check(name: str, subject: str, kind: Kind, remedy: str) -> Check:
    """The check for the request field `name`, which starts with `max_` or `min_`."""
    is_most = name.startswith("max_")
    message = f"The {subject} is {{value}}; at {'most' if is_most else 'least'} {{limit}} is required. {remedy}"
    return Check(name, "requirement_not_met", message, "at_most" if is_most else "at_least", kind)


class Requirement:
    """A value that must lie within a tolerance of its target: one check for each side."""

    def __init__(self, name: str, kind: Kind, raise_it: str, lower_it: str) -> None:
        message = f"The {name} is {{value}}; {{target}} ± {{tolerance}} is required, so "
        code = "requirement_not_met"
        self._low = Check(f"{name}_low", code, f"{message}at least {{limit}}. {raise_it}", "at_least", kind)
        self._high = Check(f"{name}_high", code, f"{message}at most {{limit}}. {lower_it}", "at_most", kind)

    def of(self, value: Real, target: float, tolerance: float | None, field: str) -> tuple[Outcome, Outcome]:
        allowed = DEFAULT_LOAD_TOLERANCE * target if tolerance is None else tolerance
        details: Details = {"target": (target, self._low.kind), "tolerance": (allowed, self._low.kind)}
        return (
            self._low.of(value, max(target - allowed, 0.0), field, details),
            self._high.of(value, target + allowed, field, details),
        )


def rate_requirement(kind: Kind) -> Requirement:
    return Requirement(
        "rate",
        kind,
        "Use fewer coils, or leave the coils out to have them solved.",
        "Use more coils, or leave the coils out to have them solved.",
    )


FORCE_REQUIREMENT = Requirement(
    "force", FORCE, "Stiffen the spring or deflect it further.", "Soften the spring or deflect it less."
)
STRESS_CHECK = Check(
    "stress",
    "stress_above_allowable",
    "The stress is {value}; {limit} is allowed. Use thicker or stronger wire, or lower the load.",
    "at_most",
    STRESS,
)
_SAFETY_FACTOR = Check(
    "safety_factor",
    "safety_factor_low",
    "The safety factor is {value}; {limit} is wanted. Use thicker or stronger wire, or lower the load.",
    "at_least",
    unless=_OVERSTRESSED,
)
_COLD = "Held in this position at room temperature, where the wire is stiffer, the safety factor is {value}; "
_COLD_STRESS = Check(
    "cold_stress",
    "stress_above_allowable",
    _COLD + "it must be at least {limit}. Use more coils or stronger wire.",
    "at_least",
)
_COLD_SAFETY_FACTOR = Check(
    "cold_safety_factor",
    "safety_factor_low",
    _COLD + "{limit} is wanted. Use more coils or stronger wire.",
    "at_least",
    unless=_OVERSTRESSED,
)
_INDEX_LOW = Check(
    "index_low",
    "spring_index_out_of_range",
    "The spring index is {value}; below {limit} the wire is hard to coil and may crack. "
    "Widen the coil or use thinner wire.",
    "at_least",
)
_INDEX_HIGH = Check(
    "index_high",
    "spring_index_out_of_range",
    "The spring index is {value}; above {limit} springs tangle and hold their size poorly. "
    "Narrow the coil or use thicker wire.",
    "at_most",
)
_FEW_COILS = Check(
    "active_coils",
    "few_active_coils",
    "There are {value} active coils; below {limit} the ends make the rate unreliable. "
    "Use more coils, with thicker wire or a narrower coil.",
    "at_least",
    COILS,
)
_MAX_OUTER = limit_check("max_outer_diameter", "outer diameter", LENGTH, "Narrow the coil.")
_MIN_INNER = limit_check("min_inner_diameter", "inner diameter", LENGTH, "Widen the coil.")
_MIN_INDEX = limit_check("min_spring_index", "spring index", NUMBER, "Widen the coil or use thinner wire.")
_MAX_INDEX = limit_check("max_spring_index", "spring index", NUMBER, "Narrow the coil or use thicker wire.")
_SHAFT = Check(
    "shaft",
    "shaft_interference",
    "The inner diameter gets as small as {value}, on a shaft of {limit}. Widen the coil or use a thinner shaft.",
    "above",
    LENGTH,
)
_SHAFT_CLEARANCE = Check(
    "shaft_clearance",
    "shaft_clearance_low",
    "The coil clears the shaft by {value} of the shaft's diameter; leave {limit}. "
    "Widen the coil or use a thinner shaft.",
    "at_least",
    FRACTION,
    unless=("shaft_interference",),
)
_BORE = Check(
    "bore",
    "bore_interference",
    "The outer diameter gets as large as {value}, in a bore of {limit}. Narrow the coil or widen the bore.",
    "below",
    LENGTH,
)
_SURGE = Check(
    "surge",
    "surge_risk",
    f"The natural frequency is {{value}}; keep it above {{limit}}, {SURGE_MARGIN} times the operating frequency. "
    "Use fewer or narrower coils, or add damping.",
    "at_least",
    FREQUENCY,
)
_PLACE_WORDS = {
    "body": "body",
    "hook_bending": "hook",
    "hook_torsion": "bend into the hook",
    "second_section": "second section",
}
_LIFE = "For {cycles} cycles the fatigue safety factor is {value}, in the {place}, by {basis}; "
_FATIGUE = Check("fatigue", "fatigue_life_short", _LIFE + "it must be at least {limit}. {advice}", "at_least")
_FATIGUE_MARGIN = Check(
    "fatigue_margin",
    "safety_factor_low",
    _LIFE + "{limit} is wanted. {advice}",
    "at_least",
    unless=("fatigue_life_short",),
)


def coil_outcomes(spec: Spec, index: Real, outer: Real, inner: Real, active_coils: Real) -> Iterator[Outcome]:
    """The checks on one free coil's proportions."""
    low, high = spec.index_range
    yield _INDEX_LOW.of(index, low, "/spring_index")
    yield _INDEX_HIGH.of(index, high, "/spring_index")
    yield _FEW_COILS.of(active_coils, spec.rules.fewest_coils[spec.family], "/active_coils")
    if spec.max_outer_diameter is not None:
        yield _MAX_OUTER.of(outer, spec.max_outer_diameter, "/max_outer_diameter")
    if spec.min_inner_diameter is not None:
        yield _MIN_INNER.of(inner, spec.min_inner_diameter, "/min_inner_diameter")
    if spec.min_spring_index is not None:
        yield _MIN_INDEX.of(index, spec.min_spring_index, "/min_spring_index")
    if spec.max_spring_index is not None:
        yield _MAX_INDEX.of(index, spec.max_spring_index, "/max_spring_index")


def fit_outcomes(spec: Spec, narrowest_inside: Real, widest_outside: Real) -> Iterator[Outcome]:
    """The checks against the shaft and the bore, given the extremes over all positions."""
    if (shaft := spec.shaft_diameter) is not None:
        yield _SHAFT.of(narrowest_inside, shaft, "/shaft_diameter")
        yield _SHAFT_CLEARANCE.of(narrowest_inside / shaft - 1, spec.min_shaft_clearance_fraction, "/shaft_diameter")
    if spec.bore_diameter is not None:
        yield _BORE.of(widest_outside, spec.bore_diameter, "/bore_diameter")


def service_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    """The checks on safety factors, surge and fatigue."""
    spec: Spec = spring.spec
    results: Results = spring.results
    for number, point in enumerate(spring.points):
        yield _SAFETY_FACTOR.of(point.safety_factor, spec.min_safety_factor, f"/points/{number}")
    if spring.cold_points:
        yield from _cold_outcomes(spring)
    if spec.operating_frequency is not None:
        yield _SURGE.of(results.natural_frequency, SURGE_MARGIN * spec.operating_frequency, "/operating_frequency")
    if results.fatigue is not None and spec.cycles is not None:
        details = _fatigue_words(spec, spec.cycles, results.fatigue)
        yield _FATIGUE.of(results.fatigue.safety_factor, 1.0, "/cycles", details)
        yield _FATIGUE_MARGIN.of(results.fatigue.safety_factor, spec.min_safety_factor, "/cycles", details)


def _cold_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    """Only what the hot point has not already been warned of."""
    spec = spring.spec
    for number, (asked, hot, cold) in enumerate(zip(spec.points, spring.points, spring.cold_points, strict=True)):
        if asked.has_position and hot.zone != "overstressed":
            yield _COLD_STRESS.of(cold.safety_factor, 1.0, f"/points/{number}")
        if asked.has_position and hot.zone == "safe":
            yield _COLD_SAFETY_FACTOR.of(cold.safety_factor, spec.min_safety_factor, f"/points/{number}")


def _fatigue_words(spec: Spec, cycles: float, fatigue: Fatigue) -> Details:
    by_table = fatigue.criterion == "life_table"
    basis = {
        "life_table": "the life table",
        "gerber": "Gerber" if spec.family == "torsion" else "Gerber with Zimmerli's data for unlimited life",
        "goodman_chart": "the Goodman chart, which is drawn for 10⁶ cycles or more",
    }[fatigue.criterion]
    peening_helps = not spec.shot_peened and not (by_table and fatigue.weakest_place.startswith("hook"))
    advice = "Use thicker wire" + (", shot-peen the spring" if peening_helps else "") + " or shorten the stroke."
    place = _PLACE_WORDS[fatigue.weakest_place]
    return {"cycles": (cycles, CYCLES), "place": place, "basis": basis, "advice": advice}
