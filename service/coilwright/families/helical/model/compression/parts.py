"""What every shape of compression spring is calculated from, and what each hands to the model."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from coilwright.core.maths.reals import Array, Real, Truth, everywhere, minimum, where
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression import formulas
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.formulas import curvature
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.materials.sections import Section


@dataclass(slots=True)
class Factors:
    """Stress over uncorrected stress: in fatigue, as reported, as a static check judges it, and as the duty does."""

    curvature: Real
    reported: Real
    static: Real
    judged: Real

    def loading(self, spec: CompressionSpec, wire: Wire, low: Real, high: Real) -> Loading:
        """The cycle between two uncorrected stresses."""
        cycle = (low * self.curvature, high * self.curvature)
        return Loading("body", spec.modes[0], wire, *cycle, high * self.judged, high * self.static)


@dataclass(slots=True)
class Place:
    """The part of the wire that is nearest its allowable under some force, and the force that it carries."""

    section: Section
    mean_diameter: Real
    factors: Factors
    allowable: Real
    force: Real


class Wave(NamedTuple):
    """The wave that a blow sends along the wire, where it comes nearest the allowable."""

    stress: Real
    allowable: Real
    safety_factor: Real


class ActiveWire(NamedTuple):
    """Stations along the active wire, from the foot, between which all four change evenly. `rise` is the height
    above the first. Two stations share a `turn` where segments meet."""

    turn: Array
    mean_diameter: Array
    wire_height: Array
    rise: Array


@dataclass(kw_only=True, slots=True)
class Build:
    """The figures that each shape finds in its own way. Those that need a free length are None without it."""

    pitch: Real | None = None
    helix_angle: Real | None = None
    growth: Real | None = None
    transition_force: Real | None = None
    gap_sum: Real | None
    wire_length: Real
    mass: Real
    natural_frequency: Real
    telescopes: Truth = False
    tapers: tuple[Real, Real] | None = None


def factors_at(spec: CompressionSpec, section: Section, index: Real) -> Factors:
    full = shear.curvature_factor(spec, section, index)
    relieved = minimum(curvature.direct_shear_factor(index), full) if spec.modes[0] == "preset" else full
    static = relieved if spec.rules.corrects_static_shear else 1.0
    return Factors(full, relieved, static, static) if spec.is_static else Factors(full, full, static, full)


def gap_sum_of(spec: CompressionSpec, height: Real, mean_diameter: Real, active_coils: Real) -> Real | None:
    if not spec.rules.european_geometry:
        return None
    if spec.is_hot_coiled:
        return formulas.hot_gap_sum(1.0 if spec.is_static else 2.0, active_coils, mean_diameter, height)
    return formulas.minimum_gap_sum(1.0 if spec.is_static else 1.5, active_coils, mean_diameter, height)


def buckling_deflection(seating: float, wire: Wire, free_length: Real, slenderness: Real) -> Real:
    moduli = (wire.elastic_modulus, wire.shear_modulus)
    term = formulas.buckling_term(slenderness, seating, *moduli)
    if everywhere(term > 1):
        return math.inf
    return where(term <= 1, formulas.critical_deflection(free_length, minimum(term, 1.0), *moduli), math.inf)
