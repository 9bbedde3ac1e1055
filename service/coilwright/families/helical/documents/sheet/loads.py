"""The table of working points."""

import math
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from coilwright.core.maths.reals import ROUNDING, Real
from coilwright.core.narrowing import known
from coilwright.core.units import ANGLE, FORCE, LENGTH, NUMBER, STRESS, Kind, show_number
from coilwright.documents.table import Row
from coilwright.families.helical.documents.callouts import is_required
from coilwright.families.helical.documents.wording import heat_of, number, point_names
from coilwright.families.helical.manufacturing.records import ToleranceStudy
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.lot_yield import windows_of
from coilwright.families.helical.model.spec import Spec, tolerance_on
from coilwright.families.helical.model.spring import AnySpring

_NOTHING = "–"


def states_of(spring: AnySpring) -> dict[str, Any]:
    """The working points, the extremes of a duty cycle and the peak of an impact, by name."""
    impact = spring.results.impact
    return dict(zip(point_names(spring.spec), spring.points, strict=True)) | ({"Impact": impact} if impact else {})


def load_table(spring: AnySpring, study: ToleranceStudy) -> tuple[list[Row], list[list[str]]]:
    """Each column's name and unit, and a row for each point and an impact. An empty column is left out."""
    spec, load, states = spring.spec, spring.load_kind, states_of(spring)

    def figures(name: str, field: str, kind: Kind) -> tuple[Row, list[str]]:
        values = [getattr(point, field, None) for point in states.values()]
        cells = [_NOTHING if each is None or math.isinf(each) else number(each, kind, spec.system) for each in values]
        return (name, "factor" if kind is NUMBER else kind.unit(spec.system)), cells

    columns = [
        (("Point", ""), list(states)),
        figures("Length", "length", LENGTH),
        figures("Deflection", "deflection", LENGTH),
        figures("Angle", "angle", ANGLE),
        (("Required", load.unit(spec.system)), [_required(spring, count) for count in range(len(spring.points))]),
        figures(load.name.title(), load.name, load),
        (
            ("± *", load.unit(spec.system)),
            [show_number(each, 3) if each else _NOTHING for each in study.tolerances.loads],
        ),
        *([(("Cold", load.unit(spec.system)), [*_cold_loads(spring, load)])] if heat_of(spring) else []),
        *([figures("Force", "force", FORCE)] if load is not FORCE else []),
        *([figures("Rate", "rate", spring.rate_kind)] if spring.corners() else []),
        ((_stress_name(spring), f"stress, {STRESS.unit(spec.system)}"), figures("", "stress", STRESS)[1]),
        (("Load loss", "%"), [_percent(point.load_loss) for point in spring.points]),
        figures("Safety", "safety_factor", NUMBER),
        (
            ("Zone", "of stress"),
            ["past solid" if _is_past_solid(spring, at) else point.zone for at, point in enumerate(states.values())],
        ),
    ]
    kept = [(head, cells) for head, cells in columns if set(cells) - {_NOTHING}]
    rows = zip_longest(*(cells for _, cells in kept), fillvalue=_NOTHING)
    return [head for head, _ in kept], [list(row) for row in rows]


def load_notes(spring: AnySpring) -> Iterator[str]:
    """How a maker is to read the table."""
    names = point_names(spring.spec)
    if any(map(is_required, spring.spec.points)):
        yield "A required load governs; beside it is what this spring gives."
    if spring.spec.spectrum:
        yield f"{', '.join(names[spring.spec.asked_points :])}: the extremes of the duty cycle."
    if spring.ordered:
        yield "Safety is the worse of those at the two loads."
    if past := [name for at, name in enumerate(names) if _is_past_solid(spring, at)]:
        yield (
            f"{', '.join(past)}: the spring goes solid first, so the row shows it solid, and Safety how far short "
            f"it falls."
        )
    if heat := heat_of(spring):
        yield f"Loads and stresses are{heat}. “Cold” is the load to test for at room temperature."


def governing_load(spring: AnySpring, count: int) -> float:
    """The load that is required at a point, or else the one that the spring gives there."""
    asked = spring.spec.points[count]
    return float(known(spring.spec.load_of(asked)) if is_required(asked) else spring.load_at(count))


def cold_load(spring: AnySpring, load: float) -> float:
    """At the same position at room temperature. Heat softens the rate, and leaves the initial tension as it is."""
    tension = float(spring.results.initial_tension or 0.0)
    return float(min(load, tension) + max(load - tension, 0.0) / spring.wire.modulus_share)


def allowed_on_load(spring: AnySpring, count: int) -> float:
    """How far ± a required load may stray."""
    for window in windows_of(spring):
        if window.number == count:
            return float(window.allowed)
    # A load of zero has no window. Its tolerance, if it has one, converts as a load does.
    asked = spring.spec.points[count]
    load = {"force" if asked.torque is None else "torque": asked.tolerance or 0.0}
    return known(spring.spec.load_of(asked.replace(**load)))


def allowed_on_rate(spec: Spec) -> float:
    """How far ± the required rate may stray."""
    return tolerance_on(known(spec.rate), spec.rate_tolerance)


def _percent(share: Real | None) -> str:
    return _NOTHING if share is None else show_number(100 * float(share), 3)


def _stress_name(spring: AnySpring) -> str:
    """Methods differ in whether they judge a static stress with its correction for curvature."""
    is_plain = all(math.isclose(point.stress, point.uncorrected_stress) for point in spring.points)
    return "Uncorrected" if is_plain and any(point.stress for point in spring.points) else "Corrected"


def _is_past_solid(spring: AnySpring, number: int) -> bool:
    if not isinstance(spring, CompressionSpring) or spring.travel is None or number >= len(spring.points):
        return False
    return bool(spring.deflection_asked(spring.spec.points[number]) > spring.travel * (1 + ROUNDING))


def _cold_loads(spring: AnySpring, kind: Kind) -> Iterator[str]:
    for count in range(len(spring.points)):
        yield number(cold_load(spring, governing_load(spring, count)), kind, spring.spec.system)


def _required(spring: AnySpring, count: int) -> str:
    """The caller's load, where it is a requirement or the spring goes solid short of it."""
    spec, asked, kind = spring.spec, spring.spec.points[count], spring.load_kind
    if (wanted := spec.load_of(asked)) is None:
        return _NOTHING
    load = number(wanted, kind, spec.system)
    if is_required(asked):
        return f"{load} ± {number(allowed_on_load(spring, count), kind, spec.system)}"
    return _NOTHING if math.isclose(wanted, spring.load_at(count), abs_tol=ROUNDING) else load
