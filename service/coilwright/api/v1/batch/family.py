"""What a family's batches have in common, whether they come as JSON or as a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from coilwright.api.fields import Holder, ListOf, Record
from coilwright.api.schema import RequestSchema
from coilwright.api.v1.batch.fields import FlatFields, optional_schema
from coilwright.api.v1.families import FamilyApi
from coilwright.api.v1.spring import MAX_POINTS
from coilwright.faults import Fault
from coilwright.tables.grid import MAX_SPRINGS, too_many_springs
from coilwright.tables.part_list import Entry

IN_ORDER = range(1, MAX_POINTS + 1)


@dataclass(slots=True)
class Spring:
    """`faults` are those found before the request is read. The last three fields are for a table's rows."""

    request: Any
    faults: Sequence[Fault] = ()
    point_numbers: Sequence[int] = IN_ORDER
    row: int | None = None
    entry: Entry | None = None


class _Items(ListOf):
    """Left unread, since each item's faults are its own."""

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Any:
        if not isinstance(value, list):
            return super()._deserialize(value, attr, data, **kwargs)
        if len(value) > MAX_SPRINGS:
            raise too_many_springs()
        return value


class _DefaultFields(Record):
    """Left unread until those of the query string have joined them."""

    def _deserialize(self, value: Any, attr: str | None, data: Holder, partial: Any = None, **kwargs: Any) -> Any:
        return value


class BatchFamily:
    """A family's schemas for a batch."""

    def __init__(self, api: FamilyApi) -> None:
        self.api, self.flat = api, FlatFields(api)
        self.item = optional_schema(f"{api.name.title()}BatchItem", api.schema.fields)
        fields = {
            "defaults": _DefaultFields(self.item, "Fields for every spring that does not give them itself."),
            "items": _Items(Record(self.item, "A spring."), MAX_SPRINGS, "Analyze requests.", required=True),
        }
        self.body: RequestSchema = type(f"{api.name.title()}BatchRequestSchema", (RequestSchema,), fields)()
