"""The checks on a disc that is cycled."""

from collections.abc import Iterator

from coilwright.core.checks.check import Details, Outcome
from coilwright.core.maths.reals import ROUNDING, anywhere, negated, ratio
from coilwright.core.units import CYCLES, FRACTION, STRESS
from coilwright.families.disc import fatigue
from coilwright.families.disc.codes import DiscCheck
from coilwright.families.disc.stack import Stack

LEAST_PRELOAD = 0.15  # Of the cone height.

_ADVICE = "Put more discs in series to shorten each one's stroke, or more in parallel to share the load."
_PRELOAD = DiscCheck(
    "preload",
    "preload_low",
    "The cycle starts at {value} of the travel to flat. Below {limit}, the upper inner edge may crack from the "
    "tension that setting leaves there. {advice}",
    "at_least",
    FRACTION,
)
_LIFE = DiscCheck(
    "fatigue",
    "fatigue_life_short",
    "The cycle's equivalent stress is {value}, and {cycles} cycles allow {limit}. " + _ADVICE,
    "at_most",
    STRESS,
)
_SHORT_LIFE = DiscCheck(
    "fatigue",
    "unverified",
    "The cycle's equivalent stress is {value}. The data start at {cycles} cycles, which allow {limit}, so a shorter "
    "life cannot be judged. Ask the maker, or lower the stress.",
    "at_most",
    STRESS,
)
_MARGIN = DiscCheck(
    "fatigue_safety_factor",
    "safety_factor_low",
    "The fatigue safety factor is {value}, below the {limit} wanted. " + _ADVICE,
    "at_least",
    unless=("fatigue_life_short",),
)
_NO_DATA = DiscCheck(
    "fatigue_data",
    "unverified",
    "This disc's life was not judged: there are data only for spring steel up to 6 mm thick, and a material's own "
    "goodman_lines are not used for discs. Ask the maker.",
)
_NO_POINTS = DiscCheck(
    "fatigue_points", "unverified", "The life was not judged. Give the points that it cycles between."
)
_STATIC = DiscCheck(
    "fatigue_static", "check_skipped", "{value} cycles count as a static load, so fatigue was not judged.", kind=CYCLES
)
_ENDURANCE = DiscCheck(
    "fatigue_range",
    "cycles_outside_data",
    "{value} cycles are required, and the data end at {limit}, which makers treat as the endurance limit. "
    "The disc was judged there.",
    "at_most",
    CYCLES,
)
_THIN = DiscCheck(
    "fatigue_source", "material_data_indicative", "The fatigue data for discs under 1.25 mm thick are second-hand."
)
_STACKED = DiscCheck(
    "fatigue_of_stack",
    "material_data_indicative",
    "The life is that of one disc. Friction loads the discs of a stack unevenly and shortens it, the more so the "
    "more there are.",
)


# Unconfirmed: makers usually give their fatigue diagrams for stacks of up to this many discs in series.
_MOST_DISCS_TESTED = 10
_LONG_STACK = DiscCheck(
    "stack_length",
    "value_assumed",
    "The life is that of one disc. A stack of {value} in series, which is more than about {limit}, is "
    "loaded unevenly by "
    "friction on its guide and lasts less. Keep a wider margin, or test it.",
    "at_most",
)


def fatigue_outcomes(stack: Stack) -> Iterator[Outcome]:
    spec = stack.spec
    life, field = fatigue.required_life(spec), "/cycles" if spec.cycles else "/duty"
    if life is None:
        return
    if life <= fatigue.STATIC_CYCLES:
        yield _STATIC.remark(field, life)
        return
    if not spec.points:
        yield _NO_POINTS.remark(field)
        return
    lowest, _ = fatigue.ends_of([each.deflection for each in stack.positions])
    advice = "Preload it further." if len(spec.points) > 1 else "A single point is cycled from free: add the preload."
    yield _PRELOAD.of(lowest / stack.disc.cone_height, LEAST_PRELOAD, "/points", {"advice": advice})
    yield _LONG_STACK.of(stack.series, _MOST_DISCS_TESTED, "/series")
    has_data = fatigue.has_data(stack)
    yield from _NO_DATA.remark(field).only_if(negated(has_data))
    if anywhere(has_data):
        for outcome in _life_outcomes(stack, life, field):
            yield from outcome.only_if(has_data)


def _life_outcomes(stack: Stack, life: float, field: str) -> Iterator[Outcome]:
    found = fatigue.endurance(stack, life)
    details: Details = {"cycles": (min(max(life, fatigue.FEWEST_CYCLES), fatigue.MOST_CYCLES), CYCLES)}
    if life < fatigue.FEWEST_CYCLES * (1 - ROUNDING):
        yield _SHORT_LIFE.of(found.stress, found.strength, field, details)
    else:
        yield _LIFE.of(found.stress, found.strength, field, details)
        yield _MARGIN.of(ratio(found.strength, found.stress), stack.spec.min_safety_factor, field)
    yield _ENDURANCE.of(life, fatigue.MOST_CYCLES, field)
    yield from _THIN.remark("/material").only_if(fatigue.is_thin(stack))
    yield from _STACKED.remark(field).only_if(stack.count > 1)
