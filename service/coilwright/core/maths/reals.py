"""Arithmetic that takes floats or NumPy arrays alike. Floats skip NumPy, which is slow on scalars."""

import math
from collections.abc import Callable
from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Real: TypeAlias = float | Array
Truth: TypeAlias = bool | Array

# Relative slack in comparisons, so that a value on its limit passes in either unit system.
ROUNDING = 1e-9

_SCALAR = (float, int)

# The built-in, under a type that says what it does to a `Real`.
magnitude = cast(Callable[[Real], Real], abs)


def minimum(a: Real, b: Real) -> Real:
    if isinstance(a, _SCALAR) and isinstance(b, _SCALAR):
        return a if a < b else b
    return cast(Array, np.minimum(a, b))


def maximum(a: Real, b: Real) -> Real:
    if isinstance(a, _SCALAR) and isinstance(b, _SCALAR):
        return a if a > b else b
    return cast(Array, np.maximum(a, b))


def where(condition: Truth, if_true: Real, if_false: Real) -> Real:
    if isinstance(condition, bool):
        return if_true if condition else if_false
    return np.where(condition, if_true, if_false)


def anywhere(condition: Truth) -> bool:
    return condition if isinstance(condition, bool) else bool(condition.any())


def everywhere(condition: Truth) -> bool:
    return condition if isinstance(condition, bool) else bool(condition.all())


def negated(condition: Truth) -> Truth:
    return not condition if isinstance(condition, bool) else ~condition


def is_known(value: Real) -> Truth:
    """NaN stands for a figure that a table does not give."""
    return value == value


def known_or(value: Real, otherwise: Real) -> Real:
    return where(is_known(value), value, otherwise)


def within(value: Real, low: float, high: float) -> Truth:
    """Whether a value lies in a positive range, ends included."""
    return (value >= low * (1 - ROUNDING)) & (value <= high * (1 + ROUNDING))


def clamped(value: Real, low: float, high: float) -> Real:
    return minimum(maximum(value, low), high)


def plain(values: Any) -> Real:
    """NumPy's answer as a float, unless it is an array."""
    return cast(Real, values if values.ndim else float(values))


def is_array(value: Any) -> bool:
    """Whether a value holds the many candidates of a design search, which needs only their checks and scores."""
    return isinstance(value, np.ndarray)


def for_each(function: Callable[[float], float], value: Real) -> Real:
    """Apply a function of one float, such as a table look-up, to a float or to each element of an array."""
    return function(value) if isinstance(value, _SCALAR) else np.array(list(map(function, value.tolist())))


def ratio(top: Real, bottom: Real) -> Real:
    """Divide, giving infinity when `bottom` is zero, as for the safety factor of an unloaded spring."""
    try:
        return top / bottom
    except ZeroDivisionError:
        return math.inf


def sqrt(value: Real) -> Real:
    return math.sqrt(value) if isinstance(value, _SCALAR) else np.sqrt(value)


def _either(of_float: Callable[[float], float], of_array: Callable[[Array], Array]) -> Callable[[Real], Real]:
    def function(value: Real) -> Real:
        return of_float(value) if isinstance(value, _SCALAR) else of_array(value)

    return function


exp, log = _either(math.exp, np.exp), _either(math.log, np.log)
tan, atan = _either(math.tan, np.tan), _either(math.atan, np.arctan)
