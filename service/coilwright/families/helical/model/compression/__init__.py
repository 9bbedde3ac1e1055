"""Helical compression springs."""

from coilwright.families.helical.model.analysis import Analysis, FamilyModel
from coilwright.families.helical.model.compression.checks import compression_outcomes
from coilwright.families.helical.model.compression.resolve import resolve
from coilwright.families.helical.model.compression.results import CompressionPoint, CompressionResults
from coilwright.families.helical.model.compression.spec import CompressionSpec

__all__ = ["FAMILY", "CompressionPoint", "CompressionResults", "CompressionSpec", "analyze", "resolve"]

FAMILY = FamilyModel(CompressionSpec, CompressionResults, CompressionPoint, resolve, compression_outcomes)


def analyze(spec: CompressionSpec) -> Analysis[CompressionResults, CompressionPoint]:
    """Raises `InvalidInputError` if the spec describes no spring."""
    return FAMILY.analyze(spec)
