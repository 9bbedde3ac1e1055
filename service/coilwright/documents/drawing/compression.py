"""The views of a compression spring."""

import shapely

from coilwright.documents.drawing.dimensions import TIER
from coilwright.documents.drawing.draft import Draft
from coilwright.documents.drawing.helix import cut_end, end_view, omission_marks, side_view
from coilwright.documents.scene import Shape
from coilwright.documents.wording import number, quantity
from coilwright.springs.compression.model import CompressionSpring
from coilwright.units import COILS, LENGTH


def draw(draft: Draft, spring: CompressionSpring) -> None:
    spec, results, section = spring.spec, spring.results, spring.wire.section
    length, outer = float(results.free_length or results.solid_length), float(results.outer_diameter)
    guides = draft.guides(outer)
    widest = max([outer, *guides.values()])
    shown = draft.fit(length, widest, widest, outer)
    helix = draft.helix(section, results.mean_diameter, _heights(spring, length))
    helix = helix.abridged((length - shown) * draft.scale)
    right, reach = shown * draft.scale, widest / 2 * draft.scale

    # Grinding takes off whatever stands beyond the length.
    unground = shapely.box(0, -2 * reach, right, 2 * reach)
    far, near = side_view(helix)
    ground = (Shape(shape.area.intersection(unground).buffer(0), shape.style) for shape in far + near)
    draft.side += (shape for shape in ground if not shape.area.is_empty)
    draft.end += [*end_view(helix), cut_end(helix)]
    draft.add_axis(0, right, guides, helix.outer)
    draft.side += omission_marks(helix)

    top = helix.outer * 1j
    label = draft.label("free_length", "<> free length") if results.free_length else "<> solid length"
    draft.side.append(draft.measure((top, right + top), (reach + TIER) * 1j, length, label))
    if results.free_length and not helix.is_shortened:
        ends = (-top, float(results.solid_length) * draft.scale - top)
        draft.side.append(draft.measure(ends, -(reach + TIER + 3) * 1j, results.solid_length, "(<> solid)"))
    draft.add_end_diameters(section, outer, results.inner_diameter, reach)

    total, active = (number(count, COILS, spec.system) for count in (results.total_coils, results.active_coils))
    draft.notes.append(f"{total} coils, {active} of them active.")
    if results.pitch is None:
        draft.notes.append("No free length was given, so the spring is drawn solid.")
    else:
        pitch, solid = (quantity(size, LENGTH, spec.system) for size in (results.pitch, results.solid_length))
        draft.notes.append(f"Pitch {pitch}. Solid length {solid}.")
    draft.note_omissions(helix)


def _heights(spring: CompressionSpring, length: float) -> dict[float, float]:
    """The dead coils lie close, and the others share what is left. Grinding goes down to the wire's centre."""
    results, wire = spring.results, float(spring.wire.section.axial)
    total = float(results.total_coils)
    closed = max(total - float(results.active_coils) - spring.spec.end_rule.pitched_ends, 0) / 2
    tip = 0.0 if "ground" in spring.spec.ends else wire / 2
    rise = tip + closed * wire
    return {0.0: tip, closed: rise, total - closed: length - rise, total: length - tip}
