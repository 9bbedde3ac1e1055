"""Each family's request schema, example and answer types, for operations that treat the three alike."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any, get_args

from coilwright.core.family import Family, MadeOnUse
from coilwright.families.helical.model.families import FAMILIES
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.spring import SpringSchema


@dataclass(frozen=True)
class FamilySchema:
    name: FamilyName
    schema: SpringSchema
    example: dict[str, Any]

    def answer_type(self, generic_record: Any) -> Any:
        """A record that is generic in its results and points, bound to this family's."""
        family = FAMILIES[self.name]
        return generic_record[family.results, family.point]


def _schema_of(name: FamilyName) -> FamilySchema:
    module = import_module(f"{__package__}.{name}")
    return FamilySchema(name, getattr(module, f"{name.title()}RequestSchema")(), module.EXAMPLE)


FAMILY_SCHEMAS: Mapping[FamilyName, FamilySchema] = MadeOnUse(get_args(FamilyName), _schema_of)


def helical_name(family: Family) -> FamilyName:
    """The family's name, with the type that the helical code knows it by."""
    return next(name for name in FAMILY_SCHEMAS if name == family.name)


def extended(family: FamilyName, name: str, mixin: type[SpringSchema], **fields: Any) -> SpringSchema:
    """A schema with a family's fields, the mixin's and `fields`, named as in CompressionDesignRequest."""
    bases = (mixin, type(FAMILY_SCHEMAS[family].schema))
    schema: SpringSchema = type(f"{family.title()}{name}RequestSchema", bases, fields)()
    return schema


@cache
def schema_named(family: FamilyName, name: str) -> SpringSchema:
    """The family's own schema under another name, which generated clients know as an operation's request."""
    own = {"fields_without_columns": ("$schema",)} if name == "Quote" else {}
    schema: SpringSchema = type(f"{family.title()}{name}RequestSchema", (type(FAMILY_SCHEMAS[family].schema),), own)()
    return schema
