"""What the charts share: axes with round ticks, and the colours and key of the zones."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import shapely

from coilwright.core.checks.report import Zone
from coilwright.core.units import Kind, System, show_number
from coilwright.documents.lettering import width_of
from coilwright.documents.scene import (
    GREY,
    INK,
    WHITE,
    Arc,
    Geometry,
    Item,
    Line,
    SceneText,
    Shape,
    Style,
    filled,
    rectangle,
)

ZONE_FILLS: dict[Zone, str] = {"safe": "#c9ebcd", "marginal": "#fdee9b", "overstressed": "#f8c5c1"}
ZONE_INKS: dict[Zone, str] = {"safe": "#1a6b2f", "marginal": "#7a5c00", "overstressed": "#b01e17"}
UNREACHED = "#eceef1"  # Where no spring can be.
LIMIT = Style(INK, width=0.7, dash=(4, 2))

_GRID, _FRAME = Style(stroke=WHITE, width=0.5), Style(stroke=GREY, width=0.6)


@dataclass(frozen=True)
class Axis:
    """Between round numbers, with zero among its ticks. They are in the units shown, and the ends are metric."""

    title: str
    ticks: list[float]
    end: float
    start: float = 0.0
    labels: list[str] | None = None  # For an axis across, if the ticks are not the values themselves.

    def label(self, count: int) -> str:
        return self.labels[count] if self.labels else show_number(self.ticks[count])

    def share(self, value: float) -> float:
        """How far along the axis a metric value lies."""
        return (value - self.start) / (self.end - self.start)


def axis(name: str, kind: Kind, system: System, largest: float, most_steps: int, least: float = 0.0) -> Axis:
    """An axis that reaches `least` and `largest` in steps of 1, 2, 2.5 or 5 times a power of ten."""
    low, high = kind.from_metric(least, system) if least else 0.0, kind.from_metric(largest, system)
    power = 10.0 ** math.floor(math.log10((high - low) / most_steps))
    step = next(each * power for each in (1, 2, 2.5, 5, 10, 20) if each * power * most_steps >= high - low)
    ticks = [step * count for count in range(math.floor(low / step), math.ceil(high / step) + 1)]
    start = kind.to_metric(ticks[0], system) if least else 0.0
    return Axis(f"{name} ({kind.unit(system)})", ticks, kind.to_metric(ticks[-1], system), start)


class Plot:
    """Two axes, with their ticks and titles, between two corners."""

    def __init__(self, across: Axis, up: Axis, corner: complex, opposite: complex, size: float) -> None:
        self.across, self.up, self.size = across, up, size
        widest = max(width_of(show_number(tick), size) for tick in up.ticks)
        self._left = corner.real
        self.low = corner + complex(widest + 2.4 * size, 3.2 * size)
        self.high = opposite - width_of(across.label(-1), size) / 2

    def place(self, x: float, y: float) -> complex:
        """Where a pair of metric values plots."""
        span = self.high - self.low
        return self.low + complex(span.real * self.across.share(x), span.imag * self.up.share(y))

    def area(self) -> Geometry:
        return shapely.box(self.low.real, self.low.imag, self.high.real, self.high.imag)

    def ground(self) -> Shape:
        return rectangle(self.low, self.high, filled(UNREACHED))

    def upright(self, x: float) -> Line:
        """A dashed line that marks a limit on the axis across."""
        return Line((self.place(x, self.up.start), self.place(x, self.up.end)), LIMIT)

    def frame(self) -> Iterator[Item]:
        low, high, size = self.low, self.high, self.size
        widest = max(width_of(self.across.label(count), size) for count in range(len(self.across.ticks)))
        labelled_every = math.ceil((1.2 * widest + 2) * (len(self.across.ticks) - 1) / (high - low).real)
        for count, tick in enumerate(self.across.ticks):
            foot = self.place(self.across.end * tick / self.across.ticks[-1], self.up.start)
            yield Line((foot, complex(foot.real, high.imag)), _GRID)
            yield Line((foot, foot - 2.5j), _FRAME)
            if count % labelled_every == 0:
                yield SceneText(foot - 1.45j * size, self.across.label(count), size, "middle", colour=GREY)
        for tick in self.up.ticks:
            foot = self.place(self.across.start, self.up.end * tick / self.up.ticks[-1])
            yield Line((foot, complex(high.real, foot.imag)), _GRID)
            yield Line((foot, foot - 2.5), _FRAME)
            yield SceneText(foot - 4.5 - 0.35j * size, show_number(tick), size, "end", colour=GREY)
        yield rectangle(low, high, _FRAME)
        middle = (low + high) / 2
        yield SceneText(complex(middle.real, low.imag - 2.9 * size), self.across.title, size, "middle")
        yield SceneText(complex(self._left + size, middle.imag), self.up.title, size, "middle", 90)


def dot(place: complex, zone: Zone, hollow: bool = False) -> Arc:
    ink = ZONE_INKS[zone]
    return Arc(place, 2.6, Style(ink, WHITE, 1.0) if hollow else Style(INK, ink, 0.6))


def line_key(start: complex, words: str, style: Style, size: float) -> tuple[Line, SceneText]:
    """One entry of a legend: a sample of the line, and its name."""
    return Line((start + 3j, start + 22 + 3j), style), SceneText(start + 27, words, size)


def key(start: complex, size: float, wanted: float, is_short: bool = False) -> Iterator[Item]:
    """The zones in a row, each with the safety factors that it stands for."""
    margin = show_number(wanted)
    ranges = {"safe": f"factor ≥ {margin}", "marginal": f"1 to {margin}", "overstressed": "below 1"}
    if is_short:
        ranges = {"safe": f"≥ {margin}", "marginal": "≥ 1", "overstressed": "< 1"}
    for zone, fill in ZONE_FILLS.items():
        words = f"{zone.capitalize()}: {ranges[zone]}"
        yield rectangle(start - 0.15j * size, start + complex(size, 0.85 * size), Style(GREY, fill))
        yield SceneText(start + 1.4 * size, words, size)
        start += 1.06 * width_of(words, size) + 2.4 * size
