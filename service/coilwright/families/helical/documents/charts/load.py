"""The load diagram: load against travel, over the zones of stress."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from coilwright.core.checks.report import Zone
from coilwright.core.units import ANGLE, LENGTH
from coilwright.documents.axes import ZONE_FILLS, ZONE_INKS, Plot, axis, dot, key
from coilwright.documents.headings import ChartHeading
from coilwright.documents.labels import Labeller
from coilwright.documents.lettering import width_of
from coilwright.documents.scene import (
    BLUE,
    Align,
    Item,
    Line,
    Picture,
    SceneText,
    Shape,
    Style,
    filled,
    rectangle,
)
from coilwright.families.helical.documents.shapes import rate_name
from coilwright.families.helical.documents.wording import METHOD_NAMES, heat_of, point_names, quantity, title_of
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.extension.model import ExtensionSpring
from coilwright.families.helical.model.results import Point
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.model import TorsionSpring

_CURVE = Style(BLUE, width=1.5)
# With more points than this, each is labelled by its number alone.
_MOST_SPELLED_OUT = 6
_MOST_IN_A_LABEL = 4
_STRIPS = 100


def load_chart(spring: AnySpring, width: float = 480, height: float = 310, headed: bool = True) -> Picture:
    """Without its heading the chart is for the data sheet: lettered smaller, with the figures left to the table."""
    spec, size = spring.spec, 9.0 if headed else 8.0
    rate = quantity(spring.results.rate, spring.rate_kind, spec.system)
    summary = f"{rate_name(spring)} {rate}{heat_of(spring)}. Zones of stress by the {METHOD_NAMES[spec.method]} method."
    chart, heading = _Chart(spring), ChartHeading(title_of(spec, "load diagram"), summary, width)
    margin, top = (size, height - heading.depth) if headed else (0.0, height - size / 2)
    plot = chart.plot(complex(margin, margin + 1.9 * size), complex(width - margin, top), size)
    items = [*chart.zones(plot), *plot.frame(), *chart.contents(plot, _MOST_SPELLED_OUT if headed else 0)]
    items += key(complex(margin + size, margin + 0.3 * size), size, spec.min_safety_factor, is_short=not headed)
    if headed:
        return heading.over(items, height, chart.sentences())
    return Picture(width, height, heading.title, summary, items)


class _Marked(NamedTuple):
    """A working point, an extreme of the duty cycle, or the peak of an impact."""

    name: str
    travel: float
    load: float
    zone: Zone


class _Chart:
    def __init__(self, spring: AnySpring) -> None:
        self.spring, self.system = spring, spring.spec.system
        self.load_kind = spring.load_kind
        self.travel_name, self.travel_kind = (
            ("Angle from free", ANGLE) if isinstance(spring, TorsionSpring) else ("Deflection", LENGTH)
        )
        self.solid = float(spring.travel) if isinstance(spring, CompressionSpring) and spring.travel else None
        self.marked = [
            _Marked(name, float(travel), float(point.load), point.zone)
            for name, travel, point in zip(point_names(spring.spec), spring.travels, spring.points, strict=True)
        ]
        if impact := spring.results.impact:
            self.marked.append(_Marked("Impact", float(impact.deflection), float(impact.force), impact.zone))
        travels = [each.travel for each in self.marked]
        self.reach = float(max(spring.curve_end(), *travels, spring.spec.max_angle or 0.0))
        if isinstance(spring, ExtensionSpring):
            # The initial tension alone may overstress it, which leaves the curve no length.
            self.reach = max(self.reach, float(spring.initial_tension / spring.rate) / 10)

    def plot(self, corner: complex, opposite: complex, size: float) -> Plot:
        span = opposite - corner
        across = axis(self.travel_name, self.travel_kind, self.system, self.reach * 1.06, int(span.real / size / 5))
        top = float(self.spring.at(self.solid or across.end).load) * 1.08
        name = self.load_kind.name.title() + heat_of(self.spring)
        up = axis(name, self.load_kind, self.system, top, max(int(span.imag / size / 3.3), 4))
        return Plot(across, up, corner, opposite, size)

    def zones(self, plot: Plot) -> Iterator[Shape]:
        yield plot.ground()
        for zone, start, end in self._bands(plot):
            yield rectangle(plot.place(start, 0), plot.place(end, plot.up.end), filled(ZONE_FILLS[zone]))

    def contents(self, plot: Plot, most_spelled_out: int) -> list[Item]:
        spring, size, end = self.spring, plot.size, self.solid or plot.across.end
        start = plot.place(0, float(spring.at(0.0).load))
        limits = {words: plot.upright(travel) for words, travel in self._limits() if travel <= end}
        places = [plot.place(each.travel, each.load) for each in self.marked]
        dots = [dot(place, each.zone) for place, each in zip(places, self.marked, strict=True)]
        items: list[Item] = [*limits.values(), *self._curve(plot, end)]
        labeller = Labeller([*items, *dots], plot.area())
        for zone, low, high in self._bands(plot):
            items += _zone_label(labeller, zone, plot.place(low, plot.up.end), plot.place(high, plot.up.end), size)
        # A limit's name on the narrow band would read as the band's own.
        band = [area for area in self.zones(plot) if area.style.fill == ZONE_FILLS["marginal"]]
        for words, line in limits.items():
            label = _limit_label(Labeller([*items, *dots, *band], plot.area()), words, line.places[0], plot)
            labeller.avoid(label)
            items += label
        if start != plot.low:
            words = f"Initial tension {self._load_text(spring.at(0.0))}"
            items += labeller.label(SceneText(start, words, size, colour=BLUE), towards=-25)
        for counts in _coinciding(places):
            figures = f": {self._point_text(self.marked[counts[0]])}" if len(places) <= most_spelled_out else ""
            names = ", ".join(self.marked[count].name for count in counts)
            items += labeller.label(SceneText(places[counts[0]], names + figures, size, bold=True))
        return [*items, *dots]

    def sentences(self) -> Iterator[str]:
        """What the picture shows, for those who cannot see it."""
        safe = float(self.spring.travel_at(self.spring.spec.min_safety_factor))
        if self.solid is not None and self.solid <= safe:
            yield "The stress is safe all the way to solid."
        else:
            yield f"The stress is safe up to {self._travel_text(safe)}."
        yield from (f"{words}." for words, _ in self._limits())
        for each in self.marked:
            yield f"{each.name.replace('P', 'Point ')}: {self._point_text(each)}, {each.zone}."

    def _curve(self, plot: Plot, end: float) -> Iterator[Line]:
        """It is dotted past the deflection at which an unguided spring buckles, where it no longer holds."""
        spring, holds_to = self.spring, end
        if isinstance(spring, CompressionSpring) and not spring.is_guided:
            holds_to = min(float(spring.results.buckling_deflection or end), end)
        yield Line((plot.low, *self._line(plot, 0.0, holds_to)), _CURVE)
        if holds_to < end:
            yield Line(self._line(plot, holds_to, end), replace(_CURVE, dash=(1.5, 2.5)))

    def _line(self, plot: Plot, start: float, end: float) -> tuple[complex, ...]:
        """A tapered spring's curve has many corners, so only the first and last in each narrow strip are kept."""
        travels = [start]
        corners = (each for each in self.spring.corners() if start < each < end)
        for _, strip in groupby(corners, lambda corner: int(_STRIPS * corner / plot.across.end)):
            first, *others = strip
            travels += [first, *others[-1:]]
        return tuple(plot.place(travel, float(self.spring.at(travel).load)) for travel in (*travels, end))

    def _bands(self, plot: Plot) -> Iterator[tuple[Zone, float, float]]:
        end = self.solid or plot.across.end
        changes = (min(float(self.spring.travel_at(each)), end) for each in (self.spring.spec.min_safety_factor, 1.0))
        for zone, (low, high) in zip(ZONE_FILLS, pairwise((0.0, *changes, end)), strict=True):
            if high > low:
                yield zone, low, high

    def _limits(self) -> Iterator[tuple[str, float]]:
        spring = self.spring
        if isinstance(spring, CompressionSpring) and self.solid is not None:
            yield f"Solid at {self._travel_text(self.solid)}", self.solid
            if corners := spring.corners():
                yield f"Rate rises from {self._travel_text(corners[0])}", corners[0]
            if (buckling := float(spring.results.buckling_deflection or 0)) <= self.solid:
                words = "Buckles unguided" if spring.is_guided else "Buckles"
                yield f"{words} at {self._travel_text(buckling)}", buckling
        if isinstance(spring, TorsionSpring) and spring.spec.max_angle is not None:
            yield f"Greatest wind-up {self._travel_text(spring.spec.max_angle)}", spring.spec.max_angle

    def _load_text(self, point: Point) -> str:
        return self.load_kind.show(float(point.load), self.system)

    def _travel_text(self, travel: float) -> str:
        return quantity(travel, self.travel_kind, self.system, 4)

    def _point_text(self, point: _Marked) -> str:
        return f"{self.load_kind.show(point.load, self.system)} at {self._travel_text(point.travel)}"


def _zone_label(labeller: Labeller, zone: Zone, left: complex, right: complex, size: float) -> list[Item]:
    """Across the top of its band if there is room, else down it, else beside it."""
    words, middle, room = zone.capitalize(), (left + right) / 2, (right - left).real
    length = width_of(words, size, bold=True)

    def text(place: complex, angle: float = 0.0) -> SceneText:
        return SceneText(place, words, size, angle=angle, bold=True, colour=ZONE_INKS[zone])

    beside = text(middle - 1j * (0.55 * length + 4), 90)
    if room < size:
        return [*labeller.lead(beside, towards=0)]
    spare = (room - 1.1 * length - 2) / 2
    across = [text(middle + shift * spare - 0.9j * size) for shift in (0, -0.5, 0.5, -1, 1)] if spare > 0 else []
    down = [
        text(middle + shift * (room - size) / 2 - 1j * (length * share + 4), 90)
        for shift in (0, -1, 1)
        for share in (0.55, 1.1, 1.7, 2.3)
    ]
    return labeller.place([each.centred() for each in across + down], beside)


def _limit_label(labeller: Labeller, words: str, foot: complex, plot: Plot) -> list[Item]:
    """Along its line, at the foot or the head, or else on a leader."""
    size, head = plot.size, complex(foot.real, plot.high.imag)
    ends: list[tuple[Align, complex]] = [("start", foot + 4j), ("end", head - 4j), ("end", head - 2j * size)]
    along = [SceneText(end + side * size, words, size, align, 90) for align, end in ends for side in (1.1, -0.45)]
    return labeller.place(along, SceneText(foot + 1.5j * size, words, size))


def _coinciding(places: list[complex]) -> Iterator[list[int]]:
    """The points' numbers, a few together where they share a place."""
    for place in dict.fromkeys(places):
        counts = [count for count, other in enumerate(places) if other == place]
        yield from (counts[start : start + _MOST_IN_A_LABEL] for start in range(0, len(counts), _MOST_IN_A_LABEL))
