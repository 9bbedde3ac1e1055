"""A batch's options: how to read the file, what to answer with, and the defaults."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

from marshmallow import fields

from coilwright.core.errors import Fault, InvalidInputError, excerpt, nearest, refuse
from coilwright.core.profile import Profile, current_profile
from coilwright.core.schemas.base import RequestSchema, system_of
from coilwright.core.schemas.fields import Choice, Flag, ListOf, Record, Text
from coilwright.core.schemas.json_reader import REPEATED
from coilwright.core.schemas.options import Options, as_object
from coilwright.lists.schemas.flat import Fields, FlatFields, optional_schema
from coilwright.lists.tables.cells import DECIMAL_MARKS, meanings_under, read_cell, read_word, reads_two_ways
from coilwright.lists.tables.files import ReadingOptions
from coilwright.lists.tables.formats.delimited import DELIMITERS
from coilwright.lists.tables.formats.encodings import character_set
from coilwright.lists.tables.headers import IGNORE, HeaderReader, StandingTarget
from coilwright.lists.tables.vocabulary import Field

_MOST_MAPPINGS = 500
_REPEATS_ANOTHER = re.compile(r".*_([3-9]|[0-9]{2})|.*_([2-9]|[0-9]{2})_.*|prices_operations_.*")
_MAPPINGS = ("map_column", "map_value")

BATCH_OPTIONS: dict[str, fields.Field[Any]] = {
    "operation": fields.String(),  # It is read before the others, by `chosen_operation`.
    "format": Choice(
        ("json", "csv", "xlsx"),
        "The form of the answer. JSON, unless the Accept header or the output file's name asks for a table.",
    ),
}
READING_OPTIONS: dict[str, fields.Field[Any]] = {
    "show_requests": Flag("Adds to each item of a table the request that was read from its row."),
    "sheet": Text(
        100, "The workbook sheet to read. It is needed if several sheets list springs, or to read a hidden sheet."
    ),
    "encoding": Text(
        40,
        "A text file's character set, such as `cp1250`. UTF-8 and UTF-16 are recognised. Other text is read by "
        "the Content-Type's `charset`, or else by the code page that makes its words plausible. Set this if none "
        "stands out, as with a few words in a Cyrillic, Greek or Asian script. Central European words may be "
        "misread as Windows-1252, with a note; numbers are not affected.",
    ),
    "delimiter": Choice(
        DELIMITERS,
        "The separator between CSV cells, for both reading and writing. By default, the one that the file uses.",
    ),
    "decimal_mark": Choice(
        DECIMAL_MARKS,
        "The decimal mark, for reading numbers like 1,500 and for writing CSV. If the file has decimal commas, a "
        "default like 1.500 needs this option too.",
    ),
    "map_column": ListOf(
        Text(300, "A mapping."),
        _MOST_MAPPINGS,
        "`header:field` reads a column as that field, `header:field (unit)` also sets its unit, and "
        "`header:ignore` skips it. `@C` in place of a header means column C. May be repeated.",
    ),
    "map_value": ListOf(
        Text(300, "A mapping."),
        _MOST_MAPPINGS,
        "`field:cell:value` replaces a cell's text in that field's column, as in `material:Inox:302`. May be repeated.",
    ),
}
_NAMES_OF_SIGNS = {
    "delimiter": {sign: name for name, sign in DELIMITERS.items()},
    "decimal_mark": {sign: name for name, sign in DECIMAL_MARKS.items()},
}
_POINTS = Field("points", (), "json")
_SHOW_REQUESTS = Field("show_requests", (), "flag")


@dataclass(frozen=True)
class BatchOptions:
    """`defaults` are flat fields, as they were sent."""

    format: str | None
    show_requests: bool
    reading: ReadingOptions
    defaults: dict[str, Any]


class OptionsReader:
    """`own` are the options other than those on reading and the defaults."""

    def __init__(self, flat: FlatFields, own: Fields) -> None:
        self._vocabulary, self._fields = flat.vocabulary, flat.vocabulary.fields
        self.schema = optional_schema("BatchQuery", {**own, **READING_OPTIONS, **flat.schema.fields})

    def understood(self, options: Options) -> Options:
        """The options that are valid for this family and operation. A column mapped to another's field is ignored."""
        options = _with_points_spread(options)
        sent = {name: self._as_json(name, texts) for name, texts in options.items()}
        faulty = {fault.pointer.split("/")[1] for fault in self.schema.read_fields(sent, system_of(sent))[1]}
        # A number may only need the decimal mark.
        faulty -= {name for name, text in sent.items() if name in self._fields and reads_two_ways(str(text))}
        kept = {name: values for name, values in options.items() if name in self.schema.fields and name not in faulty}
        reader = HeaderReader(self._vocabulary, {})
        if "map_column" in kept:
            entries = ((text, *text.rpartition(":")[::2]) for text in kept["map_column"] if text)
            kept["map_column"] = [
                text if reader.knows(to.strip()) else f"{header}:{IGNORE}" for text, header, to in entries
            ]
        if "map_value" in kept:
            kept["map_value"] = [text for text in kept["map_value"] if text.partition(":")[0] in self._fields]
        return kept

    def read(self, options: Options, declared_encoding: str | None) -> BatchOptions:
        sent = {name: self._as_json(name, texts) for name, texts in _with_points_spread(options).items()}
        if mark := DECIMAL_MARKS.get(str(sent.get("decimal_mark")).strip().lower()):
            for name, text in sent.items():
                field = self._fields.get(name)
                if field and field.kinds and isinstance(text, str) and reads_two_ways(text):
                    sent[name] = read_cell(text, field, None, meanings_under(mark))
        values, faults = self.schema.read_fields(sent, system_of(sent))
        encoding = character_set(values.get("encoding", "utf-8"))
        if encoding is None:
            detail = f"'{excerpt(values['encoding'])}' is not a character set. Give one such as utf-8, cp1252 or cp932."
            faults.append(Fault("/encoding", "unknown_value", detail))
        column_map = _mapping("map_column", values, _add_column, faults)
        value_map = _mapping("map_value", values, self._add_value, faults)
        if faults:
            raise InvalidInputError(faults)
        if profile := current_profile():
            column_map, value_map = (
                self._standing_columns(profile, column_map),
                self._standing_values(profile, value_map),
            )
        reading = ReadingOptions(
            sheet=values.get("sheet"),
            encoding=encoding if "encoding" in values else None,
            declared_encoding=declared_encoding,
            delimiter=DELIMITERS.get(values.get("delimiter", "")),
            decimal_mark=DECIMAL_MARKS.get(values.get("decimal_mark", "")),
            column_map=column_map,
            value_map=value_map,
        )
        defaults = {name: sent[name] for name in values if name in self._fields and name in sent}
        return BatchOptions(values.get("format"), values.get("show_requests", False), reading, defaults)

    def _standing_columns(self, profile: Profile, given: dict[str, str]) -> dict[str, str]:
        """The profile's column mappings under the caller's, which win for the same header or the same field."""
        reader, taken = HeaderReader(self._vocabulary, {}), set(given.values()) - {IGNORE}
        usable = ((header, to) for header, to in profile.columns.items() if reader.knows(to) and to not in taken)
        return {header: StandingTarget(to) for header, to in usable} | given

    def _standing_values(self, profile: Profile, given: dict[str, dict[str, str]]) -> dict[str, dict[str, str]]:
        names = [*(name for name in profile.values if name in self._fields), *given]
        return {name: {**profile.values.get(name, {}), **given.get(name, {})} for name in names}

    def _as_json(self, name: str, texts: Sequence[Any]) -> Any:
        """A parameter as a JSON request would hold it. An empty one is left out, as a form sends its blank fields."""
        field = _SHOW_REQUESTS if name == "show_requests" else self._fields.get(name)
        if not all(isinstance(text, str) for text in texts):  # A Python caller's numbers need no reading.
            if isinstance(self.schema.fields.get(name), ListOf):
                return list(texts)
            return texts[0] if len(texts) == 1 else REPEATED
        if name in _MAPPINGS:
            return [text for text in texts if text]
        if field and field.form == "list":
            return [each for text in texts for each in _listed(text, field)] or None
        if len(texts) > 1:
            return REPEATED
        if field is None or not texts[0]:
            return _NAMES_OF_SIGNS.get(name, {}).get(texts[0], texts[0]) or None
        try:
            return read_word(texts[0], field)
        except InvalidInputError:  # The schema will refuse it, along with any other fault.
            return texts[0]

    def _add_value(self, text: str, mapping: dict[str, dict[str, str]]) -> None:
        name, _, pair = text.partition(":")
        cell, colon, value = pair.rpartition(":")
        if not colon:
            raise refuse("wrong_type", f"Write '{excerpt(text)}' as field:cell:value, such as material:Inox:302.")
        if name not in self._fields:
            raise refuse(
                "unknown_field", f"'{excerpt(name)}' is not a field. The nearest is {nearest(name, self._fields)}."
            )
        _add(mapping.setdefault(name, {}), cell, value)


@cache
def operation_schema(operations: tuple[str, ...]) -> RequestSchema:
    choice = Choice(operations, "What to do with each item. `analyze` by default.")
    return optional_schema("Operation", {"operation": choice})


def chosen_operation(options: Options, operations: tuple[str, ...]) -> str:
    """It is read first, since it decides which other options there are."""
    sent = as_object({"operation": options["operation"]}) if options.get("operation") else {}
    read = operation_schema(operations).read({name: value or None for name, value in sent.items()})
    return str(read.get("operation", "analyze"))


def any_of(name: str, schemas: Iterable[RequestSchema]) -> RequestSchema:
    """For the manual and the command line, the fields of several schemas as one."""
    found: dict[str, fields.Field[Any]] = {}
    for schema in schemas:
        for key, field in schema.fields.items():
            first = found.setdefault(key, field)
            if isinstance(first, Choice) and isinstance(field, Choice) and not {*field.choices} <= {*first.choices}:
                found[key] = Choice(dict.fromkeys(first.choices + field.choices), first.metadata["description"])
    return optional_schema(name, found)


def documented(options: RequestSchema) -> RequestSchema:
    """A list's options for the manual, less those that only repeat another, such as later points', or hold JSON."""
    shown = {
        name: field
        for name, field in options.fields.items()
        if not (_REPEATS_ANOTHER.fullmatch(name) or _holds_records(field))
    }
    return optional_schema("DocumentedBatchQuery", shown)


def _holds_records(field: fields.Field[Any]) -> bool:
    return isinstance(field.inner if isinstance(field, ListOf) else field, Record)


def _with_points_spread(options: Options) -> Options:
    """`points` may be given whole, as a list or as its JSON, in place of `force_1` and so on."""
    points = options.get("points", ())
    if len(points) == 1 and isinstance(points[0], str):
        with suppress(InvalidInputError):
            points = read_word(points[0], _POINTS)
    if not (points and all(isinstance(point, dict) for point in points)):
        return options
    spread = {name: list(values) for name, values in options.items() if name != "points"}
    for number, point in enumerate(points, 1):
        for key, value in point.items():
            spread.setdefault(f"{key}_{number}", []).append(value)
    return spread


def _listed(text: str, field: Field) -> list[Any]:
    try:
        read = read_word(text, field)
    except InvalidInputError:  # The schema will refuse it.
        return [text]
    return read if isinstance(read, list) else [read]


def _mapping(name: str, values: dict[str, Any], add: Callable[[str, Any], None], faults: list[Fault]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for text in values.get(name, ()):
        try:
            add(text, mapping)
        except InvalidInputError as error:
            faults += (fault.under(f"/{name}") for fault in error.faults)
    return mapping


def _add_column(text: str, mapping: dict[str, str]) -> None:
    header, _, target = text.rpartition(":")
    if not header.strip():
        raise refuse("wrong_type", f"Write '{excerpt(text)}' as header:field, such as Draht:wire_diameter.")
    _add(mapping, header.strip(), target.strip())


def _add(mapping: dict[str, str], key: str, value: str) -> None:
    if mapping.setdefault(key, value) != value:
        raise refuse("repeated_key", f"'{excerpt(key)}' is mapped more than once. Keep one.")
