"""How far a made spring may stray."""

from functools import partial
from typing import Any

from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.families.helical.manufacturing.records import ToleranceStudy
from coilwright.families.helical.manufacturing.tolerances import study_tolerances
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import helical_name, schema_named


def tolerances(family: FamilyName, request: Any, options: Options) -> Data:
    spec, _ = read_request(schema_named(family, "Tolerances"), request, options)
    return export(study_tolerances(spec), spec.system)


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(tolerances, name),
        summary="Find how far a made spring may stray",
        description="What a maker will hold, the fit at worst-case size, and the spread of the rate and the loads.",
        schema=schema_named(name, "Tolerances"),
        example=family.example,
        answers={"json": ToleranceStudy},
    )
