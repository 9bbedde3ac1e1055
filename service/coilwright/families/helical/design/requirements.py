"""What a caller asks of a design."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.model.compression.spec import PitchLaw
from coilwright.families.helical.model.spec import PointSpec, Spec
from coilwright.materials.material import Material

ObjectiveName = Literal["mass", "cost", "outer_diameter", "length", "safety_factor", "practical"]
Characteristic = Literal["linear", "progressive"]

# A size or a rate that cannot be solved may be off by this much, for its rounding.
AGREEMENT = 0.005
# Fields whose default depends on the method.
_IN_FORCE = {"max_travel_fraction": "travel_limit", "min_clash_fraction": "clash_limit"}


@dataclass(frozen=True, kw_only=True)
class DesignRequirements:
    """`spec` leaves out the unknown geometry, and its own material is ignored.

    With no `materials`, all that suit are searched. With `ends_are_open_to_choice`, wire too
    fine to grind gets closed ends, and an extension spring extended hooks where loops cannot reach its lengths.
    A search for near misses may aim at `load_share` of the loads, and miss the rate by `rate_slack` of it.
    """

    spec: Spec
    materials: tuple[Material, ...] | None = None
    wire_diameters: tuple[float, ...] | None = None
    stroke: float | None = None
    objective: ObjectiveName = "mass"
    characteristic: Characteristic = "linear"
    member_count: int = 1
    coil_step: float = 0.25
    max_results: int = 5
    trial_stress: float | None = None
    ends_are_open_to_choice: bool = False
    load_share: float = 1.0
    rate_slack: float = AGREEMENT
    # What one pass of the search tries for a cone.
    small_index: float = 4.0
    trial_pitch_law: PitchLaw = "constant_rate"
    trial_travel: float = 1.0  # Over the length at which it works, where nothing fixes its rate.
    # How many more segments than the fewest a pass tries for a progressive spring.
    spare_segments: int = 0

    @property
    def stated_points(self) -> tuple[PointSpec, ...]:
        """Without those that stand for the extremes of a duty cycle."""
        return self.spec.points[: len(self.spec.points) - len(self.spec.extreme_pointers)]

    def value_of(self, field: str) -> Any:
        if field.startswith("points/"):
            _, number, name = field.split("/")
            return getattr(self.spec.points[int(number)], name)
        return getattr(self if field in self.__dataclass_fields__ else self.spec, _IN_FORCE.get(field, field), None)

    def changed(self, changes: Changes) -> "DesignRequirements":
        own: Changes = {"ends_are_open_to_choice": False} if "ends" in changes else {}
        rest: Changes = {}
        points = list(self.spec.points)
        for field, value in changes.items():
            if field.startswith("points/"):
                _, number, name = field.split("/")
                points[int(number)] = replace(points[int(number)], **{name: value})
            else:
                (own if field in self.__dataclass_fields__ else rest)[field] = value
        return replace(self, spec=self.spec.replace(points=tuple(points), **rest), **own)
