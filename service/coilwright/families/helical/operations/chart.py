"""A spring's load chart or fatigue diagram."""

from functools import partial
from typing import Any

from coilwright.core.answers import BINARY, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.schemas.fields import Choice
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.options import ChartOptions
from coilwright.documents.render.svg import to_svg
from coilwright.families.helical.documents.charts.counterbalance import counterbalance_chart
from coilwright.families.helical.documents.charts.fatigue import fatigue_chart
from coilwright.families.helical.documents.charts.load import load_chart
from coilwright.families.helical.documents.charts.load_loss import load_loss_chart
from coilwright.families.helical.documents.files import spring_file
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, helical_name

_KINDS = "`load` (the default) for load against travel, `goodman` for fatigue, `load_loss` for load lost over time."


class HelicalChartOptions(ChartOptions):
    kind = Choice(("load", "goodman", "load_loss"), _KINDS)


class TorsionChartOptions(ChartOptions):
    kind = Choice(
        ("load", "goodman", "load_loss", "counterbalance"),
        f"{_KINDS} `counterbalance` is the net moment on a lid through its swing.",
    )


_OPTIONS = {name: TorsionChartOptions() if name == "torsion" else HelicalChartOptions() for name in FAMILY_SCHEMAS}


def chart(family: FamilyName, request: Any, options: Options) -> File:
    spec, chosen = read_request(FAMILY_SCHEMAS[family].schema, request, options, _OPTIONS[family])
    if chosen.get("kind") == "goodman":
        return spring_file(to_svg(fatigue_chart(spec)), resolve(spec), "fatigue-chart", "svg")
    if chosen.get("kind") == "load_loss":
        return spring_file(to_svg(load_loss_chart(spec)), resolve(spec), "load-loss-chart", "svg")
    spring = resolve(spec)
    if chosen.get("kind") == "counterbalance":
        return spring_file(to_svg(counterbalance_chart(spring)), spring, "counterbalance-chart", "svg")
    return spring_file(to_svg(load_chart(spring)), spring, "load-chart", "svg")


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(chart, name),
        summary="Chart the load or the fatigue",
        description="Load against travel over the zones of stress, the fatigue diagram, or load loss against time.",
        schema=family.schema,
        example=family.example,
        options=_OPTIONS[name],
        answers={"svg": BINARY},
        workload=Workload.SHORT_JOB,
    )
