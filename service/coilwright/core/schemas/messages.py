"""Faults as marshmallow's error messages, and back again."""

from collections.abc import Iterable, Iterator
from typing import Any, Self

from marshmallow import ValidationError
from marshmallow.exceptions import SCHEMA

from coilwright.core.errors import Fault, FaultCode, pointer_to
from coilwright.core.quantities import MAX_QUANTITY_LENGTH
from coilwright.core.schemas.json_reader import OVERLONG, REPEATED

_JSON_TYPES = {bool: "true or false", list: "a list", dict: "an object", str: "text"}


class Message(str):
    """Plain text to marshmallow, which still knows its fault. The pointer starts where the message is stored."""

    fault: Fault

    def __new__(cls, fault: Fault) -> Self:
        message = super().__new__(cls, fault)
        message.fault = fault
        return message


def as_error(faults: Iterable[Fault]) -> ValidationError:
    return ValidationError([Message(fault) for fault in faults])


def invalid(code: FaultCode, detail: str, pointer: str = "") -> ValidationError:
    return as_error([Fault(pointer, code, detail)])


def wrong_type(value: Any, wanted: str) -> ValidationError:
    return wrong_shape(value, f"This must be {wanted}, not {_JSON_TYPES.get(type(value), 'a number')}.")


def wrong_shape(value: Any, detail: str) -> ValidationError:
    """A value that the JSON reader would not read is of no type, so its own fault comes first."""
    if value is REPEATED:
        return invalid("repeated_key", "This key is given more than once. Keep one.")
    if value is OVERLONG:
        return invalid("limit_exceeded", f"A number may have at most {MAX_QUANTITY_LENGTH} characters.")
    return invalid("wrong_type", detail)


def faults_in(messages: Any) -> Iterator[Fault]:
    """The faults in an error's `messages`. One of marshmallow's own validators gives `out_of_range`.

    >>> [str(fault) for fault in faults_in({"points": {0: {"force": ["Must be at least 1."]}}})]
    ['/points/0/force: Must be at least 1.']
    """
    if isinstance(messages, dict):
        for key, inner in messages.items():
            prefix = "" if key == SCHEMA else pointer_to(str(key))
            yield from (fault.under(prefix) for fault in faults_in(inner))
    elif isinstance(messages, list):
        for inner in messages:
            yield from faults_in(inner)
    else:
        yield messages.fault if isinstance(messages, Message) else Fault("", "out_of_range", str(messages))
