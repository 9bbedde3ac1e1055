"""A company's own defaults, materials, rules and prices.

A profile is an immutable value. Whoever starts an operation names it with `using_profile`. The request schemas read
it from there, as marshmallow's fields read any context, and from then on it travels in the spec.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from coilwright.core.result_fields import plain_field

# A request that gives one of the first fields has no use for the default of the second.
_DISPLACED = {"load_spectrum": "cycles", "load_history": "cycles", "materials": "material"}


@dataclass(frozen=True)
class ProfileVersion:
    """The company profile that an answer was calculated with."""

    name: str = plain_field("The company's name.")
    revision: str | None = plain_field("The profile's revision.")
    digest: str = plain_field("The SHA-256 of the profile's files, which changes whenever they do.")


@dataclass(frozen=True, kw_only=True, eq=False)
class Profile:
    """`defaults` are by family, with a unit on every number that needs one.

    `materials` holds every `Material` by id, the built-in ones too, with the company's stock and approval.
    `own_names` gives the ids of the company's own by their names in lower case. `prices` are as a quote reads them.
    """

    name: str
    revision: str | None = None
    digest: str = ""
    logo: bytes | None = field(default=None, repr=False)
    logo_format: str | None = None
    defaults: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    materials: Mapping[str, Any] = field(default_factory=dict, repr=False)
    own_names: Mapping[str, str] = field(default_factory=dict, repr=False)
    approved_materials: tuple[str, ...] | None = None
    never_accept: tuple[str, ...] = ()
    prices: Any = field(default=None, repr=False)
    columns: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    def defaults_for(self, family: str, request: Mapping[str, Any]) -> dict[str, Any]:
        """The family's defaults for what the request does not give."""
        given = {name for name, value in request.items() if value is not None}
        given |= {_DISPLACED[name] for name in given & _DISPLACED.keys()}
        return {name: value for name, value in self.defaults.get(family, {}).items() if name not in given}


_current: ContextVar[Profile | None] = ContextVar("profile", default=None)
current_profile = _current.get


@contextmanager
def using_profile(profile: Profile | None) -> Iterator[None]:
    """It holds for this thread or task alone, until the block ends."""
    token = _current.set(profile)
    try:
        yield
    finally:
        _current.reset(token)


def version_of(profile: Profile | None) -> ProfileVersion | None:
    return ProfileVersion(profile.name, profile.revision, profile.digest) if profile else None
