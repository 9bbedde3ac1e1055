"""Errors as RFC 9457 problem documents."""

from dataclasses import dataclass
from typing import Any

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound
from werkzeug.http import HTTP_STATUS_CODES

from coilwright.api.route import json_response
from coilwright.faults import Fault, FaultCode, InvalidInputError
from coilwright.figures import described, export

PROBLEM_JSON = "application/problem+json"
MOST_ERRORS_LISTED = 100


@dataclass(frozen=True)
class InputError:
    """One fault in the input."""

    pointer: str = described("JSON pointer to the field. For a query parameter, its name after a slash.")
    code: FaultCode = described("The kind of fault.")
    detail: str = described("What is wrong, and what to change.")


@dataclass(frozen=True)
class Problem:
    """An error, in the form of RFC 9457."""

    type: str = described("Always `about:blank`: the status says what kind of problem this is.")
    title: str = described("The status in words.")
    status: int = described("The HTTP status.")
    detail: str = described("What is wrong.")
    errors: list[InputError] = described(f"With status 422, every fault, up to {MOST_ERRORS_LISTED}.")


def problem(status: int, detail: str, faults: list[Fault] | None = None) -> dict[str, Any]:
    errors = [InputError(fault.pointer, fault.code, fault.detail) for fault in (faults or [])[:MOST_ERRORS_LISTED]]
    return export(Problem("about:blank", HTTP_STATUS_CODES[status], status, detail, errors), "metric")


def invalid_input(error: InvalidInputError) -> dict[str, Any]:
    first, count = error.faults[0], len(error.faults)
    detail = f"{first.pointer}: {first.detail}" if first.pointer else first.detail
    return problem(422, detail if count == 1 else f"The input has {count} faults; see errors.", error.faults)


def install(app: Flask) -> None:
    app.register_error_handler(InvalidInputError, _answer_invalid_input)
    app.register_error_handler(HTTPException, _answer_http_error)


def _answer_invalid_input(error: InvalidInputError) -> Response:
    return json_response(invalid_input(error), 422, PROBLEM_JSON)


def _answer_http_error(error: HTTPException) -> Response:
    """Flask logs an unexpected exception and then passes it here as a 500."""
    status, detail = error.code or 500, error.description or ""
    if isinstance(error, MethodNotAllowed):
        detail = f"This route takes {', '.join(sorted(error.valid_methods or ()))}."
    elif isinstance(error, NotFound) and request.url_rule is None:
        detail = "There is no such route. /docs lists them all."
    response = json_response(problem(status, detail), status, PROBLEM_JSON)
    response.headers.extend((name, value) for name, value in error.get_headers() if name != "Content-Type")
    return response
