"""The life of a cycled disc, from the tensile stresses at its lower edges."""

from dataclasses import dataclass
from functools import reduce
from typing import Literal, NamedTuple

from coilwright.core.maths.reals import ROUNDING, Real, Truth, maximum, minimum, where
from coilwright.families.disc import formulas
from coilwright.families.disc.material import is_spring_steel
from coilwright.families.disc.spec import DiscSpec
from coilwright.families.disc.stack import Stack

Place = Literal["II", "III"]

# The data's range. Makers treat its upper end as the endurance limit.
FEWEST_CYCLES, MOST_CYCLES = 1e4, 2e6
STATIC_CYCLES = 1e3  # Up to here, the static check is all that is made.
THIN, THICKEST = 1.25, 6.0  # mm
# log₁₀ N = intercept − slope × S, with S in MPa. Machinery's Handbook; the line for thin discs is second-hand.
_THIN_LINE, _LINE = (10.29085532, 0.00542096), (10.10734911, 0.00537616)


class Cycle(NamedTuple):
    place: Place
    minimum_stress: Real
    maximum_stress: Real
    equivalent_stress: Real


@dataclass(frozen=True)
class Endurance:
    """`strength` is the equivalent stress that lasts the required life, held within the data's range."""

    cycles: list[Cycle]
    stress: Real
    strength: Real
    life: Real


def required_life(spec: DiscSpec) -> float | None:
    return spec.cycles or (None if spec.duty == "static" else MOST_CYCLES)


def is_thin(stack: Stack) -> Truth:
    return stack.disc.thickness < THIN * (1 - ROUNDING)


def has_data(stack: Stack) -> Truth:
    """Whether the fatigue data apply. They do not to a material that has Goodman lines of its own."""
    material = stack.spec.material
    return (
        is_spring_steel(material) and not material.goodman_lines and stack.disc.thickness <= THICKEST * (1 + ROUNDING)
    )


def line_of(stack: Stack) -> tuple[Real, Real]:
    """The intercept and the slope of the fatigue line."""
    return where(is_thin(stack), _THIN_LINE[0], _LINE[0]), where(is_thin(stack), _THIN_LINE[1], _LINE[1])


def handbook_factor(stack: Stack) -> Real:
    disc = stack.disc
    return formulas.handbook_factor(disc.outer_diameter, disc.inner_diameter, disc.plate_thickness, disc.plate_height)


def ends_of(deflections: list[Real]) -> tuple[Real, Real]:
    """The two ends of the cycle. A single point is cycled from free."""
    return reduce(minimum, deflections) if len(deflections) > 1 else 0.0, reduce(maximum, deflections)


def endurance(stack: Stack, life: float) -> Endurance:
    """For a stack with points. The nominal disc's cycle is judged, and that between the stated loads as well."""
    positions = stack.positions
    # Between fixed positions, the stresses are highest when the disc is cold.
    cold = 1 / stack.modulus_share if any(each.point.has_position for each in positions) else 1.0
    ranges = [(ends_of([each.deflection for each in positions]), cold)]
    if any(each.point.has_position and each.point.force is not None for each in positions):
        ranges.append((ends_of([each.at_load for each in positions]), 1.0))
    factor, cycles = handbook_factor(stack), []
    for ends, scale in ranges:
        low, high = map(stack.stresses, ends)
        edges: dict[Place, tuple[Real, Real]] = {"II": (low.ii, high.ii), "III": (low.iii, high.iii)}
        for place, pair in edges.items():
            least, most = scale * minimum(*pair), scale * maximum(*pair)
            cycles.append(Cycle(place, least, most, formulas.equivalent_stress(factor, most, least)))
    stress, line = reduce(maximum, (each.equivalent_stress for each in cycles)), line_of(stack)
    strength = formulas.fatigue_strength(*line, min(max(life, FEWEST_CYCLES), MOST_CYCLES))
    return Endurance(cycles, stress, strength, formulas.life_cycles(*line, stress))
