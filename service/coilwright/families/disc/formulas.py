"""The formulas of a disc and of a stack. Compressive stress is negative.

`plate_thickness` and `plate_height` are t and h₀; or with contact flats, t′ and l₀ − t′.
"""

from functools import partial
from math import pi

from coilwright.core import units
from coilwright.core.maths.expression import UnitConstant
from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, log, sqrt
from coilwright.core.units import Kind

_PER_STRESS = Kind("per_stress", "1/MPa", "1/psi", 1 / units.PSI)
_NAMES: dict[Kind, dict[str, str]] = {
    units.LENGTH: {
        "outer_diameter": "De",
        "inner_diameter": "Di",
        "thickness": "t_nominal",
        "plate_thickness": "t",
        "plate_height": "h0",
        "cone_height": "h0_nominal",
        "free_height": "l0",
        "disc_deflection": "s",
        "free_length": "L0",
        "solid_length": "Lc",
    },
    units.FORCE: {"disc_force": "F_disc", "force": "F", "force_loading": "F_loading", "force_unloading": "F_unloading"},
    units.STRESS: {
        "elastic_modulus": "E",
        "plate_modulus": "E_plate",
        "stress_scale": "U",
        "stress_om": "sigma_OM",
        "stress_i": "sigma_I",
        "stress_ii": "sigma_II",
        "stress_iii": "sigma_III",
        "stress": "sigma",
        "allowable_stress": "sigma_allow",
        "minimum_stress": "sigma_min",
        "maximum_stress": "sigma_max",
        "equivalent_stress": "S",
    },
    units.NUMBER: {
        "diameter_ratio": "q",
        "poisson_ratio": "mu",
        **{name: name.upper() for name in ("k1", "k2", "k3", "k4", "c1", "c2")},
        "mean_height": "b",
        "parallel": "n",
        "series": "i",
        "surface_friction": "wM",
        "edge_friction": "wR",
        "friction": "w",
        "safety_factor": "SF",
        "handbook_factor": "f",
        "intercept": "A",
    },
    _PER_STRESS: {"slope": "B"},
    units.RATE: {"disc_rate": "R_disc", "rate": "R"},
    units.ENERGY: {"disc_energy": "W_disc", "energy": "W"},
    units.MASS: {"mass": "m"},
    units.DENSITY: {"density": "rho"},
    units.CYCLES: {"cycles": "N", "life_cycles": "N_life"},
}
SYMBOLS = {name: (symbol, kind) for kind, names in _NAMES.items() for name, symbol in names.items()}

_standard = partial(formula, source="EN 16984 (Almen and László)", symbols=SYMBOLS)
_handbook = partial(formula, source="Machinery's Handbook, 31st edition, pages 362 to 364", symbols=SYMBOLS)
_definition = partial(formula, source="By definition", symbols=SYMBOLS)
_JOULE, _GRAM = UnitConstant(1000.0, us=1.0), UnitConstant(1e6, us=1.0)


@_definition("diameter_ratio")
def diameter_ratio(outer_diameter: Real, inner_diameter: Real) -> Real:
    """Ratio of the diameters."""
    return outer_diameter / inner_diameter


@_standard("k1")
def k1(diameter_ratio: Real) -> Real:
    """Factor of the load."""
    q = diameter_ratio
    return ((q - 1) / q) ** 2 / (pi * ((q + 1) / (q - 1) - 2 / log(q)))


@_standard("k2")
def k2(diameter_ratio: Real) -> Real:
    """Factor of the stress from the change in diameter."""
    return 6 * ((diameter_ratio - 1) / log(diameter_ratio) - 1) / (pi * log(diameter_ratio))


@_standard("k3")
def k3(diameter_ratio: Real) -> Real:
    """Factor of the stress from bending."""
    return 3 * (diameter_ratio - 1) / (pi * log(diameter_ratio))


@_standard("c1")
def c1(thickness: Real, plate_thickness: Real, free_height: Real) -> Real:
    """First term for contact flats."""
    reduced, height = plate_thickness / thickness, free_height / thickness
    return reduced**2 / ((height / 4 - reduced + 0.75) * (5 * height / 8 - reduced + 0.375))


@_standard("c2")
def c2(c1: Real, thickness: Real, plate_thickness: Real, free_height: Real) -> Real:
    """Second term for contact flats."""
    return c1 / (plate_thickness / thickness) ** 3 * (5 * (free_height / thickness - 1) ** 2 / 32 + 1)


@_standard("k4")
def k4(c1: Real, c2: Real) -> Real:
    """Factor for contact flats."""
    return sqrt(sqrt(c1**2 / 4 + c2) - c1 / 2)


@_standard("plate_modulus")
def plate_modulus(elastic_modulus: Real, poisson_ratio: Real, k1: Real) -> Real:
    """The modulus with the factors that every load and stress shares."""
    return 4 * elastic_modulus / ((1 - poisson_ratio**2) * k1)


@_standard("disc_force")
def disc_force(
    plate_modulus: Real,
    outer_diameter: Real,
    plate_thickness: Real,
    plate_height: Real,
    k4: Real,
    disc_deflection: Real,
) -> Real:
    """Load on one disc."""
    t, h, s = plate_thickness, plate_height, disc_deflection
    return plate_modulus * t * k4**2 / outer_diameter**2 * s * (k4**2 * (h - s) * (h - s / 2) + t**2)


@_standard("disc_rate")
def disc_rate(
    plate_modulus: Real,
    outer_diameter: Real,
    plate_thickness: Real,
    plate_height: Real,
    k4: Real,
    disc_deflection: Real,
) -> Real:
    """Rate of one disc."""
    t, h, s = plate_thickness, plate_height, disc_deflection
    return plate_modulus * t * k4**2 / outer_diameter**2 * (k4**2 * (h**2 - 3 * h * s + 1.5 * s**2) + t**2)


@_standard("disc_energy")
def disc_energy(
    plate_modulus: Real,
    outer_diameter: Real,
    plate_thickness: Real,
    plate_height: Real,
    k4: Real,
    disc_deflection: Real,
) -> Real:
    """Energy stored in one disc."""
    t, h, s = plate_thickness, plate_height, disc_deflection
    return plate_modulus * t * k4**2 / outer_diameter**2 * s**2 * (k4**2 * (h - s / 2) ** 2 + t**2) / 2 / _JOULE


@_standard("stress_scale")
def stress_scale(
    plate_modulus: Real, outer_diameter: Real, plate_thickness: Real, k4: Real, disc_deflection: Real
) -> Real:
    """The factor that the four stresses share."""
    return plate_modulus * plate_thickness * k4 * disc_deflection / outer_diameter**2


@_standard("mean_height")
def mean_height(plate_thickness: Real, plate_height: Real, disc_deflection: Real) -> Real:
    """Mean of the free and the loaded cone height, over the thickness."""
    return (plate_height - disc_deflection / 2) / plate_thickness


@_standard("stress_om")
def stress_om(stress_scale: Real) -> Real:
    """Stress at OM, on the upper face above the centre of rotation."""
    return -3 * stress_scale / pi


@_standard("stress_i")
def stress_i(stress_scale: Real, mean_height: Real, k2: Real, k3: Real, k4: Real) -> Real:
    """Stress at I, the upper inner edge."""
    return -1 * stress_scale * (k4 * k2 * mean_height + k3)


@_standard("stress_ii")
def stress_ii(stress_scale: Real, mean_height: Real, k2: Real, k3: Real, k4: Real) -> Real:
    """Stress at II, the lower inner edge."""
    return stress_scale * (k3 - k4 * k2 * mean_height)


@_standard("stress_iii")
def stress_iii(stress_scale: Real, mean_height: Real, k2: Real, k3: Real, k4: Real, diameter_ratio: Real) -> Real:
    """Stress at III, the lower outer edge."""
    return stress_scale / diameter_ratio * (k3 - k4 * (k2 - 2 * k3) * mean_height)


@_standard("free_length")
def free_length(series: Real, parallel: Real, free_height: Real, plate_thickness: Real) -> Real:
    """Length of the unloaded stack."""
    return series * (free_height + (parallel - 1) * plate_thickness)


@_standard("solid_length")
def solid_length(free_length: Real, series: Real, cone_height: Real) -> Real:
    """Length with every disc flat."""
    return free_length - series * cone_height


@_standard("force")
def stack_force(parallel: Real, disc_force: Real) -> Real:
    """Load on the stack, without friction."""
    return parallel * disc_force


@_standard("rate")
def stack_rate(parallel: Real, series: Real, disc_rate: Real) -> Real:
    """Rate of the stack."""
    return parallel * disc_rate / series


@_standard("energy")
def stack_energy(parallel: Real, series: Real, disc_energy: Real) -> Real:
    """Energy stored in the stack."""
    return parallel * series * disc_energy


@_standard("friction")
def friction(surface_friction: Real, parallel: Real, edge_friction: Real) -> Real:
    """Share of the load that friction takes."""
    return surface_friction * (parallel - 1) + edge_friction


@_standard("force_loading")
def force_loading(force: Real, friction: Real) -> Real:
    """Load while the stack is being pressed."""
    return force / (1 - friction)


@_standard("force_unloading")
def force_unloading(force: Real, friction: Real) -> Real:
    """Load while the stack is being released."""
    return force / (1 + friction)


@_definition("mass")
def mass(
    parallel: Real, series: Real, density: Real, outer_diameter: Real, inner_diameter: Real, plate_thickness: Real
) -> Real:
    """Mass of all the discs."""
    return parallel * series * density * pi * (outer_diameter**2 - inner_diameter**2) / 4 * plate_thickness / _GRAM


@_definition("safety_factor")
def safety_factor(allowable_stress: Real, stress: Real) -> Real:
    """Safety factor."""
    return allowable_stress / stress


@_handbook("handbook_factor")
def handbook_factor(outer_diameter: Real, inner_diameter: Real, plate_thickness: Real, plate_height: Real) -> Real:
    """Ratio of the handbook's stresses to the standard's, as it takes the load on a smaller diameter."""
    rise, run = 2 * plate_height, outer_diameter - inner_diameter
    return (outer_diameter / (outer_diameter - 2 * plate_thickness * (rise + run / 6) / sqrt(rise**2 + run**2))) ** 2


@_handbook("equivalent_stress")
def equivalent_stress(handbook_factor: Real, maximum_stress: Real, minimum_stress: Real) -> Real:
    """Stress of a cycle from zero that does the same damage."""
    return handbook_factor * (maximum_stress - 0.5 * minimum_stress)


@_handbook("allowable_stress")
def fatigue_strength(intercept: Real, slope: Real, cycles: Real) -> Real:
    """Equivalent stress that lasts the required cycles."""
    return (intercept - log(cycles) / log(10.0)) / slope


@_handbook("life_cycles")
def life_cycles(intercept: Real, slope: Real, equivalent_stress: Real) -> Real:
    """Life at this equivalent stress."""
    return 10 ** (intercept - slope * equivalent_stress)
