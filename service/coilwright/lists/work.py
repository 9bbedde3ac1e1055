"""The limits on a list's work, which are judged before any of it is done."""

from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spec import Spec
from coilwright.lists.item import Item
from coilwright.lists.schemas.request import BatchSchemas
from coilwright.lists.tables.grid import MAX_SPRINGS

_SPRINGS_AND_POINTS = "springs and working points together"
# Each allows about as much work as a full batch of analyses with no extras.
LIMITS = {
    "analyze": (MAX_SPRINGS, "springs"),
    "match": (MAX_SPRINGS, "springs"),
    "tolerances": (10_000, "springs"),
    "quote": (20_000, "springs and quantities together"),
    "design": (100, "searches, counting more for a finer coil_step"),
    "curve": (500_000, "curve steps"),
    "checks": (100_000, _SPRINGS_AND_POINTS),
    "working": (10_000, _SPRINGS_AND_POINTS),
    "remedies": (1_000, _SPRINGS_AND_POINTS),
}
_EXTRAS = ("curve", "checks", "working", "remedies")
SIZED_BY = ("include", "curve_steps", "coil_step", "max_results")


def work_of(operation: str, schemas: Mapping[FamilyName, BatchSchemas], springs: Iterable[Item]) -> Counter[str]:
    """How much is asked for under each of the limits."""
    kinds: Counter[tuple[FamilyName, str, int, int]] = Counter()
    examples = {}
    for spring in springs:
        if spring.family and isinstance(request := spring.request, dict):
            sent = {name: request[name] for name in SIZED_BY if name in request}
            kinds[kind := (spring.family, repr(sent), _count(request, "points"), _count(request, "quantities"))] += 1
            examples[kind] = request
    asked: Counter[str] = Counter()
    for kind, count in kinds.items():
        with suppress(InvalidInputError):  # Those springs will get a problem, which costs little.
            each = _asked_by(operation, schemas[kind[0]], examples[kind])
            asked.update({name: count * amount for name, amount in each.items()})
    return asked


def check_work(asked: Counter[str], as_table: bool) -> None:
    if as_table and (extras := [name for name in asked if name in _EXTRAS]):
        detail = f"A table has no room for {', '.join(extras)}. Leave include out, or ask for JSON."
        raise refuse("conflict", detail, "/include")
    faults = [
        Fault(
            "/include" if name in _EXTRAS else "/operation",
            "limit_exceeded",
            f"This asks for {name} on {asked[name]} {counted}; the limit is {most}. Send the list in parts.",
        )
        for name, (most, counted) in LIMITS.items()
        if asked[name] > most
    ]
    if faults:
        raise InvalidInputError(faults)


def _count(request: dict[str, Any], name: str) -> int:
    return len(request[name]) if isinstance(request.get(name), list) else 0


def _asked_by(operation: str, schemas: BatchSchemas, request: dict[str, Any]) -> dict[str, int]:
    sent = {name: request[name] for name in SIZED_BY if name in request}
    read = schemas.item.read(sent) if sent else {}
    own = analyses = 1
    if operation == "quote":
        own += _count(request, "quantities") or 1
    elif operation == "design":
        own = max(round(DesignRequirements.coil_step / (read.get("coil_step") or DesignRequirements.coil_step)), 1)
        analyses = read.get("max_results", DesignRequirements.max_results)
    steps, size = read.get("curve_steps", Spec.curve_steps), 1 + _count(request, "points")
    return {operation: own} | {
        name: analyses * (steps if name == "curve" else size) for name in read.get("include", ())
    }
