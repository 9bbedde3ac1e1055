"""A spring's solid model."""

from functools import partial
from typing import Any

from coilwright.core.answers import BINARY, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.options import ModelOptions
from coilwright.families.helical.documents.files import spring_file
from coilwright.families.helical.documents.solid.limits import MOST_COILS, MOST_SHAPED_COILS
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, helical_name

_OPTIONS = ModelOptions()


def model(family: FamilyName, request: Any, options: Options) -> File:
    from coilwright.families.helical.documents.solid.model import model_file  # On first use, to keep start-up quick.

    spec, chosen = read_request(FAMILY_SCHEMAS[family].schema, request, options, _OPTIONS)
    spring, form, point = resolve(spec), chosen.get("format", "step"), chosen.get("point")
    return spring_file(model_file(spring, form, point), spring, f"model-point-{point}" if point else "model", form)


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(model, name),
        summary="Make a solid model",
        description=(
            "One solid, free or at a working point, that stands on z = 0 with z as its axis. STEP and STL are in the "
            f"answer's unit of length, and GLB in metres. Up to {MOST_COILS} coils, or {MOST_SHAPED_COILS} if shaped."
        ),
        schema=family.schema,
        example=family.example,
        options=_OPTIONS,
        answers={"step": BINARY, "stl": BINARY, "glb": BINARY},
        workload=Workload.SOLID_MODEL,
    )
