"""For each family, how a wire and a coil count become the one spring that meets the load line."""

from typing import Any

from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers.compression import CompressionSizer
from coilwright.families.helical.design.sizers.cone import ConeSizer
from coilwright.families.helical.design.sizers.extension import ExtensionSizer
from coilwright.families.helical.design.sizers.progressive import ProgressiveSizer
from coilwright.families.helical.design.sizers.sizer import Sizer
from coilwright.families.helical.design.sizers.torsion import TorsionSizer
from coilwright.families.helical.model.methods import FamilyName

_SIZERS: dict[FamilyName, type[Sizer[Any]]] = {
    "compression": CompressionSizer,
    "extension": ExtensionSizer,
    "torsion": TorsionSizer,
}


def sizer_for(requirements: DesignRequirements) -> Sizer[Any]:
    """Raises `InvalidInputError` if the request is faulty."""
    if requirements.characteristic == "progressive":
        return ProgressiveSizer(requirements)
    return (
        ConeSizer(requirements)
        if requirements.value_of("shape") == "conical"
        else _SIZERS[requirements.spec.family](requirements)
    )
