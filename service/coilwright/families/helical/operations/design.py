"""The best springs for a set of requirements."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated, Any, Generic

from coilwright.core.advice import Conflict
from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.profile import ProfileVersion, version_of
from coilwright.core.result_fields import export, plain_field
from coilwright.core.schemas.echo import as_declared
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.families.helical.design.designer import design as outcome_of
from coilwright.families.helical.design.fields import Changes, as_request_fields
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.wires import ExcludedMaterial
from coilwright.families.helical.model.analysis import Analysis
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spring import PointT, ResultsT
from coilwright.families.helical.operations import examples
from coilwright.families.helical.operations.analyze import analyze
from coilwright.families.helical.schemas.design import design_schema
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, helical_name

# In OpenAPI this is the schema named after the record's family, such as TorsionRequest.
AnalyzeRequest = Annotated[dict[str, Any], "Request"]
SPRING_DESCRIPTION = "A complete analyze request, in the design request's units."


@dataclass(frozen=True)
class Design(Generic[ResultsT, PointT]):
    """A spring for the requirements."""

    spring: AnalyzeRequest = plain_field(SPRING_DESCRIPTION)
    analysis: Analysis[ResultsT, PointT] = plain_field("The answer to `spring`. In `designs`, its status is `ok`.")


@dataclass(frozen=True)
class DesignAnswer(Generic[ResultsT, PointT]):
    """The best springs, or what stands in their way."""

    designs: list[Design[ResultsT, PointT]] = plain_field(
        "Best first. No two are of the same wire, twin grades included."
    )
    near_misses: list[Design[ResultsT, PointT]] = plain_field(
        "With no design, the closest springs that do not fail and that meet each load within its tolerance."
    )
    conflicts: list[Conflict] = plain_field("With no design, single changes after which there is one.")
    excluded_materials: list[ExcludedMaterial] = plain_field("Materials that were left out, and why.")
    notes: list[str] = plain_field("Anything else about how the search went.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")


def design(family: FamilyName, request: Any, options: Options) -> Data:
    requirements, _ = read_request(design_schema(family), request, options)
    request = design_schema(family).with_defaults(with_units(request, options))
    outcome = outcome_of(requirements, "materials" if request.get("materials") else "material")

    def listed(springs: list[Changes]) -> list[Design[Any, Any]]:
        return [Design(**completed(request, requirements, changes)) for changes in springs]

    answer = DesignAnswer(
        listed(outcome.designs),
        listed(outcome.near_misses),
        outcome.conflicts,
        outcome.excluded_materials,
        outcome.notes,
        version_of(requirements.spec.profile),
    )
    return export(answer, requirements.spec.system)


def completed(request: Data, requirements: DesignRequirements, changes: Changes) -> Data:
    """An analyze request for a design, and the answer to that."""
    spring = filled_in(request, requirements, changes)
    return {"spring": spring, "analysis": analyze(requirements.spec.family, spring, {})}


def filled_in(request: Data, requirements: DesignRequirements, changes: Changes) -> Data:
    """The request without its design fields, and with its geometry."""
    schema = FAMILY_SCHEMAS[requirements.spec.family].schema
    given = {name: value for name, value in request.items() if name in schema.fields}
    spring = given | as_request_fields(changes, requirements.spec)
    if requirements.materials and changes["material"].id == "custom":
        written = request.get("materials") or [request["material"]]
        spring["material"] = written[requirements.materials.index(changes["material"])]
    return as_declared(schema, {name: value for name, value in spring.items() if value is not None})


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(design, name),
        summary="Design springs from requirements",
        description=(
            "Send what `analyze` takes, less the sizes to be found; the search keeps any size that you do send. Fix "
            "the rate by two loads at their positions, a load and its travel from free, two loads and `stroke`, or "
            "`rate` and a load."
        ),
        schema=design_schema(name),
        example=examples.NEEDS[name],
        answers={"json": FAMILY_SCHEMAS[name].answer_type(DesignAnswer)},
        workload=Workload.SEARCH,
        status_in=lambda answer: answer["designs"][0]["analysis"]["status"] if answer["designs"] else "fail",
    )
