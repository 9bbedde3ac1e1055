"""The logs: one line of JSON for each request, and one for each other event."""

import logging
import sys
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any
from wsgiref.types import WSGIEnvironment

import orjson
from gunicorn import glogging

_LONGEST_METHOD, _LONGEST_PATH = 16, 200


def log_request(
    environ: WSGIEnvironment, request_id: str, route: str, status: int, size: str | None, seconds: float
) -> None:
    """Bodies, query strings and headers stay out, since they can hold designs and keys."""
    line = {
        "time": datetime.now(UTC),
        "request_id": request_id,
        "client": environ.get("REMOTE_ADDR"),
        "method": environ["REQUEST_METHOD"][:_LONGEST_METHOD],
        "path": ascii(environ.get("PATH_INFO", "")[:_LONGEST_PATH])[1:-1],
        "route": route,
        "status": status,
        "bytes": int(size) if size else None,
        "duration_ms": int(seconds * 1e6) / 1e3,
    }
    with suppress(OSError, ValueError):  # A full disk or a closed pipe must not fail the request.
        sys.stdout.write(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z).decode())
        sys.stdout.flush()


class EventLogger(glogging.Logger):
    """Writes gunicorn's messages, and the application's too, as JSON on standard error."""

    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        for handler in self.error_log.handlers:
            handler.setFormatter(_EventFormatter())
        logging.getLogger().handlers = list(self.error_log.handlers)
        self.error_log.addFilter(_is_not_a_stalled_client)


def _is_not_a_stalled_client(record: logging.LogRecord) -> bool:
    """gunicorn takes the socket's time-out for an error of its own."""
    return not (record.exc_info and record.exc_info[0] is BlockingIOError)


class _EventFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC),
            "level": record.levelname.lower(),
            "process": record.process,
            "message": super().format(record).encode("ascii", "backslashreplace").decode(),
        }
        return orjson.dumps(line, option=orjson.OPT_UTC_Z).decode()
