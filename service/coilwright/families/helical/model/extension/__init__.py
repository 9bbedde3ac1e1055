"""Helical extension springs."""

from coilwright.families.helical.model.analysis import Analysis, FamilyModel
from coilwright.families.helical.model.extension.checks import extension_outcomes
from coilwright.families.helical.model.extension.resolve import resolve
from coilwright.families.helical.model.extension.results import ExtensionPoint, ExtensionResults
from coilwright.families.helical.model.extension.spec import ExtensionSpec

__all__ = ["FAMILY", "ExtensionPoint", "ExtensionResults", "ExtensionSpec", "analyze", "resolve"]

FAMILY = FamilyModel(ExtensionSpec, ExtensionResults, ExtensionPoint, resolve, extension_outcomes)


def analyze(spec: ExtensionSpec) -> Analysis[ExtensionResults, ExtensionPoint]:
    """Raises `InvalidInputError` if the spec describes no spring."""
    return FAMILY.analyze(spec)
