"""What heat does to the moduli."""

from coilwright.core.maths.expression import UnitConstant
from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, maximum
from coilwright.materials.material import CARBON_AND_ALLOY_STEELS, Group

ROOM_TEMPERATURE = UnitConstant(20.0, us=68.0)


def softening_of(group: Group) -> float:
    """The share of either modulus that is lost per kelvin."""
    return 0.00025 if group in CARBON_AND_ALLOY_STEELS else 0.0004


@formula("modulus_share", "Spring-makers' handbook practice")
def modulus_share(softening: Real, temperature: Real) -> Real:
    """Share of the room-temperature moduli that is left. Cold is given no credit.

    >>> round(modulus_share(0.00025, 200.0), 6)
    0.955
    """
    return 1 - softening * maximum(temperature - ROOM_TEMPERATURE, 0)


@formula("shear_modulus", "Spring-makers' handbook practice")
def hot_shear_modulus(room_modulus: Real, modulus_share: Real) -> Real:
    """Shear modulus at the service temperature."""
    return room_modulus * modulus_share


@formula("elastic_modulus", "Spring-makers' handbook practice")
def hot_elastic_modulus(room_modulus: Real, modulus_share: Real) -> Real:
    """Elastic modulus at the service temperature."""
    return room_modulus * modulus_share
