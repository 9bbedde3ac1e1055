"""A stack's solid model."""

from typing import Any

from coilwright.core.answers import BINARY, File
from coilwright.core.errors import refuse
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.options import ModelOptions
from coilwright.documents.solid.mesh_files import to_glb, to_stl
from coilwright.documents.solid.rings import rings_as_mesh, rings_to_step
from coilwright.families.disc.analysis import analyze
from coilwright.families.disc.documents.section import stacked
from coilwright.families.disc.documents.wording import arrangement_of, name_of, stack_file
from coilwright.families.disc.schema import SCHEMA

_OPTIONS = ModelOptions()


def model(request: Any, options: Options) -> File:
    spec, chosen = read_request(SCHEMA, request, options, _OPTIONS)
    (stack, analysis), form, point = analyze(spec), chosen.get("format", "step"), chosen.get("point")
    if point and point > len(spec.points):
        raise refuse("out_of_range", f"There is no point {point}: the request has {len(spec.points)}.", "/point")
    deflection = float(stack.positions[point - 1].deflection) if point else 0.0
    rings = stacked(stack.disc, int(stack.parallel), int(stack.series), deflection)
    words = name_of(stack), f"{f'At point {point}' if point else 'Free'}. {arrangement_of(stack)}."
    if form == "step":
        content = rings_to_step(rings, *words, spec.system, spec.date)
    else:
        content = (to_stl if form == "stl" else to_glb)(rings_as_mesh(rings), *words, spec.system)
    return stack_file(content, analysis, f"model-point-{point}" if point else "model", form)


def declare(family: Family) -> Operation:
    return Operation(
        run=model,
        summary="Make a solid model",
        description=(
            "One solid for each disc, free or at a working point. The stack stands on z = 0 with z as its axis. STEP "
            "and STL are in the answer's unit of length, and GLB in metres."
        ),
        schema=SCHEMA,
        example=family.example,
        options=_OPTIONS,
        answers={"step": BINARY, "stl": BINARY, "glb": BINARY},
        workload=Workload.SOLID_MODEL,
    )
