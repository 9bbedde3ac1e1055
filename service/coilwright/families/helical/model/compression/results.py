"""The figures that a compression spring reports."""

from dataclasses import dataclass

from coilwright.core.maths.reals import Real, Truth
from coilwright.core.result_fields import plain_field, quantity_field
from coilwright.core.units import COILS, FORCE, LENGTH, NUMBER, RATE, STRESS
from coilwright.families.helical.model.results import AxialPoint, AxialResults, ImpactResults


@dataclass(kw_only=True)
class CompressionResults(AxialResults):
    """Figures for a compression spring. Those that depend on the free length are null without it.

    For a shaped spring, `rate` is the initial rate and `mean_diameter` the average. The outer and inner diameters are
    the extremes, and the other sizes are those of the turn that is most stressed at light load.
    """

    total_coils: Real = quantity_field(COILS, "Active coils and end coils together.")
    free_length: Real | None = quantity_field(LENGTH, "Length with no load.")
    solid_length: Real = quantity_field(LENGTH, "Length with all coils touching.")
    pitch: Real | None = quantity_field(
        LENGTH, "Distance from one active coil to the next, with no load. Null if it varies."
    )
    solid_force: Real | None = quantity_field(FORCE, "Force that presses the spring solid.")
    solid_stress: Real | None = quantity_field(STRESS, "Stress when solid, as a static check judges it.")
    diameter_growth: Real | None = quantity_field(LENGTH, "Growth of the outer diameter from free to solid.")
    max_safe_deflection: Real = quantity_field(
        LENGTH,
        "The furthest point that does not fail, with no margin. It allows for stress, travel, buckling, cold "
        "and fatigue from rest.",
    )
    max_ok_deflection: Real = quantity_field(
        LENGTH,
        "The furthest point that adds no warning to those of the unloaded spring. A life is counted from rest to it.",
    )
    slenderness: Real | None = quantity_field(NUMBER, "Free length over mean diameter.")
    guided: Truth = plain_field("Whether a rod or a bore is close enough to keep it from buckling.")
    buckling_deflection: Real | None = quantity_field(LENGTH, "Deflection at which it buckles unguided. Null if never.")
    buckling_length: Real | None = quantity_field(LENGTH, "Length at which it buckles unguided. Null if never.")
    minimum_gap_sum: Real | None = quantity_field(LENGTH, "Sa, the least sum of gaps between coils, under `en13906`.")
    shortest_working_length: Real | None = quantity_field(
        LENGTH, "Ln, the solid length plus Sa, under `en13906`. Stress may limit it sooner."
    )
    shaft_clearance: Real | None = quantity_field(LENGTH, "Inner diameter less the shaft's.")
    bore_clearance: Real | None = quantity_field(LENGTH, "The bore's diameter less the outer diameter at solid.")
    large_mean_diameter: Real | None = quantity_field(
        LENGTH, "Of a shaped spring's widest turn. Null for a plain cylinder."
    )
    small_mean_diameter: Real | None = quantity_field(
        LENGTH, "Of a shaped spring's narrowest turn. Null for a plain cylinder."
    )
    transition_force: Real | None = quantity_field(
        FORCE, "Force at which the first coil closes, and the rate begins to rise."
    )
    transition_deflection: Real | None = quantity_field(LENGTH, "Deflection at that force.")
    telescopes: Truth = plain_field("Whether some coils pass inside their neighbours.")
    impact: ImpactResults | None = plain_field("The spring at the peak of the `impact`, if one was given.")


@dataclass(kw_only=True)
class CompressionPoint(AxialPoint):
    """A compression spring at one position."""

    transverse_rate: Real | None = quantity_field(
        RATE, "Sideways rate with parallel ends, for round wire under `en13906`. Null where it has none left."
    )
    rate: Real = quantity_field(RATE, "Rate for further compression. Null at solid.")
    active_coils: Real = quantity_field(COILS, "Coils that are still open.")
    allowable_stress: Real = quantity_field(STRESS, "Stress allowed in the turn that gives `stress`.")
