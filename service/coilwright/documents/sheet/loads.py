"""The table of working points."""

import math
from typing import Any

from coilwright.documents.sheet.column import Row
from coilwright.documents.wording import AnySpring
from coilwright.manufacturing.records import ToleranceStudy
from coilwright.manufacturing.variation import load_kinds
from coilwright.maths.reals import ROUNDING
from coilwright.springs.spec import DEFAULT_LOAD_TOLERANCE, PointSpec
from coilwright.units import ANGLE, FORCE, LENGTH, NUMBER, STRESS, Kind, show_number

_NOTHING = "–"


def load_table(spring: AnySpring, study: ToleranceStudy) -> tuple[list[Row], list[list[str]]]:
    """Each column's name and unit, and a row for each point. A column with nothing in it is left out."""
    spec, load = spring.spec, load_kinds(spring)[0]

    def figures(name: str, field: str, kind: Kind) -> tuple[Row, list[str]]:
        values = [getattr(point, field, None) for point in spring.points]
        cells = [_NOTHING if each is None else kind.show(each, spec.system).split()[0] for each in values]
        return (name, kind.unit(spec.system)), cells

    required = [_required(spec, *pair, load) for pair in zip(spec.points, spring.points, strict=True)]
    columns = [
        (("Point", ""), [f"P{count + 1}" for count in range(len(spring.points))]),
        figures("Length", "length", LENGTH),
        figures("Deflection", "deflection", LENGTH),
        figures("Angle", "angle", ANGLE),
        (("Required", load.unit(spec.system)), required),
        figures(load.name.title(), load.name, load),
        (
            ("± *", load.unit(spec.system)),
            [show_number(each, 3) if each else _NOTHING for each in study.tolerances.loads],
        ),
        *([figures("Force", "force", FORCE)] if load is not FORCE else []),
        figures("Stress", "stress", STRESS),
        figures("Safety", "safety_factor", NUMBER),
        (("Zone", "of stress"), [point.zone for point in spring.points]),
    ]
    kept = [(head, cells) for head, cells in columns if set(cells) != {_NOTHING}]
    head = [(name, "factor" if name == "Safety" else unit) for (name, unit), _ in kept]
    return head, [list(row) for row in zip(*(cells for _, cells in kept), strict=True)]


def _required(spec: Any, asked: PointSpec, point: Any, kind: Kind) -> str:
    """The caller's load, where it is a requirement or the spring goes solid short of it."""
    if asked.load is None:
        return _NOTHING
    arm = spec.arm_of(asked) if kind is not FORCE and asked.torque is None else 1.0
    allowed = DEFAULT_LOAD_TOLERANCE * asked.load if asked.tolerance is None else asked.tolerance
    load, tolerance = (show_number(kind.from_metric(each * arm, spec.system)) for each in (asked.load, allowed))
    if asked.has_position or asked.tolerance is not None:
        return f"{load} ± {tolerance}"
    return _NOTHING if math.isclose(asked.load * arm, getattr(point, kind.name), abs_tol=ROUNDING) else load
