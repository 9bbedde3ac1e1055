"""What a disc or a stack does, and whether it is sound."""

from typing import Any

from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.result_fields import export
from coilwright.core.schemas.echo import written_out
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.families.disc import analysis
from coilwright.families.disc.design.remedies import remedies_for
from coilwright.families.disc.records import DiscAnalysis
from coilwright.families.disc.schema import EXAMPLE, SCHEMA


def analyze(request: Any, options: Options) -> Data:
    spec, _ = read_request(SCHEMA, request, options)
    stack, answer = analysis.analyze(spec)
    if "remedies" in spec.include:
        answer.remedies = [] if answer.status == "ok" else remedies_for(stack, with_units(request, options))
    if "request" in spec.include:
        answer.request = written_out(SCHEMA, with_units(request, options), spec)
    return export(answer, spec.system)


def declare(family: Family) -> Operation:
    return Operation(
        run=analyze,
        summary="Analyse a disc or a stack",
        description="What the stack does, and whether it is sound. A bad spring is an answer, with warnings.",
        schema=SCHEMA,
        example=EXAMPLE,
        answers={"json": DiscAnalysis},
        workload=Workload.SHORT_JOB,
        is_instant=lambda request: (
            not (isinstance(request, dict) and "remedies" in str(request.get("include")).lower())
        ),
    )
