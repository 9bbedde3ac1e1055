"""What a caller says about a compression spring, and what its ends and supports mean."""

from dataclasses import dataclass
from typing import Literal

from coilwright.families.helical.model.methods import Mode
from coilwright.families.helical.model.spec import ImpactSpec, Spec

Ends = Literal["open", "open_ground", "closed", "closed_ground", "closed_ground_squared"]
EndSupport = Literal["fixed_fixed", "fixed_pivoted", "pivoted_pivoted", "fixed_free"]
Shape = Literal["cylindrical", "conical", "barrel", "hourglass"]
PitchLaw = Literal["constant_pitch", "constant_angle", "constant_rate"]
Coiling = Literal["cold", "hot"]

TAPER_FIELDS = {
    end: tuple(f"{end}_{kind}_diameter" for kind in ("mean", "outer", "inner")) for end in ("large", "small")
}


@dataclass(frozen=True, kw_only=True)
class SegmentSpec:
    """A stretch of the active wire, with one pitch and one wire size."""

    active_coils: float
    pitch: float
    mean_diameter: float | None = None
    end_mean_diameter: float | None = None
    wire_diameter: float | None = None


@dataclass(frozen=True)
class EndRule:
    """Allowances for the ends, in coils or wire heights."""

    inactive_coils: float
    solid_extra: float  # Added to the total coils in the solid length.
    pitch_extra: float  # Added to the inactive coils in the length that has no pitch.
    pitched_ends: float = 0.0  # Inactive coils that are wound at the pitch.


# Shigley's Table 10-1.
_US_ENDS: dict[Ends, EndRule] = {
    "open": EndRule(0, 1, 1),
    "open_ground": EndRule(1, 0, -1, pitched_ends=1),
    "closed": EndRule(2, 1, 1),
    "closed_ground": EndRule(2, 0, 0),
    "closed_ground_squared": EndRule(2, 0, 0),
}
# EN 13906-1 has no open ends on cold-coiled springs, so those keep Shigley's.
_EUROPEAN_ENDS: dict[Ends, EndRule] = _US_ENDS | {
    "closed": EndRule(2, 1.5, 0.5),
    "closed_ground": EndRule(2, 0, -1),
    "closed_ground_squared": EndRule(2, 0, -1),
}
# EN 13906-1 for bar, whose tips are tapered before they are ground. US practice has the same count.
_HOT_ENDS = {True: EndRule(1.5, -0.3, -0.3), False: EndRule(1.5, 1.1, 1.1)}
_US_SEATING: dict[EndSupport, float] = {
    "fixed_fixed": 0.5,
    "fixed_pivoted": 0.707,
    "pivoted_pivoted": 1.0,
    "fixed_free": 2.0,
}
_EUROPEAN_SEATING: dict[EndSupport, float] = _US_SEATING | {"fixed_pivoted": 0.7}
_US_TRAVEL_LIMIT, _US_CLASH_LIMIT = 0.8, 0.1


@dataclass(frozen=True, kw_only=True, init=False)
class CompressionSpec(Spec):
    family = "compression"

    shape: Shape = "cylindrical"
    large_mean_diameter: float | None = None
    large_outer_diameter: float | None = None
    large_inner_diameter: float | None = None
    small_mean_diameter: float | None = None
    small_outer_diameter: float | None = None
    small_inner_diameter: float | None = None
    pitch_law: PitchLaw | None = None
    segments: tuple[SegmentSpec, ...] = ()
    coiling: Coiling | None = None
    impact: ImpactSpec | None = None
    total_coils: float | None = None
    ends: Ends = "closed_ground"
    free_length: float | None = None
    pitch: float | None = None
    free_length_tolerance: float | None = None
    preset: bool = False
    end_support: EndSupport = "fixed_fixed"
    max_solid_length: float | None = None
    max_free_length: float | None = None
    max_travel_fraction: float | None = None
    min_clash_fraction: float | None = None
    may_close: bool = False  # As a tender spring does, in series with another.

    @property
    def is_shaped(self) -> bool:
        return self.shape != "cylindrical" or bool(self.segments)

    @property
    def is_hot_coiled(self) -> bool:
        return self.coiling == "hot" or (self.coiling is None and self.material.is_bar)

    @property
    def modes(self) -> tuple[Mode, ...]:
        # EN 13906 takes presetting for granted, so it has no separate allowable.
        return ("preset",) if self.preset and "preset" in self.rules.static else ("compression",)

    @property
    def end_rule(self) -> EndRule:
        if self.is_hot_coiled:
            return _HOT_ENDS["ground" in self.ends]
        return (_EUROPEAN_ENDS if self.rules.european_geometry else _US_ENDS)[self.ends]

    @property
    def seating(self) -> float:
        """Effective length over free length, for buckling."""
        return self.seating_with(self.end_support)

    def seating_with(self, end_support: EndSupport) -> float:
        return (_EUROPEAN_SEATING if self.rules.european_geometry else _US_SEATING)[end_support]

    @property
    def travel_limit(self) -> float | None:
        return self._or_us_rule(self.max_travel_fraction, _US_TRAVEL_LIMIT)

    @property
    def clash_limit(self) -> float | None:
        return self._or_us_rule(self.min_clash_fraction, _US_CLASH_LIMIT)

    def _or_us_rule(self, stated: float | None, usual: float) -> float | None:
        """EN 13906-1 has its gap rule in place of these."""
        return usual if stated is None and not self.rules.european_geometry else stated
