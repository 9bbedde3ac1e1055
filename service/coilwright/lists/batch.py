"""The declaration of `batch`, for one family or for a list of several."""

from functools import partial

from coilwright.core.answers import BINARY, TEXT
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.lists.records import answer_record
from coilwright.lists.run import batch
from coilwright.lists.schemas.request import body_schema, options_schema
from coilwright.lists.scope import ListScope

_DESCRIPTION = (
    "JSON, CSV or a workbook in; JSON, CSV or XLSX out. Order is kept, and a bad spring gets its own problem. Name "
    "each column, and each default among the options, after a field of the `operation`. A point's fields take its "
    "number, up to 20, as in `force_1` or `length_2`."
)


def declare_batch(family: Family | None, known: tuple[Family, ...]) -> Operation:
    scope = ListScope(family, known)
    if family:
        summary, description = "Run an operation on many springs", _DESCRIPTION
        shared = {name: value for name, value in family.example.items() if name == "material"}
        own = {name: value for name, value in family.example.items() if name not in shared}
        example = {"defaults": shared, "items": [own, own | {"output_units": "us"}]}
    else:
        summary = "Take a list of mixed families"
        description = f"Each item gives its `family`, or a column of the table does. {_DESCRIPTION}"
        example = {"items": [{"family": each.name, **each.example} for each in known]}
    return Operation(
        run=partial(batch, scope),
        summary=summary,
        description=description,
        schema=body_schema(scope),
        example=example,
        options=options_schema(scope),
        answers={"json": answer_record(scope), "csv": TEXT, "xlsx": BINARY},
        workload=Workload.LIST,
    )
