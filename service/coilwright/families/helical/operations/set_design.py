"""The best nested sets for a set of requirements."""

from dataclasses import dataclass
from typing import Annotated, Any

from coilwright.core.advice import Conflict
from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.profile import ProfileVersion, version_of
from coilwright.core.result_fields import export, plain_field
from coilwright.core.schemas.echo import as_declared
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.families.helical.design.designer import design as outcome_of
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.nested_set import member_changes
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.wires import ExcludedMaterial
from coilwright.families.helical.model.sets.analysis import SetAnalysis
from coilwright.families.helical.operations import sets
from coilwright.families.helical.operations.design import filled_in
from coilwright.families.helical.schemas.design import set_design_schema

EXAMPLE = {
    "arrangement": "nested",
    "member_count": 2,
    "material": "chrome-silicon",
    "max_outer_diameter": 38,
    "points": [{"length": 54, "force": 350}, {"length": 42, "force": 750}],
}


@dataclass(frozen=True)
class SetDesign:
    """A set for the requirements."""

    set: Annotated[dict[str, Any], "SetRequest"] = plain_field(
        "A complete request to analyse a set, in the design request's units. The outermost member is first."
    )
    analysis: SetAnalysis = plain_field("The answer to `set`. Its status is `ok`.")


@dataclass(frozen=True)
class SetDesignAnswer:
    """The best sets, or what stands in their way."""

    designs: list[SetDesign] = plain_field("Best first. No two have the same wire in the outer spring.")
    conflicts: list[Conflict] = plain_field("With no design, single changes after which there is one.")
    excluded_materials: list[ExcludedMaterial] = plain_field("Materials that were left out, and why.")
    notes: list[str] = plain_field("Anything else about how the search went.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")


def design(request: Any, options: Options) -> Data:
    requirements, _ = read_request(set_design_schema(), request, options)
    request = set_design_schema().with_defaults(with_units(request, options))
    outcome = outcome_of(requirements, "materials" if request.get("materials") else "material")
    requests: list[Any] = [_set_request(request, requirements, changes) for changes in outcome.designs]
    designs: list[Any] = [SetDesign(each, sets.analyze(each, {})) for each in requests]  # type: ignore[arg-type]
    profile = version_of(requirements.spec.profile)
    answer = SetDesignAnswer(designs, outcome.conflicts, outcome.excluded_materials, outcome.notes, profile)
    return export(answer, requirements.spec.system)


def _set_request(request: Data, requirements: DesignRequirements, changes: Changes) -> Data:
    """What a set can state is stated once, on the set. The rest goes to each member."""
    of_set = {name: value for name, value in request.items() if name in sets.SCHEMA.fields and value is not None}
    of_members = {name: value for name, value in request.items() if name not in of_set}
    members = [{"spring": filled_in(of_members, requirements, each)} for each in member_changes(requirements, changes)]
    return as_declared(sets.SCHEMA, {"arrangement": "nested"} | of_set) | {"members": members}


def declare(family: Family) -> Operation:
    return Operation(
        run=design,
        summary="Design nested springs from requirements",
        description=(
            "Send a compression spring's design request, with no sizes but the free length. The members are of one "
            "material and one free length, wound in opposite directions, and about equally stressed."
        ),
        schema=set_design_schema(),
        example=EXAMPLE,
        answers={"json": SetDesignAnswer},
        workload=Workload.SEARCH,
        status_in=lambda answer: "ok" if answer["designs"] else "fail",
    )
