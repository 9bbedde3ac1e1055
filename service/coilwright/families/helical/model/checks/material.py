"""The checks that depend on the wire and the service conditions, but not on how the wire is coiled."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

from coilwright.core.checks.check import Details, Outcome
from coilwright.core.maths.interpolation import covers
from coilwright.core.maths.reals import for_each, minimum, ratio
from coilwright.core.units import DENSITY, LENGTH, STRESS, TEMPERATURE
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.making import size_field
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.fatigue.verdict import fatigue_factor
from coilwright.families.helical.model.rated_wire import Wire, allowable, rate_wire
from coilwright.families.helical.model.spec import Spec
from coilwright.materials.advice import (
    TRUSTED_TEMPERATURES,
    suitable_materials,
    suits_environment,
    suits_temperature,
    temperature_range,
)
from coilwright.materials.checks import approval_outcomes, name_outcomes, strength_outcomes
from coilwright.materials.hot_strength import ONSET, has_hot_data
from coilwright.materials.material import CARBON_AND_ALLOY_STEELS, MATERIALS, Material
from coilwright.materials.stock import is_stock, nearest_stock_size
from coilwright.materials.strength import ConstantStrength

_MUSIC_WIRE = MATERIALS["music-wire"]

_ABOVE_SCOPE = HelicalCheck(
    "method_scope",
    "wire_size_outside_data",
    "The wire is {value}, and this method covers cold-coiled wire up to {limit}. Thicker bar is coiled hot.",
    "at_most",
    LENGTH,
)
_TOO_HOT = HelicalCheck(
    "temperature",
    "temperature_above_limit",
    "The temperature is {value}; above {limit} this material relaxes and loses load, which no figure here allows for. "
    "{advice}",
    "at_most",
    TEMPERATURE,
)
_TOO_COLD = HelicalCheck(
    "cold",
    "temperature_below_limit",
    "The temperature is {value}; below {limit} this material is brittle. {advice}",
    "at_least",
    TEMPERATURE,
)
_NO_LIMIT = (
    "The temperature is {{value}}, and no {} limit is on record for this material, so it is trusted only to {{limit}}. "
    "Ask the supplier, and give {} in material."
)
_MAYBE_TOO_HOT = HelicalCheck(
    "temperature", "unverified", _NO_LIMIT.format("upper", "max_temperature"), "at_most", TEMPERATURE
)
_MAYBE_TOO_COLD = HelicalCheck(
    "cold", "unverified", _NO_LIMIT.format("lower", "min_temperature"), "at_least", TEMPERATURE
)
_NO_HOT_DATA = HelicalCheck(
    "hot_stress_data",
    "unverified",
    "The temperature is {value}, and nothing is on record of the stress that this material can hold above {limit}. "
    "Give its relaxation data and service_hours, or test it.",
    "at_most",
    TEMPERATURE,
)
_RELAXES = HelicalCheck(
    "relaxation",
    "relaxation_likely",
    "The temperature is {value}; above {limit} a loaded spring begins to lose load with time, and its wire some "
    "strength. Keep a margin on the load, ask the maker for heat setting, or give service_hours and relaxation data.",
    "at_most",
    TEMPERATURE,
)
_NOT_MADE = "The wire is {{value}}, and this grade is not usually drawn {} {{limit}}. Use another, or ask the supplier."
_FINER_THAN_MADE = HelicalCheck("finest_made", "hard_to_make", _NOT_MADE.format("below"), "at_least", LENGTH)
_THICKER_THAN_MADE = HelicalCheck("thickest_made", "hard_to_make", _NOT_MADE.format("above"), "at_most", LENGTH)
_BAR_COILED_COLD = HelicalCheck(
    "coiling",
    "hard_to_make",
    "This bar has its strength only once it is coiled hot and hardened, which is covered for compression springs "
    "alone. Use a wire grade, or set coiling to hot.",
)
_WIRE_COILED_HOT = HelicalCheck(
    "coiling",
    "hard_to_make",
    "Coiling hot would undo the strength that this wire is sold with. Use 51crv4-bar or 5160-bar, or coil it cold.",
)
_UNSUITABLE = HelicalCheck(
    "environment", "material_unsuitable", "This material is not listed for {service} service. {advice}"
)
_UNKNOWN_SUITABILITY = HelicalCheck(
    "environment",
    "unverified",
    "A custom material with no base cannot be checked for {service} service. Ask the supplier.",
)
_NOT_STOCK = HelicalCheck(
    "stock_size",
    "wire_size_not_stock",
    "{value} is not a stock size for this wire; the nearest is {nearest}. Stock wire is cheaper and quicker to get.",
    kind=LENGTH,
)
_EQUAL_AREA = HelicalCheck(
    "equal_area",
    "value_assumed",
    "Strength is listed for round wire, so it was read at {value}, the diameter of equal area. "
    "Shaped wire may be weaker: give its tensile_strength in material.",
    kind=LENGTH,
)
_SHAPED_CURVATURE = HelicalCheck(
    "shaped_curvature",
    "curvature_factor_approximate",
    "The stress and the rate are those of an exact rectangle, by the ring-torsion solution. Real wire has rounded "
    "corners and thickens on the inside when it is coiled, so test a prototype if the stress is near its limit.",
)
_LEFT_OUT = "The custom material has no {name}, so {value} was assumed. Give it in material."
_ASSUMED = {
    "shear_modulus": HelicalCheck("shear_modulus", "value_assumed", _LEFT_OUT, kind=STRESS),
    "elastic_modulus": HelicalCheck("elastic_modulus", "value_assumed", _LEFT_OUT, kind=STRESS),
    "density": HelicalCheck("density", "value_assumed", _LEFT_OUT, kind=DENSITY),
}
_ASSUMED_GROUP = HelicalCheck(
    "group",
    "value_assumed",
    "The custom material has no group, so the lowest allowables, those for nonferrous wire, were used. "
    "Give it in material.",
)
_OVERSPECIFIED = HelicalCheck(
    "cheaper_material",
    "material_overspecified",
    "Music wire of this size would carry these loads, with a safety factor of {value}, and costs less. "
    "Use it unless corrosion, heat or magnetism call for this alloy.",
)


def material_outcomes(spec: Spec, material: Material) -> Iterator[Outcome]:
    """Whether the material suits the service, and what was assumed about it."""
    yield from name_outcomes(material)
    yield from approval_outcomes(material)
    if spec.temperature is not None:
        yield from _temperature_outcomes(spec, material, spec.temperature)
    if material.is_bar != spec.is_hot_coiled and (material.is_bar or material.data_quality != "custom"):
        yield (_BAR_COILED_COLD if material.is_bar else _WIRE_COILED_HOT).remark("/material")
    if not suits_environment(material, spec.environment):
        check = _UNSUITABLE if material.is_known_alloy else _UNKNOWN_SUITABILITY
        yield check.remark("/material", details={"service": str(spec.environment).replace("_", " "), **_advice(spec)})
    for name in material.assumed:
        if name == "group":
            yield _ASSUMED_GROUP.remark("/material/group")
        else:
            yield _ASSUMED[name].remark(f"/material/{name}", getattr(material, name), {"name": name})


def _temperature_outcomes(spec: Spec, material: Material, temperature: float) -> Iterator[Outcome]:
    low, high = temperature_range(material)
    advice = None if suits_temperature(material, temperature) else _advice(spec)
    too_hot = _MAYBE_TOO_HOT if material.max_temperature is None else _TOO_HOT
    too_cold = _MAYBE_TOO_COLD if material.min_temperature is None else _TOO_COLD
    yield too_hot.of(temperature, high, "/temperature", advice)
    yield too_cold.of(temperature, low, "/temperature", advice)
    if not (material.relaxation and spec.service_hours):
        yield _RELAXES.of(temperature, TRUSTED_TEMPERATURES[1], "/temperature")
        if material.max_temperature is not None and not has_hot_data(material):
            yield _NO_HOT_DATA.of(temperature, ONSET, "/temperature")


def wire_outcomes(spec: Spec, material: Material, wire: Wire) -> Iterator[Outcome]:
    """Whether the data reach this wire, and whether it is stocked."""
    size, is_round = float(wire.section.size), wire.section.shape == "round"
    field = size_field(wire)
    yield from strength_outcomes(material, size, field)
    if spec.rules.largest_wire is not None and not spec.is_hot_coiled:
        yield _ABOVE_SCOPE.of(size, spec.rules.largest_wire, field)
    if not is_round:
        if not isinstance(material.tensile_strength, ConstantStrength):
            yield _EQUAL_AREA.remark(field, size)
        if spec.family != "torsion":
            yield _SHAPED_CURVATURE.remark("/wire_shape")
    elif not is_stock(material, size):
        yield _NOT_STOCK.remark(field, size, {"nearest": (nearest_stock_size(material, spec.system, size), LENGTH)})
    if material.made_in:
        yield _FINER_THAN_MADE.of(size, material.made_in[0], field)
        yield _THICKER_THAN_MADE.of(size, material.made_in[1], field)


def cheaper_material_outcomes(spec: Spec, loadings: list[Loading]) -> Iterator[Outcome]:
    """A remark when music wire would carry the loads that a costlier alloy carries here."""
    if spec.is_hot_coiled or not (loadings and _is_costlier(spec.material) and spec.environment in (None, "indoor")):
        return
    sizes = _MUSIC_WIRE.tensile_strength.size_range
    if not suits_temperature(_MUSIC_WIRE, spec.temperature):
        return
    factors = []
    for loading in loadings:
        section, mode, is_peened = loading.wire.section, loading.mode, loading.wire.is_peened
        if not covers(sizes, float(section.size)):
            return
        strength = for_each(_MUSIC_WIRE.strength.at, section.size)
        allowed = allowable(spec, _MUSIC_WIRE, section, strength, mode, is_peened).working
        factors.append(ratio(allowed, loading.judged))
        if spec.life is not None:
            factors.append(fatigue_factor(spec, replace(loading, wire=rate_wire(spec, _MUSIC_WIRE, section))))
    least = reduce(minimum, factors)
    yield from _OVERSPECIFIED.remark("/material", least).only_if(least >= spec.min_safety_factor)


def _is_costlier(material: Material) -> bool:
    if material.relative_cost is None:
        return material.is_known_alloy and material.group not in CARBON_AND_ALLOY_STEELS
    return material.relative_cost > (_MUSIC_WIRE.relative_cost or 0)


def _advice(spec: Spec) -> Details:
    better = [
        material.id
        for material in suitable_materials(
            spec.environment, spec.temperature, bar=spec.is_hot_coiled, profile=spec.profile
        )[:2]
    ]
    return {"advice": f"Use {' or '.join(better)}." if better else "No built-in material suits; ask a wire supplier."}
