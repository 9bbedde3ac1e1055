"""The kinds of field that requests are made of. Each refuses a bad value in words that say what to send."""

import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import repeat
from typing import Any

from marshmallow import ValidationError, fields

from coilwright.core.errors import InvalidInputError, excerpt
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.quantities import MAX_QUANTITY_LENGTH, ambiguous, parse_quantity
from coilwright.core.schemas.base import RequestSchema, current_system, read_each
from coilwright.core.schemas.messages import as_error, invalid, wrong_type
from coilwright.core.schemas.words import hint, vocabulary_of
from coilwright.core.units import NUMBER, Kind, System, show_number

Holder = Mapping[str, Any] | None

# Lone surrogates cannot be written as UTF-8, and these control characters cannot be written in XML.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def unit_note(kind: Kind) -> str:
    """A sentence for a field's description that gives its unit."""
    if kind.metric == kind.us:
        return f" In {kind.metric}." if kind.metric else ""
    return f" In {kind.metric} or {kind.us}."


def unit_property(kind: Kind) -> dict[str, Any]:
    return {"x-unit": {"metric": kind.metric or "1", "us": kind.us or "1"}}


def read_item(field: fields.Field[Any], item: Any) -> Any:
    if item is None:
        raise invalid("wrong_type", "This cannot be null.")
    return field.deserialize(item)


class Quantity(fields.Field[float]):
    """A number in the request's units, or text with a unit of its own. `low` and `high` are metric."""

    def __init__(self, kind: Kind, low: float, high: float, description: str, **options: Any) -> None:
        self.kind, self.low, self.high = kind, low, high
        number: dict[str, Any] = {"type": "number"}
        if kind.metric == kind.us:
            number |= {"minimum": low, "maximum": high}
        elif low >= 0:
            number["minimum" if low == 0 else "exclusiveMinimum"] = 0
        text = {"type": "string", "maxLength": MAX_QUANTITY_LENGTH}
        metadata = {"description": description + unit_note(kind), "anyOf": [number, text], **unit_property(kind)}
        super().__init__(metadata=metadata | options.pop("metadata", {}), **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> float:
        system = current_system()
        if type(value) is float or type(value) is int:
            number = float(value) if system == "metric" else self.kind.to_metric(value, system)
        elif isinstance(value, str):
            try:
                number = parse_quantity(value, self.kind, system)
            except InvalidInputError as error:
                raise as_error(error.faults) from None
        else:
            raise wrong_type(value, "a number")
        if self.low <= number <= self.high:
            return number + 0.0  # Turns −0 into 0.
        return self._at_edge(number, system)

    def _at_edge(self, number: float, system: System) -> float:
        if not math.isfinite(number):
            raise invalid("out_of_range", "This must be a finite number.")
        edge = min(max(number, self.low), self.high)
        if math.isclose(number, edge, rel_tol=ROUNDING):
            return edge
        low, high, sent = (
            f"{show_number(self.kind.from_metric(each, system), 6)} {self.kind.unit(system)}".rstrip()
            for each in (self.low, self.high, number)
        )
        raise invalid("out_of_range", f"This must be from {low} to {high}, not {sent}.")


_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


class Count(fields.Field[int]):
    """A whole number."""

    def __init__(self, low: int, high: int, description: str, **options: Any) -> None:
        self._number, self._may_be_thousands = Quantity(NUMBER, low, high, description), high >= 1000
        metadata = {"description": description, "type": "integer", "minimum": low, "maximum": high}
        super().__init__(metadata=metadata | unit_property(NUMBER), **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> int:
        if (
            self._may_be_thousands
            and isinstance(value, str)
            and _THOUSANDS_OR_DECIMALS.fullmatch(text := value.strip())
        ):
            raise as_error(ambiguous(text, text).faults)
        number = self._number.deserialize(value)
        if not float(number).is_integer():
            raise invalid("wrong_type", f"This must be a whole number, not {number:g}.")
        return int(number)


class Choice(fields.Field[str]):
    """One of a few words, or a catalogue's wording of one."""

    def __init__(self, choices: Iterable[str], description: str, **options: Any) -> None:
        self.choices = tuple(choices)
        self.vocabulary = vocabulary_of(self.choices)
        metadata = {"description": description, "type": "string", "enum": list(self.choices)}
        super().__init__(metadata=metadata | options.pop("metadata", {}), **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> str:
        if not isinstance(value, str):
            raise wrong_type(value, f"one of {', '.join(self.choices)}")
        if choice := self.vocabulary.meaning(value):
            return choice
        detail = f"'{excerpt(value)}' is not one of {', '.join(self.choices)}."
        raise invalid("unknown_value", detail + hint(self.vocabulary.candidates(value)))


class Flag(fields.Field[bool]):
    def __init__(self, description: str, **options: Any) -> None:
        super().__init__(metadata={"description": description, "type": "boolean"}, **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> bool:
        if not isinstance(value, bool):
            raise wrong_type(value, "true or false")
        return value


class Text(fields.Field[str]):
    def __init__(self, longest: int, description: str, **options: Any) -> None:
        self.longest = longest
        super().__init__(metadata={"description": description, "type": "string", "maxLength": longest}, **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> str:
        if not isinstance(value, str):
            raise wrong_type(value, "text")
        if len(value) > self.longest:
            raise invalid("limit_exceeded", f"This has {len(value)} characters; the limit is {self.longest}.")
        if found := _UNWRITABLE.search(value):
            raise invalid("wrong_type", f"This holds U+{ord(found[0]):04X}, which is not a text character.")
        return value


class Record(fields.Nested):
    """An object with a schema of its own."""

    def __init__(self, schema: RequestSchema, description: str, **options: Any) -> None:
        self.record_schema = schema
        super().__init__(schema, metadata={"description": description}, **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, partial: Any = None, **kwargs: Any) -> Any:
        return self.record_schema.load_sent(value, partial=partial)


class ListOf(fields.List[Any]):
    """A list of limited length, read as a tuple."""

    def __init__(self, inner: fields.Field[Any], most: int, description: str, fewest: int = 0, **options: Any) -> None:
        self.fewest, self.most = fewest, most
        metadata = {"description": description, "minItems": fewest, "maxItems": most}
        super().__init__(inner, metadata=metadata, **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Any:
        if not isinstance(value, list):
            raise wrong_type(value, "a list")
        if len(value) > self.most:
            raise invalid("limit_exceeded", f"This has {len(value)} items; the limit is {self.most}.")
        if len(value) < self.fewest:
            raise invalid("missing", f"This has {len(value)} items; it needs at least {self.fewest}.")
        if isinstance(self.inner, Record) and not self.inner.validators and set(map(type, value)) == {dict}:
            with suppress(ValidationError):  # One by one, each item then gets all its faults.
                return tuple(self.inner.record_schema.load_together(value))
        return tuple(read_each(read_item, repeat(self.inner), value))


class Either(fields.Field[Any]):
    """A field with several forms, told apart by the value's JSON type. `object` is the form for any other."""

    def __init__(self, forms: Mapping[type, fields.Field[Any]], description: str, **options: Any) -> None:
        self.forms = forms
        super().__init__(metadata={"description": description}, **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Any:
        return (self.forms.get(type(value)) or self.forms[object]).deserialize(value, attr, data)
