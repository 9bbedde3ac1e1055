"""A kind of spring, and all that it offers. Routes, commands, lists, OpenAPI and the page follow from this."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pkgutil import resolve_name
from typing import Any, TypeVar

from coilwright.core.answers import Data
from coilwright.core.checks.codes import Code
from coilwright.core.column_names import ColumnNames
from coilwright.core.operation import Operation
from coilwright.core.page_layout import PageLayout
from coilwright.core.row_operation import RowOperation
from coilwright.core.schemas.base import RequestSchema

Key = TypeVar("Key")
Value = TypeVar("Value")


@dataclass(frozen=True, kw_only=True, eq=False)
class Family:
    """Operations are given as functions that declare them, so that a command loads only the one that it runs.

    Every family has `analyze`, whose schema and example are the family's own. A family with `row_operations` gets
    `batch` and `sweep` as well, and a place in mixed lists. `list_operations` are its other operations on lists,
    which are declared with all the families that a list may name. `form` is its layout on the page, if it has one.
    """

    name: str
    summary: str
    operations: Mapping[str, Callable[["Family"], Operation]]
    codes: Mapping[str, Code]
    row_operations: Callable[["Family"], Mapping[str, RowOperation]] | None = None
    list_operations: Mapping[str, Callable[["Family", tuple["Family", ...]], Operation]] = field(default_factory=dict)
    columns: ColumnNames = field(default_factory=ColumnNames)
    form: Callable[["Family"], PageLayout] | None = None
    _declared: dict[str, Operation] = field(default_factory=dict, init=False, repr=False)

    def operation(self, name: str) -> Operation:
        if name not in self._declared:
            self._declared[name] = self.operations[name](self)
        return self._declared[name]

    @property
    def schema(self) -> RequestSchema:
        return self.operation("analyze").schema

    @property
    def example(self) -> Data:
        return self.operation("analyze").example

    @cached_property
    def rows(self) -> Mapping[str, RowOperation]:
        """The operations that a batch can run on each row, by name."""
        return self.row_operations(self) if self.row_operations else {}


def imported_on_use(name: str) -> Callable[..., Any]:
    """A function that is named as "module:function", and whose module is imported when it is first called."""
    return lambda *arguments: resolve_name(name)(*arguments)


class MadeOnUse(Mapping[Key, Value]):
    """A mapping whose values are made when they are first asked for, so that a command loads only its own family."""

    def __init__(self, keys: tuple[Key, ...], make: Callable[[Key], Value]) -> None:
        self._keys, self._make = keys, make
        self._made: dict[Key, Value] = {}

    def __getitem__(self, key: Key) -> Value:
        if key not in self._made:
            if key not in self._keys:
                raise KeyError(key)
            self._made[key] = self._make(key)
        return self._made[key]

    def __iter__(self) -> Iterator[Key]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)
