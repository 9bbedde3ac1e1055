"""The assembly drawing of a set: its springs in place, free, over a list of the members."""

from collections.abc import Iterator

from coilwright.core.narrowing import known
from coilwright.core.units import COILS, FORCE, LENGTH, RATE
from coilwright.documents.dimensions import CENTRE, PHANTOM, THIN, TIER, linear
from coilwright.documents.headings import headed_drawing, titled
from coilwright.documents.labels import Labeller
from coilwright.documents.lettering import one_line, shorten, wrap
from coilwright.documents.scene import TEXT_SIZE, Item, Line, Picture, SceneText, bounds, moved
from coilwright.documents.table import Row, scene_table
from coilwright.families.helical.documents.callouts import callouts_of
from coilwright.families.helical.documents.drawing.compression import coil_of, ground_view
from coilwright.families.helical.documents.drawing.draft import Draft
from coilwright.families.helical.documents.drawing.helix import omission_marks
from coilwright.families.helical.documents.sets.layout import Placed, is_whole, layout, width_of
from coilwright.families.helical.documents.shapes import wires_of
from coilwright.families.helical.documents.wording import UNIT_WORDS, hand_of, issue_line, number
from coilwright.families.helical.model.sets.member import Member
from coilwright.families.helical.model.sets.model import SpringSet

_WIDTH = 520.0
_FOR_DIMENSIONS = 150.0
_HEIGHT, _HEIGHT_OF_A_ROW = 130.0, 220.0


def subject_of(springs: SpringSet) -> str:
    return f"{springs.spec.arrangement.capitalize()} spring set"


def reference_of(member: Member) -> str:
    return one_line(member.spec.reference or (member.spring and member.spring.spec.reference) or "")


def assembly_drawing(springs: SpringSet) -> Picture:
    """The drawing by itself, with its heading and its list."""
    spec, body = springs.spec, assembly_view(springs, _WIDTH)
    head, rows = member_list(springs)
    table = scene_table(head, [[shorten(cell, 88, TEXT_SIZE) for cell in row] for row in rows], _WIDTH)
    title = titled(spec.reference, f"{subject_of(springs).lower()} drawing")
    return headed_drawing(table.under(body), title, [issue_line(spec)])


def member_list(springs: SpringSet) -> tuple[list[Row], list[list[str]]]:
    system = springs.spec.system
    unit, rows = LENGTH.unit(system), []
    for count, member in enumerate(springs.members, 1):
        sizes = ["–"] * 4
        if spring := member.spring:
            wire = wires_of(spring, lambda size, kind: number(size, kind, system))
            coils = number(spring.total_coils, COILS, system)
            sizes = [wire, number(width_of(member), LENGTH, system), coils, hand_of(spring.spec)]
        heights = (member.free_length, member.spec.seat_height)
        lengths = ("–" if each is None else number(each, LENGTH, system) for each in heights)
        rate = number(member.rate, RATE, system)
        rows.append([str(count), reference_of(member) or "–", str(member.spec.count), *sizes, *lengths, rate])
    head = [("Member", ""), ("Part", ""), ("Count", ""), ("Wire", unit), ("OD", unit), ("Coils", ""), ("Hand", "")]
    seat = "Spacer" if springs.is_stacked else "Seat"
    return [*head, ("Free length", unit), (seat, unit), ("Rate", RATE.unit(system))], rows


def assembly_view(springs: SpringSet, width: float) -> Picture:
    """The side view above its notes. It holds none of the caller's text."""
    placed, system = layout(springs), springs.spec.system
    edges = [each.axis.real + side * width_of(springs.members[each.number]) / 2 for each in placed for side in (-1, 1)]
    is_row = any(each.axis for each in placed)
    room = complex(width - _FOR_DIMENSIONS, _HEIGHT_OF_A_ROW if is_row else _HEIGHT)
    scale = min(room.real / known(springs.free_length), room.imag / (max(edges) - min(edges)))
    low, high, right = min(edges) * scale, max(edges) * scale, known(springs.free_length) * scale

    items = list(_springs(springs, placed, scale))
    items += (Line((complex(x, low - 4), complex(x, high + 4)), THIN) for x in (0, right))
    items += (Line((y * 1j - 7, right + 7 + y * 1j), CENTRE) for y in sorted({e.axis.real * scale for e in placed}))
    lengths = [
        (known(springs.free_length), high, 1, "<> free length"),
        (springs.results.solid_length, low, -1, "(<> solid)"),
    ]
    for length, edge, away, label in lengths:
        if length:
            ends, through = (edge * 1j, length * scale + edge * 1j), (edge + away * (TIER + 10)) * 1j
            items.append(linear(*ends, through, 1, label, number(length, LENGTH, system), None))
    if not is_row and all(each.spring for each in springs.members):
        diameter = number(max(edges) - min(edges), LENGTH, system)
        items.append(linear(low * 1j, high * 1j, -TIER - 4, 1j, "(Ø<> OD)", diameter, None))
    items += _numbers(springs, placed, scale, Labeller(items))

    notes = " ".join(_notes(springs))
    lines = wrap(notes, width * 0.95, TEXT_SIZE)
    foot = (1.3 * len(lines) + 1.2) * TEXT_SIZE
    corner, opposite = bounds(items)
    size = complex(max(width, (opposite - corner).real), (opposite - corner).imag + 8)
    items = moved(items, size / 2 + foot * 1j - (corner + opposite) / 2)
    items += (SceneText(1j * (foot - (1.3 * row + 1.6) * TEXT_SIZE), line) for row, line in enumerate(lines))
    return Picture(size.real, size.imag + foot, subject_of(springs), f"Side view to scale. {notes}", items, scale)


def _springs(springs: SpringSet, placed: list[Placed], scale: float) -> Iterator[Item]:
    """From the back: the far halves of the outer springs come first, and their near halves last."""
    layers: list[tuple[float, list[Item]]] = []
    for each in placed:
        member = springs.members[each.number]
        start, radius = complex(each.foot, each.axis.real) * scale, width_of(member) / 2
        length, reach = known(member.free_length) * scale, radius * scale
        if seat := member.spec.seat_height * (each == next(p for p in placed if p.number == each.number)):
            yield _box(start - seat * scale, seat * scale, reach)
        if springs.is_stacked and not is_whole(springs) and member.spec.count > 1:
            yield _box(start + length, (member.spec.count - 1) * length, reach)
        if member.spring is None:
            yield _box(start, length, reach)
            yield from (Line((start + side * reach, start + length - side * reach), PHANTOM) for side in (1j, -1j))
            continue
        draft = Draft(member.spring.spec, 0j, callouts_of(member.spring), full_size=True, scale=scale)
        helix = coil_of(draft, member.spring).abridged(0)
        far, near = ground_view(helix, length, reach)
        layers.append((each.axis.imag - radius, moved(far, start)))
        layers.append((each.axis.imag + radius, moved([*near, *omission_marks(helix)], start)))
    for _, items in sorted(layers, key=lambda layer: layer[0]):
        yield from items


def _box(start: complex, length: float, reach: float) -> Line:
    corners = (reach * 1j, length + reach * 1j, length - reach * 1j, -reach * 1j, reach * 1j)
    return Line(tuple(start + corner for corner in corners), PHANTOM)


def _numbers(springs: SpringSet, placed: list[Placed], scale: float, labeller: Labeller) -> Iterator[Item]:
    """Each member's number: under it in a stack, or else on a leader from its free end."""
    for count, member in enumerate(springs.members):
        first, radius = next(each for each in placed if each.number == count), width_of(member) / 2
        if springs.is_stacked:
            anchor = complex(first.foot + known(member.free_length) / 2, -radius) * scale
            yield from labeller.label(SceneText(anchor, str(count + 1), bold=True), -90)
        else:
            anchor = complex(first.foot + known(member.free_length), first.axis.real + 0.85 * radius) * scale
            end = complex(known(springs.free_length) * scale + 18, anchor.imag)
            yield Line((anchor, end), THIN)
            yield from labeller.label(SceneText(end, str(count + 1), bold=True), 0)


def _notes(springs: SpringSet) -> Iterator[str]:
    spec, results = springs.spec, springs.results
    yield f"{subject_of(springs)}, free. Initial rate {RATE.show(results.rate, spec.system)}."
    if results.solid_force:
        yield f"Solid at {FORCE.show(results.solid_force, spec.system)}."
    if spec.arrangement == "parallel":
        yield "The springs are shown in a row, since their places are not given."
    if not is_whole(springs):
        yield "One spring of each member is drawn."
    if any(each.spec.seat_height for each in springs.members):
        yield "Seats and spacers are schematic."
    if any(each.spring is None for each in springs.members):
        yield "A crossed box is a member known only by its rate, whose width is not to scale."
    yield f"Dimensions in {UNIT_WORDS[spec.system]}, in brackets if for reference."
