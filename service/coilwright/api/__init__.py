"""The HTTP API: routes, bodies, problems, access and OpenAPI. `create_app` is the WSGI factory."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from flask import Flask

    from coilwright.settings import Settings


def create_app(settings: "Settings | None" = None) -> "Flask":
    """The released name of `coilwright.serving.app.create_app`, which is built on this package."""
    from coilwright.serving import app

    return app.create_app(settings)
