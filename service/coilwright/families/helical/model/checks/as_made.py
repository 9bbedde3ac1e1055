"""The checks that take the maker's tolerances into account: the fit, and the tolerances that a request asks for."""

import math
from collections.abc import Iterator
from functools import partial

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import Real, everywhere, is_known, negated
from coilwright.core.narrowing import known
from coilwright.core.units import ANGLE, FORCE, LENGTH, RATE, TORQUE, TORSION_RATE, Kind
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.as_made import AsMade, Figure
from coilwright.families.helical.model.checks.fit import fit_outcomes
from coilwright.families.helical.model.checks.lot_yield import yield_outcomes
from coilwright.families.helical.model.spring import AnySpring

TOO_TIGHT = "tolerance_too_tight"
_TIGHT = {
    kind: HelicalCheck(
        "tolerance",
        TOO_TIGHT,
        "±{value} is asked on the {name}; {basis} ±{limit}. Widen it, or expect to pay for sorting or adjusting.",
        "at_least",
        kind,
    )
    for kind in (LENGTH, ANGLE, FORCE, TORQUE, RATE, TORSION_RATE)
}
# A request's tolerance, and the maker's tolerance that it is held against.
_ASKED = {
    "wire_tolerance": ("wire_diameter", LENGTH),
    "outer_diameter_tolerance": ("coil_diameter", LENGTH),
    "inner_diameter_tolerance": ("coil_diameter", LENGTH),
    "free_length_tolerance": ("free_length", LENGTH),
    "free_angle_tolerance": ("free_angle", ANGLE),
}
_BY_TABLE, _BY_SPREAD = "a maker will usually hold", "the dimensions' tolerances alone give"
_UNJUDGED = {
    kind: HelicalCheck(
        "tolerance_data",
        "check_skipped",
        "No tolerance table covers this spring, so whether a maker can hold ±{value} on the {name} was not checked. "
        "Ask the maker, or give the outer_diameter_tolerance that you have agreed.",
        kind=kind,
    )
    for kind in (FORCE, TORQUE, RATE, TORSION_RATE)
}
_CLOSES_COIL = HelicalCheck(
    "diameter_tolerance",
    "hard_to_make",
    "±{value} is asked on a coil whose inner diameter is {limit}. Check its unit.",
    "below",
    LENGTH,
)
_LIMITS = {
    name: HelicalCheck(
        f"{name}_as_made",
        "limit_within_tolerance",
        f"Within its tolerance the {name[4:].replace('_', ' ')} can be {{value}}, past the limit of {{limit}}, which "
        f"is held on the nominal size. If no spring may pass it, {advice}.",
        "at_most" if name.startswith("max") else "at_least",
        LENGTH,
    )
    for name, advice in {
        "max_outer_diameter": "give it as bore_diameter",
        "min_inner_diameter": "give it as shaft_diameter",
        "max_free_length": "shorten the spring",
        "max_solid_length": "use fewer coils",
    }.items()
}
_FIELDS = ("shaft_diameter", "bore_diameter", "rate_tolerance", *_ASKED)


def as_made_outcomes(spring: AnySpring, narrowest: Real, widest: Real) -> Iterator[Outcome]:
    """`narrowest` and `widest` are the nominal spring's, over all its positions."""
    spec = spring.spec
    if spec.given(_FIELDS) or [point for point in spec.points if point.tolerance is not None]:
        made = AsMade(spring)
        yield from fit_outcomes(made, narrowest, widest)
        yield from _dimension_outcomes(made)
        yield from _load_outcomes(made)
    yield from yield_outcomes(spring)


def limit_remarks(spring: AnySpring) -> Iterator[Outcome]:
    """A limit is held on the nominal size, as a drawing gives it. Say where a spring as made may pass it."""
    spec, results = spring.spec, spring.results
    if not (limits := spec.given(_LIMITS)):
        return
    wire, coil, free = AsMade(spring).strays
    sizes = {
        "max_outer_diameter": (spring.widest_free, coil + wire),
        "min_inner_diameter": (results.inner_diameter, -coil - wire),
        "max_free_length": (results.free_length, free),
        "max_solid_length": (
            results.solid_length,
            wire * (0.0 if results.total_coils is None else results.total_coils),
        ),
    }
    for name, limit in limits.items():
        nominal, stray = sizes[name]
        if nominal is not None and _LIMITS[name].of(nominal, limit, "").passed:
            yield _LIMITS[name].of(nominal + stray, limit, f"/{name}")


def _dimension_outcomes(made: AsMade) -> Iterator[Outcome]:
    for field, asked in made.spring.spec.given(_ASKED).items():
        name, kind = _ASKED[field]
        if (held := made.allowances.values.get(name)) is not None:
            words = {"name": name.replace("_", " "), "basis": _BY_TABLE}
            yield from _TIGHT[kind].of(asked, held, f"/{field}", words).only_if(is_known(held))
            if name == "coil_diameter":
                yield _CLOSES_COIL.of(asked, made.spring.results.inner_diameter, f"/{field}")


def _load_outcomes(made: AsMade) -> Iterator[Outcome]:
    spring, spec = made.spring, made.spring.spec
    if spec.rate_tolerance is not None:
        held = made.allowances.values.get("rate", math.nan)
        yield from _tightness(made, "/rate_tolerance", spring.rate_kind, spec.rate_tolerance, held, spring.varied_rate)
    for number, (point, held) in enumerate(zip(spec.points, made.allowances.loads, strict=True)):
        if point.tolerance is not None:
            arm = known(spec.arm_of(point)) if spring.load_kind is TORQUE and point.force is not None else 1.0
            load = partial(spring.varied_load, spring.travels[number])
            yield from _tightness(
                made, f"/points/{number}/tolerance", spring.load_kind, point.tolerance * arm, held, load
            )


def _tightness(made: AsMade, field: str, kind: Kind, asked: float, held: Real, figure: Figure) -> Iterator[Outcome]:
    """Against the maker's tolerance or, where no table gives one, against the spread."""
    name, is_listed = kind.name.removeprefix("torsion_"), is_known(held)
    yield from _TIGHT[kind].of(asked, held, field, {"name": name, "basis": _BY_TABLE}).only_if(is_listed)
    if not everywhere(is_listed):
        spread = made.likely_spread(figure)
        outcome = _TIGHT[kind].of(asked, spread, field, {"name": name, "basis": _BY_SPREAD})
        yield from outcome.only_if(negated(is_listed) & is_known(spread))
        yield from _UNJUDGED[kind].remark(field, asked, {"name": name}).only_if(negated(is_listed | is_known(spread)))
