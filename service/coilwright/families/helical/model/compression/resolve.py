"""From a compression spec to a spring: derive what was left out, and refuse what cannot exist."""

from collections.abc import Sequence

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import ROUNDING
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression import formulas
from coilwright.families.helical.model.compression.cylinder import CylindricalSpring, solid_length_of
from coilwright.families.helical.model.compression.faults import overlong_faults, shape_faults
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.fitting import FittedLine, Reading, Slope, fit_line
from coilwright.families.helical.model.measured import UNLOADED, coils_filling, lightest_on_line, reading_of
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.resolver import LONGEST, Resolver, axial_point_faults, solve_from_axial_rate


def resolve(spec: CompressionSpec) -> CompressionSpring:
    if spec.is_shaped:
        # Imported here, so that the command starts sooner for a cylinder.
        from coilwright.families.helical.model.compression.resolve_shaped import resolve_shaped

        return resolve_shaped(spec)
    if faults := shape_faults(spec):
        raise InvalidInputError(faults)
    has_length = spec.pitch is not None and spec.free_length is not None
    resolver = Resolver(spec, "total_coils", spec.total_coils, has_length=has_length, fit_points=_fit_points)
    resolver.faults += axial_point_faults(spec.points)
    inactive, active, wire = spec.end_rule.inactive_coils, spec.active_coils, resolver.wire
    pitch_is_used = resolver.counts_from_length or spec.free_length is None
    if wire and spec.pitch is not None and pitch_is_used and spec.pitch <= (size := float(wire.section.axial)):
        detail = f"The pitch runs from centre to centre, so it must be above the wire's {resolver.length(size)}."
        resolver.add("/pitch", "impossible_geometry", detail)
        raise resolver.error()
    if active is None and spec.total_coils is not None:
        active = resolver.derived_coils(spec.total_coils - inactive, "active coils", "/total_coils")
    elif wire and spec.free_length and resolver.counts_from_length:
        counted = coils_filling(spec.free_length, lambda coils: _length_at_pitch(spec, wire, coils, coils + inactive))
        active = resolver.derived_coils(counted, "active coils", "/pitch")
    mean, active = solve_from_axial_rate(resolver, active)
    total = spec.total_coils or (None if active is None else active + inactive)
    free_length, source = spec.free_length, "/free_length"
    if free_length is None and wire and active and total:
        free_length, source = _measured_free_length(resolver, spec, wire, mean, active, total)
    if active is not None and total is not None and total < active * (1 - ROUNDING):
        resolver.add("/total_coils", "conflict", "total_coils cannot be fewer than active_coils.")
    if total is not None:
        _check_free_length(resolver, spec, mean, total, free_length, source)
    _check_lengths(resolver, spec, free_length)
    if resolver.faults or resolver.wire is None or mean is None or active is None or total is None:
        raise resolver.error()
    spring = CylindricalSpring(spec, resolver.wire, mean, active, total, free_length)
    if source == "/points" and free_length and not resolver.is_measured:
        spring.inferred = {"free_length": free_length}
    return spring


def _readings(spec: CompressionSpec) -> list[Reading]:
    """The loads that are given at a length."""
    return [reading_of(spec, each, -each.length) for each in spec.points if each.force is not None and each.length]


def _fit_points(spec: CompressionSpec, slopes: Sequence[Slope]) -> FittedLine | None:
    from_free = [reading_of(spec, each, each.deflection) for each in spec.points if each.force and each.deflection]
    if spec.free_length is None:
        return fit_line([UNLOADED, *from_free], _readings(spec), slopes=slopes)
    from_free += (each._replace(position=each.position + spec.free_length) for each in _readings(spec) if each.load)
    return fit_line([UNLOADED, *from_free], slopes=slopes)


def _length_at_pitch(spec: CompressionSpec, wire: Wire, active: float, total: float) -> float:
    assert spec.pitch is not None
    ends = spec.end_rule
    unpitched = total - active + ends.pitch_extra
    return float(formulas.length_at_pitch(spec.pitch, wire.section.axial, unpitched, active, ends.pitched_ends))


def _measured_free_length(
    resolver: Resolver, spec: CompressionSpec, wire: Wire, mean: float | None, active: float, total: float
) -> tuple[float | None, str]:
    """The free length that the pitch or a load at a length gives, and the pointer to that."""
    if spec.pitch is not None and not (resolver.is_measured and _readings(spec)):
        return _length_at_pitch(spec, wire, active, total), "/pitch"
    if mean is None or not (readings := _readings(spec)):
        return None, ""
    rate = float(shear.rate_of(wire, mean, active))
    load, position = lightest_on_line(readings, rate)
    return load / rate - position, "/points"


def _check_free_length(
    resolver: Resolver, spec: CompressionSpec, mean: float | None, total: float, free_length: float | None, source: str
) -> None:
    if resolver.wire is None or free_length is None:
        return
    with recording(None):
        # Round wire's solid length needs no diameter, so a bad diameter does not hide this fault.
        solid = float(solid_length_of(spec, resolver.wire, mean or 1e9, total))
    if free_length > LONGEST:
        resolver.add(
            source, "impossible_geometry", f"This makes the spring {resolver.length(free_length)} long. Check its unit."
        )
    elif free_length <= solid * (1 + ROUNDING):
        detail = (
            f"The free length, {resolver.length(free_length)}, must be above the solid length, "
            f"{resolver.length(solid)}. Lengthen the spring or use fewer coils."
        )
        resolver.add(source, "impossible_geometry", detail)


def _check_lengths(resolver: Resolver, spec: CompressionSpec, free_length: float | None) -> None:
    if free_length is not None:
        resolver.faults += overlong_faults(spec, free_length)
    elif spec.pitch is None and not _readings(spec):
        detail = "A point given by its length needs free_length. Give that, its force, or the deflection."
        resolver.faults += (
            Fault(f"/points/{number}/length", "missing", detail, ("free_length", "pitch"))
            for number, point in enumerate(spec.points)
            if point.length is not None
        )
