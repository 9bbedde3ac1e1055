"""POST /v1/{family}/{operation}, and /v1/batch."""

from functools import partial

from flask import Response, request
from werkzeug.datastructures import MIMEAccept

from coilwright.api.bodies import read_json, read_query, size_set_aside
from coilwright.api.lean import PlainResponse
from coilwright.api.route import Route, Work
from coilwright.api.uploads import UPLOAD_SCHEMAS, read_upload
from coilwright.core.answers import JSON, MEDIA_TYPES, Answer, File, to_json
from coilwright.core.schemas.options import UNIT_OPTIONS, Options
from coilwright.families.helical.operations.catalogue import OPERATIONS, Operation
from coilwright.families.helical.operations.cost import LONGEST_LIST_SEEN, of_list, of_unseen_list
from coilwright.lists.schemas.options import documented
from coilwright.lists.upload import Upload

_SHOWN_IN_BROWSER = ("svg", "pdf")
# Names in common use beside the registered ones.
_OTHER_MEDIA_TYPES = {"application/dxf": "dxf", "image/x-dxf": "dxf", "application/step": "step"}


def _answer_spring(operation: Operation) -> Response | Work:
    options = read_query()
    if options and operation.options is UNIT_OPTIONS:  # Callers count on these routes to ignore any other parameter.
        options = {name: values for name, values in options.items() if name in UNIT_OPTIONS.fields}
    elif "format" in operation.options.fields and "format" not in options:
        options["format"] = [_accepted_format(operation)]
    sent = read_json()
    if operation.cost and (seconds := operation.cost(sent, options)):
        return Work(seconds, lambda: _response(operation.run(sent, options)))
    return _response(operation.run(sent, options))


def _answer_list(operation: Operation) -> Work:
    """The body has been set aside. A long one stays on disk until its turn."""

    def answer(upload: Upload, options: Options) -> Response:
        return _response(operation.run(upload, options, usual_format=_accepted_format(operation)))

    if (size := size_set_aside()) > LONGEST_LIST_SEEN:
        return Work(of_unseen_list(size), lambda: answer(*read_upload()))
    sent = read_upload()
    return Work(of_list(*sent), partial(answer, *sent))


def _accepted_format(operation: Operation) -> str:
    """The one that the Accept header prefers, whatever charset it names; or else the operation's first."""
    formats = {MEDIA_TYPES[form]: form for form in operation.answers}
    formats |= {name: form for name, form in _OTHER_MEDIA_TYPES.items() if form in operation.answers}
    accepted = MIMEAccept((name.partition(";")[0].strip(), quality) for name, quality in request.accept_mimetypes)
    return formats[accepted.best_match(formats, next(iter(formats)))]


def _response(answer: Answer) -> Response:
    if not isinstance(answer, File):
        return PlainResponse(to_json(answer), content_type=JSON)
    headers = {"Content-Length": str(answer.size)}
    if answer.format != "json":
        disposition = "inline" if answer.format in _SHOWN_IN_BROWSER else "attachment"
        headers["Content-Disposition"] = f'{disposition}; filename="{answer.stem}.{answer.format}"'
    return Response(answer, mimetype=MEDIA_TYPES[answer.format], headers=headers)


def _route(operation: Operation) -> Route:
    takes_list = operation.takes_list
    return Route(
        method="POST",
        path="/v1/" + "/".join(operation.words),
        name="_".join(reversed(operation.words)),
        tag=operation.subject or "lists",
        summary=operation.summary,
        description=operation.description,
        view=partial(_answer_list if takes_list else _answer_spring, operation),
        body=operation.schema,
        example=operation.example,
        other_bodies=UPLOAD_SCHEMAS if takes_list else {},
        query=documented(operation.options) if takes_list else operation.options,
        answers={MEDIA_TYPES[form]: answer for form, answer in operation.answers.items()},
        is_queued=operation.cost is not None,
    )


ROUTES = [_route(operation) for operation in OPERATIONS]
