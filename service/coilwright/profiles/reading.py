"""Checking a profile's tables, by the same schemas that check a request."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from coilwright import registry
from coilwright.core.errors import Fault, InvalidInputError, excerpt, nearest, pointer_to, refuse
from coilwright.core.family import Family
from coilwright.core.profile import Profile, using_profile
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema, in_system
from coilwright.core.schemas.fields import Choice, ListOf, Record, Text
from coilwright.core.schemas.written_units import with_units_written
from coilwright.core.units import SYSTEMS, System
from coilwright.families.helical.schemas.prices import Amount, PricesSchema
from coilwright.lists.schemas.flat import optional_schema
from coilwright.lists.schemas.request import batch_schemas
from coilwright.lists.scope import ListScope
from coilwright.lists.tables.headers import HeaderReader
from coilwright.lists.tables.vocabulary import Vocabulary
from coilwright.materials.company import material_named
from coilwright.materials.material import MATERIALS, Material
from coilwright.materials.schema import CustomMaterialSchema

_NOT_A_DEFAULT = {
    "prices": "Give prices in the table of that name, which is kept private.",
    "family": "A request's family is that of its route.",
    "units": "Callers' bare numbers must not change their meaning. For answers in other units, give output_units.",
}


class _RulesSchema(RequestSchema):
    approved_materials = ListOf(Text(200, "A material."), 1000, "The only materials that may be used.", 1)
    never_accept = ListOf(Choice(registry.all_codes(), "A code."), 200, "Warnings that may not be accepted.")


class _StockSchema(RequestSchema):
    wire_diameters = ListOf(ranges.wire_size("A diameter."), 500, "The sizes in stock.", 1)
    wire_per_kg = Amount("The price of a kilogram of this wire.")


class _ProfileSchema(RequestSchema):
    name = Text(200, "The company's name.", required=True)
    revision = Text(200, "The profile's revision.")
    logo = Text(200, "A PNG or JPEG file beside the profile.")
    units = Choice(SYSTEMS, "The units of the profile's own bare numbers.")
    rules = Record(_RulesSchema(), "What may be used and accepted.")
    prices = Record(PricesSchema(), "As in a quote.")


def read_profile(table: dict[str, Any]) -> Profile:
    """Raises `InvalidInputError` with every fault that can be found."""
    reader = _Reader(table)
    with using_profile(None):
        profile = reader.read()
    if reader.faults:
        raise InvalidInputError(reader.faults)
    return profile


class _Reader:
    def __init__(self, table: dict[str, Any]) -> None:
        self._table = dict(table)
        self.faults: list[Fault] = []
        self._tables = {
            name: self._inner(self._table.pop(name, {}), f"/{name}")
            for name in ("defaults", "materials", "stock", "columns", "values")
        }
        self._own, faults = _ProfileSchema().read_fields(self._table, "metric")
        self.faults += faults
        if "name" in self._own and not self._own["name"].strip():
            self.faults.append(Fault("/name", "missing", "Give the company's name."))
        self._system: System = self._own.get("units", "metric")

    def read(self) -> Profile:
        profile = Profile(
            name=self._own.get("name", ""), revision=self._own.get("revision"), prices=self._own.get("prices")
        )
        profile = self._with_rules(self._with_stock(self._with_materials(profile)))
        with using_profile(profile):
            profile = replace(profile, defaults=self._defaults())
            return replace(profile, columns=self._columns(), values=self._values())

    @contextmanager
    def _at(self, pointer: str) -> Iterator[None]:
        try:
            yield
        except InvalidInputError as error:
            self.faults += (fault.under(pointer) for fault in error.faults)

    def _inner(self, value: Any, pointer: str) -> dict[str, Any]:
        if isinstance(value, dict):
            return value
        self.faults.append(Fault(pointer, "wrong_type", "This must be a table."))
        return {}

    def _with_materials(self, profile: Profile) -> Profile:
        """A material may be based on one that stands before it."""
        materials, schema = dict(MATERIALS), CustomMaterialSchema()
        names: dict[str, str] = {}
        profile = replace(profile, materials=materials, own_names=names)
        for name, given in self._tables["materials"].items():
            spelt = " ".join(name.casefold().split())
            with self._at(f"/materials{pointer_to(name)}"), using_profile(profile):
                if spelt in (*MATERIALS, *names, "custom", "") or len(name) > 100:
                    raise refuse("conflict", "This name is taken, empty or over 100 characters long. Choose another.")
                read: Material = in_system(self._system, schema.read, given)
                materials[name], names[spelt] = replace(read, id=name, name=given.get("name", name)), name
        return profile

    def _with_stock(self, profile: Profile) -> Profile:
        materials, schema = dict(profile.materials), _StockSchema()
        for name, given in self._tables["stock"].items():
            with self._at(f"/stock{pointer_to(name)}"):
                held = materials[material_named(name, profile).id]
                stock = in_system(self._system, schema.read, given)
                sizes = tuple(sorted(set(stock.get("wire_diameters", ()))))
                materials[held.id] = replace(held, own_sizes=sizes, price_per_kg=stock.get("wire_per_kg"))
        return replace(profile, materials=materials)

    def _with_rules(self, profile: Profile) -> Profile:
        rules = self._own.get("rules", {})
        profile = replace(profile, never_accept=rules.get("never_accept", ()))
        if "approved_materials" not in rules:
            return profile
        approved = []
        for number, name in enumerate(rules["approved_materials"]):
            with self._at(f"/rules/approved_materials/{number}"):
                approved.append(material_named(name, profile).id)
        materials = {id: replace(each, is_approved=id in approved) for id, each in profile.materials.items()}
        return replace(profile, materials=materials, approved_materials=tuple(approved))

    def _defaults(self) -> dict[str, dict[str, Any]]:
        """A general default goes to each family that can take it. One that none can take is a fault."""
        given = self._tables["defaults"]
        found: dict[str, dict[str, Any]] = {name: {} for name in registry.FAMILIES}
        for name, value in given.items():
            if name not in found:
                self._add_default(found, list(registry.FAMILIES.values()), name, value, "/defaults")
        for family in registry.FAMILIES.values():
            pointer = f"/defaults/{family.name}"
            for name, value in self._inner(given.get(family.name, {}), pointer).items():
                self._add_default(found, [family], name, value, pointer)
        return found

    def _add_default(
        self, found: dict[str, dict[str, Any]], families: list[Family], name: str, value: Any, pointer: str
    ) -> None:
        if name in _NOT_A_DEFAULT:
            self.faults.append(Fault(f"{pointer}/{name}", "conflict", _NOT_A_DEFAULT[name]))
            return
        refusals: list[list[Fault]] = []
        for family in families:
            schema = _schema_with(family, name)
            faults = schema.read_fields({name: value}, self._system)[1]
            refusals.append(faults)
            if not faults:
                found[family.name] |= with_units_written(schema, {name: value}, self._system)
        if all(refusals):
            clearest = min(refusals, key=lambda faults: faults[0].code == "unknown_field")
            self.faults += (fault.under(pointer) for fault in clearest)

    def _columns(self) -> dict[str, str]:
        columns = self._texts(self._tables["columns"], "/columns")
        for header, target in columns.items():
            with self._at(f"/columns{pointer_to(header)}"):
                _check_target(target)
        return columns

    def _values(self) -> dict[str, dict[str, str]]:
        values = {}
        for field, cells in self._tables["values"].items():
            pointer = f"/values{pointer_to(field)}"
            values[field] = self._texts(self._inner(cells, pointer), pointer)
            for cell, value in values[field].items():
                with self._at(pointer + pointer_to(cell)):
                    _check_value(field, value)
        return values

    def _texts(self, table: dict[str, Any], pointer: str) -> dict[str, str]:
        others = (key for key, value in table.items() if not isinstance(value, str))
        self.faults += (
            Fault(pointer + pointer_to(key), "wrong_type", "This must be text, in quotes.") for key in others
        )
        return {key: value for key, value in table.items() if isinstance(value, str)}


def _schema_with(family: Family, name: str) -> RequestSchema:
    """A schema of that one field. If the family has none, it is of all the others, so that the nearest is named."""
    schemas = (family.operation(each).schema for each in family.operations)
    declared = next(
        (schema.declared_fields for schema in schemas if name in schema.fields), family.schema.declared_fields
    )
    return optional_schema("Default", {name: declared[name]} if name in declared else declared)


def _vocabularies() -> Iterator[Vocabulary]:
    scope = ListScope(None, registry.families_in_lists())
    return (each.flat.vocabulary for name in scope.operations for each in batch_schemas(scope, name).values())


def _check_target(target: str) -> None:
    if not any(HeaderReader(vocabulary, {}).knows(target) for vocabulary in _vocabularies()):
        meant = nearest(target, next(_vocabularies()).fields)
        raise refuse("unknown_field", f"'{excerpt(target)}' is not a field. The nearest is {meant}.")


def _check_value(name: str, value: str) -> None:
    _check_target(name)
    known = [each.fields[name] for each in _vocabularies() if name in each.fields]
    is_worded = known and all(field.form in ("choice", "material", "family") for field in known)
    if not known or (is_worded and not any(field.recognise(value) for field in known)):
        raise refuse("unknown_value", f"'{excerpt(value)}' is not a value of {excerpt(name)}.")
