"""Reference data: materials, stock sizes and warning codes."""

import math
from dataclasses import asdict, dataclass
from typing import Any

from coilwright.core.answers import Data
from coilwright.core.checks.codes import Code
from coilwright.core.checks.report import SpringWarning, warnings_of
from coilwright.core.errors import InvalidInputError
from coilwright.core.profile import current_profile
from coilwright.core.result_fields import export, plain_field, quantity_field
from coilwright.core.schemas.options import Options, as_object
from coilwright.core.units import DENSITY, LENGTH, NUMBER, STRESS, SYSTEMS, TEMPERATURE, UNIT_NAMES, System
from coilwright.families.helical.model.methods import METHODS
from coilwright.materials.advice import recommend
from coilwright.materials.checks import approval_outcomes, name_outcomes, strength_outcomes
from coilwright.materials.company import known_materials, material_named
from coilwright.materials.hot_strength import ONSET, hot_share
from coilwright.materials.material import DataQuality, Environment, Group, Material
from coilwright.materials.stock import SIZE_LISTS, stock_sizes
from coilwright.reference_data.schemas import MaterialOptions, MaterialsOptions, WireSizesOptions
from coilwright.registry import all_codes

_UNITS = "The unit `system`, and the unit of each kind of quantity."


@dataclass(frozen=True, kw_only=True)
class MaterialEntry:
    """A built-in material at room temperature."""

    id: str = plain_field("The name to use in requests.")
    name: str = plain_field("The material's name in full.")
    standard: str | None = plain_field("The standard that defines it.")
    aliases: tuple[str, ...] = plain_field("Other names that requests may use.")
    group: Group = plain_field("The group that sets its allowable stresses.")
    elastic_modulus: float = quantity_field(STRESS, "E.")
    shear_modulus: float = quantity_field(STRESS, "G.")
    density: float = quantity_field(DENSITY, "Density.")
    max_temperature: float | None = quantity_field(TEMPERATURE, "Highest service temperature, if known.")
    min_temperature: float | None = quantity_field(TEMPERATURE, "Lowest service temperature, if known.")
    relative_cost: float | None = quantity_field(NUMBER, "Cost by mass, where hard-drawn wire is 1, if known.")
    tensile_strength: float | None = quantity_field(STRESS, "Minimum tensile strength at `wire_diameter`, if given.")
    hot_allowable_stress: float | None = quantity_field(
        STRESS,
        "The unconfirmed shear stress that it can hold at a `temperature` above 80 °C, "
        "by which the list is ranked. "
        "It is for 2 mm wire or 20 mm bar unless you give `wire_diameter`. Null without one, or without data.",
    )
    wire_diameter_range: tuple[float, float] | None = quantity_field(LENGTH, "Sizes that the strength data cover.")
    recommended_for: tuple[Environment, ...] = plain_field("Environments for which it is a usual choice.")
    also_suits: tuple[Environment, ...] = plain_field("Others that it is generally held to suit; unconfirmed.")
    data_quality: DataQuality = plain_field("`published`, `secondary` (a transcription) or `indicative`.")
    sources: tuple[str, ...] = plain_field("Where the figures come from.")
    note: str | None = plain_field("A caution about the figures.")
    reasons: list[str] = plain_field("Why it has its rank, if `environment` or `temperature` was given.")
    warnings: list[SpringWarning] = plain_field("Cautions about the name and `tensile_strength`.")


@dataclass(frozen=True, kw_only=True)
class MaterialDetail(MaterialEntry):
    """A built-in material at room temperature, with its units."""

    units: dict[str, str] = plain_field(_UNITS)


@dataclass(frozen=True)
class MaterialList:
    """The built-in materials."""

    units: dict[str, str] = plain_field(_UNITS)
    materials: list[MaterialEntry] = plain_field("All of them, or the suitable ones in rank order.")


@dataclass(frozen=True)
class WireSizeList:
    """Stock diameters, in the system in which they are sold."""

    id: str = plain_field("The list's id.")
    name: str = plain_field("What the list holds.")
    unit: str = plain_field("`mm` or `in`.")
    source: str = plain_field("Where the list comes from.")
    diameters: list[float] = plain_field("The diameters in `unit`, ascending.")


@dataclass(frozen=True)
class WireSizes:
    """Lists of stock wire diameters."""

    lists: list[WireSizeList] = plain_field("The lists that match the query.")


@dataclass(frozen=True)
class WarningCodes:
    """Every warning code."""

    warnings: list[Code] = plain_field("The codes, worst first.")


MATERIAL_OPTIONS, MATERIALS_OPTIONS, WIRE_SIZES_OPTIONS = MaterialOptions(), MaterialsOptions(), WireSizesOptions()


class UnknownMaterialError(InvalidInputError):
    """The material that was asked for by name is not built in."""


def _entry_fields(material: Material, query: dict[str, Any], reasons: list[str]) -> dict[str, Any]:
    diameter, sizes = query.get("wire_diameter"), material.tensile_strength.size_range
    outcomes = () if diameter is None else strength_outcomes(material, diameter, "/wire_diameter")
    copied = {name: getattr(material, name, None) for name in MaterialEntry.__dataclass_fields__}
    return copied | {
        "tensile_strength": None if diameter is None else material.strength.at(diameter),
        "hot_allowable_stress": _hot_allowable(material, query),
        "wire_diameter_range": sizes if sizes[0] else None,
        "reasons": reasons,
        "warnings": warnings_of([*name_outcomes(material), *approval_outcomes(material), *outcomes], _system(query)),
    }


def _hot_allowable(material: Material, query: dict[str, Any]) -> float | None:
    size = query.get("wire_diameter", _USUAL_BAR if material.is_bar else _USUAL_WIRE)
    fraction = min(METHODS["handbook"].static["compression"][material.group], material.shear_allowable or 1.0)
    static = fraction * material.strength.at(size)
    allowable = float(static * hot_share(material, query.get("temperature"), static))
    return allowable if math.isfinite(allowable) else None


def _rank_when_hot(material: Material, query: dict[str, Any]) -> tuple[bool, bool, float]:
    """Wire before bar, and the usual choices for an environment before the rest."""
    is_unusual = "environment" in query and query["environment"] not in material.recommended_for
    return material.is_bar, is_unusual, -(_hot_allowable(material, query) or 0.0)


def _system(query: dict[str, Any]) -> System:
    system: System = query.get("output_units") or query.get("units", "metric")
    return system


# The sizes, in mm, at which materials are compared in heat if the query gives none.
_USUAL_WIRE, _USUAL_BAR = 2.0, 20.0


def materials(options: Options) -> Data:
    query = MATERIALS_OPTIONS.read(as_object(options))
    system = _system(query)
    if query.keys() & {"environment", "temperature"}:
        ranked = recommend(query.get("environment"), query.get("temperature"), system, current_profile())
        if query.get("temperature", ONSET) > ONSET:
            ranked.sort(key=lambda each: _rank_when_hot(each.material, query))
        entries = [MaterialEntry(**_entry_fields(each.material, query, each.reasons)) for each in ranked]
    else:
        entries = [MaterialEntry(**_entry_fields(each, query, [])) for each in known_materials(current_profile())]
    return export(MaterialList(UNIT_NAMES[system], entries), system)


def material(id: str, options: Options) -> Data:
    try:
        found = material_named(id, current_profile())
    except InvalidInputError as error:
        raise UnknownMaterialError(error.faults) from None
    query = MATERIAL_OPTIONS.read(as_object(options))
    system = _system(query)
    return export(MaterialDetail(**_entry_fields(found, query, []), units=UNIT_NAMES[system]), system)


def wire_sizes(options: Options) -> Data:
    query = WIRE_SIZES_OPTIONS.read(as_object(options))
    systems = [query["units"]] if "units" in query else SYSTEMS
    if "material" in query:
        chosen = [stock_sizes(query["material"], system) for system in systems]
    else:
        chosen = [each for each in SIZE_LISTS.values() if each.system in systems]
    lists = [
        WireSizeList(
            each.id,
            each.name,
            LENGTH.unit(each.system),
            each.source,
            [round(LENGTH.from_metric(size, each.system), 6) for size in each.diameters],
        )
        for each in chosen
    ]
    return asdict(WireSizes(lists))


def warnings() -> Data:
    return asdict(WarningCodes(list(all_codes().values())))
