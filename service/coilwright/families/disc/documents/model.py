"""A stack's solid model."""

from coilwright.core.errors import refuse
from coilwright.documents.options import ModelFormat
from coilwright.documents.solid.mesh_files import to_glb, to_stl
from coilwright.documents.solid.rings import rings_as_mesh, rings_to_step
from coilwright.families.disc.documents.section import stacked
from coilwright.families.disc.documents.wording import arrangement_of, name_of
from coilwright.families.disc.resolve import resolve
from coilwright.families.disc.spec import DiscSpec


def model_file(spec: DiscSpec, form: ModelFormat, point: int | None) -> bytes:
    """`point` is counted from 1."""
    stack = resolve(spec)
    if point and point > len(spec.points):
        raise refuse("out_of_range", f"There is no point {point}: the request has {len(spec.points)}.", "/point")
    deflection = float(stack.positions[point - 1].deflection) if point else 0.0
    rings = stacked(stack.disc, int(stack.parallel), int(stack.series), deflection)
    words = name_of(stack), f"{f'At point {point}' if point else 'Free'}. {arrangement_of(stack)}."
    if form == "step":
        return rings_to_step(rings, *words, spec.system, spec.date)
    return (to_stl if form == "stl" else to_glb)(rings_as_mesh(rings), *words, spec.system)
