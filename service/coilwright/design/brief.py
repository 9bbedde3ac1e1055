"""What a caller asks of a design, and how a change to a request is written."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from coilwright import units
from coilwright.figures import tidy
from coilwright.springs.spec import Spec
from coilwright.units import Kind, System
from coilwright.wire.materials import Material

ObjectiveName = Literal["mass", "cost", "outer_diameter", "length", "safety_factor"]
# Request fields and their new values, in metric units. None removes a field.
Changes = dict[str, Any]

_KIND_BY_ENDING = (
    (("diameter", "diameters", "length", "radius", "thickness"), units.LENGTH),
    (("tension", "force"), units.FORCE),
    (("torque",), units.TORQUE),
    (("angle",), units.ANGLE),
    (("temperature",), units.TEMPERATURE),
    (("frequency",), units.FREQUENCY),
)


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
        return getattr(self if field in self.__dataclass_fields__ else self.spec, field, None)

    def changed(self, changes: Changes) -> "Brief":
        own = {name: value for name, value in changes.items() if name in self.__dataclass_fields__}
        rest = {name: value for name, value in changes.items() if name not in own}
        return replace(self, spec=replace(self.spec, **rest), **own)


def kind_of(field: str) -> Kind:
    """The kind of a request field that design may set."""
    return next((kind for endings, kind in _KIND_BY_ENDING if field.endswith(endings)), units.NUMBER)


def as_written(field: str, value: Any, system: System) -> Any:
    """A field's value as a request in `system` would give it."""
    if isinstance(value, Material):
        return value.id
    if isinstance(value, tuple):
        return [as_written(field, each, system) for each in value]
    return tidy(kind_of(field).from_metric(value, system)) if isinstance(value, float) else value


def as_request_fields(changes: Mapping[str, Any], system: System) -> dict[str, Any]:
    return {field: as_written(field, value, system) for field, value in changes.items()}


def in_words(field: str, value: Any, system: System) -> str:
    """A field's value for a message."""
    if isinstance(value, tuple):
        return ", ".join(in_words(field, each, system) for each in value)
    if isinstance(value, float):
        return kind_of(field).show(value, system, 5)
    return str(value).lower() if isinstance(value, bool) else str(as_written(field, value, system))
