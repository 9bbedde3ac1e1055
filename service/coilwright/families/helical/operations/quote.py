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
from coilwright.families.helical.schemas.families import helical_name, schema_named


def quote(family: FamilyName, request: Any, options: Options) -> Data:
    spec, _ = read_request(schema_named(family, "Quote"), request, options)
    return export(quote_for(spec), spec.system)


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(quote, name),
        summary="Find the wire, operations and cost",
        description="The service knows no prices: the costs come from yours, in exact decimal arithmetic.",
        schema=schema_named(name, "Quote"),
        example=family.example | examples.ORDER,
        answers={"json": Quote},
    )
