"""The checks that enough of a lot will meet the required loads."""

from collections.abc import Iterator
from dataclasses import replace

from coilwright.core.checks.check import Details, Outcome
from coilwright.core.maths.reals import ROUNDING, anywhere, is_array, is_known, known_or, magnitude, negated
from coilwright.core.units import NUMBER
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.as_made import AsMade
from coilwright.families.helical.model.lot_yield import Window, overall_yield, scatter_of, windows_of
from coilwright.families.helical.model.spring import AnySpring

_MOST_YIELD_LOST = 0.05
# Whatever the scatter, an offset of less than this share of the tolerance costs under 5 points: at most 0.46 times
# its square.
_HARMLESS_OFFSET = 0.3

_BELOW_TARGET = HelicalCheck(
    "load_offset_low",
    "load_off_target",
    "The nominal spring gives {nominal} where {target} is required, so only {share} % of a lot would be within "
    "tolerance; on target, {centred} % would. Change the spring to give that load, or state the load that it gives.",
    "at_most",
    unless=("requirement_not_met",),
)
# With a check for each side, a remedy can tell a change that is too small from one that is too large.
_ABOVE_TARGET = replace(_BELOW_TARGET, name="load_offset_high")
_YIELD = HelicalCheck(
    "lot_yield",
    "lot_yield_low",
    "The lot yield is {value}; {limit} is required. Widen the load tolerances, bring the loads on target or order a "
    "finer grade.",
    "at_least",
)
_NO_WINDOW = HelicalCheck(
    "lot_yield_points",
    "unverified",
    "No point requires a load, so there is no lot yield to check. Give a point both a load and a position.",
)
_NO_SCATTER = HelicalCheck(
    "lot_yield_data",
    "unverified",
    "No table gives this spring's tolerances, so its lot yield is not known. Give outer_diameter_tolerance and the "
    "tolerance on its free length or angle.",
)


def yield_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    wanted, windows = spring.spec.min_lot_yield, windows_of(spring)
    if wanted is None:
        windows = [each for each in windows if _is_off_target(spring, each)]
    elif not windows:
        yield _NO_WINDOW.remark("/min_lot_yield")
    if not windows:
        return
    made = AsMade(spring)
    scatters = [scatter_of(made, each) for each in windows]
    for each in scatters:
        share, centred = each.share, each.share_if_centred
        words: Details = {
            "nominal": (each.nominal, spring.load_kind),
            "target": (each.window.target, spring.load_kind),
            "share": (100 * share, NUMBER),
            "centred": (100 * centred, NUMBER),
        }
        is_above = each.nominal > each.window.target
        for check, applies in ((_BELOW_TARGET, negated(is_above)), (_ABOVE_TARGET, is_above)):
            outcome = check.of(centred - share, _MOST_YIELD_LOST, f"/points/{each.window.number}", words)
            yield from outcome.only_if(is_known(share) & applies)
    if wanted is not None:
        overall = overall_yield(made, scatters)
        yield from _YIELD.of(known_or(overall, 1.0), wanted, "/min_lot_yield").only_if(is_known(overall))
        yield from _NO_SCATTER.remark("/min_lot_yield").only_if(negated(is_known(overall)))


def _is_off_target(spring: AnySpring, window: Window) -> bool:
    is_off = magnitude(spring.load_at(window.number) - window.target) > _HARMLESS_OFFSET * window.allowed
    if is_array(is_off):  # A search need not ask about the candidates that fail anyway, as at solid.
        is_off = is_off & (spring.points[window.number].safety_factor >= 1 - ROUNDING)
    return anywhere(is_off)
