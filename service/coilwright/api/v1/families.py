"""Each family's request schema, example and answer types, for routes that treat the three alike."""

from dataclasses import dataclass
from typing import Any

from coilwright.api.v1 import compression, extension, torsion
from coilwright.api.v1.spring import SpringSchema
from coilwright.springs.families import FAMILIES
from coilwright.springs.methods import FamilyName


@dataclass(frozen=True)
class FamilyApi:
    name: FamilyName
    schema: SpringSchema
    example: dict[str, Any]

    def answer_type(self, generic_record: Any) -> Any:
        """A record that is generic in its results and points, bound to this family's."""
        family = FAMILIES[self.name]
        return generic_record[family.results, family.point]

    def schema_with(self, name: str, mixin: type[SpringSchema], **fields: Any) -> SpringSchema:
        """A schema with this family's fields, the mixin's and `fields`, named as in CompressionDesignRequest."""
        schema: SpringSchema = type(f"{self.name.title()}{name}RequestSchema", (mixin, type(self.schema)), fields)()
        return schema


FAMILY_APIS = (
    FamilyApi("compression", compression.CompressionRequestSchema(), compression.EXAMPLE),
    FamilyApi("extension", extension.ExtensionRequestSchema(), extension.EXAMPLE),
    FamilyApi("torsion", torsion.TorsionRequestSchema(), torsion.EXAMPLE),
)
