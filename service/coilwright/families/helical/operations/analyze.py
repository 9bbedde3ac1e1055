"""What one spring does, and whether it is sound."""

from functools import partial
from typing import Any

from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.result_fields import export
from coilwright.core.schemas.echo import written_out
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.families.helical.model import families
from coilwright.families.helical.model.analysis import Analysis
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, helical_name


def analyze(family: FamilyName, request: Any, options: Options) -> Data:
    spec, _ = read_request(FAMILY_SCHEMAS[family].schema, request, options)
    analysis = families.analyze(spec)
    if "remedies" in spec.include:
        from coilwright.families.helical.design.remedies import remedies_for  # Only this needs the search.

        analysis.remedies = [] if analysis.status == "ok" else remedies_for(spec)
    if "request" in spec.include:
        analysis.request = written_out(FAMILY_SCHEMAS[family].schema, with_units(request, options), spec)
    return export(analysis, spec.system)


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(analyze, name),
        summary="Analyse a spring",
        description="What the spring does, and whether it is sound. A bad spring is an answer, with warnings.",
        schema=FAMILY_SCHEMAS[name].schema,
        example=FAMILY_SCHEMAS[name].example,
        answers={"json": FAMILY_SCHEMAS[name].answer_type(Analysis)},
        workload=Workload.SHORT_JOB,
        is_instant=_needs_no_search,
    )


def _needs_no_search(request: Any) -> bool:
    return not (
        isinstance(request, dict) and ("load_history" in request or "remedies" in str(request.get("include")).lower())
    )
