"""Helical torsion springs."""

from coilwright.springs.analysis import Analysis, run
from coilwright.springs.torsion.resolve import resolve
from coilwright.springs.torsion.results import TorsionPoint, TorsionResults
from coilwright.springs.torsion.spec import TorsionSpec

__all__ = ["TorsionPoint", "TorsionResults", "TorsionSpec", "analyze", "resolve"]


def analyze(spec: TorsionSpec) -> Analysis[TorsionResults, TorsionPoint]:
    """Raises `InvalidInputError` if the spec describes no spring."""
    return run(resolve, spec)
