"""Errors that circulate in popular guides. Each test holds the right answer."""

from math import pi

import pytest

from tests.samples import AXIAL_RATE, COMPRESSION, EXTENSION, WAHL
from tests.support import analyze, assert_figures, codes, warning

HINGE = {
    "material": "music-wire",
    "wire_diameter": 2,
    "mean_diameter": 15,
    "body_coils": 6,
    "points": [{"torque": "1 N*m"}],
}
VALVE = {
    "material": "302",
    "wire_diameter": 1.7,
    "mean_diameter": 10.2,
    "active_coils": 20,
    "free_length": 55,
    "max_outer_diameter": 12,
    "points": [{"force": 50}],
}
TRAP_DOOR = {
    "units": "us",
    "method": "handbook",
    "material": {"base": "oil-tempered", "elastic_modulus": 30e6},
    "wire_diameter": 0.225,
    "mean_diameter": 1.5,
    "rate": (162 - 10) / 110,
    "points": [{"torque": 10}, {"torque": 162}],
}


def test_a_torsion_rate_from_the_shear_modulus_reads_a_quarter_too_stiff():
    right, wrong = analyze("torsion", HINGE), analyze("torsion", HINGE, rate_model="shear_modulus")
    frictionless = analyze("torsion", HINGE, rate_model="frictionless")
    assert_figures(wrong["results"], rate_per_radian=pi * 2**4 * 79_300 / (64 * 15 * 6))
    assert frictionless["results"]["rate"] * 1.2 < wrong["results"]["rate"] < right["results"]["rate"] * 1.3
    assert "9.465 N·mm/deg" in warning(wrong, "rate_model_unsound")["message"]


def test_the_2_mm_torsion_spring():
    as_quoted = analyze("torsion", HINGE, material={"base": "music-wire", "tensile_strength": 2170})
    assert_figures(as_quoted["results"], 0.001, stress_correction_factor=1.110, safety_factor=1.197)
    assert_figures(as_quoted["points"][0], 0.001, stress=1414)
    assert_figures(analyze("torsion", HINGE)["material"], 0.005, tensile_strength=1950)
    with_legs = analyze("torsion", HINGE, rate_model="shear_modulus", leg_length_1=36, leg_length_2=36)
    assert_figures(with_legs["results"], 0.01, rate=6.68)


def test_the_rate_with_10_8_is_per_turn():
    per_turn = 207_000 * 2**4 / (10.8 * 15 * 6)
    assert_figures(analyze("torsion", HINGE)["results"], rate_per_turn=per_turn, rate=per_turn / 360)


def test_safe_deflection_depends_on_the_modulus_and_not_on_the_load():
    for force in (10, 100):
        results = analyze("compression", COMPRESSION, free_length=None, points=[{"force": force}])["results"]
        assert_figures(results, max_safe_deflection=pi * 16**2 * 10 * 900 / (WAHL * 80_000 * 2))


def test_better_support_allows_a_more_slender_spring():
    slender = COMPRESSION | {"free_length": 4.1 * 16}
    assert warning(analyze("compression", slender), "slenderness_high")["limit"] == 4
    assert warning(analyze("compression", slender, end_support="pivoted_pivoted"), "slenderness_high")["limit"] == 2.5


@pytest.mark.parametrize(
    ("ends", "solid", "pitch"),
    [("open", 26, 48 / 12), ("open_ground", 24, 50 / 12), ("closed", 26, 44 / 10), ("closed_ground", 24, 46 / 10)],
)
def test_pitch_and_solid_length_depend_on_the_ends(ends, solid, pitch):
    results = analyze("compression", COMPRESSION, ends=ends, active_coils=None, total_coils=12)["results"]
    assert_figures(results, solid_length=solid, pitch=pitch)


def test_the_trap_door_needs_the_next_wire_size():
    analysis = analyze("torsion", TRAP_DOOR)
    assert_figures(warning(analysis, "stress_above_allowable"), 0.001, value=144_900, limit=141_000)
    assert_figures(analysis["results"], 0.01, body_coils=9.6)
    assert_figures(analysis["points"][1], 0.01, inner_diameter_estimate=1.233, body_length=2.458)
    assert "stress_above_allowable" not in codes(analyze("torsion", TRAP_DOOR, wire_diameter=0.244))


def test_the_first_valve_spring_is_strong_enough_but_short_of_travel():
    analysis = analyze("compression", VALVE)
    assert_figures(analysis["material"], 0.005, tensile_strength=1730)
    assert_figures(analysis["points"][0], 0.005, stress=330, zone="safe")
    assert_figures(warning(analysis, "travel_above_limit"), 0.005, value=0.84)
    in_service = analyze("compression", VALVE, temperature=100, cycles=50_000)
    assert in_service["status"] == "warning"


def test_the_second_valve_spring_breaks_its_diameter_limit():
    analysis = analyze("compression", VALVE, wire_diameter=1.8, mean_diameter=10.8)
    assert_figures(analysis["points"][0], 0.005, stress=295)
    assert_figures(warning(analysis, "requirement_not_met"), value=12.6, limit=12)


def test_an_extension_springs_energy_includes_the_initial_tension():
    point = analyze("extension", EXTENSION, points=[{"deflection": 10}])["points"][0]
    assert_figures(point, energy=(AXIAL_RATE * 10**2 / 2 + 20 * 10) / 1000)
