"""The materials and sizes that a request lets the search try, stacked into arrays."""

import dataclasses
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from coilwright.core.checks.acceptance import accepts
from coilwright.core.checks.report import warnings_of
from coilwright.core.maths.reals import ROUNDING, Array
from coilwright.core.result_fields import plain_field
from coilwright.core.units import LENGTH
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.model.checks.material import material_outcomes
from coilwright.families.helical.model.rated_wire import Wire, rate_wire
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.stacking import stack
from coilwright.materials.advice import suitable_materials
from coilwright.materials.material import Material
from coilwright.materials.sections import Section, round_section
from coilwright.materials.stock import stock_sizes
from coilwright.materials.strength import ANY_SIZE

# Thick wire is weaker, so one indicative strength for all sizes is not trusted beyond this, in mm.
_THICKEST_ON_ONE_FIGURE = 10.0
# Even where that is accepted, no stock size is searched further than this factor outside the strength data.
_BEYOND_THE_DATA = 1.5


@dataclass(frozen=True)
class ExcludedMaterial:
    """A material that the search left out."""

    id: str = plain_field("The material's id.")
    reason: str = plain_field("Why it was left out.")


@dataclass(frozen=True)
class WireTable:
    """One row for each material and size. `wire` holds an array in place of each number."""

    materials: list[Material]
    material_row: Array
    wire: Wire

    def identity(self, row: int) -> Hashable:
        """Twin grades, such as SH and DH, are one wire to whoever chooses a spring."""
        material, wire = self.materials[self.material_row[row]], self.wire
        if material.id == "custom":
            return row
        return material.group, np.take(wire.section.size, row), np.take(wire.tensile_strength, row)


def choose_materials(requirements: DesignRequirements) -> tuple[list[Material], list[ExcludedMaterial]]:
    spec, excluded = requirements.spec, []
    chosen: list[Material] = []
    for material in requirements.materials or suitable_materials(
        spec.environment, spec.temperature, bar=spec.is_hot_coiled, profile=requirements.spec.profile
    ):
        if reason := _reason_against(requirements, material):
            excluded.append(ExcludedMaterial(material.id, reason))
        elif not any(each.name == material.name and _is_named_twice(each, material) for each in chosen):
            chosen.append(material)
    return chosen, excluded


def _is_named_twice(first: Material, second: Material) -> bool:
    return dataclasses.replace(second, equivalent=first.equivalent) == first


def _reason_against(requirements: DesignRequirements, material: Material) -> str | None:
    spec = requirements.spec
    if requirements.materials:
        objections = (outcome for outcome in material_outcomes(spec, material) if outcome.counts(spec.accept))
        if found := warnings_of(objections, spec.system):
            return found[0].message
        if not usable_sizes(requirements, material) and requirements.spec.wire_shape == "round":
            return size_trouble(requirements, material)
    elif (
        not material.is_bar
        and not _is_approved_by_name(spec)
        and (spec.environment not in material.recommended_for or spec.environment == "indoor")
    ):
        if material.data_quality == "indicative":
            return "Its data are only indicative. Name it in materials to search it."
        if spec.environment in material.also_suits and material.group == "nonferrous":
            return "That it suits this environment is unconfirmed. Name it in materials to search it."
        lacks_lines = spec.life is not None and not material.goodman_lines
        if lacks_lines and material.group == "nonferrous":
            return "The fatigue data are for steel. Name it in materials to search it."
        charted = spec.criterion == "goodman_chart" and spec.family == "compression" and lacks_lines
        if charted and material.fatigue_chart is None and spec.environment in (None, "indoor"):
            return "This method has no fatigue chart for it. Name it in materials to search it."
    if requirements.objective == "cost" and material.relative_cost is None:
        return "No relative cost is known for it, so it cannot be ranked by cost."
    return None


def sizes_for(requirements: DesignRequirements, material: Material) -> Sequence[float]:
    """The round sizes to try, ascending."""
    if requirements.spec.wire_diameter is not None:
        return [requirements.spec.wire_diameter]
    if requirements.wire_diameters:
        return sorted(set(requirements.wire_diameters))
    stock = stock_sizes(material, requirements.spec.units).diameters
    if material.data_quality == "indicative" and material.tensile_strength.size_range == ANY_SIZE:
        return [size for size in stock if size <= _THICKEST_ON_ONE_FIGURE]
    return stock


def usable_sizes(requirements: DesignRequirements, material: Material, fixed: Section | None = None) -> list[float]:
    """The sizes that the material's data cover, or all of them if the request accepts going beyond."""
    sizes = sizes_for(requirements, material) if fixed is None else [float(fixed.size)]
    low, high = _usable_range(requirements, material)
    return list(sizes[bisect_left(sizes, low * (1 - ROUNDING)) : bisect_right(sizes, high * (1 + ROUNDING))])


def size_trouble(requirements: DesignRequirements, material: Material) -> str:
    low, high = (LENGTH.show(size, requirements.spec.system) for size in _usable_range(requirements, material))
    return (
        f"The data for {material.id} cover wire of {low} to {high}, and no other size was searched. "
        "Give the material its own tensile_strength to go beyond them."
    )


def _usable_range(requirements: DesignRequirements, material: Material) -> tuple[float, float]:
    accept = requirements.spec.accept
    strength = material.tensile_strength.size_range
    if accepts(accept, "wire_size_outside_data"):
        is_sized = requirements.wire_diameters or requirements.spec.wire_diameter or requirements.spec.wire_thickness
        strength = ANY_SIZE if is_sized else (strength[0] / _BEYOND_THE_DATA, strength[1] * _BEYOND_THE_DATA)
    made = (None if accepts(accept, "hard_to_make") else material.made_in) or ANY_SIZE
    return max(strength[0], made[0]), min(strength[1], made[1])


def wire_table(requirements: DesignRequirements, materials: list[Material], fixed: Section | None) -> WireTable | None:
    """None if no size lies within any material's strength data."""
    used, wires, counts = [], [], []
    for material in materials:
        within = usable_sizes(requirements, material, fixed)
        if within:
            used.append(material)
            counts.append(len(within))
            wires.append(rate_wire(requirements.spec, material, fixed or round_section(np.array(within))))
    if not used:
        return None
    return WireTable(used, np.repeat(np.arange(len(used)), counts), stack(wires, counts))


def _is_approved_by_name(spec: Spec) -> bool:
    """A company's list of approved grades counts as naming each of them."""
    return bool(spec.profile and spec.profile.approved_materials)
