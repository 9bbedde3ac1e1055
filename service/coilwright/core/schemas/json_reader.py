"""Reading JSON text within limits."""

import json
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, UnreadableInputError, refuse
from coilwright.core.quantities import MAX_QUANTITY_LENGTH

MAX_REQUEST_BYTES = 256 * 1024
MAX_BYTES_WITH_HISTORY = 1024 * 1024


def is_too_large(request: bytes) -> bool:
    """The values of a measured history may have all their digits, which nothing else in a request needs room for."""
    return len(request) > (MAX_BYTES_WITH_HISTORY if b'"load_history"' in request else MAX_REQUEST_BYTES)


MAX_NESTING = 32
MAX_KEYS = 1000

# What is left in place of a value that was not read.
REPEATED, OVERLONG = object(), object()


def parse_json(body: bytes) -> Any:
    """JSON with NaN, repeated keys and overlong numbers left in it, so that their fields can be named."""
    try:
        text = body.decode(encoding := json.detect_encoding(body))
        narrow = body if encoding == "utf-8" else text.encode()
        data = (_WARY_DECODER if _LONG_NUMBER in narrow.translate(_FIGURES_AS_ZEROS) else _DECODER).decode(text)
    except UnicodeDecodeError as error:
        raise _not_json(f"byte {error.start} is not valid {error.encoding.upper()}") from None
    except json.JSONDecodeError as error:
        reason = f"{error.msg.lower()} (line {error.lineno}, column {error.colno})" if body else "it is empty"
        raise _not_json(reason) from None
    except RecursionError:
        raise too_deep() from None
    if narrow.count(b"{") + narrow.count(b"[") > MAX_NESTING:
        _check_nesting(narrow)
    return data


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(pairs) > MAX_KEYS:
        raise refuse("limit_exceeded", f"An object in the JSON is over the limit of {MAX_KEYS} keys.")
    data = dict(pairs)
    if len(data) < len(pairs):
        data = {}
        for key, value in pairs:
            data[key] = REPEATED if key in data else value
    return data


def _integer(digits: str) -> int | object:
    return int(digits) if len(digits) <= MAX_QUANTITY_LENGTH else OVERLONG


def _decimal(digits: str) -> float | object:
    return float(digits) if len(digits) <= MAX_QUANTITY_LENGTH else OVERLONG


def _check_nesting(valid: bytes) -> None:
    """By its brackets outside strings, which is ten times as quick as walking what it holds."""
    marks = valid.replace(b"\\\\", b"").replace(b'\\"', b"").translate(_BRACES_AS_BRACKETS, _NOT_MARKS)
    brackets = b"".join(marks.replace(b'""', b"").split(b'"')[::2])
    for _ in range(MAX_NESTING):
        brackets = brackets.replace(b"[]", b"")
    if brackets:
        raise too_deep()


def _not_json(reason: str) -> InvalidInputError:
    return UnreadableInputError([Fault("", "wrong_type", f"The body is not JSON: {reason}.")])


def too_deep() -> InvalidInputError:
    return refuse("limit_exceeded", f"The JSON is nested deeper than the limit of {MAX_NESTING} levels.")


_FIGURES_AS_ZEROS, _LONG_NUMBER = bytes.maketrans(b"123456789.eE+-", b"0" * 14), b"0" * MAX_QUANTITY_LENGTH
_BRACES_AS_BRACKETS, _NOT_MARKS = bytes.maketrans(b"{}", b"[]"), bytes(set(range(256)) - set(b'"[]{}'))
_DECODER = json.JSONDecoder(object_pairs_hook=_object)
_WARY_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_int=_integer, parse_float=_decimal)
