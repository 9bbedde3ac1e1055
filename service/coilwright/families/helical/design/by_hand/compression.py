"""The hand procedure for a compression spring: wire from the space or the stress, then coils and lengths."""

import math
from bisect import bisect_right
from dataclasses import replace
from functools import partial
from itertools import islice

from coilwright.core.maths.reals import ROUNDING
from coilwright.core.narrowing import known, narrowed
from coilwright.core.units import COILS, FORCE, LENGTH, NUMBER, RATE
from coilwright.families.helical.design.by_hand.other_trials import note_index, promising_trials
from coilwright.families.helical.design.by_hand.procedure import Procedure, Sizing
from coilwright.families.helical.design.practical import grade_weight
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.wires import choose_materials
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression.checks import FINEST_GROUND_WIRE
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spring import AnySpring

# A bore must also take the coil's tolerance and its growth at solid, and a rod the tolerance. Shop rules, unconfirmed.
_SHARE_OF_BORE, _PLAY_ON_ROD = 0.95, 0.1
_MOST_TRIALS_OF_A_GRADE = 3


def size_compression(requirements: DesignRequirements) -> Sizing:
    procedure = Procedure(requirements)
    line = procedure.sizer.line
    assert line.rate is not None
    procedure.note(
        "Rate",
        "The heaviest load is {force}, at a deflection of {deflection}, so the rate is {rate}.",
        force=(line.heaviest, FORCE),
        deflection=(line.heaviest / line.rate, LENGTH),
        rate=(line.rate, RATE),
    )
    first = procedure.go_up_sizes(procedure.sizes[_first_size(procedure) :], partial(_attempt, procedure))
    if first.passes:
        return first
    verdict = procedure.steps[-1]
    tried = "No other index, size or grade passes, so the first trial stands. "
    return _try_others(procedure) or procedure.give_up(first, verdict, tried)


def _try_others(procedure: Procedure) -> Sizing | None:
    """Each grade that the request allows: the first again, and then the others from the cheapest."""
    first, spec = procedure.material, procedure.requirements.spec
    grades = choose_materials(replace(procedure.requirements, objective="mass"))[0]
    for material in sorted(grades, key=lambda each: (each is not first, grade_weight(spec, each))):
        if material is not first:
            procedure.note("Another grade", f"Try {material.id}.")
        procedure.use(material)
        for trial in islice(promising_trials(procedure), _MOST_TRIALS_OF_A_GRADE):
            note_index(procedure, trial)
            if (sizing := procedure.go_up_sizes([trial.size], partial(_attempt, procedure, keeps_index=True))).passes:
                return sizing
    return None


def _largest_outside(procedure: Procedure) -> float | None:
    spec = procedure.requirements.spec
    limits = (spec.outer_diameter, spec.max_outer_diameter, spec.bore_diameter and spec.bore_diameter * _SHARE_OF_BORE)
    return min(filter(None, limits), default=None)


def _first_size(procedure: Procedure) -> int:
    spec, index, outside = procedure.requirements.spec, procedure.index, _largest_outside(procedure)
    if spec.wire_diameter is not None:
        return 0
    if outside is None or procedure.requirements.trial_stress is not None:
        # At a fixed index the stress goes with 1/d², so one size's stress gives every other's.
        unit_wire = procedure.wire(1.0).section
        at_unit_size = shear.curvature_factor(spec, unit_wire, index) * shear.uncorrected_stress(
            unit_wire, index, procedure.sizer.line.heaviest
        )
        formula = f"d = √(8 K F C/(π S)) at C = {index:g}"
        return procedure.wire_from_stress(lambda stress: math.sqrt(at_unit_size / stress), formula)
    exact = outside / (index + 1)
    row = max(bisect_right(procedure.sizes, exact * (1 + ROUNDING)) - 1, 0)
    procedure.note(
        "Wire from the space",
        "With an outer diameter of {outer_diameter} and an index of {spring_index}, d = OD/(C + 1) = "
        "{exact_diameter}. The nearest size on offer, going down if there is one, is {wire_diameter}.",
        outer_diameter=(outside, LENGTH),
        spring_index=(index, NUMBER),
        exact_diameter=(exact, LENGTH),
        wire_diameter=(procedure.sizes[row], LENGTH),
    )
    return row


def _attempt(procedure: Procedure, wire: Wire, is_first: bool, *, keeps_index: bool = False) -> AnySpring | None:
    size = float(wire.section.radial)
    if procedure.ends_are_open_to_choice:
        procedure.choose_ends("closed" if size < FINEST_GROUND_WIRE * (1 - ROUNDING) else None)
    sizer = procedure.sizer
    mean, reason = _mean_diameter(procedure, wire, keeps_index)
    numbers = {"wire_diameter": (size, LENGTH), "mean_diameter": (mean, LENGTH), "spring_index": (mean / size, NUMBER)}
    if mean <= size * (1.01 if is_first else sizer.spec.index_range[0] * (1 - ROUNDING)):
        text = "{wire_diameter} wire leaves a mean diameter of {mean_diameter}; index {spring_index} is too tight."
        procedure.note("No room", text, **numbers)
        return None
    text = f"For {{wire_diameter}} wire, {reason} the mean diameter is {{mean_diameter}}, an index of {{spring_index}}."
    procedure.note("Coil diameter", text, **numbers)

    spring, _ = sizer.build(wire, mean, None if sizer.has_coils else sizer.coils_for(wire, mean))
    results = narrowed(spring, CompressionSpring).results
    how = "The request fixes" if sizer.has_coils else "Na = G d⁴/(8 D³ k) gives"
    procedure.note(
        "Coils and solid length",
        f"{how} {{active_coils}} active coils, {{total_coils}} with the ends, and a solid length of {{solid_length}}.",
        active_coils=(results.active_coils, COILS),
        total_coils=(results.total_coils, COILS),
        solid_length=(results.solid_length, LENGTH),
    )
    if known(results.free_length) <= results.solid_length:
        text = "The required free length, {free_length}, is not above that solid length."
        procedure.note("No room", text, free_length=(known(results.free_length), LENGTH))
        return None
    why = "The requirements fix" if sizer.line.free_length else "The travel and clash margins need"
    procedure.note(
        "Free length", f"{why} a free length of {{free_length}}.", free_length=(known(results.free_length), LENGTH)
    )
    return spring


def _mean_diameter(procedure: Procedure, wire: Wire, keeps_index: bool) -> tuple[float, str]:
    sizer, size = procedure.sizer, float(wire.section.radial)
    if (fixed := sizer.fixed_diameter(wire)) is not None:
        return float(fixed), "the request says that"
    if sizer.has_coils:
        return float(sizer.diameter_for(wire, None)), "the rate and the given coils mean that"
    if keeps_index:
        return procedure.index * size, "by D = C d"
    narrowest, widest = map(float, sizer.diameter_range(wire))
    if sizer.spec.shaft_diameter and sizer.spec.min_shaft_clearance_fraction is None:
        narrowest = max(narrowest, sizer.spec.shaft_diameter * (1 + _PLAY_ON_ROD) + size)
    if outside := _largest_outside(procedure):
        widest = min(widest, outside - size)
    wanted = procedure.index * size
    if max(wanted, narrowest) > widest * (1 + ROUNDING):
        return widest, "to stay within the outer limit"
    return (narrowest, "to stay outside the inner limit") if wanted < narrowest else (wanted, "by D = C d")
