"""The net moment on a lid through its swing, which shows where it falls shut and where it rises."""

from collections.abc import Iterator
from itertools import pairwise

from coilwright.core.errors import refuse
from coilwright.core.narrowing import narrowed
from coilwright.core.units import ANGLE, TORQUE, System, show_number
from coilwright.documents.axes import Plot, axis, line_key
from coilwright.documents.headings import ChartHeading, titled
from coilwright.documents.labels import Labeller
from coilwright.documents.lettering import width_of
from coilwright.documents.scene import (
    BLUE,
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
from coilwright.families.helical.model.families import status
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.counterbalance import Swing
from coilwright.families.helical.model.torsion.model import TorsionSpring

_WIDTH, _HEIGHT, _SIZE = 480.0, 330.0, 9.0
_NET, _SPRINGS = Style(BLUE, width=1.8), Style("#2b7a4b", width=1.1, dash=(5, 2))
_WEIGHT, _ZERO = Style("#b3541e", width=1.1, dash=(2, 2)), Style(INK, width=0.7)
_FILLS = {"falls": "#f3e3d3", "rises": "#d9e8f7"}
_VERDICTS = {"ok": "", "warning": " The spring has warnings.", "fail": " The spring fails: see its warnings."}


def counterbalance_chart(spring: AnySpring) -> Picture:
    spec = narrowed(spring, TorsionSpring).spec
    if (lid := spec.counterbalance) is None:
        raise refuse("missing", "This chart needs the lid. Give counterbalance.", "/counterbalance")
    swing, system = Swing(lid, float(spring.results.rate)), spec.system
    angles = swing.angles()
    curves = [
        (name, style, [moment(angle) for angle in angles])
        for name, style, moment in (
            ("Net moment", _NET, swing.net_moment),
            ("Spring torque", _SPRINGS, swing.spring_torque),
            ("Moment of the weight", _WEIGHT, lid.weight_moment),
        )
    ]
    summary = " ".join(_sentences(swing, system)) + _VERDICTS[status(spring)]
    heading = ChartHeading(titled(spec.reference, "net moment on the lid"), summary, _WIDTH)
    moments = [moment for _, _, values in curves for moment in values]
    across = axis("Lid angle from shut", ANGLE, system, lid.open_angle, 12)
    up = axis("Moment", TORQUE, system, max(moments) * 1.1, 8, min(*moments, 0.0) * 1.1)
    plot = Plot(across, up, complex(_SIZE, 2.6 * _SIZE), complex(_WIDTH - _SIZE, _HEIGHT - heading.depth), _SIZE)

    grounds: list[Item] = [plot.ground()]
    lines: list[Item] = [Line((plot.place(0, 0), plot.place(across.end, 0)), _ZERO)]
    lines += (Line(tuple(map(plot.place, angles, values)), style) for _, style, values in reversed(curves))
    for start, end, motion in _stretches(swing):
        corner, opposite = plot.place(start, up.start), plot.place(end, up.end)
        grounds.append(rectangle(corner, opposite, filled(_FILLS[motion])))
        if width_of(words := motion.capitalize(), _SIZE, True) * 1.2 < (opposite - corner).real:
            place = complex((corner + opposite).real / 2, opposite.imag - 1.2 * _SIZE)
            lines.append(SceneText(place, words, _SIZE, "middle", bold=True))
    balances = {angle: plot.place(angle, 0) for angle in swing.balance_angles()}
    lines += (Arc(place, 2.6, Style(BLUE, WHITE, 1.0)) for place in balances.values())
    labeller = Labeller(list(lines), plot.area())
    for angle, place in balances.items():
        lines += labeller.label(SceneText(place, _degrees(angle), _SIZE, bold=True))
    for number, (name, style, _) in enumerate(curves):
        lines += line_key(complex(plot.low.real + number * _WIDTH / 4, _SIZE), name, style, _SIZE)
    return heading.over([*grounds, *plot.frame(), *lines], _HEIGHT)


def _stretches(swing: Swing) -> Iterator[tuple[float, float, str]]:
    for start, end in pairwise([0.0, *swing.balance_angles(), swing.lid.open_angle]):
        yield start, end, "rises" if swing.net_moment((start + end) / 2) > 0 else "falls"


def _sentences(swing: Swing, system: System) -> Iterator[str]:
    results = swing.results()
    shut, opened = results.closed_net_moment, results.open_net_moment
    if shut < 0:
        yield f"The lid stays shut, held by {TORQUE.show(-shut, system)}."
    else:
        yield f"The lid lifts by itself, with {TORQUE.show(shut, system)}." if shut else "The shut lid is balanced."
    stretches = (f"{motion} between {_degrees(start)} and {_degrees(end)}" for start, end, motion in _stretches(swing))
    yield f"With no friction, it {', and '.join(stretches)}."
    if opened > 0:
        yield f"It stays open, held by {TORQUE.show(opened, system)}."
    else:
        yield f"It needs {TORQUE.show(-opened, system)} to stay open." if opened else "The open lid is balanced."
    if results.slack_angle is not None:
        yield f"The spring is slack beyond {_degrees(results.slack_angle)}."


def _degrees(angle: float) -> str:
    return f"{show_number(round(angle, 1))}°"
