"""What analysis, search and drawing need from a spring of any family."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import reduce
from types import MappingProxyType
from typing import ClassVar, Generic, Literal, NamedTuple, TypeAlias, TypeVar

from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Real, anywhere, minimum, where
from coilwright.core.units import FORCE, RATE, Kind
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.results import Point, Results
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.tolerances.allowances import Sizes

SpecT = TypeVar("SpecT", bound=Spec, covariant=True)
ResultsT = TypeVar("ResultsT", bound=Results, covariant=True)
PointT = TypeVar("PointT", bound=Point, covariant=True)

# Where a curve ends when no solid length ends it: far enough to show the overstressed zone.
CURVE_END_SAFETY_FACTOR = 0.8


class Offsets(NamedTuple):
    """How far the wire, the mean diameter and the free length or angle are off size, counted towards a higher load."""

    wire: Real = 0.0
    coil: Real = 0.0
    free: Real = 0.0


class JudgedPoint(NamedTuple, Generic[PointT]):
    """A state that the checks judge. `cold` is the same at room temperature, if that differs."""

    field: str
    hot: PointT
    cold: PointT | None


class Spring(ABC, Generic[SpecT, ResultsT, PointT]):
    """A spring with all its geometry known, calculated as it is constructed.

    Given arrays for its geometry it stands for many springs, so nothing in it may branch on a
    dimension, or read `spec.material`. Travel is a deflection or, for a torsion spring, an angle.
    """

    load_kind: ClassVar[Kind] = FORCE
    rate_kind: ClassVar[Kind] = RATE
    # The dimension from which travel is measured.
    free_dimension: ClassVar[Literal["free_length", "free_angle"]] = "free_length"

    spec: SpecT
    wire: Wire
    results: ResultsT
    points: list[PointT]
    travels: list[Real]
    judged_points: list[JudgedPoint[PointT]]
    loadings: list[Loading]
    preload: Real = 0.0
    # Sizes that were not given but worked out, on an assumption of which the caller should hear.
    inferred: Mapping[str, float] = MappingProxyType({})

    @abstractmethod
    def at(self, travel: Real) -> PointT:
        """The state of the spring at a travel from free."""

    @abstractmethod
    def travel_at(self, safety_factor: float) -> Real:
        """The travel at which the weakest place has this safety factor."""

    @abstractmethod
    def sizes(self) -> list[Sizes]:
        """What the tolerance tables ask of each section."""

    @abstractmethod
    def varied_rate(self, offsets: Offsets) -> Real:
        """The rate of a spring that was made this far off size."""

    @abstractmethod
    def envelope(self, strays: Offsets) -> tuple[Real, Real]:
        """The least inner and greatest outer diameter, in any position, of a spring that may stray this far."""

    def varied_load(self, travel: Real, offsets: Offsets) -> Real:
        """The load where the nominal spring has this travel. A spring that no longer reaches there is slack."""
        travel = travel + offsets.free
        return where(travel < 0, 0.0, self.preload + self.varied_rate(offsets) * travel)

    def corners(self) -> list[float]:
        """The travels at which the rate changes. With none, the load follows a straight line."""
        return []

    def curve_end(self) -> Real:
        return self.travel_at(CURVE_END_SAFETY_FACTOR)

    @property
    def widest_free(self) -> Real:
        """The free spring's greatest width."""
        return self.results.outer_diameter

    @property
    def ranking_mass(self) -> Real:
        """The mass by which a search compares it with others."""
        mass: Real = self.results.mass
        return mass

    def wires(self) -> list[Wire]:
        return [self.wire]

    def least_safety_factor(self) -> Real | None:
        factors = [point.safety_factor for each in self.judged_points for point in (each.hot, each.cold) if point]
        return reduce(minimum, factors) if factors else None

    def find_loadings(self, between: Callable[[list[PointT]], list[Loading]]) -> None:
        """Set `judged_points` and `loadings` for a straight load line, once `points` and `travels` are known.

        Heat lowers the stress at a fixed position, but the spring must hold that position cold as well.
        Cold, it carries the load that it would carry hot at a proportionally greater travel.
        """
        share, asked, cold = self.wire.modulus_share, self.spec.points, self.points
        self.loadings = between(self.points) if self.points else []
        if anywhere(share < 1) and any(point.has_position for point in asked):
            with recording(None):
                cold = [
                    self.at(self.travels[number] / share) if point.has_position else self.points[number]
                    for number, point in enumerate(asked)
                ]
            self.loadings += [replace(each, is_cold=True) for each in between(cold)]
        self.judged_points = [
            JudgedPoint(f"/points/{number}", hot, None if cold[number] is hot else cold[number])
            for number, hot in enumerate(self.points)
        ]


AnySpring: TypeAlias = Spring[Spec, Results, Point]
