"""From the spec of a shaped spring to its elements, refusing what cannot exist."""

import math

from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.maths.reals import ROUNDING, Real
from coilwright.core.units import show_number
from coilwright.families.helical.field_groups import DIAMETER_FIELDS
from coilwright.families.helical.model.compression.elements import Elements, Stretch, stretches_of
from coilwright.families.helical.model.compression.faults import length_text, overlong_faults, shape_faults
from coilwright.families.helical.model.compression.shaped import ShapedSpring, height_of_ends
from coilwright.families.helical.model.compression.spec import TAPER_FIELDS, CompressionSpec, SegmentSpec
from coilwright.families.helical.model.rated_wire import Wire, rate_wire
from coilwright.families.helical.model.resolver import (
    FEWEST_COILS,
    HIGHEST_INDEX,
    LONGEST,
    MOST_COILS,
    axial_point_faults,
    limit_faults,
    mean_diameter_from,
    read_section,
)
from coilwright.materials.sections import round_section

# How far two ways of giving one size may differ.
_AGREEMENT = 0.005
# The spring's own outer and inner diameters are those of its extremes.
_ALSO_GIVEN_BY = {"large": "outer_diameter", "small": "inner_diameter"}


def resolve_shaped(spec: CompressionSpec) -> ShapedSpring:
    if faults := [*limit_faults(spec), *axial_point_faults(spec.points), *shape_faults(spec)]:
        raise InvalidInputError(faults)
    return _of_segments(spec) if spec.segments else _tapered(spec)


def taper_diameters(spec: CompressionSpec, end: str, size: Real) -> dict[str, Real]:
    """The mean diameter of the large or the small end, by each field that gives it."""
    given = {name: getattr(spec, name) for name in (*TAPER_FIELDS[end], _ALSO_GIVEN_BY[end])}
    return {
        name: mean_diameter_from(name.removeprefix(f"{end}_"), value, size) for name, value in given.items() if value
    }


def _tapered(spec: CompressionSpec) -> ShapedSpring:
    faults: list[Fault] = []
    if (section := read_section(spec, faults)) is None:
        raise InvalidInputError(faults)
    wire, size, inactive = rate_wire(spec, spec.material, section), float(section.radial), spec.end_rule.inactive_coils
    large, small = (_end_diameter(spec, end, size, faults) for end in ("large", "small"))
    if large and small and small[1] > large[1] * (1 + ROUNDING):
        detail = f"The small end, {length_text(spec, small[1])} on the mean, is wider than the large. Swap them."
        faults.append(Fault(small[0], "conflict", detail))
    if spec.pitch is not None and spec.pitch_law not in (None, "constant_pitch"):
        faults.append(Fault("/pitch", "conflict", "Under this pitch_law the pitch varies. Give free_length instead."))
    if spec.free_length is None and spec.pitch is None and (spec.points or spec.impact):
        detail = "The load on a shaped spring depends on where its coils touch. Give free_length."
        faults.append(Fault("/free_length", "missing", detail, ("pitch",)))
    active, source = spec.active_coils, "/total_coils" if spec.total_coils else "/pitch"
    if active is None and spec.total_coils is not None:
        active = spec.total_coils - inactive
    elif active is None and spec.pitch and spec.free_length:
        active = (spec.free_length - float(height_of_ends(spec, [Stretch(1.0, 1.0, 1.0, wire)], inactive))) / spec.pitch
    if active is None:
        detail = "Give active_coils or total_coils. For a shaped spring, rate is only checked."
        faults.append(Fault("/active_coils", "missing", detail, ("total_coils", "pitch", "free_length")))
    elif not FEWEST_COILS <= active <= MOST_COILS:
        faults.append(
            Fault(source, "impossible_geometry", f"This leaves {show_number(active)} active coils. Check it.")
        )
    if faults or large is None or small is None or active is None:
        raise InvalidInputError(faults)

    stretches, total = stretches_of(spec.shape, active, large[1], small[1], wire), _total_coils(spec, active)
    elements, ends = Elements.of(spec, stretches), float(height_of_ends(spec, stretches, total - active))
    free_length = spec.free_length or (spec.pitch and ends + spec.pitch * active)
    if free_length:
        elements = elements.with_pitch(spec.pitch_law or "constant_pitch", free_length - ends)
        if _touching(elements):
            solid = ends + float(elements.total(elements.contact_height))
            detail = (
                f"At a free length of {length_text(spec, free_length)} some coils touch with no load; it is solid at "
                f"{length_text(spec, solid)}. Lengthen the spring or use fewer coils."
            )
            raise refuse("impossible_geometry", detail, "/free_length" if spec.free_length else "/pitch")
    return _spring(spec, stretches, elements, total, free_length)


def _end_diameter(spec: CompressionSpec, end: str, size: float, faults: list[Fault]) -> tuple[str, float] | None:
    """The pointer to the field that gives it, and the mean diameter."""
    means = {f"/{name}": float(mean) for name, mean in taper_diameters(spec, end, size).items()}
    if not means:
        names = (*TAPER_FIELDS[end], _ALSO_GIVEN_BY[end])
        faults.append(Fault(f"/{names[0]}", "missing", f"Give one of {', '.join(TAPER_FIELDS[end])}.", names))
        return None
    (pointer, mean), *others = means.items()
    for other, also in others:
        if not math.isclose(also, mean, rel_tol=_AGREEMENT):
            first, second = length_text(spec, mean), length_text(spec, also)
            detail = f"This makes the {end} mean diameter {second}, but {pointer[1:]} makes it {first}."
            faults.append(Fault(other, "conflict", f"{detail} Correct one, or give only one."))
    faults += _hole_faults(spec, pointer, mean, size)
    return pointer, mean


def _of_segments(spec: CompressionSpec) -> ShapedSpring:
    faults: list[Fault] = []
    wires: dict[float, Wire] = {}
    found = [_stretch(spec, f"/segments/{number}", each, wires, faults) for number, each in enumerate(spec.segments)]
    if faults:
        raise InvalidInputError(faults)
    stretches = [each for each in found if each]
    elements, active = Elements.of(spec, stretches), sum(each.active_coils for each in spec.segments)
    for number, height in _touching(elements).items():
        detail = (
            f"The pitch runs from centre to centre, so it must be above the {length_text(spec, height)} at which these "
            "coils touch. Count coils that are wound closed in total_coils instead."
        )
        faults.append(Fault(f"/segments/{number}/pitch", "impossible_geometry", detail))
    if faults:
        raise InvalidInputError(faults)
    total = _total_coils(spec, active)
    free_length = float(height_of_ends(spec, stretches, total - active)) + sum(
        each.active_coils * each.pitch for each in spec.segments
    )
    for name, own, shown in (
        ("free_length", free_length, length_text(spec, free_length)),
        ("active_coils", active, show_number(active)),
    ):
        if not math.isclose(getattr(spec, name) or own, own, rel_tol=_AGREEMENT):
            faults.append(
                Fault(f"/{name}", "conflict", f"The segments make {name} {shown}. Correct it, or leave it out.")
            )
    if spec.pitch is not None:
        faults.append(Fault("/pitch", "conflict", "Each segment has its own pitch. Remove this."))
    if faults:
        raise InvalidInputError(faults)
    return _spring(spec, stretches, elements, total, free_length)


def _stretch(
    spec: CompressionSpec, pointer: str, segment: SegmentSpec, wires: dict[float, Wire], faults: list[Fault]
) -> Stretch | None:
    """`wires` holds those already rated, by size."""
    size = segment.wire_diameter or spec.wire_diameter
    if size is None:
        detail = "Give wire_diameter, here or for the whole spring."
        faults.append(Fault(f"{pointer}/wire_diameter", "missing", detail, ("wire_diameter",)))
        return None
    own = spec.given(DIAMETER_FIELDS)
    usual = [float(mean_diameter_from(name, value, spec.wire_diameter or size)) for name, value in own.items()]
    if any(not math.isclose(each, usual[0], rel_tol=_AGREEMENT) for each in usual):
        raise refuse("conflict", "The spring's own diameters disagree. Give only one.", f"/{list(own)[-1]}")
    start = segment.mean_diameter or next(iter(usual), None)
    if start is None:
        detail = "Give mean_diameter, here or for the whole spring."
        faults.append(Fault(f"{pointer}/mean_diameter", "missing", detail, DIAMETER_FIELDS))
        return None
    faults += _hole_faults(spec, f"{pointer}/mean_diameter", start, size)
    if segment.end_mean_diameter:
        faults += _hole_faults(spec, f"{pointer}/end_mean_diameter", segment.end_mean_diameter, size)
    if size not in wires:
        wires[size] = rate_wire(spec, spec.material, round_section(size))
    return Stretch(segment.active_coils, start, segment.end_mean_diameter or start, wires[size], segment.pitch)


def _spring(
    spec: CompressionSpec, stretches: list[Stretch], elements: Elements, total: float, free_length: float | None
) -> ShapedSpring:
    faults = []
    if free_length and free_length > LONGEST:
        detail = f"This makes the spring {length_text(spec, free_length)} long. Check its unit."
        faults.append(Fault("/segments" if spec.segments else "/pitch", "impossible_geometry", detail))
    if (spec.wire_tolerance or 0) >= elements.wire_size.min() / 2:
        faults.append(Fault("/wire_tolerance", "conflict", "This is half the wire's size or more. Check its unit."))
    ends = height_of_ends(spec, stretches, total - sum(each.coils for each in stretches))
    if ends + elements.total(elements.contact_height) < elements.wire_size.min() * (1 - ROUNDING) and spec.total_coils:
        detail = "With so few end coils it would close flatter than its wire. Add the end coils, or set ends to open."
        faults.append(Fault("/total_coils", "impossible_geometry", detail))
    if faults := faults + overlong_faults(spec, free_length):
        raise InvalidInputError(faults)
    return ShapedSpring(spec, stretches, elements, total, free_length)


def _total_coils(spec: CompressionSpec, active: float) -> float:
    total = spec.total_coils or active + spec.end_rule.inactive_coils
    if total < active * (1 - ROUNDING):
        raise refuse("conflict", "total_coils cannot be fewer than active_coils.", "/total_coils")
    return total


def _touching(elements: Elements) -> dict[int, float]:
    """The stretches that are closed anywhere with no load, and the height at which their coils touch."""
    assert elements.pitch is not None
    is_closed = elements.pitch <= elements.contact_height + elements.wire_size * ROUNDING
    return dict(zip(map(int, elements.stretch[is_closed]), elements.contact_height[is_closed].tolist(), strict=True))


def _hole_faults(spec: CompressionSpec, pointer: str, mean: float, size: float) -> list[Fault]:
    if size * (1 + ROUNDING) < mean <= size * HIGHEST_INDEX:
        return []
    trouble = "leaves no hole in" if mean < 2 * size else f"is over {HIGHEST_INDEX:g} times the wire of"
    return [
        Fault(pointer, "impossible_geometry", f"This {trouble} a coil of {length_text(spec, size)} wire. Check both.")
    ]
