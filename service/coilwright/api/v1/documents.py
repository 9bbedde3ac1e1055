"""POST /v1/{family}/chart, /drawing and /datasheet."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any, get_args

from flask import Response

from coilwright.api.bodies import read_json, read_query
from coilwright.api.fields import Choice
from coilwright.api.route import Route
from coilwright.api.schema import RequestSchema
from coilwright.api.v1.families import FAMILY_APIS, FamilyApi
from coilwright.api.v1.tolerances import TolerancedSchema
from coilwright.documents.charts.fatigue import fatigue_chart
from coilwright.documents.charts.load import load_chart
from coilwright.documents.drawing.views import drawing
from coilwright.documents.render.dxf import to_dxf
from coilwright.documents.render.pdf import to_pdf
from coilwright.documents.render.svg import to_svg
from coilwright.documents.sheet.page import Paper, data_sheet
from coilwright.faults import Fault, InvalidInputError
from coilwright.springs.families import resolve
from coilwright.springs.spec import Spec

_MEDIA_TYPES = {"svg": "image/svg+xml", "dxf": "image/vnd.dxf", "pdf": "application/pdf"}
_LONGEST_STEM = 60


class ChartQuery(RequestSchema):
    kind = Choice(("load", "goodman"), "`load` (the default) for load against travel, `goodman` for fatigue.")


class DrawingQuery(RequestSchema):
    format = Choice(("svg", "dxf"), "`svg` (the default), or `dxf` at full size for CAD.")


class DatasheetQuery(RequestSchema):
    paper = Choice(get_args(Paper), "`a4` by default, or `letter` if the answer is in US units.")


_CHART_QUERY, _DRAWING_QUERY, _DATASHEET_QUERY = ChartQuery(), DrawingQuery(), DatasheetQuery()


def _read(query: RequestSchema, body: RequestSchema) -> list[Any]:
    """The query and the body, with the faults of both at once."""
    values: list[Any] = []
    faults: list[Fault] = []
    for schema, data in ((query, read_query()), (body, read_json())):
        try:
            values.append(schema.read(data))
        except InvalidInputError as error:
            faults += error.faults
    if faults:
        raise InvalidInputError(faults)
    return values


def _file(content: bytes, spec: Spec, document: str, suffix: str) -> Response:
    """The file's name keeps only the plain letters and digits of the reference."""
    letters = unicodedata.normalize("NFKD", spec.reference or "").encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9_]+", "-", letters)[:_LONGEST_STEM].strip("-") or f"{spec.family}-spring"
    disposition = f'{"attachment" if suffix == "dxf" else "inline"}; filename="{stem}-{document}.{suffix}"'
    return Response(content, mimetype=_MEDIA_TYPES[suffix], headers={"Content-Disposition": disposition})


def _answers(*suffixes: str) -> dict[str, Any]:
    return {_MEDIA_TYPES[suffix]: {"type": "string", "format": "binary"} for suffix in suffixes}


def _routes(family: FamilyApi) -> Iterator[Route]:
    sheet_schema = family.schema_with("Datasheet", TolerancedSchema)

    def chart() -> Response:
        query, spec = _read(_CHART_QUERY, family.schema)
        if query.get("kind") == "goodman":
            return _file(to_svg(fatigue_chart(spec)), spec, "fatigue-chart", "svg")
        return _file(to_svg(load_chart(resolve(spec))), spec, "load-chart", "svg")

    def views() -> Response:
        query, spec = _read(_DRAWING_QUERY, family.schema)
        if query.get("format") == "dxf":
            return _file(to_dxf(drawing(resolve(spec), full_size=True), spec.system), spec, "drawing", "dxf")
        return _file(to_svg(drawing(resolve(spec))), spec, "drawing", "svg")

    def datasheet() -> Response:
        query, (spec, options) = _read(_DATASHEET_QUERY, sheet_schema)
        return _file(to_pdf(data_sheet(spec, **query, **options)), spec, "datasheet", "pdf")

    def route(name: str, **details: Any) -> Route:
        path, operation = f"/v1/{family.name}/{name}", f"{name}_{family.name}"
        return Route(method="POST", path=path, name=operation, tag=family.name, example=family.example, **details)

    yield route(
        "chart",
        summary="Chart the load or the fatigue",
        description="Load against travel over the safe, marginal and overstressed zones, or the fatigue diagram.",
        view=chart,
        body=family.schema,
        query=_CHART_QUERY,
        answers=_answers("svg"),
    )
    yield route(
        "drawing",
        summary="Draw a spring",
        description="Side and end views to scale, with the ends, the hand and the dimensions.",
        view=views,
        body=family.schema,
        query=_DRAWING_QUERY,
        answers=_answers("svg", "dxf"),
    )
    yield route(
        "datasheet",
        summary="Fill in a data sheet",
        description="One page for a spring maker: the specification form, drawing, chart, tolerances and warnings.",
        view=datasheet,
        body=sheet_schema,
        query=_DATASHEET_QUERY,
        answers=_answers("pdf"),
    )


ROUTES = [route for family in FAMILY_APIS for route in _routes(family)]
