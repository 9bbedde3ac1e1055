"""The checks on whether a disc's material suits its service."""

from collections.abc import Iterator

from coilwright.core.checks.check import Outcome
from coilwright.core.units import DENSITY, STRESS, TEMPERATURE
from coilwright.families.disc.codes import DiscCheck
from coilwright.families.disc.material import SPRING_STEEL, is_spring_steel
from coilwright.families.disc.spec import DiscSpec
from coilwright.materials.advice import TRUSTED_TEMPERATURES, suits_environment, temperature_range
from coilwright.materials.checks import approval_outcomes, name_outcomes

_ADVICE = "Choose a stainless steel or a nickel alloy that suits."
_TOO_HOT = DiscCheck(
    "temperature",
    "temperature_above_limit",
    "The temperature is {value}; above {limit} a disc of this material loses height and load. " + _ADVICE,
    "at_most",
    TEMPERATURE,
)
_TOO_COLD = DiscCheck(
    "cold",
    "temperature_below_limit",
    "The temperature is {value}; below {limit} this material is brittle. " + _ADVICE,
    "at_least",
    TEMPERATURE,
)
_NO_LIMIT = "The temperature is {value}, and this material is trusted only to {limit}. Give its {name} in material."
_MAYBE_TOO_HOT = DiscCheck("temperature", "unverified", _NO_LIMIT, "at_most", TEMPERATURE)
_MAYBE_TOO_COLD = DiscCheck("cold", "unverified", _NO_LIMIT, "at_least", TEMPERATURE)
_RELAXES = DiscCheck(
    "relaxation",
    "relaxation_likely",
    "The temperature is {value}; above {limit} a loaded disc loses load with time, which is not calculated. Keep a "
    "margin, and tell the maker: thin discs are often of plain carbon steel, which takes less heat than 51CrV4.",
    "at_most",
    TEMPERATURE,
)
_UNSUITABLE = DiscCheck(
    "environment", "material_unsuitable", "This material is not listed for {service} service. " + _ADVICE
)
_UNKNOWN_SUITABILITY = DiscCheck(
    "environment", "unverified", "A custom material with no base cannot be checked for {service} service."
)
_AS_SPRING_STEEL = DiscCheck(
    "material_data",
    "material_data_indicative",
    "This grade was judged by the stress limit and the fatigue data of hardened spring steel for discs.",
)
_LEFT_OUT = "The custom material has no {name}, so {value} was assumed. Give it in material."
_ASSUMED = {
    name: DiscCheck(name, "value_assumed", _LEFT_OUT, kind=kind)
    for name, kind in (("elastic_modulus", STRESS), ("density", DENSITY))
}


def material_outcomes(spec: DiscSpec) -> Iterator[Outcome]:
    material = spec.material
    yield from name_outcomes(material)
    yield from approval_outcomes(material)
    if is_spring_steel(material) and material.id != SPRING_STEEL.id:
        yield _AS_SPRING_STEEL.remark("/material")
    if spec.temperature is not None:
        low, high = temperature_range(material)
        too_hot = _MAYBE_TOO_HOT if material.max_temperature is None else _TOO_HOT
        too_cold = _MAYBE_TOO_COLD if material.min_temperature is None else _TOO_COLD
        yield too_hot.of(spec.temperature, high, "/temperature", {"name": "max_temperature"})
        yield too_cold.of(spec.temperature, low, "/temperature", {"name": "min_temperature"})
        yield _RELAXES.of(spec.temperature, TRUSTED_TEMPERATURES[1], "/temperature")
    if not suits_environment(material, spec.environment):
        check = _UNSUITABLE if material.is_known_alloy else _UNKNOWN_SUITABILITY
        yield check.remark("/material", details={"service": str(spec.environment).replace("_", " ")})
    for name in material.assumed:
        if name in _ASSUMED:
            yield _ASSUMED[name].remark(f"/material/{name}", getattr(material, name), {"name": name})
