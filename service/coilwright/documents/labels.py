"""Finding room for labels among what is already drawn."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely

from coilwright.documents.scene import GREY, Geometry, Item, Line, Style, Text, coordinates, heading, marks

_LEADER = Style(stroke=GREY, width=0.35)
_GAPS = (5, 11, 19, 28, 38, 50, 64, 80, 100, 125, 155, 190)
_BEARINGS = (135, 315, 180, 0, 90, 270, 45, 225, 112, 292, 158, 338, 68, 248, 22, 202)
# What each fault costs, against a point of distance from the thing labelled.
_ON_TEXT, _OUTSIDE, _ON_LINE, _LEADER_ON_TEXT = 100_000, 10_000, 150, 200
_CLEARANCE = 0.8


class Labeller:
    """Keeps labels off other text wherever there is room, and off lines where it can."""

    def __init__(self, drawn: Iterable[Item] = (), within: Geometry | None = None) -> None:
        self._within = within
        self._texts: list[Geometry] = []
        self._lines: list[Geometry] = []
        self.avoid(drawn)

    def avoid(self, items: Iterable[Item]) -> None:
        for mark in marks(items):
            if isinstance(mark, Text):
                self._texts.append(mark.footprint().buffer(_CLEARANCE, join_style="mitre"))
            else:
                self._lines.append(mark.footprint())

    def choose(self, candidates: Sequence[Text]) -> Text:
        """The first of the clearest."""
        best = candidates[int(np.argmin(self._costs([text.footprint() for text in candidates])))]
        self.avoid([best])
        return best

    def label(self, text: Text, towards: float | None = None, led: bool = False) -> list[Item]:
        """The text moved from its place to clear ground nearby, with a leader if it is `led` or not close."""
        anchor, text, gaps = text.place, text.centred(), _GAPS[1:] if led else _GAPS
        box = text.footprint()
        left, bottom, right, top = box.bounds
        ways = [heading(each) for each in (_BEARINGS if towards is None else (towards, *_BEARINGS))]
        ends = [anchor + gap * way for gap in gaps for way in ways]
        shifts = [end - anchor + _to_edge(end - anchor, right - left, top - bottom) for end in ends]
        boxes = shapely.polygons(shapely.get_coordinates(box) + np.array(coordinates(shifts))[:, np.newaxis])
        leaders = shapely.linestrings([coordinates((anchor, end)) for end in ends])
        costs = self._costs(boxes) + _LEADER_ON_TEXT * _hits(leaders, self._texts) + np.repeat(gaps, len(ways))
        best = int(np.argmin(costs))
        placed: list[Item] = [replace(text, place=text.place + shifts[best])]
        if led or best >= len(ways):
            placed.append(Line((anchor, ends[best]), _LEADER))
        self.avoid(placed)
        return placed

    def _costs(self, boxes: Sequence[Geometry]) -> Geometry:
        outside = 0 if self._within is None else ~shapely.contains(self._within, boxes)
        return _ON_TEXT * _hits(boxes, self._texts) + _ON_LINE * _hits(boxes, self._lines) + _OUTSIDE * outside


def _hits(candidates: Sequence[Geometry], obstacles: list[Geometry]) -> Geometry:
    hit, _ = shapely.STRtree(obstacles).query(candidates, predicate="intersects")
    return np.bincount(hit, minlength=len(candidates))


def _to_edge(way: complex, width: float, height: float) -> complex:
    """From the side or corner of a box that faces back along `way`, to the box's middle."""
    across, up = np.clip(2 * np.array([way.real, way.imag]) / abs(way), -1, 1).tolist()
    return complex(across * width, up * height) / 2
