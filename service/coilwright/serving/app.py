"""The application as it is served: the API with its admission rule, logs and metrics."""

import gc
import os
from dataclasses import replace

from flask import Flask

from coilwright.api.app import build_app
from coilwright.api.route import Route
from coilwright.api.routes import all_routes
from coilwright.profiles.files import load_profile
from coilwright.serving.admission import Admission
from coilwright.serving.memory import keep_working_memory
from coilwright.serving.metrics import show_metrics
from coilwright.serving.middleware import Middleware
from coilwright.settings import Settings

_METRICS = Route(
    method="GET",
    path="/metrics",
    name="metrics",
    tag="service",
    summary="Get Prometheus metrics",
    description="Counts and durations of requests, over all workers of this replica.",
    view=show_metrics,
    answers={"text/plain": {"type": "string"}},
)
ROUTES = all_routes(_METRICS)


def create_app(settings: Settings | None = None) -> Flask:
    """With no `settings`, they are read from the environment. Raises `SettingsError` or `ProfileError`."""
    settings = settings or Settings.from_environment(os.environ)
    admission = Admission(settings.threads)
    routes = (replace(route, view=admission.view_of(route)) if route.is_queued else route for route in ROUTES)
    app = build_app(routes, settings, load_profile(settings.profile) if settings.profile else None)
    served = Middleware(app.wsgi_app, access_log=settings.access_log, frame_origins=settings.frame_origins)
    app.wsgi_app = served  # type: ignore[method-assign]
    keep_working_memory()
    gc.freeze()  # Otherwise, walking the loaded modules again and again would take a third of a batch's time.
    return app
