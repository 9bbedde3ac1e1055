"""The warnings and the advice at the foot of the sheet."""

from collections.abc import Iterable, Iterator

from coilwright.core.checks.report import SpringWarning
from coilwright.core.units import System
from coilwright.documents.axes import ZONE_INKS
from coilwright.documents.scene import GREY
from coilwright.documents.typeset.blocks import Block, section, text
from coilwright.documents.typeset.checks import sheet_rows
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

_HEATING = {
    "stress_relief": "Stress-relieve{} after coiling.",
    "age_hardening": "Age-harden{} after coiling.",
    "hardening": "Quench and temper{} after coiling.",
    "hydrogen_bake": "Bake{}, within 3 h of plating.",
}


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


def remarks(warnings: Iterable[SpringWarning], tips: str) -> list[Block]:
    lines = sheet_rows(warnings) or [(text("NONE", ZONE_INKS["safe"], bold=True), "Every check made has passed.")]
    return section("Warnings and advice", "worst first", [*lines, (text("ADVICE", GREY, bold=True), tips)])
