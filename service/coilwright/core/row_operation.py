"""What a list needs to know to run an operation on each row, and to lay the answers out as a table."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from coilwright.core.answers import Data
from coilwright.core.operation import Operation
from coilwright.core.units import Kind, System

_AFTER_THE_POINTS = 1000


class ResultBlock(NamedTuple):
    """The columns of one record, such as a working point. Blocks stand in the order of their `rank`.

    `number_kind` is the kind of those figures whose unit depends on the family.
    """

    rank: int
    prefix: str
    system: System
    suffix: str
    record_type: type
    number_kind: Kind | None = None


Blocks = Iterator[tuple[ResultBlock, Data]]


class RowWork(NamedTuple):
    """What one row counts against its operation's limit, and how many analyses its answer holds."""

    amount: int = 1
    analyses: int = 1


class WorkLimit(NamedTuple):
    most: int
    counted: str


@dataclass(frozen=True, kw_only=True)
class RowOperation:
    """An item of the answer holds the operation's answer under `answer_key`.

    `blocks` takes an answer and the caller's numbers for its points. A table in which no row has an answer gets the
    columns of `usual_record`. `key_figures` is a pattern for the labels of the columns that stay in view in a workbook.
    `work` takes the fields that were sent, and those of them named in `sized_by` as the schema has read them.
    """

    operation: Operation
    answer_key: str
    blocks: Callable[[Data, Sequence[int]], Blocks]
    usual_record: type
    key_figures: str
    warnings: Callable[[Data], Iterable[Data]] = lambda answer: answer["warnings"]
    # The parts of an answer that each have a `status` and `warnings`.
    verdicts: Callable[[Data], Iterable[Data]] = lambda answer: [answer]
    limit: WorkLimit | None = None
    sized_by: tuple[str, ...] = ()
    work: Callable[[Data, Data], RowWork] = lambda sent, read: RowWork()


class AnalysisRecords(NamedTuple):
    """The types of an analysis's `results`, of each of its `points`, and of its `material` if it has one."""

    results: type[Any]
    point: type[Any]
    material: type[Any] | None = None

    def blocks(self, analysis: Data, point_numbers: Sequence[int]) -> Blocks:
        system = analysis["units"]["system"]
        yield ResultBlock(0, "", system, "", self.results), analysis["results"]
        for number, point in zip(point_numbers, analysis["points"], strict=False):
            yield ResultBlock(number, "", system, f"_{number}", self.point), point
        if self.material:
            yield ResultBlock(_AFTER_THE_POINTS, "material.", system, "", self.material), analysis["material"]
