"""What a picture is made of. A place is a complex number, in points, with y upwards."""

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal, Self, TypeAlias

import shapely

from coilwright.documents.lettering import width_of

Geometry: TypeAlias = Any  # Shapely's.
Layer = Literal["OUTLINE", "HIDDEN", "CENTER", "PHANTOM", "DIMENSIONS", "TEXT"]
Align = Literal["start", "middle", "end"]

INK, GREY, RULE, WHITE, BLUE = "#1b2430", "#566070", "#c9ced6", "#ffffff", "#17508f"
TEXT_SIZE, ARROW_LENGTH = 8.0, 6.0
CAP_HEIGHT = 0.7  # Of the font's size.

# A viewer without our font draws an SVG's text in its own, which may be this much wider.
_TEXT_SLACK = 1.06


@dataclass(frozen=True)
class Style:
    stroke: str | None = INK
    fill: str | None = None
    width: float = 0.4
    dash: tuple[float, ...] = ()
    layer: Layer = "DIMENSIONS"


def filled(colour: str) -> Style:
    return Style(stroke=None, fill=colour)


@dataclass(frozen=True)
class Line:
    places: tuple[complex, ...]
    style: Style

    def footprint(self) -> Geometry:
        return shapely.LineString(coordinates(self.places))

    def moved(self, offset: complex, factor: float) -> Self:
        return replace(self, places=tuple(place * factor + offset for place in self.places))


@dataclass(frozen=True)
class Arc:
    """Anticlockwise, in degrees. By default it is a whole circle."""

    centre: complex
    radius: float
    style: Style
    start: float = 0.0
    sweep: float = 360.0

    def at(self, share: float) -> complex:
        return self.centre + self.radius * heading(self.start + share * self.sweep)

    def footprint(self) -> Geometry:
        return shapely.LineString(coordinates(self.at(step / 96) for step in range(97)))

    def moved(self, offset: complex, factor: float) -> Self:
        return replace(self, centre=self.centre * factor + offset, radius=self.radius * factor)


@dataclass(frozen=True)
class Shape:
    """An area. If it is filled, it hides what came before it."""

    area: Geometry
    style: Style

    def footprint(self) -> Geometry:
        return self.area

    def moved(self, offset: complex, factor: float) -> Self:
        return replace(self, area=shapely.transform(self.area, lambda xy: xy * factor + (offset.real, offset.imag)))


@dataclass(frozen=True)
class SceneText:
    """One line of plain text, with `place` on its baseline."""

    place: complex
    words: str
    size: float = TEXT_SIZE
    align: Align = "start"
    angle: float = 0.0
    bold: bool = False
    colour: str = INK

    def centred(self) -> Self:
        """The text with its middle where its baseline's anchor was."""
        return replace(self, place=self.place - 0.5j * CAP_HEIGHT * self.size * heading(self.angle), align="middle")

    def footprint(self) -> Geometry:
        width = width_of(self.words, self.size, self.bold) * _TEXT_SLACK
        left = {"start": 0.0, "middle": -width / 2, "end": -width}[self.align]
        low, high = -0.22j * self.size, 0.82j * self.size
        corners = (left + low, left + width + low, left + width + high, left + high)
        return shapely.Polygon(coordinates(self.place + corner * heading(self.angle) for corner in corners))

    def moved(self, offset: complex, factor: float) -> Self:
        return replace(self, place=self.place * factor + offset, size=self.size * factor)


Mark: TypeAlias = Line | Arc | Shape | SceneText


@dataclass(frozen=True)
class Dimension:
    """A measurement from `start` to `end`, which CAD can take for itself and other formats draw as `strokes`.

    A length is measured along `direction` on a line through `through`. An angle is measured anticlockwise
    about `centre`. `label` is the text, with `<>` where the `number` goes.
    """

    start: complex
    end: complex
    through: complex
    label: str
    number: str
    text: SceneText
    strokes: tuple[Mark, ...]
    direction: complex = 1
    centre: complex | None = None

    def moved(self, offset: complex, factor: float) -> Self:
        return replace(
            self,
            start=self.start * factor + offset,
            end=self.end * factor + offset,
            through=self.through * factor + offset,
            centre=None if self.centre is None else self.centre * factor + offset,
            text=self.text.moved(offset, factor),
            strokes=tuple(stroke.moved(offset, factor) for stroke in self.strokes),
        )


Item: TypeAlias = Mark | Dimension


@dataclass(frozen=True)
class Picture:
    """Items in the order of painting, within (0, 0) to (`width`, `height`). `scale` is in points to the millimetre."""

    width: float
    height: float
    title: str
    description: str
    items: list[Item]
    scale: float = 1.0


def marks(items: Iterable[Item]) -> Iterator[Mark]:
    """The items, with each dimension taken apart."""
    for item in items:
        yield from (*item.strokes, item.text) if isinstance(item, Dimension) else (item,)


def moved(items: Iterable[Item], offset: complex, factor: float = 1.0) -> list[Item]:
    return [item.moved(offset, factor) for item in items]


def bounds(items: Iterable[Item]) -> tuple[complex, complex]:
    """The lower left and upper right corners."""
    left, bottom, right, top = shapely.total_bounds([mark.footprint() for mark in marks(items)]).tolist()
    return complex(left, bottom), complex(right, top)


def heading(degrees: float) -> complex:
    return cmath.rect(1, math.radians(degrees))


def bearing(direction: complex) -> float:
    return math.degrees(cmath.phase(direction))


def coordinates(places: Iterable[complex]) -> list[tuple[float, float]]:
    return [(place.real, place.imag) for place in places]


def polygon(places: Iterable[complex], style: Style) -> Shape:
    return Shape(shapely.Polygon(coordinates(places)), style)


def rectangle(corner: complex, opposite: complex, style: Style) -> Shape:
    return Shape(shapely.box(corner.real, corner.imag, opposite.real, opposite.imag), style)


def contours(geometry: Geometry) -> Iterator[tuple[complex, ...]]:
    """Each line in a geometry, and each edge of its areas. An edge ends where it starts."""
    for part in shapely.get_parts(geometry):
        for line in shapely.get_rings(part) if part.geom_type == "Polygon" else (part,):
            if len(places := shapely.get_coordinates(line).tolist()) > 1:
                yield tuple(complex(x, y) for x, y in places)
