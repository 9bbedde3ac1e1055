"""What a caller asks of a design."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from coilwright.design.fields import Changes
from coilwright.springs.spec import Spec
from coilwright.wire.materials import Material

ObjectiveName = Literal["mass", "cost", "outer_diameter", "length", "safety_factor"]


@dataclass(frozen=True, kw_only=True)
class Brief:
    """`spec` leaves out the unknown geometry, and its own material is ignored.

    With no `materials`, all that suit are searched. With `ends_are_open_to_choice`, an extension
    spring may get extended hooks where its default ends cannot reach the required lengths.
    """

    spec: Spec
    materials: tuple[Material, ...] | None = None
    wire_diameters: tuple[float, ...] | None = None
    stroke: float | None = None
    objective: ObjectiveName = "mass"
    coil_step: float = 0.25
    max_results: int = 5
    trial_stress: float | None = None
    ends_are_open_to_choice: bool = False

    def value_of(self, field: str) -> Any:
        if field.startswith("points/"):
            _, number, name = field.split("/")
            return getattr(self.spec.points[int(number)], name)
        return getattr(self if field in self.__dataclass_fields__ else self.spec, field, None)

    def changed(self, changes: Changes) -> "Brief":
        own: Changes = {"ends_are_open_to_choice": False} if "ends" in changes else {}
        rest: Changes = {}
        points = list(self.spec.points)
        for field, value in changes.items():
            if field.startswith("points/"):
                _, number, name = field.split("/")
                points[int(number)] = replace(points[int(number)], **{name: value})
            else:
                (own if field in self.__dataclass_fields__ else rest)[field] = value
        return replace(self, spec=replace(self.spec, points=tuple(points), **rest), **own)
