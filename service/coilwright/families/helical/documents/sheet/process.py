"""What the maker's sheet says of treatment, of service, and of a spring that is not sound."""

import re
from collections.abc import Iterable, Iterator
from decimal import ROUND_DOWN, Context

from coilwright.core.checks.report import SpringWarning
from coilwright.core.narrowing import narrowed
from coilwright.core.units import ANGLE, FORCE, FREQUENCY, LENGTH, STRESS, TEMPERATURE, TORQUE, show_number
from coilwright.documents.table import Row
from coilwright.documents.typeset.checks import acceptance_in_words
from coilwright.families.helical.codes import CODES
from coilwright.families.helical.documents.callouts import Callouts
from coilwright.families.helical.documents.sheet.remarks import heat_treatment
from coilwright.families.helical.documents.wording import cycles_of, impact_of, time_of
from coilwright.families.helical.manufacturing.operations import after_coiling, after_plating, is_preset
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.spec import TorsionSpec

# For the codes whose descriptions speak of the request's fields.
_PLAIN_FINDINGS = {
    "safety_factor_low": "A static or fatigue safety factor is below the margin wanted.",
    "travel_above_limit": "A working point uses too much of the travel to solid.",
    "buckling_margin_low": "The spring is not guided, and comes close to buckling.",
    "rate_model_unsound": "The rate was calculated by a model that does not describe a torsion spring.",
    "dimension_mismatch": "The pitch or the body length asked for does not agree with the other sizes.",
}


def treatment(spring: AnySpring) -> Iterator[Row]:
    """From the wire to the last step before the finish."""
    spec = spring.spec
    weakest = STRESS.from_metric(min(float(wire.tensile_strength) for wire in spring.wires()), spec.system)
    # Rounded up, it could shut out wire that meets its standard.
    least = Context(3, ROUND_DOWN).create_decimal(f"{weakest:.9g}")
    thickest = " in the thickest wire" * (len(spring.wires()) > 1)
    yield "Tensile strength", f"at least {least:f} {STRESS.unit(spec.system)}{thickest}, as calculated"
    if spec.is_hot_coiled and spec.needs_fatigue_data:
        yield "Surface of the bar", "Ground before coiling, as the fatigue calculation assumes."
    yield "Heat treatment", heat_treatment(after_coiling(spec), spec.system)
    yield "Shot peening", "required" if spec.shot_peened else "not required"
    if spec.family == "compression":
        implied = "required: the method of calculation assumes it" if is_preset(spec) else "not required"
        yield "Presetting", "required" if narrowed(spec, CompressionSpec).preset else implied


def after_finish(spring: AnySpring) -> Iterator[Row]:
    return (("After plating", heat_treatment(step, spring.spec.system)) for step in after_plating(spring))


_MOST_BLOCKS_LISTED = 8
_KINDS = {"force": FORCE, "torque": TORQUE, "length": LENGTH, "deflection": LENGTH, "angle": ANGLE}


def service(spring: AnySpring, callouts: Callouts) -> Iterator[Row]:
    """Only what the request states."""
    spec = spring.spec
    for label, value, kind in (
        ("Works over shaft", spec.shaft_diameter, LENGTH),
        ("Works in bore", spec.bore_diameter, LENGTH),
        ("Axial space", spec.max_body_length, LENGTH),
        ("Greatest wind-up", spec.max_angle, ANGLE),
        ("Temperature", spec.temperature, TEMPERATURE),
        ("Cycling frequency", spec.operating_frequency, FREQUENCY),
    ):
        if value is not None:
            yield label, callouts.quantity(value, kind)
    if spec.family == "torsion":
        yield "Direction of load", narrowed(spec, TorsionSpec).load_direction
    if spec.cycles:
        yield "Life", f"{cycles_of(spec.cycles)} cycles" + (" of varying load" if spec.spectrum else "")
    if spec.spectrum and len(blocks := spec.spectrum.blocks) <= _MOST_BLOCKS_LISTED:
        for number, block in enumerate(blocks, 1):
            low, high = (callouts.quantity(end.value, _KINDS[end.quantity]) for end in (block.low, block.high))
            yield f"Block {number}", f"{block.low.quantity} {low} to {high}, {cycles_of(block.cycles)} cycles"
    elif spec.spectrum:
        yield "Duty cycle", "too many blocks to list; see the calculation report"
    if spec.service_hours:
        yield "Service time", time_of(spec)
    if spec.duty != "static":
        yield "Duty", spec.duty
    if impact := impact_of(spec):
        yield "Impact", impact
    if spec.environment:
        yield "Environment", spec.environment.replace("_", " ")


def findings(warnings: Iterable[SpringWarning]) -> Iterator[Row]:
    """Each kind of fault once, by its first case, with none of the advice that is meant for the designer."""
    firsts: dict[tuple[str, bool, str, str], SpringWarning] = {}
    for warning in warnings:
        if warning.severity != "info":
            # The descriptions of these two say nothing of what they are about, so each of them stands alone.
            subject = warning.field if warning.code in ("unverified", "load_off_target") else ""
            firsts.setdefault((warning.code, warning.accepted, subject, acceptance_in_words(warning)), warning)
    for (code, _, subject, acceptance), warning in firsts.items():
        first_sentence = re.split(r"(?<=\.) (?=[A-Z])", warning.message)[0]
        words = first_sentence if subject else _PLAIN_FINDINGS.get(code, CODES[code].description)
        if not subject and warning.value is not None and warning.limit is not None:
            value, limit = (f"{each} {warning.unit or ''}".strip() for each in _apart(warning.value, warning.limit))
            point = re.match(r"/points/(\d+)", warning.field)
            words += f" {f'At P{int(point[1]) + 1}' if point else 'Here'}: {value}, against a limit of {limit}."
        yield "ACCEPTED" if warning.accepted else warning.severity.upper(), words + acceptance


def _apart(value: float, limit: float) -> list[str]:
    """To three figures, or to more if the two would look the same."""
    digits = next((count for count in range(3, 9) if f"{value:.{count}g}" != f"{limit:.{count}g}"), 3)
    return [show_number(float(f"{each:.{digits}g}"), digits) for each in (value, limit)]
