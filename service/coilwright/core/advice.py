"""What an answer says about changing a request: a remedy for a warning, or a conflict in a design's requirements."""

from dataclasses import dataclass
from typing import Any

from coilwright.core.checks.report import Status
from coilwright.core.result_fields import plain_field, quantity_field
from coilwright.core.units import NUMBER

FieldValue = float | str | bool | list[float] | list[str] | list[dict[str, float]] | None


@dataclass(frozen=True)
class Conflict:
    """A part of the request that stands in the way of every design. Values are in the request's units."""

    field: str = plain_field("JSON pointer to the request field.")
    limit: FieldValue = plain_field("Its present value. Null if it has none.")
    suggested: FieldValue = plain_field("The nearest value found with which a design exists. Null means remove it.")
    message: str = plain_field("The same, in words.")


@dataclass(kw_only=True)
class Remedy:
    """A single change, proved by analysis, that clears a warning and raises no new one."""

    code: str = plain_field("The warning that it clears.")
    field: str = plain_field("That warning's field.")
    changes: dict[str, Any] = plain_field("Fields to set, in the request's units. Null means remove the field.")
    message: str = plain_field("The change and its effect, in words.")
    rate: float = quantity_field(NUMBER, "The rate afterwards, in the same unit as `results.rate`.")
    rate_change: float = quantity_field(NUMBER, "The change in the rate, as a fraction of it.")
    status: Status = plain_field("The status afterwards.")
