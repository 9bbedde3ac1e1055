"""The springs of a table."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.problems import invalid_input
from coilwright.lists.item import Item, family_fault
from coilwright.lists.records import TableReading
from coilwright.lists.schemas.options import BatchOptions
from coilwright.lists.schemas.request import BatchSchemas
from coilwright.lists.sent_back import options_by_row, with_saved
from coilwright.lists.table_part import PlacedFault, TablePart, name_of
from coilwright.lists.tables.cells import DECIMAL_MARKS, is_empty, loosely
from coilwright.lists.tables.contents import family_column
from coilwright.lists.tables.family_names import family_headed, family_named
from coilwright.lists.tables.files import find_sheet
from coilwright.lists.tables.formats.delimited import DELIMITERS
from coilwright.lists.tables.grid import HEADER_SEARCH_ROWS, LONGEST_TEXT, MAX_COLUMNS, Row, Sheet, text_of
from coilwright.lists.tables.header_text import unbracketed
from coilwright.lists.tables.headers import Column, HeaderReader
from coilwright.lists.tables.layout import Layout
from coilwright.lists.tables.missing import candidates_for
from coilwright.lists.tables.results import OwnRow
from coilwright.lists.tables.saved import first_options
from coilwright.lists.tables.sections import header_position, header_score


class TableSource:
    """The mappings have the families that are taken."""

    def __init__(
        self,
        schemas: Mapping[str, BatchSchemas],
        content: bytes | list[Any],
        options: Mapping[str, BatchOptions],
    ) -> None:
        self.schemas, self._options = schemas, options
        self._known = next(iter(schemas.values())).known
        self._readers = readers = [self._reader_for(family, chosen) for family, chosen in options.items()]
        reading = options[next(iter(schemas))].reading
        sheet = find_sheet(content, reading, lambda rows: max(header_score(rows, each) for each in readers))
        self._lay_out(sheet)
        self._read_parts()

    def _reader_for(self, family: str, chosen: BatchOptions) -> HeaderReader:
        return HeaderReader(self.schemas[family].flat.vocabulary, chosen.reading.column_map)

    def _lay_out(self, sheet: Sheet) -> None:
        """Find the header and the rows, using the vocabulary of the family that recognises the most headers."""
        schemas, options, readers = self.schemas, self._options, self._readers
        if saved := first_options(sheet):
            readers = [
                self._reader_for(family, with_saved(schemas[family], options[family], saved, sheet))
                for family in schemas
            ]
        self._lead, reader = max(zip(schemas, readers, strict=True), key=lambda pair: header_score(sheet.rows, pair[1]))
        key_figures = "|".join(row.key_figures for family in self._known for row in family.rows.values())
        if not (reader.maps_letters or header_score(sheet.rows, reader)):
            raise InvalidInputError(self._without_header(sheet, reader))
        self._layout = Layout(sheet, reader, key_figures)

    def _without_header(self, sheet: Sheet, reader: HeaderReader) -> Iterator[Fault]:
        """A fault for each field that a spring needs and that no default gives."""
        schemas, defaults = self.schemas[self._lead], self._options[self._lead].defaults
        vocabulary, start = reader.vocabulary, header_position(sheet.rows, reader)
        rows = sheet.rows[start + 1 : start + HEADER_SEARCH_ROWS]
        header = sheet.rows[start] if start >= 0 else Row(0, [])
        width = min(max(len(row.cells) for row in (header, *rows)), MAX_COLUMNS)
        columns = [Column(at, text_of(header.at(at))) for at in range(width)]
        needed = [] if len(self.schemas) == 1 or "family" in defaults else ["family"]
        try:
            schemas.single.read({})
        except InvalidInputError as error:
            needed += (each.pointer[1:] for each in error.faults if each.pointer[1:] in vocabulary.fields)
        detail = (
            f"None of the first {HEADER_SEARCH_ROWS} rows is a header. Head the columns with the names of the "
            "request's fields, or name them in map_column."
        )
        if not (needed := [name for name in needed if defaults.keys().isdisjoint(vocabulary.alternatives(name))]):
            yield Fault("", "missing", detail)
        for name in needed:
            found = candidates_for(vocabulary.fields[name], columns, rows, vocabulary)
            yield Fault(f"/{name}", "missing", f"No column gives {name}. {detail}", candidates=found)

    def _read_parts(self) -> None:
        schemas, options, lead, layout = self.schemas, self._options, self._lead, self._layout
        sheet, saved = layout.sheet, first_options(layout.sheet)
        self._family_column = family_column(layout.columns, layout.rows, layout.earlier, self._known)
        self._refused: dict[int, PlacedFault] = {}
        groups: dict[tuple[str, str], list[Row]] = {}
        stated = with_saved(schemas[lead], options[lead], saved, sheet)
        families = self._families(list(schemas), stated)
        for row, family, text in zip(
            layout.rows, families, options_by_row(layout, schemas[lead], options[lead]), strict=True
        ):
            if fault := layout.fault_in(row):
                self._refused[row.number] = None, fault
            elif isinstance(family, Fault):
                self._refused[row.number] = self._family_column, family
            else:
                groups.setdefault((family, text), []).append(row)
        self._parts: list[TablePart] = []
        self._part_of: dict[int, TablePart] = {}
        for (family, text), rows in (groups or {(lead, saved): []}).items():
            part = TablePart(schemas[family], with_saved(schemas[family], options[family], text, sheet), layout, rows)
            self._parts.append(part)
            self._part_of |= {row.number: part for row in rows}

        self.has_extras = any(part.has_extras for part in self._parts)
        chosen, mark = options[lead].reading, self._parts[0].list.decimal_mark
        self.delimiter = sheet.delimiter or chosen.delimiter
        self.decimal_mark = mark if sheet.delimiter else chosen.decimal_mark

    def __len__(self) -> int:
        return len(self._layout.rows)

    def springs(self) -> Iterator[Item]:
        named = [each for each in self._parts[0].list.columns if each.field and each.field.name == "reference"]
        for row in self._layout.rows:
            if part := self._part_of.get(row.number):
                yield part.spring(row)
            else:
                column, fault = self._refused[row.number]
                request = {"reference": text_of(row.at(named[0].position)).strip() or None} if named and column else {}
                yield Item(None, request, [fault], (), row.number)

    def problem(self, spring: Item, faults: list[Fault]) -> dict[str, Any]:
        """The problem of the operation, with the place of each fault."""
        assert spring.row is not None
        if spring.entry:
            placed = self._part_of[spring.row].placed(spring, spring.entry, faults)
        else:
            placed = [self._refused[spring.row]]
        problem = invalid_input(InvalidInputError(fault for _, fault in placed))
        for error, (column, _) in zip(problem["errors"], placed, strict=False):
            error["row"] = spring.row
            if column:
                error |= {"column": column.header, "cell": f"{column.letter}{spring.row}"}
        column, fault = placed[0]
        place = f"Row {spring.row}, {column.label}" if column else f"Row {spring.row}"
        more = f" The row has {len(placed)} faults; see errors." if len(placed) > 1 else ""
        return problem | {"detail": f"{place}: {fault.detail}{more}"}

    def headers(self) -> list[str]:
        """The headers for the answer table. A unit that stood above or below a header is added to it."""
        below, headers = dict(enumerate(self._layout.unit_row)), []
        for column in self._parts[0].list.columns:
            unit = unbracketed(below.get(column.position, "")) or (column.unit if column.is_unit_from_afar else "")
            headers.append(f"{column.header} ({unit})" if unit else column.header)
        return headers

    def rows(self, headers: list[str], point_numbers: list[Sequence[int]], typed: bool) -> Iterator[OwnRow]:
        """The caller's own cells and notes for each row. The first row also carries the notes on the whole file."""
        on_file = self._layout.sheet.notes
        for row, numbers in zip(self._layout.rows, point_numbers, strict=True):
            if part := self._part_of.get(row.number):
                cells = part.list.typed_cells(row) if typed else row.cells
                yield OwnRow(cells, on_file + part.list.notes_on(row, has_points=bool(numbers)), part.saved_options)
            else:
                yield OwnRow(row.cells, on_file, self._parts[0].saved_options)
            on_file = []

    def _families(self, taken: list[str], options: BatchOptions) -> Iterator[str | Fault]:
        """The family of each row. On one family's route, a row is of that family unless it names another."""
        column, only = self._family_column, taken[0] if len(taken) == 1 else None
        usual = options.defaults.get("family", only)
        if column is None and usual is None:
            detail = "No column gives the family. Add one, name it in map_column as 'header:family', or set family."
            vocabulary, layout = self.schemas[self._lead].flat.vocabulary, self._layout
            found = candidates_for(vocabulary.fields["family"], layout.columns, layout.rows, vocabulary)
            raise InvalidInputError([Fault("/family", "missing", detail, candidates=found)])
        if column is None and only and "family" not in options.defaults:
            yield from self._under_headings(only)
            return
        mapped = {loosely(cell): value for cell, value in options.reading.value_map.get("family", {}).items()}
        for row in self._layout.rows:
            stated = usual if column is None or is_empty(cell := row.at(column.position)) else text_of(cell)
            text = stated and mapped.get(loosely(stated), stated)[:LONGEST_TEXT]
            named: Any = (text and family_named(text, self._known)) or only
            yield named if named in taken else family_fault(stated, named, taken)

    def _under_headings(self, family: str) -> Iterator[str | Fault]:
        """The family of each row, by the heading above it. Headings count only if the list starts with one."""
        layout = self._layout
        titles = [
            named for row in layout.above if (named := family_headed(" ".join(map(text_of, row.cells)), self._known))
        ]
        first = family_headed(layout.heading_in(layout.rows[0]), self._known)
        current = first or (family if family in titles else next(iter(titles), None))
        advice = f"Send them to that family's route, or set family to {family}."
        if not first and current not in (None, family):
            raise refuse("conflict", f"The title says that these are {current} springs. {advice}", "/family")
        for row in layout.rows:
            current = current and (family_headed(layout.heading_in(row), self._known) or current)
            is_astray = current not in (None, family)
            yield (
                Fault("/family", "conflict", f"These are headed as {current} springs. {advice}")
                if is_astray
                else family
            )

    @property
    def reading(self) -> TableReading:
        """Complete once the rows are answered.

        Where the families read a column differently, the first that reads it at all speaks for them.
        """
        sheet, columns = self._layout.sheet, []
        alike: tuple[Column, ...]
        for alike in zip(*(part.list.columns for part in self._parts), strict=True):
            readings = [part.reading_of(column) for part, column in zip(self._parts, alike, strict=True)]
            columns.append(next((each for each in readings if each.field), readings[0]))
        if column := self._family_column:
            columns[column.position] = replace(columns[column.position], field="family", note=None)
        overrides = (
            f"Column {each.letter}: {each.note}" for each in columns if each.field == "quantities" and each.note
        )
        return TableReading(
            format=sheet.format,
            sheet=sheet.name,
            encoding=sheet.encoding,
            delimiter=name_of(sheet.delimiter, DELIMITERS),
            decimal_mark=name_of(self._parts[0].list.decimal_mark, DECIMAL_MARKS),
            header_row=self._layout.header.number,
            skipped_rows=self._layout.skipped_rows,
            columns=columns,
            missing=list({each.field: each for part in self._parts for each in part.missing()}.values()),
            notes=[*sheet.notes, *overrides],
        )
