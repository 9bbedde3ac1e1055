"""The views of a compression spring of any shape."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise

import numpy as np
import shapely

from coilwright.core.maths.reals import Array
from coilwright.core.units import COILS
from coilwright.documents.dimensions import THIN, TIER, Measure, settled
from coilwright.documents.labels import Labeller
from coilwright.documents.lettering import width_of
from coilwright.documents.scene import TEXT_SIZE, Item, Line, SceneText, Shape
from coilwright.families.helical.documents.drawing.draft import Draft
from coilwright.families.helical.documents.drawing.helix import (
    Helix,
    Profile,
    cut_end,
    end_view,
    omission_marks,
    side_view,
)
from coilwright.families.helical.documents.shapes import is_tapered, pitch_range, shape_of
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.parts import ActiveWire

# Where segments meet, a jump in diameter is drawn over this much of a turn to either side.
_BLEND = 0.15


def draw(draft: Draft, spring: CompressionSpring) -> None:
    results, wire = spring.results, spring.active_wire()
    length, outer = float(results.free_length or results.solid_length), float(results.outer_diameter)
    guides = draft.guides(outer)
    widest = max([outer, *guides.values()])
    shown = draft.fit(length, widest, widest, outer)
    helix = coil_of(draft, spring).abridged((length - shown) * draft.scale)
    right, reach = shown * draft.scale, widest / 2 * draft.scale
    far, near = ground_view(helix, right, reach)
    draft.side += far + near
    draft.end += [*end_view(helix), cut_end(helix)]
    draft.add_axis(0, right, guides, outer / 2 * draft.scale)
    draft.side += omission_marks(helix)

    foot, head = (helix.wall(turn)[1] * 1j for turn in (0.0, helix.coils))
    label = draft.label("free_length", "<> free length") if results.free_length else "(<> solid length)"
    draft.side.append(draft.measure((foot, right + head), (reach + TIER) * 1j, length, label))
    below = reach + 3 + TIER * (2 if spring.spec.segments else 1)
    if results.free_length and not helix.is_shortened:
        ends = (-foot, float(results.solid_length) * draft.scale - reach * 1j)
        draft.side.append(draft.measure(ends, -below * 1j, results.solid_length, "(<> solid)"))
    if spring.spec.segments:
        draft.side += _segment_marks(spring, helix, -reach - 6, Labeller(draft.side))
    names = ("large ", "small ") if is_tapered(spring) else ("", "")
    if is_tapered(spring):
        draft.side += settled(list(_end_coils(draft, spring, wire, right)), Labeller(draft.side))
    draft.add_end_diameters(helix, outer, results.inner_diameter, reach, names)
    _add_notes(draft, spring)
    draft.note_omissions(helix)


def coil_of(draft: Draft, spring: CompressionSpring) -> Helix:
    """The coil, at the draft's scale."""
    results, wire = spring.results, spring.active_wire()
    heights = _heights(spring, wire, float(results.free_length or results.solid_length))
    helix = draft.helix(spring.wire.section, results.mean_diameter, heights)
    return replace(helix, profile=_profile(spring, wire, draft.scale)) if spring.spec.is_shaped else helix


def ground_view(helix: Helix, length: float, radius: float) -> tuple[list[Shape], list[Shape]]:
    """The far and the near half-turns. Grinding takes off whatever stands beyond the length."""
    kept = shapely.box(0, -2 * radius, length, 2 * radius)
    far, near = (
        [Shape(area, shape.style) for shape in half if not (area := shape.area.intersection(kept).buffer(0)).is_empty]
        for half in side_view(helix)
    )
    return far, near


def _end_turns(spring: CompressionSpring) -> float:
    """The turns before the first active one."""
    return float(spring.total_coils - spring.active_coils) / 2


def _heights(spring: CompressionSpring, wire: ActiveWire, length: float) -> dict[float, float]:
    """The dead coils lie close, and the others share what is left. Grinding goes down to the wire's centre."""
    total, before = float(spring.total_coils), _end_turns(spring)
    closed = max(before - spring.spec.end_rule.pitched_ends / 2, 0)
    sizes = wire.wire_height[[0, -1]]
    tips = sizes * (0.0 if "ground" in spring.spec.ends else 0.5)
    first, last = (tips + closed * sizes).tolist()
    # An inactive turn that is open goes on at the mean pitch.
    run_on = (before - closed) * wire.rise[-1] / wire.turn[-1]
    turns = np.array([closed, *(before + wire.turn), total - closed])
    rises = np.array([0.0, *(run_on + wire.rise), wire.rise[-1] + 2 * run_on])
    slack = length - first - last - rises[-1]
    heights = np.maximum.accumulate(first + rises + slack * (turns - closed) / (total - 2 * closed))
    between = {turn: height for turn, height in zip(turns.tolist(), heights.tolist(), strict=True) if 0 < turn < total}
    return {0.0: float(tips[0]), **dict(sorted(between.items())), total: length - float(tips[1])}


def _profile(spring: CompressionSpring, wire: ActiveWire, scale: float) -> Profile:
    """The end coils keep the sizes of the active wire that they join."""
    joins = np.flatnonzero(np.diff(wire.turn) == 0)
    jumps = [n for n in joins if np.ptp(wire.mean_diameter[n : n + 2]) or np.ptp(wire.wire_height[n : n + 2])]
    blend = min([_BLEND, *(each.active_coils / 3 for each in spring.spec.segments)])
    kept = (np.abs(wire.turn[:, np.newaxis] - wire.turn[jumps]) >= blend).all(axis=1)
    sizes: list[Array] = [each[kept] * scale for each in (wire.mean_diameter / 2, wire.wire_height)]
    return Profile(wire.turn[kept] + _end_turns(spring), *sizes)


def _end_coils(draft: Draft, spring: CompressionSpring, wire: ActiveWire, right: float) -> Iterator[Measure]:
    """Of each end coil, the diameter that the end view does not give."""
    found: dict[tuple[float, str], tuple[float, int]] = {}
    for row, face, away in ((-1, right, 1), (0, 0.0, -1)):
        mean, size = float(wire.mean_diameter[row]), float(wire.wire_height[row])
        is_large, is_small = np.isclose(mean, (wire.mean_diameter.max(), wire.mean_diameter.min()))
        name = "large ID" if is_large else "small OD" if is_small else "end OD"
        found[round(mean - size if is_large else mean + size, 9), name] = face, away
    for (diameter, name), (face, away) in found.items():
        edge = diameter / 2 * draft.scale * 1j
        yield partial(draft.measure, (face - edge, face + edge), face + away * TIER, diameter, f"(Ø<> {name})", 1j)


def _segment_marks(spring: CompressionSpring, helix: Helix, level: float, labeller: Labeller) -> Iterator[Item]:
    """A scale under the side view, with each segment's name where there is room for it."""
    turns = list(accumulate((each.active_coils for each in spring.spec.segments), initial=_end_turns(spring)))
    places = [complex(x, level) for x in helix.at(np.array(turns))[:, 0].tolist()]
    yield Line((places[0], places[-1]), THIN)
    yield from (Line((place - 2j, place + 4j), THIN) for place in places)
    for count, (start, end) in enumerate(pairwise(places), 1):
        spare = (end - start).real - 1.1 * width_of(f"S{count}", TEXT_SIZE)
        middles = [(start + end + shift * spare) / 2 - 10j for shift in (0, -0.8, 0.8)]
        name = labeller.clearest([SceneText(middle, f"S{count}", align="middle") for middle in middles])
        if spare > 0 and labeller.is_clear(name):
            yield name


def _add_notes(draft: Draft, spring: CompressionSpring) -> None:
    results, show = spring.results, draft.callouts.quantity
    if shape := shape_of(spring):
        draft.notes.append(f"{shape.capitalize()}.")
    total, active = (draft.callouts.number(count, COILS) for count in (results.total_coils, results.active_coils))
    draft.notes.append(f"{total} coils, {active} of them active.")
    if results.free_length is None:
        draft.notes.append("No free length was given, so the spring is drawn solid.")
    else:
        pitch = " to ".join(map(show, pitch_range(spring) or (results.pitch or 0.0,)))
        draft.notes.append(f"Pitch {pitch}. Solid length {show(results.solid_length)}.")
    if results.telescopes:
        draft.notes.append("Coils pass inside one another as it closes.")
