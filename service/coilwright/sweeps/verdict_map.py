"""A sweep as a grid of springs, each in the colour of its verdict."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from coilwright.core.units import System, show_number
from coilwright.documents.axes import UNREACHED, ZONE_FILLS, ZONE_INKS
from coilwright.documents.headings import ChartHeading, titled
from coilwright.documents.lettering import one_line, shorten, width_of
from coilwright.documents.scene import GREY, WHITE, Item, Line, Picture, SceneText, Style, rectangle
from coilwright.sweeps.variations import Sweep, Value, Variation

_WIDTH, _SIZE, _CELL_SIZE = 480.0, 9.0, 8.0
_TALLEST_ROW, _TALLEST_GRID, _WIDEST_LABEL = 30.0, 320.0, 90.0
_FILLS = {
    "ok": ZONE_FILLS["safe"],
    "warning": ZONE_FILLS["marginal"],
    "fail": ZONE_FILLS["overstressed"],
    "invalid": UNREACHED,
}
# Marks tell the verdicts apart without their colours: each is a list of strokes in a square about zero.
_MARKS = {
    "warning": (ZONE_INKS["marginal"], [(-1 - 1j, 1 + 1j)]),
    "fail": (ZONE_INKS["overstressed"], [(-1 - 1j, 1 + 1j), (-1 + 1j, 1 - 1j)]),
    "invalid": (GREY, [(-1 + 0j, 1 + 0j)]),
}


class Cell(NamedTuple):
    status: str
    figure: float | None = None


def verdict_map(sweep: Sweep, cells: Sequence[Cell], figure: str | None) -> Picture:
    """The last field runs across, and the first of two runs up. `figure` names the number in the cells."""
    *first, across = sweep.variations
    column_labels = _labels(across)
    row_labels = _labels(first[0]) if first else [""]
    left = _SIZE + (max(width_of(each, _SIZE) for each in row_labels) * 1.06 + 2.4 * _SIZE if first else 0)
    size = complex((_WIDTH - 2 * _SIZE - left) / len(column_labels), min(_TALLEST_ROW, _TALLEST_GRID / len(row_labels)))
    low, grid_height = complex(left, 6 * _SIZE), size.imag * len(row_labels)

    def centre(row: int, column: int) -> complex:
        return low + complex((column + 0.5) * size.real, (row + 0.5) * size.imag)

    places = [divmod(number, len(column_labels)) for number in range(len(cells))]
    numbers = {
        at: show_number(cell.figure, 3) for at, cell in zip(places, cells, strict=True) if cell.figure is not None
    }
    columns = _spaced(len(column_labels), size.real, _widest(list(numbers.values()), _CELL_SIZE))
    rows = _spaced(len(row_labels), size.imag, 1.5 * _CELL_SIZE)
    has_room = len(columns) == len(column_labels) and size.imag > 2.5 * _CELL_SIZE
    items: list[Item] = []
    for at, cell in zip(places, cells, strict=True):
        items += _cell(centre(*at), size, cell.status, is_marked=has_room or not numbers)
    items += (
        SceneText(centre(row, column), words, _CELL_SIZE).centred()
        for (row, column), words in numbers.items()
        if row in rows and column in columns
    )
    for column in _spaced(len(column_labels), size.real, _widest(column_labels, _SIZE)):
        foot = complex(centre(0, column).real, low.imag)
        items.append(Line((foot, foot - 2.5j), Style(GREY, width=0.6)))
        items.append(SceneText(foot - 1.45j * _SIZE, column_labels[column], _SIZE, "middle", colour=GREY))
    items.append(SceneText(complex((left + _WIDTH) / 2, 3.1 * _SIZE), _title(across, sweep.system), _SIZE, "middle"))
    if first:
        for row in _spaced(len(row_labels), size.imag, 1.3 * _SIZE):
            foot = complex(left, centre(row, 0).imag)
            items.append(Line((foot, foot - 2.5), Style(GREY, width=0.6)))
            items.append(SceneText(foot - 4.5 - 0.35j * _SIZE, row_labels[row], _SIZE, "end", colour=GREY))
        middle = complex(2 * _SIZE, low.imag + grid_height / 2)
        items.append(SceneText(middle, _title(first[0], sweep.system), _SIZE, "middle", 90))

    counts = Counter(cell.status for cell in cells)
    subject = f"verdicts by {' and '.join(each.name for each in sweep.variations)}"
    summary = f"{counts['ok']} of {len(cells)} springs are ok." + (f" The numbers are {figure}." if figure else "")
    heading = ChartHeading(titled(sweep.reference, subject), summary, _WIDTH)
    return heading.over([*items, *_key(complex(_SIZE, _SIZE), counts)], low.imag + grid_height + heading.depth)


def _cell(centre: complex, size: complex, status: str, is_marked: bool = True) -> Iterator[Item]:
    least = min(size.real, size.imag)
    yield rectangle(centre - size / 2, centre + size / 2, Style(WHITE, _FILLS[status], min(least / 12, 0.8)))
    if is_marked and status in _MARKS and least > 3:
        ink, strokes = _MARKS[status]
        reach = min(least / 4, 2.0)
        middle = centre + size / 2 - 2 * reach * (1 + 1j)
        yield from (
            Line((middle + start * reach, middle + end * reach), Style(ink, width=0.6)) for start, end in strokes
        )


def _key(start: complex, counts: Counter[str]) -> Iterator[Item]:
    for status in _FILLS:
        words = f"{status}: {counts[status]}"
        yield from _cell(start + complex(0.5, 0.35) * _SIZE, complex(_SIZE, _SIZE), status)
        yield SceneText(start + 1.4 * _SIZE, words, _SIZE)
        start += 1.06 * width_of(words, _SIZE) + 3 * _SIZE


def _spaced(count: int, pitch: float, room: float) -> range:
    """Evenly spaced places among `count`, which each have this much room, at the edges too."""
    step = max(math.ceil(room / pitch), 1)
    return range(min(step // 2, count - 1), max(count - (step - 1) // 2, 1), step)


def _widest(texts: Sequence[str], size: float) -> float:
    return 1.06 * max((width_of(each, size) for each in set(texts)), default=0.0) + 4


def _labels(variation: Variation) -> list[str]:
    return [_label(value) for value in variation.values]


def _label(value: Value) -> str:
    if isinstance(value, str):
        return shorten(one_line(value), _WIDEST_LABEL, _SIZE)
    return str(value).lower() if isinstance(value, bool) else show_number(value)


def _title(variation: Variation, system: System) -> str:
    """Values that are text bring their own units."""
    is_bare = not all(isinstance(value, str) for value in variation.values)
    unit = variation.kind.unit(system) if variation.kind and is_bare else ""
    return f"{variation.name} ({unit})" if unit else variation.name
