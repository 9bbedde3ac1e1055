"""A request's outcome: its best springs, or what stands in their way."""

from dataclasses import dataclass

import numpy as np

from coilwright.core.advice import Conflict
from coilwright.core.errors import InvalidInputError, refuse
from coilwright.families.helical.design.conflicts import Diagnosis
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.near_misses import near_misses, what_holds_back
from coilwright.families.helical.design.objectives import objective_named
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.rounding import as_drawn
from coilwright.families.helical.design.search import Budget, BudgetSpentError, ranked, search
from coilwright.families.helical.design.sizers import sizer_for
from coilwright.families.helical.design.wires import (
    ExcludedMaterial,
    choose_materials,
    size_trouble,
    sizes_for,
    usable_sizes,
)
from coilwright.families.helical.model.resolver import material_faults
from coilwright.materials.material import Material

# Five million take two or three seconds of one core.
SEARCH_BUDGET = CONFLICT_BUDGET = 5_000_000
NEAR_MISS_BUDGET = 2_500_000

_NOTES_ON_ENDS = {
    "extended_hook": "Full loops cannot reach these lengths, so the hooks are extended.",
    "closed": "Wire too fine to grind has closed ends that are not ground.",
}


@dataclass(frozen=True)
class DesignOutcome:
    """Each of `designs` and `near_misses` holds the fields that complete the request's spec, best first."""

    designs: list[Changes]
    near_misses: list[Changes]
    conflicts: list[Conflict]
    excluded_materials: list[ExcludedMaterial]
    notes: list[str]


def design(requirements: DesignRequirements, material_field: str = "materials") -> DesignOutcome:
    """`material_field` is the request field that named the materials, for pointers to use.

    Raises `InvalidInputError` if the requirements are too few, contradict each other or are too costly to search.
    """
    _check_materials(requirements, material_field)
    objective = objective_named(requirements.objective, requirements.spec)
    try:
        found = search(requirements, objective, requirements.max_results, Budget(SEARCH_BUDGET))
    except BudgetSpentError:
        detail = (
            f"The search is over the limit of {SEARCH_BUDGET} candidates. "
            "Use a larger coil_step, or fewer materials, wire_diameters or points."
        )
        raise refuse("limit_exceeded", detail, "/coil_step") from None
    chosen, excluded = choose_materials(requirements)
    on_sizes = [
        size_trouble(requirements, each)
        for each in chosen
        if requirements.materials and _lost_sizes(requirements, each)
    ]
    is_sized = bool(requirements.wire_diameters or requirements.spec.wire_diameter)
    if found:
        drawn = ranked([as_drawn(requirements, each) for each in found], objective)
        on_ends = dict.fromkeys(_NOTES_ON_ENDS[each.changes["ends"]] for each in drawn if "ends" in each.changes)
        return DesignOutcome([each.changes for each in drawn], [], [], excluded, [*on_ends, *on_sizes * is_sized])
    try:
        near = near_misses(requirements, Budget(NEAR_MISS_BUDGET))
        on_near = [what_holds_back(requirements, each.spring) for each in near[:1]]
    except BudgetSpentError:
        near, on_near = [], ["The search for near misses reached its work limit. Fewer materials take less."]
    diagnosis = Diagnosis(requirements, material_field, Budget(CONFLICT_BUDGET), has_near_miss=bool(near))
    may_need_other_sizes = is_sized or not (near or diagnosis.conflicts)
    notes = diagnosis.notes + on_near + on_sizes * may_need_other_sizes
    return DesignOutcome([], [each.changes for each in near], diagnosis.conflicts, excluded, notes)


def check_requirements(requirements: DesignRequirements) -> None:
    """Raises `InvalidInputError` if `design` would before it had searched."""
    _check_materials(requirements, "materials")
    objective_named(requirements.objective, requirements.spec)
    with np.errstate(all="ignore"):
        sizer_for(requirements)


def _lost_sizes(requirements: DesignRequirements, material: Material) -> bool:
    return requirements.spec.wire_shape == "round" and len(usable_sizes(requirements, material)) < len(
        sizes_for(requirements, material)
    )


def _check_materials(requirements: DesignRequirements, field: str) -> None:
    faults = [
        fault.under("/material" if field == "material" else f"/materials/{number}")
        for number, material in enumerate(requirements.materials or ())
        for fault in material_faults(requirements.spec.replace(material=material))
    ]
    if faults:
        raise InvalidInputError(faults)
