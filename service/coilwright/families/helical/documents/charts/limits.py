"""The lines of a fatigue diagram, found by trying the criterion that the analysis used."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from coilwright.core.maths.reals import ROUNDING, Array, Real
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.fatigue.verdict import fatigue_factor
from coilwright.families.helical.model.spec import PointSpec, Spec
from coilwright.families.helical.model.spring import AnySpring

SAMPLES, _HALVINGS = 80, 40


def panels(spring: AnySpring) -> list[tuple[Loading, list[Loading]]]:
    """Each stressed place and its cycles. Hot and cold, a shaped spring's worst turns may have different limits."""
    places = spring.loadings
    if not all(each.high for each in places):
        # A limit needs the ratio of static to fatigue stress, which only a load gives.
        load = PointSpec(torque=1.0) if spring.spec.family == "torsion" else PointSpec(force=1.0)
        places = resolve(replace(spring.spec, points=(*spring.spec.points, load))).loadings
    found: dict[tuple[Real, ...], tuple[Loading, list[Loading]]] = {}
    hot = sum(not each.is_cold for each in places)
    for count, (place, cycle) in enumerate(zip(places, spring.loadings, strict=False)):
        limit = (count % hot, place.wire.section.size, round(float(place.judged_static / place.high), 9))
        found.setdefault(limit, (replace(place, reach=math.inf), []))[1].append(cycle)
    return list(found.values())


def boundary(spec: Spec, place: Loading, factor: float, through: list[float]) -> tuple[Array, Array]:
    """Lower stresses, `through` among them, and the upper stress at which each has this safety factor."""
    static_share = place.judged_static / place.high
    ceiling = 1.01 * float(place.wire.allowables[place.mode].static / static_share)

    def passes(low: Array, high: Array) -> Array:
        cycle = replace(place, low=low, high=high, judged=high, judged_static=high * static_share)
        with np.errstate(divide="ignore"):
            return np.asarray(fatigue_factor(spec, cycle) >= factor)

    last = _highest(lambda low: passes(low, low * (1 + ROUNDING)), np.zeros(1), ceiling)[0]
    lows = np.union1d(np.linspace(0, last, SAMPLES), [low for low in through if low < last])
    return lows, _highest(lambda high: passes(lows, high), lows, ceiling)


def _highest(passes: Callable[[Array], Array], good: Array, ceiling: float) -> Array:
    bad = np.full_like(good, ceiling)
    for _ in range(_HALVINGS):
        middle = (good + bad) / 2
        passed = passes(middle)
        good, bad = np.where(passed, middle, good), np.where(passed, bad, middle)
    return good
