"""The route: reading the springs, analysing each, and writing the answer as it is made."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from tempfile import SpooledTemporaryFile
from typing import IO, Any

import orjson
from flask import Response, current_app, request

from coilwright.api.problems import problem
from coilwright.api.route import BINARY, CSV, JSON, MULTIPART, TEXT, XLSX, Route
from coilwright.api.v1.analyze import answer_analysis
from coilwright.api.v1.batch.body import OCTET_STREAM, read_body
from coilwright.api.v1.batch.extras import check_extras
from coilwright.api.v1.batch.family import BatchFamily, Spring
from coilwright.api.v1.batch.json_items import JsonSource
from coilwright.api.v1.batch.query import QueryReader
from coilwright.api.v1.batch.records import BatchAnswer, BatchSummary
from coilwright.api.v1.batch.table import TableSource
from coilwright.api.v1.families import FAMILY_APIS
from coilwright.faults import Fault, InvalidInputError
from coilwright.figures import export
from coilwright.springs.families import FAMILIES
from coilwright.tables.results import Outcome, ResultTable
from coilwright.tables.writers import write_csv, write_xlsx

Source = JsonSource | TableSource

_FORMATS = {JSON: "json", CSV: "csv", XLSX: "xlsx"}
_CONTENT_TYPES = {"json": JSON, "csv": f"{CSV}; charset=utf-8", "xlsx": XLSX}
# A larger answer waits in a temporary file, so a worker's memory does not grow with it.
_MOST_BYTES_HELD = 8 * 1024 * 1024
_CHUNK_BYTES = 256 * 1024
_UPLOAD = {
    "type": "object",
    "properties": {"file": BINARY | {"description": "CSV or XLSX. Other fields count as query parameters."}},
    "required": ["file"],
}


def _answer(family: BatchFamily, queries: QueryReader) -> Response:
    body = read_body()
    query = queries.read(body.parameters, body.charset)
    form = query.format or _FORMATS[request.accept_mimetypes.best_match(_FORMATS, JSON)]
    source = JsonSource(family, body.data, query) if body.is_json else TableSource(family, body.data, query)
    if source.has_extras:
        check_extras(family, source.springs(), as_table=form != "json")
    headers = [] if form == "json" else source.headers()

    with ExitStack() as files:
        items = files.enter_context(SpooledTemporaryFile(_MOST_BYTES_HELD))
        results = None if form == "json" else ResultTable(FAMILIES[family.api.name])
        summary, point_numbers = _analyse_all(family, source, items, results)
        if results is None:
            opening = b'{"summary":%b,"items":[\n' % orjson.dumps(export(summary, "metric"))
            response = _streamed(items, form, opening, b"]}\n")
        else:
            table = files.enter_context(SpooledTemporaryFile(_MOST_BYTES_HELD))
            rows = results.rows(headers, _outcomes(source, items, headers, point_numbers, typed=form == "xlsx"))
            if form == "csv":
                write_csv(rows, table, source.delimiter or ",", source.decimal_mark or ".")
            else:
                write_xlsx({"Springs": rows, "Summary": _summary_rows(summary)}, table)
            response = _streamed(table, form)
            response.headers["Content-Disposition"] = f'attachment; filename="{family.api.name}-springs.{form}"'
        response.call_on_close(files.pop_all().close)
    return response


def _analyse_all(
    family: BatchFamily, source: Source, items: IO[bytes], results: ResultTable | None
) -> tuple[BatchSummary, list[Sequence[int]]]:
    """Write each item as a line of JSON at once, which leaves the garbage collector nothing to walk.

    For a table of results, the numbers of each spring's points are kept.
    """
    counts: Counter[str] = Counter()
    point_numbers = []
    for index, spring in enumerate(source.springs()):
        item: dict[str, Any] = {"index": index} if spring.row is None else {"index": index, "row": spring.row}
        try:
            counts[_fill_in(item, family, source, spring)] += 1
        except Exception:  # A fault of ours in one spring must not cost the caller the others.
            current_app.logger.exception("Item %d of a batch could not be analysed", index)
            item["problem"] = problem(500, "This spring could not be analysed, through a fault in the service.")
            counts["invalid"] += 1
        line = orjson.dumps(item, option=orjson.OPT_APPEND_NEWLINE)
        items.write(b"," + line if index else line)
        if results:
            results.make_room(item.get("analysis"), spring.point_numbers)
            point_numbers.append(spring.point_numbers)
    columns = source.reading.columns if source.reading else ()
    summary = BatchSummary(
        total=counts.total(),
        **{status: counts[status] for status in ("ok", "warning", "fail", "invalid")},
        unknown_columns=[column.header for column in columns if column.header.strip() and not column.field],
        table=source.reading,
    )
    return summary, point_numbers


def _fill_in(item: dict[str, Any], family: BatchFamily, source: Source, spring: Spring) -> str:
    """Add the analysis or the problem, and return the status."""
    faults: list[Fault] = []
    try:
        analysis = answer_analysis(family.api, spring.request)
        if not spring.faults:
            item["analysis"] = analysis
            return str(analysis["status"])
    except InvalidInputError as error:
        faults = error.faults
    if isinstance(spring.request, dict):
        item |= family.item.read_fields({"reference": spring.request.get("reference")}, "metric")[0]
    item["problem"] = source.problem(spring, faults)
    return "invalid"


def _outcomes(
    source: Source, items: IO[bytes], headers: list[str], point_numbers: list[Sequence[int]], typed: bool
) -> Iterator[Outcome]:
    items.seek(0)
    for line, numbers, (cells, notes) in zip(
        items, point_numbers, source.rows(headers, point_numbers, typed), strict=True
    ):
        item = orjson.loads(line.removeprefix(b","))
        errors = _errors_in_words(item["problem"]) if "problem" in item else []
        yield Outcome(cells, item.get("analysis"), errors, numbers, notes)


def _errors_in_words(found: dict[str, Any]) -> list[str]:
    def place(error: dict[str, Any]) -> str:
        if "cell" in error:
            return f"{error['column'][:100]} ({error['cell']})"
        return str(error["pointer"][1:] or "This row")

    return [f"{place(error)}: {error['detail']}" for error in found["errors"]] or [found["detail"]]


def _summary_rows(summary: BatchSummary) -> Iterator[list[Any]]:
    yield ["Summary", ""]
    yield from ([name, count] for name, count in vars(summary).items() if isinstance(count, int))
    if summary.table:
        for column in summary.table.columns:
            unit = f", in {column.unit}" if column.unit else ""
            reading = f"Read as {column.field}{unit}." if column.field else column.note or "Carried through."
            reading += f" {column.note}" if column.field and column.note else ""
            yield [f"Column {column.letter}: {column.header}", reading]
        yield from (["Note", note] for note in summary.table.notes)


def _streamed(file: IO[bytes], form: str, opening: bytes = b"", closing: bytes = b"") -> Response:
    def chunks() -> Iterator[bytes]:
        file.seek(0)
        yield opening
        yield from iter(partial(file.read, _CHUNK_BYTES), b"")
        yield closing

    length = len(opening) + file.seek(0, 2) + len(closing)
    return Response(chunks(), content_type=_CONTENT_TYPES[form], headers={"Content-Length": str(length)})


def _route(family: BatchFamily) -> Route:
    name, queries = family.api.name, QueryReader(family.flat)
    shared = {"material": family.api.example["material"]}
    first = {key: value for key, value in family.api.example.items() if key not in shared}
    second = first | {"reference": f"{first['reference']}-HOT", "temperature": 100}
    return Route(
        method="POST",
        path=f"/v1/{name}/batch",
        name=f"batch_{name}",
        tag=name,
        summary="Analyse many springs",
        description=(
            "JSON, CSV or XLSX in and out. Order is kept, and a bad spring gets its own problem. Name each column, "
            "and each default in the query string, after a field of `analyze`. A point's fields take its number, "
            "up to 20, as in `force_1` or `length_2`."
        ),
        view=lambda: _answer(family, queries),
        body=family.body,
        example={"defaults": shared, "items": [first, second]},
        other_bodies={MULTIPART: _UPLOAD, CSV: BINARY, XLSX: BINARY, OCTET_STREAM: BINARY},
        query=queries.documented(f"{name.title()}BatchQuery"),
        answers={JSON: family.api.answer_type(BatchAnswer), CSV: TEXT, XLSX: BINARY},
    )


ROUTES = [_route(BatchFamily(api)) for api in FAMILY_APIS]
