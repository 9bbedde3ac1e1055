"""The handbook's life table: the peak stress that lasts a given number of cycles from zero."""

from itertools import pairwise

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import ROUNDING, Real, log, maximum, minimum, ratio, where
from coilwright.families.helical.model.fatigue.loading import Life, Loading
from coilwright.families.helical.model.fatigue.sn_curve import SNCurve
from coilwright.families.helical.model.formulas import sources
from coilwright.families.helical.model.methods import STATIC_CYCLES, Mode
from coilwright.families.helical.model.spec import Spec

_CYCLES = (1e5, 1e6, 1e7)
# Fractions of the tensile strength at those cycles: plain, then peened.
_SHEAR = ((0.36, 0.33, 0.30), (0.42, 0.39, 0.36))
_FRACTIONS: dict[Mode, tuple[tuple[float, ...], ...]] = {
    "compression": _SHEAR,
    "preset": _SHEAR,
    "extension": _SHEAR,
    "hook_bending": ((0.51, 0.47, 0.45),) * 2,
    "hook_torsion": ((0.34, 0.30, 0.28),) * 2,  # Unconfirmed.
    "torsion": ((0.53, 0.50), (0.62, 0.60)),  # Shigley's Table 10-10.
}


@formula("equivalent_stress", sources.HANDBOOK)
def equivalent_stress(minimum_stress: Real, maximum_stress: Real, ultimate_strength: Real) -> Real:
    """Peak of the cycle from zero that does the same damage, by Goodman's line."""
    return ratio(ultimate_strength * (maximum_stress - minimum_stress), maximum(ultimate_strength - minimum_stress, 0))


@formula("fatigue_strength", sources.HANDBOOK)
def _between_columns(
    cycles: Real, lower_cycles: Real, upper_cycles: Real, lower_strength: Real, upper_strength: Real
) -> Real:
    """Peak stress from zero that lasts these cycles, between two columns of the life table."""
    share = log(cycles / lower_cycles) / log(upper_cycles / lower_cycles)
    return lower_strength + (upper_strength - lower_strength) * share


@formula("life_cycles", sources.HANDBOOK)
def _life_between_columns(
    equivalent_stress: Real, lower_cycles: Real, upper_cycles: Real, lower_strength: Real, upper_strength: Real
) -> Real:
    """Estimated life, between two columns of the life table."""
    share = (lower_strength - equivalent_stress) / (lower_strength - upper_strength)
    return lower_cycles * (upper_cycles / lower_cycles) ** share


@formula("safety_factor", sources.HANDBOOK)
def _factor(fatigue_strength: Real, equivalent_stress: Real) -> Real:
    """Fatigue safety factor by the life table."""
    return ratio(fatigue_strength, equivalent_stress)


def last_cycles(mode: Mode) -> float:
    return _CYCLES[len(_FRACTIONS[mode][0]) - 1]


def fatigue_strength(spec: Spec, loading: Loading) -> Real:
    """The table's stress at the required cycles, or at its nearest end."""
    assert spec.life is not None
    cycles = min(max(spec.life, STATIC_CYCLES), last_cycles(loading.mode))
    lower, upper = next(pair for pair in pairwise(_columns(loading)) if cycles <= pair[1][0])
    return _between_columns(cycles, lower[0], upper[0], lower[1], upper[1])


def life_at(loading: Loading, stress_from_zero: float) -> Life:
    columns = _columns(loading)
    if stress_from_zero <= columns[-1][1] * (1 + ROUNDING):
        return columns[-1][0], "over"
    # From the far end, so that a flat stretch of the table gives its longest life.
    for lower, upper in reversed(list(pairwise(columns))):
        if stress_from_zero <= lower[1]:
            return float(_life_between_columns(stress_from_zero, lower[0], upper[0], lower[1], upper[1])), None
    return STATIC_CYCLES, "under"


def safety_factor(spec: Spec, loading: Loading) -> Real:
    return _factor(fatigue_strength(spec, loading), _equivalent(loading))


def life(spec: Spec, loading: Loading) -> Life:
    return life_at(loading, float(_equivalent(loading)))


def curve(spec: Spec, loading: Loading) -> SNCurve:
    return SNCurve(_equivalent(loading), _columns(loading))


def _equivalent(loading: Loading) -> Real:
    return equivalent_stress(loading.low, loading.high, loading.ultimate_strength)


def _columns(loading: Loading) -> list[tuple[float, Real]]:
    """Cycles and stress. The static allowable stands at 10⁴ cycles, and nothing is above it."""
    static, strength = loading.wire.allowables[loading.mode].static, loading.wire.tensile_strength
    shares = (
        where(loading.wire.is_peened, peened, plain) for plain, peened in zip(*_FRACTIONS[loading.mode], strict=True)
    )
    listed = zip(_CYCLES, shares, strict=False)
    return [(STATIC_CYCLES, static), *((cycles, minimum(static, share * strength)) for cycles, share in listed)]
