"""The checks that a compression spring stands straight."""

from collections.abc import Iterator

from coilwright.core.checks.check import Details, Outcome, only_if
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Real, is_array, negated
from coilwright.core.narrowing import known
from coilwright.core.units import LENGTH
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.parts import buckling_deflection
from coilwright.families.helical.model.formulas.guiding import LOOSEST_BORE, LOOSEST_ROD

_SLENDERNESS_BETWEEN_PLATES, _SLENDERNESS_OTHERWISE = 4.0, 2.5

_BUCKLING = HelicalCheck(
    "buckling", "buckling", "The deflection is {value}, and the spring buckles at {limit}. {advice}", "below", LENGTH
)
_BUCKLING_MARGIN = HelicalCheck(
    "buckling_margin",
    "buckling_margin_low",
    "The deflection is {value}, and the spring buckles at {critical}; for a margin, stay within {limit}. {advice}",
    "at_most",
    LENGTH,
    unless=("buckling",),
)
_SLENDERNESS = HelicalCheck(
    "slenderness",
    "slenderness_high",
    "The free length is {value} times the mean diameter; above {limit} a spring may bow. {advice}",
    "at_most",
)
_POOR_SEATING = HelicalCheck(
    "seating",
    "slenderness_high",
    "Open and unground ends seat badly, so above a free length of {limit} mean diameters, and this is {value}, the "
    "spring may buckle sooner than calculated. Guide it, or have the ends closed and ground if the wire allows.",
    "at_most",
)
_ENDS_ASSUMED = HelicalCheck(
    "end_support",
    "value_assumed",
    "Both ends were taken to be held square on flat plates. If they can tilt, the spring buckles at a deflection of "
    "{value}, too near or within its working travel. Give end_support.",
    kind=LENGTH,
)
_GUIDE_IT = "Guide it on a rod or in a bore, or widen the coil."
_GUIDE_IT_CLOSER = (
    f"It has too much play to count as guided: a bore may be {LOOSEST_BORE:g} times the outer diameter, and the "
    f"inner diameter {LOOSEST_ROD:g} times a rod. Close the gap, or widen the coil."
)


def stability_outcomes(spring: CompressionSpring) -> list[Outcome]:
    """None applies to a spring that is guided."""
    critical, slenderness = spring.results.buckling_deflection, spring.results.slenderness
    if critical is None or slenderness is None:
        return []
    return only_if(negated(spring.is_guided), _unguided_outcomes(spring, critical, slenderness))


def _unguided_outcomes(spring: CompressionSpring, critical: Real, slenderness: Real) -> Iterator[Outcome]:
    spec = spring.spec
    advice = _GUIDE_IT
    if spec.shaft_diameter is not None or spec.bore_diameter is not None:
        advice = _GUIDE_IT_CLOSER + (" The turn halfway along is the one that counts." if spec.is_shaped else "")
    words: Details = {"advice": advice, "critical": (critical, LENGTH)}
    for field, point, _ in spring.judged_points:
        yield _BUCKLING.of(point.deflection, critical, field, words)
        yield _BUCKLING_MARGIN.of(point.deflection, critical / spec.min_safety_factor, field, words)
    if spring.judged_points and not is_array(slenderness):
        furthest = max([float(point.deflection) for _, point, _ in spring.judged_points])
        yield from assumed_ends(spring, known(spring.free_length), furthest, critical)
    is_between_plates = spec.end_support == "fixed_fixed"
    usual = _SLENDERNESS_BETWEEN_PLATES if is_between_plates else _SLENDERNESS_OTHERWISE
    yield _SLENDERNESS.of(slenderness, usual, "/free_length", words)
    if not spec.ends.startswith("closed_ground"):
        yield _POOR_SEATING.of(slenderness, _SLENDERNESS_OTHERWISE, "/ends")


def assumed_ends(spring: CompressionSpring, length: Real, travel: float, critical: Real) -> Iterator[Outcome]:
    """A remark where ends that can tilt would worsen the verdict on buckling, for a spring or stack this long."""
    spec = spring.spec
    if spec.states("end_support"):
        return
    with recording(None):
        pivoted = buckling_deflection(
            spec.seating_with("pivoted_pivoted"), spring.wire, length, length / spring.mean_diameter
        )
    if pivoted <= travel < critical or pivoted <= travel * spec.min_safety_factor < critical:
        yield _ENDS_ASSUMED.remark("/end_support", pivoted)
