"""Helical compression, extension and torsion springs, and sets of compression springs."""

from collections.abc import Callable
from typing import Any

from coilwright.core.family import Family, imported_on_use
from coilwright.families.helical.codes import CODES
from coilwright.families.helical.columns import COLUMNS

_OPERATIONS = ("analyze", "design", "size", "tolerances", "quote")
_DOCUMENTS = ("chart", "drawing", "datasheet", "report", "model")
_OF_A_SET = ("tolerances", "quote", "drawing", "datasheet", "report", "model")


def _declared_in(module: str, function: str = "declare") -> Callable[..., Any]:
    return imported_on_use(f"{__name__}.operations.{module}:{function}")


def _family(name: str, *, has_hand_procedure: bool = True) -> Family:
    return Family(
        name=name,
        summary=f"Analyse, design, quote and draw {name} springs.",
        operations={
            **{each: _declared_in(each) for each in _OPERATIONS if each != "size" or has_hand_procedure},
            **{each: _declared_in("documents", f"declare_{each}") for each in _DOCUMENTS},
        },
        codes=CODES,
        row_operations=_declared_in("rows"),
        list_operations={"match": _declared_in("match")},
        columns=COLUMNS[name],
        form=imported_on_use(f"{__name__}.form:form_of"),
    )


COMPRESSION = _family("compression")
EXTENSION = _family("extension", has_hand_procedure=False)
TORSION = _family("torsion")
SETS = Family(
    name="sets",
    summary="Analyse, design and chart compression springs that work together.",
    operations={
        "analyze": _declared_in("sets", "declare_analyze"),
        "design": _declared_in("set_design"),
        "chart": _declared_in("sets", "declare_chart"),
        **{each: _declared_in("set_orders", f"declare_{each}") for each in _OF_A_SET},
    },
    codes=CODES,
)
