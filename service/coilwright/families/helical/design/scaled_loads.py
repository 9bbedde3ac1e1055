"""Every load of a request made lighter or heavier together, at the same positions."""

from dataclasses import replace
from typing import Any

from coilwright.core.load_spectrum import End
from coilwright.core.result_fields import tidy
from coilwright.core.units import FORCE, TORQUE
from coilwright.families.helical.design.fields import Changes, as_written
from coilwright.families.helical.design.requirements import DesignRequirements

_OF_A_POINT = ("force", "torque", "tolerance")
_OF_THE_SPRING = ("rate", "rate_tolerance", "initial_tension")
_OF_A_RECORD = {"impact": ("mass", "preload"), "counterbalance": ("weight", "open_torque")}


def scaled_loads(requirements: DesignRequirements, share: float) -> Changes:
    paths = [f"points/{number}/{name}" for number in range(len(requirements.spec.points)) for name in _OF_A_POINT]
    changes = {field: share * value for field in (*paths, *_OF_THE_SPRING) if (value := requirements.value_of(field))}
    for field, names in _OF_A_RECORD.items():
        if record := requirements.value_of(field):
            loads = {name: load for name in names if (load := getattr(record, name))}
            changes[field] = replace(record, **{name: share * load for name, load in loads.items()})
    spectrum = requirements.spec.spectrum
    if spectrum and any(end.quantity in _OF_A_POINT for end in spectrum.extremes()):
        changes["spectrum"] = spectrum.with_ends(
            lambda end: End(end.quantity, end.value * share) if end.quantity in _OF_A_POINT else end
        )
    return changes


def points_as_written(requirements: DesignRequirements) -> list[dict[str, Any]]:
    """As the request would give them. A tolerance is in the unit of its load."""
    spec, points = requirements.spec, []
    for point in requirements.stated_points:
        given = {name: value for name, value in vars(point).items() if isinstance(value, float)}
        written = {name: as_written(name, value, spec) for name, value in given.items()}
        if point.tolerance is not None:
            written["tolerance"] = tidy(
                (FORCE if point.torque is None else TORQUE).from_metric(point.tolerance, spec.units)
            )
        points.append(written)
    return points
