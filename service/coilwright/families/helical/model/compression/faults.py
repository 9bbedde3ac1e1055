"""Faults that the spec of a compression spring may have, whatever its shape."""

from coilwright.core.errors import Fault
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.units import LENGTH
from coilwright.families.helical.model.compression.spec import TAPER_FIELDS, CompressionSpec

_ANY_TAPER_FIELD = (*TAPER_FIELDS["large"], *TAPER_FIELDS["small"])


def shape_faults(spec: CompressionSpec) -> list[Fault]:
    """Fields that do not go with the shape."""
    faults = []
    is_tapered = spec.shape != "cylindrical"
    if spec.wire_shape != "round" and spec.is_shaped:
        faults.append(Fault("/wire_shape", "conflict", "A shaped spring is calculated for round wire only."))
    if spec.segments and (is_tapered or spec.pitch_law not in (None, "constant_pitch")):
        detail = "Segments give the shape and the pitch themselves. Remove this, or them."
        faults.append(Fault("/shape" if is_tapered else "/pitch_law", "conflict", detail))
    if is_tapered:
        detail = "A tapered coil has two diameters. Give large_mean_diameter and small_mean_diameter instead."
        astray: tuple[str, ...] = ("mean_diameter", "spring_index")
    else:
        detail = "This needs a shape. Set shape to conical, barrel or hourglass."
        astray = _ANY_TAPER_FIELD
    for name in spec.given(astray):
        faults.append(Fault(f"/{name}", "conflict", detail, ("shape",)))
    return faults


def overlong_faults(spec: CompressionSpec, free_length: float | None) -> list[Fault]:
    return [
        Fault(
            f"/points/{number}/length",
            "impossible_geometry",
            f"A compression spring is never longer than its free length, {length_text(spec, free_length)}.",
        )
        for number, point in enumerate(spec.points)
        if free_length and point.force is None and (point.length or 0) > free_length * (1 + ROUNDING)
    ]


def length_text(spec: CompressionSpec, length: float) -> str:
    return LENGTH.show(length, spec.units, 6)
