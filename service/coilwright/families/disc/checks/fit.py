"""The checks on a stack's proportions, its guide and the space that it has."""

import math
from collections.abc import Iterator

from coilwright.core.checks.check import Bound, Details, Outcome
from coilwright.core.maths.reals import ROUNDING, Real, Truth, is_known, negated
from coilwright.core.units import LENGTH
from coilwright.families.disc import tables
from coilwright.families.disc.checks.loads import shape_field
from coilwright.families.disc.codes import DiscCheck
from coilwright.families.disc.spec import MOST_IN_PARALLEL
from coilwright.families.disc.stack import Stack

_LOOSE = 2  # Times the usual clearance. This is our own rule.


def _usual(name: str, symbol: str, low: float, high: float) -> tuple[tuple[DiscCheck, float], ...]:
    message = f"{symbol} is {{value}}, and is usually {low} to {high}. The formulas are less exact here; test a sample."
    return (
        (DiscCheck(f"{name}_low", "proportions_unusual", message, "at_least"), low),
        (DiscCheck(f"{name}_high", "proportions_unusual", message, "at_most"), high),
    )


def _limit(name: str, bound: Bound) -> DiscCheck:
    message = f"The {name[4:].replace('_', ' ')} is {{value}}, and {name} is {{limit}}."
    return DiscCheck(name, "requirement_not_met", message, bound, LENGTH)


_DIAMETER_RATIO = _usual("diameter_ratio", "De/Di", 1.75, 2.5)
_HEIGHT_RATIO = _usual("height_ratio", "h0/t", 0.4, 1.3)
_THICKNESS_RATIO = _usual("thickness_ratio", "De/t", 16, 40)
_SNAP = DiscCheck(
    "snap_through",
    "snap_through",
    "h0/t is {value}. Above {limit} the load falls again before the disc is flat, so it can snap through, and discs "
    "in series deflect unevenly. Lower the cone or thicken the disc.",
    "at_most",
)
_PARALLEL = DiscCheck(
    "parallel",
    "proportions_unusual",
    "{value} discs are nested. With more than {limit}, friction makes the load uncertain. Use fewer, thicker discs.",
    "at_most",
)
_SHAFT = DiscCheck(
    "shaft",
    "shaft_interference",
    "The shaft is {value}, and the hole can be as small as {limit}. Use a thinner shaft or a larger disc.",
    "below",
    LENGTH,
)
_BORE = DiscCheck(
    "bore",
    "bore_interference",
    "The bore is {value}, and the disc can be as large as {limit}. Use a wider bore or a smaller disc.",
    "above",
    LENGTH,
)
_TIGHT = "The clearance on the {} is {{value}}, and a guide of this size needs {{limit}}. Make it {{guide}}."
_TIGHT_SHAFT = DiscCheck(
    "shaft_clearance", "shaft_clearance_low", _TIGHT.format("shaft"), "at_least", LENGTH, ("shaft_interference",)
)
_TIGHT_BORE = DiscCheck(
    "bore_clearance", "bore_clearance_low", _TIGHT.format("bore"), "at_least", LENGTH, ("bore_interference",)
)
_NO_CLEARANCE = DiscCheck(
    "guide_table", "unverified", "The table of guide clearances ends at 250 mm. Ask the maker what this disc needs."
)
_NO_GUIDE = DiscCheck(
    "guide",
    "check_skipped",
    "A stack needs a guide, and none is given, so its fit was not checked. Guide it with {guides}, and give "
    "shaft_diameter or bore_diameter.",
)
_LOOSE_GUIDE = DiscCheck(
    "guide_play", "guide_loose", "The guide leaves the discs room to shift sideways. A stack should have {guides}."
)
_MAX_OUTER, _MIN_INNER = _limit("max_outer_diameter", "at_most"), _limit("min_inner_diameter", "at_least")
_MAX_FREE, _MAX_SOLID = _limit("max_free_length", "at_most"), _limit("max_solid_length", "at_most")
_LONG_IN_TOLERANCE = DiscCheck(
    "length_within_tolerance",
    "limit_within_tolerance",
    "Within tolerance, the stack may be as long as {value}, and the limit is {limit}.",
    "at_most",
    LENGTH,
    ("requirement_not_met",),
)


def proportion_outcomes(stack: Stack) -> Iterator[Outcome]:
    """The checks on a disc's proportions. Some standard sizes lie outside the usual ones, and are sound."""
    disc, height_field = stack.disc, shape_field(stack)
    yield _SNAP.of(disc.curve_ratio, math.sqrt(2), height_field)
    yield from _PARALLEL.of(stack.parallel, MOST_IN_PARALLEL, "/parallel").only_if(stack.parallel > 1)
    for checks, value, field in (
        (_DIAMETER_RATIO, disc.diameter_ratio, "/inner_diameter"),
        (_HEIGHT_RATIO, disc.curve_ratio, height_field),
        (_THICKNESS_RATIO, disc.outer_diameter / disc.thickness, "/thickness"),
    ):
        for check, limit in checks:
            yield from check.of(value, limit, field).only_if(negated(disc.is_standard))


def guide_outcomes(stack: Stack) -> Iterator[Outcome]:
    """The tolerances only widen the hole and narrow the disc, so the nominal disc is the tightest."""
    shaft, bore = stack.spec.shaft_diameter, stack.spec.bore_diameter
    if shaft is not None or bore is not None:
        inner, outer = stack.disc.diameters_in_travel()
        for side, (size, interference, limit, tight, field) in enumerate(
            (
                (shaft, _SHAFT, inner, _TIGHT_SHAFT, "/shaft_diameter"),
                (bore, _BORE, outer, _TIGHT_BORE, "/bore_diameter"),
            )
        ):
            if size is not None:
                needed = stack.clearances[side]
                details: Details = {"guide": (stack.guides[side], LENGTH)}
                yield interference.of(size, limit, field)
                yield from tight.of(_play(stack)[side], needed, field, details).only_if(is_known(needed))
                yield from _NO_CLEARANCE.remark(field).only_if(negated(is_known(needed)))
    if (stack.count > 1) is True and not is_guided(stack):  # A design has no use for these remarks.
        check = _NO_GUIDE if shaft is None and bore is None else _LOOSE_GUIDE
        yield check.remark("/bore_diameter" if bore and not shaft else "/shaft_diameter", details=_usual_guides(stack))


def is_guided(stack: Stack) -> Truth:
    """Whether the shaft or the bore is close enough to keep the discs in line. Beyond the table, either counts."""
    shaft, bore = (
        (size is not None) & negated(play > _LOOSE * needed * (1 + ROUNDING))
        for size, play, needed in zip(
            (stack.spec.shaft_diameter, stack.spec.bore_diameter), _play(stack), stack.clearances, strict=True
        )
    )
    return shaft | bore


def limit_outcomes(stack: Stack) -> Iterator[Outcome]:
    spec, disc = stack.spec, stack.disc
    for check, value, limit in (
        (_MAX_OUTER, disc.outer_diameter, spec.max_outer_diameter),
        (_MIN_INNER, disc.inner_diameter, spec.min_inner_diameter),
        (_MAX_FREE, stack.free_length, spec.max_free_length),
        (_MAX_SOLID, stack.solid_length, spec.max_solid_length),
    ):
        if limit is not None:
            yield check.of(value, limit, f"/{check.name}")
            if check in (_MAX_FREE, _MAX_SOLID):
                free, solid = tables.length_deviations(disc, stack.parallel, stack.series)
                longest = value + (free if check is _MAX_FREE else solid)[0]
                yield from _LONG_IN_TOLERANCE.of(longest, limit, f"/{check.name}").only_if(is_known(longest))


def _play(stack: Stack) -> tuple[Real, Real]:
    spec, disc = stack.spec, stack.disc
    return disc.inner_diameter - (spec.shaft_diameter or 0.0), (spec.bore_diameter or 0.0) - disc.outer_diameter


def _usual_guides(stack: Stack) -> Details:
    shaft, bore = (LENGTH.show(float(each), stack.spec.system) for each in stack.guides)
    is_listed = all(map(is_known, stack.guides)) and stack.guides[0] > 0
    return {"guides": f"a shaft of {shaft} or a bore of {bore}" if is_listed else "a close shaft or bore"}
