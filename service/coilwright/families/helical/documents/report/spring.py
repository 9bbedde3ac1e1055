"""The calculation report of one spring."""

from collections.abc import Iterator
from dataclasses import replace

from coilwright.core.answers import Data
from coilwright.core.maths.reals import Real
from coilwright.core.narrowing import known
from coilwright.core.result_fields import export
from coilwright.core.units import DENSITY, STRESS, TEMPERATURE, Kind
from coilwright.documents.paper import Paper
from coilwright.documents.scene import Picture
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import Block, Row
from coilwright.documents.typeset.document import PageStyle, TitleBlock
from coilwright.documents.typeset.equations import FIGURES, figure
from coilwright.documents.typeset.inputs import Input, inputs_of, label_of
from coilwright.documents.typeset.report import (
    STANDING,
    Calculation,
    record_rows,
    record_table,
    report,
    safety_rows,
    with_sizes,
)
from coilwright.families.helical.documents.callouts import Callouts, callouts_of
from coilwright.families.helical.documents.charts.counterbalance import counterbalance_chart
from coilwright.families.helical.documents.charts.fatigue import fatigue_chart
from coilwright.families.helical.documents.charts.load import load_chart
from coilwright.families.helical.documents.charts.load_loss import load_loss_chart
from coilwright.families.helical.documents.drawing.views import views_within
from coilwright.families.helical.documents.duty import damage_table
from coilwright.families.helical.documents.report.check_names import CHECK_NAMES
from coilwright.families.helical.documents.shapes import rate_name, winding_blocks
from coilwright.families.helical.documents.wording import (
    METHOD_NAMES,
    heat_of,
    material_of,
    point_names,
    quantity,
    title_of,
)
from coilwright.families.helical.manufacturing.records import LotYield
from coilwright.families.helical.manufacturing.tolerances import study_of
from coilwright.families.helical.model.families import analyze, resolve_with_limits
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.spec import TorsionSpec
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from coilwright.families.helical.schemas.service import MAX_BLOCKS

_SIZES = (
    *("wire_diameter", "mean_diameter", "outer_diameter", "inner_diameter", "large_mean_diameter"),
    *("small_mean_diameter", "active_coils", "total_coils", "body_coils", "free_length", "initial_tension"),
)
_POINT_COLUMNS = {
    "length": "Length",
    "deflection": "Deflection",
    "angle": "Angle",
    "torque": "Torque",
    "force": "Force",
    "stress": "Stress",
    "ordered_stress": "As ordered",
    "hook_bending_stress": "Hook bending",
    "load_loss": "Share lost",
    "safety_factor": "Safety factor",
    "zone": "Zone",
}
_WORST_OF_MANY = 20
_HEIGHTS = {"compression": 190, "extension": 190, "torsion": 250}


def spring_report(spec: Spec, request: Data, paper: Paper | None = None) -> bytes:
    style, spring = PageStyle.of(paper, spec.system), resolve_with_limits(spec)
    drawing = drawing_of(spring, callouts_of(spring), style.width)
    parts = [calculation_of(spec, spring, request, style.width)]
    return report(subject_of(spec), TitleBlock.of(spec), style, request, _overview(spring), drawing, parts)


def subject_of(spec: Spec) -> str:
    return title_of(spec.replace(reference=None), "")


def drawing_of(spring: AnySpring, callouts: Callouts, width: float) -> Picture:
    return views_within(spring, complex(width, _HEIGHTS[spring.spec.family]), callouts)


def calculation_of(spec: Spec, spring: AnySpring, request: Data, width: float) -> Calculation:
    """`spec` is as it was read, and `spring` is resolved from it."""
    answer = export(analyze(spec.replace(include=("checks", "working"))), spec.system)
    inputs = inputs_of(FAMILY_SCHEMAS[spec.family].schema, spec, request, spec.system, _unused(spec))
    if spec.spectrum:
        inputs = list(_with_duty(spec, inputs))
    inputs = with_sizes(inputs, spring.results, _SIZES, spec.system)
    if spec.cycles is None and spec.life:
        inputs.append(Input("cycles", "Cycles", figure(spec.life), "assumed", spec.life))
    return Calculation(
        answer=answer,
        inputs=inputs,
        material=list(_material(spring)),
        results=list(_results(spec, spring, width)),
        notes=list(_notes(spring)),
        unasked=list(_unasked(spring)),
        check_names=CHECK_NAMES,
    )


def _with_duty(spec: Spec, inputs: list[Input]) -> Iterator[Input]:
    """A duty cycle gives the number of cycles, and adds its extremes to the points."""
    added = {f"Point {number}": name for number, name in enumerate(point_names(spec), 1) if number > spec.asked_points}
    for each in inputs:
        is_derived = each.label in added or each.name == "cycles"
        yield replace(each, label=added.get(each.label, each.label), origin="calculated") if is_derived else each
    spectrum = known(spec.spectrum)
    name, words = spectrum.pointer[1:], f"{len(spectrum.blocks)} blocks, listed with the results"
    yield Input(name, label_of(name), words, "given")


def _unused(spec: Spec) -> set[str]:
    """The fields whose defaults have no bearing on this spring."""
    return {"sections"} | (set() if spec.is_shaped else {"pitch_law"}) | ({"duty"} if spec.life else set())


def _overview(spring: AnySpring) -> Iterator[Row]:
    spec, results = spring.spec, spring.results
    yield "Material", material_of(spec.material)
    yield "Method", METHOD_NAMES[spec.method]
    yield rate_name(spring), quantity(results.rate, spring.rate_kind, spec.system) + heat_of(spring)
    in_fatigue = results.fatigue.safety_factor if results.fatigue else None
    yield from safety_rows(results.safety_factor, in_fatigue, spec.min_safety_factor)
    if results.fatigue and results.fatigue.damage is not None:
        yield "Fatigue damage", f"{figure(float(results.fatigue.damage), 4)} by Miner's rule; above 1 it fails"


def _material(spring: AnySpring) -> Iterator[Row]:
    spec, wire, material = spring.spec, spring.wire, spring.spec.material

    def shown(name: str, value: Real, kind: Kind, hot: str = "") -> str:
        note = " (ASSUMED)" if name in material.assumed else ""
        return kind.show(float(value), spec.system, FIGURES) + hot + note

    yield "Name", material_of(material)
    yield "Group", material.group.replace("_", " ") + (" (ASSUMED)" if "group" in material.assumed else "")
    yield "Shear modulus G", shown("shear_modulus", wire.shear_modulus, STRESS, heat_of(spring))
    yield "Elastic modulus E", shown("elastic_modulus", wire.elastic_modulus, STRESS, heat_of(spring))
    strength = shown("tensile_strength", wire.tensile_strength, STRESS)
    yield "Tensile strength", f"{strength}, the minimum at this wire size"
    yield "Density", shown("density", wire.density, DENSITY)
    if material.max_temperature is not None:
        yield "Highest temperature", TEMPERATURE.show(material.max_temperature, spec.system)
    yield "Standing of the data", STANDING[material.data_quality]
    own = [f"The request's own figures{f', and for the rest those of {material.base}:' if material.base else '.'}"]
    yield "Sources", "\n".join([*(own if material.id == "custom" else ()), *material.sources])
    own_data = {"Goodman lines": material.goodman_lines, "load loss": material.relaxation}
    if names := " and ".join(name for name, data in own_data.items() if data):
        yield "Own test data", f"For {names}, in place of the method's."
    if material.note:
        yield "Note", material.note


def _notes(spring: AnySpring) -> Iterator[str]:
    """Explain the numbers that have no step in the working."""
    if spring.spec.is_shaped:
        yield (
            "The load curve is a numerical sum over short lengths of the wire, each of which stops moving when it "
            "touches its neighbour, so the steps start from its results. Each stress is that at the worst place."
        )
    if spring.spec.sections > 1:
        yield "The two sections turn through the same angle, so their rates and their torques add up."
    if spring.results.fatigue and not spring.spec.spectrum:
        yield "Where the static safety factor of a place is below 1, its fatigue safety factor is no higher than that."
    if spring.wire.modulus_share < 1:
        yield "At room temperature, the load that a position adds is the hot one over the share of the moduli."
    if spring.spec.spectrum:
        yield (
            f"From point {spring.spec.asked_points + 1} on, the steps are at the extremes of the duty cycle. "
            "Each block's life is read from the fatigue data."
        )


def _unasked(spring: AnySpring) -> Iterator[str]:
    spec = spring.spec
    if not (spring.points or spec.impact):
        yield "Stress in service: no working point is given."
    if not spec.life:
        yield "Fatigue: no cycles are given, so the load is taken to be static."
    if not spec.operating_frequency:
        yield "Surge: no operating frequency is given."
    if spec.temperature is None:
        yield "Heat and cold: no temperature is given, so the spring is taken to work at room temperature."
    if spec.environment is None:
        yield "The material's fitness for its surroundings: no environment is given."
    if not (spec.shaft_diameter or spec.bore_diameter):
        yield "Fit: no shaft or bore is given."
    yield "Corrosion and wear are never calculated. Test a prototype of a critical spring."


def _results(spec: Spec, spring: AnySpring, width: float) -> Iterator[Block]:
    if spring.points:
        labels = [name.removeprefix("P") for name in point_names(spec)]
        yield blocks.subheading("Working points")
        yield record_table("Point", spring.points, _POINT_COLUMNS, spec.system, labels)
    if impact := spring.results.impact:
        yield blocks.subheading("Impact")
        names = ("force", "deflection", "stress", "wave_stress", "safety_factor")
        yield blocks.rows((each.label, each.words) for each in record_rows(impact, names, spec.system))
    if winding := winding_blocks(spring, callouts_of(spring).number):
        yield blocks.subheading("Winding")
        yield from winding
    yield blocks.picture(load_chart(spring, width, 280), width)
    if isinstance(spec, TorsionSpec) and spec.counterbalance:
        yield blocks.picture(counterbalance_chart(spring), width)
    if (fatigue := spring.results.fatigue) and spring.loadings:
        yield blocks.picture(fatigue_chart(spec, width), width)
        if fatigue.blocks:
            yield blocks.subheading("Damage by block")
            yield damage_table(spec, fatigue, MAX_BLOCKS if len(fatigue.blocks) <= MAX_BLOCKS else _WORST_OF_MANY)
    if any(each.load_loss is not None for each in spring.points):
        yield blocks.picture(load_loss_chart(spec, width, 260), width)
    if lot := study_of(spring).lot_yield:
        yield blocks.together(_lot_yield(lot))


def _lot_yield(lot: LotYield) -> Iterator[Block]:
    points = {number: each for number, each in enumerate(lot.points, 1) if each}
    unit = next(iter(points.values())).unit
    yield blocks.subheading("Lot yield")
    yield blocks.text(
        f"Of a lot made as drawn, {100 * lot.overall:.1f} % meets every required load. Each load is taken to scatter "
        "normally about the nominal spring's, with the maker's tolerance as three standard deviations."
    )
    loads = [(name, unit) for name in ("Nominal", "Standard deviation", "Least", "Most")]
    body = (
        [
            str(number),
            *map(figure, (each.nominal, each.standard_deviation, each.minimum, each.maximum)),
            f"{100 * each.share:.1f}",
            f"{each.cpk:.2f}",
        ]
        for number, each in points.items()
    )
    yield blocks.table([("Point", ""), *loads, ("Within them", "%"), ("Cpk", "")], body, "l")
