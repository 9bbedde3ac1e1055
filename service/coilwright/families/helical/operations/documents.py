"""A spring's charts, drawing, data sheet, report and solid model.

Each imports its own code, so that a command loads only the document that it makes.
"""

from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.core.schemas.fields import Choice
from coilwright.documents.operations import DocumentOperations
from coilwright.documents.options import ChartOptions, ModelFormat
from coilwright.families.helical.documents.solid.limits import MOST_COILS, MOST_SHAPED_COILS
from coilwright.families.helical.model.families import resolve, status
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.schemas.families import helical_name, schema_named

_KINDS = "`load` (the default) for load against travel, `goodman` for fatigue, `load_loss` for load lost over time."


class HelicalChartOptions(ChartOptions):
    kind = Choice(("load", "goodman", "load_loss"), _KINDS)


class TorsionChartOptions(ChartOptions):
    kind = Choice(
        ("load", "goodman", "load_loss", "counterbalance"),
        f"{_KINDS} `counterbalance` is the net moment on a lid through its swing.",
    )


def _documents(family: Family) -> DocumentOperations[Spec]:
    return DocumentOperations(family, f"{family.name}-spring", lambda spec: status(resolve(spec)))


def declare_chart(family: Family) -> Operation:
    from coilwright.families.helical.documents.charts import counterbalance, fatigue, load, load_loss

    return _documents(family).chart(
        {
            "load": lambda spec: load.load_chart(resolve(spec)),
            "goodman": fatigue.fatigue_chart,
            "load_loss": load_loss.load_loss_chart,
            "counterbalance": lambda spec: counterbalance.counterbalance_chart(resolve(spec)),
        },
        TorsionChartOptions() if family.name == "torsion" else HelicalChartOptions(),
        "Load against travel over the zones of stress, the fatigue diagram, or load loss against time.",
    )


def declare_drawing(family: Family) -> Operation:
    from coilwright.families.helical.documents.drawing.views import drawing

    return _documents(family).drawing(
        lambda spec, full_size: drawing(resolve(spec), full_size),
        "Draw a spring",
        "Side and end views to scale, with the ends, the hand and the dimensions.",
    )


def declare_datasheet(family: Family) -> Operation:
    from coilwright.families.helical.documents.sheet.page import data_sheet

    return _documents(family).datasheet(data_sheet, schema_named(helical_name(family), "Datasheet"))


def declare_report(family: Family) -> Operation:
    from coilwright.families.helical.documents.report.spring import spring_report

    return _documents(family).report(spring_report)


def declare_model(family: Family) -> Operation:
    def model(spec: Spec, form: ModelFormat, point: int | None) -> bytes:
        from coilwright.families.helical.documents.solid.model import model_file  # The server starts without it.

        return model_file(resolve(spec), form, point)

    return _documents(family).model(
        model,
        "Make a solid model",
        "One solid, free or at a working point, that stands on z = 0 with z as its axis. STEP and STL are in the "
        f"answer's unit of length, and GLB in metres. Up to {MOST_COILS} coils, or {MOST_SHAPED_COILS} if shaped.",
    )
