"""A stack's charts, drawing, data sheet, report and solid model."""

from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.documents.operations import DocumentOperations
from coilwright.documents.options import ChartOptions
from coilwright.families.disc.analysis import analyze
from coilwright.families.disc.documents.charts import fatigue_chart, load_chart
from coilwright.families.disc.documents.drawing import drawing
from coilwright.families.disc.documents.model import model_file
from coilwright.families.disc.documents.report import stack_report
from coilwright.families.disc.documents.sheet import data_sheet
from coilwright.families.disc.spec import DiscSpec


def _documents(family: Family) -> DocumentOperations[DiscSpec]:
    return DocumentOperations(family, "disc-spring", lambda spec: analyze(spec)[1].status)


def declare_chart(family: Family) -> Operation:
    return _documents(family).chart(
        {"load": lambda spec: load_chart(*analyze(spec)), "goodman": lambda spec: fatigue_chart(*analyze(spec))},
        ChartOptions(),
        "Load against travel with the friction loop, over the zones of stress; or the fatigue diagram.",
    )


def declare_drawing(family: Family) -> Operation:
    description = "Sections through one disc and through the stack, with the dimensions and their tolerances."
    return _documents(family).drawing(drawing, "Draw a disc and its stack", description)


def declare_datasheet(family: Family) -> Operation:
    return _documents(family).datasheet(data_sheet)


def declare_report(family: Family) -> Operation:
    return _documents(family).report(stack_report)


def declare_model(family: Family) -> Operation:
    return _documents(family).model(
        model_file,
        "Make a solid model",
        "One solid for each disc, free or at a working point. The stack stands on z = 0 with z as its axis. STEP "
        "and STL are in the answer's unit of length, and GLB in metres.",
    )
