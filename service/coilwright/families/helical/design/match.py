"""Whether a spring from a stock list meets a need, and how nearly."""

import math
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.narrowing import known
from coilwright.core.units import show_number
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.field_groups import COIL_FIELDS, DIAMETER_FIELDS
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.resolver import axial_point_faults, limit_faults
from coilwright.families.helical.model.spec import DEFAULT_LOAD_TOLERANCE, Spec, tolerance_on
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.resolve import request_faults
from coilwright.families.helical.model.torsion.spec import TorsionSpec

# The fields on how a spring is used and judged. In a stock list they are its ratings, so only the need's count.
_OF_USE = {
    *(
        "points",
        "method",
        "output_units",
        "duty",
        "cycles",
        "load_spectrum",
        "load_history",
        "spectrum",
        "extreme_pointers",
    ),
    *("service_hours", "max_load_loss", "min_lot_yield", "operating_frequency", "temperature", "environment"),
    *("allowable_fraction", "shaft_diameter", "bore_diameter", "end_support", "moment_arm", "load_direction"),
    *("rate_model", "impact", "counterbalance", "accept", "include", "curve_steps", "application", "standard", "grade"),
}
# In a need, these ask nothing of a spring that exists. It is peened or preset only if its own row says so.
_NO_DEMAND = {"reference", "units", "notes", "finish", "shot_peened", "preset", "wire_tolerance", "rate", "material"}
_NO_DEMAND |= {"revision", "company", "author", "date"}
# Sizes that a request may leave to be solved. They must never be solved from the need.
_SOLVED_FROM = ("rate", "pitch", "body_length")
_SAME_SIZE = 0.005  # As a share of a size that the need fixes with no tolerance.


def is_of_use(name: str) -> bool:
    is_tolerance = name.endswith("_tolerance") and name != "wire_tolerance"
    return name in _OF_USE or name.startswith(("max_", "min_")) or is_tolerance


@dataclass(frozen=True)
class Candidate:
    """A listed spring under the need. `changes` made its own fields complete; None removes one."""

    spec: Spec
    changes: dict[str, float | None]
    miss: float  # As a fraction of what is required.


class MatchRequirements:
    """`given` names the fields that the request states. Raises `InvalidInputError` if they are faulty."""

    def __init__(self, requirements: DesignRequirements, given: set[str]) -> None:
        self._requirements, spec = requirements, requirements.spec
        faults = [
            *limit_faults(spec),
            *(request_faults(spec) if isinstance(spec, TorsionSpec) else axial_point_faults(spec.points)),
        ]
        if not (spec.points or spec.rate or given & {"impact", "counterbalance"}):
            faults.append(
                Fault("/points", "missing", "A need has a load or a rate. Give points, such as force_1, or rate.")
            )
        if faults:
            raise InvalidInputError(faults)
        if spec.spectrum:  # The spec holds it under other names than the request.
            given = given | {"spectrum", "cycles", "extreme_pointers", "points"}
        stated = {name: getattr(spec, name) for name in given & spec.__dataclass_fields__.keys()}
        self._use = {name: value for name, value in stated.items() if is_of_use(name)}
        self._use |= {"output_units": spec.system, "rate": spec.rate}
        self._fixed = {name: value for name, value in stated.items() if not (is_of_use(name) or name in _NO_DEMAND)}
        self._loads = sorted(known(spec.load_of(point)) for point in spec.points if point.load is not None)
        if requirements.stroke is not None and len(set(self._loads)) < 2:
            raise refuse("missing", "A stroke runs between two different loads. Give both in points.", "/stroke")

    def candidate(self, own: Spec) -> Candidate | None:
        """None if the spring is sure to miss. Otherwise its analysis must still pass.

        `own` is the spring as listed, under the need's method. Raises `InvalidInputError` if it cannot be judged.
        """
        in_use = None
        if _is_complete(own) and "temperature" not in self._use:  # Then one model serves for both.
            with suppress(InvalidInputError):
                in_use = resolve(self._under_need(own, {}))
        listed = in_use or _at_rest(own)
        if own.rate and not _is_near(float(listed.results.rate), own.rate, DEFAULT_LOAD_TOLERANCE * own.rate):
            detail = (
                f"The spring's sizes give {show_number(float(listed.results.rate) / own.rate)} times its listed rate."
            )
            raise refuse("conflict", f"{detail} Check both, and their units.", "/rate")
        if not self._is_the_kind_asked_for(own, listed):
            return None
        changes: dict[str, float | None] = {"rate": None} if in_use else _completing(own, listed)
        if listed.free_dimension == "free_length" and listed.results.free_length is None and self._needs_a_length():
            raise refuse("missing", "The need is about lengths, and this spring has no free_length.", "/free_length")
        try:
            in_use = in_use or resolve(self._under_need(own, changes))
        except InvalidInputError as error:
            if all(fault.code == "impossible_geometry" for fault in error.faults):  # It cannot reach a position.
                return None
            raise
        misses = self._misses(in_use)
        return None if misses is None else Candidate(in_use.spec, changes, max(misses, default=0.0))

    def _under_need(self, own: Spec, changes: dict[str, float | None]) -> Spec:
        return own.replace(**{"points": ()} | changes | self._use)

    def _needs_a_length(self) -> bool:
        return "max_free_length" in self._use or any(point.length for point in self._requirements.spec.points)

    def _is_the_kind_asked_for(self, own: Spec, spring: AnySpring) -> bool:
        requirements = self._requirements
        if requirements.materials and not any(
            each.id == own.material.id != "custom" or each == own.material for each in requirements.materials
        ):
            return False
        if requirements.wire_diameters and not any(
            _is_near(own.wire_diameter, size, None) for size in requirements.wire_diameters
        ):
            return False
        for name, wanted in self._fixed.items():
            found = getattr(spring.results, name, getattr(own, name))
            if isinstance(wanted, float):
                usual = DEFAULT_LOAD_TOLERANCE * wanted if name == "initial_tension" else None
                if not _is_near(found, wanted, self._use.get(f"{name}_tolerance", usual)):
                    return False
            elif getattr(own, name) != wanted and wanted != "optional":
                return False
        return True

    def _misses(self, spring: AnySpring) -> list[float] | None:
        """How far each required load and rate is missed, unless one is beyond its tolerance."""
        requirements, spec = self._requirements, self._requirements.spec
        demands: list[tuple[Any, float, float | None]] = [
            (spring.results.rate, rate, spec.rate_tolerance) for rate in filter(None, [spec.rate])
        ]
        if isinstance(spec, TorsionSpec) and spec.counterbalance:
            demands.append((spring.results.rate, spec.counterbalance.wanted_rate.rate, spec.rate_tolerance))
        for asked, found in zip(spring.spec.points, spring.points, strict=True):
            if asked.has_position and asked.load is not None:
                demands.append(
                    (getattr(found, "force" if asked.torque is None else "torque"), asked.load, asked.tolerance)
                )
        if requirements.stroke is not None:
            travels = [
                travel
                for asked, travel in zip(spring.spec.points, spring.travels, strict=True)
                if asked.load is not None
            ]
            rise, travel = self._loads[-1] - self._loads[0], float(max(travels) - min(travels))
            demands.append((rise / travel if travel else math.inf, rise / requirements.stroke, spec.rate_tolerance))
        misses = []
        for value, wanted, tolerance in demands:
            if not _is_near(value, wanted, tolerance_on(wanted, tolerance)):
                return None
            misses.append(float(abs(value - wanted) / wanted) if wanted else 0.0)
        return misses


def _is_complete(own: Spec) -> bool:
    """Whether nothing about the spring is left to be solved."""
    stated = vars(own).keys()
    has_length = "free_length" in stated or isinstance(own, TorsionSpec)
    has_coil = not (stated.isdisjoint(COIL_FIELDS) or stated.isdisjoint(DIAMETER_FIELDS))
    return has_length and has_coil and stated.isdisjoint(_SOLVED_FROM[1:])


def _at_rest(own: Spec) -> AnySpring:
    """The spring's own points serve only to tell what the list leaves out, such as its coils."""
    has_coils = own.given((*COIL_FIELDS, *_SOLVED_FROM))
    is_known = has_coils and (own.family == "torsion" or own.free_length)
    anchors = tuple(point for point in own.points if point.has_position and point.load is not None and not is_known)
    return resolve(own.replace(points=anchors))


def _completing(own: Spec, spring: AnySpring) -> dict[str, float | None]:
    results = spring.results
    changes: dict[str, float | None] = dict.fromkeys(own.given(_SOLVED_FROM))
    if own.segments:  # They say all.
        return changes
    if not own.given(COIL_FIELDS):
        changes["active_coils"] = float(results.active_coils)
    if own.rate and not own.given(DIAMETER_FIELDS) and own.shape == "cylindrical":
        changes["mean_diameter"] = float(results.mean_diameter)
    for name in ("free_length", "initial_tension"):
        is_solved = name == "free_length" or spring.spec.points
        if (
            is_solved
            and name in own.__dataclass_fields__
            and getattr(own, name) is None
            and (size := getattr(results, name)) is not None
        ):
            changes[name] = float(size)
    return changes


def _is_near(found: Any, wanted: float, tolerance: float | None) -> bool:
    allowed = _SAME_SIZE * wanted if tolerance is None else tolerance
    return found is not None and bool(abs(found - wanted) <= allowed + ROUNDING * wanted)
