"""One or several solids as a file."""

from collections.abc import Sequence

from coilwright.core.units import System
from coilwright.documents.options import ModelFormat
from coilwright.documents.solid.faces import Solid
from coilwright.documents.solid.mesh import joined, mesh_of
from coilwright.documents.solid.mesh_files import to_glb, to_stl
from coilwright.documents.solid.step import to_step


def solid_file(
    bodies: Sequence[tuple[str, Solid]],
    form: ModelFormat,
    name: str,
    description: str,
    system: System,
    date: str | None,
) -> bytes:
    """Each body has a name. `date` is the request's own, as it was written."""
    if form == "step":
        return to_step(bodies, name, description, system, date)
    return (to_stl if form == "stl" else to_glb)(
        joined([mesh_of(each) for _, each in bodies]), name, description, system
    )
