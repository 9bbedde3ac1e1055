"""The access log: one line of JSON for each request."""

import re
import sys
from datetime import UTC, datetime
from wsgiref.types import WSGIEnvironment

import orjson

from coilwright.api.access import CALLER

_LONGEST_METHOD, _LONGEST_PATH = 16, 200
# W3C Trace Context: version, trace id, parent id and flags. Only a version after 00 may have more parts.
_TRACEPARENT = re.compile(r"(?!ff|00.{53}-)[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}(-.*)?")


def log_request(
    environ: WSGIEnvironment, request_id: str, route: str, status: int, size: str | None, seconds: float
) -> None:
    """Bodies, query strings and other headers stay out, since they can hold designs and keys."""
    trace = _TRACEPARENT.fullmatch(environ.get("HTTP_TRACEPARENT", ""))
    line = {
        "time": datetime.now(UTC),
        "request_id": request_id,
        "client": environ.get("REMOTE_ADDR"),
        "caller": environ.get(CALLER),
        "trace_id": trace and trace[1],
        "method": environ["REQUEST_METHOD"][:_LONGEST_METHOD],
        "path": ascii(environ.get("PATH_INFO", "")[:_LONGEST_PATH])[1:-1],
        "route": route,
        "status": status,
        "bytes": int(size) if size else None,
        "duration_ms": int(seconds * 1e6) / 1e3,
    }
    try:
        sys.stdout.write(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z).decode())
        sys.stdout.flush()
    except (OSError, ValueError):  # A full disk or a closed pipe must not fail the request.
        pass
