"""Each member's share of a set's spectrum."""

import numpy as np

from coilwright.core.load_spectrum import End, Spectrum
from coilwright.core.narrowing import known
from coilwright.families.helical.model.sets.model import SpringSet


def set_deflection(springs: SpringSet, end: End) -> float:
    if end.quantity != "force":
        return end.value if end.quantity == "deflection" else max(known(springs.free_length) - end.value, 0.0)
    return float(np.interp(end.value, springs.forces, springs.deflections))


def member_spectrum(springs: SpringSet, spectrum: Spectrum, number: int) -> Spectrum:
    """A member is held at a position if the set is, or if it is solid or on its stop. Otherwise it carries a force."""
    corners = [springs.at(each).members[number] for each in springs.deflections.tolist()]
    forces, travels = [each.force for each in corners], [each.deflection for each in corners]

    def share(end: End) -> End:
        deflection = set_deflection(springs, end)
        force, travel = (float(np.interp(deflection, springs.deflections, each)) for each in (forces, travels))
        is_held = end.quantity != "force" or springs.members[number].is_at_its_limit(force)
        return End("deflection", travel) if is_held else End("force", force)

    return spectrum.with_ends(share)
