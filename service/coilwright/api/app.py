"""Putting the Flask application together."""

import os

from flask import Flask

from coilwright.api import access, pages, problems
from coilwright.api.batch_queue import BatchQueue, is_batch
from coilwright.api.middleware import Middleware
from coilwright.api.routes import ROUTES
from coilwright.api.v1.batch.body import MAX_BATCH_BYTES
from coilwright.settings import Settings


def create_app(settings: Settings | None = None) -> Flask:
    """With no `settings`, they are read from the environment. Raises `SettingsError` if one is wrong."""
    settings = settings or Settings.from_environment(os.environ)
    app = Flask(__name__, static_folder=None)
    app.url_map.strict_slashes = False
    app.url_map.merge_slashes = False
    problems.install(app)
    access.install(app, settings)
    batches = BatchQueue(settings.threads, MAX_BATCH_BYTES)
    for route in ROUTES:
        view = batches.around(route.view) if is_batch(route.path) else route.view
        app.add_url_rule(route.rule, route.name, view, methods=[route.method])
    pages.install(app)
    app.wsgi_app = Middleware(app.wsgi_app, access_log=settings.access_log)  # type: ignore[method-assign]
    return app
