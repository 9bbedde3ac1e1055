"""What a set of springs does, and its chart."""

from typing import Any

from coilwright.core.answers import BINARY, Data, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.result_fields import export
from coilwright.core.schemas.base import system_of
from coilwright.core.schemas.echo import as_declared, written_out
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.documents.render.svg import to_svg
from coilwright.families.helical.documents.charts.set_load import set_chart
from coilwright.families.helical.model.sets import analysis
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.spec import SetSpec
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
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
    if "request" in spec.include:
        judged.request = _written_out(with_units(request, options), spec)
    return export(judged, spec.system)


def _written_out(request: Data, spec: SetSpec) -> Data:
    """A default that the set can state for all its members is written on the set."""
    written: Data = written_out(SCHEMA, request, spec) | {"units": system_of(request)}
    for member, read in zip(written["members"], spec.members, strict=True):
        if read.spring:
            whole = written_out(FAMILY_SCHEMAS["compression"].schema, member["spring"], read.spring)
            for name, value in whole.items():
                if member["spring"].get(name) is None:
                    holder = written if name in SCHEMA.fields else member["spring"]
                    holder[name] = value
    return written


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
