"""The three families side by side, for code that treats them alike."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from coilwright.springs import compression, extension, torsion
from coilwright.springs.analysis import Analysis, run
from coilwright.springs.methods import FamilyName
from coilwright.springs.results import Point, Results
from coilwright.springs.spec import Spec
from coilwright.springs.spring import AnySpring


@dataclass(frozen=True)
class Family:
    spec: type[Spec]
    results: type[Results]
    point: type[Point]
    resolve: Callable[[Any], AnySpring]


FAMILIES: dict[FamilyName, Family] = {
    "compression": Family(
        compression.CompressionSpec, compression.CompressionResults, compression.CompressionPoint, compression.resolve
    ),
    "extension": Family(
        extension.ExtensionSpec, extension.ExtensionResults, extension.ExtensionPoint, extension.resolve
    ),
    "torsion": Family(torsion.TorsionSpec, torsion.TorsionResults, torsion.TorsionPoint, torsion.resolve),
}


def resolve(spec: Spec) -> AnySpring:
    return FAMILIES[spec.family].resolve(spec)


def analyze(spec: Spec) -> Analysis[Any, Any]:
    return run(FAMILIES[spec.family].resolve, spec)
