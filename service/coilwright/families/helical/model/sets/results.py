"""The figures of a set."""

from dataclasses import dataclass

from coilwright.core.result_fields import plain_field, quantity_field
from coilwright.core.units import ENERGY, FORCE, LENGTH, RATE


@dataclass(kw_only=True)
class Share:
    """What one spring of a member carries."""

    force: float = quantity_field(
        FORCE, "The force in one spring. It stays as it was once the spring is solid or stopped."
    )
    deflection: float = quantity_field(LENGTH, "That spring's own movement from its free length.")


@dataclass(kw_only=True)
class SetPoint:
    """The set at one working point. One beyond solid is reported at solid."""

    force: float = quantity_field(FORCE, "The force on the whole set.")
    deflection: float = quantity_field(LENGTH, "Movement from the set's free length.")
    length: float | None = quantity_field(LENGTH, "Length of the set. Null if its free length is not known.")
    rate: float | None = quantity_field(RATE, "For further deflection. Null at solid.")
    energy: float = quantity_field(ENERGY, "Stored in all the springs.")
    members: list[Share] = plain_field("Each member's share, in the order given.")


@dataclass(kw_only=True)
class SetResults:
    """Figures for the set as a whole."""

    rate: float = quantity_field(RATE, "The rate at first contact.")
    free_length: float | None = quantity_field(
        LENGTH, "Length with no load, over the seats. Null if a member's is not known."
    )
    solid_length: float | None = quantity_field(
        LENGTH, "Where it can close no further. Null if a member's limit is not known."
    )
    solid_force: float | None = quantity_field(FORCE, "The force that takes it there.")
