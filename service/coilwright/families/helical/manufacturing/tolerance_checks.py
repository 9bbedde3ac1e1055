"""What a tolerance study adds to the analysis's warnings. All of it is `info`, so that the two have one status."""

from collections.abc import Iterator
from functools import partial

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import is_known
from coilwright.core.units import FORCE, TORQUE
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.as_made import AsMade
from coilwright.families.helical.model.checks.fit import WIRE_ASSUMED
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.torsion.model import TorsionSpring

_OUTSIDE = HelicalCheck(
    "table_reach",
    "outside_tolerance_table",
    "No tolerance is given for {name}: the table covers {reach}. Agree one with the maker.",
)
_APPROXIMATE_LOADS = HelicalCheck(
    "load_formula",
    "value_assumed",
    "DIN 2097 gives load tolerances in charts that we lack, so the formula of EN 15800 stands in. "
    "Confirm them with the maker.",
)
_NO_FREE_LENGTH = HelicalCheck(
    "free_length",
    "check_skipped",
    "Without a free length, the smallest bore and squareness are null. Give free_length.",
)
_UNLIKE_SECTIONS = HelicalCheck(
    "second_section",
    "value_assumed",
    "Each tolerance is the wider of the two sections'. For a section's own, study it as a single spring.",
)
_SPREAD_INCOMPLETE = HelicalCheck(
    "spread",
    "check_skipped",
    "No tolerance is known for the {name}, so the loads' spread and the fit leave it out. Give {field}.",
)
_FIT_WHEN_FREE = HelicalCheck(
    "fit",
    "value_assumed",
    "No wind-up is given, so the fit is that of the unloaded spring. Give points or max_angle.",
)
_GRADE_IGNORED = HelicalCheck(
    "grade", "value_assumed", "Commercial tolerances have no grades, so grade was not used. Set standard to en."
)

_FIELD_OF = {"coil_diameter": "mean_diameter", "squareness": "ends", "loop_angle": "ends", "body_length": "body_coils"}


_SWAMPED = {
    kind: HelicalCheck(
        "spread",
        "spread_exceeds_tolerance",
        "The dimensions' tolerances alone move this load by ±{value}, more than the flat ±{limit} that is offered. "
        "To hold that, the maker must adjust each spring, so leave the {free} open.",
        "at_most",
        kind,
    )
    for kind in (FORCE, TORQUE)
}


def grade_outcomes(spec: Spec) -> Iterator[Outcome]:
    if spec.grade is not None and spec.tolerance_grade is None:
        yield _GRADE_IGNORED.remark("/grade")


def study_outcomes(made: AsMade) -> Iterator[Outcome]:
    spec = made.spring.spec
    yield from grade_outcomes(spec)
    yield from _reach_outcomes(made)
    has_spread = is_known(made.known.coil)
    # The fit has named the wire's stand-in already, if there is a shaft or a bore.
    if not is_known(made.known.wire) and spec.shaft_diameter is None and spec.bore_diameter is None:
        unlisted = _OUTSIDE.remark(
            "/wire_tolerance", details={"name": "the wire", "reach": "some round steel wires only"}
        )
        yield WIRE_ASSUMED.remark("/wire_tolerance", made.strays.wire) if has_spread else unlisted
    if has_spread:
        yield from _spread_outcomes(made)


def _reach_outcomes(made: AsMade) -> Iterator[Outcome]:
    """Why any tolerance is null, or only approximate."""
    spring, found = made.spring, made.allowances
    # A shaped spring has no one diameter to point at.
    fields = _FIELD_OF | ({"coil_diameter": "outer_diameter_tolerance"} if spring.spec.is_shaped else {})
    for name, value in found.values.items():
        if name in found.reach and not is_known(value):
            words = {"name": f"the {name.replace('_', ' ')}", "reach": found.reach[name]}
            yield _OUTSIDE.remark(f"/{fields.get(name, name)}", details=words)
    if spring.spec.family == "compression" and spring.results.free_length is None:
        yield _NO_FREE_LENGTH.remark("/free_length")
    for number, load in enumerate(found.loads):
        if not is_known(load):
            yield _OUTSIDE.remark(f"/points/{number}", details={"name": "this load", "reach": found.reach["loads"]})
    if found.loads_are == "borrowed" and found.loads:
        yield _APPROXIMATE_LOADS.remark("/points")
    if isinstance(spring, TorsionSpring) and len(spring.coils) > 1:
        yield _UNLIKE_SECTIONS.remark("/second_section")


def _spread_outcomes(made: AsMade) -> Iterator[Outcome]:
    """Remarks on what the spread and the fit leave out, and on a spread that exceeds a table's tolerance."""
    spring, free = made.spring, made.spring.free_dimension.replace("_", " ")
    if not is_known(made.known.free) and spring.points:
        field = f"{spring.free_dimension}_tolerance"
        yield _SPREAD_INCOMPLETE.remark(f"/{field}", details={"name": free, "field": field})
    if isinstance(spring, TorsionSpring) and not spring.greatest_angle:
        yield _FIT_WHEN_FREE.remark("/points")
    if made.allowances.loads_are == "flat":
        adjusted = f"{free} or the initial tension" if spring.spec.family == "extension" else free
        for number, (travel, offered) in enumerate(zip(spring.travels, made.allowances.loads, strict=True)):
            spread = made.likely_spread(partial(spring.varied_load, travel))
            outcome = _SWAMPED[spring.load_kind].of(spread, offered, f"/points/{number}", {"free": adjusted})
            yield from outcome.only_if(travel > 0)
