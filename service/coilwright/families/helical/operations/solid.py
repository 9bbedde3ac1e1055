"""A spring's solid model."""

from typing import Any

from coilwright.core.answers import File
from coilwright.core.schemas.options import Options, read_request
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.operations.documents import named_file
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from coilwright.families.helical.schemas.solid import ModelOptions

MODEL_OPTIONS = ModelOptions()


def model(family: FamilyName, request: Any, options: Options) -> File:
    from coilwright.families.helical.documents.solid.model import model_file  # On first use, to keep start-up quick.

    spec, chosen = read_request(FAMILY_SCHEMAS[family].schema, request, options, MODEL_OPTIONS)
    spring, form, point = resolve(spec), chosen.get("format", "step"), chosen.get("point")
    return named_file(model_file(spring, form, point), spring, f"model-point-{point}" if point else "model", form)
