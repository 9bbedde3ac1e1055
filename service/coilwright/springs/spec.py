"""A public import path."""

from coilwright.families.helical.model.spec import PointSpec

__all__ = ["PointSpec"]
