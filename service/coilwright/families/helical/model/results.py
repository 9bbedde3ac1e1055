"""The figures that every family reports. In an analysis each `Real` is a float; in a search, an array.

These records are not frozen, because that would triple the cost of making them.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from coilwright.core.checks.report import Zone
from coilwright.core.maths.reals import ROUNDING, Real, is_array, maximum
from coilwright.core.result_fields import plain_field, quantity_field
from coilwright.core.units import (
    COILS,
    DENSITY,
    ENERGY,
    FORCE,
    FRACTION,
    FREQUENCY,
    LENGTH,
    MASS,
    NUMBER,
    RATE,
    STRESS,
    TEMPERATURE,
)
from coilwright.families.helical.model.fatigue.verdict import Fatigue
from coilwright.materials.material import DataQuality, Group


def zone_of(safety_factor: Real, wanted: float) -> Zone:
    """The zone of one point. A search judges its arrays by the checks instead, and reads no zone."""
    if is_array(safety_factor) or safety_factor >= wanted * (1 - ROUNDING):
        return "safe"
    return "marginal" if safety_factor >= 1 - ROUNDING else "overstressed"


@dataclass(kw_only=True)
class MaterialUsed:
    """The material values that the calculation used."""

    id: str = plain_field("A built-in material's id, or `custom`.")
    name: str = plain_field("The material's name.")
    base: str | None = plain_field("The built-in material that a custom one starts from.")
    group: Group = plain_field("The group that sets the allowable stresses.")
    shear_modulus: Real = quantity_field(STRESS, "Shear modulus G at the service temperature.")
    elastic_modulus: Real = quantity_field(STRESS, "Elastic modulus E at the service temperature.")
    tensile_strength: Real = quantity_field(STRESS, "Minimum tensile strength at this wire size.")
    density: Real = quantity_field(DENSITY, "Density.")
    max_temperature: float | None = quantity_field(TEMPERATURE, "Highest service temperature, if known.")
    data_quality: DataQuality = plain_field("How well the material's figures are confirmed.")


@dataclass(kw_only=True)
class ImpactResults:
    """The spring as it brings a striking mass to rest, or at solid if it cannot."""

    force: Real = quantity_field(FORCE, "Peak force.")
    deflection: Real = quantity_field(LENGTH, "Movement from the free length, with that of the preload.")
    length: Real | None = quantity_field(LENGTH, "Length of the spring. Null if the free length is not known.")
    stress: Real = quantity_field(STRESS, "The stress that the method judges, at the peak force.")
    wave_stress: Real = quantity_field(STRESS, "The same in the wave that the blow starts, whatever the mass.")
    energy: Real = quantity_field(ENERGY, "Energy stored at the peak.")
    safety_factor: Real = quantity_field(
        NUMBER, "The lesser for those two stresses; below 1 past solid. Null with no load."
    )
    zone: Zone = plain_field("As for a point.")


class _FiguresOfSomeFamilies:
    """What code for any family may ask of the results. A family that has such a figure declares it again."""

    rate: Real  # Every family has it, each in its own unit.
    free_length: Real | None = None
    solid_length: Real | None = None
    total_coils: Real | None = None
    body_coils: Real | None = None
    initial_tension: Real | None = None
    bend_radius: Real | None = None
    large_mean_diameter: Real | None = None
    small_mean_diameter: Real | None = None
    impact: ImpactResults | None = None
    implied_shear_modulus: Real | None = None
    implied_elastic_modulus: Real | None = None


@dataclass(kw_only=True)
class Results(_FiguresOfSomeFamilies):
    wire_diameter: Real | None = quantity_field(LENGTH, "Wire diameter. Null for wire that is not round.")
    mean_diameter: Real = quantity_field(LENGTH, "Mean coil diameter of the free spring.")
    outer_diameter: Real = quantity_field(LENGTH, "Outer diameter of the free spring.")
    inner_diameter: Real = quantity_field(LENGTH, "Inner diameter of the free spring.")
    spring_index: Real = quantity_field(NUMBER, "Mean diameter over the wire's radial size.")
    active_coils: Real = quantity_field(COILS, "Coils that deflect.")
    stress_correction_factor: Real = quantity_field(NUMBER, "Corrected stress over uncorrected stress.")
    allowable_stress: Real = quantity_field(STRESS, "Stress allowed in the coils at the working points.")
    hot_allowable_stress: Real = quantity_field(
        STRESS, "The unconfirmed stress that the coils can hold at `temperature`. Null up to 80 °C, or with no data."
    )
    safety_factor: Real | None = quantity_field(
        NUMBER, "The least over the points, hooks and bends, with positions also held cold. Null with no load."
    )
    wire_length: Real = quantity_field(LENGTH, "Length of wire in the spring, with its ends.")
    mass: Real = quantity_field(MASS, "Mass of one spring.")
    natural_frequency: Real = quantity_field(FREQUENCY, "Lowest frequency at which the coils surge.")
    fatigue: Fatigue | None = plain_field("The fatigue check. Null for a static spring, or with no working point.")


class _HasResidual:
    residual: Real | None  # Every family's point has it, each in its own unit.


@dataclass(kw_only=True)
class Point(_HasResidual, ABC):
    stress: Real = quantity_field(STRESS, "The stress in the coils that the method judges.")
    uncorrected_stress: Real = quantity_field(STRESS, "Stress as in a straight bar.")
    corrected_stress: Real = quantity_field(STRESS, "Stress with the correction factor.")
    ordered_stress: Real | None = quantity_field(
        STRESS, "The judged stress at the stated load, which the maker delivers. Null unless a position is stated too."
    )
    load_loss: Real | None = quantity_field(
        FRACTION, "The fraction of the load lost in `service_hours`. Null outside the material's `relaxation` data."
    )
    energy: Real = quantity_field(ENERGY, "Work done to reach this point from free.")
    safety_factor: Real = quantity_field(
        NUMBER,
        "Allowable over stress at the weakest place, at the nominal or the stated load, whichever is worse. "
        "Below 1 past solid. Null with no load.",
    )
    zone: Zone = plain_field("`overstressed` below a factor of 1, `marginal` below `min_safety_factor`.")

    @property
    @abstractmethod
    def load(self) -> Real:
        """The force or, for a torsion spring, the torque."""

    @property
    def ordered_factor(self) -> Real:
        """How many times the nominal stress the ordered load causes, if it causes more."""
        return 1.0 if self.ordered_stress is None else maximum(self.ordered_stress / maximum(self.stress, 1e-9), 1.0)


@dataclass(kw_only=True)
class AxialResults(Results):
    rate: Real = quantity_field(RATE, "Force per unit of deflection.")
    implied_shear_modulus: Real | None = quantity_field(
        STRESS,
        "The modulus that best fits the points. Null unless the sizes are given and the points fix a rate.",
        None,
    )


@dataclass(kw_only=True)
class _Position:
    force: Real = quantity_field(FORCE, "Axial force.")
    deflection: Real = quantity_field(LENGTH, "Movement from the free length.")
    length: Real | None = quantity_field(LENGTH, "Length of the spring. Null if the free length is not known.")


@dataclass(kw_only=True)
class AxialPoint(Point, _Position):
    """The last base's fields come first, which is where a reader looks for the position."""

    residual: Real | None = quantity_field(
        FORCE, "The calculated force less the given one. Null unless both a force and a position are given.", None
    )

    @property
    def load(self) -> Real:
        return self.force
