"""POST /v1/{family}/batch."""

from coilwright.api.v1.batch.routes import ROUTES

__all__ = ["ROUTES"]
