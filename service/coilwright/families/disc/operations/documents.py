"""A stack's charts, drawing, data sheet and report."""

from dataclasses import replace
from typing import Any

from coilwright.core.answers import BINARY, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.documents.options import ChartOptions, DatasheetOptions, DrawingOptions, PaperOptions
from coilwright.documents.render.dxf import to_dxf
from coilwright.documents.render.svg import to_svg
from coilwright.families.disc.analysis import analyze
from coilwright.families.disc.documents.charts import fatigue_chart, load_chart
from coilwright.families.disc.documents.drawing import drawing as drawing_of
from coilwright.families.disc.documents.report import stack_report
from coilwright.families.disc.documents.sheet import data_sheet
from coilwright.families.disc.documents.wording import stack_file
from coilwright.families.disc.schema import SCHEMA
from coilwright.families.disc.tolerances import study_tolerances

_CHART_OPTIONS, _DRAWING_OPTIONS, _DATASHEET_OPTIONS = ChartOptions(), DrawingOptions(), DatasheetOptions()
_REPORT_OPTIONS = PaperOptions()


def chart(request: Any, options: Options) -> File:
    spec, chosen = read_request(SCHEMA, request, options, _CHART_OPTIONS)
    stack, analysis = analyze(spec)
    if chosen.get("kind") == "goodman":
        return stack_file(to_svg(fatigue_chart(stack, analysis)), analysis, "fatigue-chart", "svg")
    return stack_file(to_svg(load_chart(stack, analysis)), analysis, "load-chart", "svg")


def drawing(request: Any, options: Options) -> File:
    spec, chosen = read_request(SCHEMA, request, options, _DRAWING_OPTIONS)
    stack, analysis = analyze(spec)
    held = study_tolerances(stack, analysis).tolerances
    if chosen.get("format") == "dxf":
        return stack_file(to_dxf(drawing_of(stack, held, full_size=True), spec.system), analysis, "drawing", "dxf")
    return stack_file(to_svg(drawing_of(stack, held)), analysis, "drawing", "svg")


def datasheet(request: Any, options: Options) -> File:
    spec, chosen = read_request(SCHEMA, request, options, _DATASHEET_OPTIONS)
    stack, analysis = analyze(spec)
    name = "specification" if chosen.get("audience") == "maker" else "datasheet"
    return stack_file(data_sheet(stack, analysis, **chosen), analysis, name, "pdf")


def report(request: Any, options: Options) -> File:
    spec, chosen = read_request(SCHEMA, request, options, _REPORT_OPTIONS)
    stack, analysis = analyze(replace(spec, include=("checks", "working")))
    return stack_file(stack_report(stack, analysis, with_units(request, options), **chosen), analysis, "report", "pdf")


def declare_chart(family: Family) -> Operation:
    return Operation(
        run=chart,
        summary="Chart the load or the fatigue",
        description="Load against travel with the friction loop, over the zones of stress; or the fatigue diagram.",
        schema=SCHEMA,
        example=family.example,
        options=_CHART_OPTIONS,
        answers={"svg": BINARY},
        workload=Workload.SHORT_JOB,
    )


def declare_drawing(family: Family) -> Operation:
    return Operation(
        run=drawing,
        summary="Draw a disc and its stack",
        description="Sections through one disc and through the stack, with the dimensions and their tolerances.",
        schema=SCHEMA,
        example=family.example,
        options=_DRAWING_OPTIONS,
        answers={"svg": BINARY, "dxf": BINARY},
        workload=Workload.SHORT_JOB,
    )


def declare_datasheet(family: Family) -> Operation:
    return Operation(
        run=datasheet,
        summary="Fill in a data sheet",
        description="The designer's record of the calculation, or a specification for the maker.",
        schema=SCHEMA,
        example=family.example,
        options=_DATASHEET_OPTIONS,
        answers={"pdf": BINARY},
        workload=Workload.SHORT_JOB,
    )


def declare_report(family: Family) -> Operation:
    return Operation(
        run=report,
        summary="Write a calculation report",
        description="A PDF for a checker to sign: the inputs, each formula with its numbers, the checks and charts.",
        schema=SCHEMA,
        example=family.example,
        options=_REPORT_OPTIONS,
        answers={"pdf": BINARY},
        workload=Workload.SHORT_JOB,
    )
