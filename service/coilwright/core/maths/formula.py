"""Declaring a formula, and recording its uses as the working of a calculation."""

import inspect
import math
from collections.abc import Callable, Mapping
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, TypeVarTuple

from coilwright.core.maths.expression import Expression
from coilwright.core.maths.reals import Real
from coilwright.core.maths.symbols import SYMBOLS
from coilwright.core.result_fields import plain_field, tidy
from coilwright.core.units import Kind, System

Inputs = TypeVarTuple("Inputs")
Symbols = Mapping[str, tuple[str, Kind]]


@dataclass(frozen=True)
class Term:
    """One number put into a formula."""

    symbol: str = plain_field("As it stands in the formula.")
    name: str = plain_field("What the symbol stands for.")
    value: float | None = plain_field("The number put in, in `unit`.")
    unit: str = plain_field("Empty for a pure number.")


@dataclass(frozen=True)
class Step:
    """One use of a formula, in the output units."""

    subject: str = plain_field("What the step is about, such as `spring`, `point 1` or `fatigue, body`.")
    name: str = plain_field("The quantity found.")
    description: str = plain_field("What the formula gives.")
    source: str = plain_field("Where the formula comes from.")
    formula: str = plain_field("The formula in symbols.")
    inputs: list[Term] = plain_field("The value of each symbol.")
    expression: str = plain_field(
        "The formula with the numbers put in, to eight figures. It is valid Python, given `pi`, `sqrt`, "
        "`exp`, `log` (natural), `tan`, `min` and `max`."
    )
    result: float | None = plain_field("The value that the calculation used, in `unit`.")
    unit: str = plain_field("Empty for a pure number.")


@dataclass(frozen=True)
class _Use:
    subject: str
    function: Callable[..., Any]
    name: str
    source: str
    arguments: tuple[tuple[str, float], ...]
    value: float
    symbols: Symbols = field(compare=False)

    def show(self, system: System) -> Step:
        terms, numbers = [], []
        for name, value in self.arguments:
            symbol, kind = self.symbols[name]
            shown = kind.from_metric(value, system)
            terms.append(Term(symbol, name, tidy(shown), kind.unit(system)))
            numbers.append(Expression.number(shown, system))
        symbol, kind = self.symbols[self.name]
        return Step(
            subject=self.subject,
            name=self.name,
            description=(self.function.__doc__ or "").partition("\n")[0],
            source=self.source,
            formula=f"{symbol} = {self.function(*(Expression(term.symbol, system) for term in terms)).text}",
            inputs=terms,
            expression=self.function(*numbers).text,
            result=tidy(kind.from_metric(self.value, system)),
            unit=kind.unit(system),
        )


@dataclass
class Working:
    """The formulas used while `recording` was open."""

    subject: str = "spring"
    uses: list[_Use] = field(default_factory=list)

    def steps(self, system: System) -> list[Step]:
        """Each distinct use in order, less those about something unbounded."""
        return [
            use.show(system)
            for use in dict.fromkeys(self.uses)
            if math.isfinite(use.value) and all(math.isfinite(value) for _, value in use.arguments)
        ]


_working: ContextVar[Working | None] = ContextVar("working", default=None)


class recording:  # noqa: N801 (a context manager, but a quicker one than contextlib makes)
    """Record the formulas used in this block into `working`. None keeps the block off the record."""

    def __init__(self, working: Working | None) -> None:
        self._working = working

    def __enter__(self) -> None:
        self._token = None if _working.get() is self._working else _working.set(self._working)

    def __exit__(self, *_: object) -> None:
        if self._token:
            _working.reset(self._token)


def begin_section(subject: str) -> None:
    """Name the subject of the steps that follow."""
    if working := _working.get():
        working.subject = subject


def formula(
    name: str, source: str, symbols: Symbols = SYMBOLS
) -> Callable[[Callable[[*Inputs], Real]], Callable[[*Inputs], Real]]:
    """Declare a pure function as the formula for the quantity `name`.

    `name` and every parameter must be in `symbols`. The body may not branch on its arguments.
    """

    def declare(function: Callable[[*Inputs], Real]) -> Callable[[*Inputs], Real]:
        parameters = tuple(inspect.signature(function).parameters)
        if unknown := {name, *parameters} - symbols.keys():
            raise LookupError(f"{function.__name__} uses names that have no symbol: {sorted(unknown)}")

        @wraps(function)
        def call(*inputs: *Inputs) -> Real:
            value = function(*inputs)
            if working := _working.get():
                arguments: Any = tuple(zip(parameters, inputs, strict=True))
                working.uses.append(_Use(working.subject, function, name, source, arguments, float(value), symbols))
            return value

        return call

    return declare
