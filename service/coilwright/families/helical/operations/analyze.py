"""What one spring does, and whether it is sound."""

from typing import Any

from coilwright.core.answers import Data
from coilwright.core.result_fields import export
from coilwright.core.schemas.options import Options, read_request
from coilwright.families.helical.design.remedies import remedies_for
from coilwright.families.helical.model import families
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS


def analyze(family: FamilyName, request: Any, options: Options) -> Data:
    spec, _ = read_request(FAMILY_SCHEMAS[family].schema, request, options)
    analysis = families.analyze(spec)
    if "remedies" in spec.include:
        analysis.remedies = [] if analysis.status == "ok" else remedies_for(spec)
    return export(analysis, spec.system)
