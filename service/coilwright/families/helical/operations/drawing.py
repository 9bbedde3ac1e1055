"""A spring's drawing."""

from functools import partial
from typing import Any

from coilwright.core.answers import BINARY, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.options import DrawingOptions
from coilwright.documents.render.dxf import to_dxf
from coilwright.documents.render.svg import to_svg
from coilwright.families.helical.documents.drawing import views
from coilwright.families.helical.documents.files import spring_file
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, helical_name

_OPTIONS = DrawingOptions()


def drawing(family: FamilyName, request: Any, options: Options) -> File:
    spec, chosen = read_request(FAMILY_SCHEMAS[family].schema, request, options, _OPTIONS)
    spring = resolve(spec)
    if chosen.get("format") == "dxf":
        return spring_file(to_dxf(views.drawing(spring, full_size=True), spec.system), spring, "drawing", "dxf")
    return spring_file(to_svg(views.drawing(spring)), spring, "drawing", "svg")


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(drawing, name),
        summary="Draw a spring",
        description="Side and end views to scale, with the ends, the hand and the dimensions.",
        schema=family.schema,
        example=family.example,
        options=_OPTIONS,
        answers={"svg": BINARY, "dxf": BINARY},
        workload=Workload.SHORT_JOB,
    )
