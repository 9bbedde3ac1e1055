"""The warning codes of helical springs."""

from coilwright.core.checks.check import Check
from coilwright.core.checks.codes import COMMON_CODES, codes_of, merged_codes

CODES = merged_codes(
    COMMON_CODES,
    codes_of(
        "fail",
        hook_stress_above_allowable="The bending or torsion stress in a hook is above its allowable.",
        leg_stress_above_allowable="The stress in the bend of a torsion spring's leg is above the allowable.",
        buckling="An unguided spring is compressed past its critical deflection.",
        nested_interference="A nested spring does not clear the one around it.",
    ),
    codes_of(
        "warning",
        load_off_target="The nominal spring is so far from a required load that over 5 points of lot yield are lost.",
        lot_yield_low="The lot yield is below the least that the request states.",
        spring_index_out_of_range="The coil is too tight or too open to make well.",
        clash_allowance_low="A point leaves too little room between the coils.",
        surge_risk="The natural frequency is under 15 times the operating frequency.",
        unwinding_load="A torsion spring is loaded in the direction that opens its coils.",
        initial_tension_out_of_range="The initial tension is outside the range that can be wound reliably.",
        load_below_initial_tension="A load is too small to open an extension spring.",
        few_active_coils="There are too few active coils for the rate formula to hold.",
        rate_model_unsound="The `shear_modulus` rate model was used, which does not describe a torsion spring.",
        free_angle_mismatch="The free angle does not agree with the fraction of a turn in the body coils.",
        hook_too_short="The free length leaves too little room beside the body for the hooks.",
        buckling_margin_low="An unguided spring is within `min_safety_factor` of its critical deflection.",
        arbor_needed="A torsion spring is wound so far that it may buckle without a close arbor.",
        arm_beyond_legs="The moment arm is longer than either leg reaches.",
        dimension_mismatch="A `pitch` or a `body_length` does not agree with the other sizes.",
        helix_angle_steep="The free helix is steeper than 15°, where the formulas no longer hold.",
        hard_to_make="A maker would query the wire, the coil, the ends, a bend or the peening.",
        nested_same_hand="Two nested springs have the same hand, so their coils may tangle.",
    ),
    codes_of(
        "info",
        hook_stress_high="A static `en13906` spring is judged on its body, but its hooks pass the US limits.",
        slenderness_high="An unguided spring is more slender than the rule of thumb advises.",
        wire_size_not_stock="The wire diameter is on none of the stock lists for the material.",
        material_overspecified="Music wire would carry the same loads, and costs less.",
        curvature_factor_approximate="Wire that is not round is calculated as an exact rectangle.",
    ),
)


class HelicalCheck(Check):
    """A check that may raise any of these codes."""

    codes = CODES
