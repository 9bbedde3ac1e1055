"""A second look at the columns that gave no field, for those that must not be passed over in silence."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from coilwright.lists.tables import wordings
from coilwright.lists.tables.contents import Sample
from coilwright.lists.tables.grid import text_of
from coilwright.lists.tables.header_text import is_no_unit, tidy_header, without_brackets
from coilwright.lists.tables.headers import Column, HeaderReader
from coilwright.lists.tables.vocabulary import Field, Vocabulary, speaks_of, spelling

_LONGEST_TEXT = 100
_QUALIFIED_NAMES = {"max": "max_{}", "min": "min_{}", "large": "large_{}", "small": "small_{}"}
_QUALIFIED_NAMES |= {"tolerance": "{}_tolerance"}
_ONE_AMOUNT = re.compile(r"(±|\+/?-)? ?[0.,]*[1-9][\d.,]* ?[^\d±+]*")


def with_qualified_names(columns: list[Column], samples: Mapping[int, Sample], reader: HeaderReader) -> list[Column]:
    """Any name or symbol of a field also names its limit, its tolerance or its end of a cone: "Max OD", "F1 tol"."""
    given = {each.field.name for each in columns if each.field}
    found = list(columns)
    for column in _unread(columns, samples):
        name, unit = without_brackets(tidy_header(column.header))
        if column.note or (field := _qualified(name, given, reader)) is None or field.name in given:
            continue
        unit = None if unit is None or is_no_unit(unit, field) else unit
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
        if sample.is_numeric:
            if not column.note and (speaks_of(column.header, wordings.SERVICE) or re.search("°[CF]", column.header)):
                note = "It looks like a condition of service, but was not read. To check it, name it in map_column."
                found[column.position] = replace(column, note=note, is_passed_over=True)
        elif (shape_words := vocabulary.columns.shape_words) and "shape" not in defaults:
            texts = {text_of(cell).strip() for cell in sample.cells}
            if shaped := {text for text in texts if speaks_of(text[:_LONGEST_TEXT], re.compile(shape_words))}:
                found[column.position] = replace(
                    column,
                    doubt=vocabulary.columns.shape_advice,
                    unless_given=("shape",),
                    harmless=frozenset(texts - shaped),
                )
    return found


def _unread(columns: list[Column], samples: Mapping[int, Sample]) -> list[Column]:
    return [
        column
        for column in columns
        if not (column.field or column.is_mapped or column.doubt or len(column.header) > _LONGEST_TEXT)
        and column.position in samples
        and samples[column.position].cells
    ]


def _qualified(name: str, given: set[str], reader: HeaderReader) -> Field | None:
    words = re.split(r"[ _]+", name)
    for qualifier, rest in ((words[0], words[1:]), (words[-1], words[:-1])):
        if (form := _QUALIFIED_NAMES.get(spelling(qualifier))) and (base := reader.reading(" ".join(rest))[0]):
            full = re.sub(r"^(?:force|torque)_(\d+)_tolerance$", r"tolerance_\1", form.format(base))
            if (field := reader.vocabulary.fields.get(full)) and (base in given or "tolerance" not in full):
                return field
    return None
