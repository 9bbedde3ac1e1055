"""From a compression spec to a spring: derive what was left out, and refuse what cannot exist."""

from coilwright.faults import Fault
from coilwright.maths.formula import recording
from coilwright.maths.reals import ROUNDING
from coilwright.springs import axial
from coilwright.springs.compression.model import CompressionSpring, solid_length_of
from coilwright.springs.compression.spec import CompressionSpec
from coilwright.springs.geometry import Survey


def resolve(spec: CompressionSpec) -> CompressionSpring:
    survey = Survey(spec, "total_coils", spec.total_coils)
    survey.faults += axial.point_faults(spec)
    inactive, active = spec.end_rule.inactive_coils, spec.active_coils
    if active is None and spec.total_coils is not None:
        active = survey.derived_coils(spec.total_coils - inactive, "active coils", "/total_coils")
    mean, active = axial.solve_from_rate(survey, active)
    total = spec.total_coils or (None if active is None else active + inactive)
    if active is not None and total is not None and total < active * (1 - ROUNDING):
        survey.add("/total_coils", "conflict", "total_coils cannot be fewer than active_coils.")
    if total is not None:
        _check_free_length(survey, spec, mean, total)
    _check_lengths(survey, spec)
    if survey.faults or survey.wire is None or mean is None or active is None or total is None:
        raise survey.error()
    return CompressionSpring(spec, survey.wire, mean, active, total, spec.free_length)


def _check_free_length(survey: Survey, spec: CompressionSpec, mean: float | None, total: float) -> None:
    if survey.wire is None or spec.free_length is None:
        return
    with recording(None):
        # Round wire's solid length needs no diameter, so a bad diameter does not hide this fault.
        solid = float(solid_length_of(spec, survey.wire, mean or 1e9, total))
    if spec.free_length <= solid * (1 + ROUNDING):
        detail = (
            f"The free length, {survey.length(spec.free_length)}, must be above the solid length, "
            f"{survey.length(solid)}. Lengthen the spring or use fewer coils."
        )
        survey.add("/free_length", "impossible_geometry", detail)


def _check_lengths(survey: Survey, spec: CompressionSpec) -> None:
    for number, point in enumerate(spec.points):
        if point.length is None:
            continue
        pointer = f"/points/{number}/length"
        if spec.free_length is None:
            detail = "A point given by its length needs free_length. Give that, or give the deflection."
            survey.faults.append(Fault(pointer, "missing", detail, ("free_length",)))
        elif point.force is None and point.length > spec.free_length * (1 + ROUNDING):
            detail = f"A compression spring is never longer than its free length, {survey.length(spec.free_length)}."
            survey.add(pointer, "impossible_geometry", detail)
