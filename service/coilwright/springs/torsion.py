"""A public import path."""

from coilwright.families.helical.model.torsion import (
    FAMILY,
    TorsionPoint,
    TorsionResults,
    TorsionSpec,
    analyze,
    resolve,
)

__all__ = ["FAMILY", "TorsionPoint", "TorsionResults", "TorsionSpec", "analyze", "resolve"]
