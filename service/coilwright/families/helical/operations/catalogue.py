"""The operations on springs, each declared once for its route, its OpenAPI entry and its command."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from coilwright.core.answers import BINARY, TEXT, Answer
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.options import UNIT_OPTIONS
from coilwright.families.helical.documents.solid.limits import MOST_COILS, MOST_SHAPED_COILS
from coilwright.families.helical.manufacturing.quote import Quote
from coilwright.families.helical.manufacturing.records import ToleranceStudy
from coilwright.families.helical.model.analysis import Analysis
from coilwright.families.helical.model.sets.analysis import SetAnalysis
from coilwright.families.helical.operations import cost, documents, examples, sets
from coilwright.families.helical.operations.analyze import analyze
from coilwright.families.helical.operations.cost import Cost
from coilwright.families.helical.operations.design import DesignAnswer, design
from coilwright.families.helical.operations.match import MatchAnswer, match
from coilwright.families.helical.operations.quote import quote
from coilwright.families.helical.operations.size import PROCEDURES, SizeAnswer, size
from coilwright.families.helical.operations.solid import MODEL_OPTIONS, model
from coilwright.families.helical.operations.tolerances import tolerances
from coilwright.families.helical.schemas.design import design_schema, size_schema
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, FamilySchema
from coilwright.families.helical.schemas.match import match_schema, need_schemas
from coilwright.families.helical.schemas.quote import quote_schema
from coilwright.families.helical.schemas.sets import EXAMPLE as SET_EXAMPLE
from coilwright.families.helical.schemas.tolerances import datasheet_schema, tolerances_schema
from coilwright.lists.records import BatchAnswer, MixedBatchAnswer
from coilwright.lists.run import batch
from coilwright.lists.schemas.request import body_schema, options_schema


@dataclass(frozen=True, kw_only=True)
class Operation:
    """`run` takes the request and the options. `subject` is a family or `sets`; one with none is for any family.

    `answers` maps each format to a record type, or to a JSON schema where there is no record.
    One that `takes_list` may be sent an `Upload` in place of the request, and can report its progress.
    One with no `cost` always takes a few milliseconds, and never waits its turn.
    """

    subject: str | None
    name: str
    run: Callable[..., Answer]
    summary: str
    description: str
    schema: RequestSchema
    example: dict[str, Any]
    answers: Mapping[str, Any]
    options: RequestSchema = UNIT_OPTIONS
    takes_list: bool = False
    cost: Cost | None = None

    @property
    def words(self) -> tuple[str, ...]:
        """Those of its route and its command."""
        return (self.subject, self.name) if self.subject else (self.name,)


_OF_A_BATCH = (
    "JSON, CSV or a workbook in; JSON, CSV or XLSX out. Order is kept, and a bad spring gets its own problem. Name "
    "each column, and each default among the options, after a field of the `operation`. A point's fields take its "
    "number, up to 20, as in `force_1` or `length_2`."
)


def _operations(family: FamilySchema) -> Iterator[Operation]:
    name, document = family.name, cost.of_spring(cost.DOCUMENT)

    def operation(run: Callable[..., Answer], price: cost.Price | None = None, **declared: Any) -> Operation:
        usual: dict[str, Any] = {"schema": family.schema, "example": family.example}
        made = Operation(subject=name, name=run.__name__, run=partial(run, name), **usual | declared)
        return replace(made, cost=cost.once_read(price, made.schema, made.options)) if price else made

    yield operation(
        run=analyze,
        cost=cost.of_analysis(family.schema),
        summary="Analyse a spring",
        description="What the spring does, and whether it is sound. A bad spring is an answer, with warnings.",
        answers={"json": family.answer_type(Analysis)},
    )
    yield operation(
        run=design,
        price=cost.of_need,
        summary="Design springs from requirements",
        description=(
            "Send what `analyze` takes, less the sizes to be found; the search keeps any size that you do send. Fix "
            "the rate by two loads at their positions, a load and its travel from free, two loads and `stroke`, or "
            "`rate` and a load."
        ),
        schema=design_schema(name),
        example=examples.NEEDS[name],
        answers={"json": family.answer_type(DesignAnswer)},
    )
    if name in PROCEDURES:
        yield operation(
            run=size,
            summary="Size a spring by the hand procedure",
            description="Takes a design request and returns each step with its numbers. It uses the first material.",
            schema=size_schema(name),
            example=examples.NEEDS[name],
            answers={"json": family.answer_type(SizeAnswer)},
        )
    yield operation(
        run=tolerances,
        summary="Find how far a made spring may stray",
        description="What a maker will hold, the fit at worst-case size, and the spread of the rate and the loads.",
        schema=tolerances_schema(name),
        answers={"json": ToleranceStudy},
    )
    yield operation(
        run=quote,
        summary="Find the wire, operations and cost",
        description="The service knows no prices: the costs come from yours, in exact decimal arithmetic.",
        schema=quote_schema(name),
        example=family.example | examples.ORDER,
        answers={"json": Quote},
    )
    yield operation(
        run=batch,
        summary="Analyse, tolerance, quote or design many springs",
        description=_OF_A_BATCH,
        schema=body_schema(name),
        example=examples.batch_of(family.example),
        options=options_schema(name),
        answers={"json": family.answer_type(BatchAnswer), "csv": TEXT, "xlsx": BINARY},
        takes_list=True,
        cost=cost.of_list,
    )
    yield operation(
        run=match,
        summary="Find the springs in your stock list that meet a need",
        description=(
            "Send a design request with the list as `items`, or a file as for `batch` with the need among the "
            "options. Each spring is analysed under the need's loads, limits and conditions, not under its own."
        ),
        schema=match_schema(name),
        example=examples.match_of(family.example),
        options=need_schemas(name).options.schema,
        answers={"json": family.answer_type(MatchAnswer)},
        takes_list=True,
        cost=cost.of_list,
    )
    yield operation(
        run=documents.chart,
        price=document,
        summary="Chart the load or the fatigue",
        description="Load against travel over the safe, marginal and overstressed zones, or the fatigue diagram.",
        options=documents.CHART_OPTIONS,
        answers={"svg": BINARY},
    )
    yield operation(
        run=documents.drawing,
        price=document,
        summary="Draw a spring",
        description="Side and end views to scale, with the ends, the hand and the dimensions.",
        options=documents.DRAWING_OPTIONS,
        answers={"svg": BINARY, "dxf": BINARY},
    )
    yield operation(
        run=documents.datasheet,
        price=document,
        summary="Fill in a data sheet",
        description="One page: the designer's record of the calculation, or a specification for the maker.",
        schema=datasheet_schema(name),
        options=documents.DATASHEET_OPTIONS,
        answers={"pdf": BINARY},
    )
    yield operation(
        run=model,
        price=cost.of_model,
        summary="Make a solid model",
        description=(
            "One solid, free or at a working point, that stands on z = 0 with z as its axis. STEP and STL are in the "
            f"answer's unit of length, and GLB in metres. Up to {MOST_COILS} coils, or {MOST_SHAPED_COILS} if shaped."
        ),
        options=MODEL_OPTIONS,
        answers={"step": BINARY, "stl": BINARY, "glb": BINARY},
    )


OPERATIONS = [operation for family in FAMILY_SCHEMAS.values() for operation in _operations(family)]
_of_a_set = partial(Operation, subject="sets", schema=sets.SCHEMA, example=SET_EXAMPLE)
OPERATIONS += (
    _of_a_set(
        name="analyze",
        run=sets.analyze,
        cost=cost.once_read(lambda _: cost.SET, sets.SCHEMA),
        summary="Analyse a set of springs",
        description="Compression springs side by side, nested or stacked. Each is judged at its own share of the load.",
        answers={"json": SetAnalysis},
    ),
    _of_a_set(
        name="chart",
        run=sets.chart,
        cost=cost.once_read(lambda _: cost.DOCUMENT, sets.SCHEMA),
        summary="Chart a set's load",
        description="Load against travel for the set, and for one spring of each member.",
        answers={"svg": BINARY},
    ),
    Operation(
        subject=None,
        name="batch",
        run=partial(batch, None),
        summary="Take a list of mixed families",
        description=f"Each item gives its `family`, or a column of the table does. {_OF_A_BATCH}",
        schema=body_schema(None),
        example={
            "defaults": {"hand": "right"},
            "items": [{"family": name} | each.example for name, each in FAMILY_SCHEMAS.items()],
        },
        options=options_schema(None),
        answers={"json": MixedBatchAnswer, "csv": TEXT, "xlsx": BINARY},
        takes_list=True,
        cost=cost.of_list,
    ),
)
