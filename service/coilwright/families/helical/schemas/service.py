"""The request fields for a duty of many different cycles."""

from typing import Any

from marshmallow import ValidationError, fields

from coilwright.core.errors import refuse
from coilwright.core.load_spectrum import Block, End, Spectrum, counted_cycles
from coilwright.core.schemas.base import RequestSchema, read_each
from coilwright.core.schemas.fields import Choice, Holder, ListOf, Quantity, Record, read_item
from coilwright.core.schemas.messages import invalid, wrong_type
from coilwright.core.units import CYCLES, System
from coilwright.families.helical.field_groups import LOAD_FIELDS, POSITION_FIELDS
from coilwright.families.helical.model.spec import PointSpec

MAX_BLOCKS, MAX_HISTORY = 200, 20_000
_QUANTITIES = (*LOAD_FIELDS, *POSITION_FIELDS)
_WITH_BOTH = " With both, the spring is judged at each. A load that the maker must deliver belongs in `points`."


class _BlockSchema(RequestSchema):
    cycles = Quantity(CYCLES, 1e-3, 1e12, "How often this cycle occurs in the spring's life.", required=True)

    def build(self, values: dict[str, Any], system: System) -> dict[str, Any]:
        for name in ("low", "high"):
            if values[name].leg_angle is not None:
                raise refuse("conflict", "A block's angles count from free. Give angle instead.", f"/{name}/leg_angle")
            if not values[name].given(_QUANTITIES):
                raise refuse("missing", "Give a load or a position.", f"/{name}")
            for kind in (LOAD_FIELDS, POSITION_FIELDS):
                if len(given := list(values[name].given(kind))) > 1:
                    raise refuse("conflict", f"Give {given[0]} or {given[1]}, not both.", f"/{name}/{given[1]}")
        return values


class _Values(fields.Field[list[Any]]):
    """Left unread until `quantity` says what they are."""

    def __init__(self) -> None:
        description = "The measured values, in order. Their peaks and troughs are enough."
        shape = {"type": "array", "items": {"description": "A number, or text with its unit."}}
        super().__init__(
            required=True, metadata={"description": description, "minItems": 2, "maxItems": MAX_HISTORY, **shape}
        )

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> list[Any]:
        if not isinstance(value, list):
            raise wrong_type(value, "a list")
        if len(value) > MAX_HISTORY:
            raise invalid("limit_exceeded", f"This has {len(value)} values; the limit is {MAX_HISTORY}.")
        return value


class _HistorySchema(RequestSchema):
    point: RequestSchema

    values = _Values()
    repeats = Quantity(CYCLES, 1, 1e12, "How often the whole history occurs in the spring's life. Once by default.")

    def build(self, values: dict[str, Any], system: System) -> Spectrum:
        quantity, repeats = values["quantity"], values.get("repeats", 1.0)
        try:
            read = read_each(lambda value: read_item(self.point.fields[quantity], value), values["values"])
        except ValidationError as error:
            raise ValidationError({"values": error.messages}) from None
        if len(set(read)) < 2:
            raise refuse("missing", "A history needs at least two different values, or it has no cycle.", "/values")
        counts = counted_cycles(read).items()
        blocks = (Block(End(quantity, low), End(quantity, high), count * repeats) for (low, high), count in counts)
        return Spectrum("/load_history", tuple(blocks))


def duty_fields(point: RequestSchema, name: str) -> tuple[ListOf, Record]:
    """`load_spectrum` and `load_history`, for points of this schema. `name` starts their names in OpenAPI."""
    ends = {
        end: Record(type(point)(), f"The {end} end of the cycle: a load or a position." + _WITH_BOTH, required=True)
        for end in ("low", "high")
    }
    quantity = Choice([each for each in _QUANTITIES if each in point.fields], "What the values are.", required=True)
    return (
        ListOf(
            Record(type(f"{name}BlockSchema", (_BlockSchema,), ends)(), "A block of equal cycles."),
            MAX_BLOCKS,
            "The duty as blocks of cycles, in place of `cycles`. Their damage is summed by Miner's rule, and their "
            "extremes are checked as working points are.",
            1,
        ),
        Record(
            type(f"{name}HistorySchema", (_HistorySchema,), {"quantity": quantity, "point": point})(),
            "The duty as a measured history, in place of `cycles`. It is counted into blocks by the rainflow method.",
        ),
    )


def check_service_hours(values: dict[str, Any]) -> None:
    if "max_load_loss" in values and "service_hours" not in values:
        raise refuse("missing", "Load is lost over time, so max_load_loss needs service_hours.", "/service_hours")


def take_spectrum(values: dict[str, Any]) -> Spectrum | None:
    """Remove the duty's fields from those of a request, and return them as one spectrum."""
    given = [name for name in ("load_spectrum", "load_history") if name in values]
    if not given:
        return None
    if rival := next((name for name in (*given[1:], "cycles", "impact") if name in values), None):
        advice = "Give its peak force as a block." if rival == "impact" else "Each of them gives the whole duty."
        raise refuse("conflict", f"Give {given[0]} or {rival}, not both. {advice}", f"/{rival}")
    duty = values.pop(given[0])
    if isinstance(duty, Spectrum):
        return duty
    at_positions, at_loads = (
        tuple(Block(_ends_of(block["low"])[pick], _ends_of(block["high"])[pick], block["cycles"]) for block in duty)
        for pick in (-1, 0)
    )
    return Spectrum("/load_spectrum", at_positions, () if at_loads == at_positions else at_loads)


def _ends_of(point: PointSpec) -> list[End]:
    """The load comes first and the position last, of those that are given."""
    ends = [End(*each) for each in point.given(_QUANTITIES).items()]
    if point.force is not None and point.moment_arm is not None:
        ends[0] = End("torque", point.force * point.moment_arm)
    return ends
