"""The calculation report of a disc or a stack."""

from collections.abc import Iterator
from dataclasses import replace

from coilwright.core.answers import Data
from coilwright.core.result_fields import export
from coilwright.documents.paper import Paper
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import Block, Row
from coilwright.documents.typeset.document import PageStyle, TitleBlock
from coilwright.documents.typeset.inputs import inputs_of
from coilwright.documents.typeset.report import (
    STANDING,
    Calculation,
    record_rows,
    record_table,
    report,
    safety_rows,
    with_sizes,
)
from coilwright.families.disc import fatigue
from coilwright.families.disc.analysis import analyze
from coilwright.families.disc.documents.charts import fatigue_chart, load_chart
from coilwright.families.disc.documents.drawing import bare_drawing
from coilwright.families.disc.documents.wording import arrangement_of, heat_of
from coilwright.families.disc.records import DiscAnalysis
from coilwright.families.disc.schema import SCHEMA
from coilwright.families.disc.spec import DiscSpec
from coilwright.families.disc.stack import Stack
from coilwright.families.disc.tolerances import study_tolerances

_SIZES = (
    *("outer_diameter", "inner_diameter", "thickness", "reduced_thickness", "free_height", "cone_height"),
    *("surface_friction", "edge_friction"),
)
_CHECK_NAMES = {
    "fatigue": "Equivalent stress in fatigue",
    "fatigue_range": "Cycles within the fatigue data",
    "parallel": "Discs in parallel",
    "preload": "Share of the travel at the lightest point",
    "shaft": "Shaft against the inner diameter",
    "snap_through": "Height ratio against snapping through",
    "solid": "Short of flat",
    "solid_stress": "Stress when flat",
    "travel": "Share of the travel to flat",
}
_POINT_COLUMNS = {
    "length": "Length",
    "deflection": "Deflection",
    "force": "Force",
    "force_loading": "Loading",
    "force_unloading": "Unloading",
    **{f"stress_{place.lower()}": f"σ {place}" for place in ("OM", "I", "II", "III")},
    "safety_factor": "Safety",
}


def stack_report(spec: DiscSpec, request: Data, paper: Paper | None) -> bytes:
    stack, analysis = analyze(replace(spec, include=("checks", "working")))
    style = PageStyle.of(paper, spec.system)
    inputs = with_sizes(inputs_of(SCHEMA, spec, request, spec.system), analysis.results, _SIZES, spec.system)
    calculation = Calculation(
        answer=export(analysis, spec.system),
        inputs=inputs,
        material=list(_material(stack, analysis)),
        results=list(_results(stack, analysis, style.width)),
        notes=["The deflection under a given force is found numerically, and the steps start from it."],
        unasked=list(_unasked(stack)),
        check_names=_CHECK_NAMES,
    )
    drawing = bare_drawing(stack, study_tolerances(stack, analysis).tolerances, style.width)
    subject = "Disc spring stack" if stack.count > 1 else "Disc spring"
    return report(subject, TitleBlock.of(spec), style, request, _overview(stack, analysis), drawing, [calculation])


def _overview(stack: Stack, analysis: DiscAnalysis) -> Iterator[Row]:
    spec, results = stack.spec, analysis.results
    yield "Size", f"EN 16983, {stack.designation}" if stack.designation else "Special"
    yield "Arrangement", arrangement_of(stack)
    yield "Material", spec.material.name
    yield "Method", "EN 16984, from secondary sources"
    in_fatigue = results.fatigue.safety_factor if results.fatigue else None
    yield from safety_rows(results.safety_factor, in_fatigue, spec.min_safety_factor)


def _material(stack: Stack, analysis: DiscAnalysis) -> Iterator[Row]:
    used, names = analysis.material, ("elastic_modulus", "poisson_ratio", "density", "max_temperature")
    yield "Name", used.name
    for each in record_rows(used, names, stack.spec.system):
        yield each.label, each.words + (heat_of(stack) if each.name == "elastic_modulus" else "")
    yield "Standing of the data", STANDING[used.data_quality]
    if sources := stack.spec.material.sources:
        yield "Sources", "\n".join(sources)


def _unasked(stack: Stack) -> Iterator[str]:
    spec = stack.spec
    if not spec.points:
        yield "Stress in service: no working point is given."
    if not fatigue.required_life(spec):
        yield "Fatigue: no life is asked for, so the load is taken to be static."
    if spec.temperature is None:
        yield "Heat and cold: no temperature is given, so the discs are taken to work at room temperature."
    if not (spec.shaft_diameter or spec.bore_diameter):
        yield "Fit: no shaft or bore is given."
    yield "Corrosion and wear are never calculated. Test a prototype of a critical stack."


def _results(stack: Stack, analysis: DiscAnalysis, width: float) -> Iterator[Block]:
    if analysis.points:
        yield blocks.subheading("Working points")
        yield record_table("Point", analysis.points, _POINT_COLUMNS, stack.spec.system)
    yield blocks.picture(load_chart(stack, analysis), width)
    if analysis.results.fatigue and fatigue.has_data(stack):
        yield blocks.picture(fatigue_chart(stack, analysis), width)
