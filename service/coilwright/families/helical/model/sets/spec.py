"""What a caller says about a set of springs, in metric units."""

from dataclasses import dataclass
from typing import Any, Literal

from coilwright.core.checks.acceptance import Accepted
from coilwright.core.load_spectrum import Spectrum
from coilwright.core.profile import Profile
from coilwright.core.schemas.points import USUAL_CURVE_STEPS
from coilwright.core.units import System
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.spec import PointSpec

Arrangement = Literal["parallel", "nested", "series"]
SetExtra = Literal["curve", "checks", "working", "request", "remedies"]


@dataclass(frozen=True, kw_only=True)
class MemberSpec:
    """A `spring`, or else a `rate`. Its `points` are test loads, which stand in for whatever is left out."""

    reference: str | None = None
    spring: CompressionSpec | None = None
    rate: float | None = None
    free_length: float | None = None
    solid_length: float | None = None
    points: tuple[PointSpec, ...] = ()
    count: int = 1
    seat_height: float = 0.0
    stop_deflection: float | None = None


@dataclass(frozen=True, kw_only=True)
class SetSpec:
    """`conditions` names the service conditions that the set states for all its members."""

    reference: str | None = None
    revision: str | None = None
    company: str | None = None
    author: str | None = None
    date: str | None = None
    checked_by: str | None = None
    approved_by: str | None = None
    quantities: tuple[int, ...] = ()
    system: System
    arrangement: Arrangement
    members: tuple[MemberSpec, ...]
    points: tuple[PointSpec, ...] = ()
    conditions: tuple[str, ...] = ()
    metadata: dict[str, Any] | None = None
    spectrum: Spectrum | None = None
    profile: Profile | None = None
    accept: Accepted = ()
    include: tuple[SetExtra, ...] = ()
    curve_steps: int = USUAL_CURVE_STEPS
