"""Which materials suit an environment and a temperature, and why."""

import math
from dataclasses import dataclass

from coilwright.core.maths.reals import ROUNDING
from coilwright.core.profile import Profile
from coilwright.core.units import TEMPERATURE, System
from coilwright.materials.company import known_materials
from coilwright.materials.material import CARBON_AND_ALLOY_STEELS, MATERIALS, Environment, Material

# A material with no known limits is trusted only where every one that has them would serve.
TRUSTED_TEMPERATURES = (
    max(each.min_temperature or -math.inf for each in MATERIALS.values()),
    min(each.max_temperature or math.inf for each in MATERIALS.values()),
)


@dataclass(frozen=True)
class Recommendation:
    material: Material
    reasons: list[str]


def suits_environment(material: Material, environment: Environment | None) -> bool:
    return environment in (None, "indoor", *material.recommended_for, *material.also_suits)


def temperature_range(material: Material) -> tuple[float, float]:
    low, high = material.min_temperature, material.max_temperature
    return TRUSTED_TEMPERATURES[0] if low is None else low, TRUSTED_TEMPERATURES[1] if high is None else high


def suits_temperature(material: Material, temperature: float | None) -> bool:
    low, high = temperature_range(material)
    return temperature is None or low - abs(low) * ROUNDING <= temperature <= high + abs(high) * ROUNDING


def can_replace(material: Material, present: Material, environment: Environment | None) -> bool:
    """With no environment stated, the present material is all that tells what the spring must resist."""
    if environment is not None or present.group in CARBON_AND_ALLOY_STEELS:
        return True
    needs = present.recommended_for or present.also_suits
    return material.group not in CARBON_AND_ALLOY_STEELS and all(suits_environment(material, each) for each in needs)


def suitable_materials(
    environment: Environment | None, temperature: float | None, *, bar: bool = False, profile: Profile | None = None
) -> list[Material]:
    """The built-in wires, or bars, that suit: the usual choices first, then the cheaper, then the better known."""

    def rank(material: Material) -> tuple[bool, float, bool, bool]:
        return (
            (environment or "indoor") not in material.recommended_for,
            material.relative_cost or math.inf,
            material.id.startswith("en-"),
            material.data_quality == "indicative",
        )

    suitable = (
        material
        for material in known_materials(profile)
        if material.is_bar == bar
        and material.is_approved
        and suits_environment(material, environment)
        and suits_temperature(material, temperature)
    )
    return sorted(suitable, key=rank)


def recommend(
    environment: Environment | None, temperature: float | None, system: System, profile: Profile | None = None
) -> list[Recommendation]:
    """The suitable materials in rank order, each with the reasons for its place."""
    return [
        Recommendation(material, _reasons(material, environment, system))
        for bar in (False, True)
        for material in suitable_materials(environment, temperature, bar=bar, profile=profile)
    ]


def _reasons(material: Material, environment: Environment | None, system: System) -> list[str]:
    service = (environment or "indoor").replace("_", " ")
    if (environment or "indoor") in material.recommended_for:
        reasons = [f"A usual choice for {service} service."]
    elif service == "indoor":
        reasons = ["Serves indoors, but carbon steel usually costs less."]
    else:
        reasons = [f"Generally held to suit {service} service. This is unconfirmed, so ask the supplier."]
    if material.max_temperature is None:
        reasons.append("No temperature limit is on record.")
    else:
        reasons.append(f"Usable up to {TEMPERATURE.show(material.max_temperature, system)}.")
    if material.relative_cost is not None:
        reasons.append(f"Costs about {material.relative_cost:g} times as much as hard-drawn wire.")
    if material.data_quality == "indicative":
        reasons.append("Its figures are indicative, so confirm them before ordering.")
    return reasons
