"""The fatigue diagram of a duty cycle: each block among lines of equal life, and the damage that it does."""

import math
from collections.abc import Iterator

from coilwright.core.narrowing import known
from coilwright.core.units import NUMBER, STRESS, show_number
from coilwright.documents.axes import ZONE_INKS, Plot, axis, line_key
from coilwright.documents.headings import ChartHeading
from coilwright.documents.labels import Labeller
from coilwright.documents.scene import (
    BLUE,
    GREY,
    INK,
    WHITE,
    Arc,
    Item,
    Line,
    Picture,
    SceneText,
    Style,
    filled,
    rectangle,
)
from coilwright.families.helical.documents.charts.limits import boundary, panels
from coilwright.families.helical.documents.duty import block_name, worst_blocks
from coilwright.families.helical.documents.wording import METHOD_NAMES, cycles_of, title_of
from coilwright.families.helical.model.results import zone_of
from coilwright.families.helical.model.spring import AnySpring

_SIZE, _MARGIN, _PANEL_HEIGHT = 8.0, 9.0, 240.0
_LIVES = {"10⁵": (1e5, (1.5, 1.5)), "10⁶": (1e6, (5, 2)), "10⁷": (1e7, ())}  # With the dashes of each line.
_MOST_BARS, _MOST_LABELS, _MOST_DOTS = 12, 6, 300
_LEFT_SHARE = 0.6


def damage_chart(spring: AnySpring, width: float) -> Picture:
    spec, fatigue = spring.spec, known(spring.results.fatigue)
    blocks, title = known(fatigue.blocks), title_of(spec, "fatigue diagram")
    summary = (
        f"{cycles_of(sum(each.cycles for each in blocks))} cycles in the {fatigue.weakest_place.replace('_', ' ')}, by "
        f"the {METHOD_NAMES[spec.method]} method. Miner's sum of damage {show_number(float(known(fatigue.damage)))}; "
        f"above 1 the spring fails. Fatigue safety factor {NUMBER.show(float(fatigue.safety_factor), spec.system)}. "
        "Each line is the limit for that many cycles, and a dot grows with its damage."
    ) + (f" The {_MOST_DOTS} worst cycles are shown." if len(blocks) > _MOST_DOTS else "")
    heading = ChartHeading(title, summary, width)
    ink, middle = ZONE_INKS[zone_of(float(fatigue.safety_factor), spec.min_safety_factor)], width * _LEFT_SHARE
    items = list(_stresses(spring, ink, _MARGIN * (1 + 1j), complex(middle, _MARGIN + _PANEL_HEIGHT)))
    items += _bars(spring, ink, complex(middle + 2 * _MARGIN, _PANEL_HEIGHT), width - middle - 3 * _MARGIN)
    listed = (
        f"{block_name(spec, number)}: {STRESS.show(each.minimum_stress, spec.system)} to "
        f"{STRESS.show(each.maximum_stress, spec.system)}, damage {show_number(each.damage, 3)}."
        for number, each in worst_blocks(fatigue, _MOST_BARS)
    )
    return heading.over(items, _PANEL_HEIGHT + 10 + heading.depth, listed)


def _stresses(spring: AnySpring, ink: str, corner: complex, opposite: complex) -> Iterator[Item]:
    spec, fatigue = spring.spec, known(spring.results.fatigue)
    place = next(each for each, _ in panels(spring) if each.place == fatigue.weakest_place)
    # Gerber's criterion has no finite life, so damage is counted by the handbook's table.
    rules = spec.replace(method="handbook") if spec.criterion == "gerber" else spec
    limits = {name: boundary(rules.replace(cycles=life), place, 1.0, []) for name, (life, _) in _LIVES.items()}
    shown = worst_blocks(fatigue, _MOST_DOTS)
    reach = 1.1 * max(*(highs.max() for _, highs in limits.values()), *(each.maximum_stress for _, each in shown))
    across, up = (axis(f"{end} stress", STRESS, spec.system, reach, n) for end, n in (("Lower", 5), ("Upper", 8)))
    plot, top = Plot(across, up, corner, opposite, _SIZE), min(across.end, up.end)
    yield plot.ground()
    yield from plot.frame()

    curves = [
        Line(tuple(map(plot.place, lows.tolist(), highs.tolist())), Style(BLUE, width=0.9, dash=_LIVES[name][1]))
        for name, (lows, highs) in limits.items()
    ]
    most = max(each.damage for _, each in shown) or 1.0
    dots = [
        Arc(
            plot.place(each.minimum_stress, each.maximum_stress),
            1.8 + 3.2 * math.sqrt(each.damage / most),
            Style(INK, ink if each.damage else WHITE, 0.5),
        )
        for _, each in shown
    ]
    drawn: list[Item] = [Line((plot.low, plot.place(top, top)), Style(GREY)), *curves, *dots]
    labeller = Labeller(drawn, plot.area())
    for (number, _), mark in zip(shown[:_MOST_LABELS], dots, strict=False):
        drawn += labeller.lead(SceneText(mark.centre, block_name(spec, number), _SIZE, bold=True), -30)
    for row, (name, curve) in enumerate(zip(limits, curves, strict=True)):
        start = complex(plot.high.real - 75, plot.low.imag + 32 - 11 * row)
        drawn += line_key(start, f"{name} cycles", curve.style, _SIZE)
    yield from drawn


def _bars(spring: AnySpring, ink: str, start: complex, width: float) -> Iterator[Item]:
    """Downwards from `start`, worst first."""
    fatigue = known(spring.results.fatigue)
    bars = [(block_name(spring.spec, number), each.damage) for number, each in worst_blocks(fatigue, _MOST_BARS)]
    total = float(known(fatigue.damage))
    if len(known(fatigue.blocks)) > len(bars):
        bars.append(("The rest", sum(sorted(each.damage for each in known(fatigue.blocks))[: -len(bars)])))
    yield SceneText(start, "Damage by block, worst first", _SIZE, bold=True)
    for row, (name, damage) in enumerate([*bars, ("Sum", total)], 1):
        left = start - 16j * row + 50
        right = left + (width - 90) * damage / (total or 1.0)
        yield SceneText(left - 50, name, _SIZE, bold=name == "Sum")
        yield rectangle(left - 1.5j, right + 0.4 + 7.5j, filled(ink if name == "Sum" else BLUE))
        yield SceneText(right + 4, show_number(damage, 3), _SIZE)
