"""The analysis of one disc or stack: its figures, its warnings and whatever extras were asked for."""

import math

from coilwright.core.checks.report import check_rows, status_of, warnings_of
from coilwright.core.maths.formula import Working, begin_section, recording
from coilwright.core.maths.reals import Real
from coilwright.core.profile import version_of
from coilwright.core.units import UNIT_NAMES
from coilwright.families.disc import fatigue, formulas
from coilwright.families.disc.checks import outcomes_of
from coilwright.families.disc.material import POISSON_RATIO, has_known_strength
from coilwright.families.disc.records import DiscAnalysis, DiscFatigue, DiscMaterial, DiscPoint, DiscResults
from coilwright.families.disc.resolve import resolve
from coilwright.families.disc.spec import TEST_TRAVEL, DiscSpec
from coilwright.families.disc.stack import Position, Stack
from coilwright.version import __version__


def analyze(spec: DiscSpec) -> tuple[Stack, DiscAnalysis]:
    working = Working() if "working" in spec.include else None
    with recording(working):
        stack = resolve(spec)
        results = _results(stack)
        points = []
        for number, position in enumerate(stack.positions, 1):
            begin_section(f"point {number}")
            points.append(_working_point(stack, position))
        results.safety_factor = min((float(point.safety_factor) for point in points), default=None)
        begin_section("fatigue")
        results.fatigue = _fatigue(stack)
    outcomes, material = outcomes_of(stack), spec.material
    warnings = warnings_of(outcomes, spec.system, spec.accept)
    return stack, DiscAnalysis(
        reference=spec.reference,
        metadata=spec.metadata,
        family="disc",
        method="en16984",
        version=__version__,
        profile=version_of(spec.profile),
        status=status_of(warnings),
        units=UNIT_NAMES[spec.system],
        material=DiscMaterial(
            id=material.id,
            name=material.name,
            base=material.base,
            elastic_modulus=stack.elastic_modulus,
            poisson_ratio=POISSON_RATIO,
            density=material.density,
            max_temperature=material.max_temperature,
            data_quality=material.data_quality if has_known_strength(material) else "indicative",
        ),
        results=results,
        points=points,
        warnings=warnings,
        curve=curve_of(stack, spec.curve_steps) if "curve" in spec.include else None,
        checks=check_rows(outcomes, spec.system) if "checks" in spec.include else None,
        working=working.steps(spec.system) if working else None,
        remedies=None,
        request=None,
    )


def curve_of(stack: Stack, steps: int) -> list[DiscPoint]:
    deflections = (stack.disc.cone_height * step / steps for step in range(steps + 1))
    return [_point(stack, each, stack.force(each), stack.static_stress(each)) for each in deflections]


def _working_point(stack: Stack, position: Position) -> DiscPoint:
    force, point = stack.force(position.deflection), position.point
    if point.force is not None and not point.has_position:
        force = point.force  # Even one that presses the discs flat.
    return _point(stack, position.deflection, force, stack.judged_stress(position))


def _point(stack: Stack, deflection: Real, force: Real, judged_stress: Real) -> DiscPoint:
    stresses, safety_factor = stack.stresses(deflection), stack.safety_factor(float(judged_stress))
    return DiscPoint(
        force=force,
        force_loading=formulas.force_loading(force, stack.friction),
        force_unloading=formulas.force_unloading(force, stack.friction),
        deflection=stack.series * deflection,
        length=stack.free_length - stack.series * deflection,
        travel_fraction=deflection / stack.disc.cone_height,
        rate=stack.rate(deflection),
        energy=stack.energy(deflection),
        stress_om=stresses.om,
        stress_i=stresses.i,
        stress_ii=stresses.ii,
        stress_iii=stresses.iii,
        safety_factor=safety_factor,
        zone=stack.zone(safety_factor),
    )


def _results(stack: Stack) -> DiscResults:
    disc = stack.disc
    free_length, solid_length, mass, rate = stack.free_length, stack.solid_length, stack.mass, stack.rate(0.0)
    begin_section("test point")
    test_force = stack.force(TEST_TRAVEL * disc.cone_height)
    begin_section("flat")
    solid_force, solid_stress = stack.force(disc.cone_height), stack.flat_stress
    begin_section("flat" if stack.peak_deflection == disc.cone_height else "peak load")
    return DiscResults(
        designation=stack.designation,
        outer_diameter=disc.outer_diameter,
        inner_diameter=disc.inner_diameter,
        thickness=disc.thickness,
        reduced_thickness=disc.plate_thickness if disc.has_flats else None,
        free_height=disc.free_height,
        cone_height=disc.cone_height,
        height_ratio=disc.curve_ratio,
        parallel=int(stack.parallel),
        series=int(stack.series),
        disc_count=int(stack.count),
        free_length=free_length,
        solid_length=solid_length,
        solid_force=solid_force,
        solid_stress=solid_stress,
        peak_force=stack.peak_force,
        test_length=free_length - TEST_TRAVEL * stack.travel,
        test_force=test_force,
        rate=rate,
        surface_friction=stack.frictions[0],
        edge_friction=stack.frictions[1],
        allowable_stress=stack.allowable_stress,
        safety_factor=None,
        mass=mass,
        fatigue=None,
    )


def _fatigue(stack: Stack) -> DiscFatigue | None:
    life = fatigue.required_life(stack.spec)
    if life is None or life <= fatigue.STATIC_CYCLES or not (stack.positions and fatigue.has_data(stack)):
        return None
    found = fatigue.endurance(stack, life)
    worst = max(found.cycles, key=lambda cycle: float(cycle.equivalent_stress))
    held = min(max(float(found.life), fatigue.FEWEST_CYCLES), fatigue.MOST_CYCLES)
    return DiscFatigue(
        safety_factor=formulas.safety_factor(found.strength, found.stress) if found.stress > 0 else math.inf,
        life_cycles=held,
        life_bound="over" if found.life > held else "under" if found.life < held else None,
        weakest_place=worst.place,
        minimum_stress=worst.minimum_stress,
        maximum_stress=worst.maximum_stress,
        equivalent_stress=found.stress,
        allowable_stress=found.strength,
    )
