"""What analysis, search and drawing need from a spring of any family."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import reduce
from typing import Generic, TypeVar

from coilwright.maths.formula import formula
from coilwright.maths.reals import Real, minimum
from coilwright.springs import sources
from coilwright.springs.checks import Outcome
from coilwright.springs.fatigue.loading import Loading
from coilwright.springs.rating import Wire
from coilwright.springs.results import Point, Results
from coilwright.springs.spec import Spec

SpecT = TypeVar("SpecT", bound=Spec)
ResultsT = TypeVar("ResultsT", bound=Results)
PointT = TypeVar("PointT", bound=Point)

# Where a curve ends when no solid length ends it: far enough to show the overstressed zone.
CURVE_END_SAFETY_FACTOR = 0.8


@formula("stress", sources.DEFINITION)
def corrected_stress(stress_correction_factor: Real, uncorrected_stress: Real) -> Real:
    """Stress with the correction factor."""
    return stress_correction_factor * uncorrected_stress


class Spring(ABC, Generic[SpecT, ResultsT, PointT]):
    """A spring with all its geometry known, calculated as it is constructed.

    Given arrays for its geometry it stands for many springs, so nothing in it may branch on a
    dimension, or read `spec.material`. Travel is a deflection or, for a torsion spring, an angle.
    """

    spec: SpecT
    wire: Wire
    results: ResultsT
    points: list[PointT]
    travels: list[Real]
    loadings: list[Loading]

    @abstractmethod
    def at(self, travel: Real) -> PointT:
        """The state of the spring at a travel from free."""

    @abstractmethod
    def travel_at(self, safety_factor: float) -> Real:
        """The travel at which the weakest place has this safety factor."""

    @abstractmethod
    def outcomes(self) -> Iterator[Outcome]:
        """Every check that depends on the geometry."""

    def curve_end(self) -> Real:
        return self.travel_at(CURVE_END_SAFETY_FACTOR)

    def wires(self) -> list[Wire]:
        return [self.wire]

    def least_safety_factor(self) -> Real | None:
        return reduce(minimum, [point.safety_factor for point in self.points]) if self.points else None
