"""The limits on a list's work, which are judged before any of it is done."""

from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress

from coilwright.core.answers import Data
from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.row_operation import RowOperation, WorkLimit
from coilwright.core.schemas.points import USUAL_CURVE_STEPS
from coilwright.lists.item import Item
from coilwright.lists.schemas.request import BatchSchemas

_SPRINGS_AND_POINTS = "springs and working points together"
# Each allows about as much work as a full batch of analyses with no extras.
EXTRAS = {
    "curve": WorkLimit(500_000, "curve steps"),
    "checks": WorkLimit(100_000, _SPRINGS_AND_POINTS),
    "working": WorkLimit(10_000, _SPRINGS_AND_POINTS),
    "remedies": WorkLimit(1_000, _SPRINGS_AND_POINTS),
    "request": WorkLimit(500_000, _SPRINGS_AND_POINTS),
}

# How much is asked for, by the name of the operation or the extra, and by its limit.
Work = Counter[tuple[str, WorkLimit]]


def work_of(operation: str, schemas: Mapping[str, BatchSchemas], springs: Iterable[Item]) -> Work:
    asked: Work = Counter()
    for spring in springs:
        if spring.family and isinstance(spring.request, dict):
            own = schemas[spring.family]
            if row := own.family.rows.get(operation):
                with suppress(InvalidInputError):  # That spring will get a problem, which costs little.
                    asked.update(_asked_by(operation, row, own, spring.request))
    return asked


def check_work(asked: Work, as_table: bool) -> None:
    if as_table and (extras := [name for name, _ in asked if name in EXTRAS]):
        detail = f"A table has no room for {', '.join(extras)}. Leave include out, or ask for JSON."
        raise refuse("conflict", detail, "/include")
    faults = [
        Fault(
            "/include" if name in EXTRAS else "/operation",
            "limit_exceeded",
            f"This asks for {name} on {amount} {limit.counted}; the limit is {limit.most}. Send the list in parts.",
        )
        for (name, limit), amount in asked.items()
        if amount > limit.most
    ]
    if faults:
        raise InvalidInputError(faults)


def _asked_by(
    operation: str, row: RowOperation, schemas: BatchSchemas, request: Data
) -> dict[tuple[str, WorkLimit], int]:
    sent = {name: request[name] for name in ("include", "curve_steps", *row.sized_by) if name in request}
    read = schemas.item.read(sent) if sent else {}
    amount, analyses = row.work(request, read)
    points = request.get("points")
    steps, size = read.get("curve_steps", USUAL_CURVE_STEPS), 1 + (len(points) if isinstance(points, list) else 0)
    own = {(operation, row.limit): amount} if row.limit else {}
    return own | {
        (name, EXTRAS[name]): analyses * (steps if name == "curve" else size) for name in read.get("include", ())
    }
