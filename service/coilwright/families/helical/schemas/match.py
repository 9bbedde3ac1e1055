"""The request to match a need against a stock list."""

from functools import cache
from typing import Any

from coilwright.core.family import Family
from coilwright.core.schemas.fields import Count
from coilwright.core.units import System
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.design import MAX_RESULTS, DesignFields, design_schema
from coilwright.families.helical.schemas.families import extended, helical_name
from coilwright.families.helical.schemas.spring import SpringSchema
from coilwright.lists.schemas.options import BATCH_OPTIONS
from coilwright.lists.schemas.request import BatchSchemas, list_fields
from coilwright.lists.scope import ListScope
from coilwright.materials.schema import material_field


class MatchFields(DesignFields):
    """A design request that need not fix a rate, since each listed spring brings its own."""

    material = material_field("The only material to match. It is also assumed for any spring that names no material.")
    max_results = Count(1, MAX_RESULTS, "How many matches to return at most. All by default.")

    def judge(self, values: dict[str, Any], system: System, unread: set[str]) -> None:
        return


@cache
def need_schema(family: FamilyName) -> SpringSchema:
    return extended(family, "MatchRequirements", MatchFields, stroke=design_schema(family).fields["stroke"])


@cache
def need_schemas(family: Family, known: tuple[Family, ...]) -> BatchSchemas:
    """For a need that is given among the options."""
    return BatchSchemas(family, known, need_schema(helical_name(family)), {"format": BATCH_OPTIONS["format"]})


@cache
def match_schema(family: FamilyName, scope: ListScope) -> SpringSchema:
    """The need and the list as one, for the manual. They are read apart."""
    return extended(family, "Match", MatchFields, stroke=design_schema(family).fields["stroke"], **list_fields(scope))
