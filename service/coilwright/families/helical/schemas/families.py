"""Each family's request schema, example and answer types, for operations that treat the three alike."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from coilwright.core.family import Family
from coilwright.families.helical.model.families import FAMILIES
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas import compression, extension, torsion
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


_ALL = (
    FamilySchema("compression", compression.CompressionRequestSchema(), compression.EXAMPLE),
    FamilySchema("extension", extension.ExtensionRequestSchema(), extension.EXAMPLE),
    FamilySchema("torsion", torsion.TorsionRequestSchema(), torsion.EXAMPLE),
)
FAMILY_SCHEMAS = {family.name: family for family in _ALL}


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
