"""A public import path."""

from coilwright.core.result_fields import export

__all__ = ["export"]
