"""Running code that was written for one spring on many that are alike, in lockstep.

Their numbers go in as `Column`s, on which arithmetic is done for all at once. Where the code needs one value, as an
`if` does, it gets that of most of the members, and the others drop out, to be run again. So whoever stays in to the
end has the very answer that it would have had alone.

>>> with lockstep(4) as group:
...     sizes = column([1.0, 9.0, 3.0, 4.0])
...     answer = {"size": sizes * 2 if sizes < 5 else sizes, "unit": "mm"}
>>> group.kept(), group.each(answer)
([0, 2, 3], [{'size': 2.0, 'unit': 'mm'}, {'size': 6.0, 'unit': 'mm'}, {'size': 8.0, 'unit': 'mm'}])
"""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import repeat
from typing import Any

import numpy as np

_MAY_VARY = (np.ndarray, dict, list)


class Group:
    def __init__(self, size: int) -> None:
        self.is_kept = np.ones(size, bool)

    def kept(self) -> list[int]:
        """The members that are still in step."""
        members: list[int] = np.flatnonzero(self.is_kept).tolist()
        return members

    def each(self, data: Any) -> list[Any]:
        """JSON-like data with columns in it, for each member that is kept. What they have in common is shared."""
        return self._varied(data) or [data] * len(self.kept())

    def _varied(self, data: Any) -> list[Any]:
        if isinstance(data, np.ndarray):
            return list(np.asarray(data)[self.is_kept].tolist())
        parts = data.items() if data.__class__ is dict else enumerate(data) if data.__class__ is list else ()
        copies: list[Any] = []
        for key, part in parts:
            if isinstance(part, _MAY_VARY) and (values := self._varied(part)):
                copies = copies or [data.copy() for _ in values]
                for copy, value in zip(copies, values, strict=True):
                    copy[key] = value
        return copies


_group: ContextVar[Group | None] = ContextVar("group", default=None)


@contextmanager
def lockstep(size: int) -> Iterator[Group]:
    token = _group.set(group := Group(size))
    try:
        with np.errstate(all="ignore"):  # Those that have dropped out are still calculated, on any values.
            yield group
    finally:
        _group.reset(token)


def in_lockstep() -> bool:
    return _group.get() is not None


def _kept() -> Any:
    group = _group.get()
    assert group is not None
    return group.is_kept


class Column(np.ndarray[Any, Any]):
    """One number for each member."""

    def __bool__(self) -> bool:
        kept, is_true = _kept(), np.asarray(self, bool)
        usual = 2 * np.count_nonzero(is_true & kept) > np.count_nonzero(kept)
        kept &= is_true == usual
        return bool(usual)

    def __float__(self) -> float:
        kept, values = _kept(), np.asarray(self)
        first = float(values[kept.argmax()])
        kept &= np.isnan(values) if math.isnan(first) else values == first
        return first

    def __format__(self, form: str) -> str:
        return format(float(self), form)

    def __pow__(self, power: Any) -> Any:  # type: ignore[override]
        """NumPy's powers and logarithms differ from Python's in the last digit."""
        return by_member(math.pow, self, power)

    def __rpow__(self, base: Any) -> Any:  # type: ignore[override]
        return by_member(math.pow, base, self)

    def __array_function__(self, *call: Any) -> Any:
        result = super().__array_function__(*call)
        return result.view(Column) if isinstance(result, np.ndarray) else result

    # A number has no other elements to ask about, and `x += 1` leaves other names for it as they were.
    any = all = __bool__  # type: ignore[assignment]
    __iadd__, __isub__, __imul__ = np.ndarray.__add__, np.ndarray.__sub__, np.ndarray.__mul__  # type: ignore[assignment]
    __itruediv__, __iand__, __ior__ = np.ndarray.__truediv__, np.ndarray.__and__, np.ndarray.__or__  # type: ignore[assignment]


def column(values: Iterable[Any], kind: type = float) -> Any:
    return np.array(values, kind).view(Column)


def by_member(function: Callable[..., Any], *arguments: Any, kind: type = float) -> Any:
    """A function of plain values, called for each member if any argument is a column."""
    if not (_group.get() and any(isinstance(each, np.ndarray) for each in arguments)):
        return function(*arguments)
    kept = _kept()
    columns = (np.asarray(each)[kept].tolist() if isinstance(each, np.ndarray) else repeat(each) for each in arguments)
    results: Any = np.zeros(len(kept), kind)
    results[kept] = np.fromiter(map(function, *columns), kind)
    return results.view(Column)


def for_all(condition: Any) -> bool:
    """Whether it holds for every member, or every candidate of a search. Nobody drops out for being asked this."""
    if not isinstance(condition, np.ndarray):
        return bool(condition)
    return bool(np.asarray(condition)[_kept()].all() if in_lockstep() else condition.all())
