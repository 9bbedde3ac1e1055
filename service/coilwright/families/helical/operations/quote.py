"""The wire, the operations and the cost of a quantity of springs."""

from typing import Any

from coilwright.core.answers import Data
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.families.helical.manufacturing.quote import quote as quote_for
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.quote import quote_schema


def quote(family: FamilyName, request: Any, options: Options) -> Data:
    (spec, order), _ = read_request(quote_schema(family), request, options)
    return export(quote_for(spec, **order), spec.system)
