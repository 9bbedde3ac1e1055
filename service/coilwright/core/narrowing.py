"""Stating what a piece of code relies on, in a way that mypy can follow and that fails loudly if it is wrong."""

from collections.abc import Callable
from typing import TypeVar, cast

T = TypeVar("T")


def known(value: T | None) -> T:
    """A figure that is optional in general, but is always there at this place."""
    if value is None:
        raise TypeError("A figure that this calculation needs is missing.")
    return value


def narrowed(value: object, kind: Callable[..., T]) -> T:
    """`kind` is a class. It is typed as a callable because mypy takes no abstract class for a `type`."""
    if not (isinstance(kind, type) and isinstance(value, kind)):
        raise TypeError(f"Expected {kind.__name__}, not {type(value).__name__}.")
    return cast(T, value)
