"""From a torsion spec to a spring: derive what was left out, and refuse what cannot exist."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.reals import ROUNDING
from coilwright.families.helical.field_groups import DIAMETER_FIELDS
from coilwright.families.helical.model.measured import Reading, coils_filling, rate_between
from coilwright.families.helical.model.resolver import FEWEST_COILS, HIGHEST_INDEX, MOST_COILS, Resolver
from coilwright.families.helical.model.spec import PointSpec
from coilwright.families.helical.model.torsion import formulas
from coilwright.families.helical.model.torsion.coil import Coil, bending_rate, body_length_of, diameter_for_rate
from coilwright.families.helical.model.torsion.model import TorsionSpring
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_COIL_FIELDS = ("body_coils", "active_coils")
_MOST_ROUNDS = 60
_ANGLE_READ_TO = 0.005


def resolve(spec: TorsionSpec) -> TorsionSpring:
    has_length = spec.body_length is not None
    resolver = Resolver(spec, "body_coils", spec.body_coils, has_length=has_length, measure_rate=_measured_rate)
    resolver.faults += request_faults(spec)
    if resolver.is_measured and (free_at := _measured_line(spec)[1]) is not None:
        spring = resolve(spec.replace(points=tuple(_counted_from(free_at, point) for point in spec.points)))
        spring.inferred = {"free_angle": free_at}
        return spring
    if resolver.counts_from_length and not resolver.faults:
        return resolve(_with_counted_coils(resolver, spec))
    solved = resolver.rate is not None and resolver.has_coils != resolver.has_diameter
    if solved and (spec.second_section or spec.model == "shear_modulus"):
        return resolve(_solved_by_iteration(resolver, spec))
    if spec.second_section is None:
        return TorsionSpring(spec, [_coil(resolver, spec)])
    try:
        first = _coil(resolver, spec)
    except InvalidInputError as error:
        raise InvalidInputError([*error.faults, *_second_sections_own_faults(spec)]) from None
    return TorsionSpring(spec, [first, _second_coil(spec)])


def _measured_rate(spec: TorsionSpec) -> float | None:
    return _measured_line(spec)[0]


def _measured_line(spec: TorsionSpec) -> tuple[float | None, float | None]:
    """The rate that the points show and, if their angles count from elsewhere, the angle at which it is free.

    Such angles may fall as the torque rises, as the angle between the legs does.
    """
    loaded = ((spec.load_of(point), point.angle) for point in spec.points)
    readings = [Reading(torque, angle) for torque, angle in loaded if torque is not None and angle is not None]
    if rate := rate_between(readings):
        torque, angle = max(readings)
        free_at = angle - torque / rate
        if abs(free_at) > _ANGLE_READ_TO * angle:
            return abs(rate), free_at
    return rate_between([Reading(0.0, 0.0), *(each for each in readings if each.load)]), None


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
        elif point.load is None and point.angle is None:
            yield Fault(pointer, "missing", "Give torque, angle, or force with moment_arm.")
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
            return float(resolve(replace(filled(value), cycles=None)).rate)
        except InvalidInputError:  # Only a coil that is too small can be impossible.
            return math.inf

    with recording(None):
        resolve(filled(high))  # Raises the second section's faults, which would else look like a rate out of reach.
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
