"""The HTTP service. `create_app` is the WSGI factory."""

from coilwright.api.app import create_app

__all__ = ["create_app"]
