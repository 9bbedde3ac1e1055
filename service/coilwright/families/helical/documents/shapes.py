"""What the documents say of a compression spring that is not a plain cylinder."""

import math

import numpy as np

from coilwright.core.maths.reals import ROUNDING, Real
from coilwright.core.narrowing import known, narrowed
from coilwright.core.units import COILS, LENGTH
from coilwright.documents.scene import TEXT_SIZE, Item, SceneText, moved
from coilwright.documents.table import Row, SceneTable, scene_table
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import Block
from coilwright.families.helical.documents.wording import Figure, wire_of
from coilwright.families.helical.model.compression.shaped import ShapedSpring
from coilwright.families.helical.model.compression.spec import CompressionSpec, PitchLaw
from coilwright.families.helical.model.spring import AnySpring

_LAWS: dict[PitchLaw, str] = {
    "constant_pitch": "constant pitch",
    "constant_angle": "constant helix angle",
    "constant_rate": "pitch graded for a constant rate",
}
_MOST_STEPS = 8  # Between the rows that describe a pitch law.
_FEWEST_IN_A_BLOCK, _BLOCK_WIDTH, _GUTTER = 3, 19 * TEXT_SIZE, 2.5 * TEXT_SIZE
_WINDING = "Active coils of the free spring, from the left of the side view:"


def is_tapered(spring: AnySpring) -> bool:
    """Whether its coils have more than one mean diameter."""
    large, small = spring.results.large_mean_diameter, spring.results.small_mean_diameter
    return bool(large and small and large > small * (1 + ROUNDING))


def shape_of(spring: AnySpring) -> str:
    """As in "conical, constant pitch, hot-coiled". Empty for a cold-coiled cylinder."""
    spec, words = spring.spec, []
    if isinstance(spring, ShapedSpring):
        count = len(spec.segments)
        words = [spec.shape, _LAWS[narrowed(spec, CompressionSpec).pitch_law or "constant_pitch"]]
        words = [f"{count} segment{'s' * (count > 1)}"] if count else words
    return ", ".join(words + ["hot-coiled"] * spec.is_hot_coiled)


def diameter_names(spring: AnySpring) -> tuple[str, str]:
    if is_tapered(spring):
        return "Largest outer diameter", "Smallest inner diameter"
    return "Outer diameter", "Inner diameter"


def mean_diameters(spring: AnySpring) -> tuple[Real, ...]:
    """The smallest and the largest, or the only one."""
    results = spring.results
    return (
        (known(results.small_mean_diameter), known(results.large_mean_diameter))
        if is_tapered(spring)
        else (results.mean_diameter,)
    )


def wires_of(spring: AnySpring, show: Figure) -> str:
    """The wire or, where it is stepped, the thinnest and the thickest."""
    wires = spring.wires() if isinstance(spring, ShapedSpring) else [spring.wire]
    sections = sorted((wire.section for wire in wires), key=lambda section: float(section.size))
    return " to ".join(dict.fromkeys(wire_of(sections[end], spring.spec.system, show) for end in (0, -1)))


def rate_name(spring: AnySpring) -> str:
    """With no free length, it is not known whether a shaped spring's rate rises."""
    may_rise = isinstance(spring, ShapedSpring) and (spring.travel is None or spring.corners())
    return "Initial rate" if may_rise else "Rate"


def pitch_range(spring: AnySpring) -> tuple[float, float] | None:
    """The least and the greatest, if the pitch varies."""
    if isinstance(spring, ShapedSpring) and spring.results.pitch is None and spring.elements.pitch is not None:
        return float(spring.elements.pitch.min()), float(spring.elements.pitch.max())
    return None


def winding_table(spring: AnySpring, figure: Figure, width: float) -> SceneTable:
    """Each segment, or a varying pitch turn by turn, in blocks side by side. Empty for any other spring."""
    head, rows = _winding(spring, figure)
    if not rows:
        return SceneTable([], 0.0)
    length = max(math.ceil(len(rows) / max(width // (_BLOCK_WIDTH + _GUTTER), 1)), _FEWEST_IN_A_BLOCK)
    starts = range(0, len(rows), length)
    step = min((width + _GUTTER) / len(starts), 1.5 * _BLOCK_WIDTH)
    parts = [scene_table(head, rows[start : start + length], step - _GUTTER) for start in starts]
    items: list[Item] = [SceneText(-1.42j * TEXT_SIZE, _WINDING, bold=True)]
    for count, part in enumerate(parts):
        items += moved(part.items, complex(count * step, -1.7 * TEXT_SIZE))
    return SceneTable(items, 1.7 * TEXT_SIZE + parts[0].depth)


def winding_blocks(spring: AnySpring, figure: Figure) -> list[Block]:
    """The same table, for a page."""
    head, rows = _winding(spring, figure)
    if not rows:
        return []
    length = max(math.ceil(len(rows) / 2), _FEWEST_IN_A_BLOCK)
    halves = [[blocks.table(head, part, "l")] if part else [] for part in (rows[:length], rows[length:])]
    return [blocks.together([blocks.text(_WINDING, bold=True), blocks.columns(halves, (1, 1))])]


def _winding(spring: AnySpring, figure: Figure) -> tuple[list[Row], list[list[str]]]:
    if not isinstance(spring, ShapedSpring) or not (spring.spec.segments or pitch_range(spring)):
        return [], []
    return (_segments if spring.spec.segments else _turns)(spring, figure, LENGTH.unit(spring.spec.system))


def _segments(spring: ShapedSpring, figure: Figure, unit: str) -> tuple[list[Row], list[list[str]]]:
    rows = [
        [
            f"S{count}",
            figure(each.coils, COILS),
            figure(each.pitch or 0.0, LENGTH),
            " to ".join(dict.fromkeys(figure(end, LENGTH) for end in (each.start, each.end))),
            figure(each.wire.section.size, LENGTH),
        ]
        for count, each in enumerate(spring.stretches, 1)
    ]
    return [("Segment", ""), ("Coils", ""), ("Pitch", unit), ("Mean Ø", unit), ("Wire Ø", unit)], rows


def _turns(spring: ShapedSpring, figure: Figure, unit: str) -> tuple[list[Row], list[list[str]]]:
    wire, coils = spring.active_wire(), float(spring.active_coils)
    ends = np.cumsum([float(each.coils) for each in spring.stretches])
    turns = np.union1d(np.arange(0, coils, math.ceil(coils / _MOST_STEPS)), ends)
    assert spring.elements.pitch is not None
    columns = [np.interp(turns, wire.turn, each) for each in (wire.mean_diameter, spring.elements.pitch, wire.rise)]
    rows = [
        [figure(turn, COILS), *(figure(each, LENGTH) for each in sizes)]
        for turn, *sizes in zip(turns, *columns, strict=True)
    ]
    return [("At turn", ""), ("Mean Ø", unit), ("Pitch", unit), ("Rise", unit)], rows
