"""Reading a header row: which field each column holds, and in what unit."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace

from coilwright.core.errors import Fault, InvalidInputError, excerpt, nearest, refuse
from coilwright.lists.tables.grid import LONGEST_TEXT, Cell, column_letter
from coilwright.lists.tables.header_parts import by_symbol_alone, is_common_unit, read_header
from coilwright.lists.tables.header_text import (
    first_unit,
    is_no_unit,
    splits,
    tidy_header,
    unbracketed,
    units_in,
    without_brackets,
    without_tolerance,
)
from coilwright.lists.tables.saved import OPTIONS_HEADER
from coilwright.lists.tables.vocabulary import Field, Vocabulary, spelling
from coilwright.lists.tables.wordings import EVERYDAY_NAMES, TITLE_BLOCK

IGNORE = "ignore"

_MOST_CELLS_SEARCHED = 50_000
_BY_LETTER = re.compile("@[A-Za-z]{1,2}")
_NUMBERED_POINT = re.compile(r"(force|length|deflection|torque|angle)\d+")


@dataclass(frozen=True)
class Column:
    """A column with no `field` is only carried through. One with `doubt` too may be a field under a wrong name.

    `is_passed_over` marks a `note` about something that the caller may well have expected to be read.
    `is_unverified` marks an unread condition of service, beside which no row can be `ok`.
    A doubt is lifted in a row that gives all the fields of `unless_given`, or whose cell is one of `harmless`.
    """

    position: int
    header: str
    field: Field | None = None
    unit: str | None = None
    is_mapped: bool = False
    is_unit_from_afar: bool = False
    doubt: str | None = None
    note: str | None = None
    is_passed_over: bool = False
    is_unverified: bool = False
    symbol: str | None = None
    unless_given: tuple[str, ...] = ()
    harmless: frozenset[Cell] = frozenset()

    @property
    def letter(self) -> str:
        return column_letter(self.position)

    @property
    def label(self) -> str:
        return f"column {self.letter} ('{excerpt(self.header)}')" if self.header else f"column {self.letter}"

    def set_aside(self, note: str) -> "Column":
        return replace(self, field=None, unit=None, doubt=None, note=note)

    def in_doubt(self, doubt: str, field: Field) -> "Column":
        header = excerpt(tidy_header(self.header))
        advice = f" Rename it, or set map_column to '{header}:{field.name}' or '{header}:{IGNORE}'."
        return replace(self, field=None, unit=None, doubt=doubt + advice)


class StandingTarget(str):
    """A company profile's entry in a mapping, which is no fault in a list that lacks its header."""

    __slots__ = ()


class HeaderReader:
    """`mapping` leads from a header or a letter (`@C`) to a field, with or without a unit, or to `ignore`."""

    def __init__(self, vocabulary: Vocabulary, mapping: Mapping[str, str]) -> None:
        self.vocabulary = vocabulary
        self._mapping = {tidy_header(header): target for header, target in mapping.items()}
        # `d` and `D` differ, so only longer names match in any case.
        self._by_spelling = {spelt: header for header in self._mapping if len(spelt := spelling(header)) > 3}
        self.maps_letters = any(map(_BY_LETTER.fullmatch, self._mapping))
        self._by_position: dict[int, str] = {}
        self._readings: dict[str, tuple[str | None, str | None]] = {OPTIONS_HEADER: (OPTIONS_HEADER, None)}

    def reading(self, cell: str) -> tuple[str | None, str | None]:
        """What this cell would name, were it a header, and in which unit."""
        if cell not in self._readings:
            if len(self._readings) > _MOST_CELLS_SEARCHED:
                detail = f"The search for headers passed the limit of {_MOST_CELLS_SEARCHED} cells. Set sheet to one."
                raise refuse("limit_exceeded", detail, "/sheet")
            column = self._column(-1, cell)
            mapped = self.mapped_as(tidy_header(cell)) if column.is_mapped else None
            self._readings[cell] = column.field.name if column.field else mapped, column.unit
        return self._readings[cell]

    def named_by(self, cells: Iterable[Cell]) -> set[str]:
        """The different fields that these cells would name, were they the header."""
        return {name for cell in cells if isinstance(cell, str) and (name := self.reading(cell)[0])}

    def glance(self, headers: list[str], unit_row: list[str]) -> list[Column]:
        """Read each column by its own header alone, without comparing it with the others."""
        columns = [self._column(position, header) for position, header in enumerate(headers)]
        for column, unit in zip(columns, map(unbracketed, unit_row), strict=False):
            if unit and not column.unit:
                columns[column.position] = self._with_unit_below(column, unit)
        return columns

    def columns(
        self, headers: list[str], unit_row: list[str], defaults: Collection[str], unused: Collection[int] = ()
    ) -> list[Column]:
        """Read the columns and settle conflicts between them. `unused` positions serve only other families."""
        self.check_mapping(headers)
        columns = self.glance(headers, unit_row)
        for column in columns:
            is_spare = column.position in unused or (
                column.field and column.field.name in self.vocabulary.columns.stand_ins
            )
            if is_spare and _unit_fault(column):
                columns[column.position] = column.set_aside(f"Not read, since it is in {excerpt(column.unit or '')}.")
        columns = [self._unless_outranked(column, columns, defaults) for column in columns]
        if faults := [fault for column in columns if (fault := _unit_fault(column))]:
            raise InvalidInputError(faults)
        columns = [self._as_free_length(column, columns, defaults) for column in columns]
        given = {name for column in columns if column.field for name in self.vocabulary.alternatives(column.field.name)}
        columns = [self._by_symbol_alone(column, given) for column in columns]
        return [self._with_doubt(_with_unit_meant(column), given) for column in columns]

    def knows(self, target: str) -> bool:
        """Whether a mapping may lead to this."""
        return target == IGNORE or read_header(target, self.vocabulary).field is not None

    def has_mapping_for(self, headers: list[str]) -> set[str | None]:
        named = {self.mapped_as(tidy_header(header[:LONGEST_TEXT])) for header in headers}
        return named | set(self.lettered(headers).values())

    def lettered(self, headers: list[str]) -> dict[int, str]:
        """The mapping's entries such as `@C`, by position. A header of that spelling comes first."""
        entries = {each.upper(): each for each in filter(_BY_LETTER.fullmatch, self._mapping)}
        if entries:
            for header in headers:
                entries.pop((self.mapped_as(tidy_header(header[:LONGEST_TEXT])) or "").upper(), None)
        return {at: entry for at in range(len(headers)) if (entry := entries.get(f"@{column_letter(at)}"))}

    def is_unit_row(self, headers: list[str], cells: list[str]) -> bool:
        """Whether the row under the header holds units in place of numbers."""
        columns = (self._column(position, header) for position, header in enumerate(headers))
        under = [
            (column.field, unbracketed(cell))
            for column, cell in zip(columns, cells, strict=False)
            if column.field and column.field.kinds
        ]
        has_number = any(re.match(r"[-+.,]?\d", cell) and not field.takes(cell) for field, cell in under if cell != "1")
        return not has_number and any(field.takes(cell) for field, cell in under)

    def mapped_as(self, header: str) -> str | None:
        """The mapping's entry for this header, which it may name with or without the unit."""
        names = (header, without_brackets(header)[0])
        exact = next((name for name in names if name in self._mapping), None)
        return exact or self._by_spelling.get(spelling(header)) or self._by_spelling.get(spelling(names[1]))

    def check_mapping(self, headers: list[str]) -> None:
        faults = []
        tidied = [tidy_header(header[:LONGEST_TEXT]) for header in headers]
        used, self._by_position = self.has_mapping_for(headers), self.lettered(headers)
        for header, target in self._mapping.items():
            if header not in used and _BY_LETTER.fullmatch(header) and not isinstance(target, StandingTarget):
                detail = f"There is no column {header[1:]}. The last is {column_letter(len(headers) - 1)}."
                faults.append(Fault("/map_column", "unknown_value", detail))
            elif header not in used and not isinstance(target, StandingTarget):
                detail = (
                    f"No column is headed '{excerpt(header)}'. The nearest is '{excerpt(nearest(header, tidied))}'."
                )
                faults.append(Fault("/map_column", "unknown_value", detail))
            if not self.knows(target):
                hint = nearest(target, [*self.vocabulary.fields, IGNORE])
                detail = f"'{excerpt(target)}' is not a field. The nearest is {hint}."
                faults.append(Fault("/map_column", "unknown_field", detail))
        if faults:
            raise InvalidInputError(faults)

    def _column(self, position: int, header: str) -> Column:
        tidied = tidy_header(header) if len(header) <= LONGEST_TEXT else ""
        entry = self._by_position.get(position) or self.mapped_as(tidied)
        tidied, has_tolerance = without_tolerance(tidied)
        if entry is None:
            column = self._unmapped(Column(position, header), tidied)
            if column.field and has_tolerance:
                note = "The tolerance in its header was not read. Give it a column of its own."
                return replace(column, note=note, is_passed_over=True)
            return column
        if self._mapping[entry] == IGNORE:
            return Column(position, header, is_mapped=True, note="Ignored, as map_column asks.")
        field, unit, *_ = read_header(self._mapping[entry], self.vocabulary)
        if field and field.kinds and unit is None:
            unit = next(filter(field.takes, map(first_unit, units_in(tidied))), None) or without_brackets(tidied)[1]
            unit = None if unit is None or is_no_unit(unit, field) else unit
        return Column(position, header, field, unit, is_mapped=True)

    def _unmapped(self, column: Column, header: str) -> Column:
        field, unit, symbol, meant = read_header(header, self.vocabulary)
        if meant:
            note = f"Not read, since '{excerpt(unit or '')}' is no unit of {meant.name}."
            return replace(column, note=note, is_passed_over=True)
        return column if field and field.name in TITLE_BLOCK else replace(column, field=field, unit=unit, symbol=symbol)

    def _by_symbol_alone(self, column: Column, given: set[str]) -> Column:
        if column.field or column.is_mapped or column.note or len(column.header) > LONGEST_TEXT:
            return column
        field, unit, symbol, _ = by_symbol_alone(tidy_header(column.header), self.vocabulary)
        if field is None or field.name in given:
            return column
        note = f"Read as {field.name} by its symbol, {symbol}. The header's other words are not known."
        return replace(column, field=field, unit=unit, note=note, is_passed_over=True)

    def _with_unit_below(self, column: Column, unit: str) -> Column:
        joined = self._column(column.position, f"{column.header} ({unit})")
        if joined.field and not column.is_mapped and joined.field.takes(unit):
            return replace(joined, header=column.header, unit=unit)
        if column.field and column.field.kinds and not is_no_unit(unit, column.field):
            return replace(column, unit=unit)
        return column

    def _unless_outranked(self, column: Column, columns: list[Column], defaults: Collection[str]) -> Column:
        field = column.field
        if field is None or column.is_mapped:
            return column
        others = [other for other in columns if other.field and other is not column]
        if field.name == "quantities" and field.name in defaults:
            note = "A row is priced at its own quantity, not at those that you set. Ignore this column to use them."
            return replace(column, note=note, is_passed_over=True)
        if column.header.strip() == "ID":
            diameters = self.vocabulary.alternatives(field.name)
            if any(other.field and other.field.name in diameters for other in others):
                return column.set_aside("Taken for an identifier, since another column gives the diameter.")
            if any(name in defaults for name in diameters):
                return column.in_doubt("This may be an identifier or the inner diameter.", field)
        for other in others:
            is_chosen = other.is_mapped and not isinstance(
                self._mapping.get(self.mapped_as(tidy_header(other.header)) or ""), StandingTarget
            )
            if other.field is field and (is_chosen or (field.form == "text" and _rank(other) < _rank(column))):
                return column.set_aside(f"Not read, since {other.label} gives {field.name}.")
            # Beside F2, Fmax is a catalogue's limit. Beside L0, an Lf with a name of its own is some other length.
            is_second = column.unit == other.unit and self.vocabulary.comes_before(other.symbol, column.symbol)
            if other.field is field and (is_second or (_is_maximum(column) and not _is_maximum(other))):
                note = f"Not read, since {other.label} gives {field.name}."
                return replace(column.set_aside(note), is_passed_over=True)
        return column

    def _as_free_length(self, column: Column, columns: list[Column], defaults: Collection[str]) -> Column:
        """Read a plain "Length" as the free length, unless it could be the length at the list's only load."""
        header = tidy_header(column.header[:LONGEST_TEXT])
        name, unit = without_brackets(header)
        free = self.vocabulary.fields.get("free_length")
        if not free or column.field or column.is_mapped or spelling(name) != "length":
            return column
        given = [each.field for each in columns if each.field]
        is_at_load = sum(each.is_load for each in given) == 1 and not any(each.path[-1] == "length" for each in given)
        if is_at_load or free in given or free.name in defaults or (unit and not free.takes(unit)):
            return column
        return replace(column, field=free, unit=unit, note="Taken for the free length.")

    def _with_doubt(self, column: Column, given: set[str]) -> Column:
        if column.field or column.is_mapped or column.note or column.doubt or len(column.header) > LONGEST_TEXT:
            return column
        header = without_tolerance(tidy_header(column.header))[0]
        names = [without_brackets(header)[0]]
        names += (name for name, unit in splits(header) if header.startswith(name) and is_common_unit(unit))
        for name in names:
            if (point := _NUMBERED_POINT.fullmatch(spelling(name))) and f"{point[1]}_1" in self.vocabulary.fields:
                last = max(int(field.path[1]) for field in self.vocabulary.fields.values() if len(field.path) == 3)
                return replace(column, doubt=f"Working points are numbered from 1 to the limit of {last}.")
            suspects = [
                field for field in self.vocabulary.suspects(name) if _is_vital(field, self.vocabulary.columns.stand_ins)
            ]
            if wanted := [field for field in suspects if field.name not in given]:
                doubt = f"This header is not a field, but may mean {' or '.join(field.name for field in suspects)}."
                return column.in_doubt(doubt, wanted[0])
        return column


def _is_vital(field: Field, stand_ins: Collection[str]) -> bool:
    """Whether a header that looks like a misspelling of this field must be questioned, and not just ignored."""
    return field.form not in ("text", "json", "family") and field.name not in (*EVERYDAY_NAMES, *stand_ins)


def _rank(column: Column) -> tuple[bool, int]:
    """A sort key for columns that give one field: its own name first, and then from left to right."""
    return column.field is None or spelling(column.header) != spelling(column.field.name), column.position


def _is_maximum(column: Column) -> bool:
    return column.field is not None and "max" not in column.field.name and "max" in column.header.lower()


def _with_unit_meant(column: Column) -> Column:
    return replace(column, unit=column.field.meant_by(column.unit)) if column.field and column.unit else column


def _unit_fault(column: Column) -> Fault | None:
    field, unit = column.field, column.unit
    if field is None or unit is None or field.takes(unit):
        return None
    kind = field.kinds[0]
    wanted = f"a unit such as {kind.metric} or {kind.us}" if kind.metric else "a plain number"
    detail = (
        f"The header of {column.label} gives '{excerpt(unit)}' for {field.name}, which takes {wanted}. "
        f"Correct it, or set map_column to '{excerpt(tidy_header(column.header))}:{IGNORE}'."
    )
    return Fault(f"/{field.name}", "wrong_unit", detail)
