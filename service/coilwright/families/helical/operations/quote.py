"""The wire, the operations and the cost of a quantity of springs."""

from functools import partial
from typing import Any

from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.families.helical.manufacturing.quote import Quote
from coilwright.families.helical.manufacturing.quote import quote as quote_for
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.operations import examples
from coilwright.families.helical.schemas.families import helical_name
from coilwright.families.helical.schemas.quote import quote_schema


def quote(family: FamilyName, request: Any, options: Options) -> Data:
    (spec, order), _ = read_request(quote_schema(family), request, options)
    return export(quote_for(spec, **order), spec.system)


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(quote, name),
        summary="Find the wire, operations and cost",
        description="The service knows no prices: the costs come from yours, in exact decimal arithmetic.",
        schema=quote_schema(name),
        example=family.example | examples.ORDER,
        answers={"json": Quote},
    )
