"""Every route of the service."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import orjson
import yaml
from flask import Response

from coilwright import __version__
from coilwright.api.caching import with_etag
from coilwright.api.metrics import show_metrics
from coilwright.api.openapi import build_document
from coilwright.api.route import JSON, Route, json_response
from coilwright.api.v1 import analyze, batch, design, documents, quote, reference, tolerances
from coilwright.figures import described


@dataclass(frozen=True)
class Health:
    """The service is up."""

    status: str = described("Always `ok`.")
    version: str = described("The version of Coilwright.")


@cache
def openapi_document() -> dict[str, Any]:
    return build_document(ROUTES)


def openapi_yaml() -> str:
    # Through JSON, so that shared objects are not written as YAML anchors.
    document = orjson.loads(orjson.dumps(openapi_document()))
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=110)


def _health() -> Response:
    return json_response(Health("ok", __version__))


@with_etag
def _openapi() -> Response:
    return json_response(openapi_document())


ROUTES = [
    *analyze.ROUTES,
    *design.ROUTES,
    *tolerances.ROUTES,
    *quote.ROUTES,
    *batch.ROUTES,
    *documents.ROUTES,
    *reference.ROUTES,
    Route(
        method="GET",
        path="/healthz",
        name="health",
        tag="service",
        summary="Check that the service is up",
        description="For load balancers and container probes.",
        view=_health,
        answers={JSON: Health},
    ),
    Route(
        method="GET",
        path="/metrics",
        name="metrics",
        tag="service",
        summary="Get Prometheus metrics",
        description="Counts and durations of requests, over all workers of this replica.",
        view=show_metrics,
        answers={"text/plain": {"type": "string"}},
    ),
    Route(
        method="GET",
        path="/openapi.json",
        name="openapi",
        tag="service",
        summary="Get this document",
        description="The same document as `openapi.yaml` in the repository.",
        view=_openapi,
        answers={JSON: {"type": "object"}},
    ),
]
