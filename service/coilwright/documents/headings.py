"""The title of a chart or a drawing, and the lines under it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from coilwright.documents.lettering import one_line, shorten, wrap
from coilwright.documents.scene import GREY, TEXT_SIZE, Item, Picture, SceneText, moved

_TITLE_SIZE, _SUMMARY_SIZE = 11.0, 9.0
_CHART_MARGIN, _DRAWING_MARGIN = 9.0, 10.0
_SHARE_OF_WIDTH = 0.92


def titled(reference: str | None, subject: str) -> str:
    """As in "VS-12: load diagram", or "Load diagram" for a part with no reference."""
    name = one_line(reference or "")
    return f"{name}: {subject}" if name else subject.capitalize()


class ChartHeading:
    """A title over a wrapped summary. `depth` is the room that they take at the top of a chart."""

    def __init__(self, title: str, summary: str, width: float) -> None:
        self.title, self.summary, self.width = title, summary, width
        self._lines = wrap(summary, _SHARE_OF_WIDTH * width, _SUMMARY_SIZE)
        self.depth = 30 + 12 * len(self._lines)

    def over(self, items: Iterable[Item], height: float, details: Iterable[str] = ()) -> Picture:
        """The whole chart. `details` describe it further, for those who cannot see it."""
        texts = _texts(complex(_CHART_MARGIN, height - 18), self.title, self._lines, self.width, _SUMMARY_SIZE)
        return Picture(self.width, height, self.title, " ".join([self.summary, *details]), [*items, *texts])


def headed_drawing(body: Picture, title: str, lines: Iterable[str]) -> Picture:
    """The drawing within margins, under its title and those of the lines that are not empty."""
    shown = [shorten(one_line(line), _SHARE_OF_WIDTH * body.width, TEXT_SIZE) for line in lines if line]
    top = _DRAWING_MARGIN + body.height + (TEXT_SIZE + 3) * (len(shown) + 1)
    texts = _texts(complex(_DRAWING_MARGIN, top), title, shown, body.width, TEXT_SIZE)
    items = [*texts, *moved(body.items, _DRAWING_MARGIN * (1 + 1j))]
    return replace(body, width=body.width + 2 * _DRAWING_MARGIN, height=top + 18, title=title, items=items)


def _texts(start: complex, title: str, lines: list[str], width: float, size: float) -> Iterator[SceneText]:
    yield SceneText(start, shorten(title, _SHARE_OF_WIDTH * width, _TITLE_SIZE, bold=True), _TITLE_SIZE, bold=True)
    for row, line in enumerate(lines):
        yield SceneText(start - 1j * (13 + (size + 3) * row), line, size, colour=GREY)
