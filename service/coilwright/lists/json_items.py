"""The springs of a JSON list."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, excerpt, refuse
from coilwright.core.problems import invalid_input
from coilwright.core.schemas.base import system_of
from coilwright.core.schemas.points import MAX_POINTS
from coilwright.lists.defaults import Defaults, contradictions
from coilwright.lists.item import Item, family_fault
from coilwright.lists.records import TableReading
from coilwright.lists.schemas.options import BatchOptions
from coilwright.lists.schemas.request import BatchSchemas
from coilwright.lists.tables.family_names import family_named
from coilwright.lists.tables.formats.json_rows import as_cell
from coilwright.lists.tables.grid import LONGEST_TEXT, BrokenCell, Cell, check_extent
from coilwright.lists.tables.results import OwnRow
from coilwright.lists.tables.saved import options_as_text

# Without it, a table sent back would have its units judged by the look of its cells.
_OPTIONS = options_as_text({"units": "metric"})


class JsonSource:
    """`body` has been read as far as its `items` and `defaults`. The mappings have the families that are taken."""

    def __init__(
        self,
        schemas: Mapping[str, BatchSchemas],
        body: dict[str, Any],
        options: Mapping[str, BatchOptions],
    ) -> None:
        self._items: list[Any] = body["items"]
        values = _json_defaults(schemas, body.get("defaults", {}), options)
        self._defaults = {
            family: Defaults(values[family], each.item, each.flat.vocabulary) for family, each in schemas.items()
        }
        first = next(iter(schemas))
        self.schemas, self._known = schemas, schemas[first].known
        self._usual_family = values[first].get("family", first if len(schemas) == 1 else None)
        self.has_extras = "include" in values[first] or any(
            "include" in item for item in self._items if item.__class__ is dict
        )
        self.delimiter, self.decimal_mark = options[first].reading.delimiter, options[first].reading.decimal_mark
        self.reading: TableReading | None = None

    def __len__(self) -> int:
        return len(self._items)

    def springs(self) -> Iterator[Item]:
        for item in self._items:
            stated = self._usual_family
            if item.__class__ is dict and "family" in item:
                item = dict(item)
                stated = own if (own := item.pop("family")) is not None else stated
            family: Any = stated and family_named(str(stated)[:LONGEST_TEXT], self._known)
            if defaults := self._defaults.get(family):
                request = defaults.under(item)
                yield Item(family, request, defaults.unit_faults(item, request))
            else:
                text = None if stated is None else str(as_cell(stated))
                yield Item(None, item, [family_fault(text, family, self._defaults)])

    def problem(self, spring: Item, faults: list[Fault]) -> dict[str, Any]:
        return invalid_input(InvalidInputError([*spring.faults, *faults]))

    def headers(self) -> list[str]:
        names: dict[str, Any] = {}
        for values in self._own_values():
            names |= values
            check_extent(len(self._items), len(names))
        return list(names)

    def rows(self, headers: list[str], point_numbers: list[Sequence[int]], typed: bool) -> Iterator[OwnRow]:
        for values in self._own_values():
            yield OwnRow([_shown(values.get(header)) for header in headers], [], _OPTIONS)

    def _own_values(self) -> Iterator[dict[str, Any]]:
        """Each item's own fields, and then the defaults that it took."""
        for item, spring in zip(self._items, self.springs(), strict=True):
            family = {"family": spring.family} if len(self._defaults) > 1 and spring.family else {}
            own = _flattened(item)
            yield (own if spring.request is item else own | _flattened(spring.request)) | family


def _json_defaults(
    schemas: Mapping[str, BatchSchemas], in_body: Any, options: Mapping[str, BatchOptions]
) -> dict[str, dict[str, Any]]:
    """Each family takes the defaults that it can. One that none can take is refused."""
    if not isinstance(in_body, dict):
        raise refuse("wrong_type", "This must be a JSON object.", "/defaults")
    in_body = {name: value for name, value in in_body.items() if value is not None}
    in_query = {family: each.flat.nest(options[family].defaults)[0] for family, each in schemas.items()}
    sent = {family: values | in_body for family, values in in_query.items()}
    valid = {family: schemas[family].item.read_fields(each, system_of(each))[0] for family, each in sent.items()}
    taken = set().union(*valid.values())
    found = {}
    for family, each in schemas.items():
        values = {name: value for name, value in sent[family].items() if name in valid[family] or name not in taken}
        system = system_of(values)
        faults = each.item.read_fields(values, system)[1] or contradictions(each, values, system)
        faults += (
            Fault(f"/{name}", "conflict", f"{name} is in the query string too. Keep one.")
            for name, value in in_query[family].items()
            if sent[family][name] != value
        )
        if faults:
            raise InvalidInputError(fault.under("/defaults") for fault in faults)
        found[family] = values
    return found


def _flattened(request: Any) -> dict[str, Any]:
    """A JSON request as a row, with `force_1` and so on for its points."""
    values: dict[str, Any] = {}
    for name, value in request.items() if isinstance(request, dict) else ():
        if name == "points" and isinstance(value, list) and all(isinstance(point, dict) for point in value):
            for number, point in enumerate(value[:MAX_POINTS], 1):
                values |= {f"{excerpt(key)}_{number}": each for key, each in point.items()}
        else:
            values[excerpt(name)] = value
    return values


def _shown(value: Any) -> Cell:
    cell = value if value.__class__ is float else as_cell(value)
    return cell.shown if isinstance(cell, BrokenCell) else cell
