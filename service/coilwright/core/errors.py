"""Faults in a caller's input, and the error that carries all of them at once."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

FaultCode = Literal[
    "missing",
    "unknown_field",
    "unknown_value",
    "repeated_key",
    "wrong_type",
    "wrong_unit",
    "ambiguous_number",
    "out_of_range",
    "limit_exceeded",
    "conflict",
    "impossible_geometry",
]

_MOST_QUOTED = 40


class Candidate(NamedTuple):
    """A table's column that may hold a missing field."""

    letter: str
    header: str


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input, at a JSON pointer.

    `depends_on` lists the other fields whose value could have cleared it.
    """

    pointer: str
    code: FaultCode
    detail: str
    depends_on: tuple[str, ...] = ()
    candidates: tuple[Candidate, ...] | None = None

    def __str__(self) -> str:
        return f"{self.pointer}: {self.detail}" if self.pointer else self.detail

    def under(self, prefix: str) -> "Fault":
        return Fault(prefix + self.pointer, self.code, self.detail, self.depends_on, self.candidates)


class InvalidInputError(ValueError):
    """A value is wrong, or no spring can have this geometry."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "; ".join(map(str, self.faults))


class UnreadableInputError(InvalidInputError):
    """The input is not JSON at all, so no field can be named."""


class UnsupportedFileError(InvalidInputError):
    """The input is a kind of file that is not read."""


def refuse(code: FaultCode, detail: str, pointer: str = "") -> InvalidInputError:
    """An error with a single fault."""
    return InvalidInputError([Fault(pointer, code, detail)])


def excerpt(text: str) -> str:
    """The caller's text, cut short and made printable, so that an error never echoes much."""
    if not (shown := text[:_MOST_QUOTED]).isprintable():
        shown = "".join(letter if letter.isprintable() else "?" for letter in shown)
    return shown + "…" if len(text) > _MOST_QUOTED else shown


def pointer_to(key: str) -> str:
    """The JSON pointer (RFC 6901) to a key that the caller wrote."""
    return "/" + excerpt(key).replace("~", "~0").replace("/", "~1")


def nearest(word: str, names: Iterable[str]) -> str:
    """The valid name that `word` most resembles.

    >>> nearest("free_lenght", ["free_length", "free_angle"])
    'free_length'
    """
    # Not difflib, which is a hundred times slower: a batch may misspell a name on every row.
    from rapidfuzz import fuzz, process  # Only a faulty request needs it.

    return process.extract(excerpt(word).lower(), list(names), scorer=fuzz.ratio, limit=1)[0][0]


def letters_apart(word: str, name: str) -> int:
    """How many letters must be added or taken away to turn one into the other.

    >>> letters_apart("diamter", "diameter"), letters_apart("lenght", "length")
    (1, 2)
    """
    from rapidfuzz.distance import Indel

    return Indel.distance(word, name)
