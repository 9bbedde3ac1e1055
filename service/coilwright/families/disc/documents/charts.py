"""The load diagram with its friction loop, and the fatigue diagram."""

from collections.abc import Iterator

from coilwright.core.errors import refuse
from coilwright.core.maths.reals import Real
from coilwright.core.units import FORCE, FRACTION, LENGTH, NUMBER, STRESS
from coilwright.documents.axes import LIMIT, ZONE_FILLS, Plot, axis, dot, key, line_key
from coilwright.documents.headings import ChartHeading
from coilwright.documents.labels import Labeller
from coilwright.documents.scene import (
    BLUE,
    Item,
    Line,
    Picture,
    SceneText,
    Style,
    bearing,
    filled,
    rectangle,
)
from coilwright.families.disc import fatigue, formulas
from coilwright.families.disc.analysis import curve_of
from coilwright.families.disc.documents.wording import arrangement_of, heat_of, life_of, name_of
from coilwright.families.disc.records import DiscAnalysis
from coilwright.families.disc.stack import Stack

_CURVE = Style(BLUE, width=1.5)
_LOADING, _UNLOADING = Style(BLUE, width=0.7, dash=(5, 2)), Style(BLUE, width=0.7, dash=(1.2, 1.6))
_LINES = {"Without friction": _CURVE, "Loading": _LOADING, "Unloading": _UNLOADING}
_SIZE = complex(480, 330)
_MOST_SPELLED_OUT = 4


def load_chart(stack: Stack, analysis: DiscAnalysis) -> Picture:
    system, results = stack.spec.system, analysis.results
    summary = f"{arrangement_of(stack)}. Friction takes {FRACTION.show(float(stack.friction), system)} of the load."
    points = [
        f"P{number}: {FORCE.show(float(point.force), system)} at {LENGTH.show(float(point.deflection), system)}."
        for number, point in enumerate(analysis.points, 1)
    ]
    flat = f"Flat at {FORCE.show(float(results.solid_force), system)}."
    heading = ChartHeading(f"{name_of(stack)}: load diagram", summary, _SIZE.real)
    return heading.over(load_plot(stack, analysis, _SIZE - 1j * heading.depth, 9.0), _SIZE.imag, [flat, *points])


def load_plot(stack: Stack, analysis: DiscAnalysis, room: complex, size: float) -> list[Item]:
    spec, curve, travel = stack.spec, curve_of(stack, 60), float(stack.travel)
    highest = max(float(each) for each in (*(row.force_loading for row in curve), *(p.force for p in analysis.points)))
    across = axis("Deflection", LENGTH, spec.system, 1.04 * travel, int(room.real / size / 5))
    up = axis(f"Force{heat_of(stack)}", FORCE, spec.system, 1.06 * highest, max(int(room.imag / size / 4), 4))
    plot = Plot(across, up, complex(size, 4.4 * size), room - size, size)

    def place(deflection: Real, force: Real) -> complex:
        return plot.place(float(deflection), max(float(force), 0.0))

    lines: list[Item] = [
        Line(tuple(place(row.deflection, row.force) for row in curve), _CURVE),
        Line(tuple(place(row.deflection, row.force_loading) for row in curve), _LOADING),
        Line(tuple(place(row.deflection, row.force_unloading) for row in curve), _UNLOADING),
    ]
    lines.append(Line((place(travel, curve[-1].force_loading), place(travel, curve[-1].force_unloading)), _LOADING))
    limits = {"Travel limit": spec.max_travel_fraction * travel} if spec.max_travel_fraction < 1 else {}
    limits["Flat"] = travel
    lines += map(plot.upright, limits.values())
    names = [SceneText(place(each, 0) + complex(-3, 4), words, size, angle=90) for words, each in limits.items()]
    dots = [dot(place(point.deflection, point.force), point.zone) for point in analysis.points]
    labeller, labels = Labeller([*lines, *names, *dots], plot.area()), []
    for number, (point, mark) in enumerate(zip(analysis.points, dots, strict=True), 1):
        load = f": {FORCE.show(float(point.force), spec.system)}" if len(dots) <= _MOST_SPELLED_OUT else ""
        labels += labeller.label(SceneText(mark.centre, f"P{number}{load}", size))
    keys = list(key(complex(2 * size, 0.9 * size), size, spec.min_safety_factor))
    for count, (words, style) in enumerate(_LINES.items()):
        keys += line_key(complex(2 + 13 * count, 2.6) * size, words, style, size)
    return [*_zones(stack, plot), *plot.frame(), *lines, *names, *dots, *labels, *keys]


def _zones(stack: Stack, plot: Plot) -> Iterator[Item]:
    """The stress at OM is in proportion to the deflection."""
    travel = float(stack.travel)
    allowed = travel * float(stack.allowable_stress / stack.static_stress(stack.disc.cone_height))
    edges = [0.0, min(allowed / stack.spec.min_safety_factor, travel), min(allowed, travel), travel]
    yield plot.ground()
    for fill, start, end in zip(ZONE_FILLS.values(), edges, edges[1:], strict=False):
        if end > start:
            yield rectangle(plot.place(start, 0), plot.place(end, plot.up.end), filled(fill))


def fatigue_chart(stack: Stack, analysis: DiscAnalysis) -> Picture:
    """Upper against lower stress, with a line for each life. The lines are brought to the scale of the answer."""
    spec, cycle = stack.spec, analysis.results.fatigue
    if not fatigue.has_data(stack):
        raise refuse("conflict", "There are fatigue data only for spring steel up to 6 mm thick.", "/kind")
    if cycle is None:
        detail = "The fatigue diagram needs points, and a life of over 1,000 cycles."
        raise refuse("missing", detail, "/cycles" if spec.points else "/points")
    factor, line = float(fatigue.handbook_factor(stack)), fatigue.line_of(stack)
    starts = {life: float(formulas.fatigue_strength(*line, life)) / factor for life in (1e4, 1e5, 5e5, 2e6)}
    low, high = max(float(cycle.minimum_stress), 0.0), max(float(cycle.maximum_stress), 0.0)
    reach = max(1.1 * high, 1400.0)
    across, up = (axis(f"{end} stress", STRESS, spec.system, reach, 8) for end in ("Lower", "Upper"))
    summary = f"Life {life_of(cycle)}. Fatigue safety factor {NUMBER.show(float(cycle.safety_factor), spec.system, 3)}."
    heading = ChartHeading(f"{name_of(stack)}: fatigue diagram", summary, _SIZE.real)
    plot = Plot(across, up, complex(9, 9), _SIZE - complex(9, heading.depth), 9.0)
    lines: list[Item] = [Line((plot.low, plot.high), LIMIT)]
    names = []
    for life, start in starts.items():
        end = min(2 * start, 2 * (up.end - start))
        lines.append(Line((plot.place(0, start), plot.place(end, start + end / 2)), Style(BLUE, width=1.0)))
        first, angle = plot.place(0, start), bearing(plot.place(2, 1) - plot.low)
        names.append(SceneText(first + complex(6, 4.5), f"{life:,.0f} cycles", 8, angle=angle, colour=BLUE))
    mark = dot(plot.place(low, high), stack.zone(float(cycle.safety_factor)))
    edge = SceneText(mark.centre, f"Edge {cycle.weakest_place}", 9, bold=True)
    labels = [*names, *Labeller([*lines, *names, mark], plot.area()).label(edge)]
    return heading.over([plot.ground(), *plot.frame(), *lines, mark, *labels], _SIZE.imag)
