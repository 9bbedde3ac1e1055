"""The options of an answer table that is sent back: those saved in it, or else inferred from its results."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import Any

from coilwright.core.errors import InvalidInputError, refuse
from coilwright.core.schemas.fields import Choice
from coilwright.core.units import SYSTEMS
from coilwright.lists.schemas.options import BatchOptions
from coilwright.lists.schemas.request import BatchSchemas
from coilwright.lists.table_part import TablePart
from coilwright.lists.tables.cells import bare_number, is_empty, marks_shown_by
from coilwright.lists.tables.files import ReadingOptions
from coilwright.lists.tables.grid import LONGEST_TEXT, Row, Sheet, text_of
from coilwright.lists.tables.header_text import tidy_header, without_brackets
from coilwright.lists.tables.headers import HeaderReader
from coilwright.lists.tables.layout import Layout
from coilwright.lists.tables.saved import (
    OPTIONS_HEADER,
    PREFIX,
    ROWS_WITH_RESULTS,
    first_options,
    options_as_text,
    options_in,
)

_MOST_SETS_OF_OPTIONS, _ROWS_TRIED = 20, 5
_NO_OPTIONS = (
    "This answer was saved without its options. {} Send any other defaults again, such as cycles or temperature."
)


def with_saved(schemas: BatchSchemas, given: BatchOptions, text: str, sheet: Sheet) -> BatchOptions:
    """The options that are given now, over the saved ones that still apply."""
    if not text:
        return given
    saved = schemas.options.read(schemas.options.understood(options_in(text)), None)
    displaced = {other for name in given.defaults for other in schemas.flat.vocabulary.alternatives(name)}
    defaults = {name: value for name, value in saved.defaults.items() if name not in displaced} | given.defaults
    header = next((row for row in sheet.rows if OPTIONS_HEADER in row.cells), sheet.rows[0])
    headers = [text_of(cell) for cell in header.cells]
    present = HeaderReader(schemas.flat.vocabulary, saved.reading.column_map).has_mapping_for(headers)
    column_map = {header: to for header, to in saved.reading.column_map.items() if header in present}
    old, new = saved.reading.value_map, given.reading.value_map
    # A spreadsheet in another country may have saved the file again, which the results would show.
    mark = saved.reading.decimal_mark
    figures = (row.at(at) for row in sheet.rows[1:20] for at, header in enumerate(headers) if header.startswith(PREFIX))
    is_resaved = mark and sheet.delimiter and marks_shown_by(map(text_of, figures)) == {",", "."} - {mark}
    reading = replace(
        given.reading,
        decimal_mark=given.reading.decimal_mark or (None if is_resaved else mark),
        column_map=column_map | dict(given.reading.column_map),
        value_map={name: {**old.get(name, {}), **new.get(name, {})} for name in (*old, *new)},
    )
    return replace(given, reading=reading, defaults=defaults)


def options_by_row(layout: Layout, schemas: BatchSchemas, given: BatchOptions) -> list[str]:
    """The text of each row's saved options. A row that was added since takes those of the first."""
    if OPTIONS_HEADER not in layout.headers:
        return [_recovered(layout, schemas, given) if layout.earlier else ""] * len(layout.rows)
    position, usual = layout.headers.index(OPTIONS_HEADER), first_options(layout.sheet)
    texts = [text_of(row.at(position)).strip() or usual for row in layout.rows]
    if len(set(texts)) > _MOST_SETS_OF_OPTIONS:
        detail = f"The rows are over the limit of {_MOST_SETS_OF_OPTIONS} different {OPTIONS_HEADER}. Split the list."
        raise refuse("limit_exceeded", detail)
    return texts


def _recovered(layout: Layout, schemas: BatchSchemas, given: BatchOptions) -> str:
    """Infer the options of an answer that has none saved: those units, material, loads and method that match it."""
    old = {}
    for position in layout.earlier:
        name, unit = without_brackets(tidy_header(layout.headers[position][:LONGEST_TEXT]).removeprefix(PREFIX))
        old[name.lower().replace(" ", "_")] = position, unit
    if "material.id" not in old:
        return ""
    rows = [row for row in layout.rows[: ROWS_WITH_RESULTS - 1] if not is_empty(row.at(old["material.id"][0]))]
    if not rows:
        return ""
    found = _constants(rows, old, layout, schemas, given.reading)
    found["output_units"] = "us" if old.get("mean_diameter", (0, ""))[1] == "in" else "metric"
    methods = schemas.item.fields.get("method")
    # Of trials that fit equally well, the first is the one that assumes least.
    trials = [
        found | ({"units": system} if system != "metric" else {}) | ({"method": method} if method else {})
        for system in SYSTEMS
        for method in (None, *(methods.choices if isinstance(methods, Choice) else ()))
    ]
    tried = rows[:: len(rows) // _ROWS_TRIED + 1]
    best = max(trials, key=lambda options: _figures_repeated(options, tried, old, layout, schemas, given))
    best.setdefault("units", "metric")
    names = ", ".join(name for name in best if name not in given.defaults)
    layout.sheet.notes.append(_NO_OPTIONS.format(f"These were taken from its results: {names}."))
    return options_as_text(best)


def _constants(
    rows: list[Row],
    old: dict[str, tuple[int, str | None]],
    layout: Layout,
    schemas: BatchSchemas,
    reading: ReadingOptions,
) -> dict[str, Any]:
    """The material and the working points that are the same in all the rows that did not give them."""
    vocabulary = schemas.flat.vocabulary
    columns = HeaderReader(vocabulary, reading.column_map).glance(layout.headers, layout.unit_row)
    wanted = {"material.id": "material"} | {name: name for name in old if name in vocabulary.fields}
    found: dict[str, Any] = {}
    settled: set[Any] = set()
    for name, field in ((name, vocabulary.fields[to]) for name, to in wanted.items()):
        subject = field.path[:2]
        if field.path[0] not in ("material", "points") or subject in settled:
            continue
        own = [each.position for each in columns if each.field and each.field.path[:2] == subject]
        position, unit = old[name]
        cells = {row.at(position) for row in rows if all(is_empty(row.at(at)) for at in own)}
        if len(cells) == 1 and not is_empty(cell := cells.pop()) and cell != "custom":
            found[field.name] = f"{bare_number(cell):.12f} {unit}" if unit and bare_number(cell) is not None else cell
            settled.add(subject)
    return {name: value for name, value in found.items() if isinstance(value, str)}


def _figures_repeated(
    options: dict[str, Any],
    rows: list[Row],
    old: dict[str, tuple[int, str | None]],
    layout: Layout,
    schemas: BatchSchemas,
    given: BatchOptions,
) -> int:
    count = 0
    with suppress(InvalidInputError):
        part = TablePart(schemas, with_saved(schemas, given, options_as_text(options), layout.sheet), layout, rows)
        for row in rows:
            with suppress(InvalidInputError):
                request = part.spring(row).request | {"output_units": options["output_units"]}
                own = {name: request[name] for name in request if name in schemas.item.fields}
                answer: Any = schemas.family.operation("analyze").run(own, {})
                figures = answer["results"] | {
                    f"{name}_1": value for point in answer["points"][:1] for name, value in point.items()
                }
                for name in figures.keys() & old.keys():
                    before, now = bare_number(row.at(old[name][0])), figures[name]
                    count += bool(before and isinstance(now, float) and math.isclose(before, now, rel_tol=1e-4))
    return count
