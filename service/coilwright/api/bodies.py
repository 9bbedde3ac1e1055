"""Reading a request's body and query string within the service's limits."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import SpooledTemporaryFile
from typing import Any

from flask import request
from gunicorn.http.errors import ParseException
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, RequestTimeout, UnsupportedMediaType

from coilwright.api.schema import OVERLONG, REPEATED
from coilwright.faults import excerpt, refuse
from coilwright.quantities import MAX_QUANTITY_LENGTH

MAX_REQUEST_BYTES = 256 * 1024
MAX_NESTING = 32
MAX_KEYS = 1000

_CHUNK_BYTES = 64 * 1024
_COMPRESSIONS = ("br", "compress", "deflate", "gzip", "zstd")


def read_bytes(limit: int) -> bytes:
    return b"".join(_chunks(limit))


@contextmanager
def body_set_aside(limit: int) -> Iterator[None]:
    """Take in the whole body now, on disk if it is large, for `read_bytes` to read later."""
    with SpooledTemporaryFile(MAX_REQUEST_BYTES) as file:
        for chunk in _chunks(limit):
            file.write(chunk)
        file.seek(0)
        request.stream = file
        yield


def _chunks(limit: int) -> Iterator[bytes]:
    """Reading stops as soon as the body is known to be too long, whether or not it is chunked."""
    declared, encoding = request.content_length, request.environ.get("HTTP_CONTENT_ENCODING")
    if declared is not None and declared > limit:
        raise too_large(limit)
    if encoding and encoding.lower().startswith(_COMPRESSIONS):
        raise UnsupportedMediaType(f"The Content-Encoding is '{excerpt(encoding)}'. Send the body uncompressed.")
    size, stream = 0, request.stream
    try:
        while size != declared and (chunk := stream.read(min(_CHUNK_BYTES, limit + 1 - size))):
            size += len(chunk)
            if size > limit:
                raise too_large(limit)
            yield chunk
    except BlockingIOError:  # The socket's time-out.
        raise RequestTimeout("The body stopped coming before its end.") from None
    except (OSError, ParseException):
        raise BadRequest("The body could not be read to its end: its chunks are broken or cut short.") from None
    if declared is not None and size < declared:  # Part of a table would pass for the whole.
        raise BadRequest(f"The body ended after {size} of the {declared} bytes that its Content-Length gives.")


def too_large(limit: int) -> RequestEntityTooLarge:
    size = f"{limit >> 20} MiB" if limit >> 20 else f"{limit >> 10} KiB"
    return RequestEntityTooLarge(f"The body is over the limit of {size} ({limit} bytes) for this route.")


def read_json() -> Any:
    if request.environ.get("CONTENT_TYPE") != "application/json" and not request.is_json:
        sent = f"'{excerpt(request.mimetype)}'" if request.mimetype else "missing"
        raise UnsupportedMediaType(f"The Content-Type is {sent}. Send the body as application/json.")
    return parse_json(read_bytes(MAX_REQUEST_BYTES))


def parse_json(body: bytes) -> Any:
    """JSON with NaN, repeated keys and overlong numbers left in it, so that their fields can be named."""
    try:
        text = body.decode(json.detect_encoding(body))
        data = _DECODER.decode(text)
    except UnicodeDecodeError as error:
        raise BadRequest(f"The body is not JSON: byte {error.start} is not valid {error.encoding.upper()}.") from None
    except json.JSONDecodeError as error:
        reason = f"{error.msg.lower()} (line {error.lineno}, column {error.colno})" if body else "it is empty"
        raise BadRequest(f"The body is not JSON: {reason}.") from None
    except RecursionError:
        raise _too_deep() from None
    if text.count("{") + text.count("[") > MAX_NESTING:
        _check_nesting(data)
    return data


def read_query() -> dict[str, Any]:
    """The query parameters, as a JSON object would hold them."""
    return {name: values[0] if len(values) == 1 else REPEATED for name, values in request.args.lists()}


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


def _check_nesting(data: Any) -> None:
    level = [data]
    for _ in range(MAX_NESTING):
        inside = (child for item in level for child in (item.values() if isinstance(item, dict) else item))
        level = [child for child in inside if isinstance(child, dict | list)]
        if not level:
            return
    raise _too_deep()


def _too_deep() -> Exception:
    return refuse("limit_exceeded", f"The JSON is nested deeper than the limit of {MAX_NESTING} levels.")


_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_int=_integer, parse_float=_decimal)
