"""Disc springs, alone or in stacks."""

from collections.abc import Callable
from typing import Any

from coilwright.core.family import Family, imported_on_use
from coilwright.families.disc.codes import CODES
from coilwright.families.disc.columns import COLUMNS

_DOCUMENTS = ("chart", "drawing", "datasheet", "report", "model")


def _declared_in(module: str, function: str = "declare") -> Callable[..., Any]:
    return imported_on_use(f"{__name__}.operations.{module}:{function}")


DISC = Family(
    name="disc",
    summary="Analyse, design and draw disc springs and their stacks.",
    operations={
        **{name: _declared_in(name) for name in ("analyze", "design", "tolerances")},
        **{name: _declared_in("documents", f"declare_{name}") for name in _DOCUMENTS},
    },
    codes=CODES,
    row_operations=_declared_in("rows"),
    columns=COLUMNS,
    form=imported_on_use(f"{__name__}.form:form_of"),
)
