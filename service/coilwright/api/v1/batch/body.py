"""A batch's body: JSON or a file, sent raw or as a form upload."""

import io
import re
from dataclasses import dataclass

from flask import request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, UnsupportedMediaType
from werkzeug.formparser import MultiPartParser

from coilwright.api.bodies import read_bytes
from coilwright.api.route import CSV, JSON, MULTIPART, XLSX
from coilwright.faults import excerpt, refuse

MAX_BATCH_BYTES = 16 * 1024 * 1024
OCTET_STREAM = "application/octet-stream"

_MOST_FORM_PARTS, _LONGEST_FORM_FIELD = 1000, 256 * 1024
# Clients label files carelessly: Windows browsers call CSV an Excel file, and curl calls everything a form.
_SNIFFED = {
    *(CSV, XLSX, OCTET_STREAM, "", "text/plain", "text/tab-separated-values", "text/comma-separated-values"),
    *("text/x-csv", "application/csv", "application/x-csv", "application/zip", "application/vnd.ms-excel"),
    *("application/vnd.ms-excel.sheet.macroenabled.12", "application/x-www-form-urlencoded"),
}
_JSON_START = re.compile(rb'(?:\xef\xbb\xbf)?\s*(?:\[\s*)?\{\s*["}]')
_OTHER_FILES = {
    rb"\xd0\xcf\x11\xe0": "an XLS workbook, or one with a password",
    rb"PK\x03\x04.{26}mimetypeapplication/vnd\.oasis": "an OpenDocument file",
    rb"%PDF-": "a PDF",
    rb"\x1f\x8b": "compressed with gzip",
    rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)": "XML or HTML",
}


@dataclass(frozen=True)
class Body:
    """`parameters` holds the query string's and the form's together."""

    data: bytes
    is_json: bool
    charset: str | None
    parameters: dict[str, list[str]]


def read_body() -> Body:
    media_type, parameters = request.mimetype, dict(request.args.lists())
    if not (request.is_json or media_type == MULTIPART or media_type in _SNIFFED):
        detail = f"The Content-Type is '{excerpt(media_type)}'. Send {JSON}, {CSV}, {XLSX} or {MULTIPART}."
        raise UnsupportedMediaType(detail)
    data = read_bytes(MAX_BATCH_BYTES)
    if media_type == MULTIPART:
        return _upload(data, parameters)
    return Body(data, request.is_json or _is_json(data), request.mimetype_params.get("charset"), parameters)


def _upload(data: bytes, parameters: dict[str, list[str]]) -> Body:
    parser = MultiPartParser(
        stream_factory=lambda *_, **__: io.BytesIO(),
        max_form_memory_size=_LONGEST_FORM_FIELD,
        max_form_parts=_MOST_FORM_PARTS,
    )
    try:
        form, files = parser.parse(io.BytesIO(data), request.mimetype_params["boundary"].encode("ascii"), len(data))
    except RequestEntityTooLarge:
        detail = (
            f"The form is over the limit of {_MOST_FORM_PARTS} fields, or of {_LONGEST_FORM_FIELD >> 10} KiB in one."
        )
        raise RequestEntityTooLarge(detail) from None
    except (LookupError, ValueError):
        raise BadRequest("The body is not a form with the boundary that its Content-Type gives.") from None
    uploads = [file for each in files.listvalues() for file in each]
    if len(uploads) != 1:
        detail = f"The form has {len(uploads)} files. Send one, as curl does with -F file=@parts.csv."
        raise refuse("conflict" if uploads else "missing", detail, "/file")
    for name, texts in form.lists():
        parameters.setdefault(name, []).extend(texts)
    content = uploads[0].read()
    return Body(content, _is_json(content), uploads[0].mimetype_params.get("charset"), parameters)


def _is_json(data: bytes) -> bool:
    """Whether a file is JSON rather than a table. Anything that is plainly neither is refused."""
    for signature, kind in _OTHER_FILES.items():
        if re.match(signature, data, re.DOTALL):
            raise UnsupportedMediaType(f"The file is {kind}. Save it as CSV, or as XLSX with no password.")
    return bool(_JSON_START.match(data))
