"""What every answer gets: a request id, security headers, a count in the metrics and a line in the log.

This is plain WSGI, since Flask's hooks and header objects would cost a sixth of an analysis.
"""

import os
import re
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

import orjson

from coilwright.api.metrics import count_request

Headers = list[tuple[str, str]]

_SANE_REQUEST_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9._:=+/-]{0,127}")
_LONGEST_LOGGED_PATH = 200

_ALWAYS: Headers = [
    ("X-Content-Type-Options", "nosniff"),
    ("Referrer-Policy", "no-referrer"),
    ("X-Frame-Options", "SAMEORIGIN"),
]
_FOR_DATA: Headers = [*_ALWAYS, ("Content-Security-Policy", "default-src 'none'; frame-ancestors 'self'")]
_FOR_PAGES: Headers = [
    *_ALWAYS,
    (
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
        "connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'",
    ),
    ("Cross-Origin-Opener-Policy", "same-origin"),
]


class Middleware:
    def __init__(self, application: WSGIApplication, *, access_log: bool) -> None:
        self._application, self._access_log = application, access_log

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = time.perf_counter()
        request_id = environ.get("HTTP_X_REQUEST_ID")
        if not (request_id and _SANE_REQUEST_ID.fullmatch(request_id)):
            request_id = os.urandom(16).hex()

        def start(status: str, headers: Headers, exc_info: Any = None) -> Any:
            seconds, named = time.perf_counter() - started, dict(headers)
            rule = getattr(environ.get("werkzeug.request"), "url_rule", None)
            route = _template(rule.rule) if rule else "unmatched"
            count_request(environ["REQUEST_METHOD"], route, status[:3], seconds)
            if self._access_log:
                _log(environ, request_id, route, int(status[:3]), named.get("Content-Length"), seconds)
            return start_response(status, [*headers, *_security_headers(named), ("X-Request-ID", request_id)], exc_info)

        return self._application(environ, start)


def _security_headers(present: dict[str, str]) -> Headers:
    # A 304 updates the headers of what the browser has stored, so it must not replace a page's policy.
    if "Content-Security-Policy" in present or "Content-Type" not in present:
        return _ALWAYS
    return _FOR_PAGES if present["Content-Type"].startswith("text/html") else _FOR_DATA


@cache
def _template(rule: str) -> str:
    return re.sub(r"<(?:[^:>]*:)?(\w+)>", r"{\1}", rule)


def _log(environ: WSGIEnvironment, request_id: str, route: str, status: int, size: str | None, seconds: float) -> None:
    """One JSON line. Bodies, query strings and headers stay out, since they can hold designs and keys."""
    line = {
        "time": datetime.now(UTC),
        "request_id": request_id,
        "client": environ.get("REMOTE_ADDR"),
        "method": environ["REQUEST_METHOD"][:16],
        "path": ascii(environ.get("PATH_INFO", "")[:_LONGEST_LOGGED_PATH])[1:-1],
        "route": route,
        "status": status,
        "bytes": int(size) if size else None,
        "duration_ms": int(seconds * 1e6) / 1e3,
    }
    with suppress(OSError, ValueError):  # A full disk or a closed pipe must not fail the request.
        sys.stdout.write(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z).decode())
        sys.stdout.flush()
