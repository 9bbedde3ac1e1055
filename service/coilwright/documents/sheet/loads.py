"""The table of working points."""

from typing import Any

from coilwright.documents.sheet.column import Row
from coilwright.documents.wording import AnySpring
from coilwright.manufacturing.records import ToleranceStudy
from coilwright.manufacturing.variation import load_kinds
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

    columns = [
        (("Point", ""), [f"P{count + 1}" for count in range(len(spring.points))]),
        figures("Length", "length", LENGTH),
        figures("Deflection", "deflection", LENGTH),
        figures("Angle", "angle", ANGLE),
        (("Required", load.unit(spec.system)), [_required(spec, point, load) for point in spec.points]),
        figures(load.name.title(), load.name, load),
        (
            ("± *", load.unit(spec.system)),
            [show_number(each, 3) if each else _NOTHING for each in study.tolerances.loads],
        ),
        *([figures("Force", "force", FORCE)] if load is not FORCE else []),
        figures("Stress", "stress", STRESS),
        figures("Safety", "safety_factor", NUMBER),
        (("Zone", ""), [point.zone for point in spring.points]),
    ]
    kept = [(head, cells) for head, cells in columns if set(cells) != {_NOTHING}]
    head = [(name, "factor" if name == "Safety" else unit) for (name, unit), _ in kept]
    return head, [list(row) for row in zip(*(cells for _, cells in kept), strict=True)]


def _required(spec: Any, point: PointSpec, kind: Kind) -> str:
    """The load that the caller holds the spring to, which the calculated one may miss."""
    if point.load is None or not (point.has_position or point.tolerance is not None):
        return _NOTHING
    arm = spec.arm_of(point) if kind is not FORCE and point.torque is None else 1.0
    allowed = DEFAULT_LOAD_TOLERANCE * point.load if point.tolerance is None else point.tolerance
    return " ± ".join(show_number(kind.from_metric(each * arm, spec.system)) for each in (point.load, allowed))
