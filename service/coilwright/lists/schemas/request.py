"""The schemas of a family's batches, whether they come as JSON or as a table."""

from collections.abc import Callable
from functools import cache
from typing import Any, get_args

from marshmallow import fields

from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Holder, ListOf, Record
from coilwright.core.schemas.messages import as_error, wrong_type
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.design import design_schema
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from coilwright.families.helical.schemas.quote import quote_schema
from coilwright.families.helical.schemas.spring import SpringSchema
from coilwright.families.helical.schemas.tolerances import tolerances_schema
from coilwright.lists.schemas.flat import Fields, FlatFields, optional_schema
from coilwright.lists.schemas.options import BATCH_OPTIONS, OPERATION_OPTION, OptionsReader, any_of
from coilwright.lists.tables.grid import MAX_SPRINGS, too_many_springs

FAMILY_NAMES: tuple[FamilyName, ...] = get_args(FamilyName)
FAMILY_FIELD = Choice(FAMILY_NAMES, "The kind of spring.")

_SINGLE: dict[str, Callable[[FamilyName], SpringSchema]] = {
    "analyze": lambda family: FAMILY_SCHEMAS[family].schema,
    "tolerances": tolerances_schema,
    "quote": quote_schema,
    "design": design_schema,
}


class _Items(ListOf):
    """Left unread, since each item's faults are its own."""

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Any:
        if not isinstance(value, list):
            raise wrong_type(value, "a list")
        if len(value) > MAX_SPRINGS:
            raise as_error(too_many_springs().faults)
        return value


class _DefaultFields(Record):
    """Left unread until those of the query string have joined them."""

    def _deserialize(self, value: Any, attr: str | None, data: Holder, partial: Any = None, **kwargs: Any) -> Any:
        return value


class BatchSchemas:
    """Those for one operation on one family's springs."""

    def __init__(self, family: FamilyName, single: SpringSchema, own_options: Fields) -> None:
        self.family, self.single = family, single
        declared = {**single.fields, "family": FAMILY_FIELD}
        self.flat = FlatFields(family, declared)
        self.options = OptionsReader(self.flat, own_options)
        self.item = optional_schema("Item", declared)


@cache
def batch_schemas(family: FamilyName, operation: str = "analyze") -> BatchSchemas:
    return BatchSchemas(family, _SINGLE[operation](family), BATCH_OPTIONS)


@cache
def list_fields(family: FamilyName | None) -> dict[str, Any]:
    """`defaults` and `items`. With no family, they are for a list of several."""
    families = [family] if family else FAMILY_NAMES
    singles = (single(each) for each in families for single in _SINGLE.values())
    known = {**any_of("Any", singles).fields, "family": FAMILY_FIELD}
    if family is None:
        known["points"] = fields.List(
            fields.Dict(), metadata={"description": "Working points, as the family takes them."}
        )
    item = optional_schema(f"{(family or 'mixed').title()}BatchItem", known)
    return {
        "defaults": _DefaultFields(item, "Fields for every spring that does not give them itself."),
        "items": _Items(Record(item, "A spring."), MAX_SPRINGS, "A request for each spring.", required=True),
    }


@cache
def body_schema(family: FamilyName | None) -> RequestSchema:
    name = f"{(family or 'mixed').title()}BatchRequestSchema"
    schema: RequestSchema = type(name, (RequestSchema,), dict(list_fields(family)))()
    return schema


def options_schema(family: FamilyName | None) -> RequestSchema:
    """The options of a batch, whichever its operation."""
    families = [family] if family else FAMILY_NAMES
    schemas = (batch_schemas(each, operation) for each in families for operation in OPERATION_OPTION.choices)
    return any_of("BatchQuery", (each.options.schema for each in schemas))
