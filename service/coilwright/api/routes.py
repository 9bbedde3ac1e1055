"""Every route: those on springs, those on reference data, and those about the service itself."""

from dataclasses import dataclass
from functools import cache

from flask import request

from coilwright.api import reference_routes, spring_routes
from coilwright.api.caching import with_etag
from coilwright.api.openapi import build_document
from coilwright.api.route import Route, json_response
from coilwright.core.answers import JSON
from coilwright.core.result_fields import plain_field
from coilwright.version import __version__


@dataclass(frozen=True)
class Health:
    """The service is up."""

    status: str = plain_field("Always `ok`.")
    version: str = plain_field("The version of Coilwright.")


_HEALTH = Route(
    method="GET",
    path="/healthz",
    name="health",
    tag="service",
    summary="Check that the service is up",
    description="For load balancers and container probes.",
    view=lambda: json_response(Health("ok", __version__)),
    answers={JSON: Health},
)


def all_routes(*further: Route) -> list[Route]:
    """The API's routes and any `further` ones, with the route that describes them all."""
    document = cache(lambda root: build_document(routes, root))
    openapi = Route(
        method="GET",
        path="/openapi.json",
        name="openapi",
        tag="service",
        summary="Get this document",
        description="The same document as `openapi.yaml` in the repository.",
        view=with_etag(lambda: json_response(document(request.script_root or "/"))),
        answers={JSON: {"type": "object"}},
    )
    routes: list[Route] = [*spring_routes.ROUTES, *reference_routes.ROUTES, _HEALTH, *further, openapi]
    return routes
