"""A public import path."""

from coilwright.families.helical.model.extension import (
    FAMILY,
    ExtensionPoint,
    ExtensionResults,
    ExtensionSpec,
    analyze,
    resolve,
)

__all__ = ["FAMILY", "ExtensionPoint", "ExtensionResults", "ExtensionSpec", "analyze", "resolve"]
