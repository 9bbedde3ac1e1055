"""Shigley's criteria: Zimmerli's endurance data in shear and Table 10-10 in bending, with Gerber's parabola."""

from dataclasses import replace
from typing import NamedTuple

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import ROUNDING, Real, Truth, maximum, ratio, sqrt, where
from coilwright.families.helical.model.fatigue import life_table
from coilwright.families.helical.model.fatigue.loading import Life, Loading, ultimate_shear_strength
from coilwright.families.helical.model.formulas import sources
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spec import Spec

ZIMMERLI_CYCLES = 1e7
ZIMMERLI_LARGEST_WIRE = 10.0  # mm
# Alternating and mean shear stress that spring steel bears without end, in MPa: plain, then peened.
_ZIMMERLI = ((241.0, 379.0), (398.0, 534.0))
_SHEAR_PER_TENSION = 0.577


class NamedFactors(NamedTuple):
    gerber: Real
    goodman: Real
    sines: Real


@formula("alternating_stress", sources.DEFINITION)
def alternating_stress(minimum_stress: Real, maximum_stress: Real) -> Real:
    """Alternating stress."""
    return (maximum_stress - minimum_stress) / 2


@formula("mean_stress", sources.DEFINITION)
def mean_stress(minimum_stress: Real, maximum_stress: Real) -> Real:
    """Mean stress."""
    return (maximum_stress + minimum_stress) / 2


@formula("endurance_limit", sources.SHIGLEY)
def gerber_endurance(tested_alternating: Real, tested_mean: Real, ultimate_strength: Real) -> Real:
    """Fully reversed strength, where Gerber's parabola through the tested point meets the axis."""
    return tested_alternating / (1 - (tested_mean / ultimate_strength) ** 2)


@formula("endurance_limit", sources.SHIGLEY)
def goodman_endurance(tested_alternating: Real, tested_mean: Real, ultimate_strength: Real) -> Real:
    """Fully reversed strength, where Goodman's line through the tested point meets the axis."""
    return tested_alternating / (1 - tested_mean / ultimate_strength)


@formula("endurance_limit", sources.SHIGLEY)
def _in_bending(fatigue_strength: Real) -> Real:
    """A strength in shear turned into one in bending, by distortion energy."""
    return fatigue_strength / _SHEAR_PER_TENSION


@formula("gerber", sources.SHIGLEY)
def gerber_factor(alternating_stress: Real, mean_stress: Real, endurance_limit: Real, ultimate_strength: Real) -> Real:
    """Fatigue safety factor by Gerber.

    The book's root, rearranged so that it stays finite when either stress is zero.
    """
    alternating = alternating_stress / endurance_limit
    return ratio(2, alternating + sqrt(alternating**2 + (2 * mean_stress / ultimate_strength) ** 2))


@formula("goodman", sources.SHIGLEY)
def goodman_factor(alternating_stress: Real, mean_stress: Real, endurance_limit: Real, ultimate_strength: Real) -> Real:
    """Fatigue safety factor by Goodman."""
    return ratio(1, alternating_stress / endurance_limit + mean_stress / ultimate_strength)


@formula("sines", sources.SHIGLEY)
def sines_factor(alternating_stress: Real, endurance_limit: Real) -> Real:
    """Fatigue safety factor by Sines, who ignores the mean stress."""
    return ratio(endurance_limit, alternating_stress)


def covers(spec: Spec, wire: Wire) -> Truth:
    """Zimmerli's stresses are absolute, so they suit only steel strong enough to have borne them.

    In weaker wire the parabola through his peened point would put endurance above ultimate strength.
    """
    if spec.family == "torsion":
        return True
    alternating, mean = _ZIMMERLI[True]
    ultimate = ultimate_shear_strength(wire.tensile_strength)
    return wire.is_steel & (ultimate**2 - mean**2 > alternating * ultimate)


def factors(spec: Spec, loading: Loading) -> NamedFactors:
    ultimate = loading.ultimate_strength
    tested: tuple[Real, Real, Real]
    if loading.mode == "torsion":
        half_range = life_table.fatigue_strength(spec, loading) / 2
        tested = (half_range, half_range, ultimate)
    else:
        wire = loading.wire
        point = [where(wire.is_peened, peened, plain) for plain, peened in zip(*_ZIMMERLI, strict=True)]
        tested = (point[0], point[1], ultimate_shear_strength(wire.tensile_strength))
    limits = [gerber_endurance(*tested), goodman_endurance(*tested), tested[0]]
    if loading.mode == "hook_bending":
        limits = [_in_bending(limit) for limit in limits]
    alternating, mean = alternating_stress(loading.low, loading.high), mean_stress(loading.low, loading.high)
    return NamedFactors(
        gerber_factor(alternating, mean, limits[0], ultimate),
        goodman_factor(alternating, mean, limits[1], ultimate),
        sines_factor(alternating, limits[2]),
    )


def safety_factor(spec: Spec, loading: Loading) -> Real:
    return factors(spec, loading).gerber


def factor_of_best_wire(spec: Spec, loading: Loading) -> Real:
    """Zimmerli's point is the same for all wire, so in a wide cycle the parabola favours the weaker. No wire
    can truly do better than the strongest of its size."""
    wire = loading.wire
    assert wire.best_strength is not None
    strongest = replace(wire, tensile_strength=maximum(wire.tensile_strength, wire.best_strength))
    return safety_factor(spec, replace(loading, wire=strongest))


def life(spec: Spec, loading: Loading) -> Life:
    if loading.mode != "torsion":
        return ZIMMERLI_CYCLES, "over" if safety_factor(spec, loading) >= 1 - ROUNDING else "under"
    # The cycle from zero that lies on the same parabola as this one.
    ultimate = loading.ultimate_strength
    alternating, mean = alternating_stress(loading.low, loading.high), mean_stress(loading.low, loading.high)
    if mean >= ultimate:
        return life_table.life_at(loading, float(loading.high))
    needed = gerber_endurance(alternating, mean, ultimate)
    return life_table.life_at(loading, float(_peak_from_zero(needed, ultimate)))


@formula("equivalent_stress", sources.DERIVED)
def _peak_from_zero(endurance_limit: Real, ultimate_strength: Real) -> Real:
    """Peak of the cycle from zero that lies on the Gerber parabola through the working cycle."""
    return 4 * endurance_limit / (1 + sqrt(1 + (2 * endurance_limit / ultimate_strength) ** 2))
