"""A list's body: JSON or a file, sent raw or as a form upload."""

import io
from collections.abc import Iterator

from flask import request
from werkzeug.datastructures import FileStorage, MultiDict
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, UnsupportedMediaType
from werkzeug.formparser import MultiPartParser

from coilwright.api.bodies import body_chunks, read_query
from coilwright.core.answers import BINARY, JSON, MEDIA_TYPES
from coilwright.core.errors import excerpt, refuse
from coilwright.lists.upload import MAX_ANSWER_BYTES, MAX_LIST_BYTES, Upload

CSV, XLSX = MEDIA_TYPES["csv"], MEDIA_TYPES["xlsx"]
MULTIPART, OCTET_STREAM = "multipart/form-data", "application/octet-stream"
FORM_NAME = "ListUpload"
FORM_SCHEMA = {
    "description": "A list as a form with one file.",
    "type": "object",
    "properties": {"file": BINARY | {"description": "CSV, XLSX, XLS or ODS. Other fields count as query parameters."}},
    "required": ["file"],
}
_FORM = {"$ref": f"#/components/schemas/{FORM_NAME}"}
# The `not` excludes nothing. Without a use outside a form, OpenAPI Generator imports that model but does not write it.
UPLOAD_SCHEMAS = {MULTIPART: _FORM, CSV: BINARY, XLSX: BINARY, OCTET_STREAM: BINARY | {"not": _FORM}}

_MOST_FORM_PARTS, _LONGEST_FORM_FIELD = 1000, 256 * 1024
# Clients label files carelessly: Windows browsers call CSV an Excel file, and curl calls everything a form.
_SNIFFED = {
    *(CSV, XLSX, OCTET_STREAM, "", "text/plain", "text/tab-separated-values", "text/comma-separated-values"),
    *("text/x-csv", "application/csv", "application/x-csv", "application/zip", "application/vnd.ms-excel"),
    *("application/vnd.ms-excel.sheet.macroenabled.12", "application/x-www-form-urlencoded"),
    "application/vnd.oasis.opendocument.spreadsheet",
}


def upload_chunks() -> Iterator[bytes]:
    media_type = request.mimetype
    if not (request.is_json or media_type == MULTIPART or media_type in _SNIFFED or request.content_length == 0):
        detail = f"The Content-Type is '{excerpt(media_type)}'. Send {JSON}, {CSV}, {XLSX} or {MULTIPART}."
        raise UnsupportedMediaType(detail)
    if _is_form_parsed():
        return iter(())
    return body_chunks(MAX_LIST_BYTES if request.is_json else MAX_ANSWER_BYTES)


def read_upload(data: bytes) -> tuple[Upload, dict[str, list[str]]]:
    """The list in a body, and the options of the query string and the form together."""
    media_type, parameters = request.mimetype, read_query()
    if media_type == MULTIPART:
        return _from_form(data, parameters), parameters
    return Upload(data, request.is_json, request.mimetype_params.get("charset")), parameters


def _is_form_parsed() -> bool:
    """A `before_request` hook may have used up the body by asking for the form."""
    return request.mimetype == MULTIPART and "files" in vars(request)


def _parse_form(data: bytes) -> tuple[MultiDict[str, str], MultiDict[str, FileStorage]]:
    parser = MultiPartParser(
        stream_factory=lambda *_, **__: io.BytesIO(),
        max_form_memory_size=_LONGEST_FORM_FIELD,
        max_form_parts=_MOST_FORM_PARTS,
    )
    try:
        return parser.parse(io.BytesIO(data), request.mimetype_params["boundary"].encode("ascii"), len(data))
    except RequestEntityTooLarge:
        detail = (
            f"The form is over the limit of {_MOST_FORM_PARTS} fields, or of {_LONGEST_FORM_FIELD >> 10} KiB in one."
        )
        raise RequestEntityTooLarge(detail) from None
    except (LookupError, ValueError):
        raise BadRequest("The body is not a form with the boundary that its Content-Type gives.") from None


def _from_form(data: bytes, parameters: dict[str, list[str]]) -> Upload:
    form, files = (request.form, request.files) if _is_form_parsed() else _parse_form(data)
    uploads = [file for each in files.listvalues() for file in each]
    if len(uploads) != 1:
        detail = f"The form has {len(uploads)} files. Send one, as curl does with -F file=@parts.csv."
        raise refuse("conflict" if uploads else "missing", detail, "/file")
    for name, texts in form.lists():
        parameters.setdefault(name, []).extend(texts)
    return Upload(uploads[0].read(), charset=uploads[0].mimetype_params.get("charset"))
