"""The operations that a spring needs."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, Literal, TypeGuard

from coilwright.core.result_fields import plain_field, quantity_field
from coilwright.core.units import NUMBER, STRESS, TEMPERATURE, System
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.material import PLATING

OperationName = Literal[
    "coiling",
    "stress_relief",
    "grinding",
    "end_forming",
    "peening",
    "presetting",
    "finish",
    "age_hardening",
    "hydrogen_bake",
    "hardening",
]

_NO_FINISH = re.compile(
    r"\W*(none|n/?a|plain|bare|as.(coiled|drawn)|un(coated|plated|finished)|no( finish| coating| plating)?)?\W*"
)
_ELECTROPLATED = re.compile(
    r"plat(ed|ing|e\b)|electro(?!polish|static|phor)|galvani|zinc|zink|"
    r"\bzn|nickel|\bni\b|cadmium|chrom(e|ium)\b|verchrom|\btin(ned)?\b|b633"
)
# Coatings that pass no current through the coiled spring, and wire that was plated before it was drawn.
_NOT_ELECTROPLATED = re.compile(
    r"\b(un|not |non-?|no |pre-?)(plat|galv|zinc)|flake|lamell|mechanical|phosphat|hot.?dip|zinc.rich"
    r"|(zinc|nickel|cadmium|plating)[ -]free"
)
# ASTM B850, from secondary sources: 8 h up to 1100 MPa, and 2 h more for each further 100 MPa.
_BAKE_TEMPERATURE, _BAKED_ABOVE, _BAKE_TABLE_END = (190.0, 220.0), 1000.0, 1800.0
# Ovens are set in round figures, on either scale.
_OVEN_STEP: dict[System, int] = {"metric": 5, "us": 25}


@dataclass(frozen=True)
class MakerOperation:
    """A step in making the spring."""

    openapi_name: ClassVar[str] = "Operation"

    name: OperationName = plain_field("The operation, as `prices.operations` names it.")
    reason: str = plain_field("Why this spring needs it.")
    temperature: tuple[float, float] | None = quantity_field(
        TEMPERATURE, "Least and most, for a heat treatment on record."
    )
    minutes: tuple[float, float] | None = quantity_field(NUMBER, "Least and most time at that temperature.")


def operations_for(spring: AnySpring) -> Iterator[MakerOperation]:
    """The maker's operations, in the order in which they are done."""
    spec, ends = spring.spec, spring.spec.ends.replace("_", " ")
    yield _step("coiling", "Every spring is coiled.")
    if spec.family != "compression" and (spec.ends not in ("none", "straight") or spec.sections > 1):
        yield _step(
            "end_forming", "Two sections need a bridge." if ends == "straight" else f"Form of the ends: {ends}."
        )
    yield after_coiling(spec)
    if "ground" in spec.ends:
        yield _step("grinding", f"Form of the ends: {ends}.")
    if spec.shot_peened:
        yield _step("peening", "The request asks for shot peening.")
    if is_preset(spec):
        asked = "The request asks for set to be removed."
        yield _step("presetting", asked if spec.preset else "The method's allowable stresses are a preset spring's.")
    if not _NO_FINISH.fullmatch(finish_of(spec).lower()):
        yield _step("finish", "The request names a finish.")
        yield from after_plating(spring)


def is_preset(spec: Spec) -> TypeGuard[CompressionSpec]:
    """Whether the spring must be preset. A method with no separate allowable for presetting assumes that it is."""
    return isinstance(spec, CompressionSpec) and (spec.preset or "preset" not in spec.rules.static)


def after_coiling(spec: Spec) -> MakerOperation:
    if spec.is_hot_coiled:
        return _step("hardening", "Bar is quenched and tempered after it is coiled hot. The maker sets the heats.")
    treatment = spec.material.heat_treatment
    reason = "Cold coiling leaves stresses that would let the spring creep out of size."
    if treatment is None:
        return _step("stress_relief", f"{reason} Ask the wire's supplier for the temperature and the time.")
    if treatment.is_ageing:
        reason = "The alloy reaches the strength used here only by ageing after coiling, which relieves it too."
    recipe = heating_in_words(treatment.temperature, treatment.minutes, spec.system)
    name: OperationName = "age_hardening" if treatment.is_ageing else "stress_relief"
    return MakerOperation(
        name, f"{reason} Hold it {recipe}. {treatment.note}".strip(), treatment.temperature, treatment.minutes
    )


def finish_of(spec: Spec) -> str:
    """The stated finish, and any plating that the material's name mentions. A finish of "none" overrules the name."""
    finish, material = (spec.finish or "").strip(), spec.material
    named = material.coated_name or (material.name if PLATING.search(material.name) else "")
    if not named or _ELECTROPLATED.search(finish.lower()) or (finish and _NO_FINISH.fullmatch(finish.lower())):
        return finish
    return "; ".join(filter(None, (f"as in '{named}'", finish)))


def after_plating(spring: AnySpring) -> Iterator[MakerOperation]:
    finish, system = finish_of(spring.spec).lower(), spring.spec.system
    strength = max(float(wire.tensile_strength) for wire in spring.wires())
    # Each clause of a callout speaks for itself: "zinc plated, Cr6 free" is plating, and "zinc free" is not.
    clauses = re.split(r"[,;+]|\b(?:and|then|with|over)\b", finish)
    is_plated = any(_ELECTROPLATED.search(each) and not _NOT_ELECTROPLATED.search(each) for each in clauses)
    if not (is_plated and spring.wire.is_steel and strength > _BAKED_ABOVE):
        return
    minutes = 60.0 * (6 + 2 * math.ceil((min(strength, _BAKE_TABLE_END) - _BAKED_ABOVE) / 100))
    reason = (
        "Electroplating charges strong steel with hydrogen, which cracks it. Within 3 h of plating, bake it "
        f"{heating_in_words(_BAKE_TEMPERATURE, (minutes, minutes), system)}."
    )
    if strength > _BAKE_TABLE_END:
        reason += (
            f" The table ends at {STRESS.show(_BAKE_TABLE_END, system)}, and this wire is stronger: agree the time "
            "with the plater, or choose a coating that is not electroplated."
        )
    yield MakerOperation("hydrogen_bake", reason, _BAKE_TEMPERATURE, (minutes, minutes))


def heating_in_words(temperature: tuple[float, float], minutes: tuple[float, float] | None, system: System) -> str:
    """
    >>> heating_in_words((260, 315), (30, 30), "metric"), heating_in_words((315, 315), (30, 120), "us")
    ('at 260 °C to 315 °C for 30 min', 'at 600 °F for 30 min to 2 h')
    """
    step = _OVEN_STEP[system]
    settings = (step * round(TEMPERATURE.from_metric(each, system) / step) for each in temperature)
    heat = " to ".join(f"{each} {TEMPERATURE.unit(system)}" for each in dict.fromkeys(settings))
    time = " to ".join(f"{each:g} min" if each < 60 else f"{each / 60:g} h" for each in dict.fromkeys(minutes or ()))
    return f"at {heat} for {time}" if time else f"at {heat}"


def _step(name: OperationName, reason: str) -> MakerOperation:
    return MakerOperation(name, reason, None, None)
