"""What the working points of every family share."""

from contextlib import suppress
from typing import Any

from marshmallow import ValidationError, fields

from coilwright.core.schemas import ranges
from coilwright.core.schemas.fields import Holder, Quantity
from coilwright.core.units import FORCE, FRACTION, TORQUE

MAX_POINTS = 20
USUAL_CURVE_STEPS = 20


class LoadTolerance(fields.Field[Any]):
    """A ± load, in the unit of the point's own load, or a percentage of that load."""

    _FORCE, _TORQUE = ranges.force(""), ranges.torque("")
    _SHARE = Quantity(FRACTION, 0, 1, "")

    def __init__(self, *, takes_torque: bool) -> None:
        self._takes_torque = takes_torque
        self.kinds = (TORQUE, FORCE, FRACTION) if takes_torque else (FORCE, FRACTION)
        units_text = "a torque in N·mm or lbf·in (a force if the load is one)" if takes_torque else "in N or lbf"
        description = f"The ± tolerance on the load of a point that also has a position: {units_text}, or text such as "
        usual = self._TORQUE if takes_torque else self._FORCE
        super().__init__(metadata={**usual.metadata, "description": description + '"5 %". 10 % by default.'})

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Any:
        holder = data or {}
        is_torque = self._takes_torque and holder.get("force") is None
        name, load = ("torque", self._TORQUE) if is_torque else ("force", self._FORCE)
        if not (isinstance(value, str) and value.rstrip().endswith("%")):
            return load.deserialize(value)
        share = self._SHARE.deserialize(value)
        with suppress(ValidationError):  # The load's own field reports its faults.
            return share * (load.deserialize(holder.get(name)) or 0.0)
        return 0.0
