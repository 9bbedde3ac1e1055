"""From a need to the members of a nested set, and from their sizes back to a set that can be judged."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle, product

from coilwright.core.errors import InvalidInputError
from coilwright.core.load_spectrum import End
from coilwright.core.narrowing import known, narrowed
from coilwright.families.helical.design.fields import Changes, kind_of
from coilwright.families.helical.design.found import Found
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.rounding import CHOSEN_LENGTH_ADDED, RATE_MISSED, REACHES, shortest_near
from coilwright.families.helical.design.sizers.compression import CompressionSizer
from coilwright.families.helical.field_groups import COIL_FIELDS, DIAMETER_FIELDS
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.sets.analysis import objections_by_member
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.spec import MemberSpec, SetSpec
from coilwright.families.helical.model.spec import PointSpec

# What a request may say of one spring, but not of several that are still to be found.
_OF_ONE_SPRING = ("wire_diameter", *DIAMETER_FIELDS, *COIL_FIELDS, "impact", "min_lot_yield", "pitch_law")
# The set as a whole has this rate.
_NOT_OF_A_MEMBER = {"rate": None, "rate_tolerance": None}


def unsuited_fields(requirements: DesignRequirements) -> list[str]:
    """The fields of a need that a nested design cannot keep."""
    spec = requirements.spec
    others = {
        "shape": spec.shape != "cylindrical",
        "wire_shape": spec.wire_shape != "round",
        "characteristic": requirements.characteristic != "linear",
    }
    return [*spec.given(_OF_ONE_SPRING), *(name for name, is_unsuited in others.items() if is_unsuited)]


def member_sizer(requirements: DesignRequirements) -> CompressionSizer:
    """For one spring that carries the whole load. Its points are deflections, which every member shares."""
    spec, line = requirements.spec, CompressionSizer(requirements).line

    def deflection(point: PointSpec) -> float:
        if point.length is not None:
            return max(known(line.free_length) - point.length, 0.0)
        return known(point.force) / known(line.rate) if point.deflection is None else point.deflection

    points = tuple(PointSpec(deflection=deflection(point)) for point in spec.points)
    shared = spec.replace(points=points, rate=line.rate, rate_tolerance=None, free_length=line.free_length)
    if spec.spectrum:
        held = spec.spectrum.with_ends(lambda end: End("deflection", deflection(PointSpec.at(end))))
        shared = shared.replace(spectrum=held)
    sizer = CompressionSizer(replace(requirements, spec=shared, stroke=None))
    sizer.spec = sizer.spec.replace(**_NOT_OF_A_MEMBER, hand=None)
    return sizer


def member_changes(requirements: DesignRequirements, changes: Changes) -> list[Changes]:
    """What completes each member, outermost first. That one has the request's hand, or else the right."""
    shared = {name: value for name, value in changes.items() if name != "members"} | _NOT_OF_A_MEMBER
    hands = cycle(("left", "right") if requirements.spec.hand == "left" else ("right", "left"))
    return [shared | sizes | {"hand": hand} for sizes, hand in zip(changes["members"], hands, strict=False)]


def sound_set(requirements: DesignRequirements, changes: Changes) -> SpringSet | None:
    """The set, if it passes every check."""
    spec = narrowed(requirements.spec, CompressionSpec)
    members = tuple(
        MemberSpec(spring=spec.replace(**each, points=(), spectrum=None, extreme_pointers=()))
        for each in member_changes(requirements, changes)
    )
    asked = SetSpec(
        system=spec.system,
        arrangement="nested",
        members=members,
        points=requirements.stated_points,
        spectrum=spec.spectrum,
        accept=spec.accept,
    )
    try:
        springs = SpringSet(asked)
        return None if any(objections_by_member(springs)) else springs
    except InvalidInputError:
        return None


def set_as_drawn(requirements: DesignRequirements, found: Found) -> Found:
    """The same set in the fewest figures with which it is still sound, or else as it is."""
    for members in _roundings(requirements, found.changes["members"]):
        if sound_set(requirements, changes := found.changes | {"members": members}):
            return replace(found, changes=changes)
    return found


def _roundings(requirements: DesignRequirements, members: tuple[Changes, ...]) -> Iterator[tuple[Changes, ...]]:
    spec, sizer = requirements.spec, member_sizer(requirements)
    kind, length, most = kind_of("free_length", spec), members[0]["free_length"], 0.95 * RATE_MISSED

    def short(value: float, down: float, up: float) -> float:
        shown = kind.from_metric(value, spec.units)
        return kind.to_metric(shortest_near(shown, shown * (1 - down), shown * (1 + up)), spec.units)

    for reach, (down, up) in product(REACHES, ((1, 1), (1, 0), (0, 1))):
        if sizer.line.free_length is None:
            rounded = short(length, 0.0, CHOSEN_LENGTH_ADDED * reach)
        else:
            slack = reach * most * sizer.line.lightest / known(sizer.line.rate) / length
            rounded = spec.free_length or short(length, slack, slack)
        on_coil = reach * most / 3
        yield tuple(
            each | {"mean_diameter": short(each["mean_diameter"], down * on_coil, up * on_coil), "free_length": rounded}
            for each in members
        )
