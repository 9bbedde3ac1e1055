"""The figures that every family reports. In an analysis each `Real` is a float; in a search, an array.

These records are not frozen, because that would triple the cost of making them.
"""

from dataclasses import dataclass
from typing import Literal

from coilwright.figures import described, figure
from coilwright.lockstep import by_member
from coilwright.maths.reals import ROUNDING, Real, is_search
from coilwright.springs.fatigue.verdict import Fatigue
from coilwright.units import COILS, DENSITY, ENERGY, FORCE, FREQUENCY, LENGTH, MASS, NUMBER, RATE, STRESS, TEMPERATURE
from coilwright.wire.materials import DataQuality, Group

Zone = Literal["safe", "marginal", "overstressed"]


def zone_of(safety_factor: Real, wanted: float) -> Zone:
    """The zone of one point. A search judges its arrays by the checks instead, and reads no zone."""
    if isinstance(safety_factor, float):
        return _zone(safety_factor, wanted)
    zone: Zone = "safe" if is_search(safety_factor) else by_member(_zone, safety_factor, wanted, kind=object)
    return zone


def _zone(safety_factor: float, wanted: float) -> Zone:
    if safety_factor >= wanted * (1 - ROUNDING):
        return "safe"
    return "marginal" if safety_factor >= 1 - ROUNDING else "overstressed"


@dataclass(kw_only=True)
class MaterialUsed:
    """The material values that the calculation used."""

    id: str = described("A built-in material's id, or `custom`.")
    name: str = described("The material's name.")
    base: str | None = described("The built-in material that a custom one starts from.")
    group: Group = described("The group that sets the allowable stresses.")
    shear_modulus: Real = figure(STRESS, "Shear modulus G at the service temperature.")
    elastic_modulus: Real = figure(STRESS, "Elastic modulus E at the service temperature.")
    tensile_strength: Real = figure(STRESS, "Minimum tensile strength at this wire size.")
    density: Real = figure(DENSITY, "Density.")
    max_temperature: float | None = figure(TEMPERATURE, "Highest service temperature, if known.")
    data_quality: DataQuality = described("How well the material's figures are confirmed.")


@dataclass(kw_only=True)
class Results:
    wire_diameter: Real | None = figure(LENGTH, "Wire diameter. Null for wire that is not round.")
    mean_diameter: Real = figure(LENGTH, "Mean coil diameter of the free spring.")
    outer_diameter: Real = figure(LENGTH, "Outer diameter of the free spring.")
    inner_diameter: Real = figure(LENGTH, "Inner diameter of the free spring.")
    spring_index: Real = figure(NUMBER, "Mean diameter over the wire's radial size.")
    active_coils: Real = figure(COILS, "Coils that deflect.")
    stress_correction_factor: Real = figure(NUMBER, "Corrected stress over uncorrected stress.")
    allowable_stress: Real = figure(STRESS, "Stress allowed in the coils at the working points.")
    safety_factor: Real | None = figure(
        NUMBER, "The least over the points, hooks and bends, with positions also held cold. Null with no load."
    )
    wire_length: Real = figure(LENGTH, "Length of wire in the spring, with its ends.")
    mass: Real = figure(MASS, "Mass of one spring.")
    natural_frequency: Real = figure(FREQUENCY, "Lowest frequency at which the coils surge.")
    fatigue: Fatigue | None = described("The fatigue check. Null for a static spring, or with no working point.")


@dataclass(kw_only=True)
class Point:
    stress: Real = figure(STRESS, "The stress in the coils that the method judges.")
    uncorrected_stress: Real = figure(STRESS, "Stress as in a straight bar.")
    corrected_stress: Real = figure(STRESS, "Stress with the correction factor.")
    energy: Real = figure(ENERGY, "Work done to reach this point from free.")
    safety_factor: Real = figure(
        NUMBER, "Allowable over stress, at the weakest place; below 1 past solid. Null with no load."
    )
    zone: Zone = described("`overstressed` below a factor of 1, `marginal` below `min_safety_factor`.")


@dataclass(kw_only=True)
class AxialResults(Results):
    rate: Real = figure(RATE, "Force per unit of deflection.")


@dataclass(kw_only=True)
class _Position:
    force: Real = figure(FORCE, "Axial force.")
    deflection: Real = figure(LENGTH, "Movement from the free length.")
    length: Real | None = figure(LENGTH, "Length of the spring. Null if the free length is not known.")


@dataclass(kw_only=True)
class AxialPoint(Point, _Position):
    """The last base's fields come first, which is where a reader looks for the position."""
