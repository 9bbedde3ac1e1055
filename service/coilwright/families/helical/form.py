"""How the page lays out each helical family."""

from coilwright.core.answers import Data
from coilwright.core.family import Family
from coilwright.core.page_layout import PageLayout, either

_SIZES = (
    "wire_diameter",
    "outer_diameter",
    "mean_diameter",
    "inner_diameter",
    "spring_index",
    "large_outer_diameter",
    "large_mean_diameter",
    "large_inner_diameter",
    "small_outer_diameter",
    "small_mean_diameter",
    "small_inner_diameter",
    "pitch_law",
    "body_coils",
    "active_coils",
    "total_coils",
    "free_length",
    "initial_tension",
)
_LEGS = ("leg_length_1", "leg_length_2")
_FIELDS = {
    "geometry": ("shape", *_SIZES, "pitch", "body_length", "segments", *_LEGS, "moment_arm", "ends", "rate"),
    "search": ("shape", "ends", *_LEGS, "objective", "max_results", "coil_step"),
    "fixed_geometry": (*_SIZES, "moment_arm"),
}
# Each spring passes under all three methods.
_EXAMPLES: dict[str, Data] = {
    "compression": {
        "calculator": {
            "material": "music-wire",
            "wire_diameter": either(2, 0.08),
            "outer_diameter": either(18, 0.72),
            "active_coils": 8,
            "free_length": either(46, 1.8),
            "points": [{"force": either(35, 8)}, {"force": either(90, 20)}],
        },
        "design": {
            "points": [
                {"force": either(40, 10), "length": either(40, 1.6)},
                {"force": either(100, 25), "length": either(36, 1.4)},
            ],
            "max_outer_diameter": either(20, 0.8),
        },
    },
    "extension": {
        "calculator": {
            "material": "music-wire",
            "wire_diameter": either(1.2, 0.048),
            "outer_diameter": either(10, 0.4),
            "body_coils": 18,
            "initial_tension": either(8, 1.8),
            "points": [{"force": either(18, 4)}, {"force": either(36, 8)}],
        },
        "design": {
            "points": [
                {"force": either(25, 6), "length": either(60, 2.5)},
                {"force": either(45, 10), "length": either(75, 3)},
            ],
            "max_outer_diameter": either(14, 0.55),
        },
    },
    "torsion": {
        "calculator": {
            "material": "music-wire",
            "wire_diameter": either(2, 0.08),
            "mean_diameter": either(15, 0.6),
            "body_coils": 6.25,
            "leg_length_1": either(30, 1.25),
            "leg_length_2": either(30, 1.25),
            "points": [{"torque": either(250, 2)}, {"torque": either(700, 6)}],
        },
        "design": {
            "points": [{"torque": either(250, 2), "angle": 30}, {"torque": either(750, 6), "angle": 90}],
            "shaft_diameter": either(10, 0.375),
        },
    },
}
_KEY_FIGURES = {
    "compression": ("solid_length", "solid_force", "max_ok_deflection", "natural_frequency"),
    "extension": ("free_length", "initial_tension", "max_ok_deflection", "max_safe_force"),
    "torsion": ("rate_per_turn", "body_length", "max_ok_angle", "max_safe_torque"),
}
_POINT_FIGURES = {
    "compression": ("force", "deflection", "length", "stress", "ordered_stress", "energy"),
    "extension": (
        "force",
        "deflection",
        "length",
        "stress",
        "ordered_stress",
        "hook_bending_stress",
        "hook_torsion_stress",
    ),
    "torsion": (
        "torque",
        "angle",
        "force",
        "stress",
        "ordered_stress",
        "inner_diameter",
        "body_length",
        "shaft_clearance",
    ),
}
_DESIGN_FIGURES = {
    "compression": ("total_coils", "free_length", "solid_length"),
    "extension": ("body_coils", "free_length", "initial_tension"),
    "torsion": ("body_coils", "body_length"),
}


def form_of(family: Family) -> PageLayout:
    name = family.name
    return PageLayout(
        geometry_hint=(
            "Grey values follow from yours. "
            "To solve the coils, leave them blank and give a pitch, a body length or two loads."
        ),
        fields=_FIELDS,
        examples=_EXAMPLES[name],
        key_figures=("rate", "safety_factor", "allowable_stress", *_KEY_FIGURES[name], "mass"),
        point_figures=_POINT_FIGURES[name],
        design_figures=("wire_diameter", "outer_diameter", *_DESIGN_FIGURES[name], "rate", "safety_factor", "mass"),
    )
