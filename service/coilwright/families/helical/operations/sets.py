"""What a set of springs does, and its chart."""

from typing import Any

from coilwright.core.answers import Data, File
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.render.svg import to_svg
from coilwright.families.helical.documents.charts.set_load import set_chart
from coilwright.families.helical.model.sets import analysis
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.schemas.sets import SetRequestSchema

SCHEMA = SetRequestSchema()


def analyze(request: Any, options: Options) -> Data:
    spec, _ = read_request(SCHEMA, request, options)
    return export(analysis.analyze(SpringSet(spec)), spec.system)


def chart(request: Any, options: Options) -> File:
    springs = SpringSet(read_request(SCHEMA, request, options)[0])
    judged = analysis.analyze(springs)
    return File("set-load-chart", "svg", (to_svg(set_chart(springs, judged)),), judged.status)
