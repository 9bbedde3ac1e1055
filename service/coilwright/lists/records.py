"""The answer to a batch. Items are written one by one, so these records describe them but are not built."""

from dataclasses import dataclass, make_dataclass
from functools import cache
from types import GenericAlias, NoneType
from typing import Any, Literal

from coilwright.core.checks.report import Status, worst_status
from coilwright.core.problems import MOST_ERRORS_LISTED, CandidateColumn, InputError, Problem
from coilwright.core.result_fields import optional_field, plain_field
from coilwright.lists.scope import ListScope
from coilwright.lists.tables.grid import Format


@dataclass(frozen=True)
class ItemError(InputError):
    """One fault in one spring. For a table, it says where."""

    row: int | None = optional_field("The row, as a spreadsheet numbers it.")
    column: str | None = optional_field("The column's header, if a column is at fault.")
    cell: str | None = optional_field("The cell's address, such as `C7`, if a column is at fault.")


@dataclass(frozen=True)
class ItemProblem(Problem):
    """What the operation would answer for this spring."""

    errors: list[ItemError] = plain_field(f"Every fault, up to {MOST_ERRORS_LISTED}.")  # type: ignore[assignment]


@dataclass(frozen=True)
class ColumnReading:
    """How one column was read."""

    letter: str = plain_field("The column's letter in a spreadsheet.")
    header: str = plain_field("Its header.")
    field: str | None = plain_field("The field that it gave. Null if it was only carried through.")
    unit: str | None = plain_field("The unit of its bare numbers. Null if they have none, or each row's `units` say.")
    note: str | None = plain_field("Why it was or was not read, where its header does not show it.")


@dataclass(frozen=True)
class MissingColumn:
    """A field that the springs need, and that no column or default gives."""

    field: str = plain_field("The field, as `map_column` names it. An alternative may do, such as another diameter.")
    candidates: list[CandidateColumn] = plain_field("The unread columns that may hold it, likeliest first.")


@dataclass(frozen=True, kw_only=True)
class TableReading:
    """How the file was read."""

    format: Format = plain_field("The kind of file.")
    sheet: str | None = plain_field("The sheet of a workbook.")
    encoding: str | None = plain_field("The character set of a text file.")
    delimiter: str | None = plain_field("The delimiter of a text file.")
    decimal_mark: str | None = plain_field(
        "`point` or `comma`. Null if the numbers that are text show neither, or both."
    )
    header_row: int = plain_field("The row that heads the columns, or 0 if there is none.")
    skipped_rows: list[int] = plain_field(
        "Rows that are neither blank nor springs: titles, units, totals and repeated headers."
    )
    columns: list[ColumnReading] = plain_field("Every column, in order.")
    missing: list[MissingColumn] = plain_field("The needed columns that were not found.")
    notes: list[str] = plain_field("Anything else to know about the reading.")


@dataclass(frozen=True, kw_only=True)
class BatchSummary:
    """The batch in counts."""

    total: int = plain_field("Springs in the batch.")
    ok: int = plain_field("Springs with the status `ok`.")
    warning: int = plain_field("Springs with the status `warning`.")
    fail: int = plain_field("Springs with the status `fail`.")
    invalid: int = plain_field("Springs with a problem in place of an answer.")
    unknown_columns: list[str] = plain_field("Headers of the columns that gave no field.")
    table: TableReading | None = plain_field("How the file was read. Null for JSON.")

    @property
    def status(self) -> Status:
        counts = {"warning": self.warning, "fail": self.fail + self.invalid}
        return worst_status(status for status, count in counts.items() if count)


@cache
def result_record(scope: ListScope) -> type:
    """The record of one item. It has a field for the answer of each operation that the families offer."""
    answers: dict[tuple[str, str], Any] = {}
    for family in scope.taken:
        for name, row in family.rows.items():
            key = name, row.answer_key
            answers[key] = answers.get(key, NoneType) | row.operation.answers["json"]
    names: Any = Literal[tuple(family.name for family in scope.known)]
    return described_record(
        f"{scope.title}BatchResult",
        "One spring's answer, or else its problem.",
        ("index", int, plain_field("The spring's position in the batch, from 0.")),
        ("row", int | None, optional_field("For a table, its row as a spreadsheet numbers it.")),
        ("reference", str | None, optional_field("With a problem, the spring's part number if it has one.")),
        *((key, hint, optional_field(f"The answer of {name}.")) for (name, key), hint in answers.items()),
        ("problem", ItemProblem | None, optional_field("Why there is no answer.")),
        ("family", names | None, optional_field("With `show_requests`, the family as which a table's row was read.")),
        (
            "request",
            dict[str, Any] | None,
            optional_field("With `show_requests`, what was read from the row, with the defaults."),
        ),
    )


def answer_record(scope: ListScope) -> type:
    return described_record(
        f"{scope.title}BatchAnswer",
        "An answer for every spring.",
        ("summary", BatchSummary, plain_field("The counts, and how a file was read.")),
        ("items", GenericAlias(list, result_record(scope)), plain_field("One for each spring, in the order sent.")),
    )


def described_record(name: str, description: str, *fields: tuple[str, Any, Any]) -> type:
    return make_dataclass(name, fields, namespace={"__doc__": description}, frozen=True)
