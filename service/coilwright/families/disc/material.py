"""What discs are made of, and the stress that each material may take."""

from dataclasses import replace

from coilwright.core.maths.reals import Real, for_each, minimum
from coilwright.core.phrases import Phrasebook, listed, words_in
from coilwright.core.profile import Profile
from coilwright.materials.material import MATERIALS, Material
from coilwright.materials.strength import ConstantStrength

STEEL_STRESS_LIMIT = 1600.0  # MPa at OM, from EN 16984.
POISSON_RATIO = 0.3  # EN 16984's for steel, and used for every material.

# The temperature limits and the environments are those of chrome-vanadium wire, which is the same steel as 51CrV4.
SPRING_STEEL = replace(
    MATERIALS["chrome-vanadium"],
    id="spring-steel",
    base="chrome-vanadium",
    name="Spring steel",
    standard="EN 16983",
    elastic_modulus=206_000.0,
    density=7850.0,
    tensile_strength=ConstantStrength(STEEL_STRESS_LIMIT),
    data_quality="secondary",
)
_STEEL_NAMES = Phrasebook(
    dict.fromkeys(
        listed(
            "spring steel, steel, carbon steel, carbon spring steel, Federstahl, Stahl, acier, acier ressort, "
            "51CrV4, 50CrV4, 1.8159, 6150, C67S, Ck67, 1.1231, C75S, Ck75, 1.1248, 1075"
        ),
        True,
    )
)


def spring_steel(profile: Profile | None) -> Material:
    """The default material. A profile approves it by approving 51CrV4 as wire or as bar."""
    if profile is None or profile.approved_materials is None:
        return SPRING_STEEL
    return replace(
        SPRING_STEEL, is_approved=not {"chrome-vanadium", "51crv4-bar"}.isdisjoint(profile.approved_materials)
    )


def names_spring_steel(name: str) -> bool:
    """
    >>> names_spring_steel("51 CrV 4 (1.8159)"), names_spring_steel("stainless steel")
    (True, False)
    """
    found, unknown = _STEEL_NAMES.read(words_in(name))
    return bool(found) and not unknown


def is_spring_steel(material: Material) -> bool:
    """Whether the published limits for discs hold: it is a hardened and tempered steel of its usual strength."""
    origin = MATERIALS.get(material.base or "", material)
    return material.group == origin.group == "tempered_steel" and material.data_quality != "custom"


def has_known_strength(material: Material) -> bool:
    """Whether its strength as strip is known. The built-in strengths are those of wire, which is stronger."""
    return is_spring_steel(material) or material.data_quality == "custom"


def allowable_stress(material: Material, thickness: Real) -> Real:
    """The allowable stress at OM. Without a known strength, this is only an upper bound."""
    if is_spring_steel(material):
        return STEEL_STRESS_LIMIT
    strength = for_each(material.tensile_strength.at, thickness)
    return strength if has_known_strength(material) else minimum(strength, STEEL_STRESS_LIMIT)
