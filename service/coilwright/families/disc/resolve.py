"""From a request to its stack, or to every reason why there is none."""

from collections.abc import Iterator

from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.narrowing import known
from coilwright.core.units import LENGTH
from coilwright.families.disc.columns import SIZE_FIELDS
from coilwright.families.disc.disc import disc_of
from coilwright.families.disc.sizes import AGREEMENT, SIZES, Size, agree, designation_of
from coilwright.families.disc.spec import MOST_DISCS, DiscSpec
from coilwright.families.disc.stack import Stack

_NARROWEST_RING = 1.01  # De/Di


def resolve(spec: DiscSpec) -> Stack:
    if faults := [*_size_faults(spec), *count_faults(spec)]:
        raise InvalidInputError(faults)
    size = SIZES[spec.designation] if spec.designation else _own_size(spec)
    designation = spec.designation or designation_of(size)
    disc = disc_of(*size[:5], SIZES[designation].published_force if designation else 0.0)
    stack = Stack(spec, disc, spec.parallel or 1, spec.series or 1, designation)
    if stack.friction >= 1:
        detail = "Friction would lock so many discs in parallel. Nest fewer, or give a lower surface_friction."
        raise refuse("impossible_geometry", detail, "/parallel")
    if faults := list(_length_faults(stack)):
        raise InvalidInputError(faults)
    return stack


def count_faults(spec: DiscSpec) -> Iterator[Fault]:
    if (count := (spec.parallel or 1) * (spec.series or 1)) > MOST_DISCS:
        detail = f"parallel times series is {count} discs; the limit is {MOST_DISCS}."
        yield Fault("/series", "limit_exceeded", detail)


def differing_sizes(spec: DiscSpec, size: Size) -> list[str]:
    """The sizes that the request gives, and that are not these."""
    return [
        name
        for name in SIZE_FIELDS
        if (given := getattr(spec, name)) is not None
        and not agree(given, getattr(size, name))
        # Some catalogues list the cone height of a disc with contact flats from its reduced thickness.
        and not (name == "cone_height" and agree(given, size.free_height - size.reduced_thickness))
    ]


def _own_size(spec: DiscSpec) -> Size:
    thickness = known(spec.thickness)
    height = spec.free_height or thickness + known(spec.cone_height)
    reduced = min(spec.reduced_thickness or thickness, thickness)
    return Size(known(spec.outer_diameter), known(spec.inner_diameter), thickness, reduced, height, 0.0)


def _size_faults(spec: DiscSpec) -> Iterator[Fault]:
    if spec.designation:
        size = SIZES[spec.designation]
        for name in differing_sizes(spec, size):
            listed = LENGTH.show(getattr(size, name), spec.units)
            detail = f"The {name} of {spec.designation} is {listed}. Leave out either {name} or designation."
            yield Fault(f"/{name}", "conflict", detail)
        return
    missing = [name for name in SIZE_FIELDS[:3] if getattr(spec, name) is None]
    if spec.free_height is None and spec.cone_height is None:
        missing.append("free_height")
    for name in missing:
        wanted = "free_height or cone_height" if name == "free_height" else name
        yield Fault(f"/{name}", "missing", f"Give {wanted}, or a designation such as 'A 50'.")
    if not missing:
        yield from _shape_faults(spec, _own_size(spec))


def _shape_faults(spec: DiscSpec, size: Size) -> Iterator[Fault]:
    def impossible(name: str, rule: str, limit: float, advice: str = "") -> Fault:
        detail = f"{name} must be {rule}, {LENGTH.show(limit, spec.units)}.{advice}"
        return Fault(f"/{name}", "impossible_geometry", detail)

    width = (size.outer_diameter - size.inner_diameter) / 2
    if size.inner_diameter * _NARROWEST_RING > size.outer_diameter:
        yield impossible("inner_diameter", "at least 1 % below outer_diameter", size.outer_diameter)
    elif size.thickness >= width:
        yield impossible("thickness", "below the width of the ring", width)
    elif size.free_height >= width and spec.free_height:
        yield impossible("free_height", "below the width of the ring", width, " It is the height of one disc.")
    elif size.free_height >= width:
        yield impossible("cone_height", "below the width of the ring less the thickness", width - size.thickness)
    if size.cone_height <= size.thickness * ROUNDING:
        advice = " The height without the thickness is cone_height."
        yield impossible("free_height", "above the thickness", size.thickness, advice)
    elif spec.cone_height and all(
        abs(spec.cone_height + each - size.free_height) > AGREEMENT * size.free_height
        for each in (size.thickness, size.reduced_thickness)
    ):
        detail = f"free_height less thickness is {LENGTH.show(size.cone_height, spec.units)}. Give one of the heights."
        yield Fault("/cone_height", "conflict", detail)
    if (spec.reduced_thickness or 0.0) > size.thickness * (1 + ROUNDING):
        yield impossible("reduced_thickness", "at most the thickness", size.thickness)


def _length_faults(stack: Stack) -> Iterator[Fault]:
    for number, point in enumerate(stack.spec.points):
        if (point.length or 0.0) > stack.free_length * (1 + ROUNDING):
            detail = f"This is above the free length, {LENGTH.show(float(stack.free_length), stack.spec.units)}."
            yield Fault(f"/points/{number}/length", "impossible_geometry", detail)
