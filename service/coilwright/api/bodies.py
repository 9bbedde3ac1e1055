"""Reading a request's body and query string within the service's limits."""

from collections.abc import Iterator
from typing import Any

from flask import request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, RequestTimeout, UnsupportedMediaType

from coilwright.core.answers import JSON
from coilwright.core.errors import excerpt
from coilwright.core.schemas.json_reader import MAX_BYTES_WITH_HISTORY, MAX_REQUEST_BYTES, is_too_large, parse_json

_CHUNK_BYTES = 64 * 1024
_COMPRESSIONS = ("br", "compress", "deflate", "gzip", "zstd")
# These say nothing of the content. curl calls whatever it is given a form.
_UNLABELLED = ("", "application/x-www-form-urlencoded", "application/octet-stream")


def body_chunks(limit: int) -> Iterator[bytes]:
    """Reading stops as soon as the body is known to be too long, whether or not it is chunked."""
    declared, encoding = request.content_length, request.content_encoding
    if declared is not None and declared > limit:
        raise too_large(limit)
    if encoding and encoding.lower().startswith(_COMPRESSIONS):
        raise UnsupportedMediaType(f"The Content-Encoding is '{excerpt(encoding)}'. Send the body uncompressed.")
    request.max_content_length = limit + 1  # The extra byte tells a body that is too long from one at the limit.
    size = 0
    # Chunks end one byte past a round size, so that passing a limit is noticed without waiting for more.
    # If a `before_request` hook has read the body, the stream is empty and `get_data` has the bytes.
    while chunk := _read_chunk(_CHUNK_BYTES + (not size)) or (b"" if size else request.get_data()):
        size += len(chunk)
        if size > limit:
            raise too_large(limit)
        yield chunk
        if size == declared:
            return
    if declared is not None and size < declared:  # Part of a table would pass for the whole.
        raise BadRequest(f"The body ended after {size} of the {declared} bytes that its Content-Length gives.")


def _read_chunk(most: int) -> bytes:
    try:
        return request.stream.read(min(request.content_length or most, most))
    except Exception as error:  # Each WSGI server has errors of its own for this.
        if isinstance(error.__context__, BlockingIOError):  # The socket's time-out.
            raise RequestTimeout("The body stopped coming before its end.") from None
        raise BadRequest("The body could not be read to its end: it is cut short, or its chunks are broken.") from None


def too_large(limit: int) -> RequestEntityTooLarge:
    size = f"{limit >> 20} MiB" if limit >> 20 else f"{limit >> 10} KiB"
    return RequestEntityTooLarge(f"The body is over the limit of {size} ({limit} bytes) for this route.")


def read_json() -> Any:
    body = b""
    try:
        for chunk in body_chunks(MAX_BYTES_WITH_HISTORY):
            if is_too_large(body := body + chunk):
                raise RequestEntityTooLarge
    except RequestEntityTooLarge:
        raise too_large(MAX_REQUEST_BYTES) from None
    if body and request.content_type != JSON and not (request.is_json or request.mimetype in _UNLABELLED):
        raise UnsupportedMediaType(f"The Content-Type is '{excerpt(request.mimetype)}'. Send the body as {JSON}.")
    return parse_json(body)


def read_query() -> dict[str, list[str]]:
    return dict(request.args.lists()) if request.query_string else {}
