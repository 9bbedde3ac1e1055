"""The answer to an analysis of a disc or a stack."""

from dataclasses import dataclass
from typing import Any, Literal

from coilwright.core.advice import Remedy
from coilwright.core.checks.report import CheckRow, SpringWarning, Status, Zone
from coilwright.core.maths.formula import Step
from coilwright.core.maths.reals import Real
from coilwright.core.profile import ProfileVersion
from coilwright.core.result_fields import optional_field, plain_field, quantity_field
from coilwright.core.units import (
    CYCLES,
    DENSITY,
    ENERGY,
    FORCE,
    FRACTION,
    LENGTH,
    MASS,
    NUMBER,
    RATE,
    STRESS,
    TEMPERATURE,
)
from coilwright.families.disc.fatigue import Place
from coilwright.materials.material import DataQuality


@dataclass(kw_only=True)
class DiscPoint:
    """The stack at one position. Stresses are those in each disc, and compression is negative."""

    force: Real = quantity_field(FORCE, "Load without friction.")
    force_loading: Real = quantity_field(FORCE, "Load with friction, while the stack is being pressed.")
    force_unloading: Real = quantity_field(FORCE, "Load with friction, while it is being released.")
    deflection: Real = quantity_field(LENGTH, "Movement from the free length. It stops at flat.")
    length: Real = quantity_field(LENGTH, "Length of the stack.")
    travel_fraction: Real = quantity_field(FRACTION, "Share of the travel to flat that is used.")
    rate: Real = quantity_field(RATE, "Slope of the load curve here.")
    energy: Real = quantity_field(ENERGY, "Energy stored.")
    stress_om: Real = quantity_field(STRESS, "Stress on the upper face, by which static strength is judged.")
    stress_i: Real = quantity_field(STRESS, "Stress at the upper inner edge.")
    stress_ii: Real = quantity_field(STRESS, "Stress at the lower inner edge.")
    stress_iii: Real = quantity_field(STRESS, "Stress at the lower outer edge.")
    safety_factor: Real = quantity_field(NUMBER, "Allowable stress over that at OM. Null with no load.")
    zone: Zone = plain_field("`safe` from `min_safety_factor` up, `marginal` from 1, and `overstressed` below.")


@dataclass(kw_only=True)
class DiscFatigue:
    """The cycle between the lightest and the heaviest point, at the edge that it harms most."""

    safety_factor: Real = quantity_field(NUMBER, "Allowable over equivalent stress. Null with no load.")
    life_cycles: Real = quantity_field(CYCLES, "The life of one disc, held within the data's 10⁴ to 2 × 10⁶ cycles.")
    life_bound: Literal["over", "under"] | None = plain_field("`over` or `under` if `life_cycles` is only a bound.")
    weakest_place: Place = plain_field("`II` is the lower inner edge, and `III` the lower outer edge.")
    minimum_stress: Real = quantity_field(STRESS, "Lower stress of the cycle there.")
    maximum_stress: Real = quantity_field(STRESS, "Upper stress of the cycle there.")
    equivalent_stress: Real = quantity_field(STRESS, "The upper less half the lower, on the fatigue data's scale.")
    allowable_stress: Real = quantity_field(STRESS, "The equivalent stress that lasts the required cycles.")


@dataclass(kw_only=True)
class DiscResults:
    """The sizes of one disc, and the figures of the whole stack."""

    designation: str | None = plain_field("The standard size, if the disc is one.")
    outer_diameter: Real = quantity_field(LENGTH, "De.")
    inner_diameter: Real = quantity_field(LENGTH, "Di.")
    thickness: Real = quantity_field(LENGTH, "Nominal thickness t.")
    reduced_thickness: Real | None = quantity_field(LENGTH, "t′. Null without contact flats.")
    free_height: Real = quantity_field(LENGTH, "l₀, the overall height of one disc.")
    cone_height: Real = quantity_field(LENGTH, "h₀, which is l₀ − t: one disc's travel to flat.")
    height_ratio: Real = quantity_field(NUMBER, "h₀/t, or K4 (l₀ − t′)/t′ with flats. It sets the curve's shape.")
    parallel: int = plain_field("Discs nested in each pack.")
    series: int = plain_field("Packs in series.")
    disc_count: int = plain_field("Discs in all.")
    free_length: Real = quantity_field(LENGTH, "Length of the unloaded stack.")
    solid_length: Real = quantity_field(LENGTH, "Length after the whole travel of h₀ for each pack.")
    solid_force: Real = quantity_field(FORCE, "Calculated load there. The real one is higher.")
    solid_stress: Real = quantity_field(STRESS, "Size of the stress at OM there, at room temperature.")
    peak_force: Real = quantity_field(FORCE, "Highest load on the way to flat.")
    test_length: Real = quantity_field(LENGTH, "Length at the test point, 75 % of the way to flat.")
    test_force: Real = quantity_field(FORCE, "Load at the test point, without friction.")
    rate: Real = quantity_field(RATE, "Rate at the free length. It falls as the stack is pressed.")
    surface_friction: Real = quantity_field(NUMBER, "The factor used for friction between nested discs.")
    edge_friction: Real = quantity_field(NUMBER, "The factor used for friction at the loaded edges.")
    allowable_stress: Real = quantity_field(STRESS, "Limit on the size of the stress at OM.")
    safety_factor: Real | None = quantity_field(NUMBER, "The least static factor of the points. Null with no load.")
    mass: Real = quantity_field(MASS, "Mass of all the discs.")
    fatigue: DiscFatigue | None = plain_field("Null unless a life is required and the data can judge it.")


@dataclass(kw_only=True)
class DiscMaterial:
    """The material values used."""

    id: str = plain_field("`spring-steel`, a built-in material's id, or `custom`.")
    name: str = plain_field("The material's name.")
    base: str | None = plain_field("The built-in material whose data it starts from, if it is not one itself.")
    elastic_modulus: Real = quantity_field(STRESS, "Elastic modulus E at the service temperature.")
    poisson_ratio: float = quantity_field(NUMBER, "Poisson's ratio.")
    density: float = quantity_field(DENSITY, "Density.")
    max_temperature: float | None = quantity_field(TEMPERATURE, "Highest service temperature, if known.")
    data_quality: DataQuality = plain_field("How well the material's figures are confirmed for discs.")


@dataclass(kw_only=True)
class DiscAnalysis:
    """What a disc or a stack does, and whether it is sound."""

    reference: str | None = plain_field("The caller's part number.")
    metadata: dict[str, Any] | None = optional_field("The request's `metadata`, if it has any.")
    family: Literal["disc"] = plain_field("The kind of spring.")
    method: Literal["en16984"] = plain_field("The method used.")
    version: str = plain_field("The version of Coilwright that answered.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")
    status: Status = plain_field("The severity of the worst warning. `info`, and what is accepted, count as `ok`.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    material: DiscMaterial = plain_field("The material values used.")
    results: DiscResults = plain_field("Figures for the disc and the stack.")
    points: list[DiscPoint] = plain_field("The working points, in the order given.")
    warnings: list[SpringWarning] = plain_field("Everything found, worst first.")
    curve: list[DiscPoint] | None = optional_field("Load against travel, up to flat, if included.")
    checks: list[CheckRow] | None = optional_field("Every check made, if included.")
    working: list[Step] | None = optional_field("Every formula used, in order, if included.")
    remedies: list[Remedy] | None = optional_field("Ways to clear each warning, if included.")
    request: dict[str, Any] | None = optional_field("The request with its defaults written out, if included.")
