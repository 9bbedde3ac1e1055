"""One member of a set, as a load curve: from its sizes, from its rate, or from the loads that it gives on test."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from coilwright.core import ranges
from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.maths.reals import ROUNDING, Array, Real
from coilwright.core.narrowing import known
from coilwright.families.helical.field_groups import DIAMETER_FIELDS
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.resolve import resolve
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.fitting import Reading, Slope, fit_line
from coilwright.families.helical.model.load_curve import LoadCurve, StraightCurve
from coilwright.families.helical.model.sets.spec import MemberSpec
from coilwright.families.helical.model.spec import tolerance_on


@dataclass(frozen=True)
class Member:
    """`deflections` and `forces` are the corners of one spring's curve, from free to solid or its stop.

    With no free length and no stop it `is_endless`: its line goes on, and the set says how far to draw it.
    """

    spec: MemberSpec
    spring: CompressionSpring | None
    free_length: float | None
    deflections: Array
    forces: Array
    is_endless: bool

    @classmethod
    def of(cls, spec: MemberSpec) -> "Member":
        """Raises `InvalidInputError`, with pointers that start at the member."""
        spring, corners = None if spec.spring is None else _spring_of(spec, spec.spring), []
        if spring is None:
            rate, length = _line_of(spec)
            curve: LoadCurve = StraightCurve(rate)
            travel = None if length is None else length - (spec.solid_length or 0.0)
        else:
            curve, corners = spring.curve, spring.corners()
            length, travel = (None if each is None else float(each) for each in (spring.free_length, spring.travel))
        if faults := list(_length_faults(spec, length)):
            raise InvalidInputError(faults)
        limits = [each for each in (travel, spec.stop_deflection) if each is not None]
        limit = min(limits, default=1.0 if spring is None else float(spring.curve_end()))
        deflections = np.array([0.0, *(each for each in corners if each < limit * (1 - ROUNDING)), limit])
        forces = np.array([curve.force_at(each) for each in deflections.tolist()])
        return cls(spec, spring, length, deflections, forces, is_endless=not limits)

    @property
    def has_limit(self) -> bool:
        return not self.is_endless and bool(self.spring or self.spec.solid_length or self.spec.stop_deflection)

    @property
    def rate(self) -> float:
        """Before any coils close."""
        return float(self.forces[1] / self.deflections[1])

    def is_at_its_limit(self, force: float) -> bool:
        """Whether this force holds it solid or on its stop."""
        return math.isclose(force, self.forces[-1], rel_tol=ROUNDING)

    def drawn_to(self, deflection: float) -> "Member":
        if not self.is_endless:
            return self
        deflections = np.array([0.0, deflection])
        return replace(self, deflections=deflections, forces=self.rate * deflections)

    def force_at(self, deflection: Real) -> Array:
        return np.asarray(np.interp(deflection, self.deflections, self.forces))

    def deflection_under(self, force: Real) -> Array:
        return np.asarray(np.interp(force, self.forces, self.deflections))

    def test_forces(self) -> Iterator[float]:
        """What it gives at the position of each of its own points."""
        for point in self.spec.points:
            travel = known(point.deflection) if point.length is None else known(self.free_length) - point.length
            yield float(self.spring.curve.force_at(max(travel, 0.0)) if self.spring else self.rate * max(travel, 0.0))


def _spring_of(member: MemberSpec, spec: CompressionSpec) -> CompressionSpring:
    """With no points of its own. Whatever its test loads solve is written into its spec."""
    try:
        spring = resolve(spec.replace(points=member.points))
        if member.points:
            solved = {"active_coils": spring.active_coils, "free_length": spring.free_length}
            kept = {name: float(size) for name, size in solved.items() if size and not spec.given((name,))}
            if not (spec.given(DIAMETER_FIELDS) or spec.is_shaped):
                kept["mean_diameter"] = float(spring.mean_diameter)
            spring = resolve(spec.replace(**kept))
    except InvalidInputError as error:
        faults = (each if each.pointer.startswith("/points") else each.under("/spring") for each in error.faults)
        raise InvalidInputError(faults) from None
    if spec.is_shaped and spring.free_length is None:
        detail = "The load on a shaped spring depends on where its coils touch. Give free_length."
        raise refuse("missing", detail, "/spring/free_length")
    return spring


def _line_of(spec: MemberSpec) -> tuple[float, float | None]:
    """The rate, and the free length if it is known. A rate or a free length that is stated is kept exactly."""
    if not spec.points:
        return known(spec.rate), spec.free_length
    by_length, by_travel = [], [Reading(0.0, 0.0)]
    for point in spec.points:
        force = known(point.force)
        tolerance = tolerance_on(force, point.tolerance)
        if point.length is not None and spec.free_length is None:
            by_length.append(Reading(force, -point.length, tolerance))
        else:
            travel = known(point.deflection) if point.length is None else known(spec.free_length) - point.length
            by_travel.append(Reading(force, travel, tolerance))
    line = fit_line(by_length, by_travel, slopes=[Slope(spec.rate)] if spec.rate else [])
    if line is None:
        detail = "These do not fix a rate. Give loads at two lengths, or one with free_length or rate."
        raise refuse("missing", detail, "/points")
    if not ranges.RATE.low <= line.rate <= ranges.RATE.high:
        detail = "No spring has such a rate: the load must grow as it is pressed. Check the loads and their positions."
        raise refuse("conflict", detail, "/points")
    return line.rate, line.intercepts[0] / line.rate if by_length else spec.free_length


def _length_faults(spec: MemberSpec, free_length: float | None) -> Iterator[Fault]:
    if spec.solid_length is None:
        return
    if free_length is None:
        yield Fault("/free_length", "missing", "A solid length means nothing without the free length. Give both.")
    elif spec.solid_length >= free_length * (1 - ROUNDING):
        yield Fault("/solid_length", "impossible_geometry", "This must be below free_length.")
    elif any(point.length is not None and point.length < spec.solid_length for point in spec.points):
        yield Fault("/solid_length", "impossible_geometry", "This is above the length of one of the member's points.")
