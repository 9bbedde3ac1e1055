"""Reading many requests that are alike as one spec, whose numbers are columns."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

import orjson
from marshmallow import ValidationError, fields

from coilwright.core.schemas.base import in_system, system_of
from coilwright.core.schemas.fields import Quantity
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.schemas.spring import MAX_POINTS, SpringSchema
from coilwright.lockstep import column

# These choose rows of tables that are read for one value at a time.
_SHARED = ("wire_width", "wire_thickness", "temperature", "cycles")
# These take calculations that are not made in lockstep.
_ALONE = frozenset(("include", "shape", "segments", "impact"))


class Likeness:
    """Requests are alike if they differ only in their `reference`, and in numbers other than `_SHARED`."""

    def __init__(self, schema: SpringSchema) -> None:
        self.schema = schema
        numbers = {name for name, field in schema.fields.items() if isinstance(field, Quantity)}
        self.free = numbers.difference(_SHARED) | {"reference"}

    def of(self, request: Any) -> Hashable | None:
        """What a request shares with those that are like it. None if it is to be answered alone."""
        try:
            points = request.get("points", [])
            if not (_ALONE.isdisjoint(request) and isinstance(points, list) and len(points) <= MAX_POINTS):
                return None
            shared = {name: value is None if name in self.free else value for name, value in request.items()}
            shared["points"] = [[*point.keys()] for point in points]
            return orjson.dumps(shared)
        except (AttributeError, TypeError):
            return None


class Columns:
    """`valid` lists the requests whose own values could be read. Raises `InvalidInputError` if the rest cannot."""

    def __init__(self, likeness: Likeness, requests: Sequence[dict[str, Any]]) -> None:
        schema, first = likeness.schema, requests[0]
        self._system, self._unread = system_of(first), set[int]()
        names = [name for name, value in first.items() if name in likeness.free and value is not None]
        self._own = {name: self._read(schema.fields[name], name, requests) for name in names}
        of_points: Any = schema.fields["points"]
        self._points = [
            {
                name: self._read(field, name, [each["points"][number] for each in requests])
                for name, field in of_points.inner.record_schema.fields.items()
                if name in point
            }
            for number, point in enumerate(first.get("points", ()))
        ]
        self.valid = [number for number in range(len(requests)) if number not in self._unread]
        self._shared: Spec = schema.read(requests[self.valid[0] if self.valid else 0])

    def spec_of(self, members: Sequence[int]) -> Spec:
        def picked(columns: dict[str, list[Any]]) -> dict[str, Any]:
            chosen = {name: [values[member] for member in members] for name, values in columns.items()}
            return {
                name: values[0] if len(set(values)) == 1 else column(values, object if name == "reference" else float)
                for name, values in chosen.items()
            }

        points = [replace(point, **picked(own)) for point, own in zip(self._shared.points, self._points, strict=True)]
        return self._shared.replace(**picked(self._own), points=tuple(points))

    def _read(self, field: fields.Field[Any], name: str, holders: Sequence[dict[str, Any]]) -> list[Any]:
        def read_all() -> list[Any]:
            values = []
            for number, holder in enumerate(holders):
                try:
                    values.append(field.deserialize(holder[name], name, holder))
                except ValidationError:
                    values.append(None)
                    self._unread.add(number)
            return values

        return in_system(self._system, read_all)
