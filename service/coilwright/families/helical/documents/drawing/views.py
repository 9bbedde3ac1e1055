"""The two views side by side, with their heading and notes."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from coilwright.documents.headings import headed_drawing
from coilwright.documents.lettering import one_line, wrap
from coilwright.documents.scene import TEXT_SIZE, Dimension, Picture, SceneText, bounds, moved
from coilwright.families.helical.documents.callouts import Callouts, callouts_of
from coilwright.families.helical.documents.drawing import compression, extension, torsion
from coilwright.families.helical.documents.drawing.draft import Draft
from coilwright.families.helical.documents.shapes import winding_table
from coilwright.families.helical.documents.wording import (
    UNIT_WORDS,
    ends_of,
    hand_matters,
    hand_of,
    issue_line,
    title_of,
)
from coilwright.families.helical.manufacturing.operations import finish_of
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spring import AnySpring

_DRAW: dict[FamilyName, Callable[[Draft, Any], None]] = {
    "compression": compression.draw,
    "extension": extension.draw,
    "torsion": torsion.draw,
}
# The width and the height that dimensions take from the views.
_AXIAL_DIMENSIONS, _TORSION_DIMENSIONS = complex(115, 62), complex(165, 56)
_BETWEEN_VIEWS = 22.0


def drawing(spring: AnySpring, full_size: bool = False) -> Picture:
    """The drawing by itself. With `full_size`, as CAD needs it, no length is shortened."""
    spec = spring.spec
    size = complex(520, 270 if spec.family == "torsion" else 210)
    callouts = callouts_of(spring)
    body = winding_table(spring, callouts.number, size.real).under(views(spring, size, callouts, full_size))
    made_of = one_line(
        f"Material: {spec.material.name}." + (f" Finish: {finish}" if (finish := finish_of(spec)) else "")
    )
    body = replace(body, description=f"{body.description} {made_of}")
    return headed_drawing(body, body.title, [issue_line(spec), made_of])


def views(spring: AnySpring, size: complex, callouts: Callouts, full_size: bool = False) -> Picture:
    """The views in a space of at least `size`, above their notes. It holds none of the caller's text."""
    spec = spring.spec
    room = size - (_TORSION_DIMENSIONS if spec.family == "torsion" else _AXIAL_DIMENSIONS)
    draft = Draft(spec, room, callouts, full_size)
    _DRAW[spec.family](draft, spring)
    shift = bounds(draft.side)[1].real + _BETWEEN_VIEWS - bounds(draft.end)[0].real
    items = draft.side + moved(draft.end, shift)
    low, high = bounds(items)
    width, height = max(size.real, (high - low).real), max(size.imag, (high - low).imag)

    is_shown = spec.hand in ("left", "right") or (spec.sections > 1 and not hand_matters(spec))
    drawn = "" if is_shown else ", drawn right"
    notes = [f"Hand: {hand_of(spec)}{drawn}.", f"Ends: {ends_of(spec)}.", *draft.notes]
    notes.append(f"Dimensions in {UNIT_WORDS[spec.system]}, in brackets if for reference; third-angle projection.")
    lines = wrap(" ".join(notes), size.real * 0.95, TEXT_SIZE)
    foot = (1.3 * len(lines) + 0.6) * TEXT_SIZE
    items = moved(items, complex(width / 2, foot + height / 2) - (low + high) / 2)
    items += (SceneText(1j * (foot - (1.3 * row + 1.6) * TEXT_SIZE), line) for row, line in enumerate(lines))
    measures = "; ".join(item.text.words for item in items if isinstance(item, Dimension))
    description = f"Side and end views to scale: {measures}. {' '.join(notes)}"
    return Picture(width, height + foot, title_of(spec, "drawing"), description, items, draft.scale)


def views_within(spring: AnySpring, size: complex, callouts: Callouts) -> Picture:
    """For a page. Dimensions may take more width than is kept for them, and then the views are drawn smaller."""
    drawn = views(spring, size, callouts)
    excess = drawn.width - size.real
    return views(spring, size - min(excess + 8, size.real / 3), callouts) if excess > 0 else drawn
