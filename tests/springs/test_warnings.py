"""Every warning code, provoked by one change to a sound spring."""

from itertools import groupby
from math import atan, degrees, exp, log, pi, sqrt

import pytest

from coilwright.families.helical.codes import CODES
from tests.samples import (
    BENDING_PER_TORQUE,
    COMPLETE,
    COMPRESSION,
    INNER_FIBRE,
    SHEAR_PER_NEWTON,
    STEEL,
    TORSION_RATE,
    WAHL,
    forces,
    square,
    torques,
)
from tests.support import ROOT, analyze, assert_figures, codes, warning

PEAK = INNER_FIBRE * BENDING_PER_TORQUE
MOST_TENSION = (33_500 * exp(-0.84) + 1000 * (4 - 5 / 6.5)) * 0.00689476 / SHEAR_PER_NEWTON
CRITICAL_DEFLECTION = 50 / 1.2 * (1 - sqrt(1 - (pi * 16 / 100) ** 2 / 1.5))  # With one end free.
MUSIC_WIRE_STRENGTH = (284 - 2 * log(2 / 25.4 / 0.076) / log(0.08 / 0.076)) * 6.89476
MADE_TO = {"wire_tolerance": 0.02, "outer_diameter_tolerance": 0.4}

# By severity and code: the family, the change, and the warning's field, value and limit.
CASES = {
    "fail": {
        "stress_above_allowable": ("torsion", {"points": torques(1200)}, "/points/0", 1200 * PEAK, 1560),
        "hook_stress_above_allowable": ("extension", {"points": forces(128)}, "/points/0", 160 * SHEAR_PER_NEWTON, 800),
        "leg_stress_above_allowable": (
            "torsion",
            {"leg_bend_radius": 2, "points": torques(950)},
            "/points/0",
            3.07 / 2.25 * 950 * BENDING_PER_TORQUE,  # An inside radius of d is an index of 3.
            1560,
        ),
        "load_exceeds_solid": ("compression", {"points": forces(50, 200)}, "/points/1", 200, 101.5625),
        "buckling": ("compression", {"end_support": "fixed_free"}, "/points/0", 12.8, CRITICAL_DEFLECTION),
        "fatigue_life_short": (
            "torsion",
            {"method": "handbook", "cycles": 1e6, "points": torques(800)},
            "/cycles",
            1000 / (800 * PEAK),
            1,
        ),
        "shaft_interference": ("compression", {"shaft_diameter": 14}, "/shaft_diameter", 14, 14),
        "bore_interference": ("extension", {"bore_diameter": 17}, "/bore_diameter", 18, 17),
        "requirement_not_met": ("compression", {"max_outer_diameter": 17}, "/max_outer_diameter", 18, 17),
    },
    "warning": {
        "spring_index_out_of_range": ("torsion", {"mean_diameter": 26}, "/spring_index", 13, 12),
        "safety_factor_low": ("torsion", {"points": torques(1050)}, "/points/0", 1560 / (1050 * PEAK), 1.1),
        "solid_stress_above_allowable": (
            "compression",
            {"free_length": 64},
            "/free_length",
            WAHL * 156.25 * SHEAR_PER_NEWTON,
            900,
        ),
        "travel_above_limit": ("compression", {"points": [{"deflection": 20.9}]}, "/points/0", 20.9 / 26, 0.8),
        "clash_allowance_low": ("compression", {"points": [{"length": 28}]}, "/points/0", 0.08, 0.1),
        "surge_risk": ("compression", {"operating_frequency": 20}, "/operating_frequency", 278.03, 300),
        "temperature_above_limit": ("compression", {"temperature": 150}, "/temperature", 150, 121),
        "material_unsuitable": ("compression", {"environment": "marine"}, "/material", None, None),
        "shaft_clearance_low": ("compression", {"shaft_diameter": 13.6} | MADE_TO, "/shaft_diameter", 13.58, 13.6),
        "bore_clearance_low": ("extension", {"bore_diameter": 18.4} | MADE_TO, "/bore_diameter", 18.42, 18.4),
        "tolerance_too_tight": ("extension", {"free_length_tolerance": 1}, "/free_length_tolerance", 1, 1.016),
        "buckling_margin_low": (
            "compression",
            {"end_support": "fixed_free", "points": [{"deflection": 0.98 * CRITICAL_DEFLECTION}]},
            "/points/0",
            0.98 * CRITICAL_DEFLECTION,
            CRITICAL_DEFLECTION / 1.1,
        ),
        "unverified": ("torsion", {"cycles": 1e9}, "/cycles", 1e9, 1e6),
        "temperature_below_limit": ("compression", {"temperature": -196}, "/temperature", -196, -40),
        "arbor_needed": ("torsion", {"body_coils": 81, "points": [{"angle": 400}]}, "/shaft_diameter", 400, 123 * 3),
        "arm_beyond_legs": ("torsion", {"leg_length_1": 12, "moment_arm": 20}, "/moment_arm", 20, 15),
        "helix_angle_steep": ("torsion", {"coil_gap": 12}, "/coil_gap", degrees(atan(14 / (16 * pi))), 15),
        "hard_to_make": ("extension", {"bend_radius": 500}, "/bend_radius", 500, 16),
        "dimension_mismatch": ("extension", {"body_length": 30}, "/body_length", 30 - 22, 1.5 * 2 + 0.02 * 22),
        "unwinding_load": ("torsion", {"load_direction": "unwinding"}, "/load_direction", None, None),
        "initial_tension_out_of_range": ("extension", {"initial_tension": 30}, "/initial_tension", 30, MOST_TENSION),
        "load_below_initial_tension": ("extension", {"points": forces(5)}, "/points/0", 5, 20),
        "wire_size_outside_data": (
            "torsion",
            {"material": "music-wire", "wire_diameter": 8, "mean_diameter": 64},
            "/wire_diameter",
            8,
            6.35,
        ),
        "few_active_coils": ("torsion", {"body_coils": 2}, "/active_coils", 2, 3),
        "rate_model_unsound": ("torsion", {"rate_model": "shear_modulus"}, "/rate_model", 13.708, None),
        "free_angle_mismatch": ("torsion", {"free_angle": 90}, "/free_angle", 90, 5),
        "hook_too_short": ("extension", {"free_length": 28}, "/free_length", 3, 7),
    },
    "info": {
        "slenderness_high": ("compression", {"end_support": "fixed_pivoted"}, "/free_length", 3.125, 2.5),
        "wire_size_not_stock": ("torsion", {"wire_diameter": 2.07}, "/wire_diameter", 2.07, None),
        "material_data_indicative": ("torsion", {"material": "valve-spring"}, "/material", 1482, None),
        "material_equivalent": ("torsion", {"material": "SWP-B"}, "/material", None, None),
        "material_overspecified": (
            "torsion",
            {"material": "302"},
            "/material",
            0.78 * MUSIC_WIRE_STRENGTH / (500 * PEAK),
            None,
        ),
        "value_assumed": ("extension", {"initial_tension": None}, "/initial_tension", 19.579, None),
        "relaxation_likely": ("compression", {"temperature": 100}, "/temperature", 100, 80),
        # Twelve coils of wire that may be 0.03 mm over size.
        "limit_within_tolerance": (
            "compression",
            {"max_solid_length": 24, "wire_tolerance": 0.03},
            "/max_solid_length",
            24.36,
            24,
        ),
        "cycles_outside_data": ("compression", {"cycles": 1e8}, "/cycles", 1e8, 1e7),
        "curvature_factor_approximate": ("compression", square(2), "/wire_shape", None, None),
        "check_skipped": ("compression", {"free_length": None}, "/free_length", None, None),
    },
}
SEVERITIES = {code: severity for severity, cases in CASES.items() for code in cases}


@pytest.mark.parametrize(("code", "severity"), SEVERITIES.items())
def test_a_warning_gives_its_field_value_and_limit(code, severity):
    family, changes, field, value, limit = CASES[severity][code]
    analysis = analyze(family, COMPLETE[family], **changes)
    assert_figures(warning(analysis, code), rel=1e-4, severity=severity, field=field, value=value, limit=limit)
    assert analysis["status"] == ("ok" if severity == "info" else severity)


@pytest.mark.parametrize(("code", "severity"), SEVERITIES.items())
def test_a_message_has_no_metric_unit_in_a_us_answer(code, severity):
    family, changes, *_ = CASES[severity][code]
    message = warning(analyze(family, COMPLETE[family], output_units="us", **changes), code)["message"]
    assert not {word.strip(".,;") for word in message.split()} & {"mm", "N", "MPa", "°C", "N·mm", "N·mm/deg", "N/mm"}


# These are provoked in test_as_delivered.py, test_service_life.py and test_profile.py.
PROVOKED_ELSEWHERE = {"load_off_target", "lot_yield_low", "hook_stress_high"}
PROVOKED_ELSEWHERE |= {"stress_high_for_temperature", "material_not_approved"}


def test_every_code_that_an_analysis_can_raise_is_provoked():
    sources = (
        path
        for folder in ("families/helical/model", "materials")
        for path in (ROOT / "service/coilwright" / folder).rglob("*.py")
        if path.parent.name != "sets"
    )
    text = "".join(path.read_text("utf-8") for path in sources if path.name != "codes.py")
    assert {code for code in CODES if f'"{code}"' in text} == SEVERITIES.keys() | PROVOKED_ELSEWHERE


def test_a_message_gives_both_numbers_and_a_remedy_in_the_callers_units():
    analysis = analyze("compression", COMPRESSION, output_units="us", max_outer_diameter=12.7)
    found = warning(analysis, "requirement_not_met")
    assert_figures(found, value=18 / 25.4, limit=0.5, unit="in")
    assert found["message"] == "The outer diameter is 0.7087 in; at most 0.5 in is required. Narrow the coil."


def test_a_near_miss_is_shown_with_enough_digits():
    analysis = analyze("compression", COMPRESSION, max_outer_diameter=17.9999)
    assert "18 mm; at most 17.9999 mm" in analysis["warnings"][0]["message"]


def test_the_worst_warning_comes_first():
    analysis = analyze("compression", COMPRESSION, cycles=1e8, temperature=150, bore_diameter=17)
    assert [name for name, _ in groupby(each["severity"] for each in analysis["warnings"])] == [
        "fail",
        "warning",
        "info",
    ]


def test_the_unsound_rate_model_names_the_bending_rate():
    analysis = analyze("torsion", COMPLETE["torsion"], rate_model="shear_modulus")
    assert f"{TORSION_RATE:.2f} N·mm/deg" in warning(analysis, "rate_model_unsound")["message"]


def test_an_unsuitable_material_is_answered_with_a_suitable_one():
    analysis = analyze("compression", COMPRESSION, environment="marine")
    assert "stainless-316" in warning(analysis, "material_unsuitable")["message"]


@pytest.mark.parametrize("reason", [{"environment": "moisture"}, {"temperature": 200}, {"min_safety_factor": 3}])
def test_an_alloy_that_is_needed_is_not_called_overspecified(reason):
    assert "material_overspecified" not in codes(analyze("compression", COMPRESSION, material="302", **reason))


def test_a_strength_from_the_supplier_is_no_longer_called_indicative():
    analysis = analyze("compression", COMPRESSION, material=STEEL | {"base": "valve-spring"})
    assert "material_data_indicative" not in codes(analysis)
