"""A public import path."""

from coilwright.families.helical.model.compression import (
    FAMILY,
    CompressionPoint,
    CompressionResults,
    CompressionSpec,
    analyze,
    resolve,
)

__all__ = ["FAMILY", "CompressionPoint", "CompressionResults", "CompressionSpec", "analyze", "resolve"]
