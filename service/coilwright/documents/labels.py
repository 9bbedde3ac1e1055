"""Finding room for labels among what is already drawn."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely
from numpy.typing import NDArray

from coilwright.core.maths.reals import Array
from coilwright.documents.scene import GREY, Geometry, Item, Line, Mark, SceneText, Style, heading, marks

_Places = NDArray[np.complex128]

_LEADER = Style(stroke=GREY, width=0.35)
_GAPS = (5, 11, 19, 28, 38, 50, 64, 80, 100, 125, 155, 190)
_BEARINGS = (135, 315, 180, 0, 90, 270, 45, 225, 112, 292, 158, 338, 68, 248, 22, 202)
# What each fault costs, against a point of distance from the thing labelled.
_ON_TEXT, _OUTSIDE, _ON_LINE, _LEADER_ON_TEXT = 100_000, 10_000, 200, 200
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
            if isinstance(mark, SceneText):
                self._texts.append(mark.footprint().buffer(_CLEARANCE, join_style="mitre"))
            else:
                self._lines.append(mark.footprint())

    def is_clear(self, text: SceneText) -> bool:
        return not self._costs([text.footprint()])[0]

    def crosses_text(self, mark: Mark) -> bool:
        return bool(_hits([mark.footprint()], self._texts)[0])

    def clearest(self, candidates: Sequence[SceneText]) -> SceneText:
        """The first candidate that touches the least. Unlike `place`, this does not reserve its room."""
        return candidates[int(np.argmin(self._costs([text.footprint() for text in candidates])))]

    def place(self, candidates: Sequence[SceneText], fallback: SceneText) -> list[Item]:
        """The first candidate that touches nothing, or else `fallback` on a leader."""
        if not candidates or not self.is_clear(best := self.clearest(candidates)):
            return [*self.lead(fallback)]
        self.avoid([best])
        return [best]

    def label(self, text: SceneText, towards: float | None = None) -> list[Item]:
        """The text moved from its place to clear ground nearby, with a leader unless it is close."""
        moved, leader, gap = self._search(text, towards, _GAPS)
        placed: list[Item] = [moved] if gap == _GAPS[0] else [moved, leader]
        self.avoid(placed)
        return placed

    def lead(self, text: SceneText, towards: float | None = None) -> tuple[SceneText, Line]:
        """As `label`, but always with a leader."""
        moved, leader, _ = self._search(text, towards, _GAPS[1:])
        self.avoid([moved, leader])
        return moved, leader

    def _search(self, text: SceneText, towards: float | None, gaps: Sequence[int]) -> tuple[SceneText, Line, int]:
        anchor, text = text.place, text.centred()
        box = text.footprint()
        left, bottom, right, top = box.bounds
        ways = np.array([heading(each) for each in (_BEARINGS if towards is None else (towards, *_BEARINGS))])
        reaches = np.outer(gaps, ways).ravel()
        shifts = reaches + np.tile(_to_edge(ways, right - left, top - bottom), len(gaps))
        boxes = shapely.polygons(shapely.get_coordinates(box) + _pairs(shifts)[:, np.newaxis])
        leaders = shapely.linestrings(_pairs(anchor + np.outer(reaches, (0, 1))))
        costs = self._costs(boxes) + _LEADER_ON_TEXT * _hits(leaders, self._texts) + np.repeat(gaps, len(ways))
        best = int(np.argmin(costs))
        leader = Line((anchor, anchor + complex(reaches[best])), _LEADER)
        return replace(text, place=text.place + complex(shifts[best])), leader, gaps[best // len(ways)]

    def _costs(self, boxes: Sequence[Geometry]) -> Geometry:
        outside = 0 if self._within is None else ~shapely.contains(self._within, boxes)
        return _ON_TEXT * _hits(boxes, self._texts) + _ON_LINE * _hits(boxes, self._lines) + _OUTSIDE * outside


def _hits(candidates: Sequence[Geometry], obstacles: list[Geometry]) -> Geometry:
    hit, _ = shapely.STRtree(obstacles).query(candidates, predicate="intersects")
    return np.bincount(hit, minlength=len(candidates))


def _to_edge(ways: _Places, width: float, height: float) -> _Places:
    """From the side or corner of a box that faces back along each way, to the box's middle."""
    across, up = np.clip(2 * ways.real, -1, 1), np.clip(2 * ways.imag, -1, 1)
    return np.asarray((across * width + 1j * up * height) / 2, dtype=complex)


def _pairs(places: _Places) -> Array:
    return np.stack([places.real, places.imag], axis=-1)
