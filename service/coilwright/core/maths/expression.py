"""A stand-in for a number that writes down the arithmetic done to it.

Calling a formula on expressions yields that formula's text, so the working cannot differ from the code.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

from coilwright.core.units import System

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_FUNCTIONS = {"minimum": "min", "maximum": "max"}


class UnitConstant(float):
    """A constant in a formula that depends on the units, with the value that US working shows."""

    us: float

    def __new__(cls, metric: float, us: float) -> Self:
        constant = super().__new__(cls, metric)
        constant.us = us
        return constant


def _operator(sign: str, rank: int, *, reflected: bool = False) -> Callable[[Any, Any], "Expression"]:
    def apply(self: "Expression", other: "Expression | float") -> "Expression":
        left, right = (self.lift(other), self) if reflected else (self, self.lift(other))
        if rank == _PRODUCT and right.text == "1":
            return left
        left_rank = rank + 1 if rank == _POWER else rank
        right_rank = rank if sign in (" + ", " * ") else rank + 1
        return Expression(left.within(left_rank) + sign + right.within(right_rank), self.system, rank)

    return apply


@dataclass(frozen=True)
class Expression:
    """Arithmetic as Python would write it. `rank` says how tightly its outermost operator binds."""

    text: str
    system: System
    rank: int = _ATOM

    @classmethod
    def number(cls, value: float, system: System) -> "Expression":
        return cls(f"{value:.8g}", system, _SUM if value < 0 else _ATOM)

    def within(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"

    def lift(self, other: "Expression | float") -> "Expression":
        """An operand as an expression. Python has folded 3 * pi by now, so multiples of pi are restored."""
        if isinstance(other, Expression):
            return other
        if isinstance(other, UnitConstant) and self.system == "us":
            return Expression.number(other.us, self.system)
        for name, constant, rank in (("pi", math.pi, _ATOM), ("pi**2", math.pi**2, _POWER)):
            times = round(other / constant)
            if times > 0 and math.isclose(times * constant, other, rel_tol=1e-14):
                text, rank = (name, rank) if times == 1 else (f"{times} * {name}", _PRODUCT)
                return Expression(text, self.system, rank)
        return Expression.number(other, self.system)

    def __array_ufunc__(self, function: Any, _method: str, *operands: "Expression | float") -> "Expression":
        name = _FUNCTIONS.get(function.__name__, function.__name__)
        return Expression(f"{name}({', '.join(self.lift(each).text for each in operands)})", self.system)

    __add__, __radd__ = _operator(" + ", _SUM), _operator(" + ", _SUM, reflected=True)
    __sub__, __rsub__ = _operator(" - ", _SUM), _operator(" - ", _SUM, reflected=True)
    __mul__, __rmul__ = _operator(" * ", _PRODUCT), _operator(" * ", _PRODUCT, reflected=True)
    __truediv__, __rtruediv__ = _operator(" / ", _PRODUCT), _operator(" / ", _PRODUCT, reflected=True)
    __pow__, __rpow__ = _operator("**", _POWER), _operator("**", _POWER, reflected=True)
