"""What a set of springs does, and its chart."""

from typing import Any

from coilwright.core.answers import BINARY, Data, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.result_fields import export
from coilwright.core.schemas.echo import as_declared
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.render.svg import to_svg
from coilwright.families.helical.documents.charts.set_load import set_chart
from coilwright.families.helical.model.sets import analysis
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.schemas.sets import EXAMPLE, SetRequestSchema

SCHEMA = SetRequestSchema()


def analyze(request: Any, options: Options) -> Data:
    spec, _ = read_request(SCHEMA, request, options)
    springs = SpringSet(spec)
    judged = analysis.analyze(springs)
    if "remedies" in spec.include:
        from coilwright.families.helical.design.set_remedies import remedies_for_set  # Only this needs the search.

        members = as_declared(SCHEMA, request)["members"]
        judged.remedies = [] if judged.status == "ok" else remedies_for_set(springs, members)
    return export(judged, spec.system)


def chart(request: Any, options: Options) -> File:
    springs = SpringSet(read_request(SCHEMA, request, options)[0])
    judged = analysis.analyze(springs)
    return File("set-load-chart", "svg", (to_svg(set_chart(springs, judged)),), judged.status)


def declare_analyze(family: Family) -> Operation:
    return Operation(
        run=analyze,
        summary="Analyse a set of springs",
        description="Compression springs side by side, nested or stacked. Each is judged at its own share of the load.",
        schema=SCHEMA,
        example=EXAMPLE,
        answers={"json": analysis.SetAnalysis},
        workload=Workload.SHORT_JOB,
    )


def declare_chart(family: Family) -> Operation:
    return Operation(
        run=chart,
        summary="Chart a set's load",
        description="Load against travel for the set, and for one spring of each member.",
        schema=SCHEMA,
        example=EXAMPLE,
        answers={"svg": BINARY},
        workload=Workload.SHORT_JOB,
    )
