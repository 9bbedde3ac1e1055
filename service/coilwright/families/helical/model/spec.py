"""What a caller says about a spring of any family, in metric units. None means "not given"."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Self

from coilwright.core.checks.acceptance import Accepted, accepts
from coilwright.core.load_spectrum import End, Spectrum
from coilwright.core.profile import Profile
from coilwright.core.schemas.points import USUAL_CURVE_STEPS
from coilwright.core.units import System
from coilwright.families.helical.model.methods import (
    HOT_COILED_INDEXES,
    METHODS,
    STATIC_CYCLES,
    Criterion,
    Duty,
    FamilyName,
    Method,
    MethodName,
    Mode,
)
from coilwright.families.helical.model.tolerances.allowances import Standard
from coilwright.families.helical.model.tolerances.european import DEFAULT_GRADE
from coilwright.materials.material import Environment, Material
from coilwright.materials.sections import WireShape, WoundOn

if TYPE_CHECKING:
    from coilwright.families.helical.manufacturing.costing import Prices

Extra = Literal["curve", "checks", "working", "remedies", "request"]
Direction = Literal["horizontal", "vertical"]
Hand = Literal["left", "right", "optional"]

DEFAULT_LOAD_TOLERANCE = 0.1
ASSUMED_CYCLES = 1e7


def tolerance_on(target: float, stated: float | None) -> float:
    """The ± tolerance on a required load or rate."""
    return DEFAULT_LOAD_TOLERANCE * target if stated is None else stated


class Stated:
    """A frozen dataclass of many fields, which holds only those that were given. The class has the defaults."""

    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __init__(self, **given: Any) -> None:
        if not given.keys() <= self.__dataclass_fields__.keys():
            raise TypeError(f"{type(self).__name__} has no field {min(given.keys() - self.__dataclass_fields__)}.")
        self.__dict__.update(given)

    def states(self, name: str) -> bool:
        """Whether this field was given, even as its default."""
        return name in self.__dict__

    def given(self, names: Collection[str]) -> dict[str, Any]:
        """Those of these fields that have a value, in this order. They must be fields with no default."""
        values = self.__dict__
        if values.keys().isdisjoint(names):
            return {}
        return {name: values[name] for name in names if values.get(name) is not None}

    def replace(self, **changes: Any) -> Self:
        """Unlike `dataclasses.replace`, this does not count the defaults as given."""
        return type(self)(**self.__dict__ | changes)


@dataclass(frozen=True, kw_only=True, init=False)
class PointSpec(Stated):
    """A working point: a load, a position, or both as a requirement. `tolerance` is in the load's unit.

    A point `is_derived` if it follows from another field than its own `points`, as the share of a member of a set does.
    """

    force: float | None = None
    length: float | None = None
    deflection: float | None = None
    torque: float | None = None
    angle: float | None = None
    leg_angle: float | None = None
    moment_arm: float | None = None
    tolerance: float | None = None
    is_derived: bool = False

    @classmethod
    def at(cls, end: End) -> Self:
        """The point at one end of a block of cycles."""
        return cls(**{end.quantity: end.value})

    @property
    def has_position(self) -> bool:
        return (
            self.length is not None
            or self.deflection is not None
            or self.angle is not None
            or self.leg_angle is not None
        )

    @property
    def orders_load(self) -> bool:
        """A point with a load and a position goes on the drawing, and the maker delivers that load."""
        return self.has_position and self.load is not None

    @property
    def load(self) -> float | None:
        return self.force if self.torque is None else self.torque


@dataclass(frozen=True, kw_only=True)
class ImpactSpec:
    """A mass that strikes the spring, which a stop holds at `preload`."""

    mass: float
    velocity: float | None = None
    drop_height: float | None = None
    preload: float = 0.0
    direction: Direction | None = None

    @property
    def is_vertical(self) -> bool:
        return self.direction == "vertical" or (self.direction is None and self.drop_height is not None)


class _FieldsOfSomeFamilies:
    """What code for any family may ask of a spec. A family that has such a field declares it again as its own."""

    ends: str = ""
    shape: str = "cylindrical"
    sections: int = 1
    segments: tuple[object, ...] = ()
    impact: ImpactSpec | None = None
    rate_model: str | None = None
    free_length: float | None = None
    free_angle: float | None = None
    initial_tension: float | None = None
    max_angle: float | None = None
    max_free_length: float | None = None
    max_solid_length: float | None = None
    max_body_length: float | None = None
    coil_gap: float | None = None

    def load_of(self, point: PointSpec) -> float | None:
        """The point's load, of the kind that this family takes."""
        return point.load

    def arm_of(self, point: PointSpec) -> float | None:
        return None

    @property
    def is_shaped(self) -> bool:
        return False


@dataclass(frozen=True, kw_only=True, init=False)
class Spec(Stated, _FieldsOfSomeFamilies):
    """The fields are those of an analyze request, which openapi.yaml describes."""

    family: ClassVar[FamilyName]

    profile: Profile | None = None
    reference: str | None = None
    revision: str | None = None
    company: str | None = None
    author: str | None = None
    date: str | None = None
    checked_by: str | None = None
    approved_by: str | None = None
    metadata: dict[str, Any] | None = None
    units: System = "metric"
    output_units: System | None = None
    method: MethodName = "handbook"
    material: Material

    wire_shape: WireShape = "round"
    wire_diameter: float | None = None
    wire_width: float | None = None
    wire_thickness: float | None = None
    wound_on: WoundOn | None = None
    mean_diameter: float | None = None
    outer_diameter: float | None = None
    inner_diameter: float | None = None
    spring_index: float | None = None
    active_coils: float | None = None
    rate: float | None = None
    points: tuple[PointSpec, ...] = ()

    duty: Duty = "static"
    cycles: float | None = None
    # With a spectrum, `cycles` is its total, and its extremes follow the request's own `points`.
    spectrum: Spectrum | None = None
    extreme_pointers: tuple[str, ...] = ()
    service_hours: float | None = None
    max_load_loss: float | None = None
    operating_frequency: float | None = None
    temperature: float | None = None
    environment: Environment | None = None
    shot_peened: bool = False

    allowable_fraction: float | None = None
    min_safety_factor: float = 1.1
    shaft_diameter: float | None = None
    min_shaft_clearance_fraction: float | None = None
    bore_diameter: float | None = None
    max_outer_diameter: float | None = None
    min_inner_diameter: float | None = None
    min_spring_index: float | None = None
    max_spring_index: float | None = None

    wire_tolerance: float | None = None
    outer_diameter_tolerance: float | None = None
    inner_diameter_tolerance: float | None = None
    rate_tolerance: float | None = None
    standard: Standard | None = None
    grade: int | None = None
    min_lot_yield: float | None = None
    quantities: tuple[int, ...] = ()
    scrap_fraction: float | None = None
    prices: "Prices | None" = None
    accept: Accepted = ()

    hand: Hand | None = None
    finish: str | None = None
    application: str | None = None
    notes: str | None = None

    include: tuple[Extra, ...] = ()
    curve_steps: int = USUAL_CURVE_STEPS

    def __init__(self, *, material: Material, **given: Any) -> None:
        super().__init__(material=material, **given)

    @property
    def asked_points(self) -> int:
        """How many of the points the request gave as such."""
        return len(self.points) - len(self.extreme_pointers)

    def pointer_in_request(self, pointer: str) -> str:
        """Where the request gives what a check knows as `cycles`, or as one of the last points."""
        _, name, number, *_ = f"{pointer}//".split("/")
        if self.spectrum and name == "points" and number and int(number) >= self.asked_points:
            return self.extreme_pointers[int(number) - self.asked_points]
        return self.spectrum.pointer if self.spectrum and name == "cycles" else pointer

    @property
    def rules(self) -> Method:
        return METHODS[self.method]

    @property
    def system(self) -> System:
        """The units of the answer."""
        return self.output_units or self.units

    @property
    def modes(self) -> tuple[Mode, ...]:
        """The ways in which this spring's wire is stressed, the body's first."""
        return (self.family,)

    @property
    def is_hot_coiled(self) -> bool:
        return False

    @property
    def criterion(self) -> Criterion:
        """The only fatigue data for bar are EN's, so they serve under every method."""
        return "goodman_chart" if self.is_hot_coiled else self.rules.criterion

    @property
    def life(self) -> float | None:
        """The cycles at which fatigue is judged. A spring that is said to move must last, if not told how long."""
        if self.cycles is None and (self.operating_frequency or self.duty != "static"):
            return ASSUMED_CYCLES
        return self.cycles

    @property
    def needs_fatigue_data(self) -> bool:
        """The static check vouches for a short life by itself."""
        return (self.life or 0) > STATIC_CYCLES

    @property
    def is_static(self) -> bool:
        return self.duty == "static" and not (self.rules.cycles_make_dynamic and self.needs_fatigue_data)

    @property
    def needed_safety_factor(self) -> float:
        """Below this, the status is not `ok`."""
        return 1.0 if accepts(self.accept, "safety_factor_low") else self.min_safety_factor

    @property
    def tolerance_grade(self) -> int | None:
        """The European grade, or None for commercial tolerances."""
        return (self.grade or DEFAULT_GRADE) if (self.standard or self.rules.tolerances) == "en" else None

    @property
    def index_range(self) -> tuple[float, float]:
        """The indexes that raise no warning: the method's range, widened by the caller's limits."""
        low, high = HOT_COILED_INDEXES if self.is_hot_coiled else self.rules.preferred_index
        return min(low, self.min_spring_index or low), max(high, self.max_spring_index or high)


def with_spectrum(values: dict[str, Any], spectrum: Spectrum) -> dict[str, Any]:
    """A spec's fields, with the spectrum's extremes after the working points so that every check sees them."""
    extremes = spectrum.extremes()
    points = (*values.get("points", ()), *(PointSpec.at(end) for end in extremes))
    added = {
        "spectrum": spectrum,
        "cycles": max(spectrum.total_cycles, 1.0),
        "extreme_pointers": tuple(extremes.values()),
    }
    return values | added | {"points": points}
