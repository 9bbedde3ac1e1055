"""The checks that a spring bears its service: stress, safety factor, surge and fatigue."""

from collections.abc import Callable, Iterator

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import ROUNDING, Real
from coilwright.core.units import FREQUENCY, STRESS
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.fatigue import fatigue_outcomes
from coilwright.families.helical.model.checks.heat import heat_outcomes
from coilwright.families.helical.model.checks.making import making_outcomes
from coilwright.families.helical.model.results import Results
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring

SURGE_MARGIN = 15

# Adds to an outcome's message, as `cure`, a way out that only its family knows.
Cure = Callable[[Outcome], Outcome]
_NO_CURE = {"cure": ""}

_OVERSTRESSED = (
    "stress_above_allowable",
    "hook_stress_above_allowable",
    "leg_stress_above_allowable",
    "load_exceeds_solid",
)


_STRESS = HelicalCheck(
    "stress",
    "stress_above_allowable",
    "The stress is {value}; {limit} is allowed. Use thicker or stronger wire, or lower the load.{cure}",
    "at_most",
    STRESS,
)
_SAFETY_FACTOR = HelicalCheck(
    "safety_factor",
    "safety_factor_low",
    "The safety factor is {value}; {limit} is wanted. Use thicker or stronger wire, or lower the load.{cure}",
    "at_least",
    unless=_OVERSTRESSED,
)
_ORDERED_STRESS = HelicalCheck(
    "ordered_stress",
    "stress_above_allowable",
    "At the stated load of {load}, which the maker will deliver, the safety factor is {value}; it must be at least "
    "{limit}. Use thicker or stronger wire, or state a lower load.",
    "at_least",
)
_COLD = "At room temperature, where the wire is stiffer, the safety factor is {value}; "
_COLD_STRESS = HelicalCheck(
    "cold_stress",
    "stress_above_allowable",
    _COLD + "it must be at least {limit}. Use more coils or stronger wire.",
    "at_least",
    unless=("load_exceeds_solid",),
)
_COLD_SAFETY_FACTOR = HelicalCheck(
    "cold_safety_factor",
    "safety_factor_low",
    _COLD + "{limit} is wanted. Use more coils or stronger wire.",
    "at_least",
    unless=_OVERSTRESSED,
)
_SURGE = HelicalCheck(
    "surge",
    "surge_risk",
    f"The natural frequency is {{value}}; keep it above {{limit}}, {SURGE_MARGIN} times the operating frequency. "
    "Use fewer or narrower coils, or add damping.",
    "at_least",
    FREQUENCY,
)


def no_cure(outcome: Outcome) -> Outcome:
    return outcome


def stress_outcome(stress: Real, allowable: Real, field: str) -> Outcome:
    return _STRESS.of(stress, allowable, field, _NO_CURE)


def service_outcomes(spring: AnySpring, cure: Cure = no_cure) -> Iterator[Outcome]:
    """The checks on safety factors, surge, fatigue and the wire."""
    spec: Spec = spring.spec
    results: Results = spring.results
    for field, load, factor, nominal in spring.ordered:
        words = {"load": (load, spring.load_kind)}
        yield from _ORDERED_STRESS.of(factor, 1.0, field, words).only_if(nominal >= 1 - ROUNDING)
    for field, hot, _ in spring.judged_points:
        yield cure(_SAFETY_FACTOR.of(hot.safety_factor, spec.min_safety_factor, field, _NO_CURE))
    for field, hot, cold in spring.judged_points:
        # Only what the hot point has not already been warned of.
        if cold and hot.zone != "overstressed":
            yield _COLD_STRESS.of(cold.safety_factor, 1.0, field)
        if cold and hot.zone == "safe":
            yield _COLD_SAFETY_FACTOR.of(cold.safety_factor, spec.min_safety_factor, field)
    if spec.operating_frequency is not None:
        yield _SURGE.of(results.natural_frequency, SURGE_MARGIN * spec.operating_frequency, "/operating_frequency")
    yield from fatigue_outcomes(spring)
    yield from heat_outcomes(spring)
    for wire in spring.wires():
        yield from making_outcomes(spec, wire)
