"""How far a made stack may stray."""

from typing import Any

from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.families.disc.analysis import analyze
from coilwright.families.disc.schema import SCHEMA
from coilwright.families.disc.tolerances import DiscToleranceStudy, study_tolerances


def tolerances(request: Any, options: Options) -> Data:
    spec, _ = read_request(SCHEMA, request, options)
    return export(study_tolerances(*analyze(spec)), spec.system)


def declare(family: Family) -> Operation:
    return Operation(
        run=tolerances,
        summary="Find how far a made stack may stray",
        description="What a maker will hold on the sizes and the load, and the shaft or bore that guides the stack.",
        schema=SCHEMA,
        example=family.example,
        answers={"json": DiscToleranceStudy},
    )
