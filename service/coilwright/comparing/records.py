"""The answer of `compare`."""

from dataclasses import dataclass

from coilwright.core.checks.report import SpringWarning, Status
from coilwright.core.profile import ProfileVersion
from coilwright.core.result_fields import plain_field

Value = float | str | bool | None


@dataclass(frozen=True)
class Difference:
    """An input or a figure that differs. A quantity is in the answer's units."""

    field: str = plain_field("JSON pointer into the request for an input, or into the analysis for a figure.")
    before: Value = plain_field("The earlier value. Null if it was not given, did not apply or was unbounded.")
    after: Value = plain_field("The later value, in the same way.")


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """What differs between two analyses."""

    same: bool = plain_field(
        "Whether the status is unchanged, and no figure that both have differs by over one part in a million."
    )
    status: Status = plain_field("The status of `after`.")
    previous_status: Status = plain_field("The status of `before`.")
    version: str = plain_field("The version of Coilwright that answered.")
    profile: ProfileVersion | None = plain_field("The company profile in use, if any.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    inputs: list[Difference] = plain_field("The request fields that differ in meaning.")
    figures: list[Difference] = plain_field("The figures that both have and that differ.")
    warnings_added: list[SpringWarning] = plain_field("Those that only `after` has, by code and field.")
    warnings_removed: list[SpringWarning] = plain_field("Those that only `before` has.")
