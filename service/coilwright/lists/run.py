"""A batch: reading the springs, answering for each, and writing the answer as it is made."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from tempfile import SpooledTemporaryFile
from typing import IO, Any

import orjson

from coilwright.core.answers import Data, File, to_json
from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.operation import Progress
from coilwright.core.problems import problem
from coilwright.core.result_fields import export
from coilwright.core.row_operation import RowOperation
from coilwright.core.schemas.options import Options
from coilwright.lists.item import Item
from coilwright.lists.json_items import JsonSource
from coilwright.lists.records import BatchSummary
from coilwright.lists.schemas.options import chosen_operation
from coilwright.lists.schemas.request import batch_schemas, body_schema
from coilwright.lists.scope import ListScope
from coilwright.lists.sources import Source, contents_of, options_by_family
from coilwright.lists.table_rows import TableSource
from coilwright.lists.tables.results import OwnRow, ResultTable, RowOutcome
from coilwright.lists.tables.writers import write_csv, write_workbook
from coilwright.lists.unverified import add_unread_columns
from coilwright.lists.work import check_work, work_of

# A larger answer waits in a temporary file, so a worker's memory does not grow with it.
_MOST_BYTES_HELD = 8 * 1024 * 1024

_Seen = tuple[RowOperation | None, Sequence[int]]
_log = logging.getLogger(__name__)


def silently(steps: Iterable[Any], count: int, stage: str) -> Iterable[Any]:
    return steps


def spool() -> IO[bytes]:
    return SpooledTemporaryFile(_MOST_BYTES_HELD)


def batch(
    scope: ListScope,
    request: Any,
    options: Options,
    *,
    usual_format: str = "json",
    progress: Progress = silently,
) -> File:
    """`request` is an `Upload`, or JSON that has been read. `usual_format` holds unless the options name one."""
    operation = chosen_operation(options, scope.operations)
    schemas = batch_schemas(scope, operation)
    rows = {family.name: family.rows[operation] for family in scope.taken if operation in family.rows}
    by_family = options_by_family(schemas, options, request)
    chosen = next(iter(by_family.values()))
    form = chosen.format or usual_format
    contents, is_table = contents_of(request, scope.known)

    source: Source
    if is_table:
        source = TableSource(schemas, contents, by_family)
    else:
        source = JsonSource(schemas, body_schema(scope).read(contents), by_family)
    if source.has_extras or operation != "analyze":  # Reading the list has held it to the limit for analyses.
        check_work(work_of(operation, schemas, source.springs()), as_table=form != "json")
    headers = [] if form == "json" else source.headers()

    with ExitStack() as files:
        lines = files.enter_context(spool())
        results = None if form == "json" else ResultTable(rows)
        springs = progress(source.springs(), len(source), "Analysing")
        summary, seen = _answer_all(operation, rows, source, springs, lines, results, chosen.show_requests)
        parts: tuple[bytes | IO[bytes], ...]
        if results is None:
            parts = (b'{"summary":%b,"items":[\n' % orjson.dumps(export(summary, "metric")), lines, b"]}\n")
        else:
            written = files.enter_context(spool())
            own_rows = source.rows(headers, [numbers for _, numbers in seen], typed=form == "xlsx")
            outcomes = progress(_outcomes(lines, own_rows, seen), len(source), "Writing")
            write_table(form, source, results, headers, outcomes, summary, written)
            lines.close()
            parts = (written,)
        files.pop_all()
    return File(f"{scope.family.name}-springs" if scope.family else "springs", form, parts, summary.status)


def write_table(
    form: str,
    source: Source,
    results: ResultTable,
    headers: list[str],
    outcomes: Iterable[RowOutcome],
    summary: Any,
    output: IO[bytes],
) -> None:
    """`summary` is a record of counts, with the `table` as it was read."""
    if form == "csv":
        write_csv(results, headers, outcomes, output, source.delimiter or ",", source.decimal_mark or ".")
    else:
        write_workbook(results, headers, outcomes, _summary_rows(summary), output)


def unknown_columns(source: Source) -> list[str]:
    columns = source.reading.columns if source.reading else ()
    return [column.header for column in columns if column.header.strip() and not column.field]


def new_item(index: int, spring: Item, show_request: bool) -> Data:
    item: Data = {"index": index} if spring.row is None else {"index": index, "row": spring.row}
    if show_request and spring.entry:  # A cell that could not be read is null.
        item |= {"family": spring.family, "request": orjson.loads(orjson.dumps(spring.request, lambda _: None))}
    return item


def as_problem(source: Source, spring: Item, faults: list[Fault]) -> Data:
    """An item's `problem`, and its `reference` if it has a valid one."""
    sent = spring.request.get("reference") if isinstance(spring.request, dict) else None
    reference, _ = next(iter(source.schemas.values())).item.read_fields({"reference": sent}, "metric")
    return reference | {"problem": source.problem(spring, faults)}


def our_fault(index: int) -> Data:
    """Log an unexpected error and answer it as one item's problem, so that the other springs are still answered."""
    _log.exception("Item %d of a list could not be answered", index)
    detail = "This spring could not be analysed, through a fault in the service."
    return {"problem": problem(500, "Internal Server Error", detail)}


def _answer_all(
    operation: str,
    rows: Mapping[str, RowOperation],
    source: Source,
    springs: Iterable[Item],
    items: IO[bytes],
    results: ResultTable | None,
    show_requests: bool,
) -> tuple[BatchSummary, list[_Seen]]:
    """Write each item as a line of JSON at once, which leaves the garbage collector nothing to walk.

    For a table of results, each spring's operation and the numbers of its points are kept.
    """
    counts: Counter[str] = Counter()
    seen: list[_Seen] = []
    for index, spring in enumerate(springs):
        item, row = new_item(index, spring, show_requests), rows.get(spring.family or "")
        try:
            item |= _answer(operation, row, source, spring)
        except Exception:
            item |= our_fault(index)
        answer = item.get(row.answer_key) if row else None
        counts[row.operation.status_in(answer) if row and answer else "invalid"] += 1
        items.write(b"," + to_json(item) if index else to_json(item))
        if results:
            results.make_room(row, answer, spring.point_numbers)
            seen.append((row, spring.point_numbers))
    summary = BatchSummary(
        total=counts.total(),
        **{status: counts[status] for status in ("ok", "warning", "fail", "invalid")},
        unknown_columns=unknown_columns(source),
        table=source.reading,
    )
    return summary, seen


def _answer(operation: str, row: RowOperation | None, source: Source, spring: Item) -> Data:
    faults: list[Fault] = []
    if spring.family and row is None:
        faults = [Fault("/family", "conflict", f"The {spring.family} family has no {operation} operation.")]
    try:
        # A spring with faults is still tried, so that it has them all at once.
        if row and (answer := row.operation.run(spring.request, {})) and not spring.faults:
            if spring.unverified and spring.family and isinstance(answer, dict):
                add_unread_columns(answer, row, source.schemas[spring.family], spring)
            return {row.answer_key: answer}
    except InvalidInputError as error:
        faults = error.faults
    return as_problem(source, spring, faults)


def _outcomes(items: IO[bytes], own_rows: Iterable[OwnRow], seen: list[_Seen]) -> Iterator[RowOutcome]:
    for item, (row, numbers), own in zip(items_in(items), seen, own_rows, strict=True):
        yield outcome_of(item, own, row, numbers)


def items_in(lines: IO[bytes]) -> Iterator[Data]:
    lines.seek(0)
    return (orjson.loads(line.removeprefix(b",")) for line in lines)


def outcome_of(item: Data, own: OwnRow, row: RowOperation | None, numbers: Sequence[int]) -> RowOutcome:
    if row and (answer := item.get(row.answer_key)):
        return RowOutcome(own, row.operation.status_in(answer), row, answer, [], numbers)
    return RowOutcome(own, "invalid", None, None, _errors_in_words(item["problem"]), numbers)


def _errors_in_words(found: dict[str, Any]) -> list[str]:
    def place(error: dict[str, Any]) -> str:
        if "cell" in error:
            return f"{error['column'][:100]} ({error['cell']})"
        return str(error["pointer"][1:] or "This row")

    return [f"{place(error)}: {error['detail']}" for error in found["errors"]] or [found["detail"]]


def _summary_rows(summary: Any) -> Iterator[list[Any]]:
    yield from ([name, count] for name, count in vars(summary).items() if isinstance(count, int))
    if summary.table:
        for column in summary.table.columns:
            if not column.header.startswith("results."):
                unit = f", in {column.unit}" if column.unit else ""
                reading = f"Read as {column.field}{unit}." if column.field else column.note or "Carried through."
                reading += f" {column.note}" if column.field and column.note else ""
                yield [f"Column {column.letter}: {column.header}", reading]
        if skipped := summary.table.skipped_rows:
            yield ["Rows that are not springs", ", ".join(map(str, skipped))]
        yield from (["Note", note] for note in summary.table.notes)
