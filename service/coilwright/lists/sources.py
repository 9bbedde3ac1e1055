"""Telling what kind of list was sent, and reading its options for each family that it may hold."""

from collections.abc import Mapping
from typing import Any

from coilwright.core.errors import refuse
from coilwright.core.family import Family
from coilwright.core.schemas.json_reader import parse_json
from coilwright.core.schemas.options import Options
from coilwright.lists.json_items import JsonSource
from coilwright.lists.schemas.options import BatchOptions
from coilwright.lists.schemas.request import BatchSchemas, list_fields
from coilwright.lists.scope import ListScope
from coilwright.lists.table_rows import TableSource
from coilwright.lists.tables.grid import MAX_ROWS
from coilwright.lists.upload import Upload

Source = JsonSource | TableSource

# An empty object takes three bytes to send and some seventy to hold.
MAX_CONTAINERS = 1_000_000


def contents_of(request: Any, known: tuple[Family, ...]) -> tuple[Any, bool]:
    """A JSON body, or a table's bytes or rows; and whether it is a table. A bare list of requests is their `items`."""
    if isinstance(request, Upload):
        if not request.is_json():
            return request.data, True
        if request.data.count(b"{") + request.data.count(b"[") > MAX_CONTAINERS:
            raise refuse("limit_exceeded", f"The JSON is over the limit of {MAX_CONTAINERS} objects and lists.")
        request = parse_json(request.data)
    if not isinstance(request, list):
        return request, False
    return (request, True) if request and _is_table(request, known) else ({"items": request}, False)


def options_by_family(schemas: Mapping[str, BatchSchemas], options: Options, request: Any) -> dict[str, BatchOptions]:
    """Read the options for each family, less those meant for others. One that suits no family is refused."""
    charset = request.charset if isinstance(request, Upload) else None
    if len(schemas) == 1:
        return {family: each.options.read(options, charset) for family, each in schemas.items()}
    understood = {family: each.options.understood(options) for family, each in schemas.items()}
    for name, values in options.items():
        taken = [each[name] for each in understood.values() if name in each]
        is_spread = name == "points" and any(each.keys() - options.keys() for each in understood.values())
        if not is_spread and not (taken and all(any(value in each for each in taken) for value in values if value)):
            understood = {family: {**each, name: values} for family, each in understood.items()}
    return {family: each.options.read(understood[family], charset) for family, each in schemas.items()}


def _is_table(items: list[Any], known: tuple[Family, ...]) -> bool:
    """Whether a JSON array is a table: arrays of cells, or objects that mostly have keys such as "Wire dia"."""
    if isinstance(items[0], list):
        return True
    items = items[:MAX_ROWS]  # The rest are blank, or too many.
    if not all(isinstance(item, dict) and "points" not in item for item in items):
        return False
    names = list_fields(ListScope(None, known))["defaults"].record_schema.fields.keys()
    return 2 * sum(not item.keys() <= names for item in items) > len(items)
