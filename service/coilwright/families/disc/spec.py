"""A disc or a stack as the request gives it, in mm, N and MPa."""

from dataclasses import dataclass
from typing import Any, Literal

from coilwright.core.checks.acceptance import Accepted
from coilwright.core.maths.reals import Real
from coilwright.core.profile import Profile
from coilwright.core.units import System
from coilwright.families.disc.material import SPRING_STEEL
from coilwright.materials.material import Environment, Material

Duty = Literal["static", "dynamic", "shock"]
Extra = Literal["curve", "checks", "working", "remedies", "request"]

MOST_DISCS = 500
MOST_IN_PARALLEL = 4  # In a design, and without a warning.
TEST_TRAVEL = 0.75  # Of the cone height. The formulas are relied on up to here.
_USUAL_LOAD_TOLERANCE = 0.1


@dataclass(frozen=True, kw_only=True)
class PointSpec:
    """Of the whole stack. A design gives each candidate its own deflection."""

    force: float | None = None
    deflection: Real | None = None
    length: float | None = None
    tolerance: float | None = None

    @property
    def has_position(self) -> bool:
        return self.deflection is not None or self.length is not None

    @property
    def allowed_miss(self) -> float:
        return _USUAL_LOAD_TOLERANCE * (self.force or 0.0) if self.tolerance is None else self.tolerance


@dataclass(frozen=True, kw_only=True)
class DiscSpec:
    reference: str | None = None
    units: System = "metric"
    output_units: System | None = None
    material: Material = SPRING_STEEL

    designation: str | None = None
    outer_diameter: float | None = None
    inner_diameter: float | None = None
    thickness: float | None = None
    reduced_thickness: float | None = None
    free_height: float | None = None
    cone_height: float | None = None
    parallel: int | None = None
    series: int | None = None
    surface_friction: float | None = None
    edge_friction: float | None = None
    points: tuple[PointSpec, ...] = ()

    duty: Duty = "static"
    cycles: float | None = None
    temperature: float | None = None
    environment: Environment | None = None
    min_safety_factor: float = 1.1
    max_travel_fraction: float = TEST_TRAVEL
    shaft_diameter: float | None = None
    bore_diameter: float | None = None
    max_outer_diameter: float | None = None
    min_inner_diameter: float | None = None
    max_free_length: float | None = None
    max_solid_length: float | None = None

    revision: str | None = None
    company: str | None = None
    author: str | None = None
    date: str | None = None
    checked_by: str | None = None
    approved_by: str | None = None
    finish: str | None = None
    application: str | None = None
    notes: str | None = None
    metadata: dict[str, Any] | None = None

    profile: Profile | None = None
    accept: Accepted = ()
    include: tuple[Extra, ...] = ()
    curve_steps: int = 20

    @property
    def system(self) -> System:
        return self.output_units or self.units
