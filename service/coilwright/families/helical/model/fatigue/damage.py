"""Fatigue over a spectrum of cycles, by Miner's rule.

The loadings here hold arrays whose first axis is the blocks. A spring's safety factor is the multiple of the stresses
at which the damage reaches 1, so a single block has the same factor as plain `cycles`.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from coilwright.core.maths.formula import begin_section, formula, recording
from coilwright.core.maths.reals import ROUNDING, Array, Real, Truth, anywhere, everywhere, minimum
from coilwright.families.helical.model.fatigue import goodman_chart, life_table, own_lines
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.fatigue.sn_curve import ENDLESS
from coilwright.families.helical.model.fatigue.verdict import (
    Fatigue,
    FatigueBlock,
    FatiguePlace,
    has_ceiling,
    is_covered,
)
from coilwright.families.helical.model.methods import STATIC_CYCLES, Criterion
from coilwright.families.helical.model.spec import Spec

_WIDEST_FACTOR, _HALVINGS = 1e4, 36
_FEW_BLOCKS = 100
# For a search, which needs only a rough factor apart from the thresholds: life goes about as this power of stress.
_USUAL_SLOPE = 20
# The working shows a step for each block of a spectrum, but not for each cycle of a long history.
_MOST_BLOCKS_SHOWN = 200


@formula("damage", "Miner's rule")
def _block_damage(cycles: Real, life_cycles: Real) -> Real:
    """Damage that one block does."""
    return cycles / life_cycles


class _Data(NamedTuple):
    """The life of each block at a multiple of its stress, as a power of ten, and the multiple that it endures."""

    log_life: Callable[[Real], Real]
    endurance_factor: Real


class _Place:
    def __init__(self, spec: Spec, loading: Loading, cycles: Array) -> None:
        self.loading, self._cycles, self._data = loading, cycles, _data_for(spec, loading)
        self._static = loading.static_factor
        self._endurance = np.min(self._data.endurance_factor + 0 * cycles, axis=0)
        self._is_still = loading.high <= loading.low

    def lives(self, scale: Real = 1.0) -> Array:
        """The static check vouches for 10⁴ cycles. A cycle that fails it is given a life of one."""
        is_sound = scale * (1 - ROUNDING) <= self._static
        decades = np.maximum(self._data.log_life(scale), np.where(is_sound, math.log10(STATIC_CYCLES), 0.0))
        # Small cycles count only once some cycle is above the endurance limit.
        is_harmless = (scale * (1 - ROUNDING) <= self._endurance) | self._is_still | (decades >= ENDLESS)
        lives: Array = np.where(is_harmless, math.inf, np.exp(math.log(10) * decades))
        return np.where(self._static < 1 - ROUNDING, np.where(is_sound, lives, 1.0), lives)

    def damage(self, scale: Real = 1.0) -> Array:
        damage: Array = np.sum(self._cycles / self.lives(scale), axis=0)
        return damage

    def _lasts(self, scales: Array) -> Array:
        """Whether it lasts at each of several multiples of its stress, which are along the first axis."""
        lives = self.lives(scales[:, np.newaxis])
        lasts: Array = (np.sum(self._cycles / lives, axis=1) <= 1 + ROUNDING) & np.all(lives > 1, axis=1)
        return lasts

    def safety_factor(self) -> Array:
        """Found by bisection. With few blocks, NumPy tries 64 divisions in little more time than two."""
        lives = self.lives()
        halvings = 6 if lives.size <= _FEW_BLOCKS else 1
        trials = np.arange(1, 2**halvings).reshape(-1, *[1] * (lives.ndim - 1))
        low, step = np.full(lives.shape[1:], -math.log(_WIDEST_FACTOR)), 2 * math.log(_WIDEST_FACTOR)
        for _ in range(_HALVINGS // halvings):
            step /= 2**halvings
            low = low + step * self._lasts(np.exp(low + step * trials)).cumprod(0).sum(0)
        return np.where(low > math.log(_WIDEST_FACTOR / 2), math.inf, np.exp(low))

    def rough_safety_factor(self, wanted: float) -> Array:
        """On the right side of `wanted`, which is all that a search decides by."""
        damage = self.damage(wanted)
        rough = np.where(damage > 0, wanted * np.maximum(damage, 1e-9) ** (-1 / _USUAL_SLOPE), self._endurance)
        return np.where(damage <= 1 + ROUNDING, np.maximum(rough, wanted), np.minimum(rough, wanted * (1 - 1e-6)))


def assess_spectrum(spec: Spec, loadings: list[Loading], cycles: Array, is_single: bool) -> Fatigue:
    """A loading may have an axis for the parts of a shaped spring, after the blocks' and before that of a search."""
    with recording(None), np.errstate(divide="ignore", invalid="ignore"):
        places = [_Place(spec, loading, cycles) for loading in loadings]
        factors = [
            each.safety_factor() if is_single else each.rough_safety_factor(spec.needed_safety_factor)
            for each in places
        ]
        if not is_single:
            least = np.min([factor.reshape(-1, factor.shape[-1]).min(0) for factor in factors], axis=0)
            return _fatigue(least, loadings[0], spec.criterion, [], None, None)
        parts = [int(np.argmin(factor)) for factor in factors]
        found = [_describe(*each, cycles) for each in zip(places, factors, parts, strict=True)]
        weakest = min(range(len(places)), key=lambda at: (round(float(found[at][0].safety_factor), 7), -found[at][1]))
        columns = _columns(places[weakest], parts[weakest], cycles)
    begin_section(f"fatigue, {loadings[weakest].label}")
    blocks = [
        FatigueBlock(
            cycles=count,
            life_cycles=life,
            damage=float(_block_damage(count, life))
            if len(cycles) <= _MOST_BLOCKS_SHOWN and life < math.inf
            else count / life,
            minimum_stress=low,
            maximum_stress=high,
        )
        for count, life, low, high in zip(*(each.tolist() for each in columns), strict=True)
    ]
    begin_section("spring")
    place, damage = found[weakest]
    criterion = _criterion(spec, loadings[weakest])
    return _fatigue(place.safety_factor, loadings[weakest], criterion, [each for each, _ in found], damage, blocks)


def _columns(place: _Place, part: int, cycles: Array) -> list[Array]:
    """The cycles, life, lower stress and upper stress of each block, in one part of the spring."""
    columns = np.broadcast_arrays(cycles, place.lives(), place.loading.low, place.loading.high)
    return [column.reshape(len(cycles), -1)[:, part] for column in columns]


def _describe(place: _Place, factor: Array, part: int, cycles: Array) -> tuple[FatiguePlace, float]:
    """The place in its most damaging cycle, and its damage."""
    counts, lives, lows, highs = _columns(place, part, cycles)
    worst = int(np.lexsort((highs - lows, counts / lives))[-1])
    described = FatiguePlace(
        place=place.loading.place,
        at_room_temperature=place.loading.is_cold,
        at_ordered_loads=place.loading.is_ordered,
        minimum_stress=float(lows[worst]),
        maximum_stress=float(highs[worst]),
        safety_factor=float(factor.flat[part]),
    )
    return described, float(np.sum(counts / lives))


def _fatigue(
    factor: Real,
    weakest: Loading,
    criterion: Criterion,
    places: list[FatiguePlace],
    damage: float | None,
    blocks: list[FatigueBlock] | None,
) -> Fatigue:
    total = sum(block.cycles for block in blocks or ())
    return Fatigue(
        safety_factor=factor,
        life_cycles=total / damage if damage else total,
        life_bound=None if damage else "over",
        weakest_place=weakest.place,
        criterion=criterion,
        gerber=None,
        goodman=None,
        sines=None,
        places=places,
        damage=damage,
        blocks=blocks,
    )


def _criterion(spec: Spec, loading: Loading) -> Criterion:
    if everywhere(own_lines.applies(loading)):
        return "goodman_lines"
    return (
        "goodman_chart"
        if spec.criterion == "goodman_chart" and everywhere(is_covered(spec, loading.wire))
        else "life_table"
    )


def _data_for(spec: Spec, loading: Loading) -> _Data:
    """The same choice as for plain cycles, except that Gerber's criterion, which has no finite life, gives way."""
    table = life_table.curve(spec, loading)
    data = _Data(table.log_life, table.endurance_factor)
    if spec.criterion == "goodman_chart" and has_ceiling(spec):
        chart = _Data(goodman_chart.log_life(spec, loading), goodman_chart.curve(spec, loading).endurance_factor)
        data = (
            chart
            if everywhere(covered := is_covered(spec, loading.wire))
            else _chosen(covered, chart, _stricter(data, chart))
        )
    if anywhere(has_lines := own_lines.applies(loading)):
        own, curves = (
            loading.wire.own_data,
            {each: own_lines.curve(each, loading) for each in loading.wire.own_data.options},
        )
        lines = _Data(
            lambda scale: own.each(lambda each: curves[each].log_life(scale)),
            own.each(lambda each: curves[each].endurance_factor),
        )
        data = _chosen(has_lines, lines, data)
    return data


def _stricter(one: _Data, other: _Data) -> _Data:
    return _Data(
        lambda scale: minimum(one.log_life(scale), other.log_life(scale)),
        minimum(one.endurance_factor, other.endurance_factor),
    )


def _chosen(is_first: Truth, first: _Data, second: _Data) -> _Data:
    return _Data(
        lambda scale: np.where(is_first, first.log_life(scale), second.log_life(scale)),
        np.where(is_first, first.endurance_factor, second.endurance_factor),
    )
