"""Analysing the springs of a sweep, and writing the answer."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import orjson

from coilwright.core.answers import Data, File, to_json
from coilwright.core.errors import InvalidInputError, excerpt, nearest, refuse
from coilwright.core.problems import invalid_input
from coilwright.core.result_fields import export
from coilwright.core.row_operation import RowOperation
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Text
from coilwright.core.schemas.options import Options, UnitOptions, read_request, with_units
from coilwright.documents.files import named_file
from coilwright.lists.item import Item
from coilwright.lists.records import BatchSummary
from coilwright.lists.run import batch, our_fault
from coilwright.lists.schemas.request import batch_schemas
from coilwright.lists.scope import ListScope
from coilwright.lists.tables.grid import MAX_SPRINGS as MAX_SPRINGS_IN_A_LIST
from coilwright.lists.work import check_work, work_of
from coilwright.sweeps.figures import figures_in
from coilwright.sweeps.variations import MAX_SPRINGS, Sweep

_STATUSES = ("ok", "warning", "fail", "invalid")


class SweepOptions(UnitOptions):
    format = Choice(
        ("json", "svg", "csv", "xlsx"),
        "`json` (the default), `svg` for a map of the verdicts, or a `csv` or `xlsx` table.",
    )
    figure = Text(
        100,
        "A figure to write on the `svg` map, named as in a table of answers: `rate`, `fatigue.safety_factor`, or "
        "`stress_2` for that of the second point.",
    )


OPTIONS = SweepOptions()


def sweep(scope: ListScope, schema: RequestSchema, request: Any, options: Options) -> File:
    plan, chosen = read_request(schema, request, options, OPTIONS)
    (family,), form = scope.taken, chosen.get("format", "json")
    request, row = with_units(request, options), family.rows["analyze"]
    if "figure" in chosen and form != "svg":
        raise refuse("conflict", "Only the map shows one figure. Set format to svg, or leave this out.", "/figure")
    if form != "json":  # Only JSON has room for extras.
        request = {name: value for name, value in request.items() if name != "include"}
    springs = list(plan.springs(request))
    if form in ("csv", "xlsx"):
        return batch(scope, {"items": [spring for _, spring in springs]}, {"format": [form]})
    if request.get("include"):
        _check_extras(scope, [Item(family.name, spring) for _, spring in springs])
    counts: Counter[str] = Counter()
    items = _items(row, springs, counts)
    content = _as_map(row, plan, items, chosen.get("figure")) if form == "svg" else _as_json(items, counts)
    return named_file(content, plan.reference, f"{family.name}-spring", "sweep", form, _summary(counts).status)


def _check_extras(scope: ListScope, springs: list[Item]) -> None:
    """A sweep may have as many extras for each of its springs as a full list may."""
    asked = work_of("analyze", batch_schemas(scope), springs)
    for_a_sweep = {
        (name, limit._replace(most=limit.most * MAX_SPRINGS // MAX_SPRINGS_IN_A_LIST)): amount
        for (name, limit), amount in asked.items()
    }
    check_work(Counter(for_a_sweep), as_table=False)


def _items(row: RowOperation, springs: list[tuple[Data, Data]], counts: Counter[str]) -> Iterator[tuple[str, Data]]:
    """Each spring's status and item, counted as they are made."""
    for index, (values, spring) in enumerate(springs):
        item: Data = {"index": index, "values": values}
        status = "invalid"
        try:
            item[row.answer_key] = answer = row.operation.run(spring, {})
            status = row.operation.status_of(answer)
        except InvalidInputError as error:
            item["problem"] = invalid_input(error)
        except Exception:
            item |= our_fault(index)
        counts[status] += 1
        yield status, item


def _summary(counts: Counter[str]) -> BatchSummary:
    by_status = {status: counts[status] for status in _STATUSES}
    return BatchSummary(total=counts.total(), **by_status, unknown_columns=[], table=None)


def _as_json(items: Iterable[tuple[str, Data]], counts: Counter[str]) -> bytes:
    lines = b",".join([to_json(item) for _, item in items])
    return b'{"summary":%b,"items":[\n%b]}\n' % (orjson.dumps(export(_summary(counts), "metric")), lines)


def _as_map(row: RowOperation, plan: Sweep, items: Iterable[tuple[str, Data]], figure: str | None) -> bytes:
    from coilwright.documents.render.svg import to_svg  # Only the map needs the fonts and shapely.
    from coilwright.sweeps.verdict_map import Cell, verdict_map

    cells, names, label = [], set(), None
    wanted = figure and figure.removeprefix("results.")
    for status, item in items:
        value = None
        if wanted and row.answer_key in item:
            for name, found in figures_in(row, item[row.answer_key]):
                names.add(name)
                if name == wanted:
                    value, label = found.value, f"{name} ({found.unit})" if found.unit else name
                    break
        cells.append(Cell(status, value))
    if wanted and names and label is None:
        detail = f"These springs have no figure '{excerpt(wanted)}'. Did you mean {nearest(wanted, sorted(names))}?"
        raise refuse("unknown_value", detail, "/figure")
    return to_svg(verdict_map(plan, cells, label))
