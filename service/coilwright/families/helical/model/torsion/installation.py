"""The wind-ups that follow from how a spring is installed: from its legs' positions, or from the lid that it lifts."""

from dataclasses import replace

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.units import ANGLE
from coilwright.families.helical.model.spec import PointSpec
from coilwright.families.helical.model.torsion.counterbalance import Swing
from coilwright.families.helical.model.torsion.spec import TorsionSpec

# A leg this close to free is free, since coils are written to a few decimals.
_ANGLE_ROUNDING = 0.02


def with_leg_wind_ups(spec: TorsionSpec, free_angle: float) -> TorsionSpec:
    """Each point that has a `leg_angle` gets its `angle` from free."""
    if not spec.has_leg_angles:
        return spec
    points, faults = list(spec.points), []
    for number, point in enumerate(points):
        if point.leg_angle is not None:
            wind_up = spec.winding_sign * (point.leg_angle - free_angle)
            points[number] = replace(point, angle=max(wind_up, 0.0))
            if wind_up < -_ANGLE_ROUNDING:
                change, turn = ("raises", "add") if spec.winding_sign > 0 else ("lowers", "subtract")
                detail = (
                    f"The legs are free at {ANGLE.show(free_angle, spec.units)}, and a load that is "
                    f"{spec.load_direction} {change} that angle. Correct this, or {turn} 360 for each whole turn."
                )
                faults.append(Fault(f"/points/{number}/leg_angle", "conflict", detail, ("free_angle",)))
    if faults:
        raise InvalidInputError(faults)
    return spec.replace(points=tuple(points))


def with_lid_points(spec: TorsionSpec, rate: float) -> TorsionSpec:
    """The request's own points, those of the open and the shut lid on a spring of this rate, and a duty's extremes."""
    if (lid := spec.counterbalance) is None:
        return spec
    swing = Swing(lid, rate)
    derived = (PointSpec(angle=swing.wind_up(angle), is_derived=True) for angle in (lid.open_angle, 0.0))
    own = (point for point in spec.points[: spec.asked_points] if not point.is_derived)
    return spec.replace(points=(*own, *derived, *spec.points[spec.asked_points :]))
