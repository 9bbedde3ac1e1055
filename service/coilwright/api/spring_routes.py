"""POST /v1/{family}/{operation}, and /v1/batch."""

from functools import partial

from flask import Response, request
from werkzeug.datastructures import MIMEAccept

from coilwright import registry
from coilwright.api.bodies import read_json, read_query
from coilwright.api.route import ListWork, Route, Work
from coilwright.api.uploads import UPLOAD_SCHEMAS, read_upload, upload_chunks
from coilwright.core.answers import JSON, MEDIA_TYPES, Answer, File, to_json
from coilwright.core.operation import Operation, Progress
from coilwright.core.schemas.options import UNIT_OPTIONS, read_request
from coilwright.lists.schemas.options import documented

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
    is_instant = any(form in options.get("format", ()) for form in operation.instant_formats)
    if operation.workload is None or is_instant or operation.is_instant(sent):
        return _response(operation.run(sent, options))
    read_request(operation.schema, sent, options, operation.options)  # Bad input is refused without waiting.
    return Work(operation.workload, lambda: _response(operation.run(sent, options)))


def _answer_list(operation: Operation) -> ListWork:
    def answer(body: bytes, progress: Progress) -> Response:
        return _response(operation.run(*read_upload(body), usual_format=_accepted_format(operation), progress=progress))

    return ListWork(upload_chunks(), answer)


def _accepted_format(operation: Operation) -> str:
    """The one that the Accept header prefers, whatever charset it names; or else the operation's first."""
    formats = {MEDIA_TYPES[form]: form for form in operation.answers}
    formats |= {name: form for name, form in _OTHER_MEDIA_TYPES.items() if form in operation.answers}
    accepted = MIMEAccept((name.partition(";")[0].strip(), quality) for name, quality in request.accept_mimetypes)
    return formats[accepted.best_match(formats, next(iter(formats)))]


def _response(answer: Answer) -> Response:
    if not isinstance(answer, File):
        return Response(to_json(answer), content_type=JSON)
    headers = {"Content-Length": str(answer.size)}
    if answer.format != "json":
        disposition = "inline" if answer.format in _SHOWN_IN_BROWSER else "attachment"
        headers["Content-Disposition"] = f'{disposition}; filename="{answer.stem}.{answer.format}"'
    return Response(answer, mimetype=MEDIA_TYPES[answer.format], headers=headers)


def _route(family: str | None, name: str, operation: Operation) -> Route:
    takes_list = operation.takes_list
    return Route(
        method="POST",
        path=f"/v1/{family}/{name}" if family else f"/v1/{name}",
        name=f"{name}_{family}" if family else name,
        tag=family or "lists",
        summary=operation.summary,
        description=operation.description,
        view=partial(_answer_list if takes_list else _answer_spring, operation),
        body=operation.schema,
        example=operation.example,
        other_bodies=UPLOAD_SCHEMAS if takes_list else {},
        query=documented(operation.options) if takes_list else operation.options,
        answers={MEDIA_TYPES[form]: answer for form, answer in operation.answers.items()},
        is_queued=operation.workload is not None,
    )


ROUTES = [_route(*each) for each in registry.all_operations()]
