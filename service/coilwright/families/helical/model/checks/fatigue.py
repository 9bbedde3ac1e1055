"""The checks that a spring lasts its cycles."""

from collections.abc import Iterator, Sequence
from functools import reduce

from coilwright.core.checks.check import Details, Outcome
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Real, anywhere, is_array, maximum, minimum, negated, ratio, where
from coilwright.core.units import CYCLES, show_number
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.fatigue_data import data_outcomes, last_cycles
from coilwright.families.helical.model.fatigue import gerber, life_table
from coilwright.families.helical.model.fatigue.loading import extremes
from coilwright.families.helical.model.fatigue.verdict import Fatigue, fatigue_factor, is_covered
from coilwright.families.helical.model.spec import PointSpec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.fatigue_charts import chart_cycles

_PLACE_WORDS = {
    "body": "body",
    "hook_bending": "hook",
    "hook_torsion": "bend into the hook",
    "second_section": "second section",
    "leg_bend": "leg's bend",
}
_DERIVED = ", derived by interpolation from the static limit to its line for {} cycles"
_LEAST_STROKE = 0.12
_NO_STROKE = HelicalCheck(
    "fatigue_stroke",
    "unverified",
    "The load and the position differ by only {value} of the load, so they may be one working point, and the cycle "
    "between them has almost no width. If so, give both in one point. If not, give both points as loads "
    "or as positions.",
    "at_least",
)
_LIFE = "For {cycles} cycles the fatigue safety factor is {value}, in the {place}, by {basis}; "
_FATIGUE = HelicalCheck(
    "fatigue",
    "fatigue_life_short",
    _LIFE + "it must be at least {limit}. {advice}",
    "at_least",
    unless_anywhere=("load_exceeds_solid",),
)
_FATIGUE_MARGIN = HelicalCheck(
    "fatigue_margin",
    "safety_factor_low",
    _LIFE + "{limit} is wanted. {advice}",
    "at_least",
    unless=("fatigue_life_short",),
    unless_anywhere=("load_exceeds_solid",),
)
_NOT_ZIMMERLIS = HelicalCheck(
    "fatigue_grade",
    "unverified",
    "Zimmerli's fatigue data were taken on music wire and valve-quality steel, not on this grade. The handbook's life "
    "table gives a safety factor of {value}, where {limit} is wanted. Use one of those grades, or test the life.",
    "at_least",
)


def fatigue_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    spec, fatigue = spring.spec, spring.results.fatigue
    yield from data_outcomes(spring)
    if fatigue is None:
        return
    if spec.needs_fatigue_data and not spec.spectrum:
        yield from one_state_twice(spec.points, [point.load for point in spring.points])
    factor: Real = fatigue.safety_factor
    if spec.criterion == "gerber" and spec.family != "torsion" and spec.needs_fatigue_data and not spec.spectrum:
        with recording(None):
            is_zimmerlis = is_covered(spec, spring.wire) & negated(spring.wire.own_data.has_lines)
            best, by_table = (
                reduce(minimum, [fatigue_factor(spec, loading, criterion) for loading in spring.loadings])
                for criterion in (gerber.factor_of_best_wire, life_table.safety_factor)
            )
        factor = where(is_zimmerlis, minimum(factor, best), factor)
        is_lent = is_zimmerlis & negated(spring.wire.is_valve_quality)
        yield from _NOT_ZIMMERLIS.of(by_table, spec.min_safety_factor, "/material").only_if(is_lent)
    details = _words(spring, fatigue, is_capped=anywhere(factor < fatigue.safety_factor))
    yield _FATIGUE.of(factor, 1.0, "/cycles", details)
    yield _FATIGUE_MARGIN.of(factor, spec.min_safety_factor, "/cycles", details)


def one_state_twice(points: Sequence[PointSpec], loads: Sequence[Real]) -> Iterator[Outcome]:
    """A load and its own position, given as two points, would make a cycle of no width that lasts for ever."""
    kinds = {(point.load is not None, point.has_position) for point in points if not point.is_derived}
    if kinds == {(True, False), (False, True)}:
        low, high = extremes(loads)
        yield _NO_STROKE.of(ratio(high - low, maximum(high, 1e-9)), _LEAST_STROKE, "/points")


def _words(spring: AnySpring, fatigue: Fatigue, is_capped: bool) -> Details:
    spec = spring.spec
    shortest = "10⁵" if spec.is_hot_coiled else "10⁶"
    basis = {
        "life_table": "the life table",
        "gerber": "Gerber" if spec.family == "torsion" else "Gerber with Zimmerli's data for unlimited life",
        "goodman_chart": "the Goodman chart"
        + _DERIVED.format(shortest) * ((spec.life or 0) < chart_cycles(spec.is_hot_coiled)[0]),
        "goodman_lines": "the material's own Goodman lines",
    }[fatigue.criterion]
    if fatigue.damage is not None:
        basis = f"Miner's rule on {basis}, with a damage of {show_number(float(fatigue.damage), 3)}"
    if is_capped:
        basis += ", allowing no more than the strongest wire of this size would score"
    is_ordered = (
        not is_array(fatigue.safety_factor)
        and min(fatigue.places, key=lambda each: float(each.safety_factor)).at_ordered_loads
    )
    peening_helps = not spec.shot_peened and spec.family != "extension"
    advice = "Use thicker wire" + (", shot-peen the spring" if peening_helps else "") + " or shorten the stroke."
    return {
        "cycles": (spec.cycles or last_cycles(spec), CYCLES),
        "place": _PLACE_WORDS[fatigue.weakest_place] + " at the ordered loads" * is_ordered,
        "basis": basis,
        "advice": advice,
    }
