"""Sections through one disc and through its stack."""

from collections.abc import Iterator
from dataclasses import replace

import shapely

from coilwright.core.maths.reals import Real
from coilwright.core.units import LENGTH
from coilwright.documents.dimensions import CENTRE, PHANTOM, THIN, TIER, break_mark, linear
from coilwright.documents.headings import headed_drawing
from coilwright.documents.lettering import wrap
from coilwright.documents.scene import (
    INK,
    WHITE,
    Dimension,
    Item,
    Line,
    Picture,
    SceneText,
    Style,
    bounds,
    contours,
    moved,
    polygon,
)
from coilwright.families.disc.analysis import analyze
from coilwright.families.disc.documents.section import Outline, outline, stacked
from coilwright.families.disc.documents.wording import arrangement_of, name_of, size_text
from coilwright.families.disc.spec import DiscSpec
from coilwright.families.disc.stack import Stack
from coilwright.families.disc.tolerances import DiscTolerances, SizeLimits, study_tolerances

_EDGE = Style(INK, width=0.5, layer="OUTLINE")
_CUT, _SHADED = Style(INK, WHITE, 0.8, layer="OUTLINE"), Style(INK, "#c9ced6", 0.5, layer="OUTLINE")
_DISC_WIDTH, _STACK_WIDTH, _STACK_HEIGHT, _HATCH_STEP, _LEAST_WIDTH = 250.0, 130.0, 150.0, 3.0, 400.0


def drawing(spec: DiscSpec, full_size: bool = False) -> Picture:
    """At `full_size`, both views have one scale and no part of the stack is left out."""
    stack, analysis = analyze(spec)
    body = bare_drawing(stack, study_tolerances(stack, analysis).tolerances, _LEAST_WIDTH, full_size)
    measures = "; ".join(item.text.words for item in body.items if isinstance(item, Dimension))
    body = replace(body, description=f"Sections: {measures}. {body.description}")
    signed = {"Rev.": spec.revision, "By": spec.author, "Checked by": spec.checked_by, "Approved by": spec.approved_by}
    issue = [spec.company, *(f"{label} {name}" for label, name in signed.items() if name), spec.date]
    return headed_drawing(body, f"{name_of(stack)}: drawing", [spec.material.name, ", ".join(filter(None, issue))])


def bare_drawing(stack: Stack, held: DiscTolerances, width: float, full_size: bool = False) -> Picture:
    """The views over their notes, with no heading, in a space of at least this width."""
    items, scale = views(stack, held, full_size)
    size, notes = bounds(items)[1], wrap(notes_of(stack), width * 0.95, 8)
    width, foot = max(width, size.real), 11 * len(notes) + 8
    items = moved(items, complex((width - size.real) / 2, foot))
    items += (SceneText(1j * (foot - 15 - 11 * row), line) for row, line in enumerate(notes))
    return Picture(width, foot + size.imag, name_of(stack), notes_of(stack), items, scale)


def notes_of(stack: Stack) -> str:
    notes, unit = [f"{arrangement_of(stack)}."], "inches" if stack.spec.system == "us" else "millimetres"
    if stack.designation:
        notes.append(f"Size {stack.designation} of EN 16983.")
    if stack.disc.has_flats:
        nominal = size_text(stack.disc.thickness, stack.spec.system)
        notes.append(f"With contact flats, whose width is the maker's; the nominal thickness is {nominal}.")
    return " ".join([*notes, f"Unloaded. Dimensions in {unit}, in brackets if for reference."])


def views(stack: Stack, held: DiscTolerances, full_size: bool = False) -> tuple[list[Item], float]:
    """The views with their lower left corner at the origin, and the scale of the disc."""
    scale = _DISC_WIDTH / float(stack.disc.outer_diameter)
    items = _disc_view(stack, held, scale)
    if stack.count > 1:
        beside = _stack_view(stack, scale if full_size else None)
        (low, high), (left, right) = bounds(items), bounds(beside)
        items += moved(beside, complex(high.real + 14 - left.real, (low + high - left - right).imag / 2))
    return moved(items, -bounds(items)[0]), scale


def _disc_view(stack: Stack, held: DiscTolerances, scale: float) -> list[Item]:
    disc, corners = stack.disc, [place * scale for place in outline(stack.disc)]
    inner, outer, top = corners[-1].real, max(each.real for each in corners), float(disc.free_height) * scale
    items = [*_section(corners, _CUT), Line((-6j, 1j * (top + 6)), CENTRE)]
    for half in _halves(corners):
        area = polygon(half, _CUT).area
        starts = (-outer - top + _HATCH_STEP * count for count in range(int((2 * outer + top) / _HATCH_STEP) + 1))
        hatch = shapely.MultiLineString([((start, 0), (start + top, top)) for start in starts])
        items += (Line(places, THIN) for places in contours(area.intersection(hatch)))

    def measure(name: str, size: Real, limits: SizeLimits | None, *places: complex) -> Dimension:
        start, end, through, direction = places
        deviations = ""
        if limits:
            upper, lower = (LENGTH.from_metric(float(each), stack.spec.system) for each in (limits.upper, limits.lower))
            deviations = " " + "/".join(f"{each:+.2g}".replace("-", "−") if each else "0" for each in (upper, lower))
        return linear(start, end, through, direction, f"{name}<>{deviations}", size_text(size, stack.spec.system), None)

    thickness = float(disc.plate_thickness) * scale
    # The thickness is shown where the lower face meets the seat, which is clear of any contact flat.
    seat = -corners[0].real
    return [
        *items,
        measure("De Ø", disc.outer_diameter, held.outer_diameter, -outer, outer, -1.5j * TIER, 1),
        measure(
            "Di Ø", disc.inner_diameter, held.inner_diameter, 1j * top - inner, 1j * top + inner, 1j * (top + TIER), 1
        ),
        measure("l0 = ", disc.free_height, held.free_height, outer, 1j * top + inner, outer + 1.3 * TIER, 1j),
        measure(
            "t′ = " if disc.has_flats else "t = ",
            disc.plate_thickness,
            held.thickness,
            *(seat, seat + 1j * thickness, -outer - TIER, 1j),
        ),
    ]


def _stack_view(stack: Stack, full_scale: float | None) -> list[Item]:
    spec, disc, series = stack.spec, stack.disc, int(stack.series)
    pack, shown = float(stack.free_length) / series, series
    scale = full_scale or min(_STACK_WIDTH / float(disc.outer_diameter), _STACK_HEIGHT / pack / min(series, 5))
    if not full_scale and series * pack * scale > _STACK_HEIGHT * 1.001:
        shown = max(int(_STACK_HEIGHT / (pack * scale)), 5)
        shown -= (series - shown) % 2  # The top pack must face the way that it really does.
    outer, top = float(disc.outer_diameter) / 2 * scale, shown * pack * scale
    items: list[Item] = []
    # Each disc shows behind the cut of those that it encloses, so all the cut faces come last.
    sections = [
        list(_section([place * scale for place in each], _SHADED)) for each in stacked(disc, int(stack.parallel), shown)
    ]
    items += (item for section in sections for item in section if isinstance(item, Line))
    items += (item for section in sections for item in section if not isinstance(item, Line))
    items.append(Line((-8j, 1j * (top + 8)), CENTRE))
    for name, size, level in (("Shaft", spec.shaft_diameter, top + 5), ("Bore", spec.bore_diameter, -5.0)):
        if size and size < 2 * disc.outer_diameter:
            radius, way = size / 2 * scale, 1j if level > 0 else -1j
            items += (Line((side - 5j, side + 1j * (top + 5)), PHANTOM) for side in (-radius, radius))
            ends = -radius + 1j * level, radius + 1j * level
            items.append(linear(*ends, ends[0] + TIER * way, 1, f"({name} Ø<>)", size_text(size, spec.system), None))
    if shown < series:
        items += break_mark(0.5j * top, outer + 4)
    length, aside = size_text(stack.free_length, spec.system), bounds(items)[1].real + TIER
    return [*items, linear(outer, outer + 1j * top, aside, 1j, "(L0 = <>)", length, None)]


def _halves(corners: Outline) -> tuple[Outline, Outline]:
    return corners, [-place.conjugate() for place in corners]


def _section(corners: Outline, style: Style) -> Iterator[Item]:
    """The two cut faces, and the edges of the hole and the seat that show behind them."""
    inner, heights = min(place.real for place in corners), [place.imag for place in corners]
    for place in corners:
        if place.real == inner or place.imag in (min(heights), max(heights)):
            yield Line((-place.conjugate(), place), _EDGE)
    yield from (polygon(half, style) for half in _halves(corners))
