"""What a column's cells give away, whatever its header says and in whichever language."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import count, pairwise
from statistics import median
from typing import Any

from coilwright.core.errors import InvalidInputError
from coilwright.core.family import Family
from coilwright.core.units import MASS
from coilwright.lists.tables import wordings
from coilwright.lists.tables.cells import bare_number, is_empty, is_number, read_word
from coilwright.lists.tables.family_names import family_named
from coilwright.lists.tables.grid import LONGEST_TEXT, Cell, Row, text_of
from coilwright.lists.tables.header_text import is_no_unit, tidy_header, unbracketed, units_in
from coilwright.lists.tables.headers import Column
from coilwright.lists.tables.vocabulary import Field, Vocabulary, is_unit_of, speaks_of

_MOST_TEXTS = 30
_LEADING_NUMBER = re.compile(r"^[\d\s.,/+¼-¾⅐-⅞−-]+")
_EVERYDAY_WORDS = {"open", "closed", "plain", "offen", "geschlossen", "none", "other", "standard", "straight"}
_EVERYDAY_WORDS |= {"square", "long", "machine", "german", "english", "ring", "half", "full"}
_WIDEST_INDEX = 30


class Sample:
    """The cells of one column that are not empty."""

    def __init__(self, rows: list[Row], position: int) -> None:
        self._rows, self._position = rows, position

    @cached_property
    def cells(self) -> Counter[Cell]:
        position = self._position
        counts = Counter([cells[position] for _, cells in self._rows if position < len(cells)])
        for empty in list(filter(is_empty, counts)):
            del counts[empty]
        return counts

    @cached_property
    def texts(self) -> dict[str, int]:
        """The commonest cells as text, with the count of each."""
        return {text_of(cell).strip()[:LONGEST_TEXT]: n for cell, n in self.cells.most_common(_MOST_TEXTS)}

    @cached_property
    def numbers(self) -> list[float]:
        """The numbers that have no unit."""
        return [number for cell, n in self.cells.items() if (number := bare_number(cell)) is not None for _ in range(n)]

    @cached_property
    def units(self) -> set[str]:
        """The units in the cells, or none unless every cell has its own."""
        found: set[str] = set()
        for cell in self.cells:
            if not (isinstance(cell, str) and (unit := _LEADING_NUMBER.sub("", cell).strip())):
                return set()
            if unit != cell.strip() and len(found) < _MOST_TEXTS:
                found.add(unit[:LONGEST_TEXT])
        return found

    @property
    def is_numeric(self) -> bool:
        return self.share(is_number) >= 0.5

    def share(self, holds: Callable[[str], object]) -> float:
        return sum(n for text, n in self.texts.items() if holds(text)) / (sum(self.texts.values()) or 1)


def family_column(
    columns: list[Column], rows: list[Row], passed_over: set[int], known: tuple[Family, ...]
) -> Column | None:
    """The column that is mapped to the family, or else the one with the most cells that name one."""
    named = [each for each in columns if each.field and each.field.form == "family"]
    if mapped := [each for each in named if each.is_mapped]:
        return mapped[0]
    unread = [each for each in columns if not (each.field or each.is_mapped or each.position in passed_over)]
    shares = [
        (Sample(rows, each.position).share(lambda text: family_named(text, known)), each) for each in (*named, *unread)
    ]
    share, best = max(shares, key=lambda pair: pair[0], default=(0, None))
    return best if share >= 0.5 else next(iter(named), None)


class ContentsReader:
    """Corrects the reading of the headers. `defaults` are the caller's, as sent."""

    def __init__(self, vocabulary: Vocabulary, samples: Mapping[int, Sample], defaults: Mapping[str, Any]) -> None:
        self._fields, self._samples, self._defaults = vocabulary.fields, samples, defaults
        self._names = vocabulary.columns

    def corrected(self, columns: list[Column]) -> list[Column]:
        columns = [each if each.is_mapped else self._drop_if_cells_disagree(each, columns) for each in columns]
        for name in ("material", *self._names.known_by_cells):
            if name in self._fields and not any(each.field and each.field.name == name for each in columns):
                found = self._of_words(self._fields[name], self._unread(columns))
                columns = [found.get(each.position, each) for each in columns]
        return columns

    def with_loads(
        self, columns: list[Column], unit_row: list[str], above: list[Row]
    ) -> tuple[list[Column], list[Column]]:
        """The columns, with loads under unknown headers read or questioned; and the loads that stay unread."""
        columns, unread = list(columns), []
        given = [each.field for each in columns if each.field and each.field.path[0] == "points"]
        taken, has_loads = {each.path[1] for each in given}, any(each.is_load for each in given)
        assumed = tuple(name for name in self._defaults if self._fields[name].is_load)
        free_numbers = (number for number in count(1) if number not in taken)
        for column in self._unread(columns):
            below = unit_row[column.position] if column.position < len(unit_row) else ""
            around = [below, *(text_of(row.at(column.position))[:LONGEST_TEXT] for row in above[-1:])]
            if not (found := self._as_load(column, [unbracketed(each) for each in around])):
                continue
            part, unit = found
            is_duty = not speaks_of(column.header, wordings.NO_DUTY) and not re.search(r"±|\+/?-", column.header)
            # A limit on a numbered load, or a load for each unit of travel, is no working point of its own.
            is_point = not (
                speaks_of(column.header, wordings.LOAD_LIMIT) or speaks_of(column.header, wordings.PER_UNIT)
            )
            if is_duty and assumed:
                doubt = f"This looks like a load, and the default {assumed[0]} would be checked in its place."
                columns[column.position] = replace(
                    column.in_doubt(doubt, self._fields[assumed[0]]), unless_given=assumed
                )
            elif (
                is_duty
                and is_point
                and unit
                and not has_loads
                and (field := self._fields.get(f"{part}_{next(free_numbers)}"))
            ):
                note = (
                    f"Read as {field.name}, since it is in {unit}. If it is no working load, ignore it in map_column."
                )
                columns[column.position] = replace(column, field=field, unit=unit, note=note, is_passed_over=True)
            else:
                is_rating = speaks_of(column.header, wordings.RATING) or (
                    is_point and has_loads and "max" in column.header.lower()
                )
                note = "It looks like a load, but was not read. If it is a working load, name it in map_column."
                columns[column.position] = replace(
                    column,
                    unit=unit if is_duty else None,
                    note=note,
                    is_passed_over=is_duty and has_loads,
                    is_unverified=is_duty and not is_rating,
                )
                unread.append(column)
        return columns, unread

    def _unread(self, columns: list[Column]) -> list[Column]:
        return [
            column
            for column in columns
            if not (column.field or column.is_mapped or column.note or column.doubt)
            and column.position in self._samples
            and len(column.header) <= LONGEST_TEXT
            and not speaks_of(column.header, wordings.OTHER_THINGS)
        ]

    def _drop_if_cells_disagree(self, column: Column, columns: list[Column]) -> Column:
        """Leave a column unread if its cells do not suit its field, as with a "Units" column that counts pieces."""
        field, sample = column.field, self._samples.get(column.position)
        if field is None or sample is None or not sample.cells:
            return column
        if field.name == "units" and sample.share(lambda text: is_number(text) or is_no_unit(text, field)) == 1:
            return column.set_aside("Taken for a count of pieces.")
        if field.form == "json" and not sample.share(lambda text: text.startswith(('{"', "[{"))):
            return column.set_aside(f"Not read, since {field.name} would be JSON.")
        if field.name in wordings.EVERYDAY_NAMES and sample.share(lambda text: meaning_of(text, field)) < 0.5:
            if "material" in self._fields and sample.share(lambda text: meaning_of(text, self._fields["material"])):
                return Column(column.position, column.header)
            return column.set_aside(f"Not read, since its cells are not values of {field.name}.")
        if column.header.strip() in ("ID", "n") and not column.unit and self._numbers_the_rows(column, columns):
            return column.in_doubt(
                f"'{column.header.strip()}' seems to number the rows, not to give {field.name}.", field
            )
        return column

    def _numbers_the_rows(self, column: Column, columns: list[Column]) -> bool:
        sample = self._samples[column.position]
        numbers, is_first = sorted(sample.numbers), not any(each.header.strip() for each in columns[: column.position])
        if len(set(numbers)) < sample.cells.total() or any(number % 1 for number in numbers):
            return False
        is_run = all(after - before == 1 for before, after in pairwise(numbers))
        if column.header.strip() == "n":
            return is_first and is_run and numbers[0] <= 1 and len(numbers) > 1
        wires = [
            self._samples[each.position].numbers
            for each in columns
            if each.field and each.field.name in self._names.thickness[:1]
        ]
        is_too_wide = bool(wires and wires[0]) and median(numbers) > _WIDEST_INDEX * median(wires[0])
        is_long_run = is_run and len(numbers) > 2
        return (is_first and (numbers[0] <= 1 or is_long_run or is_too_wide)) or (
            is_run and len(numbers) > 1 and (numbers[0] <= 1 or is_too_wide)
        )

    def _of_words(self, field: Field, unread: list[Column]) -> dict[int, Column]:
        """The unread columns whose cells are values of this field. One clear match is read; others are questioned."""
        usual = field.recognise(self._defaults[field.name]) if field.name in self._defaults else None
        found: dict[int, Column] = {}
        is_sure = False
        for column in unread:
            sample = self._samples[column.position]
            meanings = {text: meaning_of(text, field) for text in sample.texts}
            alike = {text for text in sample.texts if meanings[text] or (not is_number(text) and field.resembles(text))}
            # 302 may be a bin and "open" an order, so those prove little, and a single letter nothing.
            is_sure_here = any((len(text) > 3 or "&" in text) and text.lower() not in _EVERYDAY_WORDS for text in alike)
            if sample.share(alike.__contains__) >= (0.5 if is_sure_here else 1) and max(map(len, alike)) > 1:
                doubt = f"This column's cells look like values of {field.name}, though its header is not known."
                harmless = (
                    text for text in alike if usual and (usual == meanings[text] or usual in field.resembles(text))
                )
                found[column.position] = replace(column.in_doubt(doubt, field), harmless=frozenset(harmless))
                is_sure = is_sure_here
        # The caller's own material may be right, and the column about some other part.
        if len(found) == 1 and is_sure and not (usual and field.name == "material"):
            return {
                at: replace(each, field=field, doubt=None, note=f"Read as {field.name}, by its cells.")
                for at, each in found.items()
            }
        return found

    def _as_load(self, column: Column, around: list[str]) -> tuple[str, str | None] | None:
        """`force` or `torque` and any unit, if the column looks like a load. Pounds alone may be a weight."""
        sample, header = self._samples[column.position], tidy_header(column.header)
        if not sample.is_numeric:
            return None
        is_named = speaks_of(header, wordings.LOADS)
        stated = [*units_in(header), *around, *sorted(sample.units)]
        for part in ("force", "torque"):
            if field := self._fields.get(f"{part}_1"):
                for unit in stated:
                    # "Serial n" ends in no newton.
                    is_telling = (
                        not is_unit_of(unit, MASS)
                        and unit not in ("n", "CN", "MN")
                        and (len(unit) > 1 or not header.endswith(f" {unit}") or ", " in header)
                    )
                    if field.takes(unit) and (is_named or is_telling):
                        return part, field.meant_by(unit)
        return ("force", None) if is_named and not re.search(r"[(\[%]", header) and not sample.units else None


def meaning_of(text: str, field: Field) -> Any:
    with suppress(InvalidInputError):
        return field.recognise(read_word(text, field))
    return None
