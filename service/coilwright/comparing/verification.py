"""Finding the analyses in stored JSON, and checking that each still holds."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, get_origin

from coilwright.comparing.operation import compare
from coilwright.core.answers import Data
from coilwright.core.errors import Fault, InvalidInputError, excerpt, pointer_to, refuse
from coilwright.core.family import Family
from coilwright.core.result_fields import figures_of
from coilwright.core.schemas.options import Options

NO_ANALYSIS = "This holds no analysis. Give answers of analyze, batch, design or match, as JSON."
# Other answers have a status and warnings too.
_NOT_AN_ANALYSIS = "Only an analysis can be checked, and this is the answer of another operation."


class Stored(NamedTuple):
    """An answer, and the JSON pointer to it in what was stored."""

    pointer: str
    answer: Data


def answers_in(data: Any, pointer: str = "", request: Any = None) -> Iterator[Stored]:
    """At any depth. An item of a list holds its `request` beside its analysis, and a design or a match its `spring`."""
    if isinstance(data, list):
        for number, each in enumerate(data):
            yield from answers_in(each, f"{pointer}/{number}")
    elif isinstance(data, dict):
        if "status" in data and not data.keys().isdisjoint(("warnings", "results")):
            yield Stored(pointer, data | {"request": data.get("request") or request})
            return
        beside = data.get("request") or data.get("spring")
        for name, each in data.items():
            yield from answers_in(each, pointer + pointer_to(name), beside if name == "analysis" else None)


def verified(families: Mapping[str, Family], stored: Stored, options: Options) -> Data:
    """The `outcome`, with the `comparison` or else the `errors`. A request that is now refused has changed."""
    reference = stored.answer.get("reference")
    item: Data = {"pointer": stored.pointer, "reference": reference if isinstance(reference, str) else None}
    try:
        comparison = compare(_family_of(stored.answer, families), {"before": stored.answer}, options)
    except InvalidInputError as error:
        faults = [Fault(each.pointer.removeprefix("/before"), each.code, each.detail) for each in error.faults]
        is_refused = isinstance(stored.answer["request"], dict) and all(
            each.pointer.startswith("/request") for each in faults
        )
        errors = [{"pointer": each.pointer, "code": each.code, "detail": each.detail} for each in faults]
        return item | {"outcome": "changed" if is_refused else "unreadable", "comparison": None, "errors": errors}
    # A newer version may add remarks to a spring that it judges as before.
    warnings = (*comparison["warnings_added"], *comparison["warnings_removed"])
    holds = comparison["same"] and all(each["severity"] == "info" for each in warnings)
    return item | {"outcome": "same" if holds else "changed", "comparison": comparison, "errors": []}


def _family_of(answer: Data, families: Mapping[str, Family]) -> Family:
    """The one that it names. An answer that names none is known by the fields of its family's analysis."""
    name = answer.get("family")
    if name is not None and str(name) not in families:
        raise refuse("unknown_value", f"'{excerpt(str(name))}' is not one of {', '.join(families)}.", "/family")
    candidates = families.values() if name is None else [families[name]]
    family = max(candidates, key=lambda each: (len(_fields_of(each) & answer.keys()), -len(_fields_of(each))))
    if "results" in _fields_of(family) - answer.keys():
        raise refuse("wrong_type", _NOT_AN_ANALYSIS)
    if name is None and "family" in _fields_of(family):
        raise refuse("missing", f"Give the answer's family: one of {', '.join(families)}.", "/family")
    return family


def _fields_of(family: Family) -> set[str]:
    record = family.operation("analyze").answers["json"]
    return set(figures_of(get_origin(record) or record))
