"""The function for lists of several families."""

from typing import Any, Literal, overload

from coilwright import registry
from coilwright.library.profile import takes_profile
from coilwright.library.values import SpringList, as_bytes, as_data, as_list, as_options


@overload
def batch(springs: SpringList, *, format: Literal["json"] = ..., **options: Any) -> dict[str, Any]: ...
@overload
def batch(springs: SpringList, *, format: Literal["csv", "xlsx"], **options: Any) -> bytes: ...
@takes_profile
def batch(springs: SpringList, **options: Any) -> dict[str, Any] | bytes:
    r"""As a family's `batch`, with `family` in each item or a column that says it.

    >>> import coilwright
    >>> answer = coilwright.batch("Type,d,D,n\nDruckfeder,2,16,8\nZugfeder,1,8,20\n", material="302")
    >>> [item["analysis"]["family"] for item in answer["items"]]
    ['compression', 'extension']
    """
    answer: Any = registry.operation(None, "batch").run(as_list(springs), as_options(options))
    return as_data(answer) if answer.format == "json" else as_bytes(answer)
