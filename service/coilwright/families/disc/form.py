"""How the page lays out disc springs."""

from coilwright.core.family import Family
from coilwright.core.page_layout import PageLayout, either
from coilwright.families.disc.columns import SIZE_FIELDS
from coilwright.families.disc.material import SPRING_STEEL
from coilwright.families.disc.sizes import SIZES

_COUNTS = ("parallel", "series")


def form_of(family: Family) -> PageLayout:
    steel = SPRING_STEEL
    return PageLayout(
        fields={
            "geometry": ("designation", *SIZE_FIELDS, *_COUNTS, "surface_friction", "edge_friction"),
            "search": ("objective", "max_results"),
            "fixed_geometry": ("designation", *_COUNTS),
        },
        examples={
            "calculator": {
                "designation": "B 50",
                "parallel": 2,
                "series": 6,
                "points": [{"force": either(3000, 700)}, {"force": either(8000, 1800)}],
            },
            "design": {
                "requirement": "stroke",
                "points": [
                    {"force": either(3000, 700)},
                    {"force": either(8000, 1800)},
                ],
                "stroke": either(4, 0.16),
                "max_outer_diameter": either(80, 3.25),
            },
        },
        key_figures=(
            "rate",
            "safety_factor",
            "free_length",
            "test_length",
            "test_force",
            "solid_length",
            "solid_force",
            "mass",
        ),
        point_figures=("force", "force_loading", "force_unloading", "length", "deflection", "stress_om"),
        design_figures=("designation", "parallel", "series", "outer_diameter", "free_length", "safety_factor", "mass"),
        geometry_hint="Give a standard size such as A 50, or the disc's own sizes. Grey values follow from yours.",
        rivals=(("free_height", "cone_height"), *(("designation", name) for name in SIZE_FIELDS)),
        suggestions={"designation": tuple(SIZES)},
        own_materials=({"id": steel.id, "name": steel.name, "standard": steel.standard, "group": steel.group},),
        replaced_groups=("cold_drawn_carbon", "tempered_steel"),
    )
