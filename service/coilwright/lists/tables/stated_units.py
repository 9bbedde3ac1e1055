"""Where else than in its cell or its header a number's unit can be stated, and when it is in doubt.

In order: a column of units, a remark among the rows, a heading or title above the header, and a footnote.
"""

import re
from bisect import bisect
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from statistics import median
from typing import Any

from coilwright.core.errors import Fault, InvalidInputError, excerpt
from coilwright.core.quantities import split_quantity, split_tolerance, unit_spelling
from coilwright.core.units import LENGTH, MASS, TEMPERATURE
from coilwright.lists.tables import wordings
from coilwright.lists.tables.cells import is_empty, loosely, with_unit
from coilwright.lists.tables.contents import Sample, meaning_of
from coilwright.lists.tables.grid import LONGEST_TEXT, Row, text_of
from coilwright.lists.tables.header_text import unbracketed, units_in
from coilwright.lists.tables.headers import Column
from coilwright.lists.tables.layout import Layout
from coilwright.lists.tables.remarks import Statement, in_english, is_unit, mentions_us_units, statements, units_for
from coilwright.lists.tables.saved import OPTIONS_HEADER
from coilwright.lists.tables.vocabulary import Field, Vocabulary, is_unit_of, speaks_of, words_of

_US_UNIT = re.compile(r"(?<!kelv)in|ft|f[eo]+t|lb|pound|oz|kip|si$|mils?$|thou|[\"'′″”]|^(?:[°º]|deg)?\W*f|℉", re.I)
_ASK = "Set units to us or metric, or state the unit."
# Sizes of wire as bare numbers. Few springs are made of wire below 0.02 mm or above half an inch.
_FINEST_WIRE, _FINE_WIRE, _THICKEST_IN_INCHES = 0.02, 0.05, 0.5


def with_units_from_around(
    columns: list[Column], layout: Layout, rows: list[Row], vocabulary: Vocabulary, in_cells: bool
) -> list[Column]:
    """The columns, with the units that stand above or below the table.

    Where units change on the way down, or `in_cells` asks for it, they are written into the cells instead.
    """
    last = layout.rows[-1].number
    among = [row for row in layout.remarks if row.number < last]
    starts = [row.number for row in among]
    everywhere = range(len(columns))
    levels = [list(_headings(row, layout)) for row in reversed(layout.above)]
    levels.append([(everywhere, each) for row in layout.remarks[len(among) :] for each in statements(_text(row))])
    sections = [list(statements(_text(row))) for row in among]
    found = []
    for column in columns:
        field = column.field
        if field and field.kinds and not column.unit:
            stated = ([each for span, each in level if column.position in span] for level in levels)
            units = next(filter(None, (units_for(field, each, vocabulary) for each in stated)), set())
            by_section = [units]
            for section in sections:
                by_section.append(units_for(field, section, vocabulary) or by_section[-1])
            if rivals := next((each for each in by_section if len(each) > 1), None):
                doubt = f"The remarks around the table give both {' and '.join(sorted(rivals))} for this column."
                column = replace(column, field=None, doubt=f"{doubt} Put its unit in its header.")
            elif units and not (among or in_cells):
                column = replace(column, unit=min(units), is_unit_from_afar=True)
            elif any(by_section):
                for row in rows:
                    if (units := by_section[bisect(starts, row.number)]) and column.position < len(row.cells):
                        row.cells[column.position] = with_unit(row.cells[column.position], min(units))
        found.append(column)
    return found


def _text(row: Row) -> str:
    return " ".join(text_of(cell).strip() for cell in row.cells if not is_empty(cell))


def _headings(row: Row, layout: Layout) -> Iterator[tuple[range, Statement]]:
    """The units stated in a row above the header, each with the columns that it applies to."""
    everywhere = range(len(layout.headers))
    filled = [position for position, cell in enumerate(row.cells) if not is_empty(cell)]
    texts = [text_of(row.cells[position]).strip() for position in filled]
    if len(texts) == 2 and speaks_of(texts[0][:30], wordings.UNITS) and not any(statements(texts[0])):
        filled, texts = [0], [f"{texts[0].rstrip(':')}: {texts[1]}"]
    for position, text, following in zip(filled, texts, [*filled[1:], len(everywhere)], strict=False):
        span, merged_to = range(position, following), layout.sheet.spans.get((row.number, position))
        is_first = all(is_empty(header) for header in layout.headers[:position])
        if len(filled) == 1 and is_first:
            span = everywhere
        elif merged_to:
            span = range(position, merged_to + 1)
        elif is_unit(in_english(unbracketed(text[:30]))):
            span = span[:1]
        elif re.search(r"(?i)\b(all|alle|toutes|todas|tutte)\b", text):
            span = everywhere
        yield from ((span, each) for each in statements(text))


class UnitColumns:
    """The columns that give each row's units. One named `units` may give the system too."""

    def __init__(
        self, columns: list[Column], samples: Mapping[int, Sample], vocabulary: Vocabulary, value_map: Mapping[str, str]
    ) -> None:
        self._system, self._value_map = vocabulary.fields["units"], value_map
        self._meaning_of = lru_cache(256)(lambda text: (self._units_in(text), self._system_in(text)))
        self.columns = [each for each in columns if self._holds_units(each, columns, samples)]
        # A column headed "Wire unit" is for the wire alone.
        self._subjects = {
            each.position: named
            for each in self.columns
            if (named := vocabulary.find(wordings.UNITS.sub("", " ".join(words_of(each.header)))))
            and LENGTH in named.kinds
        }
        self._are_inches = {each.position for each in self.columns if list(samples[each.position].texts) == ['"']}

    def _holds_units(self, column: Column, columns: list[Column], samples: Mapping[int, Sample]) -> bool:
        if column.field is self._system:
            return True
        if column.field or column.is_mapped or column.position not in samples:
            return False
        sample, before = samples[column.position], samples.get(column.position - 1)
        is_named = speaks_of(column.header[:LONGEST_TEXT], wordings.UNITS)
        if speaks_of(column.header[:LONGEST_TEXT], wordings.OTHER_THINGS):
            return False
        if before and not columns[column.position - 1].field and before.is_numeric:
            # It may be the unit of a weight or of a quantity in stock.
            is_theirs = speaks_of(columns[column.position - 1].header[:LONGEST_TEXT], wordings.OTHER_THINGS)
            if sample.share(lambda text: is_unit_of(text, MASS) or (is_theirs and text != "mm" and "in" not in text)):
                return False
        if is_named:
            return sample.share(lambda text: bool(self._units_in(text) or self._system_in(text))) >= 0.5
        return sample.share(lambda text: len(text) > 1 and text.islower() and is_unit_of(text, LENGTH)) == 1

    def read(self, row: Row) -> tuple[dict[int, list[str]], list[tuple[Column, Any]]]:
        """The units in each such column of the row, and what each says of the system: a word, or a fault."""
        units: dict[int, list[str]] = {}
        systems: list[tuple[Column, Any]] = []
        for column in self.columns:
            if is_empty(cell := row.at(column.position)):
                continue
            text = self._value_map.get(loosely(text_of(cell)), text_of(cell).strip())
            is_ditto = text.lower() in wordings.DITTO_MARKS and column.position not in self._are_inches
            units[column.position], system = ([], None) if is_ditto else self._meaning_of(text)
            if system and (len(self.columns) == 1 or not units[column.position]) and not self._subjects:
                systems.append((column, system))
            elif not units[column.position] and not system:
                detail = f"'{excerpt(text)}' is neither a unit, such as mm or in, nor one of metric, us."
                systems.append((column, Fault("", "unknown_value", detail)))
        return units, systems

    def unit_for(self, column: Column, field: Field, units: dict[int, list[str]]) -> str | None:
        """The row's unit for a column: from the nearest suitable unit column on its right, or else on its left."""
        for position in sorted(units, key=lambda each: (each < column.position, abs(each - column.position))):
            if self._subjects.get(position, field) is field and field.kinds[0].metric:
                for unit in units[position]:
                    if field.takes(unit):
                        return field.meant_by(unit)
        return None

    def _system_in(self, text: str) -> str | None:
        system: str | None = meaning_of(in_english(text[:30]), self._system)
        return system

    @staticmethod
    def _units_in(text: str) -> list[str]:
        """ "mm/N" and "in, lbf" are two units each."""
        pieces = [in_english(each) for each in re.split(r"[\s,;/&-]+", text[:30]) if each]
        whole = [text] if len(pieces) > 1 and is_unit(text[:30]) else []
        return whole + (pieces if all(map(is_unit, pieces)) else [])


def doubt_on_bare_numbers(
    columns: list[Column],
    samples: Mapping[int, Sample],
    layout: Layout,
    rows: list[Row],
    system: str | None,
    thickness: tuple[str, ...],
) -> str | None:
    """Why a bare number cannot be taken for a metric one, where the caller has not said `us`."""
    read = [(each, each.field) for each in columns if each.field and each.field.depends_on_units]
    lengths = {
        field.name: sizes
        for column, field in read
        if LENGTH in field.kinds and not column.unit and (sizes := samples[column.position].numbers)
    }
    wire = median(next((lengths[name] for name in thickness if name in lengths), [0]))
    is_all_tiny = not system and 0 < wire < _FINE_WIRE and max(map(max, lengths.values())) < 1
    # In an answer of ours, that question has been asked or settled.
    errors = {layout.earlier_errors(row) for row in rows} if layout.earlier else set()
    is_open = OPTIONS_HEADER not in layout.headers or any("metres" in each for each in errors)
    if is_open and system != "us" and (0 < wire < _FINEST_WIRE or is_all_tiny):
        return (
            f"Wire sizes near {wire:g} look like metres or inches rather than mm. State the unit in each header, "
            "as in 'd (m)', or in map_column, as in 'd:wire_diameter (m)'. For inches, set units to us."
        )
    if system:
        return None
    # °C does not count against US units, since lists in inches often have that.
    are_us = {
        is_us
        for column, field in read
        for unit in ([column.unit] if column.unit else samples[column.position].units)
        if unit != "%" and field.takes(unit)
        if (is_us := bool(_US_UNIT.search(unit_spelling(unit)))) or field.kinds[0] is not TEMPERATURE
    }
    if are_us == {True} or any(_ASK in each for each in errors):
        return f"The file states only US units, so it may be US or metric. {_ASK}"
    if not are_us and wire < _THICKEST_IN_INCHES and (hint := _hint(columns, samples, layout)):
        return f"The file's only units are those of {hint}, so it may not be in mm and N. {_ASK}"
    return None


def _hint(columns: list[Column], samples: Mapping[int, Sample], layout: Layout) -> str | None:
    """A sign that the file is not in mm: an unread column or a title in inches, pounds or cm, and none in mm."""
    hints = []
    for column, below in zip(columns, [*layout.unit_row, *[""] * len(columns)], strict=False):
        if column.field or (column.position in layout.earlier and OPTIONS_HEADER in layout.headers):
            continue
        header, sample = column.header[:LONGEST_TEXT], samples[column.position]
        # Without brackets, "in" is as likely the end of "Checked in".
        found = [each for each in units_in(header) if each != "in" or re.search(r"[(\[,_] ?in\b", header)]
        found += [unbracketed(below), *sample.units, *(each for each in sample.texts if each.islower())]
        for unit in filter(is_unit, map(in_english, found)):
            if unit == "mm":
                return None
            is_us = _US_UNIT.search(unit) and not is_unit_of(unit, TEMPERATURE)
            if is_us or (unit == "cm" and not speaks_of(header, wordings.OTHER_THINGS)):
                hints.append(f"{column.label}, in {excerpt(unit)}")
    lone = (row for row in layout.rows if len(row.cells) - row.cells.count("") == 1)
    for text in (layout.sheet.name or "", *map(_text, (*layout.above, *layout.remarks, *lone))):
        if mentions_us_units(text):
            hints.append(f"'{excerpt(text)}'")
    return hints[0] if hints else None


def is_bare(value: Any, field: Field) -> bool:
    """Whether the value is a number that means one thing in metric units and another in US ones."""
    if not field.depends_on_units or value.__class__ not in (str, int, float):
        return False
    try:
        number, unit = split_quantity((split_tolerance(str(value)) or (str(value),))[0])
    except InvalidInputError:
        return False
    return not unit and field.kinds[0].to_metric(number, "us") != number


def bare_number_fault(subject: str, doubt: str) -> Fault:
    return Fault("", "ambiguous_number", f"{subject} has no unit. {doubt}")
