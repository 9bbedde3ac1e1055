"""The fatigue diagram: the upper stress that each lower stress allows, by the criterion that the analysis used."""

import math
from collections.abc import Iterator
from dataclasses import replace

from coilwright.core.checks.report import Zone
from coilwright.core.errors import refuse
from coilwright.core.narrowing import known
from coilwright.core.units import NUMBER, STRESS
from coilwright.documents.axes import ZONE_FILLS, ZONE_INKS, Plot, axis, dot, key
from coilwright.documents.headings import ChartHeading
from coilwright.documents.labels import Labeller
from coilwright.documents.scene import GREY, INK, Item, Line, Picture, SceneText, Style, filled, polygon
from coilwright.families.helical.documents.charts.damage import damage_chart
from coilwright.families.helical.documents.charts.limits import SAMPLES, boundary, panels
from coilwright.families.helical.documents.wording import METHOD_NAMES, cycles_of, title_of, wire_of
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.fatigue import own_lines
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.fatigue.verdict import fatigue_factor, has_ceiling, is_covered
from coilwright.families.helical.model.methods import Criterion
from coilwright.families.helical.model.results import zone_of
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.fatigue_charts import charted_grade

DEFAULT_CYCLES = 1e6

_CRITERIA: dict[Criterion, str] = {
    "life_table": "Handbook life table",
    "gerber": "Gerber",
    "goodman_chart": "EN 13906-1 Goodman chart",
    "goodman_lines": "The material's own Goodman lines",
}
_MOST_IN_A_ROW = 3
_SIZE, _MARGIN, _PANEL_HEIGHT = 9.0, 9.0, 250.0


def fatigue_chart(spec: Spec, width: float | None = None) -> Picture:
    """One panel for each stressed place. Raises `InvalidInputError` if there is no load to cycle."""
    cycles = spec.life or DEFAULT_CYCLES
    spring = resolve(replace(spec, cycles=cycles))
    if not spring.loadings:
        detail = "The fatigue diagram needs a load cycle. Give its two points, or one for a cycle from rest."
        raise refuse("missing", detail, "/points")
    if spec.spectrum:
        return damage_chart(spring, width or 520.0)
    places = panels(spring)
    width, title = width or (480.0 if len(places) < 3 else 600.0), title_of(spec, "fatigue diagram")
    summary = (
        f"For {cycles_of(cycles)} cycles{'' if spec.cycles else ' (assumed: give cycles)'}, by the "
        f"{METHOD_NAMES[spec.method]} method. Least fatigue safety factor "
        f"{NUMBER.show(float(known(known(spring.results.fatigue).safety_factor)), spec.system)}. "
        "The solid line is the fatigue limit, cut off where the wire would yield."
    ) + (" Each turn has its own cycle, and the worst is shown." if spec.is_shaped else "")
    heading = ChartHeading(title, summary, width)
    rows = math.ceil(len(places) / _MOST_IN_A_ROW)
    across, row_height = math.ceil(len(places) / rows), _PANEL_HEIGHT if rows < 3 else _PANEL_HEIGHT * 2.4 / rows
    height = rows * (row_height + _SIZE) + 2.3 * _SIZE + heading.depth
    items: list[Item] = []
    step = (width - _MARGIN) / across
    for count, (place, shown) in enumerate(places):
        corner = complex(
            _MARGIN + count % across * step, 3.1 * _SIZE + (rows - 1 - count // across) * (row_height + _SIZE)
        )
        items += _panel(spring, place, shown, corner, corner + complex(step - _MARGIN, row_height))
    items += key(complex(2 * _MARGIN, 1.3 * _SIZE), _SIZE, spec.min_safety_factor)
    cycle_texts = (f"{each.label.capitalize()}: {_cycle_text(spring.spec, each)}." for each in spring.loadings)
    return heading.over(items, height, cycle_texts)


def _panel(
    spring: AnySpring, place: Loading, cycles: list[Loading], corner: complex, opposite: complex
) -> Iterator[Item]:
    spec, size = spring.spec, _SIZE - 1
    lows = [float(cycle.low) for cycle in cycles]
    limit, margin = (boundary(spec, place, factor, lows) for factor in (1.0, spec.min_safety_factor))
    reach = 1.15 * max(limit[1].max(), *(float(cycle.high) for cycle in cycles))
    steps = min(int((opposite - corner).real / (45 if spec.system == "metric" else 60)), 8)
    across, up = (axis(f"{end} stress", STRESS, spec.system, reach, n) for end, n in (("Lower", steps), ("Upper", 8)))
    plot = Plot(across, up, corner, opposite - 3j * size, size)
    top = min(across.end, up.end)
    limit_line, margin_line = (tuple(map(plot.place, *(each.tolist() for each in line))) for line in (limit, margin))

    yield plot.ground()
    above = (plot.low, plot.place(top, top), plot.place(top, up.end), plot.place(0, up.end))
    yield polygon(above, filled(ZONE_FILLS["overstressed"]))
    yield polygon((plot.low, *limit_line), filled(ZONE_FILLS["marginal"]))
    yield polygon((plot.low, *margin_line), filled(ZONE_FILLS["safe"]))
    yield from plot.frame()
    criterion = _CRITERIA[spec.criterion]
    if own_lines.applies(place):
        criterion = _CRITERIA["goodman_lines"]
    elif not is_covered(spec, place.wire):
        criterion = _CRITERIA["life_table"] + (
            f", within the chart for {charted_grade(spec.material, spec.is_hot_coiled).replace('/', ' and ')}"
            if has_ceiling(spec)
            else ""
        )
    heading = complex(plot.low.real, plot.high.imag)
    is_stepped = spec.family == "compression" and len(spring.wires()) > 1
    wire = f", in the {wire_of(place.wire.section, spec.system)} wire" if is_stepped else ""
    yield SceneText(heading + 1.9j * size, place.label.capitalize() + wire, size, bold=True)
    yield SceneText(heading + 0.6j * size, criterion, size, colour=GREY)

    drawn: list[Item] = [Line(above[:2], Style(GREY)), Line(limit_line, Style(INK, width=1.1))]
    dots = [dot(plot.place(float(c.low), float(c.high)), _zone(spec, c), hollow=c.is_cold) for c in cycles]
    labeller = Labeller([*drawn, *dots], plot.area())
    for cycle, mark in zip(cycles, dots, strict=True):
        words = _cycle_text(spec, cycle, is_short=steps < 5)
        if len(cycles) > 1:  # The two dots are close, so each needs its leader.
            drawn += labeller.lead(
                SceneText(mark.centre, f"{'Cold' if cycle.is_cold else 'Hot'}: {words}", size, bold=True)
            )
        else:
            drawn += labeller.label(SceneText(mark.centre, words, size, bold=True))
    yield from (*drawn, *_zone_labels(labeller, plot, limit_line, margin_line, spec.min_safety_factor > 1), *dots)


def _zone_labels(
    labeller: Labeller, plot: Plot, limit: tuple[complex, ...], margin: tuple[complex, ...], has_margin: bool
) -> Iterator[Item]:
    def text(place: complex, zone: Zone) -> SceneText:
        return SceneText(place, zone.capitalize(), plot.size, bold=True, colour=ZONE_INKS[zone])

    corner = complex(plot.low.real + 4, plot.high.imag - 1.3 * plot.size)
    tops = [text(corner + shift, "overstressed") for shift in (0, 30, 60, -12j)]
    yield from labeller.place(tops, tops[0])
    yield from labeller.label(text((plot.low + margin[0]) * 0.45 + margin[-1] * 0.1, "safe"), towards=45)
    if has_margin:
        yield from labeller.lead(text((limit[SAMPLES // 6] + margin[SAMPLES // 6]) / 2, "marginal"), -60)


def _zone(spec: Spec, cycle: Loading) -> Zone:
    return zone_of(float(fatigue_factor(spec, cycle)), spec.min_safety_factor)


def _cycle_text(spec: Spec, cycle: Loading, is_short: bool = False) -> str:
    factor = NUMBER.show(float(fatigue_factor(spec, cycle)), spec.system)
    factor += ", past solid" if cycle.reach < 1 else ""
    low, high = (STRESS.show(float(stress), spec.system) for stress in (cycle.low, cycle.high))
    return f"Factor {factor}" if is_short else f"{low.split()[0]} to {high}, factor {factor}"
