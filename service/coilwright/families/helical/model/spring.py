"""What analysis, search and drawing need from a spring of any family."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from functools import reduce
from types import MappingProxyType
from typing import Any, ClassVar, Generic, Literal, NamedTuple, Self, TypeAlias, TypeVar

from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.reals import Array, Real, Truth, anywhere, magnitude, minimum, where
from coilwright.core.narrowing import known
from coilwright.core.units import FORCE, RATE, Kind
from coilwright.families.helical.model.fatigue.loading import Loading, extremes
from coilwright.families.helical.model.methods import Mode
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.results import Point, Results, zone_of
from coilwright.families.helical.model.spec import PointSpec, Spec
from coilwright.families.helical.model.tolerances.allowances import Sizes

SpecT = TypeVar("SpecT", bound=Spec, covariant=True)
ResultsT = TypeVar("ResultsT", bound=Results, covariant=True)
PointT = TypeVar("PointT", bound=Point, covariant=True)

# Where a curve ends when no solid length ends it: far enough to show the overstressed zone.
CURVE_END_SAFETY_FACTOR = 0.8
# Loads that differ by less than this share are the same load, rounded.
SAME_LOAD = 1e-6
_NO_SPECTRUM: dict[str, Any] = {"spectrum": None, "cycles": None, "extreme_pointers": ()}
# A limit of travel is given this much short of a bound that must not be reached, so that it survives rounding.
JUST_UNDER = 1 - 1e-6
# It takes the checks to find a limit with every margin, so `travel_limits` fills it in. NaN cannot be exported.
NOT_YET_FOUND = math.nan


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


class OrderedLoad(NamedTuple):
    """A load that a point orders, with the safety factors at that load and at the nominal spring's."""

    field: str
    load: float
    safety_factor: Real
    nominal_safety_factor: Real


class Spring(ABC, Generic[SpecT, ResultsT, PointT]):
    """A spring with all its geometry known, calculated as it is constructed.

    Given arrays for its geometry it stands for many springs, so nothing in it may branch on a
    dimension, or read `spec.material`. Travel is a deflection or, for a torsion spring, an angle.
    """

    load_kind: ClassVar[Kind] = FORCE
    rate_kind: ClassVar[Kind] = RATE
    # The dimension from which travel is measured.
    free_dimension: ClassVar[Literal["free_length", "free_angle"]] = "free_length"

    # Whether its stresses come as an array over the parts of its wire.
    has_parts: ClassVar[bool] = False

    spec: SpecT
    wire: Wire
    results: ResultsT
    points: list[PointT]
    travels: list[Real]
    judged_points: list[JudgedPoint[PointT]]
    loadings: list[Loading]
    ordered: list[OrderedLoad]
    preload: Real = 0.0
    # Sizes that were not given but worked out, on an assumption of which the caller should hear.
    inferred: Mapping[str, float] = MappingProxyType({})

    @abstractmethod
    def calculate(self) -> None:
        """Work out the points and the results, once the geometry is set."""

    @abstractmethod
    def loads_for(self, quantity: str, values: Array) -> Real:
        """The loads at these values of a point's field."""

    @abstractmethod
    def loadings_between(self, low: Real, high: Real, share: Real) -> list[Loading]:
        """The cycle at each place between two loads. `share` is that of the modulus, if they are the cold spring's."""

    @abstractmethod
    def travel_under(self, load: Real) -> Real: ...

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

    @property
    @abstractmethod
    def safe_travel(self) -> Real:
        """The greatest safe deflection or angle in the results."""

    @abstractmethod
    def set_limits(self, safe: float, ok: float) -> None:
        """Put the limits of travel that the checks have found into the results."""

    def travel_with_margins(self) -> Real:
        """The furthest travel of a plain, static spring that adds no warning."""
        return minimum(self.safe_travel, self.travel_at(self.spec.min_safety_factor))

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

    def stresses_at(self, point: Point) -> list[tuple[Mode, str, Real, Truth]]:
        """Each stress at a point, with its mode, its place in words, and whether it is judged."""
        return [(self.spec.modes[0], "", point.stress, True)]

    def hot_allowable(self, mode: Mode) -> Real:
        """That of its weakest wire."""
        if self.spec.temperature is None:
            return math.inf
        return reduce(minimum, [wire.allowables[mode].hot for wire in self.wires()])

    def least_safety_factor(self) -> Real | None:
        factors = [point.safety_factor for each in self.judged_points for point in (each.hot, each.cold) if point]
        return reduce(minimum, factors) if factors else None

    def with_points(self, points: tuple[PointSpec, ...]) -> Self:
        """The same spring at other working points, which also take the place of a spectrum."""
        other = copy(self)
        other.spec = self.spec.replace(points=points, **(_NO_SPECTRUM if self.spec.spectrum else {}))
        other.calculate()
        return other

    def _loadings_of(self, points: list[PointT]) -> list[Loading]:
        with recording(None):
            return self.loadings_between(*extremes([point.load for point in points]), 1.0)

    def find_loadings(self) -> None:
        """Set `judged_points` and `loadings` for a straight load line, once `points` and `travels` are known."""
        self.loadings = self._loadings_of(self.points) if self.points else []
        if cold := self._cold_points(self.points, self.travels):
            self.loadings += [replace(each, is_cold=True) for each in self._loadings_of(cold)]
        self.judged_points = [
            JudgedPoint(f"/points/{number}", hot, cold[number] if cold and cold[number] is not hot else None)
            for number, hot in enumerate(self.points)
        ]
        self.ordered = []
        if loads := self.ordered_loads():
            points, travels = list(self.points), list(self.travels)
            for at, load in loads.items():
                begin_section(f"point {at + 1} at the ordered load")
                travels[at] = self.travel_under(load)
                points[at] = self.at(travels[at])
            ordered_cold = self._cold_points(points, travels)
            self.loadings += [replace(each, is_ordered=True) for each in self._loadings_of(points)]
            if ordered_cold:
                self.loadings += [
                    replace(each, is_ordered=True, is_cold=True) for each in self._loadings_of(ordered_cold)
                ]
            for at, load in loads.items():
                cold_factor = ordered_cold[at].safety_factor if ordered_cold else None
                self.judge_ordered(at, load, points[at].stress, points[at].safety_factor, cold_factor)

    def ordered_loads(self) -> dict[int, float]:
        """The stated loads that the maker will deliver, by point; or none, if they are all the nominal spring's."""
        spec = self.spec
        loads = {at: known(spec.load_of(point)) for at, point in enumerate(spec.points) if point.orders_load}
        for at in loads:
            self.points[at].ordered_stress = self.points[at].stress
        differ = (magnitude(self.load_at(at) - load) > load * SAME_LOAD for at, load in loads.items())
        return loads if loads and any(map(anywhere, differ)) else {}

    def load_at(self, number: int) -> Real:
        return self.points[number].load

    def judge_ordered(self, number: int, load: float, stress: Real, factor: Real, cold_factor: Real | None) -> None:
        """A point's safety factor becomes the worse of those at the nominal load and at the ordered one."""
        field, hot, cold = self.judged_points[number]
        self.ordered.append(OrderedLoad(field, load, factor, hot.safety_factor))
        hot.ordered_stress = stress
        for point, other in ((hot, factor), (cold, cold_factor)):
            if point and other is not None:
                point.safety_factor = minimum(point.safety_factor, other)
                point.zone = zone_of(point.safety_factor, self.spec.min_safety_factor)

    def _cold_points(self, points: list[PointT], travels: list[Real]) -> list[PointT]:
        """Heat lowers the stress at a fixed position, but the spring must hold that position cold as well.

        Cold, it carries the load that it would carry hot at a proportionally greater travel.
        """
        share, asked = self.wire.modulus_share, self.spec.points
        if not (anywhere(share < 1) and any(point.has_position for point in asked)):
            return []
        with recording(None):
            return [self.at(travels[at] / share) if each.has_position else points[at] for at, each in enumerate(asked)]


AnySpring: TypeAlias = Spring[Spec, Results, Point]
