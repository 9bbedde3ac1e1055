"""Minimum tensile strength as a function of wire size, in the four forms that sources give it.

Outside `size_range` each form holds its nearest value, and the analysis warns.
"""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Protocol

from coilwright.core.maths.formula import formula, recording
from coilwright.core.maths.interpolation import row_up_to
from coilwright.core.maths.reals import Real, log

ANY_SIZE = (0.0, math.inf)
_SOURCE = "The material's strength data"


class Strength(Hashable, Protocol):
    @property
    def size_range(self) -> tuple[float, float]:
        """The smallest and largest diameter that the data cover, in mm."""

    def at(self, diameter: float) -> float:
        """The strength in MPa at a diameter in mm."""


@formula("tensile_strength", _SOURCE)
def _tabulated(listed_strength: Real) -> Real:
    """Minimum tensile strength, as listed for this wire size."""
    return listed_strength


@formula("tensile_strength", _SOURCE)
def _between_rows(
    wire_diameter: Real, lower_size: Real, upper_size: Real, lower_strength: Real, upper_strength: Real
) -> Real:
    """Minimum tensile strength, linear in the logarithm of the size between two listed sizes."""
    share = log(wire_diameter / lower_size) / log(upper_size / lower_size)
    return lower_strength + (upper_strength - lower_strength) * share


@formula("tensile_strength", "Shigley, chapter 10")
def _power_law(strength_coefficient: Real, strength_exponent: Real, wire_diameter: Real, unit_size: Real) -> Real:
    """Minimum tensile strength from a power law, whose coefficient is the strength at size d_A."""
    return strength_coefficient / (wire_diameter / unit_size) ** strength_exponent


@formula("tensile_strength", "Derived")
def _continued(listed_strength: Real, strength_share: Real) -> Real:
    """Tensile strength beyond the data: the last listed, times the share that similar grades keep at this size."""
    return listed_strength * strength_share


@dataclass(frozen=True)
class ConstantStrength:
    value: float
    size_range: tuple[float, float] = ANY_SIZE

    def at(self, diameter: float) -> float:
        return float(_tabulated(self.value))


@dataclass(frozen=True)
class InterpolatedStrength:
    diameters: tuple[float, ...]
    strengths: tuple[float, ...]

    @property
    def size_range(self) -> tuple[float, float]:
        return self.diameters[0], self.diameters[-1]

    def at(self, diameter: float) -> float:
        row = row_up_to(self.diameters, diameter)
        if row == 0 or diameter >= self.diameters[row]:
            return float(_tabulated(self.strengths[row]))
        sizes, strengths = self.diameters, self.strengths
        return float(_between_rows(diameter, sizes[row - 1], sizes[row], strengths[row - 1], strengths[row]))


@dataclass(frozen=True)
class SteppedStrength:
    """Each strength holds up to and including its diameter."""

    size_range: tuple[float, float]
    diameters: tuple[float, ...]
    strengths: tuple[float, ...]

    def at(self, diameter: float) -> float:
        return float(_tabulated(self.strengths[row_up_to(self.diameters, diameter)]))


@dataclass(frozen=True)
class PowerLawStrength:
    """A / dᵐ, with d in multiples of `unit_size`. Each A and m holds up to and including its diameter."""

    size_range: tuple[float, float]
    diameters: tuple[float, ...]
    coefficients: tuple[float, ...]
    exponents: tuple[float, ...]
    unit_size: float = 1.0

    def at(self, diameter: float) -> float:
        row = row_up_to(self.diameters, diameter)
        held = min(max(diameter, self.size_range[0]), self.size_range[1])
        return float(_power_law(self.coefficients[row], self.exponents[row], held, self.unit_size))


@dataclass(frozen=True)
class ContinuedStrength:
    """Beyond its own data, a grade must not gain on `peers` whose strength is known to fall there."""

    own: Strength
    peers: tuple[Strength, ...]

    @property
    def size_range(self) -> tuple[float, float]:
        return self.own.size_range

    def at(self, diameter: float) -> float:
        largest = self.size_range[1]
        if diameter <= largest:
            return self.own.at(diameter)
        with recording(None):
            last, share = self.own.at(largest), min(each.at(diameter) / each.at(largest) for each in self.peers)
        return float(_continued(last, min(share, 1.0)))
