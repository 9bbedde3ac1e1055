"""Prometheus metrics. With PROMETHEUS_MULTIPROC_DIR set, as `coilwright serve` sets it, they cover all workers."""

import errno
import logging
import os
import shutil
import struct
from functools import cache
from pathlib import Path

from flask import Response
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector
from werkzeug.exceptions import ServiceUnavailable

_FOLDER_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"
_LEAST_FREE_BYTES = 256 << 10
_METHODS = frozenset(("GET", "HEAD", "POST", "OPTIONS"))

_REGISTRY = CollectorRegistry()
_REQUESTS = Counter("coilwright_requests", "Requests answered.", ("method", "route", "status"), registry=_REGISTRY)
_DURATION = Histogram(
    "coilwright_request_duration_seconds",
    "Time from a request's headers to the start of its answer.",
    ("route",),
    buckets=(0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30),
    registry=_REGISTRY,
)


def count_request(method: str, route: str, status: str, seconds: float) -> None:
    """`route` is a template of ours, so that no caller can mint a label."""
    try:
        requests, duration = _series(method if method in _METHODS else "other", route, status)
        requests.inc()
        duration.observe(seconds)
    except (OSError, ValueError) as error:  # The request is answered all the same, but goes uncounted.
        _warn_once(getattr(error, "strerror", None) or type(error).__name__)


@cache
def _series(method: str, route: str, status: str) -> tuple[Counter, Histogram]:
    """A new series grows a memory-mapped file. If the folder were full, that would kill the worker with SIGBUS."""
    if folder := os.environ.get(_FOLDER_VARIABLE):
        Path(folder).mkdir(mode=0o700, parents=True, exist_ok=True)  # A cleaner of temporary files may have removed it.
        if shutil.disk_usage(folder).free < _LEAST_FREE_BYTES:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    return _REQUESTS.labels(method, route, status), _DURATION.labels(route)


@cache
def _warn_once(cause: str) -> None:
    logging.getLogger(__name__).warning("Some requests are not counted. The metrics folder cannot be used: %s.", cause)


def show_metrics() -> Response:
    registry = _REGISTRY
    try:
        if os.environ.get(_FOLDER_VARIABLE):
            registry = CollectorRegistry()
            MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return Response(generate_latest(registry), content_type=CONTENT_TYPE_PLAIN_0_0_4)
    except (OSError, ValueError, RuntimeError, struct.error):
        raise ServiceUnavailable("The metrics folder is missing or damaged. Restart the service to renew it.") from None
