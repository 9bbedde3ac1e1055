"""Errors as RFC 9457 problem documents, which answer a bad request or stand for a bad spring in a batch."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from coilwright.core.errors import Fault, FaultCode, InvalidInputError
from coilwright.core.result_fields import export, optional_field, plain_field

MOST_ERRORS_LISTED = 100


@dataclass(frozen=True)
class CandidateColumn:
    """A table's column that may hold a missing field."""

    letter: str = plain_field("The column's letter in a spreadsheet. `map_column` takes it after an `@`.")
    header: str = plain_field("Its header, which may be empty.")


@dataclass(frozen=True)
class InputError:
    """One fault in the input."""

    pointer: str = plain_field("JSON pointer to the field. For a query parameter, its name after a slash.")
    code: FaultCode = plain_field("The kind of fault.")
    detail: str = plain_field("What is wrong, and what to change.")
    candidates: list[CandidateColumn] | None = optional_field(
        "For a file that lacks a needed column, those that may be it, likeliest first."
    )


@dataclass(frozen=True)
class Problem:
    """An error, in the form of RFC 9457."""

    type: str = plain_field("Always `about:blank`: the status says what kind of problem this is.")
    title: str = plain_field("The status in words.")
    status: int = plain_field("The HTTP status.")
    detail: str = plain_field("What is wrong.")
    errors: list[InputError] = plain_field(f"With status 422, every fault, up to {MOST_ERRORS_LISTED}.")


def problem(status: int, title: str, detail: str, faults: Sequence[Fault] = ()) -> dict[str, Any]:
    errors = [
        InputError(
            fault.pointer,
            fault.code,
            fault.detail,
            None if fault.candidates is None else [CandidateColumn(*each) for each in fault.candidates],
        )
        for fault in faults[:MOST_ERRORS_LISTED]
    ]
    return export(Problem("about:blank", title, status, detail, errors), "metric")


def invalid_input(error: InvalidInputError) -> dict[str, Any]:
    count = len(error.faults)
    detail = str(error) if count == 1 else f"The input has {count} faults; see errors."
    return problem(422, "Unprocessable Entity", detail, error.faults)
