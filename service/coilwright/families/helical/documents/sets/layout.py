"""Where each spring of a set stands, for its drawing and its model."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from coilwright.core.errors import refuse
from coilwright.core.narrowing import known
from coilwright.families.helical.model.sets.member import Member
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.results import SetPoint

MOST_SPRINGS = 24
_SPACING = 1.2  # Between the axes of neighbours, in outer diameters.


class Placed(NamedTuple):
    """One spring of the member at `number`. `axis` is its place in plan, and `foot` the height that it stands at."""

    number: int
    axis: complex
    foot: float
    deflection: float


def width_of(member: Member) -> float:
    """A member's width in the drawing. One that is known only by its rate is given a third of its length."""
    return float(member.spring.results.outer_diameter) if member.spring else known(member.free_length) / 3


def is_whole(springs: SpringSet) -> bool:
    """Whether every spring is shown. Otherwise one of each member is."""
    return sum(each.spec.count for each in springs.members) <= MOST_SPRINGS


def layout(springs: SpringSet, point: SetPoint | None = None) -> list[Placed]:
    """Free, or at a point. A request does not say where parallel springs stand, so they stand in a row."""
    for number, member in enumerate(springs.members):
        if member.free_length is None:
            pointer = f"/members/{number}{'/spring' if member.spring else ''}/free_length"
            raise refuse("missing", "Give free_length: without it, this member cannot be shown in place.", pointer)
    counts = [each.spec.count if is_whole(springs) else 1 for each in springs.members]
    deflections = [share.deflection for share in point.members] if point else [0.0] * len(counts)
    if springs.is_stacked:
        return list(_stacked(springs, counts, deflections))
    members, edge = springs.members, 0.0
    placed: list[Placed] = []
    around: list[complex] = []
    for number in sorted(range(len(members)), key=lambda n: (members[n].spring is None, -width_of(members[n]))):
        member, width = members[number], width_of(members[number])
        if around and member.spring and springs.spec.arrangement == "nested":
            ring = _ring(math.ceil(counts[number] / len(around)), width)
            axes = [centre + offset for offset in ring for centre in around][: counts[number]]
        else:
            first = edge + _SPACING * width / 2 if placed else 0.0
            axes = [complex(first + count * _SPACING * width) for count in range(counts[number])]
            edge = axes[-1].real + _SPACING * width / 2
        around = axes
        placed += [Placed(number, axis, member.spec.seat_height, deflections[number]) for axis in axes]
    return placed


def _stacked(springs: SpringSet, counts: list[int], deflections: list[float]) -> Iterator[Placed]:
    foot = 0.0
    for number, (member, count, deflection) in enumerate(zip(springs.members, counts, deflections, strict=True)):
        foot += member.spec.seat_height
        length = known(member.free_length) - deflection
        yield from (Placed(number, 0j, foot + each * length, deflection) for each in range(count))
        foot += member.spec.count * length


def _ring(count: int, width: float) -> list[complex]:
    """Equal circles that just touch, with one in the middle from seven on."""
    if count == 1:
        return [0j]
    outside = count - (count >= 7)
    radius = width / 2 / math.sin(math.pi / outside)
    return [cmath.rect(radius, 2 * math.pi * each / outside) for each in range(outside)] + [0j] * (count >= 7)
