"""The warnings and the advice at the foot of the sheet."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import get_args

from coilwright.core.checks.codes import Severity
from coilwright.core.checks.report import SpringWarning
from coilwright.core.units import System
from coilwright.documents.axes import ZONE_INKS
from coilwright.documents.column import TextColumn
from coilwright.documents.lettering import printable
from coilwright.documents.scene import GREY
from coilwright.families.helical.documents.wording import acceptance_in_words
from coilwright.families.helical.manufacturing.cost_drivers import cost_drivers
from coilwright.families.helical.manufacturing.operations import (
    MakerOperation,
    after_coiling,
    after_plating,
    heating_in_words,
)
from coilwright.families.helical.manufacturing.records import ToleranceStudy
from coilwright.families.helical.model.as_made import AsMade
from coilwright.families.helical.model.compression.checks import FINEST_GROUND_WIRE
from coilwright.families.helical.model.rated_wire import FINEST_PEENED_WIRE
from coilwright.families.helical.model.spring import AnySpring

_INKS: dict[Severity, str] = {"fail": ZONE_INKS["overstressed"], "warning": ZONE_INKS["marginal"], "info": GREY}
_MOST_LINES = 3
_HEATING = {
    "stress_relief": "Stress-relieve{} after coiling.",
    "age_hardening": "Age-harden{} after coiling.",
    "hardening": "Quench and temper{} after coiling.",
    "hydrogen_bake": "Bake{}, within 3 h of plating.",
}


def worst_first(warnings: Iterable[SpringWarning]) -> list[SpringWarning]:
    """Within a severity, each code is heard once before any is repeated, so that a cut list still tells most.

    What two checks say in the same words is said once.
    """
    seen: Counter[str] = Counter()

    def rank(warning: SpringWarning) -> tuple[int, bool, int]:
        seen[warning.code] += 1
        return list(_INKS).index(warning.severity), warning.accepted, seen[warning.code]

    distinct = {(warning.severity, _words(warning)): warning for warning in warnings}
    return sorted(distinct.values(), key=rank)


def heat_treatment(step: MakerOperation, system: System) -> str:
    recipe = f" {heating_in_words(step.temperature, step.minutes, system)}" if step.temperature else ""
    return _HEATING[step.name].format(recipe)


def advice(spring: AnySpring, study: ToleranceStudy) -> Iterator[str]:
    spec, size = spring.spec, spring.wire.section.size
    yield from (heat_treatment(step, spec.system) for step in (after_coiling(spec), *after_plating(spring)))
    if spec.family == "compression" and "ground" not in spec.ends and size >= FINEST_GROUND_WIRE:
        yield "Grind the ends if the load must be precise or square."
    if spec.needs_fatigue_data and not spec.shot_peened and spec.family != "extension" and size >= FINEST_PEENED_WIRE:
        yield "Shot peening adds 20 to 30 % to the fatigue strength."
    drivers = {each.code: each.message for each in cost_drivers(spring, study.warnings)}
    yield from (drivers[code] for code in ("special_ends", "long_legs") if code in drivers)
    yield "Test a prototype if the spring is critical."


def tolerance_note(spring: AnySpring, study: ToleranceStudy) -> str:
    """Where the starred tolerances come from, or why the tables give none."""
    tables = "US commercial tables" if study.standard == "commercial" else f"European tables, grade {study.grade}"
    note = f"* Tolerance that a maker usually holds, by the {tables}."
    if study.tolerances.coil_diameter is None:
        note += f" They do not apply to this coil: they cover {AsMade(spring).allowances.reach['coil_diameter']}."
    return note


def remarks(warnings: list[SpringWarning], tips: str, width: float, size: float, room: float) -> TextColumn:
    """As many warnings as fit in `room`, and a count of the rest. The advice gives way to them."""
    column, indent = TextColumn(width, size), 6.5 * size
    column.heading("Warnings and advice", "worst first")
    if not warnings:
        column.row("NONE", "Every check made has passed.", indent, 1, ZONE_INKS["safe"])
    for count, warning in enumerate(warnings):
        row = TextColumn(width, size)
        row.row(
            "ACCEPTED" if warning.accepted else warning.severity.upper(),
            _words(warning),
            indent,
            _MOST_LINES,
            _INKS[warning.severity],
        )
        reserve = 1.5 * size if count + 1 < len(warnings) else 0.0
        if count and column.depth + row.depth + reserve > room:
            column.row("MORE", _left_out(warnings[count:]), indent, 1, _INKS[warning.severity])
            return column
        column.append(row)
    row = TextColumn(width, size)
    row.row("ADVICE", tips, indent, _MOST_LINES, GREY)
    if column.depth + row.depth <= room:
        column.append(row)
    return column


def _words(warning: SpringWarning) -> str:
    _, field, count, *_ = [*warning.field.split("/"), "", ""]
    point = f"P{int(count) + 1}: " if field == "points" and count else ""
    return point + printable(warning.message + acceptance_in_words(warning))[0]


def _left_out(warnings: list[SpringWarning]) -> str:
    counts = Counter(warning.severity for warning in warnings)
    kinds = ", ".join(f"{counts[severity]} {severity}" for severity in get_args(Severity) if counts[severity])
    return f"{len(warnings)} more did not fit ({kinds}). The analysis and the tolerance study list them all."
