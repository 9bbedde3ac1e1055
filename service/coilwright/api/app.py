"""Putting the Flask application together."""

from collections.abc import Iterable
from typing import cast

from flask import Flask
from flask.typing import RouteCallable

from coilwright.api import access, pages, problems
from coilwright.api.route import Route
from coilwright.core.profile import Profile, using_profile
from coilwright.lists.upload import MAX_ANSWER_BYTES
from coilwright.settings import Settings


def build_app(routes: Iterable[Route], settings: Settings, profile: Profile | None = None) -> Flask:
    """Whoever serves `routes` has wrapped the views that return `Work` or `ListWork`."""
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_ANSWER_BYTES + 1  # Each route then sets its own, lower limit.
    app.url_map.strict_slashes = False
    app.url_map.merge_slashes = False
    problems.install(app)
    access.install(app, settings)
    for route in routes:
        view = using_profile(profile)(route.view) if profile else route.view
        app.add_url_rule(route.rule, route.name, cast(RouteCallable, view), methods=[route.method])
    pages.install(app, settings)
    return app
