"""The load curve of a set, from those of its members. Each is straight between its corners, so the sums are exact."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.maths.reals import ROUNDING, Array, Real
from coilwright.core.units import LENGTH
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.resolve import resolve
from coilwright.families.helical.model.formulas.helix import JOULES_PER_NEWTON_MILLIMETRE
from coilwright.families.helical.model.load_curve import LoadCurve, StraightCurve
from coilwright.families.helical.model.resolver import axial_point_faults
from coilwright.families.helical.model.sets.results import SetPoint, SetResults, Share
from coilwright.families.helical.model.sets.spec import MemberSpec, SetSpec
from coilwright.families.helical.model.spec import PointSpec


@dataclass(frozen=True)
class Member:
    """`deflections` and `forces` are the corners of one spring's curve, from free to solid or its stop."""

    spec: MemberSpec
    spring: CompressionSpring | None
    free_length: float
    deflections: Array
    forces: Array

    @classmethod
    def of(cls, spec: MemberSpec) -> "Member":
        spring = None if spec.spring is None else resolve(spec.spring)
        if spring is None:
            assert spec.rate is not None
            assert spec.free_length is not None
            length, corners = spec.free_length, []
            curve: LoadCurve = StraightCurve(spec.rate)
            travel = length - (spec.solid_length or 0.0)
        elif spring.free_length is None or spring.travel is None:
            raise InvalidInputError([Fault("/free_length", "missing", "A member of a set needs its free_length.")])
        else:
            length, travel, corners = float(spring.free_length), float(spring.travel), spring.corners()
            curve = spring.curve
        limit = min(travel, spec.stop_deflection or travel)
        deflections = np.array([0.0, *(each for each in corners if each < limit * (1 - ROUNDING)), limit])
        return cls(spec, spring, length, deflections, np.array([curve.force_at(each) for each in deflections.tolist()]))

    @property
    def has_limit(self) -> bool:
        return bool(self.spring or self.spec.solid_length or self.spec.stop_deflection)

    def force_at(self, deflection: Real) -> Array:
        return np.asarray(np.interp(deflection, self.deflections, self.forces))

    def deflection_under(self, force: Real) -> Array:
        return np.asarray(np.interp(force, self.forces, self.deflections))


class SpringSet:
    """`gaps` is how far the set closes before it touches each member."""

    def __init__(self, spec: SetSpec) -> None:
        self.spec, self.is_stacked = spec, spec.arrangement == "series"
        self.members = members = _members(spec)
        if self.is_stacked:
            self.free_length = sum(each.spec.seat_height + each.spec.count * each.free_length for each in members)
            self.gaps = [0.0] * len(members)
            self.forces = _distinct(np.concatenate([each.forces for each in members]))
            self.deflections = np.sum([each.spec.count * each.deflection_under(self.forces) for each in members], 0)
        else:
            tops = [each.spec.seat_height + each.free_length for each in members]
            self.free_length = max(tops)
            self.gaps = [self.free_length - top for top in tops]
            corners = [gap + each.deflections for gap, each in zip(self.gaps, members, strict=True)]
            self.deflections = _distinct(np.concatenate(corners).clip(max=min(each[-1] for each in corners)))
            pairs = zip(self.gaps, members, strict=True)
            self.forces = np.sum([each.spec.count * each.force_at(self.deflections - gap) for gap, each in pairs], 0)
        self.travel, self.solid_force = float(self.deflections[-1]), float(self.forces[-1])
        if faults := list(self._length_faults()):
            raise InvalidInputError(faults)
        self.points = [self.at(self._deflection_asked(point)) for point in spec.points]
        is_limited = all(each.has_limit for each in members)
        self.results = SetResults(
            rate=float(self.forces[1] / self.deflections[1]),
            free_length=self.free_length,
            solid_length=self.free_length - self.travel if is_limited else None,
            solid_force=self.solid_force if is_limited else None,
        )

    def at(self, deflection: float) -> SetPoint:
        deflections, forces = self.deflections, self.forces
        deflection = min(deflection, self.travel)
        force = float(np.interp(deflection, deflections, forces))
        ahead = int(np.searchsorted(deflections, deflection + self.travel * ROUNDING, "right"))
        rate = np.diff(forces[ahead - 1 : ahead + 1]) / np.diff(deflections[ahead - 1 : ahead + 1])
        work = np.trapezoid(np.minimum(forces, force), np.minimum(deflections, deflection))
        shares = []
        for gap, member in zip(self.gaps, self.members, strict=True):
            own = member.deflection_under(force) if self.is_stacked else max(deflection - gap, 0.0)
            shares.append(Share(force=float(member.force_at(own)), deflection=float(own)))
        return SetPoint(
            force=force,
            deflection=deflection,
            length=self.free_length - deflection,
            rate=float(rate[0]) if rate.size else None,
            energy=float(work) * JOULES_PER_NEWTON_MILLIMETRE,
            members=shares,
        )

    def closes_early(self, member: Member) -> bool:
        """As a tender spring does, while the rest of the stack can still move."""
        return self.is_stacked and float(member.forces[-1]) < self.solid_force * (1 - ROUNDING)

    def _deflection_asked(self, point: PointSpec) -> float:
        if point.length is not None:
            return max(self.free_length - point.length, 0.0)
        if point.deflection is not None:
            return point.deflection
        return float(np.interp(point.force or 0.0, self.forces, self.deflections))

    def _length_faults(self) -> Iterator[Fault]:
        for number, point in enumerate(self.spec.points):
            if (point.length or 0.0) > self.free_length * (1 + ROUNDING):
                detail = f"This is above the set's free length of {LENGTH.show(self.free_length, self.spec.system)}."
                yield Fault(f"/points/{number}/length", "impossible_geometry", detail)


def _members(spec: SetSpec) -> list[Member]:
    members, faults = [], list(axial_point_faults(spec.points))
    for number, each in enumerate(spec.members):
        try:
            members.append(Member.of(each))
        except InvalidInputError as error:
            faults += (fault.under(f"/members/{number}/spring") for fault in error.faults)
    if faults:
        raise InvalidInputError(faults)
    return members


def _distinct(values: Array) -> Array:
    """In order, and without those that differ from the one before by rounding alone."""
    values = np.unique(values)
    distinct: Array = values[np.append(True, np.diff(values) > values[1:] * ROUNDING)]
    return distinct
