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
    """A member is held at a position if the set is, and otherwise carries a force."""
    corners = [springs.at(each).members[number] for each in springs.deflections.tolist()]
    shares = {"force": [each.force for each in corners], "deflection": [each.deflection for each in corners]}

    def share(end: End) -> End:
        quantity, deflection = "force" if end.quantity == "force" else "deflection", set_deflection(springs, end)
        return End(quantity, float(np.interp(deflection, springs.deflections, shares[quantity])))

    return spectrum.with_ends(share)
