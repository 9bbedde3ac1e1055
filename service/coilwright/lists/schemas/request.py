"""The schemas of a family's batches, whether they come as JSON or as a table."""

from functools import cache
from typing import Any

from marshmallow import fields

from coilwright.core.family import Family
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Holder, ListOf, Record
from coilwright.core.schemas.messages import as_error, wrong_type
from coilwright.lists.schemas.flat import Fields, FlatFields, optional_schema
from coilwright.lists.schemas.options import BATCH_OPTIONS, OptionsReader, any_of, operation_schema
from coilwright.lists.scope import ListScope
from coilwright.lists.tables.grid import MAX_SPRINGS, too_many_springs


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
    """Those for one operation on one family's springs. `single` is the operation's own schema."""

    def __init__(self, family: Family, known: tuple[Family, ...], single: RequestSchema, own_options: Fields) -> None:
        self.family, self.known, self.single = family, known, single
        declared = {**single.fields, "family": _family_field(known)}
        self.flat = FlatFields(
            {name: field for name, field in declared.items() if name not in single.fields_without_columns},
            family.columns,
        )
        self.options = OptionsReader(self.flat, own_options)
        self.item = optional_schema("Item", declared)


def batch_schemas(scope: ListScope, operation: str = "analyze") -> dict[str, BatchSchemas]:
    """By family. The springs of a family that lacks the operation are read as for `analyze`, and then refused."""
    return {
        family.name: _schemas_of(family, scope.known, operation if operation in family.rows else "analyze")
        for family in scope.taken
    }


@cache
def list_fields(scope: ListScope) -> dict[str, Any]:
    """The `defaults` and `items` fields of a JSON list."""
    singles = (row.operation.schema for family in scope.taken for row in family.rows.values())
    declared = {**any_of("Any", singles).fields, "family": _family_field(scope.known)}
    if scope.family is None:
        declared["points"] = fields.List(
            fields.Dict(), metadata={"description": "Working points, as the family takes them."}
        )
    item = optional_schema(f"{scope.title}BatchItem", declared)
    return {
        "defaults": _DefaultFields(item, "Fields for every spring that does not give them itself."),
        "items": _Items(Record(item, "A spring."), MAX_SPRINGS, "A request for each spring.", required=True),
    }


@cache
def body_schema(scope: ListScope) -> RequestSchema:
    schema: RequestSchema = type(f"{scope.title}BatchRequestSchema", (RequestSchema,), dict(list_fields(scope)))()
    return schema


def options_schema(scope: ListScope) -> RequestSchema:
    """The options of a batch, whichever its operation."""
    schemas = (_schemas_of(family, scope.known, operation) for family in scope.taken for operation in family.rows)
    declared = any_of("Any", (each.options.schema for each in schemas)).fields
    return optional_schema("BatchQuery", {**declared, **operation_schema(scope.operations).fields})


@cache
def _schemas_of(family: Family, known: tuple[Family, ...], operation: str) -> BatchSchemas:
    return BatchSchemas(family, known, family.rows[operation].operation.schema, BATCH_OPTIONS)


def _family_field(known: tuple[Family, ...]) -> Choice:
    return Choice(tuple(family.name for family in known), "The kind of spring.")
