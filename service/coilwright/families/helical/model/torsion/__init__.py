"""Helical torsion springs."""

from coilwright.families.helical.model.analysis import Analysis, FamilyModel
from coilwright.families.helical.model.torsion.checks import torsion_outcomes
from coilwright.families.helical.model.torsion.resolve import resolve
from coilwright.families.helical.model.torsion.results import TorsionPoint, TorsionResults
from coilwright.families.helical.model.torsion.spec import TorsionSpec

__all__ = ["FAMILY", "TorsionPoint", "TorsionResults", "TorsionSpec", "analyze", "resolve"]

FAMILY = FamilyModel(TorsionSpec, TorsionResults, TorsionPoint, resolve, torsion_outcomes)


def analyze(spec: TorsionSpec) -> Analysis[TorsionResults, TorsionPoint]:
    """Raises `InvalidInputError` if the spec describes no spring."""
    return FAMILY.analyze(spec)
