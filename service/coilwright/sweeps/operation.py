"""The declaration of `sweep`, for any family that has row operations."""

from functools import partial
from types import GenericAlias
from typing import Any

from coilwright.core.answers import BINARY, TEXT, Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.result_fields import optional_field, plain_field, tidy
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Quantity
from coilwright.lists.records import BatchSummary, ItemProblem, described_record
from coilwright.lists.schemas.flat import optional_schema
from coilwright.lists.schemas.request import batch_schemas
from coilwright.lists.scope import ListScope
from coilwright.sweeps.run import OPTIONS, sweep
from coilwright.sweeps.variations import SweepSchema, Vary


def declare_sweep(family: Family, known: tuple[Family, ...]) -> Operation:
    scope = ListScope(family, known)
    spring = type(optional_schema("Spring", family.schema.fields))
    own = {"vary": Vary(batch_schemas(scope)[family.name].flat), "swept_family": family.name}
    schema: RequestSchema = type(f"{scope.title}SweepRequestSchema", (SweepSchema, spring), own)()
    return Operation(
        run=partial(sweep, scope, schema),
        summary="Vary one or two fields of a spring",
        description=(
            "Send what `analyze` takes, and `vary`. Every combination of the values is analysed, and answered as in "
            "a batch, or as a map of the verdicts."
        ),
        schema=schema,
        example=_example(family),
        options=OPTIONS,
        answers={"json": _answer_record(scope.title, family), "svg": BINARY, "csv": TEXT, "xlsx": BINARY},
        workload=Workload.SEARCH,
    )


def _example(family: Family) -> Data:
    """The family's own, with its first two numbers varied by 1 %."""
    example, fields = family.example, family.schema.fields
    numbers = [
        name for name, value in example.items() if isinstance(fields[name], Quantity) and not isinstance(value, str)
    ]
    ends = {name: {"from": tidy(0.99 * example[name]), "to": example[name]} for name in sorted(numbers[:2])}
    return example | {"vary": {name: each | {"steps": 3} for name, each in ends.items()}}


def _answer_record(title: str, family: Family) -> type:
    row = family.rows["analyze"]
    item = described_record(
        f"{title}SweepResult",
        "One spring's answer, or else its problem.",
        ("index", int, plain_field("The spring's position in the sweep, from 0.")),
        ("values", dict[str, Any], plain_field("Its value for each field of `vary`, in the request's units.")),
        (row.answer_key, row.operation.answers["json"] | None, optional_field("The answer of analyze.")),
        ("problem", ItemProblem | None, optional_field("Why there is no answer.")),
    )
    return described_record(
        f"{title}SweepAnswer",
        "An answer for every combination of the values.",
        ("summary", BatchSummary, plain_field("The counts.")),
        ("items", GenericAlias(list, item), plain_field("One for each spring. The last field varies fastest.")),
    )
