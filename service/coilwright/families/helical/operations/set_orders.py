"""What it takes to order a set: its tolerances, its quote and its documents."""

from dataclasses import replace
from typing import Any

from coilwright.core.answers import BINARY, Answer, Data, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.result_fields import export
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.options import UNIT_OPTIONS, Options, read_request, with_units
from coilwright.documents.files import named_file
from coilwright.documents.options import DrawingOptions, ModelOptions, PaperOptions, QuoteOptions, SetSheetOptions
from coilwright.documents.render.dxf import to_dxf
from coilwright.documents.render.svg import to_svg
from coilwright.families.helical.documents.sets import papers
from coilwright.families.helical.documents.sets.drawing import assembly_drawing
from coilwright.families.helical.documents.sets.layout import MOST_SPRINGS
from coilwright.families.helical.manufacturing.sets import SetQuote, SetTolerances, quote_set, study_set
from coilwright.families.helical.model.sets.analysis import analyze
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.operations import examples
from coilwright.families.helical.operations.sets import SCHEMA
from coilwright.families.helical.schemas.sets import EXAMPLE

_DRAWING, _MODEL, _QUOTE, _REPORT = DrawingOptions(), ModelOptions(), QuoteOptions(), PaperOptions()
_SHEETS = SetSheetOptions()

_HANDS = ("right", "left")


def tolerances(request: Any, options: Options) -> Data:
    springs, _ = _read(request, options)
    return export(study_set(springs), springs.spec.system)


def quote(request: Any, options: Options) -> Answer:
    springs, chosen = _read(request, options, _QUOTE)
    if chosen.get("format") == "pdf":
        return _file(papers.set_quotation(springs, chosen.get("paper")), springs, "quotation", "pdf")
    return export(quote_set(springs), springs.spec.system)


def drawing(request: Any, options: Options) -> File:
    springs, chosen = _read(request, options, _DRAWING)
    form, picture = chosen.get("format", "svg"), assembly_drawing(springs)
    return _file(to_dxf(picture, springs.spec.system) if form == "dxf" else to_svg(picture), springs, "drawing", form)


def datasheet(request: Any, options: Options) -> File:
    springs, chosen = _read(request, options, _SHEETS)
    return _file(papers.set_sheets(springs, **chosen), springs, "specification", "pdf")


def report(request: Any, options: Options) -> File:
    springs, chosen = _read(request, options, _REPORT)
    return _file(papers.set_report(springs, with_units(request, options), **chosen), springs, "report", "pdf")


def model(request: Any, options: Options) -> File:
    from coilwright.families.helical.documents.sets.model import assembly_file  # On first use, for a quick start.

    springs, chosen = _read(request, options, _MODEL)
    form, point = chosen.get("format", "step"), chosen.get("point")
    return _file(assembly_file(springs, form, point), springs, f"model-point-{point}" if point else "model", form)


def _read(request: Any, options: Options, schema: RequestSchema = UNIT_OPTIONS) -> tuple[SpringSet, dict[str, Any]]:
    spec, chosen = read_request(SCHEMA, request, options, schema)
    springs = SpringSet(spec)
    return _with_opposite_hands(springs) if spec.arrangement == "nested" else springs, chosen


def _with_opposite_hands(springs: SpringSet) -> SpringSet:
    """Nested springs of one hand tangle, so an order must not leave a hand open. A stated hand sets the others."""
    known = {number: each.spring for number, each in enumerate(springs.members) if each.spring}
    order = sorted(known, key=lambda number: -float(known[number].outer_diameter))
    stated = (place + _HANDS.index(hand) for place, at in enumerate(order) if (hand := known[at].spec.hand) in _HANDS)
    offset, members = next(stated, 0), list(springs.spec.members)
    for place, number in enumerate(order):
        if len(order) > 1 and (spring := members[number].spring) and spring.hand not in _HANDS:
            members[number] = replace(members[number], spring=spring.replace(hand=_HANDS[(place + offset) % 2]))
    return SpringSet(replace(springs.spec, members=tuple(members)))


def _file(content: bytes, springs: SpringSet, document: str, form: str) -> File:
    return named_file(content, "set", springs.spec.reference or "set", document, form, analyze(springs).status)


def _declared(**own: Any) -> Operation:
    """Twenty members can take seconds, so the PDFs and the model share the queue of solid models."""
    usual: dict[str, Any] = {"schema": SCHEMA, "example": EXAMPLE, "workload": Workload.SOLID_MODEL}
    return Operation(**usual | own)


def declare_tolerances(family: Family) -> Operation:
    return _declared(
        run=tolerances,
        summary="Find how far a made set may stray",
        description="Each member's tolerances at its share of the load, and the spread of the set's rate and loads.",
        answers={"json": SetTolerances},
        workload=Workload.SHORT_JOB,
    )


def declare_quote(family: Family) -> Operation:
    return _declared(
        run=quote,
        summary="Find the cost of a set",
        description="Each member's quote, and their sum for each quantity of sets. As a PDF it is a quotation.",
        example=EXAMPLE | examples.ORDER,
        options=_QUOTE,
        answers={"json": SetQuote, "pdf": BINARY},
        workload=Workload.SHORT_JOB,
    )


def declare_drawing(family: Family) -> Operation:
    return _declared(
        run=drawing,
        summary="Draw a set",
        description="The springs in place, free and to scale, over a list of the members.",
        options=_DRAWING,
        answers={"svg": BINARY, "dxf": BINARY},
        workload=Workload.SHORT_JOB,
    )


def declare_datasheet(family: Family) -> Operation:
    return _declared(
        run=datasheet,
        summary="Fill in a set's data sheets",
        description="A page for the assembly, and then a maker's sheet for each member at its share of the load.",
        options=_SHEETS,
        answers={"pdf": BINARY},
    )


def declare_report(family: Family) -> Operation:
    return _declared(
        run=report,
        summary="Write a set's calculation report",
        description="A PDF for a checker to sign: the set's checks and loads, and then each member's calculation.",
        options=_REPORT,
        answers={"pdf": BINARY},
    )


def declare_model(family: Family) -> Operation:
    return _declared(
        run=model,
        summary="Make a set's solid model",
        description=f"A body for each of up to {MOST_SPRINGS} springs, in place, free or at a working point.",
        options=_MODEL,
        answers={"step": BINARY, "stl": BINARY, "glb": BINARY},
    )
