"""Putting the Flask application together."""

import os

from flask import Flask
from flask_swagger_ui import get_swaggerui_blueprint

from coilwright.api import access, problems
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
    # Without validatorUrl set to null, the page would send the spec's address to an outside validator.
    docs = get_swaggerui_blueprint(
        "/docs", "/openapi.json", config={"app_name": "Coilwright API", "validatorUrl": None}
    )
    app.register_blueprint(docs)
    app.wsgi_app = Middleware(app.wsgi_app, access_log=settings.access_log)  # type: ignore[method-assign]
    return app
