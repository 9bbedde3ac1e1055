"""What the tables are asked about a spring, and what they allow it, in metric units."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import add
from typing import Literal

from coilwright.core.maths.reals import Real, Truth, is_array, is_known, maximum, where

Standard = Literal["commercial", "en"]


@dataclass(kw_only=True)
class Sizes:
    """A compression or extension spring, or one section of a torsion spring. `coils` leaves out ends and legs."""

    family: str
    ends: str
    wire_diameter: Real
    mean_diameter: Real
    index: Real
    coils: Real
    active_coils: Real
    free_length: Real | None = None
    rate: Real
    cold_rate: Real
    loads: Sequence[Real]
    travels: Sequence[Real]
    legs: Mapping[str, float] = field(default_factory=dict)
    has_hooks: bool = False
    torque_stress: Real = math.nan


@dataclass
class Allowances:
    """`values` is keyed by the fields of `Tolerances`. `loads` has one entry for each point.

    A key that is absent does not apply to this spring. A NaN is outside its table, and `reach` says why.
    `nearest_coil_diameter` is known even then: it is the table's nearest entry, widened in step with a wider coil.
    """

    nearest_coil_diameter: Real
    values: dict[str, Real] = field(default_factory=dict)
    loads: list[Real] = field(default_factory=list)
    reach: dict[str, str] = field(default_factory=dict)
    loads_are: Literal["listed", "flat", "borrowed"] = "listed"

    def add(self, name: str, value: Real, reach: str) -> None:
        """Record what a table gave. `reach` completes "the table covers", and is shown if it gave nothing."""
        self.values[name], self.reach[name] = value, reach

    def limited_to(self, scope: Truth, reach: str, names: Sequence[str]) -> "Allowances":
        """Nothing is allowed where `scope` is false. A single spring is then told so of `names` alone."""
        if not (is_array(scope) or scope):
            unknown: dict[str, Real] = dict.fromkeys(names, math.nan)
            loads: list[Real] = [math.nan] * len(self.loads)
            return Allowances(self.nearest_coil_diameter, unknown, loads, dict.fromkeys((*names, "loads"), reach))
        self.values = {name: where(scope, value, math.nan) for name, value in self.values.items()}
        self.loads = [where(scope, load, math.nan) for load in self.loads]
        return self


def wider(first: Real, second: Real) -> Real:
    """Unknown if either is."""
    return where(is_known(first + second), maximum(first, second), math.nan)


def side_by_side(sections: Sequence[Allowances]) -> Allowances:
    """For the sections of a torsion spring: their torques add, and each dimension takes the wider tolerance."""
    joined = Allowances(reduce(maximum, [each.nearest_coil_diameter for each in sections]))
    joined.loads_are = sections[0].loads_are
    for section in sections:
        for name, value in section.values.items():
            joined.values[name] = wider(value, joined.values.get(name, 0.0))
        joined.reach |= section.reach
    joined.loads = [reduce(add, shares) for shares in zip(*(section.loads for section in sections), strict=True)]
    return joined
