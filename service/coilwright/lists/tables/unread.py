"""A second look at the columns that gave no field, for those that must not be passed over in silence."""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

from coilwright.lists.tables import wordings
from coilwright.lists.tables.cells import bare_number, finer_twin
from coilwright.lists.tables.contents import Sample
from coilwright.lists.tables.grid import LONGEST_TEXT, Cell, Row, text_of
from coilwright.lists.tables.header_text import tidy_header, without_brackets
from coilwright.lists.tables.headers import Column, HeaderReader
from coilwright.lists.tables.vocabulary import Field, Vocabulary, speaks_of, spelling

_ROWS_COMPARED = 200
_QUALIFIED_NAMES = {"max": "max_{}", "min": "min_{}", "large": "large_{}", "small": "small_{}"}
_QUALIFIED_NAMES |= {"tolerance": "{}_tolerance"}
_AMOUNT = re.compile(r"(?<![\w.,])(?<![^\W\d]-)[0.,]*[1-9]|infinite|unlimited|unendlich|dauerfest|∞", re.IGNORECASE)
_ONE_AMOUNT = re.compile(r"(±|\+/?-)? ?[0.,]*[1-9][\d.,]* ?[^\d±+]*")


def with_qualified_names(columns: list[Column], samples: Mapping[int, Sample], reader: HeaderReader) -> list[Column]:
    """Read headers that add a word such as "max" or "tol" to a field's name, as in "Max OD" or "F1 tol"."""
    given = {each.field.name for each in columns if each.field}
    found = list(columns)
    for column in _unread(columns, samples):
        field, unit = _qualified(tidy_header(column.header), given, reader)
        if column.note or field is None or field.name in given:
            continue
        is_readable = all(_ONE_AMOUNT.fullmatch(text) for text in samples[column.position].texts)
        if is_readable and (unit is None or field.takes(unit)):
            found[column.position] = replace(column, field=field, unit=unit and field.meant_by(unit))
        else:
            note = f"Not read as {field.name}, which takes one number above zero."
            found[column.position] = replace(column, note=note, is_passed_over=True)
    return found


def with_warnings(
    columns: list[Column], samples: Mapping[int, Sample], vocabulary: Vocabulary, defaults: Mapping[str, Any]
) -> list[Column]:
    """Questions the cells that name a shape, and notes the columns that look like conditions of service."""
    found = list(columns)
    for column in _unread(columns, samples):
        sample = samples[column.position]
        if _holds_a_condition(column, sample):
            note = column.note or "It looks like a condition of service, but was not read. Name it in map_column."
            is_asked = not speaks_of(column.header, wordings.RATING)
            found[column.position] = replace(column, note=note, is_passed_over=True, is_unverified=is_asked)
        elif (shape_words := vocabulary.columns.shape_words) and "shape" not in defaults:
            texts = {text_of(cell).strip() for cell in sample.cells}
            if shaped := {text for text in texts if speaks_of(text[:LONGEST_TEXT], re.compile(shape_words))}:
                found[column.position] = replace(
                    column,
                    doubt=vocabulary.columns.shape_advice,
                    unless_given=("shape",),
                    harmless=frozenset(texts - shaped),
                )
    return found


def with_twins(columns: list[Column], rows: list[Row]) -> list[Column]:
    """Read two columns that give one load in different units as one point, and not as a cycle between two."""
    found = list(columns)
    loads = sorted((each for each in columns if each.field and each.field.is_load), key=lambda each: not each.is_mapped)
    others = [each for each in columns if each.is_unverified and not each.field]
    for count, first in enumerate(loads):
        for second in (*loads[count + 1 :], *others):
            is_free = not (second.is_mapped or second.field is first.field) and found[first.position] is first
            if first.field and is_free and _are_twins(first, second, first.field, rows):
                note = f"It repeats {first.label} in another unit, so both give {first.field.name}."
                found[second.position] = replace(
                    second, field=first.field, note=note, is_passed_over=False, is_unverified=False
                )
    return found


def _are_twins(first: Column, second: Column, field: Field, rows: list[Row]) -> bool:
    if not (first.unit and second.unit and field.takes(second.unit)) or first.unit == second.unit:
        return False
    pairs = ((row.at(first.position), row.at(second.position)) for row in rows)
    filled = islice(((one, other) for one, other in pairs if bare_number(one) and bare_number(other)), _ROWS_COMPARED)
    agree = [
        finer_twin(f"{_digits(one)} {first.unit}", f"{_digits(other)} {second.unit}", field) is not None
        for one, other in filled
    ]
    # A row with a slip in it then gets its own problem, and does not spoil the reading of the others.
    return (
        any(agree) or len({without_brackets(tidy_header(each.header))[0].casefold() for each in (first, second)}) == 1
    )


def _digits(cell: Cell) -> str:
    return text_of(cell).strip().replace(",", ".")


def states_an_amount(text: str) -> bool:
    """Such as "250", "min. 10M" or "infinite", but no zero, date or code such as "PLM-7"."""
    return bool(_AMOUNT.search(text)) and not re.search(r"\d[-/.]\d+[-/.]\d", text)


def _holds_a_condition(column: Column, sample: Sample) -> bool:
    header = column.header
    if column.is_unverified or not sample.share(states_an_amount):
        return False
    is_temperature = re.search("°[CF]", header) or sample.share(lambda text: re.fullmatch(r"[-+\d., ]+°[CF]", text))
    is_named = any(speaks_of(header, each) for each in (wordings.SERVICE, wordings.WORKS_AT, wordings.LOAD_LIMIT))
    return bool(is_temperature or is_named or sample.share(lambda text: re.search(r"\d.*\bcycles$", text)))


def _unread(columns: list[Column], samples: Mapping[int, Sample]) -> list[Column]:
    return [
        column
        for column in columns
        if not (column.field or column.is_mapped or column.doubt or len(column.header) > LONGEST_TEXT)
        and column.position in samples
        and samples[column.position].cells
    ]


def _qualified(header: str, given: set[str], reader: HeaderReader) -> tuple[Field | None, str | None]:
    """The field and unit of a header that is a field's name plus one word such as "max"."""
    unit = without_brackets(header)[1]
    for found in re.finditer(r"[^\W_]+\.?", header):
        if form := _QUALIFIED_NAMES.get(spelling(found[0])):
            rest = re.sub(r"\(\s*\)", "", f"{header[: found.start()]} {header[found.end() :]}").strip(" _")
            base, stated = reader.reading(rest if unit != "%" else without_brackets(rest)[0])
            full = re.sub(r"^(?:force|torque)_(\d+)_tolerance$", r"tolerance_\1", form.format(base))
            if (field := reader.vocabulary.fields.get(full)) and (base in given or "tolerance" not in full):
                return field, unit if unit == "%" else stated
    return None, None
