"""The load diagram of a set: its own curve, and that of one spring of each member."""

from collections.abc import Iterator
from itertools import cycle
from typing import get_args

from coilwright.core.checks.report import Zone
from coilwright.core.maths.reals import Array
from coilwright.core.units import FORCE, LENGTH, RATE
from coilwright.documents.axes import Plot, axis, dot, line_key
from coilwright.documents.headings import ChartHeading, titled
from coilwright.documents.labels import Labeller
from coilwright.documents.lettering import one_line, shorten
from coilwright.documents.scene import BLUE, Arc, Item, Line, Picture, SceneText, Style, filled
from coilwright.families.helical.documents.wording import quantity
from coilwright.families.helical.model.sets.analysis import SetAnalysis
from coilwright.families.helical.model.sets.model import SpringSet

_WIDTH, _PLOT_HEIGHT, _SIZE = 480.0, 290.0, 9.0
_SET = Style(BLUE, width=1.8)
# Five colours and four dashes repeat together only after twenty members.
_COLOURS, _DASHES = ("#b3541e", "#2b7a4b", "#7b3fa0", "#566070", "#a3195b"), ((5, 2), (2, 2), (6, 2, 1.5, 2), (1, 1.5))
_MOST_SPELLED_OUT = 6
_VERDICTS = {"ok": "", "warning": " It has warnings.", "fail": " It fails: see its warnings."}


def set_chart(springs: SpringSet, analysis: SetAnalysis) -> Picture:
    spec, system, row = springs.spec, springs.spec.system, 1.4 * _SIZE
    curves = [("The set", _SET, springs.deflections, springs.forces), *_member_curves(springs, analysis)]
    summary = f"Initial rate {quantity(springs.results.rate, RATE, system)}.{_VERDICTS[analysis.status]}"
    heading = ChartHeading(titled(spec.reference, f"{spec.arrangement} set load diagram"), summary, _WIDTH)
    key_height = row * ((len(curves) + 1) // 2)
    height = _PLOT_HEIGHT + key_height
    across = axis("Deflection", LENGTH, system, springs.travel * 1.06, 10)
    up = axis("Force", FORCE, system, springs.solid_force * 1.08, 7)
    plot = Plot(across, up, complex(_SIZE, _SIZE + key_height), complex(_WIDTH - _SIZE, height - heading.depth), _SIZE)

    items: list[Item] = []
    for number, (name, style, deflections, forces) in reversed(list(enumerate(curves))):
        items.append(Line(tuple(map(plot.place, deflections.tolist(), forces.tolist())), style))
        start = complex(2 * _SIZE + number % 2 * _WIDTH / 2, key_height - number // 2 * row - 0.4 * _SIZE)
        items += line_key(start, shorten(name, _WIDTH / 2 - 55, _SIZE), style, _SIZE)
    items += _marks(plot, springs, analysis, items)
    sentences = (f"Point {number + 1}: {_figures(springs, number)}." for number in range(len(springs.points)))
    return heading.over([plot.ground(), *plot.frame(), *items], height, sentences)


def _member_curves(springs: SpringSet, analysis: SetAnalysis) -> Iterator[tuple[str, Style, Array, Array]]:
    """Side by side, each starts where the set first touches it. Stacked, each shows its own deflection."""
    rows = zip(springs.members, springs.gaps, analysis.members, cycle(_COLOURS), cycle(_DASHES))
    for number, (member, gap, judged, colour, dash) in enumerate(rows, 1):
        deflections = (member.deflections + gap).clip(max=springs.travel)
        copies = f", one of {member.spec.count}" if member.spec.count > 1 else ""
        name = f"Member {number}{copies}" + (f": {one_line(judged.reference)}" if judged.reference else "")
        yield name, Style(colour, width=1.1, dash=dash), deflections, member.force_at(deflections - gap)


def _marks(plot: Plot, springs: SpringSet, analysis: SetAnalysis, drawn: list[Item]) -> Iterator[Item]:
    """The solid line, and each point in the colour of its worst member's zone."""
    foot, system = plot.place(springs.travel, 0), springs.spec.system
    marks: list[Item] = [plot.upright(springs.travel)] if springs.results.solid_force else []
    places = [plot.place(point.deflection, point.force) for point in springs.points]
    for number, place in enumerate(places):
        zones = [each.analysis.points[number].zone for each in analysis.members if each.analysis]
        if ("load_exceeds_solid", f"/points/{number}") in [(each.code, each.field) for each in analysis.warnings]:
            zones.append("overstressed")
        worst = max(zones, key=get_args(Zone).index, default=None)
        marks.append(dot(place, worst) if worst else Arc(place, 2.6, filled(BLUE)))
    labeller = Labeller([*drawn, *marks], plot.area())
    if springs.results.solid_force:
        words = f"Solid at {quantity(springs.travel, LENGTH, system, 4)}"
        along = [SceneText(foot + 4j + side * _SIZE, words, _SIZE, angle=90) for side in (1.1, -0.45)]
        yield from labeller.place(along, SceneText(foot + 1.5j * _SIZE, words, _SIZE))
    for number, place in enumerate(places):
        figures = f": {_figures(springs, number)}" if len(places) <= _MOST_SPELLED_OUT else ""
        yield from labeller.label(SceneText(place, f"P{number + 1}{figures}", _SIZE, bold=True))
    yield from marks


def _figures(springs: SpringSet, number: int) -> str:
    point, system = springs.points[number], springs.spec.system
    return f"{FORCE.show(point.force, system)} at {quantity(point.deflection, LENGTH, system, 4)}"
