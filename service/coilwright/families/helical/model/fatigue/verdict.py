"""The fatigue verdict: the method's criterion at each stressed place, and the weakest of them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Protocol

from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.reals import ROUNDING, Real, Truth, anywhere, everywhere, is_array, maximum, minimum, where
from coilwright.core.result_fields import optional_field, plain_field, quantity_field
from coilwright.core.units import CYCLES, NUMBER, STRESS
from coilwright.families.helical.model.fatigue import gerber, goodman_chart, life_table, own_lines
from coilwright.families.helical.model.fatigue.loading import Life, LifeBound, Loading, Place
from coilwright.families.helical.model.methods import STATIC_CYCLES, Criterion
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spec import Spec

_LONG_LIFE = 1e6


class _Rule(Protocol):
    def safety_factor(self, spec: Spec, loading: Loading) -> Real: ...
    def life(self, spec: Spec, loading: Loading) -> Life: ...


_RULES: dict[Criterion, _Rule] = {"life_table": life_table, "gerber": gerber, "goodman_chart": goodman_chart}
_COVERS = {"gerber": gerber.covers, "goodman_chart": goodman_chart.covers}


@dataclass(kw_only=True)
class FatiguePlace:
    """The stress cycle at one place."""

    place: Place = plain_field("Where in the spring.")
    at_room_temperature: bool = plain_field("Whether this is a hot spring's cycle between its positions when cold.")
    at_ordered_loads: bool = plain_field("Whether the cycle is between the stated loads, and not the nominal spring's.")
    minimum_stress: Real = quantity_field(STRESS, "Lower stress of the cycle, with the curvature factor.")
    maximum_stress: Real = quantity_field(STRESS, "Upper stress of the cycle, with the curvature factor.")
    safety_factor: Real = quantity_field(NUMBER, "Fatigue safety factor here. Null if the stress does not vary.")


@dataclass(kw_only=True)
class FatigueBlock:
    """Equal cycles of a spectrum, and the damage that they do at the weakest place."""

    cycles: float = quantity_field(CYCLES, "How often the cycle occurs.")
    life_cycles: float = quantity_field(CYCLES, "The estimated life in this cycle alone. Null if it has no end.")
    damage: float = quantity_field(NUMBER, "The cycles over that life.")
    minimum_stress: float = quantity_field(STRESS, "Lower stress of the cycle, with the curvature factor.")
    maximum_stress: float = quantity_field(STRESS, "Upper stress of the cycle, with the curvature factor.")


@dataclass(kw_only=True)
class Fatigue:
    """Whether the spring lasts its cycles, between its lightest and heaviest points or over its spectrum."""

    safety_factor: Real = quantity_field(NUMBER, "The least over all places. Null if the stress does not vary.")
    life_cycles: float | None = quantity_field(
        CYCLES, "Estimated life, or a bound on it. Null if the spring is overstressed yet would seem to last."
    )
    life_bound: LifeBound | None = plain_field("`over` or `under` if `life_cycles` is only a bound.")
    weakest_place: Place = plain_field("The place with the least safety factor.")
    criterion: Criterion = plain_field("The criterion behind `safety_factor`.")
    gerber: Real | None = quantity_field(NUMBER, "Least factor by Gerber, under `shigley`.")
    goodman: Real | None = quantity_field(NUMBER, "Least factor by Goodman, under `shigley`.")
    sines: Real | None = quantity_field(NUMBER, "Least factor by Sines, under `shigley`.")
    places: list[FatiguePlace] = plain_field("Every place that was judged.")
    damage: Real | None = quantity_field(
        NUMBER, "Miner's sum at the weakest place; above 1 the spring fails. Null without a spectrum or a history."
    )
    blocks: list[FatigueBlock] | None = optional_field("Each block of a spectrum, or each cycle of a history, there.")


def is_covered(spec: Spec, wire: Wire) -> Truth:
    """Whether the method's own fatigue data reach this wire. Where they do not, the life table stands in."""
    covers = _COVERS.get(spec.criterion)
    with recording(None):
        return covers is None or covers(spec, wire)


def criterion_factor(spec: Spec, loading: Loading) -> Real:
    """The safety factor by the fatigue data alone."""
    if not anywhere(has_lines := own_lines.applies(loading)):
        return _factor_by_method(spec, loading)
    by_lines = own_lines.safety_factor(spec, loading)
    return by_lines if everywhere(has_lines) else where(has_lines, by_lines, _factor_by_method(spec, loading))


def _factor_by_method(spec: Spec, loading: Loading) -> Real:
    covered, rule = is_covered(spec, loading.wire), _RULES[spec.criterion]
    if everywhere(covered):
        return rule.safety_factor(spec, loading)
    stand_in = life_table.safety_factor(spec, loading)
    if not (has_ceiling(spec) or anywhere(covered)):
        return stand_in
    own = rule.safety_factor(spec, loading)
    return where(covered, own, minimum(stand_in, own) if has_ceiling(spec) else stand_in)


def fatigue_factor(spec: Spec, loading: Loading, criterion: Callable[[Spec, Loading], Real] = criterion_factor) -> Real:
    """The safety factor at one place. A spring that yields on its first cycle gets no credit for endurance."""
    assert spec.life is not None
    factor, static = criterion(spec, loading), loading.static_factor
    if spec.life <= STATIC_CYCLES:
        factor = maximum(factor, static)
    return where(static < 1 - ROUNDING, minimum(factor, static), factor)


def assess(spec: Spec, loadings: list[Loading]) -> Fatigue | None:
    if spec.life is None or not loadings:
        return None
    places = []
    for loading in loadings:
        begin_section(f"fatigue, {loading.label}")
        places.append(
            FatiguePlace(
                place=loading.place,
                at_room_temperature=loading.is_cold,
                at_ordered_loads=loading.is_ordered,
                minimum_stress=loading.low,
                maximum_stress=loading.high,
                safety_factor=fatigue_factor(spec, loading),
            )
        )
    least = reduce(minimum, [place.safety_factor for place in places])
    # A search needs only the least factor of each of its springs.
    is_single = not is_array(least)
    weakest = next(number for number, place in enumerate(places) if not is_single or place.safety_factor == least)
    criterion = _criterion(spec, loadings[weakest])
    cycles, bound = _shortest_life(spec, loadings) if is_single else (None, None)
    by_name = _named_factors(spec, loadings) if is_single and criterion == "gerber" else (None, None, None)
    begin_section("spring")
    return Fatigue(
        safety_factor=least,
        life_cycles=cycles,
        life_bound=bound,
        weakest_place=places[weakest].place,
        criterion=criterion,
        gerber=by_name[0],
        goodman=by_name[1],
        sines=by_name[2],
        places=places,
        damage=None,
        blocks=None,
    )


def has_ceiling(spec: Spec) -> bool:
    """The life table is more lenient than the EN charts, so on its own it would favour wire that has no chart."""
    return spec.criterion == "goodman_chart" and spec.family == "compression"


def _criterion(spec: Spec, loading: Loading) -> Criterion:
    """The criterion that decides. Among the many springs of a search, it is the method's own."""
    if own_lines.applies(loading) is True:
        return "goodman_lines"
    covered = is_covered(spec, loading.wire)
    if is_array(covered) or covered:
        return spec.criterion
    with recording(None):
        capped = has_ceiling(spec) and criterion_factor(spec, loading) < life_table.safety_factor(spec, loading)
    return spec.criterion if anywhere(capped) else "life_table"


def _named_factors(spec: Spec, loadings: list[Loading]) -> tuple[Real, ...]:
    with recording(None):
        each = [gerber.factors(spec, loading) for loading in loadings]
    return tuple(reduce(minimum, column) for column in zip(*each, strict=True))


def _shortest(lives: Iterable[Life]) -> Life:
    return min(lives, key=lambda life: (life[0], ("under", None, "over").index(life[1])))


def _shortest_life(spec: Spec, loadings: list[Loading]) -> tuple[float | None, LifeBound | None]:
    assert spec.life is not None
    cycles, bound = _shortest(_life(spec, loading) for loading in loadings)
    # A duty's cap or the caller's own allowable can be stricter than the fatigue data.
    overstressed = any(loading.working_factor < 1 - ROUNDING for loading in loadings)
    seems_to_last = bound == "over" or (bound is None and cycles >= min(spec.life, _LONG_LIFE))
    if overstressed and seems_to_last:
        return None, None
    return (cycles if bound else cycles * (1 + ROUNDING) // 1), bound


def _life(spec: Spec, loading: Loading) -> Life:
    assert spec.life is not None
    begin_section(f"fatigue, {loading.label}")
    if loading.static_factor < 1 - ROUNDING:
        return STATIC_CYCLES, "under"
    own = _RULES[spec.criterion]
    if own_lines.applies(loading):
        cycles, bound = own_lines.life(spec, loading)
    elif is_covered(spec, loading.wire):
        cycles, bound = own.life(spec, loading)
    elif has_ceiling(spec):
        cycles, bound = _shortest((own.life(spec, loading), life_table.life(spec, loading)))
    else:
        cycles, bound = life_table.life(spec, loading)
    # The static check vouches for this many cycles, even where the fatigue data vouch for none.
    return (STATIC_CYCLES, "over") if bound == "under" and spec.life <= STATIC_CYCLES else (cycles, bound)
