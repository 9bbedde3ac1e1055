"""The hand procedure for a torsion spring: wire from a trial stress, then diameter, coils and fit."""

import math
from functools import partial

from coilwright.core.errors import refuse
from coilwright.core.narrowing import narrowed
from coilwright.core.units import ANGLE, COILS, LENGTH, NUMBER, TORQUE, TORSION_RATE
from coilwright.families.helical.design.by_hand.procedure import Procedure, Sizing
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.resolver import FEWEST_COILS
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.coil import bending_stress
from coilwright.families.helical.model.torsion.model import TorsionSpring
from coilwright.families.helical.model.torsion.results import TorsionPoint

_MOST_ROUNDS = 40
# The diameter found for a shaft is a hair large, so that it still clears when it is written down.
_SHAFT_MARGIN = 1.001


def size_torsion(requirements: DesignRequirements) -> Sizing:
    if requirements.value_of("rate_model") == "shear_modulus":
        raise refuse("conflict", "The hand procedure finds the coils from bending. Remove this.", "/rate_model")
    procedure = Procedure(requirements)
    spec, line = procedure.sizer.spec, procedure.sizer.line
    assert line.rate is not None
    procedure.note(
        "Rate",
        "The requirements fix a rate of {rate}, so the heaviest torque, {torque}, winds the spring {angle} from free.",
        rate=(line.rate, TORSION_RATE),
        torque=(line.heaviest, TORQUE),
        angle=(line.heaviest / line.rate, ANGLE),
    )
    row = 0
    if spec.wire_diameter is None:
        # The stress goes with 1/d³, so one size's stress gives every other's.
        at_unit_size = float(bending_stress(procedure.wire(1.0).section, line.heaviest / spec.sections))
        row = procedure.wire_from_stress(lambda stress: math.cbrt(at_unit_size / stress), "d = ∛(32 M/(π S))")
    sizing = procedure.go_up_sizes(procedure.sizes[row:], partial(_attempt, procedure))
    return sizing if sizing.passes else procedure.give_up(sizing, procedure.steps[-1])


def _attempt(procedure: Procedure, wire: Wire, is_first: bool) -> AnySpring | None:
    sizer, size = procedure.sizer, float(wire.section.radial)
    mean, reason = _mean_diameter(procedure, wire)
    numbers = {"wire_diameter": (size, LENGTH), "mean_diameter": (mean, LENGTH), "spring_index": (mean / size, NUMBER)}
    coils = None if sizer.has_coils or mean <= size else float(sizer.coils_for(wire, mean))
    if mean <= size * 1.01 or (coils is not None and coils < FEWEST_COILS):
        text = "Wire of {wire_diameter} on a mean diameter of {mean_diameter} (index {spring_index}) makes no coil."
        procedure.note("No room", text, **numbers)
        return None
    text = f"For {{wire_diameter}} wire, {reason} the mean diameter is {{mean_diameter}}, an index of {{spring_index}}."
    procedure.note("Coil diameter", text, **numbers)
    if coils is not None:
        text = "N = E d⁴ T/(c D ΔM), less what the legs add, is {body_coils} coils."
        procedure.note("Coils", text, body_coils=(coils, COILS))
        if sizer.spec.free_angle is not None and sizer.diameter_field is None:
            coils, mean = _fit_free_angle(procedure, wire, coils)

    spring, _ = sizer.build(wire, mean, coils)
    wound = max(_positions(spring), key=lambda point: float(point.angle))
    procedure.note(
        "At full wind-up",
        "At {angle} the inner diameter is {inner_diameter} and the body is {body_length} long.",
        angle=(wound.angle, ANGLE),
        inner_diameter=(wound.inner_diameter, LENGTH),
        body_length=(wound.body_length, LENGTH),
    )
    return spring


def _mean_diameter(procedure: Procedure, wire: Wire) -> tuple[float, str]:
    sizer = procedure.sizer
    if (fixed := sizer.fixed_diameter(wire)) is not None:
        return float(fixed), "the request says that"
    if sizer.has_coils:
        return float(sizer.diameter_for(wire, None)), "the rate and the given coils mean that"
    narrowest, widest = map(float, sizer.diameter_range(wire))
    wanted = max(min(procedure.index * float(wire.section.radial), widest), narrowest)
    if sizer.spec.shaft_diameter is not None:
        on_shaft = _diameter_on_shaft(procedure, wire, narrowest)
        if procedure.stated_index is None or on_shaft > wanted:
            return on_shaft, "to clear the shaft at full wind-up"
    return wanted, "by D = C d, within the limits,"


def _positions(spring: AnySpring) -> list[TorsionPoint]:
    torsion = narrowed(spring, TorsionSpring)
    return [point for point in (*torsion.points, torsion.results.at_max_angle) if point]


def _diameter_on_shaft(procedure: Procedure, wire: Wire, narrowest: float) -> float:
    """The coil closes as it winds up, by an amount that depends on its diameter, so go round until it clears."""
    sizer, spec, mean = procedure.sizer, procedure.sizer.spec, narrowest
    needed = spec.shaft_diameter * (1 + spec.min_shaft_clearance_fraction)
    for _ in range(_MOST_ROUNDS):
        coils = sizer.coils_for(wire, mean)
        if coils < FEWEST_COILS:
            break
        spring, _ = sizer.build(wire, mean, coils)
        inside = min(float(point.inner_diameter) for point in _positions(spring))
        if inside >= needed:
            break
        mean += needed * _SHAFT_MARGIN - inside
    return mean


def _fit_free_angle(procedure: Procedure, wire: Wire, coils: float) -> tuple[float, float]:
    """Fewer coils mean a wider one, which still clears a shaft. More are taken only if that would be too wide."""
    sizer = procedure.sizer
    fraction = sizer.spec.free_angle / 360 % 1
    rounded = math.floor(coils - fraction) + fraction
    if rounded < 1 or sizer.diameter_for(wire, rounded) > sizer.diameter_range(wire)[1]:
        rounded += 1
    rounded = max(rounded, 1 + fraction)
    mean = max(float(sizer.diameter_for(wire, rounded)), 1.01 * float(wire.section.radial))
    procedure.note(
        "Legs",
        "The free angle fixes the fraction of a turn: take {body_coils} coils, and the rate then needs a mean "
        "diameter of {mean_diameter}.",
        body_coils=(rounded, COILS),
        mean_diameter=(mean, LENGTH),
    )
    return rounded, mean
