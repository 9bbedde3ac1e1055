"""A wire as the calculation sees it: one material, at one size, under one spec's service conditions."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.interpolation import interpolate
from coilwright.core.maths.reals import Real, Truth, for_each, is_array, maximum, minimum, where, within
from coilwright.families.helical.model.formulas.stresses import allowable_stress
from coilwright.families.helical.model.methods import Mode
from coilwright.families.helical.model.own_data import NO_OWN_DATA, MeasuredData, OwnData
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.tolerances.european import torque_stress
from coilwright.families.helical.model.tolerances.wire import listed_wire_tolerance
from coilwright.materials import heat
from coilwright.materials.fatigue_charts import Chart, chart_for, charted_grade
from coilwright.materials.hot_strength import hot_share
from coilwright.materials.material import MATERIALS, Material
from coilwright.materials.sections import Section
from coilwright.materials.strength import Strength

# In mm. Below it, the dynamic loads in Gutekunst's catalogue fall to those of unpeened wire.
FINEST_PEENED_WIRE = 0.8

# EN 13906-1, from secondary sources: by bar size, the uncorrected stress allowed at solid. A weaker bar gets less.
_BAR_AT_SOLID = (
    (7.5, 10, 15, 20, 25, 30, 40, 50, 60.6),
    (955.0, 925.0, 874.0, 840.0, 813.0, 795.0, 761.0, 736.0, 717.0),
)
_BAR_STRENGTH = 1350.0
_VALVE_QUALITY = [each.tensile_strength for each in MATERIALS.values() if each.fatigue_quality == "valve"]


@dataclass(slots=True)
class Allowable:
    """The stress allowed at the working points, under a static load, when pressed solid, and in heat.

    `hot` is infinite where there is no such limit.
    """

    working: Real
    static: Real
    solid: Real
    hot: Real


@dataclass(slots=True)
class Wire:
    """Numbers only, so that a search can stack many wires into one whose fields are arrays."""

    section: Section
    shear_modulus: Real
    elastic_modulus: Real
    modulus_share: Real
    density: Real
    tensile_strength: Real
    tolerance: Real  # On its size, by its standard. NaN if that gives none.
    torque_stress: Real  # For the European tolerance on torque.
    is_steel: Truth
    is_stainless: Truth
    is_valve_quality: Truth
    is_static_quality: Truth
    is_peened: Truth  # In a way that earns credit.
    allowables: dict[Mode, Allowable]
    chart: Chart | None
    own_data: OwnData
    best_strength: Real | None  # Of any valve-quality wire of this size, where Zimmerli's data are used.

    def grown(self, offset: Real) -> "Wire":
        """The same wire, drawn this much over its size."""
        section = self.section
        radial, axial = (maximum(side + offset, side / 2) for side in (section.radial, section.axial))
        return replace(self, section=replace(section, radial=radial, axial=axial))


def rate_wire(spec: Spec, material: Material, section: Section) -> Wire:
    begin_section("material")
    table, size = material.strength, section.size
    strength = _strengths(table, np.asarray(size).tobytes()) if is_array(size) else for_each(table.at, size)
    shear_modulus: Real = material.shear_modulus
    elastic_modulus: Real = material.elastic_modulus
    share: Real = 1.0
    if spec.temperature is not None:
        share = heat.modulus_share(heat.softening_of(material.group), spec.temperature)
        shear_modulus = heat.hot_shear_modulus(shear_modulus, share)
        elastic_modulus = heat.hot_elastic_modulus(elastic_modulus, share)
    # Shot reaches neither between close-wound coils nor, as the hook data assume, into the hooks.
    is_peened = spec.shot_peened and spec.family != "extension" and within(section.size, FINEST_PEENED_WIRE, math.inf)
    allowables = {mode: allowable(spec, material, section, strength, mode, is_peened) for mode in spec.modes}
    begin_section("spring")
    criterion, has_own_data = spec.life and spec.criterion, material.goodman_lines or material.relaxation
    return Wire(
        section=section,
        shear_modulus=shear_modulus,
        elastic_modulus=elastic_modulus,
        modulus_share=share,
        density=material.density,
        tensile_strength=strength,
        tolerance=listed_wire_tolerance(material.standard, section.size) if section.shape == "round" else math.nan,
        torque_stress=torque_stress(material),
        is_steel=material.group != "nonferrous",
        is_stainless=material.group.endswith("stainless"),
        is_valve_quality=material.fatigue_quality == "valve",
        is_static_quality=material.fatigue_quality == "static",
        is_peened=is_peened,
        allowables=allowables,
        chart=_chart(spec, material, section, is_peened) if criterion == "goodman_chart" else None,
        own_data=OwnData((MeasuredData(material.goodman_lines, material.relaxation),)) if has_own_data else NO_OWN_DATA,
        best_strength=for_each(_best_strength, section.size) if criterion == "gerber" else None,
    )


def allowable(
    spec: Spec, material: Material, section: Section, strength: Real, mode: Mode, is_peened: Truth
) -> Allowable:
    method, is_hook = spec.rules, mode.startswith("hook")
    static: Real = method.static[mode][material.group]
    if material.shear_allowable and mode == "compression":
        static = minimum(static, material.shear_allowable)
    working = static
    if caps := method.duty_caps[spec.duty].get(mode):
        working = minimum(static, where(is_peened, caps[1], caps[0]))
    if spec.allowable_fraction is not None and not is_hook:
        working = spec.allowable_fraction
        static = maximum(static, working)
    begin_section(mode.replace("_", " ") if is_hook else "material")
    solid = maximum(static, method.solid) * strength
    if spec.is_hot_coiled and method.european_geometry:
        solid = for_each(partial(interpolate, *_BAR_AT_SOLID), section.size) * minimum(strength / _BAR_STRENGTH, 1.0)
    return Allowable(
        allowable_stress(working, strength), static * strength, solid, _hot_allowable(spec, material, strength, mode)
    )


def _hot_allowable(spec: Spec, material: Material, strength: Real, mode: Mode) -> Real:
    """Bending and hooks lose the same share as the coils do in shear. Presetting earns nothing in heat."""
    if spec.temperature is None or (material.relaxation and spec.service_hours and not mode.startswith("hook")):
        return math.inf

    def static(mode: Mode) -> Real:
        fraction = spec.rules.static[mode][material.group]
        return min(fraction, (mode == "compression" and material.shear_allowable) or 1.0) * strength

    in_shear = static("extension" if spec.family == "extension" else "compression")
    return static("compression" if mode == "preset" else mode) * hot_share(material, spec.temperature, in_shear)


def _chart(spec: Spec, material: Material, section: Section, is_peened: Truth) -> Chart:
    has_lines = material.is_bar and spec.shot_peened if spec.is_hot_coiled else material.fatigue_chart is not None
    listed = has_lines and spec.family == "compression" and section.shape == "round"
    return chart_for(charted_grade(material, spec.is_hot_coiled), section.size, listed=listed, peened=is_peened)


@lru_cache(256)  # Every search reads the same tables at the same stock sizes.
def _strengths(table: Strength, sizes: bytes) -> Real:
    return for_each(table.at, np.frombuffer(sizes))


@lru_cache(1024)  # A search asks for each stock size once for every material.
def _best_strength(size: float) -> float:
    with recording(None):
        return max(strength.at(size) for strength in _VALVE_QUALITY)
