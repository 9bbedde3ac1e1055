"""The warnings that a caller has reviewed and accepts."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Acceptance:
    """With a `field`, it covers only the warning that has this pointer."""

    code: str
    field: str | None = None
    reason: str | None = None
    by: str | None = None


# A bare code accepts every warning of that code.
Accepted = tuple[str | Acceptance, ...]


def acceptance_of(accepted: Iterable[str | Acceptance], code: str, field: str | None = None) -> Acceptance | None:
    """The most specific item that covers this warning. With no `field`, only one that covers the whole code."""
    found = None
    for item in accepted:
        if isinstance(item, str):
            found = found or (Acceptance(code=code) if item == code else None)
        elif item.code == code and item.field is None:
            found = item
        elif item.code == code and item.field == field:
            return item
    return found


def accepts(accepted: Iterable[str | Acceptance], code: str, field: str | None = None) -> bool:
    return acceptance_of(accepted, code, field) is not None
