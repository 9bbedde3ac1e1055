"""From a torsion spec to a spring: derive what was left out, and refuse what cannot exist."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.reals import ROUNDING
from coilwright.families.helical.field_groups import DIAMETER_FIELDS
from coilwright.families.helical.model.fitting import FittedLine, Reading, Slope, fit_line
from coilwright.families.helical.model.measured import UNLOADED, coils_filling, lightest_on_line, reading_of
from coilwright.families.helical.model.resolver import FEWEST_COILS, HIGHEST_INDEX, MOST_COILS, Resolver
from coilwright.families.helical.model.spec import PointSpec
from coilwright.families.helical.model.torsion import formulas
from coilwright.families.helical.model.torsion.coil import Coil, bending_rate, body_length_of, diameter_for_rate
from coilwright.families.helical.model.torsion.counterbalance import Swing
from coilwright.families.helical.model.torsion.installation import with_leg_wind_ups, with_lid_points
from coilwright.families.helical.model.torsion.model import TorsionSpring, free_angle_of
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_COIL_FIELDS = ("body_coils", "active_coils")
_MOST_ROUNDS = 60


class _Geometry(NamedTuple):
    """`spec` has what was solved filled in. `free_at` is the free position, if the torques had to show it."""

    spec: TorsionSpec
    coils: list[Coil]
    free_at: float | None = None

    @property
    def rate(self) -> float:
        return sum(float(coil.rate) for coil in self.coils) * (self.spec.sections // len(self.coils))


def resolve(spec: TorsionSpec) -> TorsionSpring:
    geometry = _geometry(spec if spec.free_angle is None else with_leg_wind_ups(spec, spec.free_angle))
    spec, coils, free_at = geometry
    if spec.free_angle is None and spec.has_leg_angles:
        spec = with_leg_wind_ups(spec, float(free_angle_of(coils[0].body_coils)) if free_at is None else free_at)
    spring = TorsionSpring(with_lid_points(spec, geometry.rate) if spec.counterbalance else spec, coils)
    if spec.counterbalance:
        spring.results.counterbalance = Swing(spec.counterbalance, geometry.rate).results()
    if free_at is not None:
        spring.inferred = {"free_angle": free_at}
    return spring


def _geometry(spec: TorsionSpec) -> _Geometry:
    has_length = spec.body_length is not None
    resolver = Resolver(spec, "body_coils", spec.body_coils, has_length=has_length, fit_points=_fit_points)
    resolver.faults += request_faults(spec)
    if resolver.is_measured and spec.counterbalance and spec.rate is None:
        resolver.rate_pointer = "/counterbalance"
    free_at = _free_position(spec) if resolver.is_measured else None
    if free_at is not None:
        spec = spec.replace(points=tuple(_counted_from(free_at, point) for point in spec.points))
    if resolver.counts_from_length and not resolver.faults:
        return _geometry(_with_counted_coils(resolver, spec))._replace(free_at=free_at)
    solved = resolver.rate is not None and resolver.has_coils != resolver.has_diameter
    if solved and (spec.second_section or spec.model == "shear_modulus"):
        geometry = _geometry(_solved_by_iteration(resolver, spec))
    elif spec.second_section is None:
        geometry = _Geometry(spec, [_coil(resolver, spec)])
    else:
        try:
            first = _coil(resolver, spec)
        except InvalidInputError as error:
            raise InvalidInputError([*error.faults, *_second_sections_own_faults(spec)]) from None
        geometry = _Geometry(spec, [first, _second_coil(spec)])
    if resolver.is_measured and (at_legs := _readings(spec)[1]):
        load, position = lightest_on_line(at_legs, geometry.rate)
        free_at = spec.winding_sign * (position - load / geometry.rate)
    return geometry._replace(free_at=free_at)


def _readings(spec: TorsionSpec) -> tuple[list[Reading], list[Reading]]:
    """The torques at an angle, and those at a leg angle whose free angle is not known."""
    at_angles, at_legs = [], []
    for point in spec.points:
        if spec.load_of(point) is None:
            continue
        if point.leg_angle is not None and spec.free_angle is None:
            at_legs.append(reading_of(spec, point, spec.winding_sign * point.leg_angle))
        elif point.angle is not None:
            at_angles.append(reading_of(spec, point, point.angle))
    return at_angles, at_legs


def _fit_points(spec: TorsionSpec, slopes: Sequence[Slope]) -> FittedLine | None:
    at_angles, at_legs = _readings(spec)
    if line := _line_not_from_free(spec):
        return line._replace(rate=abs(line.rate), meets_all=False)
    wanted = [spec.counterbalance.wanted_rate] if spec.counterbalance else []
    return fit_line(
        [UNLOADED, *(each for each in at_angles if each.load or each.position)], at_legs, slopes=[*slopes, *wanted]
    )


def _line_not_from_free(spec: TorsionSpec) -> FittedLine | None:
    """The line through angles that cannot count from free, as no such spring meets their torques.

    They may even fall as the torque rises.
    """
    at_angles = _readings(spec)[0]
    if len(at_angles) < 2 or spec.has_leg_angles or spec.counterbalance:
        return None
    from_free, line = fit_line([UNLOADED, *at_angles]), fit_line(at_angles)
    return (
        line
        if from_free and not from_free.meets_all and line and line.rate and (line.meets_all or line.rate < 0)
        else None
    )


def _free_position(spec: TorsionSpec) -> float | None:
    line = _line_not_from_free(spec)
    return None if line is None else -line.intercepts[0] / line.rate


def _counted_from(free_at: float, point: PointSpec) -> PointSpec:
    return point if point.angle is None else replace(point, angle=abs(point.angle - free_at))


def _with_counted_coils(resolver: Resolver, spec: TorsionSpec) -> TorsionSpec:
    wire = resolver.wire
    assert wire is not None
    counted = coils_filling(spec.body_length or 0.0, lambda coils: body_length_of(spec, wire, coils))
    if resolver.derived_coils(counted, "body coils", "/body_length") is None:
        raise resolver.error()
    return spec.replace(body_coils=counted)


def request_faults(spec: TorsionSpec) -> Iterator[Fault]:
    """Faults that do not depend on the geometry."""
    for number, point in enumerate(spec.points):
        pointer = f"/points/{number}"
        if point.torque is not None and point.force is not None:
            yield Fault(f"{pointer}/force", "conflict", "Give torque or force, not both.")
        elif point.force is not None and spec.arm_of(point) is None:
            yield Fault(f"{pointer}/force", "missing", "A force needs moment_arm to be a torque.", ("moment_arm",))
        elif point.load is None and not point.has_position:
            yield Fault(pointer, "missing", "Give torque, angle, leg_angle, or force with moment_arm.")
    for count, (leg, contact) in enumerate(zip(spec.legs, (spec.leg_contact_1, spec.leg_contact_2), strict=True), 1):
        if contact and contact > leg * (1 + ROUNDING):
            detail = f"This lies beyond the leg's end. Give a leg_length_{count} that reaches it."
            yield Fault(f"/leg_contact_{count}", "conflict", detail, (f"leg_length_{count}",))
    if spec.second_section is not None and spec.sections != 2:
        yield Fault("/second_section", "conflict", "A second section needs sections set to 2.", ("sections",))
    if spec.model == "shear_modulus" and spec.wire_shape != "round":
        yield Fault("/rate_model", "conflict", "The shear_modulus model is for round wire only.")
    if spec.model == "shear_modulus" and "shear_modulus" in spec.material.assumed:
        yield Fault("/material/shear_modulus", "missing", "The shear_modulus model needs it. Give it, or a base.")


def _coil(resolver: Resolver, spec: TorsionSpec) -> Coil:
    wire, mean, body, active = resolver.wire, resolver.mean_diameter, spec.body_coils, spec.active_coils
    if wire is not None and resolver.rate is not None and not resolver.counts_from_length:
        share = resolver.rate / spec.sections
        if mean is not None and not resolver.has_coils:
            solved = formulas.coils_for_rate(bending_rate(spec.model, wire, mean, 1.0), share)
            active = resolver.derived_coils(float(solved), "active coils", resolver.rate_pointer)
        elif resolver.has_coils and not resolver.has_diameter:
            coils, legs = (active, 0.0) if active else (body or 0.0, spec.leg_lengths)
            mean = resolver.solved_diameter(float(diameter_for_rate(spec.model, wire, coils, legs, share)))
    if mean is not None and (body is None or active is None):
        from_legs = float(formulas.leg_coils(spec.leg_lengths, mean)) if spec.leg_lengths else 0.0
        if body is not None:
            active = body + from_legs
        elif active is not None:
            pointer = "/active_coils" if resolver.has_coils else resolver.rate_pointer
            body = resolver.derived_coils(active - from_legs, "body coils", pointer)
    if resolver.faults or wire is None or mean is None or body is None or active is None:
        raise resolver.error()
    return Coil(spec, wire, mean, body, active)


def _second_coil(spec: TorsionSpec) -> Coil:
    changes: dict[str, Any] = {name: value for name, value in vars(spec.second_section).items() if value is not None}
    for alternatives in (DIAMETER_FIELDS, _COIL_FIELDS):
        if changes.keys() & set(alternatives):
            changes = dict.fromkeys(alternatives) | changes
    second = spec.replace(**changes, rate=None)
    try:
        resolver = Resolver(second, "body_coils", second.body_coils)
        begin_section("second section")
        return _coil(resolver, second)
    except InvalidInputError as error:
        raise InvalidInputError(fault.under("/second_section") for fault in error.faults) from None


def _second_sections_own_faults(spec: TorsionSpec) -> list[Fault]:
    """Those in the fields that it overrides, and not those that it inherits from the first."""
    try:
        _second_coil(spec)
    except InvalidInputError as error:
        return [fault for fault in error.faults if getattr(spec.second_section, fault.pointer.split("/")[2], None)]
    return []


def _solved_by_iteration(resolver: Resolver, spec: TorsionSpec) -> TorsionSpec:
    """The spec with its unknown filled in, for the cases where the rate cannot simply be turned about."""
    if resolver.faults or resolver.wire is None:
        raise resolver.error()
    assert resolver.rate is not None
    size = float(resolver.wire.section.radial)
    unknown, low, high = (
        ("body_coils", FEWEST_COILS, MOST_COILS)
        if resolver.has_diameter
        else ("mean_diameter", size * 1.001, size * HIGHEST_INDEX * 0.999)
    )

    def filled(value: float) -> TorsionSpec:
        change: dict[str, Any] = {unknown: value}
        return spec.replace(**change)

    def rate_at(value: float) -> float:
        try:
            return _geometry(filled(value)).rate
        except InvalidInputError:  # Only a coil that is too small can be impossible.
            return math.inf

    with recording(None):
        _geometry(filled(high))  # Raises the second section's faults, which would else look like a rate out of reach.
        # One over the rate is close to linear in the unknown, so the secant method takes few rounds.
        value, known = math.sqrt(low * high), (high, 1 / rate_at(high))
        for _ in range(_MOST_ROUNDS):
            give, wanted = 1 / rate_at(value), 1 / resolver.rate
            if math.isclose(give, wanted, rel_tol=1e-13):
                return filled(value)
            low, high = (value, high) if give < wanted else (low, value)
            slope = (give - known[1]) / (value - known[0]) if value != known[0] else 0.0
            guess, known = value + (wanted - give) / slope if slope else 0.0, (value, give)
            value = guess if low < guess < high else math.sqrt(low * high)
    resolver.add(
        resolver.rate_pointer, "impossible_geometry", f"No {unknown} gives this rate. Change the rate or the wire."
    )
    raise resolver.error()
