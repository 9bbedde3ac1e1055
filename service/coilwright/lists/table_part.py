"""The rows of a table that share a family and their options."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, excerpt
from coilwright.core.problems import CandidateColumn
from coilwright.core.schemas.base import system_of
from coilwright.lists.defaults import Defaults, contradictions
from coilwright.lists.item import Item
from coilwright.lists.records import ColumnReading, MissingColumn
from coilwright.lists.schemas.options import BatchOptions
from coilwright.lists.schemas.request import BatchSchemas
from coilwright.lists.tables.cells import DECIMAL_MARKS, reads_two_ways
from coilwright.lists.tables.grid import LONGEST_TEXT, Row
from coilwright.lists.tables.header_text import tidy_header, without_brackets
from coilwright.lists.tables.headers import Column, HeaderReader
from coilwright.lists.tables.layout import Layout
from coilwright.lists.tables.material_headings import rows_of_other_material
from coilwright.lists.tables.missing import candidates_for
from coilwright.lists.tables.part_list import Entry, PartList
from coilwright.lists.tables.saved import options_as_text
from coilwright.lists.tables.stated_units import bare_number_fault
from coilwright.lists.tables.vocabulary import spelling

PlacedFault = tuple[Column | None, Fault]


class TablePart:
    """`saved_options` are those that its answer must carry, so that it reads the same when it is sent back."""

    def __init__(self, schemas: BatchSchemas, options: BatchOptions, layout: Layout, rows: list[Row]) -> None:
        self._family, self._flat, values = schemas.family.name, schemas.flat, options.defaults
        self._system = system_of(values)
        top_level = {name: value for name, value in values.items() if name in schemas.item.fields}
        if faults := contradictions(schemas, top_level, self._system):
            raise InvalidInputError(faults)
        self._defaults = Defaults(values, self._flat.schema, self._flat.vocabulary)
        reader = HeaderReader(self._flat.vocabulary, options.reading.column_map)
        self.list = PartList(layout, rows, reader, options.reading, values)
        if self.list.decimal_mark == "," and options.reading.decimal_mark is None:
            self._check_marks(values)
        self._columns = {column.field.name: column for column in reversed(self.list.columns) if column.field}
        self._misheaded: dict[int, Fault] = {}
        if "material" not in self._columns and isinstance(material := values.get("material"), str):
            self._misheaded = dict(rows_of_other_material(layout, self._flat.vocabulary.fields["material"], material))
        self._rows, self._earlier, self._lacking = rows, layout.earlier, Counter[str]()
        self.has_extras = "include" in values or "include" in self._columns
        reading = options.reading
        # A column of the answer may be moved, so a letter is saved only where the header would not do.
        spelt = [spelling(without_brackets(tidy_header(header[:LONGEST_TEXT]))[0]) for header in layout.headers]
        lasting = {
            entry: layout.headers[at]
            for at, entry in reader.lettered(layout.headers).items()
            if spelt[at] and spelt.count(spelt[at]) == 1 and len(layout.headers[at]) <= LONGEST_TEXT
        }
        chosen = {
            "map_column": [f"{lasting.get(header, header)}:{target}" for header, target in reading.column_map.items()],
            "map_value": [
                f"{name}:{cell}:{to}" for name, each in reading.value_map.items() for cell, to in each.items()
            ],
            "decimal_mark": name_of(self.list.needed_mark, DECIMAL_MARKS),
        }
        self.saved_options = options_as_text(values | {name: value for name, value in chosen.items() if value})

    def spring(self, row: Row) -> Item:
        entry = self.list.read(row)
        flat = self._defaults.under(entry.values)
        request, numbers = self._flat.nest(flat)
        faults = [fault for _, fault in entry.faults] + self._defaults.unit_faults(entry.values, flat)
        if row.number in self._misheaded:
            faults.append(self._misheaded[row.number])
        if self.list.doubt_on_units and "units" not in flat:
            for name in self._defaults.bare_in(flat, entry.values):
                faults.append(bare_number_fault(f"The default {name}", self.list.doubt_on_units).under("/units"))
        return Item(self._family, request, faults, numbers, row.number, entry, self.list.unverified_in(row))

    def placed(self, spring: Item, entry: Entry, faults: list[Fault]) -> list[PlacedFault]:
        """Each fault of the row and of its request, with its column. An unreadable cell is reported only once."""
        placed = [(column, _pointed(fault, column, spring)) for column, fault in entry.faults]
        reported = {column.position for column, _ in placed if column}
        for fault in (*spring.faults[len(entry.faults) :], *faults):
            column = self._column_of(fault, entry, list(spring.point_numbers))
            if column is None or column.position not in reported:
                placed.append((column, fault))
            if column is None and fault.code == "missing":
                self._lacking.update(self._flat.names_at(fault.pointer, list(spring.point_numbers))[:1])
        return placed

    def missing(self) -> Iterator[MissingColumn]:
        """The fields that have no column, and whose absence got most rows refused."""
        vocabulary = self._flat.vocabulary
        columns = [each for each in self.list.columns if each.position not in self._earlier]
        for name, count in self._lacking.items():
            if 2 * count > len(self._rows):
                found = candidates_for(vocabulary.fields[name], columns, self._rows, vocabulary)
                yield MissingColumn(name, [CandidateColumn(*each) for each in found])

    def reading_of(self, column: Column) -> ColumnReading:
        field, unit = column.field, column.unit
        if field and field.kinds and not unit and not self.list.has_units_by_row:
            is_in_doubt = self.list.doubt_on_units and field.depends_on_units
            unit = None if is_in_doubt else field.kinds[0].unit(self._system) or None
        reading = ColumnReading(column.letter, column.header, None, unit, column.doubt or column.note)
        return replace(reading, field=field.name) if field and field.form != "family" else reading

    def _check_marks(self, defaults: dict[str, Any]) -> None:
        """Beside a file with decimal commas, a default of 100.000 may be written the file's way or JSON's."""
        fields = self._flat.vocabulary.fields
        faults = [
            Fault(
                f"/{name}",
                "ambiguous_number",
                f"'{excerpt(text)}' reads two ways, since the file has decimal commas. Set decimal_mark, or write it "
                "with no thousands separator or with a fourth decimal.",
            )
            for name, text in defaults.items()
            if fields[name].kinds and isinstance(text, str) and reads_two_ways(text)
        ]
        if faults:
            raise InvalidInputError(faults)

    def _column_of(self, fault: Fault, entry: Entry, point_numbers: list[int]) -> Column | None:
        """The column that gave the faulty value, or else the one whose empty cell should have."""
        names = self._flat.names_at(fault.pointer, point_numbers) + fault.pointer.split("/")[1:2]
        if fault.code == "missing":
            names += [other for name in names for other in self._flat.vocabulary.alternatives(name)]
        for columns in (entry.sources, self._columns):
            for name in names:
                if name in columns:
                    return columns[name]
        return None


def name_of(sign: str | None, names: dict[str, str]) -> str | None:
    return next((name for name, each in names.items() if each == sign), sign)


def _pointed(fault: Fault, column: Column | None, spring: Item) -> Fault:
    if column is None or column.field is None:
        return fault
    path = list(column.field.path)
    if path[0] == "points":
        path[1] = spring.point_numbers.index(path[1])
    return fault.under("".join(f"/{step}" for step in path))
