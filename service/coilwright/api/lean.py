"""Flask, less the work on each request that this API has no use for, which is half the cost of a bare one."""

from functools import cache
from typing import Any
from wsgiref.types import WSGIEnvironment

from flask import Flask, Request, Response, appcontext_tearing_down, request_tearing_down
from flask.sessions import NullSession, SessionInterface
from werkzeug.routing import MapAdapter

# All that routing reads of a request.
_ADDRESS = (
    *("REQUEST_METHOD", "wsgi.url_scheme", "HTTP_HOST", "SERVER_NAME", "SERVER_PORT"),
    *("SCRIPT_NAME", "PATH_INFO", "QUERY_STRING", "HTTP_UPGRADE", "HTTP_CONNECTION"),
)
_MOST_ADDRESSES = 128


class _NoSessions(SessionInterface):
    _NONE = NullSession()

    def open_session(self, app: Flask, request: Request) -> NullSession:
        return self._NONE


class LeanFlask(Flask):
    """It routes each address once, keeps no sessions, and looks for a request's hooks only if there are any."""

    session_interface = _NoSessions()

    def __init__(self, name: str) -> None:
        super().__init__(name, static_folder=None)
        self._adapters: dict[tuple[Any, ...], MapAdapter | None] = {}

    def create_url_adapter(self, request: Request | None) -> MapAdapter | None:
        address = tuple(map(request.environ.get, _ADDRESS)) if request else ()
        try:
            return self._adapters[address]
        except KeyError:
            if len(self._adapters) >= _MOST_ADDRESSES:
                self._adapters.clear()
        adapter = super().create_url_adapter(request)
        if adapter and not self.url_value_preprocessors:  # They change the values that a match returns.
            adapter.match = cache(adapter.match)  # type: ignore[method-assign]
        self._adapters[address] = adapter
        return adapter

    def preprocess_request(self) -> Any:
        return super().preprocess_request() if self.before_request_funcs or self.url_value_preprocessors else None

    def do_teardown_request(self, *error: Any) -> None:
        if self.teardown_request_funcs or request_tearing_down.receivers:
            super().do_teardown_request(*error)

    def do_teardown_appcontext(self, *error: Any) -> None:
        if self.teardown_appcontext_funcs or appcontext_tearing_down.receivers:
            super().do_teardown_appcontext(*error)


class PlainResponse(Response):
    """A body in memory, sent with just the headers that it has. It is not for HEAD, a 304 or a redirect."""

    def get_wsgi_response(self, environ: WSGIEnvironment) -> tuple[Any, str, list[tuple[str, str]]]:
        return self.response, self.status, list(self.headers)
