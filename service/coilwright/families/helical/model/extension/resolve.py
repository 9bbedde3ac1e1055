"""From an extension spec to a spring: derive what was left out, and refuse what cannot exist."""

from collections.abc import Sequence

from coilwright.core.errors import Fault
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import ROUNDING
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.extension.model import (
    ExtensionSpring,
    body_length_of,
    hook_coils_of,
    tension_range_of,
    usual_free_length,
)
from coilwright.families.helical.model.extension.spec import ENDS_OF_ANY_HEIGHT, ExtensionSpec
from coilwright.families.helical.model.fitting import FittedLine, Reading, Slope, fit_line
from coilwright.families.helical.model.measured import UNLOADED, coils_filling, lightest_on_line, reading_of
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.resolver import LONGEST, Resolver, axial_point_faults, solve_from_axial_rate

# A radius this close to the wire's own would give a curvature factor in the hundreds.
TIGHTEST_BEND = 0.505
# How far real hooks stand above or below the usual height, and how well a load is measured; both as shares.
_HOOKS_VARY, _MEASURED_TO = 0.5, 0.02


def resolve(spec: ExtensionSpec) -> ExtensionSpring:
    has_length = spec.body_length is not None or (
        spec.free_length is not None and spec.rate is None and _fit_points(spec, ()) is None
    )
    resolver = Resolver(spec, "body_coils", spec.body_coils, has_length=has_length, fit_points=_fit_points)
    resolver.faults += axial_point_faults(spec.points)
    wire = resolver.wire
    if wire is None:
        raise resolver.error()
    _check_radii(resolver, spec, wire)
    from_hooks, active, body = float(hook_coils_of(spec, wire)), spec.active_coils, spec.body_coils
    if resolver.counts_from_length:
        body = _coils_from_length(resolver, spec, wire)
    if active is None and body is not None:
        active = body + from_hooks
    mean, active = solve_from_axial_rate(resolver, active)
    if body is None and active is not None:
        pointer = "/active_coils" if resolver.has_coils else resolver.rate_pointer
        body = resolver.derived_coils(active - from_hooks, "body coils", pointer)
    if mean is None or active is None or body is None:
        raise resolver.error()
    free_length, tension = _start_of_load_line(resolver, spec, wire, mean, active, body)
    _check_lengths(resolver, spec, wire, mean, body, free_length)
    if resolver.faults:
        raise resolver.error()
    spring = ExtensionSpring(spec, wire, mean, active, body, free_length, tension)
    if resolver.counts_from_length and spec.body_length is None:
        spring.inferred = {"body_coils": body}
    elif free_length and spec.free_length is None:
        spring.inferred = {"free_length": free_length}
        if tension is not None and spec.initial_tension is None and not _readings(spec)[1]:
            spring.inferred = {"initial_tension": tension, **spring.inferred}
    return spring


def _readings(spec: ExtensionSpec) -> tuple[list[Reading], list[Reading]]:
    """The loads whose length alone is known, and those whose deflection is."""
    loaded = [each for each in spec.points if each.force]
    at_length = [reading_of(spec, each, each.length) for each in loaded if each.length is not None]
    from_free = [reading_of(spec, each, each.deflection) for each in loaded if each.deflection is not None]
    if spec.free_length is None:
        return at_length, from_free
    return [], from_free + [each._replace(position=each.position - spec.free_length) for each in at_length]


def _fit_points(spec: ExtensionSpec, slopes: Sequence[Slope]) -> FittedLine | None:
    at_length, from_free = _readings(spec)
    if spec.initial_tension is not None:
        return fit_line([Reading(spec.initial_tension, 0.0), *from_free], at_length, slopes=slopes)
    line = fit_line(from_free, at_length, slopes=slopes)
    if line and line.intercepts[0] < 0:  # The initial tension cannot be negative.
        untensioned = fit_line([UNLOADED, *from_free], at_length, slopes=slopes)
        return untensioned if untensioned and untensioned.meets_all else line
    return line


def _coils_from_length(resolver: Resolver, spec: ExtensionSpec, wire: Wire) -> float | None:
    # A body of round wire needs no diameter, which may then be solved from the rate.
    mean = resolver.mean_diameter or LONGEST
    if spec.body_length is not None:
        counted = coils_filling(spec.body_length, lambda coils: body_length_of(spec, wire, mean, coils))
        return resolver.derived_coils(counted, "body coils", "/body_length")
    if spec.free_length is None or resolver.mean_diameter is None:
        return None
    counted = coils_filling(
        spec.free_length, lambda coils: usual_free_length(spec, wire, mean, body_length_of(spec, wire, mean, coils))
    )
    return resolver.derived_coils(counted, "body coils", "/free_length")


def _start_of_load_line(
    resolver: Resolver, spec: ExtensionSpec, wire: Wire, mean: float, active: float, body: float
) -> tuple[float | None, float | None]:
    """The free length and the initial tension, as given or as the points show them. None leaves the usual one."""
    at_length, from_free = _readings(spec)
    free_length, tension = spec.free_length, spec.initial_tension
    if not (resolver.is_measured or at_length):
        return free_length, tension
    with recording(None):
        rate = float(shear.rate_of(wire, mean, active))
        body_length = float(body_length_of(spec, wire, mean, body))
        usual = float(usual_free_length(spec, wire, mean, body_length))
        low, high = tension_range_of(spec, wire, mean)
    if resolver.is_measured and tension is None:
        load, position = lightest_on_line(from_free or at_length, rate)
        travel = position if from_free else position - usual
        shown = load - rate * travel
        untensioned = fit_line([UNLOADED, *from_free], slopes=[Slope(rate)]) if from_free else None
        if (shown >= -load * _MEASURED_TO or (untensioned and untensioned.meets_all)) and travel >= 0:
            tension = max(shown, 0.0)
            if not from_free:
                return None, tension
        elif from_free:
            detail = "These loads would need an initial tension below zero. Check them against the free length."
            resolver.add("/points", "conflict", detail)
    if at_length:
        load, length = lightest_on_line(at_length, rate)
        usual_tension = float(low + high) / 2
        if tension is None and resolver.is_measured and usual_tension >= load:
            tension = min(float(low), load)  # The coils had parted under this load.
        solved = length - max(load - (usual_tension if tension is None else tension), 0.0) / rate
        # Beside known coils, a load that no such ends could give is a requirement that the spring misses.
        is_any_height = spec.ends in ENDS_OF_ANY_HEIGHT and solved > usual
        if resolver.is_measured or is_any_height or abs(solved - usual) <= _HOOKS_VARY * (usual - body_length):
            free_length = solved
    return free_length, tension


def _check_radii(resolver: Resolver, spec: ExtensionSpec, wire: Wire) -> None:
    radii = (
        ("hook_radius", spec.hook_radius, wire.section.radial),
        ("bend_radius", spec.bend_radius, wire.section.axial),
    )
    for name, radius, size in radii:
        if radius is not None and radius < size * TIGHTEST_BEND:
            detail = f"A mean radius must be more than half the wire's size, {resolver.length(float(size) / 2)}."
            resolver.add(f"/{name}", "impossible_geometry", detail)


def _check_lengths(
    resolver: Resolver, spec: ExtensionSpec, wire: Wire, mean: float, body: float, given: float | None
) -> None:
    with recording(None):
        body_length = float(body_length_of(spec, wire, mean, body))
        free_length = float(usual_free_length(spec, wire, mean, body_length)) if given is None else given
    if free_length < body_length * (1 + ROUNDING if spec.hook else 1 - ROUNDING):
        detail = (
            f"The free length, {resolver.length(free_length)}, must hold the body, which is "
            f"{resolver.length(body_length)} long, and its ends. Lengthen the spring or use fewer coils."
        )
        resolver.add("/free_length" if spec.free_length else "/points", "impossible_geometry", detail)
    for number, point in enumerate(spec.points):
        if point.force is None and point.length is not None and point.length < free_length * (1 - ROUNDING):
            detail = f"An extension spring is never shorter than its free length, {resolver.length(free_length)}."
            resolver.faults.append(Fault(f"/points/{number}/length", "impossible_geometry", detail, ("free_length",)))
