"""Answering an error with its status and a problem document."""

import errno
import tempfile
from typing import Any

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, InternalServerError, MethodNotAllowed, NotFound, ServiceUnavailable
from werkzeug.http import HTTP_STATUS_CODES

from coilwright.api.route import json_response
from coilwright.core.errors import InvalidInputError, UnreadableInputError, UnsupportedFileError
from coilwright.core.problems import invalid_input, problem
from coilwright.lists.upload import ListTooLargeError
from coilwright.reference_data.operations import UnknownMaterialError

PROBLEM_JSON = "application/problem+json"


_STATUSES: dict[type, int] = {
    UnreadableInputError: 400,
    UnknownMaterialError: 404,
    ListTooLargeError: 413,
    UnsupportedFileError: 415,
}


class CallerGoneError(HTTPException):
    """Nobody reads this answer. Its status, which is nginx's for the same case, is for the log and the metrics."""

    code = 499
    description = "The caller hung up before the answer was ready."


_TITLES = HTTP_STATUS_CODES | {CallerGoneError.code: "Client Closed Request"}


def http_problem(status: int, detail: str) -> dict[str, Any]:
    return problem(status, _TITLES[status], detail)


def install(app: Flask) -> None:
    app.register_error_handler(InvalidInputError, _answer_invalid_input)
    app.register_error_handler(HTTPException, _answer_http_error)


def _answer_invalid_input(error: InvalidInputError) -> Response:
    status = _STATUSES.get(type(error))
    document = http_problem(status, str(error)) if status else invalid_input(error)
    return json_response(document, document["status"], PROBLEM_JSON)


def _answer_http_error(error: HTTPException) -> Response:
    """Flask logs an unexpected exception and then passes it here as a 500."""
    if isinstance(error, InternalServerError) and (cause := _storage_fault(error.original_exception)):
        detail = f"The server cannot write to its temporary folder: {cause.strerror}. Tell its operator."
        error = ServiceUnavailable(detail, retry_after=30)
    status, detail = error.code or 500, error.description or ""
    if isinstance(error, MethodNotAllowed):
        detail = f"This route takes {', '.join(sorted(error.valid_methods or ()))}."
    elif isinstance(error, NotFound) and request.url_rule is None:
        detail = "There is no such route. /docs lists them all."
    response = json_response(http_problem(status, detail), status, PROBLEM_JSON)
    response.headers.extend((name, value) for name, value in error.get_headers() if name != "Content-Type")
    return response


def _storage_fault(error: BaseException | None) -> OSError | None:
    """The error of a full or unusable temporary folder, which a library may have wrapped in one of its own."""
    while error is not None:
        if isinstance(error, OSError) and (
            error.errno in (errno.ENOSPC, errno.EDQUOT)
            or (tempfile.tempdir and str(error.filename).startswith(f"{tempfile.tempdir}/tmp"))
        ):
            return error
        error = error.__cause__ or error.__context__
    return None
