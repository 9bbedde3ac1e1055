"""One spring for a set of requirements, by the hand procedure."""

from dataclasses import dataclass
from functools import partial
from typing import Any, Generic

from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.core.result_fields import export, plain_field
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.families.helical.design.by_hand import size_compression, size_torsion
from coilwright.families.helical.design.by_hand.procedure import SizingStep
from coilwright.families.helical.model.analysis import Analysis
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spring import PointT, ResultsT
from coilwright.families.helical.operations import examples
from coilwright.families.helical.operations.design import SPRING_DESCRIPTION, AnalyzeRequest, completed
from coilwright.families.helical.schemas.design import size_schema
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, helical_name

PROCEDURES = {"compression": size_compression, "torsion": size_torsion}


@dataclass(frozen=True)
class SizeAnswer(Generic[ResultsT, PointT]):
    """A hand procedure and the spring that it ends on."""

    steps: list[SizingStep] = plain_field(
        "The steps in order. The last says that the spring passes, or what stopped it."
    )
    spring: AnalyzeRequest | None = plain_field(f"{SPRING_DESCRIPTION} Null if the procedure ends on no spring.")
    analysis: Analysis[ResultsT, PointT] | None = plain_field("The answer to `spring`.")


def size(family: FamilyName, request: Any, options: Options) -> Data:
    requirements, _ = read_request(size_schema(family), request, options)
    sizing = PROCEDURES[family](requirements)
    spring: Data = {"spring": None, "analysis": None}
    if sizing.changes:
        spring = completed(with_units(request, options), requirements, sizing.changes)
    answer: SizeAnswer[Any, Any] = SizeAnswer(sizing.steps, **spring)
    return export(answer, requirements.spec.system)


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(size, name),
        summary="Size a spring by the hand procedure",
        description="Takes a design request and returns each step with its numbers.",
        schema=size_schema(name),
        example=examples.NEEDS[name],
        answers={"json": FAMILY_SCHEMAS[name].answer_type(SizeAnswer)},
        status_in=lambda answer: answer["analysis"]["status"] if answer["analysis"] else "fail",
    )
