"""Which sizes bind the maker, and how closely. A spring with every size toleranced cannot be made."""

import math
from dataclasses import dataclass

from coilwright.core.maths.reals import ROUNDING, Real
from coilwright.core.units import ANGLE, LENGTH, Kind, System
from coilwright.families.helical.documents.shapes import is_tapered
from coilwright.families.helical.documents.wording import measurable, number, quantity
from coilwright.families.helical.manufacturing.records import Tolerances
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.extension.spec import ExtensionSpec
from coilwright.families.helical.model.spec import PointSpec, Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_DIAMETERS = frozenset(("outer_diameter", "inner_diameter"))


@dataclass(frozen=True)
class Callouts:
    """By result field: the caller's tolerances, the tables', and the sizes that are for reference only."""

    system: System
    asked: dict[str, float]
    usual: dict[str, float]
    references: frozenset[str]
    is_for_maker: bool = False

    def number(self, value: Real, kind: Kind = LENGTH) -> str:
        return number(self._rounded(value, kind), kind, self.system)

    def quantity(self, value: Real, kind: Kind = LENGTH) -> str:
        return quantity(self._rounded(value, kind), kind, self.system)

    def usual_size(self, size: float, kind: Kind) -> float:
        """A table's tolerance to three figures or, for a maker, to two."""
        digits = 2 if self.is_for_maker else 3
        return kind.to_metric(float(f"{kind.from_metric(size, self.system):.{digits}g}"), self.system)

    def label(self, name: str, words: str) -> str:
        """A dimension's `words`, in brackets if it is for reference, or with its tolerance after the number."""
        if name in self.references:
            return f"({words})"
        if name not in self.asked | self.usual:
            return words
        kind, sign = (ANGLE, "°") if name == "free_angle" else (LENGTH, "")
        size = self.asked[name] if name in self.asked else self.usual_size(self.usual[name], kind)
        return words.replace(" ", f" ±{self.number(size, kind)}{sign} ", 1)

    def _rounded(self, value: Real, kind: Kind) -> Real:
        return measurable(value, kind, self.system) if self.is_for_maker else value


def callouts_of(spring: AnySpring, held: Tolerances | None = None, is_for_maker: bool = False) -> Callouts:
    """For a drawing by itself or, given what a maker holds, for a data sheet with its loads."""
    spec = spring.spec
    asked = _asked_tolerances(spec)
    # A taper's outer and inner diameters belong to different coils, so neither follows from the other.
    diameters = _DIAMETERS if is_tapered(spring) else asked.keys() & _DIAMETERS or {_working_diameter(spring)}
    references = _DIAMETERS - diameters
    if held is None:
        return Callouts(spec.system, asked, {}, references)
    of_tables = dict.fromkeys(_DIAMETERS, held.coil_diameter) | {
        "free_length": held.free_length,
        "free_angle": held.free_angle,
        "body_length": held.body_length,
        "leg_length_1": held.leg_length_1,
        "leg_length_2": held.leg_length_2,
    }
    usual = {name: size for name, size in of_tables.items() if size}
    travels = {float(spring.travels[number]) for number in tested_points(spring)} - {0.0}
    if spec.family == "compression" and "free_length" not in asked and len(travels) > 1:
        references |= {"free_length"}  # Two loads fix the line, and the maker meets them by moving its start.
    if is_for_maker and spec.family == "torsion" and "free_angle" not in asked and travels:
        references |= {"free_angle"}  # The maker meets a torque by moving the legs.
    if is_for_maker and "body_length" not in usual:
        references |= {"body_length"}
    return Callouts(spec.system, asked, usual, references, is_for_maker)


def _asked_tolerances(spec: Spec) -> dict[str, float]:
    asked = {"outer_diameter": spec.outer_diameter_tolerance, "inner_diameter": spec.inner_diameter_tolerance}
    if isinstance(spec, CompressionSpec | ExtensionSpec):
        asked["free_length"] = spec.free_length_tolerance
    if isinstance(spec, TorsionSpec):
        asked["free_angle"] = spec.free_angle_tolerance
    return {name: size for name, size in asked.items() if size is not None}


def tested_points(spring: AnySpring) -> set[int]:
    """The points whose loads are required. To make two, the heaviest and lightest short of solid are added."""
    travels = [float(each) for each in spring.travels]
    solid = float(spring.travel) if isinstance(spring, CompressionSpring) and spring.travel else math.inf
    tested = {number for number, point in enumerate(spring.spec.points) if is_required(point)}
    usable = [travel for travel in travels if 0 < travel < solid * (1 - ROUNDING)]
    for travel in (max(usable), min(usable)) if usable else ():
        taken = {travels[number] for number in tested}
        if len(taken) < 2 and travel not in taken:
            tested.add(travels.index(travel))
    return tested


def _working_diameter(spring: AnySpring) -> str:
    """The diameter to tolerance: that nearest to a shaft or bore, or else to a limit, or else the one given."""
    spec, results = spring.spec, spring.results
    for outside, inside in (
        (spec.bore_diameter, spec.shaft_diameter),
        (spec.max_outer_diameter, spec.min_inner_diameter),
    ):
        if outside and inside:
            is_inner = results.inner_diameter - inside < outside - results.outer_diameter
            return "inner_diameter" if is_inner else "outer_diameter"
        if outside or inside:
            return "inner_diameter" if inside else "outer_diameter"
    return "inner_diameter" if spec.inner_diameter and not spec.outer_diameter else "outer_diameter"


def is_required(point: PointSpec) -> bool:
    """Whether the caller demands this load, within a tolerance."""
    return point.load is not None and (point.has_position or point.tolerance is not None)
