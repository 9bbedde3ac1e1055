"""What every answer gets: a request id, security headers, a count in the metrics and a line in the log."""

import os
import re
import time
from collections.abc import Iterable
from functools import cache
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from coilwright.serving.access_log import log_request
from coilwright.serving.metrics import count_request

Headers = list[tuple[str, str]]

_SANE_REQUEST_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9._:=+/-]{0,127}")

_ALWAYS: Headers = [("X-Content-Type-Options", "nosniff"), ("Referrer-Policy", "no-referrer")]
_UNFRAMED: Headers = [*_ALWAYS, ("X-Frame-Options", "SAMEORIGIN")]
_FOR_DATA: Headers = [*_UNFRAMED, ("Content-Security-Policy", "default-src 'none'; frame-ancestors 'self'")]
_PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
    "connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
)
_CALCULATOR = "/"
# The requests that are yet to be logged, each with its id and the time at which it came.
_unanswered: dict[int, tuple[WSGIEnvironment, str, float]] = {}


class _SecurityHeaders:
    def __init__(self, frame_origins: tuple[str, ...] = ()) -> None:
        # X-Frame-Options cannot name an origin, so it gives way to the policy.
        self._always = _ALWAYS if frame_origins else _UNFRAMED
        self._for_pages = [
            *self._always,
            ("Content-Security-Policy", " ".join((_PAGE_POLICY, *frame_origins))),
            ("Cross-Origin-Opener-Policy", "same-origin"),
        ]

    def beside(self, present: dict[str, str]) -> Headers:
        # A 304 updates the headers of what the browser has stored, so it must not replace a page's policy.
        if "Content-Security-Policy" in present or "Content-Type" not in present:
            return self._always
        return self._for_pages if present["Content-Type"].startswith("text/html") else _FOR_DATA


class Middleware:
    """`frame_origins` may show the calculator in a frame, and nothing else."""

    def __init__(self, application: WSGIApplication, *, access_log: bool, frame_origins: tuple[str, ...] = ()) -> None:
        self._application, self._access_log = application, access_log
        self._usual, self._for_calculator = _SecurityHeaders(), _SecurityHeaders(frame_origins)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = time.perf_counter()
        request_id = environ.get("HTTP_X_REQUEST_ID")
        if not (request_id and _SANE_REQUEST_ID.fullmatch(request_id)):
            request_id = new_request_id()

        def start(status: str, headers: Headers, exc_info: Any = None) -> Any:
            seconds, named = time.perf_counter() - started, dict(headers)
            route = _route_of(environ)
            count_request(environ["REQUEST_METHOD"], route, status[:3], seconds)
            if _unanswered.pop(id(environ), None):
                log_request(environ, request_id, route, int(status[:3]), named.get("Content-Length"), seconds)
            security = (self._for_calculator if route == _CALCULATOR else self._usual).beside(named)
            return start_response(status, [*headers, *security, ("X-Request-ID", request_id)], exc_info)

        if self._access_log:
            _unanswered[id(environ)] = environ, request_id, started
        try:
            return self._application(environ, start)
        finally:
            _unanswered.pop(id(environ), None)


def log_unanswered() -> None:
    """Log the requests that a shutdown is about to cut off. They get the status 503, and no size."""
    for key in list(_unanswered):
        if entry := _unanswered.pop(key, None):
            environ, request_id, started = entry
            log_request(environ, request_id, _route_of(environ), 503, None, time.perf_counter() - started)


def new_request_id() -> str:
    return os.urandom(16).hex()


def headers_for_data(request_id: str) -> Headers:
    """For an answer that does not pass through the application."""
    return [*_FOR_DATA, ("X-Request-ID", request_id)]


def _route_of(environ: WSGIEnvironment) -> str:
    rule = getattr(environ.get("werkzeug.request"), "url_rule", None)
    return _template(rule.rule) if rule else "unmatched"


@cache
def _template(rule: str) -> str:
    return re.sub(r"<(?:[^:>]*:)?(\w+)>", r"{\1}", rule)
