"""Helical extension springs."""

from coilwright.springs.analysis import Analysis, run
from coilwright.springs.extension.resolve import resolve
from coilwright.springs.extension.results import ExtensionPoint, ExtensionResults
from coilwright.springs.extension.spec import ExtensionSpec

__all__ = ["ExtensionPoint", "ExtensionResults", "ExtensionSpec", "analyze", "resolve"]


def analyze(spec: ExtensionSpec) -> Analysis[ExtensionResults, ExtensionPoint]:
    """Raises `InvalidInputError` if the spec describes no spring."""
    return run(resolve, spec)
