"""The request of a sweep: a spring's fields, and `vary`."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, product
from typing import Any

from marshmallow import ValidationError, fields

from coilwright.core.answers import Data
from coilwright.core.errors import Fault, InvalidInputError, excerpt, nearest, pointer_to, refuse
from coilwright.core.result_fields import tidy
from coilwright.core.schemas.base import RequestSchema, current_system
from coilwright.core.schemas.fields import Count, Holder, ListOf, Quantity, Text, read_item
from coilwright.core.schemas.messages import as_error, faults_in, invalid, wrong_type
from coilwright.core.units import NUMBER, Kind, System
from coilwright.lists.schemas.flat import FlatFields
from coilwright.lists.tables.vocabulary import Field

MAX_SPRINGS, MAX_FIELDS = 2500, 2

Value = float | str | bool

_TEXT, _NUMBER = Text(200, "Text."), Quantity(NUMBER, -1e15, 1e15, "A number.")
_STEPS = Count(2, 10**9, "How many values, counting both ends.")
_RANGE_KEYS = ("from", "to", "steps")
_END = {"anyOf": [{"type": "number"}, {"type": "string"}]}
_FORMS = [
    {
        "type": "array",
        "minItems": 1,
        "maxItems": MAX_SPRINGS,
        "items": {"description": "A value of the field: a number, a text or a boolean."},
    },
    {
        "type": "object",
        "properties": {
            "from": _END | {"description": "The first value, in the field's own unit."},
            "to": _END | {"description": "The last value, in the field's own unit."},
            "steps": {**_STEPS.metadata, "maximum": MAX_SPRINGS},
        },
        "required": list(_RANGE_KEYS),
    },
]


@dataclass(frozen=True)
class Variation:
    """One field, by the caller's `name` for it. `path` counts from 0, and `kind` is that of its bare numbers."""

    name: str
    path: tuple[str | int, ...]
    values: tuple[Value, ...]
    kind: Kind | None


@dataclass(frozen=True)
class Sweep:
    variations: tuple[Variation, ...]
    system: System
    reference: str | None

    def springs(self, request: Data) -> Iterator[tuple[Data, Data]]:
        """Each spring's values and its request. The last field varies fastest."""
        base = {name: value for name, value in request.items() if name != "vary"}
        for values in product(*(each.values for each in self.variations)):
            spring = base
            # A whole record comes first, so that it does not replace a field that varies within it.
            for variation, value in sorted(
                zip(self.variations, values, strict=True), key=lambda each: len(each[0].path)
            ):
                spring = _with_value(spring, variation.path, value)
            yield {each.name: value for each, value in zip(self.variations, values, strict=True)}, spring


class Vary(fields.Field[tuple[Variation, ...]]):
    """Each value is left for its own spring to judge, so that a bad one costs no other."""

    def __init__(self, flat: FlatFields) -> None:
        self._fields = flat.schema.fields
        single = [each for each in flat.vocabulary.fields.values() if each.form not in ("json", "list", "family")]
        self._named = {each.name: each for each in single if each.name != "units"}
        self._named |= {"/".join(map(str, _path_of(each))): each for each in self._named.values()}
        description = (
            f"One or two fields, for up to {MAX_SPRINGS} springs. Give each a list of values, or `from`, `to` and "
            "`steps`, which counts the values with both ends. Name a field as a batch's column, such as `force_2`, "
            "or by its path, such as `points/1/force`. The last field varies fastest."
        )
        limits = {"minProperties": 1, "maxProperties": MAX_FIELDS, "additionalProperties": {"anyOf": _FORMS}}
        super().__init__(required=True, metadata={"description": description, "type": "object", **limits})

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> tuple[Variation, ...]:
        if not isinstance(value, dict):
            raise wrong_type(value, "an object that gives each field its values")
        if not value:
            raise invalid("missing", 'Name one or two fields, as in {"wire_diameter": [1.8, 2]}.')
        if len(value) > MAX_FIELDS:
            raise invalid("limit_exceeded", f"This has {len(value)} fields; the limit is {MAX_FIELDS}.")
        variations: list[Variation] = []
        faults: list[Fault] = []
        for name, values in value.items():
            try:
                variations.append(self._variation(name, values, data or {}))
            except InvalidInputError as error:
                faults += (fault.under(pointer_to(name)) for fault in error.faults)
        if len({each.path for each in variations}) < len(variations):
            faults.append(Fault("", "conflict", "Both names are of the same field. Remove one."))
        if (count := math.prod(len(each.values) for each in variations)) > MAX_SPRINGS:
            faults += _too_many(count).faults
        if faults:
            raise as_error(faults)
        return tuple(variations)

    def _variation(self, name: str, values: Any, request: Holder) -> Variation:
        field = self._named.get(name.removeprefix("/").replace(".", "/"))
        if field is None:
            detail = f"'{excerpt(name)}' is not a field that can vary. Did you mean {nearest(name, self._named)}?"
            raise refuse("unknown_field", detail)
        path, kind = _path_of(field), field.kinds[0] if len(field.kinds) == 1 else None
        _check_reach(request, path)
        if isinstance(values, dict):
            return Variation(name, path, self._range(field, values), kind)
        if not isinstance(values, list):
            raise refuse("wrong_type", "This must be a list of values, or an object with from, to and steps.")
        return Variation(name, path, _read(ListOf(_Value(), MAX_SPRINGS, "", fewest=1), values), kind)

    def _range(self, field: Field, sent: Data) -> tuple[float, ...]:
        if field.form != "quantity":
            raise refuse("wrong_type", "This field is not a number, so it has no range. List its values.")
        own = self._fields[field.name]
        end = own if isinstance(own, Quantity) else _NUMBER
        faults = [
            Fault(pointer_to(key), "unknown_field", "A range has from, to and steps.")
            for key in sent
            if key not in _RANGE_KEYS
        ]
        read = []
        readers: list[fields.Field[Any]] = [end, end, _STEPS]
        for key, reader in zip(_RANGE_KEYS, readers, strict=True):
            try:
                if sent.get(key) is None:
                    raise refuse("missing", f"{key} is required.")
                read.append(_read(reader, sent[key]))
            except InvalidInputError as error:
                faults += (fault.under(f"/{key}") for fault in error.faults)
        if faults:
            raise InvalidInputError(faults)
        if (steps := read.pop()) > MAX_SPRINGS:
            raise _too_many(steps)
        first, last = (end.kind.from_metric(each, current_system()) for each in read)
        return tuple(tidy(first + (last - first) * step / (steps - 1)) or 0.0 for step in range(steps))


class SweepSchema(RequestSchema):
    """The base of each family's, in which every field of a spring may be left for `vary` to give."""

    swept_family: str

    def build(self, values: dict[str, Any], system: System) -> Sweep:
        if (family := values.get("family", self.swept_family)) != self.swept_family:
            raise refuse(
                "conflict", f"This is a spring of the {family} family. Send it to that family's route.", "/family"
            )
        return Sweep(values["vary"], system, values.get("reference"))


class _Value(fields.Field[Value]):
    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Any:
        if isinstance(value, str):
            return _TEXT.deserialize(value)
        if not isinstance(value, int | float):
            raise wrong_type(value, "a number, text, true or false")
        _NUMBER.deserialize(float(value) if isinstance(value, bool) else value)
        return value


def _read(field: fields.Field[Any], value: Any) -> Any:
    try:
        return read_item(field, value)
    except ValidationError as error:
        raise InvalidInputError(faults_in(error.messages)) from None


def _too_many(count: int) -> InvalidInputError:
    return refuse(
        "limit_exceeded", f"This asks for {count} springs or more; the limit is {MAX_SPRINGS}. Take fewer steps."
    )


def _path_of(field: Field) -> tuple[str | int, ...]:
    return tuple(step - 1 if isinstance(step, int) else step for step in field.path)


def _check_reach(holder: Any, path: tuple[str | int, ...]) -> None:
    """A field of a list's item can vary only if the request has that item."""
    for name, step in pairwise(path):
        holder = holder.get(name) if isinstance(holder, dict) else None
        if isinstance(step, int) and (count := len(holder) if isinstance(holder, list) else 0) <= step:
            raise refuse("missing", f"This needs {step + 1} or more {name}, and the request has {count}.")
        if isinstance(step, int):
            holder = {step: holder[step]}


def _with_value(holder: Any, path: tuple[str | int, ...], value: Value) -> Any:
    """A copy of `holder` with the value at this path. A material's name becomes the base of a custom one."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, int):
        return [_with_value(each, rest, value) if number == step else each for number, each in enumerate(holder)]
    record = {"base": holder} if isinstance(holder, str) else holder or {}
    return record | {step: _with_value(record.get(step), rest, value)}
