"""A picture as SVG, in presentation attributes alone, so that it needs nothing of a content security policy."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, tostring

from coilwright.documents.lettering import FONT_FAMILY, has_letters, width_of
from coilwright.documents.scene import WHITE, Arc, Line, Mark, Picture, SceneText, Style, contours, marks
from coilwright.version import __version__

_PIXELS_PER_POINT = 4 / 3


def to_svg(picture: Picture) -> bytes:
    size = {"width": _short(picture.width), "height": _short(picture.height)}
    root = Element(
        "svg",
        {
            "xmlns": "http://www.w3.org/2000/svg",
            "viewBox": f"0 0 {size['width']} {size['height']}",
            "width": f"{picture.width * _PIXELS_PER_POINT:.0f}",
            "height": f"{picture.height * _PIXELS_PER_POINT:.0f}",
            "role": "img",
            "font-family": f"{FONT_FAMILY}, Helvetica, Arial, sans-serif",
            "text-rendering": "geometricPrecision",
            "stroke-linejoin": "round",
            "fill-rule": "evenodd",
        },
    )
    SubElement(root, "title").text = picture.title
    SubElement(root, "desc").text = f"{picture.description} Drawn by Coilwright {__version__}."
    SubElement(root, "rect", size, fill=WHITE)
    root.extend(_element(mark, picture.height) for mark in marks(picture.items))
    return tostring(root, "unicode").encode()


def _element(mark: Mark, height: float) -> Element:
    def pair(place: complex) -> str:
        return f"{_short(place.real)} {_short(height - place.imag)}"

    def path(places: Iterable[complex]) -> str:
        return "M" + "L".join(map(pair, places))

    if isinstance(mark, SceneText):
        return _text(mark, *pair(mark.place).split())
    if isinstance(mark, Line):
        outline = path(mark.places)
    elif isinstance(mark, Arc):
        # Thirds, because one SVG arc cannot close a circle and a half is ill-conditioned.
        radius = _short(mark.radius)
        outline = path([mark.at(0)]) + "".join(f"A{radius} {radius} 0 0 0 {pair(mark.at(n / 3))}" for n in (1, 2, 3))
    else:
        outline = "".join(path(edge[:-1]) + "Z" for edge in contours(mark.area))
    return Element("path", {"d": outline} | _paint(mark.style))


def _text(text: SceneText, x: str, y: str) -> Element:
    element = Element("text", {"x": x, "y": y, "font-size": _short(text.size), "fill": text.colour})
    element.text = text.words
    if len(text.words) > 1 and has_letters(text.words):
        # A viewer that lacks our font would otherwise draw the text wider than the room that was kept for it.
        element.set("textLength", _short(width_of(text.words, text.size, text.bold)))
        element.set("lengthAdjust", "spacingAndGlyphs")
    if text.align != "start":
        element.set("text-anchor", text.align)
    if text.bold:
        element.set("font-weight", "600")
    if text.angle:
        element.set("transform", f"rotate({_short(-text.angle)} {x} {y})")
    return element


def _paint(style: Style) -> dict[str, str]:
    paint = {"fill": style.fill or "none"}
    if style.stroke:
        paint |= {"stroke": style.stroke, "stroke-width": _short(style.width)}
    if style.dash:
        paint["stroke-dasharray"] = " ".join(map(_short, style.dash))
    return paint


def _short(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")
