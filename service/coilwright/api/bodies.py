"""Reading a request's body and query string within the service's limits."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import SpooledTemporaryFile
from typing import IO, Any
from wsgiref.types import WSGIEnvironment

from flask import request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, RequestTimeout, UnsupportedMediaType
from werkzeug.wsgi import get_content_length

from coilwright.core.answers import JSON
from coilwright.core.errors import excerpt
from coilwright.core.schemas.json_reader import MAX_REQUEST_BYTES, parse_json

_CHUNK_BYTES = 64 * 1024
_COMPRESSIONS = ("br", "compress", "deflate", "gzip", "zstd")
# curl calls whatever it is given a form.
_UNLABELLED = ("", "application/x-www-form-urlencoded")


def read_bytes(limit: int) -> bytes:
    return b"".join(_chunks(request.environ, limit))


@contextmanager
def body_set_aside(limit: int) -> Iterator[None]:
    """Take in the whole body now, on disk if it is large, for `read_bytes` to read later."""
    with SpooledTemporaryFile(MAX_REQUEST_BYTES) as file:
        for chunk in _chunks(request.environ, limit):
            file.write(chunk)
        file.seek(0)
        request.environ["wsgi.input"] = file
        yield


def size_set_aside() -> int:
    file: IO[bytes] = request.environ["wsgi.input"]
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    return size


def _chunks(environ: WSGIEnvironment, limit: int) -> Iterator[bytes]:
    """Reading stops as soon as the body is known to be too long, whether or not it is chunked."""
    declared, encoding = get_content_length(environ), environ.get("HTTP_CONTENT_ENCODING")
    if declared is not None and declared > limit:
        raise too_large(limit)
    if encoding and encoding.lower().startswith(_COMPRESSIONS):
        raise UnsupportedMediaType(f"The Content-Encoding is '{excerpt(encoding)}'. Send the body uncompressed.")
    # With no length, a body can be read only from a server that marks its end.
    most = declared if declared is not None else limit + 1 if "wsgi.input_terminated" in environ else 0
    size, stream = 0, environ["wsgi.input"]
    while size < most and (chunk := _read(stream, min(_CHUNK_BYTES, most - size))):
        size += len(chunk)
        if size > limit:
            raise too_large(limit)
        yield chunk
    if declared is not None and size < declared:  # Part of a table would pass for the whole.
        raise BadRequest(f"The body ended after {size} of the {declared} bytes that its Content-Length gives.")


def too_large(limit: int) -> RequestEntityTooLarge:
    size = f"{limit >> 20} MiB" if limit >> 20 else f"{limit >> 10} KiB"
    return RequestEntityTooLarge(f"The body is over the limit of {size} ({limit} bytes) for this route.")


def _read(stream: IO[bytes], size: int) -> bytes:
    try:
        return stream.read(size)
    except BlockingIOError:  # The socket's time-out.
        raise RequestTimeout("The body stopped coming before its end.") from None
    except Exception:  # Each WSGI server has errors of its own for this.
        raise BadRequest("The body could not be read to its end: its chunks are broken or cut short.") from None


def read_json() -> Any:
    environ = request.environ
    if environ.get("CONTENT_TYPE") != JSON and not (request.is_json or request.mimetype in _UNLABELLED):
        raise UnsupportedMediaType(f"The Content-Type is '{excerpt(request.mimetype)}'. Send the body as {JSON}.")
    return parse_json(b"".join(_chunks(environ, MAX_REQUEST_BYTES)))


def read_query() -> dict[str, list[str]]:
    return dict(request.args.lists()) if request.query_string else {}
