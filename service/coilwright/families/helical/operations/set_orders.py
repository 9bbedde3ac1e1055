"""What it takes to order a set: its tolerances, its quote and its documents."""

from dataclasses import replace
from typing import Any

from coilwright.core.answers import BINARY, Answer, Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.files import named_file
from coilwright.documents.operations import DocumentOperations, Job
from coilwright.documents.options import (
    ModelFormat,
    QuoteOptions,
    SetSheetOptions,
)
from coilwright.families.helical.documents.sets import papers
from coilwright.families.helical.documents.sets.drawing import assembly_drawing
from coilwright.families.helical.documents.sets.layout import MOST_SPRINGS
from coilwright.families.helical.manufacturing.sets import SetQuote, SetTolerances, quote_set, study_set
from coilwright.families.helical.model.sets.analysis import analyze
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.spec import SetSpec
from coilwright.families.helical.operations import examples
from coilwright.families.helical.operations.sets import SCHEMA

_QUOTE = QuoteOptions()
_HANDS = ("right", "left")


def tolerances(request: Any, options: Options) -> Data:
    spec, _ = read_request(SCHEMA, request, options)
    return export(study_set(_as_ordered(spec)), spec.system)


def quote(request: Any, options: Options) -> Answer:
    spec, chosen = read_request(SCHEMA, request, options, _QUOTE)
    springs = _as_ordered(spec)
    if chosen.get("format") != "pdf":
        return export(quote_set(springs), spec.system)
    content = papers.set_quotation(springs, chosen.get("paper"))
    return named_file(content, spec.reference, "set", "quotation", "pdf", analyze(springs).status)


def _as_ordered(spec: SetSpec) -> SpringSet:
    """Nested springs of one hand tangle, so an order gives them opposite hands. A stated hand sets the others."""
    springs = SpringSet(spec)
    if spec.arrangement != "nested":
        return springs
    known = {number: each.spring for number, each in enumerate(springs.members) if each.spring}
    order = sorted(known, key=lambda number: -float(known[number].outer_diameter))
    stated = (place + _HANDS.index(hand) for place, at in enumerate(order) if (hand := known[at].spec.hand) in _HANDS)
    offset, members = next(stated, 0), list(spec.members)
    for place, number in enumerate(order):
        if len(order) > 1 and (spring := members[number].spring) and spring.hand not in _HANDS:
            members[number] = replace(members[number], spring=spring.replace(hand=_HANDS[(place + offset) % 2]))
    return SpringSet(replace(spec, members=tuple(members)))


def _documents(family: Family) -> DocumentOperations[SpringSet]:
    return DocumentOperations(family, "set", lambda springs: analyze(springs).status, _as_ordered)


def _as_long_job(operation: Operation) -> Operation:
    """The PDF of twenty members can take seconds, so it shares the queue of solid models."""
    return replace(operation, workload=Workload.SOLID_MODEL)


def declare_tolerances(family: Family) -> Operation:
    return Operation(
        run=tolerances,
        summary="Find how far a made set may stray",
        description="Each member's tolerances at its share of the load, and the spread of the set's rate and loads.",
        schema=SCHEMA,
        example=family.example,
        answers={"json": SetTolerances},
        workload=Workload.SHORT_JOB,
    )


def declare_quote(family: Family) -> Operation:
    return Operation(
        run=quote,
        summary="Find the cost of a set",
        description="Each member's quote, and their sum for each quantity of sets. As a PDF it is a quotation.",
        schema=SCHEMA,
        example=family.example | examples.ORDER,
        options=_QUOTE,
        answers={"json": SetQuote, "pdf": BINARY},
        workload=Workload.SHORT_JOB,
    )


def declare_drawing(family: Family) -> Operation:
    description = "The springs in place, free and to scale, over a list of the members."
    return _documents(family).drawing(lambda springs, _: assembly_drawing(springs), "Draw a set", description)


def declare_datasheet(family: Family) -> Operation:
    def write(springs: SpringSet, job: Job) -> tuple[str, bytes]:
        return "specification", papers.set_sheets(springs, **job.chosen)

    summary = "Fill in a set's data sheets"
    description = "A page for the assembly, and then a maker's sheet for each member at its share of the load."
    return _as_long_job(_documents(family).declare(write, SetSheetOptions(), ("pdf",), summary, description))


def declare_report(family: Family) -> Operation:
    description = "A PDF for a checker to sign: the set's checks and loads, and then each member's calculation."
    return _as_long_job(_documents(family).report(papers.set_report, "Write a set's calculation report", description))


def declare_model(family: Family) -> Operation:
    def model(springs: SpringSet, form: ModelFormat, point: int | None) -> bytes:
        from coilwright.families.helical.documents.sets.model import assembly_file  # The server starts without it.

        return assembly_file(springs, form, point)

    description = f"A body for each of up to {MOST_SPRINGS} springs, in place, free or at a working point."
    return _documents(family).model(model, "Make a set's solid model", description)
