"""One spring of a batch, whether it came as JSON or as a row."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from coilwright.core.errors import Fault, excerpt
from coilwright.core.schemas.points import MAX_POINTS
from coilwright.lists.tables.headers import Column
from coilwright.lists.tables.part_list import Entry

IN_ORDER = range(1, MAX_POINTS + 1)


@dataclass(slots=True)
class Item:
    """`faults` are those found before the request is read, and there is one if the `family` is not known.

    The last four fields are for a table's rows.
    """

    family: str | None
    request: Any
    faults: Sequence[Fault] = ()
    point_numbers: Sequence[int] = IN_ORDER
    row: int | None = None
    entry: Entry | None = None
    unverified: Sequence[Column] = ()


def family_fault(stated: str | None, named: str | None, families: Collection[str]) -> Fault:
    """For a spring that is of none of these families. `named` is the one that `stated` means, if any."""
    if named:
        detail = (
            f"This is a spring of the {named} family. Send it to that family's route, or the whole list to /v1/batch."
        )
        return Fault("/family", "conflict", detail)
    choices = ", ".join(families)
    if stated is None:
        return Fault("/family", "missing", f"Give the spring's family: one of {choices}.")
    return Fault("/family", "unknown_value", f"'{excerpt(stated)}' is not one of {choices}.")
