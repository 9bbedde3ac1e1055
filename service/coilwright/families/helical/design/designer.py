"""A request's outcome: its best springs, or what stands in their way."""

from collections.abc import Iterator
from dataclasses import dataclass

from coilwright.core.advice import Conflict
from coilwright.core.errors import InvalidInputError, refuse
from coilwright.core.units import show_number
from coilwright.families.helical.design.budget import Budget, BudgetSpentError
from coilwright.families.helical.design.conflicts import Diagnosis
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.near_misses import near_misses, what_holds_back
from coilwright.families.helical.design.nested_set import set_as_drawn
from coilwright.families.helical.design.objectives import objective_named
from coilwright.families.helical.design.other_kinds import other_kinds
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.rounding import as_drawn
from coilwright.families.helical.design.search import ranked, search
from coilwright.families.helical.design.wires import (
    ExcludedMaterial,
    choose_materials,
    size_trouble,
    sizes_for,
    usable_sizes,
)
from coilwright.families.helical.model.resolver import material_faults
from coilwright.families.helical.model.spec import tolerance_on
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.material import Material

# Five million take two or three seconds of one core.
SEARCH_BUDGET = CONFLICT_BUDGET = 5_000_000
NEAR_MISS_BUDGET = 2_500_000

_NOTES_ON_ENDS = {
    "extended_hook": "Full loops cannot reach these lengths, so the hooks are extended.",
    "closed": "Wire too fine to grind has closed ends that are not ground.",
}
_MOST_TOLERANCE_USED = 0.5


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
    is_set = requirements.member_count > 1
    if found:
        if is_set:
            drawn = [set_as_drawn(requirements, each) for each in found]
        else:
            drawn = ranked(as_drawn(requirements, found), objective)
        on_ends = dict.fromkeys(_NOTES_ON_ENDS[each.changes["ends"]] for each in drawn if "ends" in each.changes)
        notes = [*on_ends, *_notes_on_curve(drawn[0].spring), *on_sizes * is_sized]
        return DesignOutcome([each.changes for each in drawn], [], [], excluded, notes)
    try:
        near = [] if is_set else near_misses(requirements, Budget(NEAR_MISS_BUDGET))
        on_near = [what_holds_back(requirements, each.spring) for each in near[:1]]
    except BudgetSpentError:
        near, on_near = [], ["The search for near misses reached its work limit. Fewer materials take less."]
    diagnosis = Diagnosis(requirements, material_field, Budget(CONFLICT_BUDGET), has_near_miss=bool(near))
    may_need_other_sizes = is_sized or not (near or diagnosis.conflicts)
    notes = diagnosis.notes + on_near + on_sizes * may_need_other_sizes + other_kinds(requirements)
    return DesignOutcome([], [each.changes for each in near], diagnosis.conflicts, excluded, notes)


def _notes_on_curve(spring: AnySpring) -> Iterator[str]:
    """The fewest segments may leave a maker little of the tolerances."""
    if not (segments := len(spring.spec.segments)):
        return
    if segments == 1:
        yield "One pitch meets every load within its tolerance. Tighten them to follow the curve more closely."
    for number, asked in enumerate(spring.spec.points):
        if asked.force and asked.has_position:
            allowed = tolerance_on(asked.force, asked.tolerance)
            if allowed and (used := abs(float(spring.load_at(number)) - asked.force) / allowed) > _MOST_TOLERANCE_USED:
                yield (
                    f"The fit itself uses {show_number(100 * used, 2)} % of the tolerance of point {number + 1}, and "
                    "leaves the maker the rest. Design to tighter tolerances than you will order for a closer fit."
                )
                return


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
