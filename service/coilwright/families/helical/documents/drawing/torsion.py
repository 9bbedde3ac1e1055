"""The views of a torsion spring. Leg 1 is held, and leg 2 moves; a double spring's bridge joins its two second legs."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from coilwright.core.maths.reals import Array, Real
from coilwright.core.units import ANGLE, COILS
from coilwright.documents.dimensions import HIDDEN, TIER, break_mark, settled
from coilwright.documents.labels import Labeller
from coilwright.documents.scene import Item, bounds
from coilwright.families.helical.documents.drawing.draft import Draft
from coilwright.families.helical.documents.drawing.helix import (
    FAR,
    NEAR,
    Helix,
    cut_end,
    end_view,
    from_end,
    from_side,
    omission_marks,
    place_of,
    rounded,
    side_view,
    strand,
)
from coilwright.families.helical.documents.drawing.legs import BREAK_SHARE, Leg, leg_path
from coilwright.families.helical.documents.drawing.loading import draw_loading, positions_of
from coilwright.families.helical.documents.wording import wire_of
from coilwright.families.helical.model.torsion.coil import Coil
from coilwright.families.helical.model.torsion.model import TorsionSpring

# In outer diameters.
_LONGEST_LEG, _BRIDGE = 2.6, 0.45


@dataclass(frozen=True)
class _Wire:
    """A leg or the bridge, in space, and the coil that it runs on from."""

    path: Array
    helix: Helix


def draw(draft: Draft, spring: TorsionSpring) -> None:
    spec, first = spring.spec, spring.coils[0]
    coils = [first, spring.coils[-1]][: spec.sections]
    outer = max(float(coil.outer_diameter) for coil in coils)
    guides, positions = draft.guides(outer), positions_of(spring)
    arm = positions[-1].arm
    legs = [_legs(coil, arm, _LONGEST_LEG * outer) for coil in coils]
    widest = max([outer, *guides.values()])
    phase, span = _best_turn(spring, legs, [position.angle for position in positions], widest / 2)
    bodies = [float(coil.body_length) for coil in coils]
    bridge = max(_BRIDGE * outer, 4 * float(first.wire.section.axial)) * (len(coils) - 1)
    shown = draft.fit(sum(bodies), span.real + bridge, span.imag, outer)
    if draft.full_size:
        legs = [(replace(one, longest=np.inf), replace(two, longest=np.inf)) for one, two in legs]

    lengths = [min(body, max(shown / len(bodies), shown - sum(bodies) + body)) for body in bodies]
    helices = [_helix(draft, coil, length, phase) for coil, length in zip(coils, lengths, strict=True)]
    right = (sum(lengths) + bridge) * draft.scale
    if len(helices) > 1:
        helices[1] = _mirrored(helices[1], right, helices[0])
    _draw_wire(draft, spring, helices, legs)
    draft.add_axis(0, right, guides, outer / 2 * draft.scale)
    for helix in helices:
        draft.side += omission_marks(helix)
    _add_notes(draft, spring)
    draw_loading(draft, spring, helices[0], legs[0], positions)
    _dimension_side(draft, coils, helices[0], [length * draft.scale for length in lengths], right, guides)
    draft.note_omissions(*helices)
    if any(leg.is_shortened for pair in legs for leg in pair):
        draft.notes.append("Long legs are broken and shortened; dimensions are true.")


def _legs(coil: Coil, arm: float | None, longest: float) -> tuple[Leg, Leg]:
    """Leg 1 bears where the calculation stops bending it. A lever may carry the load from beyond leg 2."""
    spec, (held, moving) = coil.spec, coil.spec.legs
    return Leg(held, spec.bending_lengths[0], longest), Leg(moving, spec.leg_contact_2 or arm or moving, longest)


def _best_turn(
    spring: TorsionSpring, legs: list[tuple[Leg, Leg]], angles: list[float], radius: float
) -> tuple[float, complex]:
    """The quarter turn at which the end view is lowest, and its width and height there."""
    end = float(spring.coils[0].body_coils)
    winding = 1 if spring.spec.load_direction == "winding" else -1
    held = [
        (end - float(coil.body_coils), -pair[0].shown(pair[0].reach))
        for coil, pair in zip(spring.coils, legs, strict=False)
    ]
    reach = max(pair[1].shown(pair[1].reach) for pair in legs)
    sweep = [share * angles[-1] for share in (0, 0.25, 0.5, 0.75)] + angles
    moving = [(end + winding * angle / 360, reach) for angle in sweep]
    tips = np.array([np.exp(2j * np.pi * turn) * complex(radius, length) for turn, length in held + moving])
    tips = np.append(tips, radius * np.array([1, 1j, -1, -1j]))
    spans = {
        quarter / 4: complex(np.ptp((tips * 1j**quarter).imag), np.ptp((tips * 1j**quarter).real))
        for quarter in range(4)
    }
    return min(spans.items(), key=lambda entry: round(entry[1].imag / radius, 6))


def _helix(draft: Draft, coil: Coil, shown: float, phase: float) -> Helix:
    body, half = float(coil.body_length), float(coil.wire.section.axial) / 2
    helix = draft.helix(coil.wire.section, coil.mean_diameter, {0.0: half, float(coil.body_coils): body - half}, phase)
    return helix.abridged((body - shown) * draft.scale)


def _mirrored(helix: Helix, right: float, first: Helix) -> Helix:
    """The second section: of the other hand, starting where the first ends, and ending at `right`."""
    shift = right - helix.axial / 2 - helix.heights[-1]
    heights = tuple(height + shift for height in helix.heights)
    return replace(helix, heights=heights, sense=-helix.sense, phase=-(first.phase + first.coils) % 1)


def _draw_wire(draft: Draft, spring: TorsionSpring, helices: list[Helix], legs: list[tuple[Leg, Leg]]) -> None:
    form, breaks = spring.spec.ends, []

    def leg_wire(helix: Helix, last: bool, leg: Leg, plain: bool = False) -> _Wire:
        start, frame = helix.end_frame(last)
        path = leg_path(
            "straight" if plain or not leg.length else form, leg.shown(leg.length) * draft.scale, helix.radial
        )
        if leg.length > leg.longest:
            breaks.append((start + frame[2] * BREAK_SHARE * leg.longest * draft.scale, frame[2], helix.radial / 2 + 5))
        return _Wire(start + path @ frame, helix)

    first, last = helices[0], helices[-1]
    wires = [leg_wire(first, False, legs[0][0])]
    if first is last:
        wires.append(leg_wire(first, True, legs[0][1]))
    else:
        out, back = leg_wire(first, True, legs[0][1], plain=True), leg_wire(last, False, legs[1][1], plain=True)
        bridge = rounded(np.concatenate([out.path, back.path[::-1]]), 1.5 * first.radial)
        wires += [_Wire(bridge, first), leg_wire(last, True, legs[1][0])]
    wires = [wire for wire in wires if np.ptp(wire.path, axis=0).any()]
    style = replace(NEAR, dash=HIDDEN.dash) if form == "special" else NEAR

    behind: list[Item] = []
    in_front: list[Item] = []
    for wire in wires:
        is_near = wire.path[:, 2].mean() > 0
        shade = style if is_near else replace(style, fill=FAR.fill)
        runs_on = abs(wire.path[0, 1]) < 0.7 * wire.helix.radius
        (in_front if is_near else behind).extend(strand(from_side(wire.path), wire.helix.axial, shade, runs_on))
    draft.side += behind
    for helix in helices:
        far, near = side_view(helix)
        draft.side += far + near
    draft.side += in_front

    # From the end, what lies further along the axis is nearer.
    layers = [(helix.heights[0] + helix.axial / 4, end_view(helix)) for helix in helices]
    layers += [(wire.path[0, 0], strand(from_end(wire.path), wire.helix.radial, style)) for wire in wires]
    for _, items in sorted(layers, key=lambda layer: layer[0]):
        draft.end += items
    if not legs[-1][1 if first is last else 0].length:
        draft.end.append(cut_end(last))
    for middle, onward, half in breaks:
        draft.end += break_mark(place_of(from_end(middle)), place_of(from_end(onward)) * half * 1j)
        if abs(onward[1]) > 0.3:
            draft.side += break_mark(place_of(from_side(middle)), half)


def _dimension_side(
    draft: Draft, coils: list[Coil], helix: Helix, lengths: list[float], right: float, guides: dict[str, float]
) -> None:
    first, (low, high) = coils[0], bounds(draft.side)
    outer, inner = (float(size) / 2 * draft.scale * 1j for size in (first.outer_diameter, first.inner_diameter))
    label = draft.label("body_length", "<> body")
    # A second section's text runs out to the right, so the first's must run to the left.
    spans = [(lengths[0], 0.0), (right - lengths[-1], right)] if len(coils) > 1 else [(0.0, right)]
    for coil, (start, end) in zip(coils, spans, strict=True):
        top = float(coil.outer_diameter) / 2 * draft.scale * 1j
        draft.side.append(draft.measure((start + top, end + top), (high.imag + 9) * 1j, coil.body_length, label))
    on_left: list[tuple[Real | None, str]] = [
        (guides.get("shaft"), "Ø<> shaft"),
        (first.inner_diameter, draft.label("inner_diameter", "Ø<> ID")),
        (first.outer_diameter, draft.label("outer_diameter", "Ø<> OD")),
        (guides.get("bore"), "Ø<> bore"),
    ]
    # A long text runs out on the side where the legs already take room.
    way = 1j if sum(bounds(draft.end)).imag > 0 else -1j
    measures = []
    for tier, (size, words) in enumerate([(size, words) for size, words in on_left if size]):
        edge = float(size) / 2 * draft.scale * way
        measures.append(partial(draft.measure, (-edge, edge), low.real - 5 - tier * TIER, size, words, 1j))
    section, foot = first.wire.section, lengths[0]
    ends = (foot - outer, foot - inner)
    measures.append(partial(draft.measure, ends, high.real + TIER - 3, section.radial, draft.wire_label(helix), 1j))
    draft.side += settled(measures, Labeller(draft.side))


def _add_notes(draft: Draft, spring: TorsionSpring) -> None:
    spec, show = spring.spec, draft.callouts.quantity
    coils = show(spring.results.body_coils, COILS)
    draft.notes.append(f"{coils} body coils{' a section' if spec.sections > len(spring.coils) else ''}.")
    if spec.free_angle is not None:
        asked, given = (show(angle, ANGLE) for angle in (spec.free_angle % 360, spring.results.free_angle))
        draft.notes += [f"They give a free angle of {given}, not the {asked} asked for."] if asked != given else []
    if spec.coil_gap:
        draft.notes.append(f"Gap between coils {show(spec.coil_gap)}.")
    for second in spring.coils[1:]:
        legs = " and ".join(draft.callouts.number(leg) for leg in second.spec.legs)
        outer = show(second.outer_diameter)
        draft.notes.append(
            f"Second section, on the right: {show(second.body_coils, COILS)} coils, wire "
            f"{wire_of(second.wire.section, spec.system, show)}, OD {outer}, legs {legs}."
        )
    if spec.sections > 1:
        draft.notes.append("The bridge's width is schematic.")
    if not spec.leg_lengths:
        draft.notes.append("No leg lengths were given.")
    elif spec.ends == "special":
        draft.notes.append("The special legs are drawn dashed and straight: supply their own drawing.")
    elif spec.ends != "straight":
        draft.notes.append("The bends in the legs are schematic: agree their sizes.")
