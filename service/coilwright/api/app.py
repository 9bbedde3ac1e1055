"""Putting the Flask application together."""

from collections.abc import Iterable
from typing import cast

from flask import Flask
from flask.typing import RouteCallable

from coilwright.api import access, pages, problems
from coilwright.api.lean import LeanFlask
from coilwright.api.route import Route
from coilwright.settings import Settings


def build_app(routes: Iterable[Route], settings: Settings) -> Flask:
    """Whoever serves `routes` has wrapped the views that return `Work`."""
    app = LeanFlask(__name__)
    app.url_map.strict_slashes = False
    app.url_map.merge_slashes = False
    problems.install(app)
    access.install(app, settings)
    for route in routes:
        app.add_url_rule(route.rule, route.name, cast(RouteCallable, route.view), methods=[route.method])
    pages.install(app, settings)
    return app
