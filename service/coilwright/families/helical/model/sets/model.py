"""The load curve of a set, from those of its members. Each is straight between its corners, so the sums are exact."""

from collections.abc import Iterator

import numpy as np

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.maths.reals import ROUNDING, Array
from coilwright.core.narrowing import known
from coilwright.core.units import LENGTH
from coilwright.families.helical.model.formulas.helix import JOULES_PER_NEWTON_MILLIMETRE
from coilwright.families.helical.model.resolver import axial_point_faults
from coilwright.families.helical.model.sets.member import Member
from coilwright.families.helical.model.sets.results import SetPoint, SetResults, Share
from coilwright.families.helical.model.sets.spec import SetSpec
from coilwright.families.helical.model.spec import PointSpec

# The curve of a member with no end is drawn this far past the furthest point.
_BEYOND_THE_POINTS = 1.25


class SpringSet:
    """`gaps` is how far the set closes before it touches each member.

    Side by side, a member with no free length is taken to be as long as the longest. The set's is then not known.
    """

    def __init__(self, spec: SetSpec) -> None:
        self.spec, self.is_stacked = spec, spec.arrangement == "series"
        members = _members(spec)
        lengths = [each.free_length for each in members if each.free_length is not None]
        if self.is_stacked:
            length = sum(each.spec.seat_height + each.spec.count * (each.free_length or 0.0) for each in members)
            self.gaps = [0.0] * len(members)
            self.members = members = self._drawn_far_enough(members)
            self.forces = _distinct(np.concatenate([each.forces for each in members]))
            self.deflections = np.sum([each.spec.count * each.deflection_under(self.forces) for each in members], 0)
            self.is_endless = any(each.is_endless for each in members)
        else:
            tops = [each.spec.seat_height + (each.free_length or max(lengths, default=0.0)) for each in members]
            length = max(tops)
            self.gaps = [length - top for top in tops]
            self.members = members = self._drawn_far_enough(members)
            corners = [gap + each.deflections for gap, each in zip(self.gaps, members, strict=True)]
            self.deflections = _distinct(np.concatenate(corners).clip(max=min(each[-1] for each in corners)))
            pairs = zip(self.gaps, members, strict=True)
            self.forces = np.sum([each.spec.count * each.force_at(self.deflections - gap) for gap, each in pairs], 0)
            self.is_endless = all(each.is_endless for each in members)
        self.free_length = length if len(lengths) == len(members) else None
        self.travel, self.solid_force = float(self.deflections[-1]), float(self.forces[-1])
        if faults := list(self._length_faults()):
            raise InvalidInputError(faults)
        self.points = [self.at(self._deflection_asked(point)) for point in spec.points]
        is_limited = all(each.has_limit for each in members)
        self.results = SetResults(
            rate=float(self.forces[1] / self.deflections[1]),
            free_length=self.free_length,
            solid_length=self._length_at(self.travel) if is_limited else None,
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
            length=self._length_at(deflection),
            rate=float(rate[0]) if rate.size else None,
            energy=float(work) * JOULES_PER_NEWTON_MILLIMETRE,
            members=shares,
        )

    def closes_early(self, member: Member) -> bool:
        """As a tender spring does, while the rest of the stack is known to have travel left."""
        strongest = max((float(each.forces[-1]) for each in self.members if not each.is_endless), default=0.0)
        return self.is_stacked and float(member.forces[-1]) < strongest * (1 - ROUNDING)

    def _drawn_far_enough(self, members: list[Member]) -> list[Member]:
        """Each endless member goes on past every point and past the end of every other, so that it limits nothing."""
        extremes = self.spec.spectrum.extremes() if self.spec.spectrum else {}
        points = [*self.spec.points, *(PointSpec.at(end) for end in extremes)]
        force = max((point.force or 0.0 for point in points), default=0.0)
        travel = max((point.deflection or 0.0 for point in points), default=0.0)
        rates = [each.rate for each in members if each.is_endless]
        if not rates:
            return members
        if self.is_stacked:
            ends = [float(each.forces[-1]) for each in members]
            last = _BEYOND_THE_POINTS * max(force, travel / sum(1 / rate for rate in rates), *ends)
            return [each.drawn_to(last / each.rate) for each in members]
        ends = [float(each.deflections[-1]) for each in members]
        last = max(self.gaps) + _BEYOND_THE_POINTS * max(force / sum(rates), travel, *ends)
        return [each.drawn_to(last - gap) for gap, each in zip(self.gaps, members, strict=True)]

    def _length_at(self, deflection: float) -> float | None:
        return None if self.free_length is None else self.free_length - deflection

    def _deflection_asked(self, point: PointSpec) -> float:
        if point.length is not None:
            return max(known(self.free_length) - point.length, 0.0)
        if point.deflection is not None:
            return point.deflection
        return float(np.interp(point.force or 0.0, self.forces, self.deflections))

    def _length_faults(self) -> Iterator[Fault]:
        for number, point in enumerate(self.spec.points):
            if self.free_length is None:
                if point.length is not None:
                    detail = "A length needs the free length of every member. Give those, or a force or a deflection."
                    yield Fault(f"/points/{number}/length", "missing", detail)
            elif (point.length or 0.0) > self.free_length * (1 + ROUNDING):
                detail = f"This is above the set's free length of {LENGTH.show(self.free_length, self.spec.system)}."
                yield Fault(f"/points/{number}/length", "impossible_geometry", detail)


def _members(spec: SetSpec) -> list[Member]:
    members, faults = [], list(axial_point_faults(spec.points))
    for number, each in enumerate(spec.members):
        try:
            members.append(Member.of(each))
        except InvalidInputError as error:
            faults += (fault.under(f"/members/{number}") for fault in error.faults)
    if faults:
        raise InvalidInputError(faults)
    return members


def _distinct(values: Array) -> Array:
    """In order, and without those that differ from the one before by rounding alone."""
    values = np.unique(values)
    distinct: Array = values[np.append(True, np.diff(values) > values[1:] * ROUNDING)]
    return distinct
