"""The wire, the operations and the cost of a quantity of springs."""

from functools import partial
from typing import Any

from coilwright.core.answers import BINARY, Answer
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.files import named_file
from coilwright.documents.options import QuoteOptions
from coilwright.families.helical.manufacturing.quote import Quote
from coilwright.families.helical.manufacturing.quote import quote as quote_for
from coilwright.families.helical.model.families import resolve, status
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.operations import examples
from coilwright.families.helical.schemas.families import helical_name, schema_named

_OPTIONS = QuoteOptions()


def quote(family: FamilyName, request: Any, options: Options) -> Answer:
    spec, chosen = read_request(schema_named(family, "Quote"), request, own_options(options), _OPTIONS)
    if chosen.get("format") != "pdf":
        return export(quote_for(spec), spec.system)
    # Only this needs the drawing and the fonts.
    from coilwright.families.helical.documents.report.quotation import spring_quotation

    content = spring_quotation(spec, chosen.get("paper"))
    return named_file(content, spec.reference, f"{family}-spring", "quotation", "pdf", status(resolve(spec)))


def own_options(options: Options) -> Options:
    """The options that this route knows. It has always ignored any others, and callers rely on that."""
    return {name: values for name, values in options.items() if name in _OPTIONS.fields}


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(quote, name),
        summary="Find the wire, operations and cost",
        description=(
            "The service knows no prices: the costs come from yours, in exact decimal arithmetic. "
            "As a PDF it is a quotation for a customer, with the prices and no costs."
        ),
        schema=schema_named(name, "Quote"),
        example=family.example | examples.ORDER,
        options=_OPTIONS,
        answers={"json": Quote, "pdf": BINARY},
        workload=Workload.SHORT_JOB,
        instant_formats=("json",),
    )
