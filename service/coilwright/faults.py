"""A public import path."""

from coilwright.core.errors import Fault, InvalidInputError

__all__ = ["Fault", "InvalidInputError"]
