"""The `coilwright` command, with one more family that has nothing helical about it: a flat cantilever."""

from dataclasses import dataclass

from coilwright import registry
from coilwright.core.checks.codes import codes_of
from coilwright.core.column_names import ColumnNames
from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.core.result_fields import export, plain_field, quantity_field
from coilwright.core.row_operation import ResultBlock, RowOperation
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Quantity, Text
from coilwright.core.schemas.options import UNIT_OPTIONS, read_request
from coilwright.core.units import LENGTH, RATE

LeafSchema = RequestSchema.from_dict(
    {
        **UNIT_OPTIONS.fields,
        "reference": Text(100, "A part number."),
        **{name: Quantity(LENGTH, 0.01, 1000, f"Its {name}.", required=True) for name in ("span", "width", "depth")},
    },
    name="LeafSchema",
)


@dataclass
class LeafAnalysis:
    """What a leaf does."""

    status: str = plain_field("The verdict.")
    warnings: list[str] = plain_field("There are none.")
    rate: float = quantity_field(RATE, "The rate at the tip.")


def analyze(request, options):
    leaf, _ = read_request(LeafSchema(), request, options)
    return export(
        LeafAnalysis("ok", [], 200_000 * leaf["width"] * leaf["depth"] ** 3 / 4 / leaf["span"] ** 3), "metric"
    )


def declare_analyze(family):
    example = {"span": 100, "width": 10, "depth": 1}
    return Operation(
        run=analyze,
        summary="Analyse",
        description="A leaf.",
        schema=LeafSchema(),
        example=example,
        answers={"json": LeafAnalysis},
    )


def declare_rows(family):
    row = RowOperation(
        operation=family.operation("analyze"),
        answer_key="analysis",
        blocks=lambda answer, _: iter([(ResultBlock(0, "", "metric", "", LeafAnalysis), answer)]),
        usual_record=LeafAnalysis,
        key_figures="rate",
    )
    return {"analyze": row}


LEAF = Family(
    name="leaf",
    summary="Flat cantilevers.",
    operations={"analyze": declare_analyze},
    codes=codes_of("info", leaf_is_long="The leaf is long."),
    row_operations=declare_rows,
    columns=ColumnNames(family_words="leaf|blatt", symbols={"depth": "t"}),
)

if __name__ == "__main__":
    registry.FAMILIES["leaf"] = LEAF
    from coilwright.cli import main

    main()
