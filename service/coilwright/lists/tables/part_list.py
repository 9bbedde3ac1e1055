"""The rows of one family's springs, read into flat request fields."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, excerpt, refuse
from coilwright.lists.tables.cells import (
    as_shown,
    bare_number,
    finer_twin,
    is_empty,
    is_number,
    loosely,
    marks_shown_by,
    meanings_under,
    read_cell,
    reads_two_ways,
)
from coilwright.lists.tables.contents import ContentsReader, Sample
from coilwright.lists.tables.files import ReadingOptions
from coilwright.lists.tables.grid import Cell, Formatted, Row, text_of
from coilwright.lists.tables.headers import Column, HeaderReader
from coilwright.lists.tables.layout import Layout
from coilwright.lists.tables.stated_units import (
    UnitColumns,
    bare_number_fault,
    doubt_on_bare_numbers,
    is_bare,
    with_units_from_around,
)
from coilwright.lists.tables.unread import states_an_amount, with_qualified_names, with_twins, with_warnings
from coilwright.lists.tables.vocabulary import Field

_MOST_COLUMNS_NOTED = 5

# Stands in for a cell that could not be read, so that no default takes its place.
UNREADABLE = object()


@dataclass(frozen=True)
class Entry:
    """One row's values, the column that gave each, and the faults that only a table can have."""

    values: dict[str, Any]
    sources: dict[str, Column]
    faults: list[tuple[Column | None, Fault]]


class PartList:
    """`rows` are all of the layout's, or those of one family. `defaults` are the caller's flat fields, as sent."""

    def __init__(
        self,
        layout: Layout,
        rows: list[Row],
        reader: HeaderReader,
        options: ReadingOptions,
        defaults: Mapping[str, Any],
    ) -> None:
        self._layout, self._rows, vocabulary = layout, rows, reader.vocabulary
        samples = {at: Sample(rows, at) for at in range(len(layout.headers)) if at not in layout.earlier}
        is_shared = len(rows) < len(layout.rows)
        unused = [position for position, sample in samples.items() if is_shared and not sample.cells]
        contents = ContentsReader(vocabulary, samples, defaults)
        columns = contents.corrected(reader.columns(layout.headers, layout.unit_row, defaults, unused))
        columns = with_qualified_names(columns, samples, reader)
        columns, self._unread_loads = contents.with_loads(columns, layout.unit_row, layout.above)
        columns = with_twins(with_warnings(columns, samples, vocabulary, defaults), rows)
        self._value_map = {
            name: {loosely(cell): value for cell, value in pairs.items()} for name, pairs in options.value_map.items()
        }
        self._settle_decimal_mark(columns, options.decimal_mark)
        self._write_out_formats(columns)

        self._unit_columns = UnitColumns(columns, samples, vocabulary, self._value_map.get("units", {}))
        for column in self._unit_columns.columns:
            columns[column.position] = replace(column, field=vocabulary.fields["units"], doubt=None, note=None)
        self.has_unit_column = bool(self._unit_columns.columns)
        self.columns = with_units_from_around(
            columns, layout, self._rows_with_no_unit(), vocabulary, is_shared or self.has_unit_column
        )
        self.has_units_by_row = self.has_unit_column or bool(layout.remarks and layout.remarks[0] < layout.rows[-1])
        samples = {position: Sample(rows, position) for position in range(len(columns))}  # Cells have gained units.
        system = vocabulary.fields["units"].recognise(defaults["units"]) if "units" in defaults else None
        self.doubt_on_units = doubt_on_bare_numbers(
            self.columns, samples, layout, rows, system, vocabulary.columns.thickness
        )

        judged = (
            each for each in self.columns if each.doubt or (each.field and each.field.name not in ("units", "family"))
        )
        self._stand_ins = vocabulary.columns.stand_ins
        # Doubts and stand-ins depend on what else the row gives, so they come last.
        self._judged = sorted(judged, key=lambda each: each.field is None or each.field.name in self._stand_ins)
        self._unverified = [column for column in self.columns if column.is_unverified and not column.field]
        self._passed_over = [column for column in self.columns if column.is_passed_over]

    def read(self, row: Row) -> Entry:
        entry = Entry({}, {}, [])
        units = self._read_units(entry, row) if self.has_unit_column else None
        has_units = bool(entry.values)
        for column in self._judged:
            cell, field = row.at(column.position), column.field
            if field is None:
                is_lifted = column.unless_given and all(name in entry.values for name in column.unless_given)
                if not (is_empty(cell) or is_lifted or text_of(cell).strip() in column.harmless):
                    entry.faults.append((column, Fault("", "unknown_field", column.doubt or "")))
            elif (
                field.name not in self._stand_ins
                or _is_measure(cell)
                or entry.values.keys().isdisjoint(self._stand_ins[field.name])
            ):
                unit = column.unit or (
                    self._unit_columns.unit_for(column, field, units) if units and field.kinds else None
                )
                self._read_into(entry, cell, column, field, unit)
        if self.doubt_on_units and not has_units:
            for name, column in entry.sources.items():
                if column.field and is_bare(entry.values[name], column.field):
                    entry.faults.append((column, bare_number_fault(f"'{excerpt(column.header)}'", self.doubt_on_units)))
        return entry

    def unverified_in(self, row: Row) -> list[Column]:
        """The unread columns in which this row states a condition of service."""
        filled = (each for each in self._unverified if states_an_amount(text_of(row.at(each.position))))
        return list(islice(filled, _MOST_COLUMNS_NOTED))

    def notes_on(self, row: Row, has_points: bool) -> list[str]:
        """Notes on the row's cells that were ignored, or read in a way that the caller may not expect."""

        def filled(columns: list[Column]) -> list[Column]:
            return list(islice((each for each in columns if not is_empty(row.at(each.position))), _MOST_COLUMNS_NOTED))

        notes = [f"Column {each.letter}: {each.note}" for each in filled(self._passed_over)]
        if not has_points and (loads := filled(self._unread_loads)):
            notes.append(
                f"No load was checked. Not read: {', '.join(each.label for each in loads)}. "
                "If that is a working load, name it in map_column."
            )
        return notes

    def typed_cells(self, row: Row) -> list[Cell | Formatted]:
        """The row with the plain numbers of its quantity columns as numbers, and all else as it came."""
        cells: list[Cell | Formatted] = list(row.cells)
        for column in self._judged:
            if isinstance(cell := row.at(column.position), str) and column.field and column.field.kinds:
                with suppress(InvalidInputError):
                    if isinstance(number := read_cell(cell, column.field, None, self._meanings), float):
                        cells[column.position] = number
        for position, cell in enumerate(row.cells if self._layout.sheet.formatted else ()):
            shown = self._layout.sheet.formatted.get((row.number, position))
            if shown and (isinstance(cell, float) or str(cell).endswith("%")):
                cells[position] = shown
        return cells

    def _settle_decimal_mark(self, columns: list[Column], chosen: str | None) -> None:
        """Choose the decimal mark. `needed_mark` is set only if it decided a number such as 1,500."""
        positions = [each.position for each in columns if each.field and (each.field.kinds or each.field.item_kind)]
        texts = {cell for row in self._layout.rows for at in positions if isinstance(cell := row.at(at), str)}
        marks = {chosen} if chosen else marks_shown_by(texts)
        self.decimal_mark = next(iter(marks)) if len(marks) == 1 else None
        if self.decimal_mark:
            self._meanings = meanings_under(self.decimal_mark)
        else:
            # Where commas part the cells, and no number has a decimal comma, 1.250 is no thousand and more.
            sheet = self._layout.sheet
            self._meanings = {".": "."} if (sheet.delimiter == "," or sheet.format == "json") and not marks else {}
        doubtful = [text for text in texts if reads_two_ways(text)]
        is_point = self._meanings and not any("," in text for text in doubtful)
        self.needed_mark = (self.decimal_mark or ("." if is_point else None)) if doubtful else None

    def _write_out_formats(self, columns: list[Column]) -> None:
        """What a number format shows goes into the cell itself, so that table output keeps it too."""
        sheet, rows = self._layout.sheet, {row.number: row for row in self._rows}
        for place in sheet.shown_units.keys() | sheet.padded.keys():
            row, position = rows.get(place[0]), place[1]
            if row is None or not isinstance(cell := row.at(position), float):
                continue
            field, shown = columns[position].field, sheet.shown_units.get(place)
            if field is None or field.form == "text":
                row.cells[position] = sheet.padded.get(place, cell)
            elif field.kinds and shown and shown != ("", columns[position].unit, 1):
                row.cells[position] = as_shown(cell, shown, field)

    def _rows_with_no_unit(self) -> list[Row]:
        positions = [column.position for column in self._unit_columns.columns]
        return [row for row in self._rows if all(is_empty(row.at(position)) for position in positions)]

    def _read_units(self, entry: Entry, row: Row) -> dict[int, list[str]]:
        units, systems = self._unit_columns.read(row)
        for column, system in systems:
            entry.sources["units"] = column = self.columns[column.position]
            if isinstance(system, Fault):
                entry.faults.append((column, system))
            entry.values["units"] = UNREADABLE if isinstance(system, Fault) else system
        return units

    def _read_into(self, entry: Entry, cell: Cell, column: Column, field: Field, unit: str | None) -> None:
        name = field.name
        if name in self._value_map:
            cell = self._value_map[name].get(loosely(text_of(cell)), cell)
        try:
            value = read_cell(cell, field, unit, self._meanings)
            if value is None:
                return
            if name in entry.values:
                if (first := entry.values[name]) is UNREADABLE or (value := finer_twin(first, value, field)) is first:
                    return
                if value is None:
                    detail = (
                        f"This differs from {entry.sources[name].label}, which also gives {name}. Keep one of the two."
                    )
                    raise refuse("conflict", detail)
        except InvalidInputError as error:
            entry.faults.append((column, error.faults[0]))
            value = UNREADABLE
        entry.values[name], entry.sources[name] = value, column


def _is_measure(cell: Cell) -> bool:
    """Whether the cell holds a real size, and not a word such as "variable" or a 0 that means none."""
    return is_number(cell) and bare_number(cell) != 0
