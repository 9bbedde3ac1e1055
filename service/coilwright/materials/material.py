"""Wire materials: the built-in ones, read from data/materials/, and a caller's own."""

import re
import tomllib
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from importlib.resources import files
from typing import Any, Literal

from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.quantities import convert
from coilwright.core.units import LENGTH, STRESS
from coilwright.materials.measured import GoodmanLine, Relaxation
from coilwright.materials.names import NameIndex
from coilwright.materials.strength import (
    ANY_SIZE,
    ConstantStrength,
    ContinuedStrength,
    InterpolatedStrength,
    PowerLawStrength,
    SteppedStrength,
    Strength,
)

Group = Literal["cold_drawn_carbon", "tempered_steel", "hardened_stainless", "austenitic_stainless", "nonferrous"]
Environment = Literal[
    "indoor",
    "moisture",
    "marine",
    "chemical",
    "high_temperature",
    "sour_gas",
    "medical",
    "conductive",
    "non_magnetic",
]
DataQuality = Literal["published", "secondary", "indicative", "custom"]
# Zimmerli's endurance data were taken on `valve` quality. The surface of `static` wire is unfit for fatigue.
FatigueQuality = Literal["valve", "commercial", "static"]

CARBON_AND_ALLOY_STEELS: tuple[Group, ...] = ("cold_drawn_carbon", "tempered_steel")

# Stand-ins for what a custom material leaves out. The analysis reports each one that it uses.
_MODULUS_RATIO = 2.6  # E/G at a Poisson's ratio of 0.3
_STEEL_DENSITY = 7850.0
_MOST_CAUTIOUS_GROUP: Group = "nonferrous"


@dataclass(frozen=True)
class Equivalent:
    """A grade as the caller named it, for which a built-in material stands in, and how the two differ."""

    name: str
    caution: str


@dataclass(frozen=True, kw_only=True)
class HeatTreatment:
    """What the coiled spring is given. Each pair is the least and the most, in °C and in minutes."""

    is_ageing: bool = False
    temperature: tuple[float, float]
    minutes: tuple[float, float] | None = None
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Material:
    """A wire material at room temperature. None stands for a figure that is not known."""

    id: str
    name: str
    group: Group
    elastic_modulus: float
    shear_modulus: float
    density: float
    tensile_strength: Strength
    data_quality: DataQuality
    standard: str | None = None
    aliases: tuple[str, ...] = ()
    max_temperature: float | None = None
    min_temperature: float | None = None
    relative_cost: float | None = None
    recommended_for: tuple[Environment, ...] = ()
    also_suits: tuple[Environment, ...] = ()
    us_size_list: str = "us-general"
    is_bar: bool = False  # Coiled hot, and hardened afterwards.
    shear_allowable: float | None = None  # The supplier's, over the tensile strength, if below a method's.
    made_in: tuple[float, float] | None = None  # Diameters, where the strength data do not already bound them.
    fatigue_quality: FatigueQuality = "commercial"
    fatigue_chart: str | None = None
    fatigue_ceiling: str | None = None  # With no chart of its own, the chart that it cannot outdo.
    goodman_lines: tuple[GoodmanLine, ...] = ()
    relaxation: Relaxation | None = None
    heat_treatment: HeatTreatment | None = None
    sources: tuple[str, ...] = ()
    note: str | None = None
    base: str | None = None
    # From a company profile.
    own_sizes: tuple[float, ...] = ()
    price_per_kg: Decimal | None = field(default=None, repr=False)
    is_approved: bool = True
    assumed: tuple[str, ...] = ()
    equivalent: Equivalent | None = None
    # The name as it was written, if that mentions plating.
    coated_name: str | None = None

    @cached_property
    def strength(self) -> Strength:
        """`tensile_strength`, which beyond its largest size falls as fast as that of any grade of its kind."""
        largest = self.tensile_strength.size_range[1]
        peers = (each for each in MATERIALS.values() if (each.group, each.is_bar) == (self.group, self.is_bar))
        tables = (each.tensile_strength for each in peers)
        further = tuple(table for table in tables if table.size_range[0] <= largest < table.size_range[1])
        return ContinuedStrength(self.tensile_strength, further) if further else self.tensile_strength

    @property
    def is_known_alloy(self) -> bool:
        """Whether it is built in, or starts from one that is."""
        return self.id in MATERIALS or self.base is not None


def _read_strength(data: dict[str, Any]) -> Strength:
    if data["form"] == "constant":
        return ConstantStrength(float(data["value"]), tuple(data.get("size_range", ANY_SIZE)))
    sizes, *columns = (tuple(map(float, column)) for column in zip(*data["rows"], strict=True))
    if data["form"] == "interpolated":
        size_unit, strength_unit = data["units"]
        return InterpolatedStrength(
            tuple(convert(size, size_unit, LENGTH) for size in sizes),
            tuple(convert(strength, strength_unit, STRESS) for strength in columns[0]),
        )
    size_range = (data["smallest"], sizes[-1])
    if data["form"] == "stepped":
        return SteppedStrength(size_range, sizes, columns[0])
    return PowerLawStrength(size_range, sizes, columns[0], columns[1])


def _read_material(material_id: str, text: str) -> Material:
    data = tomllib.loads(text)
    data["tensile_strength"] = _read_strength(data["tensile_strength"])
    data |= {name: float(value) for name, value in data.items() if type(value) is int}
    if "heat_treatment" in data:
        data["heat_treatment"] = HeatTreatment(**_frozen(data["heat_treatment"]))
    return Material(id=material_id, **_frozen(data))


def _frozen(table: dict[str, Any]) -> dict[str, Any]:
    return {key: tuple(value) if isinstance(value, list) else value for key, value in table.items()}


PLATING = re.compile(
    r"(?<!un)(?<!not )(?<!non-)(plat(ed|ing)|galvani)|zin[ck]|zingu|vernickel|verchrom|cadmium|tinned|\bzn\b",
    re.IGNORECASE,
)
_FILES = {file.name.removesuffix(".toml"): file for file in files(__package__).joinpath("data/materials").iterdir()}
MATERIALS = {name: _read_material(name, _FILES[name].read_text("utf-8")) for name in sorted(_FILES)}

_NAMES = NameIndex(
    {each.id: (each.id, each.name, each.standard or each.id, *each.aliases) for each in MATERIALS.values()},
    {each.id: each.group for each in MATERIALS.values()},
)


def find_material(name: str) -> Material:
    """The built-in material that a name means. If the grade is only near, its `equivalent` says so.

    >>> find_material("ASTM a228").id, find_material("zinc-plated music-wire steel").id
    ('music-wire', 'music-wire')
    >>> find_material("SUS304").id, find_material("SUS304").equivalent.name
    ('stainless-302', 'SUS304')
    """
    reading = _NAMES.read(name)
    if reading.id is None:
        raise refuse("unknown_value", reading.refusal)
    material = MATERIALS[reading.id]
    if PLATING.search(name):
        material = replace(material, coated_name=" ".join(name.split()))
    if reading.caution is None:
        return material
    return replace(material, equivalent=Equivalent(" ".join(name.split()), reading.caution))


def custom_material(base: Material | None = None, **properties: Any) -> Material:
    """A material with the given `Material` fields, and the rest from `base`."""
    if base is None:
        material = _from_scratch(properties)
    else:
        # The fatigue charts belong to a grade at its standard strength.
        regraded: dict[str, Any] = {}
        if properties.keys() & {"tensile_strength", "group"}:
            regraded = {"fatigue_chart": None, "fatigue_ceiling": base.fatigue_chart or base.fatigue_ceiling}
        if "tensile_strength" in properties:
            regraded["data_quality"] = "custom"
        material = replace(
            base, **regraded | properties, id="custom", base=base.base or (base.id if base.is_known_alloy else None)
        )
    if material.shear_modulus >= material.elastic_modulus:
        pointer = "/shear_modulus" if "shear_modulus" in properties else "/elastic_modulus"
        raise refuse("conflict", "shear_modulus must be below elastic_modulus; in metals it is near 38 %.", pointer)
    return material


def _from_scratch(properties: dict[str, Any]) -> Material:
    faults = []
    if "tensile_strength" not in properties:
        faults.append(Fault("/tensile_strength", "missing", "Give tensile_strength, or a base to take it from."))
    if not properties.keys() & {"shear_modulus", "elastic_modulus"}:
        detail = "Give shear_modulus and elastic_modulus, or a base to take them from."
        faults.append(Fault("/shear_modulus", "missing", detail))
    if faults:
        raise InvalidInputError(faults)
    stand_ins: dict[str, Any] = {
        "shear_modulus": properties.get("elastic_modulus", 0) / _MODULUS_RATIO,
        "elastic_modulus": properties.get("shear_modulus", 0) * _MODULUS_RATIO,
        "density": _STEEL_DENSITY,
        "group": _MOST_CAUTIOUS_GROUP,
    }
    assumed = tuple(name for name in stand_ins if name not in properties)
    known: dict[str, Any] = stand_ins | {"name": "Custom material"} | properties
    return Material(id="custom", data_quality="custom", assumed=assumed, **known)
