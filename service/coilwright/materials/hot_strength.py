"""The shear stress that a hot spring can hold without losing much load.

The table is unconfirmed: it is recalled from US handbook practice as the stress that loses under 5 % of the load in
48 hours. So it may warn, but never fails a spring or gives a figure for load loss.
"""

import math

from coilwright.core.maths.reals import Real, maximum, minimum
from coilwright.materials.material import Material

ONSET = 80.0  # °C
# So that a line which is followed far past a material's limit still ends above zero.
_LEAST_SHARE = 0.02
_BRASS, _ALLOY_STEEL, _STAINLESS, _COBALT = (66, 207), (204, 448), (288, 379), (538, 517)
# A temperature in °C, and the stress there in MPa.
_BY_GRADE = {
    "spring-brass": _BRASS,
    "phosphor-bronze": (107, 241),
    "music-wire": (121, 517),
    "beryllium-copper": (149, 276),
    "monel-400": (218, 276),
    "inconel-x750": (454, 379),
    **dict.fromkeys(("elgiloy", "mp35n"), _COBALT),
    **dict.fromkeys(
        ("chrome-silicon", "chrome-vanadium", "en-fdsicr", "en-vdsicr", "5160-bar", "51crv4-bar"), _ALLOY_STEEL
    ),
}
_BY_GROUP = {
    "cold_drawn_carbon": (163, 345),
    "tempered_steel": (191, 379),
    "austenitic_stainless": _STAINLESS,
    "hardened_stainless": _STAINLESS,
}


def has_hot_data(material: Material) -> bool:
    return _row(material) is not None


def hot_share(material: Material, temperature: float | None, static_shear: Real) -> Real:
    """The hot allowable over `static_shear`, the static allowable without presetting. Infinite where none applies.

    It falls in a straight line from 1 at the onset, through the table's stress. Brass has that stress throughout.
    """
    row = _row(material)
    if temperature is None or row is None or temperature <= min(row[0], ONSET):
        return math.inf
    listed = minimum(row[1] / static_shear, 1.0)
    if row[0] <= ONSET:
        return listed
    return maximum(1 - (1 - listed) * (temperature - ONSET) / (row[0] - ONSET), _LEAST_SHARE)


def _row(material: Material) -> tuple[float, float] | None:
    by_group = None if "group" in material.assumed else _BY_GROUP.get(material.group)
    return _BY_GRADE.get(material.base or material.id, by_group)
