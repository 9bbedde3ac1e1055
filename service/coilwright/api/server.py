"""Running the service under gunicorn."""

import os
import socket
import struct
import time
from contextlib import suppress
from typing import Any

import orjson
from gunicorn import util
from gunicorn.app.base import BaseApplication

from coilwright.api.app import create_app
from coilwright.api.problems import PROBLEM_JSON, problem
from coilwright.faults import excerpt
from coilwright.settings import Settings

_MOST_DEFAULT_WORKERS = 4
_STALLED_SECONDS = 30
_DRAIN_SECONDS = 5
# Longer than the time for which nginx keeps an idle connection, so that nginx is the one to close it.
_KEEP_ALIVE_SECONDS = 15


class _Server(BaseApplication):
    def __init__(self, settings: Settings, options: dict[str, Any]) -> None:
        # Made before the workers fork, so that they share its memory and a fault stops start-up.
        self._app, self._options = create_app(settings), options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        return self._app


def serve(host: str, port: int, settings: Settings) -> None:
    # gunicorn has no hook for the errors that it answers itself, and would send them as HTML.
    util.write_error = _write_problem
    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": settings.workers or min(os.cpu_count() or 1, _MOST_DEFAULT_WORKERS),
        # Threads keep slow uploads and long batches from holding up other requests. They add no calculating power.
        "worker_class": "gthread",
        "threads": settings.threads,
        "keepalive": _KEEP_ALIVE_SECONDS,
        "graceful_timeout": settings.shutdown_seconds,
        "limit_request_line": 8190,
        # The control socket needs a writable home, which a read-only container lacks.
        "control_socket_disable": True,
        "when_ready": _time_out_stalled_clients,
        "post_request": _drain_refused_body,
    }
    _Server(settings, options).run()


def _time_out_stalled_clients(server: Any) -> None:
    """Connections inherit these from the listener. Without them a silent client would hold a thread for good."""
    timeout = struct.pack("ll", _STALLED_SECONDS, 0)
    for listener in server.LISTENERS:
        for option in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
            listener.setsockopt(socket.SOL_SOCKET, option, timeout)


def _drain_refused_body(worker: Any, request: Any, environ: dict[str, Any], response: Any) -> None:
    """Discard the rest of a refused body for a while, so that a client still sending it gets to read the refusal."""
    if (getattr(response, "status_code", None) or 0) < 400:
        return
    connection, deadline = environ["gunicorn.socket"], time.monotonic() + _DRAIN_SECONDS
    with suppress(OSError):
        connection.settimeout(1)
        while time.monotonic() < deadline and environ["wsgi.input"].read(64 * 1024):
            pass


def _write_problem(sock: socket.socket, status_int: int, reason: str, mesg: str) -> None:
    # gunicorn quotes the input after a colon or in quotes; only its own words are passed on.
    words = mesg.replace("Error parsing headers: '", "").partition(":")[0].partition("'")[0].strip()
    body = orjson.dumps(problem(status_int, f"The request is not valid HTTP: {excerpt(words) or reason}."))
    head = f"HTTP/1.1 {status_int} {reason}\r\nConnection: close\r\nContent-Type: {PROBLEM_JSON}\r\n"
    util.write_nonblock(sock, f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)
