"""The families that one list may hold."""

from dataclasses import dataclass

from coilwright.core.family import Family


@dataclass(frozen=True)
class ListScope:
    """`family` is that of the route or command. Without one, each spring gives its own.

    All the `known` families are recognised either way, so that a spring of the wrong one is refused.
    """

    family: Family | None
    known: tuple[Family, ...]

    @property
    def taken(self) -> tuple[Family, ...]:
        return (self.family,) if self.family else self.known

    @property
    def title(self) -> str:
        """The start of the names of its OpenAPI components."""
        return self.family.name.title() if self.family else "Mixed"

    @property
    def operations(self) -> tuple[str, ...]:
        return tuple({name: None for family in self.taken for name in family.rows})
