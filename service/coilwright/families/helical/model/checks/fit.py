"""The checks against the shaft and the bore: interference for the nominal spring, and clearance for the worst one."""

from collections.abc import Iterator

from coilwright.core.checks.check import Details, Outcome
from coilwright.core.maths.reals import Real, is_known, negated
from coilwright.core.units import FRACTION, LENGTH
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.as_made import AsMade

_SHAFT = HelicalCheck(
    "shaft",
    "shaft_interference",
    "The inner diameter gets as small as {value}, on a shaft of {limit}. Widen the coil or use a thinner shaft.",
    "above",
    LENGTH,
)
_SHAFT_CLEARANCE = HelicalCheck(
    "shaft_clearance",
    "shaft_clearance_low",
    "The coil clears the shaft by {value} of the shaft's diameter; leave {limit}. "
    "Widen the coil or use a thinner shaft.",
    "at_least",
    FRACTION,
    unless=("shaft_interference",),
)
_BORE = HelicalCheck(
    "bore",
    "bore_interference",
    "The outer diameter gets as large as {value}, in a bore of {limit}. Narrow the coil or widen the bore.",
    "below",
    LENGTH,
)
_AS_MADE = "Made within ±{on_coil} on the coil and ±{on_wire} on the wire, "
_WORST_SHAFT = HelicalCheck(
    "worst_case_shaft",
    "shaft_clearance_low",
    _AS_MADE + "the inner diameter can be {value}, on a shaft of {limit}. Widen the coil or use a thinner shaft.",
    "above",
    LENGTH,
    unless=("shaft_interference",),
)
_WORST_BORE = HelicalCheck(
    "worst_case_bore",
    "bore_clearance_low",
    _AS_MADE + "the outer diameter can be {value}, in a bore of {limit}. Narrow the coil or widen the bore.",
    "below",
    LENGTH,
    unless=("bore_interference",),
)
_COIL_ASSUMED = HelicalCheck(
    "coil_tolerance",
    "value_assumed",
    "No tolerance table reaches this coil, so the fit takes ±{value} on its diameter, from the nearest entry. "
    "Agree one with the maker, and give outer_diameter_tolerance.",
    kind=LENGTH,
)
WIRE_ASSUMED = HelicalCheck(
    "wire_tolerance",
    "value_assumed",
    "No diameter tolerance is on record for this wire, so ±{value} was taken, as for carbon steel wire. "
    "Give wire_tolerance.",
    kind=LENGTH,
)


def fit_outcomes(made: AsMade, narrowest: Real, widest: Real) -> Iterator[Outcome]:
    """`narrowest` and `widest` are the nominal spring's, over all its positions."""
    spec, strays = made.spring.spec, made.strays
    shaft, bore, wanted = spec.shaft_diameter, spec.bore_diameter, spec.min_shaft_clearance_fraction
    if shaft is None and bore is None:
        return
    details: Details = {"on_coil": (strays.coil, LENGTH), "on_wire": (strays.wire, LENGTH)}
    if shaft is not None:
        yield _SHAFT.of(narrowest, shaft, "/shaft_diameter")
        worst = _WORST_SHAFT.of(made.envelope[0], shaft, "/shaft_diameter", details)
        if wanted is None:
            yield worst
        else:  # The two have one code, which need not be heard twice.
            yield (nominal := _SHAFT_CLEARANCE.of(narrowest / shaft - 1, wanted, "/shaft_diameter"))
            yield from worst.only_if(nominal.passed)
    if bore is not None:
        yield _BORE.of(widest, bore, "/bore_diameter")
        yield _WORST_BORE.of(made.envelope[1], bore, "/bore_diameter", details)
    yield from _COIL_ASSUMED.remark("/outer_diameter_tolerance", strays.coil).only_if(
        negated(is_known(made.known.coil))
    )
    yield from WIRE_ASSUMED.remark("/wire_tolerance", strays.wire).only_if(negated(is_known(made.known.wire)))
