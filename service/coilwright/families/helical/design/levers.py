"""The single changes that a remedy may make, each as a run of values from the smallest step outward."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from coilwright.core.maths.reals import ROUNDING
from coilwright.core.narrowing import narrowed
from coilwright.families.helical.design.fields import Changes, kind_of
from coilwright.families.helical.field_groups import DIAMETER_FIELDS
from coilwright.families.helical.model.compression.checks import FINEST_GROUND_WIRE
from coilwright.families.helical.model.compression.spec import TAPER_FIELDS, CompressionSpec
from coilwright.families.helical.model.extension.model import ExtensionSpring
from coilwright.families.helical.model.resolver import FEWEST_COILS, MOST_COILS
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.advice import can_replace, suitable_materials
from coilwright.materials.stock import stock_sizes

# The first of these that a request gives is the one kept on the step.
_COUNTS_BY_PRECEDENCE = ("total_coils", "body_coils", "active_coils")
_OTHER_DIMENSIONS = (
    *("free_length", "pitch", "body_length", "hook_radius", "leg_bend_radius"),
    *TAPER_FIELDS["large"],
    *TAPER_FIELDS["small"],
)
_PITCH_STEPS = 60
_COIL_STEP = 0.25
# A dimension is moved by up to this factor either way; more would be a new design, not a remedy.
_REACH = 3
_MOST_STEPS = 5000


@dataclass(frozen=True)
class Lever:
    """`step(n)` is the nth change. On a `graded` lever each goes further the same way."""

    field: str
    steps: int
    step: Callable[[int], Changes]
    graded: bool = True


def levers(spring: AnySpring) -> Iterator[Lever]:
    spec: Spec = spring.spec
    diameters = list(spec.given(DIAMETER_FIELDS).items())
    # Several diameters agree only on the old wire and coil, so the first alone is kept.
    drop_others = dict.fromkeys(dict(diameters[1:]))
    if spec.wire_diameter is not None:
        sizes, wire = stock_sizes(spec.material, spec.units).diameters, spec.wire_diameter
        thicker = [size for size in sizes if wire * (1 + ROUNDING) < size <= wire * _REACH]
        thinner = [size for size in reversed(sizes) if wire / _REACH <= size < wire * (1 - ROUNDING)]
        for run in (thicker, thinner):
            yield _listed("wire_diameter", run, drop_others)
    elif spec.wire_thickness is not None:
        yield from _dimension(spec, "wire_thickness", spec.wire_thickness, drop_others)
    if diameters:
        yield from _dimension(spec, *diameters[0], drop_others)
    yield from _coils(spec)
    for field, present in spec.given(_OTHER_DIMENSIONS).items():
        yield from _dimension(spec, field, present, {})
    if spec.segments:
        yield from _pitches(narrowed(spec, CompressionSpec))
    if isinstance(spring, ExtensionSpring):
        yield from _initial_tension(spring)
    if bend_radius := spring.results.bend_radius:
        yield from _dimension(spec, "bend_radius", float(bend_radius), {})

    suitable = suitable_materials(spec.environment, spec.temperature, bar=spec.is_hot_coiled, profile=spec.profile)
    materials = [each for each in suitable if can_replace(each, spec.material, spec.environment)]
    trusted = [
        each for each in materials if each.data_quality != "indicative" or spec.environment in each.recommended_for
    ]
    choices: dict[str, Sequence[Any]] = {
        "material": trusted,
        "shot_peened": [True, False],
        "ends": ["closed"] if "ground" in spring.spec.ends and spring.wire.section.axial < FINEST_GROUND_WIRE else [],
        "preset": [True],
        "load_direction": ["winding"],
        "rate_model": [spec.rules.rate_model] if spec.rate_model == "shear_modulus" else [],
    }
    for field, values in choices.items():
        if field in spec.__dataclass_fields__:
            yield _listed(field, [value for value in values if value != getattr(spec, field)], {}, graded=False)


def _listed(field: str, values: Sequence[Any], also: Changes, *, graded: bool = True) -> Lever:
    return Lever(field, len(values), lambda number: {field: values[number]} | also, graded)


def _dimension(spec: Spec, field: str, present: float, also: Changes) -> Iterator[Lever]:
    """Both ways from the present value, on figures that are round in the request's units."""
    grain = _grain(spec, field, present)
    for run in _runs(present, grain, present / _REACH, present * _REACH):
        yield _stepped(field, run, lambda step: {field: step * grain} | also)


def _pitches(spec: CompressionSpec) -> Iterator[Lever]:
    """Every segment's pitch by the same percentage, which moves the free length with it."""

    def change(percent: int) -> Changes:
        def scaled(pitch: float) -> float:
            grain = _grain(spec, "pitch", pitch)
            return round(pitch * (1 + percent / 100) / grain) * grain

        segments = tuple(replace(each, pitch=scaled(each.pitch)) for each in spec.segments)
        return {"segments": segments} | ({"free_length": None} if spec.free_length else {})

    for way in (1, -1):
        yield _stepped("segments", range(way, way * _PITCH_STEPS, way), change)


def _initial_tension(spring: ExtensionSpring) -> Iterator[Lever]:
    """Both ways within the range that can be wound, however far outside it the present value is."""
    field, (low, high) = "initial_tension", map(float, spring.results.initial_tension_range)
    if high > 0:
        grain = _grain(spring.spec, field, high)
        start = min(max(float(spring.results.initial_tension), low - grain), high + grain)
        for run in _runs(start, grain, low, high):
            yield _stepped(field, run, lambda step: {field: step * grain})


def _grain(spec: Spec, field: str, value: float) -> float:
    """One unit in the third figure of a value, as the request would write it."""
    kind = kind_of(field, spec)
    return kind.to_metric(10.0 ** (math.floor(math.log10(kind.from_metric(value, spec.units))) - 2), spec.units)


def _coils(spec: Spec) -> Iterator[Lever]:
    """Every count that the request gives moves by the same amount. A free angle allows only whole turns."""
    given = spec.given(_COUNTS_BY_PRECEDENCE)
    if not given:
        return
    field, present = next(iter(given.items()))
    free_angle = spec.free_angle
    grain, offset = (_COIL_STEP, 0.0) if free_angle is None else (1.0, free_angle / 360 % 1)
    lowest = max(present / _REACH, present - min(given.values()) + FEWEST_COILS)
    highest = min(present * _REACH, MOST_COILS + present - max(given.values()))

    def change(step: int) -> Changes:
        return {name: count + step * grain + offset - present for name, count in given.items()}

    for run in _runs(present - offset, grain, lowest - offset, highest - offset):
        yield _stepped(field, run, change)


def _runs(present: float, grain: float, lowest: float, highest: float) -> tuple[range, range]:
    """The multiples of `grain` above the present value, and those below it."""
    at = present / grain
    upward = range(math.floor(at + 1e-6) + 1, math.floor(highest / grain) + 1)
    downward = range(math.ceil(at - 1e-6) - 1, math.ceil(lowest / grain) - 1, -1)
    return upward[:_MOST_STEPS], downward[:_MOST_STEPS]


def _stepped(field: str, run: range, change: Callable[[int], Changes]) -> Lever:
    return Lever(field, len(run), lambda number: change(run[number]))
