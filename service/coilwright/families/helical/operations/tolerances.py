"""How far a made spring may stray."""

from typing import Any

from coilwright.core.answers import Data
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.families.helical.manufacturing.tolerances import study_tolerances
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.tolerances import tolerances_schema


def tolerances(family: FamilyName, request: Any, options: Options) -> Data:
    spec, _ = read_request(tolerances_schema(family), request, options)
    return export(study_tolerances(spec), spec.system)
