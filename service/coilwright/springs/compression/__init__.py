"""Helical compression springs."""

from coilwright.springs.analysis import Analysis, run
from coilwright.springs.compression.resolve import resolve
from coilwright.springs.compression.results import CompressionPoint, CompressionResults
from coilwright.springs.compression.spec import CompressionSpec

__all__ = ["CompressionPoint", "CompressionResults", "CompressionSpec", "analyze", "resolve"]


def analyze(spec: CompressionSpec) -> Analysis[CompressionResults, CompressionPoint]:
    """Raises `InvalidInputError` if the spec describes no spring."""
    return run(resolve, spec)
