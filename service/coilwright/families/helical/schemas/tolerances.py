"""The requests for a tolerance study and a data sheet."""

from functools import cache
from typing import get_args

from coilwright.core.schemas.fields import Choice, Count
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.tolerances.allowances import Standard
from coilwright.families.helical.model.tolerances.european import DEFAULT_GRADE
from coilwright.families.helical.schemas.families import extended
from coilwright.families.helical.schemas.spring import SpringSchema


class TolerancedSchema(SpringSchema):
    """A spring and the tables to hold it to."""

    standard = Choice(
        get_args(Standard),
        "`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`, else `commercial`.",
    )
    grade = Count(1, 3, f"The European grade, 1 being the finest. {DEFAULT_GRADE} by default.")


@cache
def tolerances_schema(family: FamilyName) -> SpringSchema:
    return extended(family, "Tolerances", TolerancedSchema)


@cache
def datasheet_schema(family: FamilyName) -> SpringSchema:
    return extended(family, "Datasheet", TolerancedSchema)
