"""The checks on a compression spring."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial, reduce

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import Real, is_array, minimum
from coilwright.core.units import FORCE, FRACTION, LENGTH, RATE, STRESS
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.as_made import as_made_outcomes
from coilwright.families.helical.model.checks.measured import mismatch_outcome
from coilwright.families.helical.model.checks.proportions import coil_outcomes, helix_outcome
from coilwright.families.helical.model.checks.requirements import FORCE_REQUIREMENT, limit_check, rate_requirement
from coilwright.families.helical.model.checks.strength import service_outcomes, stress_outcome
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.results import CompressionPoint
from coilwright.families.helical.model.compression.stability import stability_outcomes
from coilwright.families.helical.model.formulas import curvature
from coilwright.families.helical.model.rated_wire import allowable
from coilwright.families.helical.model.spec import PointSpec

FINEST_GROUND_WIRE = 0.5  # mm (Advanex)
_SOLID = ("load_exceeds_solid",)

_FORCE_BEYOND_SOLID = HelicalCheck(
    "force_to_solid",
    "load_exceeds_solid",
    "The load is {value}, and the spring is solid at {limit}; the point is reported at solid. "
    "Lengthen or stiffen the spring, or lower the load.",
    "at_most",
    FORCE,
)
_DEFLECTION_BEYOND_SOLID = HelicalCheck(
    "deflection_to_solid",
    "load_exceeds_solid",
    "The deflection is {value}, and the spring is solid at {limit}; the point is reported at solid. "
    "Lengthen the spring or use fewer coils.",
    "at_most",
    LENGTH,
)
_LENGTH_BEYOND_SOLID = HelicalCheck(
    "length_to_solid",
    "load_exceeds_solid",
    "The length is {value}, and the spring is solid at {limit}; the point is reported at solid. "
    "Use fewer coils or thinner wire.",
    "at_least",
    LENGTH,
)
_IMPACT_BEYOND_SOLID = HelicalCheck(
    "impact_to_solid",
    "load_exceeds_solid",
    "Stopping the mass would take {value}, and the spring is solid at {limit}, so the mass strikes it solid. "
    "Use a longer or stiffer spring, or more preload.",
    "at_most",
    FORCE,
)
_AT_CONTACT = "At this speed the wave that runs along the wire "
_WAVE = HelicalCheck(
    "wave_stress",
    "stress_above_allowable",
    _AT_CONTACT + "stresses the struck coil to {value}; {limit} is allowed. "
    "Lower the speed or the preload, or use stronger wire: a softer spring takes the same wave.",
    "at_most",
    STRESS,
)
_WAVE_MARGIN = HelicalCheck(
    "wave_margin",
    "safety_factor_low",
    _AT_CONTACT + "leaves a safety factor of {value}; {limit} is wanted. Lower the speed, or use stronger wire.",
    "at_least",
    unless=("stress_above_allowable",),
)
_NO_ROOM_KNOWN = HelicalCheck(
    "impact", "unverified", "Whether it stops the mass before solid is not known. Give free_length."
)
_TRAVEL = HelicalCheck(
    "travel",
    "travel_above_limit",
    "This point takes {value} of the way to solid; the limit is {limit}. Add free length, or reduce the load.",
    "at_most",
    FRACTION,
    unless=_SOLID,
)
_CLASH = HelicalCheck(
    "clash",
    "clash_allowance_low",
    "This point is {value} of the free length from solid; {limit} is wanted. Add free length, or reduce the load.",
    "at_least",
    FRACTION,
    unless=_SOLID,
)
_GAP_SUM = HelicalCheck(
    "gap_sum",
    "clash_allowance_low",
    "The length is {value}; the minimum gaps between the coils need {limit}. Lengthen the spring or lower the load.",
    "at_least",
    LENGTH,
    unless=_SOLID,
)
_SOLID_STRESS = HelicalCheck(
    "solid_stress",
    "solid_stress_above_allowable",
    "Pressed solid{when}, the stress is {value}; above {limit} the spring takes a set. "
    "Shorten it, use stronger wire, or stop it short of solid and accept this warning.{cure}",
    "at_most",
    STRESS,
)
_NO_FREE_LENGTH = HelicalCheck(
    "free_length",
    "check_skipped",
    "Travel, solid stress and buckling were not checked. Give free_length.",
)
_NO_LENGTH_TO_LIMIT = HelicalCheck(
    "max_free_length", "unverified", "There is no length to hold to this limit. Give free_length."
)
_GRINDING = HelicalCheck(
    "grinding",
    "hard_to_make",
    "The wire is {value}; below {limit} the ends are too fine to grind. Set ends to closed.",
    "at_least",
    LENGTH,
)
_MAX_SOLID = limit_check("max_solid_length", "solid length", LENGTH, "Use fewer coils or thinner wire.")
_MAX_FREE = limit_check("max_free_length", "free length", LENGTH, "Use fewer coils or thinner wire.")
_RATE = rate_requirement(RATE)


def compression_outcomes(spring: CompressionSpring) -> Iterator[Outcome]:
    spec, results = spring.spec, spring.results
    demands = [*spec.points, PointSpec(force=spring.impact_force)] if spec.impact else spec.points
    for asked, (field, point, _) in zip(demands, spring.judged_points, strict=True):
        yield _presetting(spring, stress_outcome(point.stress, point.allowable_stress, field))
        if asked.force is not None and asked.has_position:
            yield from FORCE_REQUIREMENT.of(point.force, asked.force, asked.tolerance, field)
        if spring.travel is not None:
            yield from _travel_outcomes(spring, spring.travel, asked, point, field)
    if spec.impact and spring.wave:
        speed = "/impact/velocity" if spec.impact.drop_height is None else "/impact/drop_height"
        yield _WAVE.of(spring.wave.stress, spring.wave.allowable, speed)
        yield _WAVE_MARGIN.of(spring.wave.safety_factor, spec.min_safety_factor, speed)
    yield from stability_outcomes(spring)
    yield from service_outcomes(spring, partial(_presetting, spring))

    outer, inner = results.outer_diameter, results.inner_diameter
    yield from coil_outcomes(spec, spring.index_range, outer, inner, results.active_coils)
    growth = results.diameter_growth
    yield from as_made_outcomes(spring, inner, outer if growth is None else outer + growth)
    if "ground" in spec.ends:
        yield _GRINDING.of(
            reduce(minimum, [wire.section.axial for wire in spring.wires()]), FINEST_GROUND_WIRE, "/ends"
        )
    if spec.rate is not None:
        yield from _RATE.of(results.rate, spec.rate, spec.rate_tolerance, "/rate")
    if spec.max_solid_length is not None:
        yield _MAX_SOLID.of(results.solid_length, spec.max_solid_length, "/max_solid_length")
    yield from _free_length_outcomes(spring)


def _travel_outcomes(
    spring: CompressionSpring, travel: Real, asked: PointSpec, point: CompressionPoint, field: str
) -> Iterator[Outcome]:
    spec, results = spring.spec, spring.results
    assert results.free_length is not None
    if asked.length is not None:
        yield _LENGTH_BEYOND_SOLID.of(asked.length, results.solid_length, field)
    elif asked.deflection is not None:
        yield _DEFLECTION_BEYOND_SOLID.of(asked.deflection, travel, field)
    else:
        assert asked.force is not None
        assert results.solid_force is not None
        yield (_IMPACT_BEYOND_SOLID if field == "/impact" else _FORCE_BEYOND_SOLID).of(
            asked.force, results.solid_force, field
        )
    if spec.may_close:
        return
    if (most := spec.travel_limit) is not None:
        yield _TRAVEL.of(point.deflection / travel, most, field)
    if (least := spec.clash_limit) is not None:
        yield _CLASH.of((travel - point.deflection) / results.free_length, least, field)
    if results.shortest_working_length is not None and point.length is not None:
        yield _GAP_SUM.of(point.length, results.shortest_working_length, field)


def _free_length_outcomes(spring: CompressionSpring) -> Iterator[Outcome]:
    spec, results = spring.spec, spring.results
    if results.free_length is None or results.solid_stress is None or results.slenderness is None:
        if spec.max_free_length is not None:
            yield _NO_LENGTH_TO_LIMIT.remark("/max_free_length")
        if spec.impact:
            yield _NO_ROOM_KNOWN.remark("/impact")
        if spec.points or spec.bore_diameter is not None:
            yield _NO_FREE_LENGTH.remark("/free_length")
        return
    # A spring is pressed solid in making and fitting, when it is cold and at its stiffest.
    cold_stress = results.solid_stress / spring.wire.modulus_share
    when = "" if spec.temperature is None else " at room temperature"
    yield _presetting(
        spring, _SOLID_STRESS.of(cold_stress, spring.solid_place.allowable, "/free_length", {"when": when, "cure": ""})
    )
    if spec.max_free_length is not None:
        yield _MAX_FREE.of(results.free_length, spec.max_free_length, "/max_free_length")
    assert spring.build.helix_angle is not None
    yield helix_outcome(spring.build.helix_angle, "/segments" if spec.segments else "/free_length")
    if spec.pitch is not None and results.pitch is not None:
        yield mismatch_outcome(spring, "pitch", spec.pitch, results.pitch, results.active_coils)


def _presetting(spring: CompressionSpring, outcome: Outcome) -> Outcome:
    """Say so if presetting would cure it. That raises the static allowable, and takes curvature out of the stress."""
    if is_array(outcome.passed) or outcome.passed:
        return outcome
    spec, at_solid = spring.spec, outcome.check is _SOLID_STRESS
    if spec.preset or "preset" not in spec.rules.static or not (at_solid or spec.duty == "static"):
        return outcome
    place, wire = spring.solid_place if at_solid else spring.place_under(0.0), spring.wire
    preset = allowable(spec, spec.material, wire.section, wire.tensile_strength, "preset", wire.is_peened)
    plain = wire.allowables[spec.modes[0]]
    strength = preset.solid / plain.solid if at_solid else preset.working / plain.working
    index = place.mean_diameter / place.section.radial
    gain = strength * place.factors.curvature / curvature.direct_shear_factor(index)
    cures = outcome.utilisation is not None and (outcome.utilisation <= gain) & (
        at_solid or spring.loadings[0].reach >= 1
    )
    cure = " Presetting would cure this: set preset." if cures else ""
    return replace(outcome, details={**(outcome.details or {}), "cure": cure})
