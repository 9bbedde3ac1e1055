"""A family's request fields in the forms that a batch needs: all optional, and flat for columns and the query."""

import copy
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from marshmallow import ValidationError, fields

from coilwright.core import units
from coilwright.core.column_names import ColumnNames
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice, Either, Flag, ListOf, Quantity, Record
from coilwright.core.schemas.part import Metadata
from coilwright.core.schemas.points import MAX_POINTS, LoadTolerance
from coilwright.lists.tables.vocabulary import Field, Form, Vocabulary
from coilwright.materials.material import Material
from coilwright.materials.schema import CustomMaterialSchema, MaterialName

Path = tuple[str | int, ...]
Fields = Mapping[str, fields.Field[Any]]

_MATERIAL_FIGURES = ("shear_modulus", "elastic_modulus", "density", "tensile_strength")
_FORMS: dict[type, Form] = {
    Choice: "choice",
    Flag: "flag",
    ListOf: "list",
    MaterialName: "material",
    Record: "json",
    Metadata: "json",
}
_MOST_RECORDS = 20
# These have too many parts for a column each, so a cell or an option gives them as JSON.
_WHOLE_RECORDS = ("load_spectrum", "load_history")


def optional_schema(name: str, declared: Fields) -> RequestSchema:
    """A schema that requires nothing and, having no target, shows no defaults in OpenAPI."""
    copies = {key: copy.copy(field) for key, field in declared.items()}
    for field in copies.values():
        field.required, field.parent, field.name = False, None, None
    schema: RequestSchema = type(f"{name}Schema", (RequestSchema,), copies)()
    return schema


class FlatFields:
    """`force_2` stands for the second point's force, `shear_modulus` for the material's, and `prices_setup` for that
    field of `prices`. A record, or a list of them other than the points, may also be given whole, as JSON.
    """

    def __init__(self, declared: Fields, columns: ColumnNames) -> None:
        found = list(_flatten(declared))
        self.schema = optional_schema("Flat", {name: field for name, _, field in found})
        self.vocabulary = Vocabulary((_describe(*each) for each in found), columns)
        self._paths = {name: path for name, path, _ in found if len(path) > 1}
        self._names = {path: name for name, path, _ in found} | {("material", "base"): "material"}

    def nest(self, flat: Mapping[str, Any]) -> tuple[dict[str, Any], list[int]]:
        """The request for these fields, and the numbers of its points, which may have had gaps."""
        request: dict[str, Any] = {}
        inner: dict[Any, Any] = {}
        for name, value in flat.items():
            if path := self._paths.get(name):
                holder = inner
                for step in path[:-1]:
                    holder = holder.setdefault(step, {})
                holder[path[-1]] = value
            else:
                request[name] = value
        for name, parts in inner.items():
            whole = request.get(name)
            if isinstance(next(iter(parts)), int):
                request[name] = [parts[number] for number in sorted(parts)]
            elif isinstance(whole, dict):
                request[name] = whole | parts
            else:
                request[name] = {"base": whole, **parts} if name == "material" else parts
        return request, sorted(inner.get("points", ()))

    def names_at(self, pointer: str, point_numbers: list[int]) -> list[str]:
        """The flat names of what a pointer into a nested request leads to."""
        path: list[Any] = pointer.split("/")[1:]
        if len(path) > 1 and path[0] == "points":
            path[1] = point_numbers[int(path[1])]
        if name := self._names.get(tuple(path)):
            return [name]
        return [name for name, each in self._paths.items() if path and list(each[: len(path)]) == path]


def _flatten(declared: Fields, path: Path = ()) -> Iterator[tuple[str, Path, fields.Field[Any]]]:
    for name, field in declared.items():
        here = (*path, name)
        flat_name = "_".join(map(str, here))
        if here == ("material",) and isinstance(field, Either):
            yield name, here, field.forms[object]
            custom = CustomMaterialSchema().fields
            for figure in _MATERIAL_FIGURES:
                own = custom[figure]
                yield figure, (name, figure), own.forms[object] if isinstance(own, Either) else own
        elif isinstance(field, ListOf) and isinstance(field.inner, Record) and name == "points":
            for number in range(1, MAX_POINTS + 1):
                for key, each in field.inner.record_schema.fields.items():
                    yield f"{key}_{number}", (name, number, key), each
        elif name in _WHOLE_RECORDS:
            yield flat_name, here, field
        elif not (records := list(_records_in(field, here))) or not path:
            yield flat_name, here, field
            yield from records
        else:
            yield from records


def _records_in(field: fields.Field[Any], path: Path) -> Iterator[tuple[str, Path, fields.Field[Any]]]:
    if isinstance(field, Record):
        yield from _flatten(field.record_schema.fields, path)
    elif isinstance(field, ListOf) and isinstance(field.inner, Record):
        for number in range(1, min(field.most, _MOST_RECORDS) + 1):
            yield from _flatten(field.inner.record_schema.fields, (*path, number))


def _describe(name: str, path: Path, field: fields.Field[Any]) -> Field:
    if isinstance(field, LoadTolerance):
        return Field(name, path, "quantity", (*field.kinds, units.FRACTION))
    recognise = partial(_recognised, field)
    if kind := _kind_of(field):
        return Field(name, path, "quantity", (kind,), recognise=recognise)
    if isinstance(field, ListOf):
        form: Form = "json" if isinstance(field.inner, Record) else "list"
        return Field(name, path, form, item_kind=_kind_of(field.inner), recognise=recognise)
    if isinstance(field, MaterialName):
        return Field(name, path, "material", recognise=recognise, resembles=partial(_candidates, field))
    return Field(name, path, "family" if name == "family" else _FORMS.get(type(field), "text"), recognise=recognise)


def _kind_of(field: fields.Field[Any]) -> units.Kind | None:
    if isinstance(field, Quantity):
        return field.kind
    return units.NUMBER if "x-unit" in field.metadata or field.metadata.get("type") == "integer" else None


def _recognised(field: fields.Field[Any], value: Any) -> Any:
    try:
        read = field.deserialize(value)
    except ValidationError:
        return None
    return read.id if isinstance(read, Material) else read


def _candidates(field: MaterialName, text: str) -> str:
    try:
        field.deserialize(text)
    except ValidationError as error:
        refusal = str(error.messages)
        return refusal if "could be" in refusal or "No built-in material is near" in refusal else ""
    return ""
