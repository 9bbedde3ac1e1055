"""Putting the Flask application together."""

import os

from flask import Flask

from coilwright.api import access, pages, problems
from coilwright.api.middleware import Middleware
from coilwright.api.routes import ROUTES
from coilwright.settings import Settings


def create_app(settings: Settings | None = None) -> Flask:
    """With no `settings`, they are read from the environment. Raises `SettingsError` if one is wrong."""
    settings = settings or Settings.from_environment(os.environ)
    app = Flask(__name__, static_folder=None)
    app.url_map.strict_slashes = False
    app.url_map.merge_slashes = False
    problems.install(app)
    access.install(app, settings)
    for route in ROUTES:
        app.add_url_rule(route.rule, route.name, route.view, methods=[route.method])
    pages.install(app)
    app.wsgi_app = Middleware(app.wsgi_app, access_log=settings.access_log)  # type: ignore[method-assign]
    return app
