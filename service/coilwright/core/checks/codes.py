"""Every warning code, with its severity and meaning."""

from dataclasses import dataclass
from typing import Literal

from coilwright.core.result_fields import plain_field

Severity = Literal["fail", "warning", "info"]


@dataclass(frozen=True)
class Code:
    """A kind of warning."""

    code: str = plain_field("The value of `code` in a warning.")
    severity: Severity = plain_field("`fail` and `warning` set the answer's status; `info` leaves it `ok`.")
    description: str = plain_field("What the code means.")


def _codes(severity: Severity, **meanings: str) -> dict[str, Code]:
    return {code: Code(code, severity, meaning) for code, meaning in meanings.items()}


CODES = (
    _codes(
        "fail",
        stress_above_allowable="The stress in the coils is above the allowable.",
        hook_stress_above_allowable="The bending or torsion stress in a hook is above its allowable.",
        leg_stress_above_allowable="The stress in the bend of a torsion spring's leg is above the allowable.",
        load_exceeds_solid="The spring goes solid before it reaches a working point.",
        buckling="An unguided spring is compressed past its critical deflection.",
        fatigue_life_short="The spring cannot be expected to last the required cycles.",
        shaft_interference="The coil does not clear the shaft in every position.",
        bore_interference="The coil does not clear the bore in every position.",
        nested_interference="A nested spring does not clear the one around it.",
        requirement_not_met="A limit, rate or load that the request states is not met.",
    )
    | _codes(
        "warning",
        spring_index_out_of_range="The coil is too tight or too open to make well.",
        safety_factor_low="A static or fatigue safety factor is at least 1 but below `min_safety_factor`.",
        solid_stress_above_allowable="The spring will take a set if it is pressed solid.",
        travel_above_limit="A point uses more of the travel to solid than `max_travel_fraction`.",
        clash_allowance_low="A point leaves too little room between the coils.",
        surge_risk="The natural frequency is under 15 times the operating frequency.",
        temperature_above_limit="The temperature is above the material's limit.",
        material_unsuitable="The material is not one that suits the environment.",
        shaft_clearance_low="The worst coil within tolerance grips the shaft, or the nominal one has too little play.",
        unwinding_load="A torsion spring is loaded in the direction that opens its coils.",
        initial_tension_out_of_range="The initial tension is outside the range that can be wound reliably.",
        load_below_initial_tension="A load is too small to open an extension spring.",
        wire_size_outside_data="The wire size is outside the strength data, the fatigue data or the method.",
        few_active_coils="There are too few active coils for the rate formula to hold.",
        rate_model_unsound="The `shear_modulus` rate model was used, which does not describe a torsion spring.",
        free_angle_mismatch="The free angle does not agree with the fraction of a turn in the body coils.",
        tolerance_too_tight="A tolerance in the request is tighter than a maker will usually hold.",
        hook_too_short="The free length leaves too little room beside the body for the hooks.",
        unverified="The request asks about something, such as a life or a temperature, that the data cannot judge.",
        buckling_margin_low="An unguided spring is within `min_safety_factor` of its critical deflection.",
        bore_clearance_low="The nominal coil clears the bore, and the worst one within tolerance does not.",
        arbor_needed="A torsion spring is wound so far that it may buckle without a close arbor.",
        arm_beyond_legs="The moment arm is longer than either leg reaches.",
        dimension_mismatch="A `pitch` or a `body_length` does not agree with the other sizes.",
        helix_angle_steep="The free helix is steeper than 15°, where the formulas no longer hold.",
        hard_to_make="A maker would query the wire, the coil, the ends, a bend or the peening.",
        nested_same_hand="Two nested springs have the same hand, so their coils may tangle.",
        temperature_below_limit="The material is brittle at this temperature.",
    )
    | _codes(
        "info",
        slenderness_high="An unguided spring is more slender than the rule of thumb advises.",
        wire_size_not_stock="The wire diameter is on none of the stock lists for the material.",
        material_data_indicative="The strength or fatigue data are a stand-in for this material's own.",
        material_equivalent="The name sent was read as its nearest grade in our data.",
        material_overspecified="Music wire would carry the same loads, and costs less.",
        value_assumed="The request left out a value that matters, and a usual one was used.",
        outside_tolerance_table="A tolerance is null because the table does not reach this spring.",
        cycles_outside_data="More cycles are required than the fatigue data reach.",
        curvature_factor_approximate="The curvature factor for wire that is not round is an approximation.",
        relaxation_likely="The spring is warm enough to lose load and strength with time, which is not calculated.",
        limit_within_tolerance="The nominal spring meets a limit on its size, and one within tolerance may not.",
        spread_exceeds_tolerance="The dimensions' tolerances move a load further than the tolerance offered on it.",
        check_skipped="A check could not be made, for want of an input or of data.",
    )
)
