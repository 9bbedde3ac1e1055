"""The checks on an extension spring."""

from collections.abc import Iterator
from typing import cast

from coilwright.core.checks.check import Details, Outcome
from coilwright.core.maths.reals import minimum, negated
from coilwright.core.units import FORCE, LENGTH, RATE, STRESS
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.as_made import as_made_outcomes
from coilwright.families.helical.model.checks.making import bend_outcome
from coilwright.families.helical.model.checks.measured import mismatch_outcome
from coilwright.families.helical.model.checks.proportions import coil_outcomes
from coilwright.families.helical.model.checks.requirements import FORCE_REQUIREMENT, limit_check, rate_requirement
from coilwright.families.helical.model.checks.strength import service_outcomes, stress_outcome
from coilwright.families.helical.model.extension.model import ExtensionSpring
from coilwright.families.helical.model.methods import Mode

# Half a loop stands about half the inner diameter high, and no usual end is lower.
_LOWEST_HOOK = 0.5

_HOOK_BENDING = HelicalCheck(
    "hook_bending",
    "hook_stress_above_allowable",
    "The bending stress in the hook is {value}; {limit} is allowed. "
    "Use thicker wire, a narrower coil or threaded inserts.",
    "at_most",
    STRESS,
)
_BENDING_REMARK, _TORSION_REMARK = (
    HelicalCheck(
        name,
        "hook_stress_high",
        f"The {subject} is {{value}}, above the {{limit}} that US practice allows. Under en13906 a static spring is "
        "judged on its body, as its makers rate it. To have the hooks judged, give cycles or a bend_radius.",
        "at_most",
        STRESS,
    )
    for name, subject in (
        ("hook_bending_remark", "bending stress in the hook"),
        ("hook_torsion_remark", "shear stress in the bend into the hook"),
    )
)
_HOOK_TORSION = HelicalCheck(
    "hook_torsion",
    "hook_stress_above_allowable",
    "The shear stress in the bend into the hook is {value}; {limit} is allowed. "
    "Use a larger bend_radius or thicker wire.",
    "at_most",
    STRESS,
)
_LOW_HOOK = HelicalCheck(
    "hook_height",
    "hook_too_short",
    "The free length leaves {value} for each hook; below {limit} there is no room for one. "
    "Add free length or use fewer coils.",
    "at_least",
    LENGTH,
)
_TENSION_LOW = HelicalCheck(
    "initial_tension_low",
    "initial_tension_out_of_range",
    "The initial tension is {value}; below {limit} it is hard to hold evenly. Raise it, or widen the coil.",
    "at_least",
    FORCE,
)
_TENSION_HIGH = HelicalCheck(
    "initial_tension_high",
    "initial_tension_out_of_range",
    "The initial tension is {value}; more than {limit} is hard to wind. Lower it, or narrow the coil.",
    "at_most",
    FORCE,
)
_CLOSED = HelicalCheck(
    "opens",
    "load_below_initial_tension",
    "The load is {value}, and the coils stay closed until {limit}. Raise the load or lower the initial tension.",
    "at_least",
    FORCE,
)
_TOO_LONG = HelicalCheck(
    "reaches",
    "requirement_not_met",
    "The length is {value}, and the free spring is already {limit} long. Use fewer coils or shorter hooks.",
    "at_least",
    LENGTH,
)
_TENSION_ASSUMED = HelicalCheck(
    "initial_tension",
    "value_assumed",
    "The initial tension was taken as {value}, the middle of the range from {low} to {high}. "
    "Give initial_tension if it is known.",
    kind=FORCE,
)
_LENGTH_ASSUMED = HelicalCheck(
    "free_length",
    "value_assumed",
    "The free length was taken as {value}, but the height of these ends varies. Give free_length.",
    kind=LENGTH,
)
_BEND_ASSUMED = HelicalCheck(
    "bend_radius",
    "value_assumed",
    "The bend into the hook was taken to have a mean radius of {value}, twice the wire. A tighter one is weaker, "
    "so give bend_radius if it is known.",
    kind=LENGTH,
)
_WIDE_BEND = HelicalCheck(
    "wide_bend",
    "hard_to_make",
    "A bend of {value} radius does not fit between a coil of {limit} and its hook. Check its unit, or make it smaller.",
    "at_most",
    LENGTH,
)
_NO_HOOKS = HelicalCheck(
    "ends",
    "check_skipped",
    "How the load enters the coil is not checked. A threaded insert or a clamp can pull out, and the last coil on it "
    "can break before the body does. Ask the maker for its rating.",
)
_MAX_FREE = limit_check("max_free_length", "free length", LENGTH, "Use fewer coils or shorter hooks.")
_RATE = rate_requirement(RATE)


def extension_outcomes(spring: ExtensionSpring) -> Iterator[Outcome]:
    spec, results = spring.spec, spring.results
    yield from _point_outcomes(spring)
    yield from service_outcomes(spring)

    outer, inner = spring.widest_free, results.inner_diameter
    yield from coil_outcomes(spec, (results.spring_index,) * 2, outer, inner, results.active_coils)
    yield from as_made_outcomes(spring, inner, outer)
    if spec.body_length is not None:
        yield mismatch_outcome(spring, "body_length", spec.body_length, results.body_length)
    if spec.rate is not None:
        yield from _RATE.of(results.rate, spec.rate, spec.rate_tolerance, "/rate")
    if spec.max_free_length is not None:
        yield _MAX_FREE.of(results.free_length, spec.max_free_length, "/max_free_length")
    if spec.hook and not spring.free_length_is_usual:
        yield _LOW_HOOK.of(results.hook_height, _LOWEST_HOOK * minimum(inner, 2 * spring.hook_radius), "/free_length")

    low, high = results.initial_tension_range
    yield _TENSION_LOW.of(results.initial_tension, low, "/initial_tension")
    yield _TENSION_HIGH.of(results.initial_tension, high, "/initial_tension")
    if spring.tension_is_usual:
        band: Details = {"low": (low, FORCE), "high": (high, FORCE)}
        yield _TENSION_ASSUMED.remark("/initial_tension", results.initial_tension, band)
    if spring.free_length_is_usual and spec.ends != "none" and (spec.ends != "full_loop" or spec.hook_radius):
        yield _LENGTH_ASSUMED.remark("/free_length", results.free_length)
    yield from _end_outcomes(spring)


def _end_outcomes(spring: ExtensionSpring) -> Iterator[Outcome]:
    spec, section = spring.spec, spring.wire.section
    if not spec.hook:
        yield _NO_HOOKS.remark("/ends")
        return
    if spec.hook_radius is not None:
        yield bend_outcome(spec.hook_radius - section.radial / 2, section.radial, "/hook_radius")
    if spec.bend_radius is None:
        yield _BEND_ASSUMED.remark("/bend_radius", spring.bend_radius)
    else:
        yield bend_outcome(spec.bend_radius - section.axial / 2, section.axial, "/bend_radius")
        yield _WIDE_BEND.of(spec.bend_radius, spring.mean_diameter, "/bend_radius")


def _point_outcomes(spring: ExtensionSpring) -> Iterator[Outcome]:
    results, allowables = spring.results, spring.wire.allowables
    for number, (asked, point) in enumerate(zip(spring.spec.points, spring.points, strict=True)):
        field = f"/points/{number}"
        yield stress_outcome(point.stress, results.allowable_stress, field)
        if point.hook_bending_stress is not None and point.hook_torsion_stress is not None:
            for check, remark, stress, mode in (
                (_HOOK_BENDING, _BENDING_REMARK, point.hook_bending_stress, "hook_bending"),
                (_HOOK_TORSION, _TORSION_REMARK, point.hook_torsion_stress, "hook_torsion"),
            ):
                limit = allowables[cast(Mode, mode)].working
                yield from check.of(stress, limit, field).only_if(spring.hooks_decide)
                yield from remark.of(stress, limit, field).only_if(negated(spring.hooks_decide))
        if asked.force is None:
            continue
        if asked.length is not None:
            yield _TOO_LONG.of(asked.length, results.free_length, field)
        if asked.has_position:
            yield from FORCE_REQUIREMENT.of(point.force, asked.force, asked.tolerance, field)
        elif asked.force > 0:
            yield _CLOSED.of(asked.force, results.initial_tension, field)
