"""Load loss against time at each working point, from the caller's own relaxation data."""

import math

from coilwright.core.errors import refuse
from coilwright.core.units import TEMPERATURE, Kind, show_number
from coilwright.documents.axes import ZONE_INKS, Axis, Plot, axis, dot
from coilwright.documents.headings import ChartHeading
from coilwright.documents.labels import Labeller
from coilwright.documents.scene import BLUE, Item, Line, Picture, SceneText, Style
from coilwright.families.helical.documents.wording import point_names, title_of
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.service_life import ROOM_TEMPERATURE
from coilwright.families.helical.model.spec import Spec

_SIZE = 9.0
_PERCENT = Kind("percent", "%", "%")
_MOST_SPELLED_OUT = 6


def load_loss_chart(spec: Spec, width: float = 480, height: float = 290) -> Picture:
    """Raises `InvalidInputError` if the data reach no point. Nothing is drawn beyond the data."""
    times, curves = _curves(spec)
    hours, limit = spec.service_hours, spec.max_load_loss and 100 * spec.max_load_loss
    span = [math.log10(each) for each in (*times, hours) if each]
    first = math.floor(min(span))
    decades = list(range(max(math.ceil(max(span)) - first, 1) + 1))
    times_shown = [show_number(10.0 ** (first + each)) for each in decades]
    across = Axis("Time (h)", list(map(float, decades)), decades[-1], labels=times_shown)
    up = axis("Load lost", _PERCENT, spec.system, 1.1 * max(limit or 0.1, *map(max, curves.values())), 7)

    heading = ChartHeading(title_of(spec, "load loss"), _summary(spec, curves), width)
    plot = Plot(across, up, _SIZE * (1 + 1j), complex(width - _SIZE, height - heading.depth), _SIZE)

    def place(time: float, loss: float) -> complex:
        return plot.place(math.log10(time) - first, loss)

    drawn: list[Item] = []
    if len(times) > 1:
        drawn += (Line(tuple(map(place, times, losses)), Style(BLUE, width=1.3)) for losses in curves.values())
    labels = []
    if limit:
        ends = (plot.place(0, limit), plot.place(across.end, limit))
        drawn.append(Line(ends, Style(ZONE_INKS["overstressed"], width=0.8, dash=(4, 2))))
        labels.append(SceneText(ends[0] + 45, f"Limit {show_number(limit)} %", _SIZE, colour=ZONE_INKS["overstressed"]))
    if hours:
        drawn.append(plot.upright(math.log10(hours) - first))
    points, names, sentences = resolve(spec).points, point_names(spec), []
    for number, losses in curves.items():
        own = points[number].load_loss
        time, loss = (times[-1], losses[-1]) if own is None or not hours else (hours, 100 * float(own))
        words = f"{names[number]}: {show_number(loss, 3)} % at {show_number(time)} h"
        sentences.append(f"{words}.")
        drawn.append(dot(place(time, loss), "overstressed" if limit and loss > limit else "safe"))
        labels.append(
            SceneText(place(time, loss), words if len(curves) <= _MOST_SPELLED_OUT else names[number], bold=True)
        )
    labeller = Labeller(drawn, plot.area())
    items = [plot.ground(), *plot.frame(), *drawn]
    items += (item for each in labels for item in labeller.label(each))
    return heading.over(items, height, sentences)


def _curves(spec: Spec) -> tuple[tuple[float, ...], dict[int, list[float]]]:
    """The times of the data, and the percentage lost at each, by the index of each point that the data reach."""
    if spec.material.relaxation is None:
        detail = "The chart of load loss needs your own test data. Give the material's relaxation."
        raise refuse("missing", detail, "/material/relaxation")
    if not spec.points:
        raise refuse("missing", "The chart of load loss needs a working point. Give one.", "/points")
    times = spec.material.relaxation.hours
    states = zip(*(resolve(spec.replace(service_hours=each)).points for each in times), strict=True)
    curves = {
        number: [100 * float(each.load_loss) for each in point]
        for number, point in enumerate(states)
        if all(each.load_loss is not None for each in point)
    }
    if not curves:
        detail = "These data do not reach the temperature, or the stress at any point, and are never extrapolated."
        raise refuse("out_of_range", detail, "/material/relaxation")
    return times, curves


def _summary(spec: Spec, curves: dict[int, list[float]]) -> str:
    temperature = TEMPERATURE.show(ROOM_TEMPERATURE if spec.temperature is None else spec.temperature, spec.system)
    words = f"Held at each point at {temperature}, by the material's own data."
    if spec.service_hours:
        words += f" The upright line is the service time of {show_number(spec.service_hours)} h."
    if outside := [name for number, name in enumerate(point_names(spec)) if number not in curves]:
        words += f" Outside the data, and not shown: {', '.join(outside)}."
    return words
