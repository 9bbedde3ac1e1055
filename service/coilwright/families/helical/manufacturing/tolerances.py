"""The tolerance study of one spring."""

import math
from functools import partial
from typing import Any

from coilwright.core.checks.report import status_of, warnings_of
from coilwright.core.maths.reals import ROUNDING, Real, is_known
from coilwright.core.profile import version_of
from coilwright.core.units import UNIT_NAMES, Kind
from coilwright.families.helical.manufacturing.records import (
    Contribution,
    Contributor,
    Fit,
    LoadYield,
    LotYield,
    Spread,
    Spreads,
    Tolerances,
    ToleranceStudy,
)
from coilwright.families.helical.manufacturing.tolerance_checks import study_outcomes
from coilwright.families.helical.model.as_made import AsMade, Figure
from coilwright.families.helical.model.families import all_outcomes, resolve
from coilwright.families.helical.model.lot_yield import overall_yield, scatter_of, windows_of
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring, Offsets
from coilwright.version import __version__


def study_tolerances(spec: Spec) -> ToleranceStudy:
    """Raises `InvalidInputError` if the spec describes no spring."""
    return study_of(resolve(spec))


def study_of(spring: AnySpring) -> ToleranceStudy:
    """The study is metric until it is exported, except for its warnings, loads, rates and spreads.

    Those are in the answer's units from the start, since their kind depends on the family.
    """
    spec: Spec = spring.spec
    made = AsMade(spring)
    own = (each.on_field(spec.pointer_in_request(each.field)) for each in study_outcomes(made))
    warnings = warnings_of([*own, *all_outcomes(spring)], spec.system, spec.accept)
    has_coil = is_known(made.known.coil)
    has_growth = spec.family != "compression" or spring.results.free_length is not None
    return ToleranceStudy(
        reference=spec.reference,
        metadata=spec.metadata,
        family=spec.family,
        version=__version__,
        profile=version_of(spec.profile),
        status=status_of(warnings),
        standard="en" if spec.tolerance_grade else "commercial",
        grade=spec.tolerance_grade,
        units=UNIT_NAMES[spec.system],
        tolerances=_tolerances(made),
        fit=Fit(
            smallest_bore=float(made.envelope[1]) if has_coil and has_growth else None,
            largest_shaft=float(made.envelope[0]) if has_coil else None,
        ),
        spread=_spreads(made) if has_coil else None,
        lot_yield=_lot_yield(made),
        warnings=warnings,
    )


def _tolerances(made: AsMade) -> Tolerances:
    spring, found = made.spring, made.allowances

    def shown(value: Real, kind: Kind | None = None) -> float | None:
        if not is_known(value):
            return None
        return kind.from_metric(float(value), spring.spec.system) if kind else float(value)

    values: dict[str, Any] = {name: shown(found.values.get(name, math.nan)) for name in Tolerances.__dataclass_fields__}
    values["loads"] = [shown(load, spring.load_kind) for load in found.loads]
    values["rate"] = shown(found.values.get("rate", math.nan), spring.rate_kind)
    return Tolerances(**values)


def _lot_yield(made: AsMade) -> LotYield | None:
    spring = made.spring
    scatters = [scatter_of(made, window) for window in windows_of(spring)]
    if not (scatters and is_known(overall := overall_yield(made, scatters))):
        return None
    kind, system = spring.load_kind, spring.spec.system
    points: list[LoadYield | None] = [None] * len(spring.points)
    for each in scatters:
        number, target, allowed = each.window
        points[number] = LoadYield(
            unit=kind.unit(system),
            nominal=kind.from_metric(float(each.nominal), system),
            standard_deviation=kind.from_metric(float(each.deviation), system),
            minimum=kind.from_metric(float(target - allowed), system),
            maximum=kind.from_metric(float(target + allowed), system),
            share=float(each.share),
            cpk=float(each.cpk),
        )
    return LotYield(overall=float(overall), points=points)


def _spreads(made: AsMade) -> Spreads:
    spring = made.spring
    diameters: list[Contributor] = ["wire_diameter", "coil_diameter"]
    sources = [*diameters, spring.free_dimension] if is_known(made.known.free) else diameters
    return Spreads(
        rate=_spread(made, spring.varied_rate, diameters, spring.rate_kind),
        loads=[
            None
            if spring.load_at(number) < spring.preload * (1 - ROUNDING)
            else _spread(made, partial(spring.varied_load, travel), sources, spring.load_kind)
            for number, travel in enumerate(spring.travels)
        ],
    )


def _spread(made: AsMade, figure: Figure, sources: list[Contributor], kind: Kind) -> Spread:
    system = made.spring.spec.system

    def shown(value: Real) -> float:
        return kind.from_metric(float(value), system)

    softest = Offsets(*(-size for size in made.strays))
    nominal, minimum, maximum = (shown(figure(offsets)) for offsets in (Offsets(), softest, made.strays))
    effects = dict(zip(sources, map(shown, made.effects(figure)), strict=False))
    ranked = sorted(effects, key=lambda name: -effects[name])
    return Spread(
        unit=kind.unit(system),
        nominal=nominal,
        minimum=minimum,
        maximum=maximum,
        worst_case=max(maximum - nominal, nominal - minimum),
        root_sum_square=math.hypot(*effects.values()),
        largest_contributor=ranked[0],
        contributions=[Contribution(source=name, effect=effects[name]) for name in ranked],
    )
