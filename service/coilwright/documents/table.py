"""A table of text, to stand under a drawing."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from coilwright.documents.lettering import width_of
from coilwright.documents.scene import GREY, INK, RULE, TEXT_SIZE, Item, Line, Picture, SceneText, Style, moved

Row = tuple[str, str]

_RULE = Style(RULE, width=0.3)
_ROW_HEIGHT, _INDENT = 1.3 * TEXT_SIZE, 3.0


class SceneTable(NamedTuple):
    """Its top left corner is at the origin."""

    items: list[Item]
    depth: float

    def under(self, picture: Picture) -> Picture:
        items = moved([*picture.items, *self.items], 1j * self.depth)
        return replace(picture, height=picture.height + self.depth, items=items)


def scene_table(head: Sequence[Row], body: Sequence[Sequence[str]], width: float) -> SceneTable:
    """Columns headed by a name over a unit. The text is made smaller if it would not fit."""
    lines = [*zip(*head, strict=True), *body]
    widths = [max(width_of(cell, TEXT_SIZE, bold=True) for cell in cells) for cells in zip(*lines, strict=True)]
    room = width - 2 * _INDENT
    shrink = min(1.0, room / (sum(widths) + 0.7 * TEXT_SIZE * len(widths)))
    gap = (room - shrink * sum(widths)) / (len(widths) - 1)
    items: list[Item] = []
    depth = 2.0
    for count, cells in enumerate(lines):
        right, colour = _INDENT - gap, GREY if count < 2 else INK
        for cell, widest in zip(cells, widths, strict=True):
            right += gap + widest * shrink
            if cell:
                place = complex(right, -depth - TEXT_SIZE)
                items.append(SceneText(place, cell, TEXT_SIZE * shrink, "end", bold=count == 0, colour=colour))
        depth += _ROW_HEIGHT
        if count:
            items.append(Line((-1j * depth, width - 1j * depth), _RULE))
    return SceneTable(items, depth)
