"""Running the service under gunicorn."""

import os
import socket
import struct
from typing import Any

from gunicorn.app.base import BaseApplication

from coilwright.serving.app import create_app
from coilwright.serving.event_log import EventLogger
from coilwright.serving.worker import SECONDS_TO_LOG
from coilwright.settings import Settings

_MOST_DEFAULT_WORKERS = 4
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
    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": settings.workers or min(os.cpu_count() or 1, _MOST_DEFAULT_WORKERS),
        # Threads keep slow uploads and long batches from holding up other requests. They add no calculating power.
        "worker_class": "coilwright.serving.worker.Worker",
        "threads": settings.threads,
        "keepalive": _KEEP_ALIVE_SECONDS,
        "graceful_timeout": settings.shutdown_seconds + SECONDS_TO_LOG,
        "limit_request_line": 8190,
        # The control socket needs a writable home, which a read-only container lacks.
        "control_socket_disable": True,
        # Otherwise a caller on this host could move the application's root with a SCRIPT_NAME header.
        "forwarder_headers": "",
        "logger_class": EventLogger,
        "when_ready": lambda server: _time_out_stalled_clients(server, settings.client_timeout_seconds),
    }
    _Server(settings, options).run()


def _time_out_stalled_clients(server: Any, seconds: int) -> None:
    """Connections inherit these from the listener. Without them a silent client would hold a thread for good."""
    for listener in server.LISTENERS:
        for option in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
            listener.setsockopt(socket.SOL_SOCKET, option, struct.pack("ll", seconds, 0))
