"""Examples and problems of Shigley's Mechanical Engineering Design, chapters 3 and 10.

The printed answers were read in transcriptions and solution sheets, not in the book. They are held to
1 %, since the book rounds as it goes. Its own moduli and strength constants are passed in.
"""

from math import pi

import pytest

from tests.samples import forces, rectangular, torques
from tests.support import analyze, assert_figures

PRINTED = 0.01


def wire(base, coefficient, exponent, **properties):
    return {"base": base, "tensile_strength": {"coefficient": coefficient, "exponent": exponent}, **properties}


MUSIC_WIRE = wire("A228", 201_000, 0.145, shear_modulus=11.75e6, elastic_modulus=28.5e6, density=0.284)
HARD_DRAWN = wire("A227", 140_000, 0.19, shear_modulus=11.6e6, elastic_modulus=28.7e6)
HOOKED = {
    "material": HARD_DRAWN,
    "wire_diameter": 0.035,
    "outer_diameter": 0.248,
    "body_coils": 12.17,
    "hook_radius": 0.106,
    "bend_radius": 0.089,
    "initial_tension": 1.19,
}


def book(family, spring, **changes):
    return analyze(family, {"units": "us", "method": "shigley"} | spring, **changes)


def assert_stable_up_to(spring, free_length):
    """The book uses its rule for any steel, 2.63 D/α, which rests on these moduli and not on the wire's own."""
    spring = spring | {"material": MUSIC_WIRE | {"elastic_modulus": 30e6, "shear_modulus": 11.5e6}}
    shorter, longer = (book("compression", spring, free_length=free_length * share) for share in (0.99, 1.01))
    assert shorter["results"]["buckling_deflection"] is None
    assert longer["results"]["buckling_deflection"] is not None


def test_example_10_1():
    material = MUSIC_WIRE | {"shear_modulus": 11.85e6}
    spring = {"material": material, "wire_diameter": 0.037, "outer_diameter": 0.4375, "total_coils": 12.5}
    analysis = book("compression", spring, ends="closed", free_length=2.06, points=forces(6.4))
    assert_figures(analysis["material"], PRINTED, tensile_strength=324_000)
    assert_figures(
        analysis["results"],
        PRINTED,
        allowable_stress=146_000,
        spring_index=10.8,
        stress_correction_factor=1.124,
        rate=4.13,
        solid_length=0.5,
        solid_force=6.46,
        solid_stress=146_000,
        pitch=0.186,
    )
    assert_figures(book("compression", spring, ends="closed")["results"], PRINTED, max_safe_deflection=1.56)


def test_example_10_2_the_chosen_spring():
    spring = {"material": MUSIC_WIRE, "wire_diameter": 0.08, "spring_index": 10.53, "rate": 20 / 2}
    results = book("compression", spring, free_length=3.264)["results"]
    assert_figures(results, PRINTED, mean_diameter=0.843, outer_diameter=0.923, active_coils=10.1, solid_length=0.964)
    assert_figures(results, PRINTED, solid_force=1.15 * 20, solid_stress=results["allowable_stress"] / 1.2)
    assert 2.6 * results["mass"] / 0.284 == pytest.approx(0.417, rel=PRINTED)  # The figure of merit.
    assert_stable_up_to(spring, 4.43)


@pytest.mark.parametrize(("diameter", "factor"), [(0.0916, 1.2), (0.0915, 1.198)])
def test_example_10_3_the_required_and_the_chosen_wire(diameter, factor):
    spring = {"material": HARD_DRAWN, "wire_diameter": diameter, "spring_index": 10, "rate": 18 / 2.25}
    analysis = book("compression", spring, ends="open", points=forces(24))
    assert_figures(analysis["results"], 0.001, safety_factor=factor)


def test_example_10_4():
    spring = {"material": MUSIC_WIRE, "wire_diameter": 0.092, "outer_diameter": 0.5625, "active_coils": 21}
    analysis = book("compression", spring, free_length=4.375, points=forces(5, 35), cycles=1e7, include=["working"])
    results = analysis["results"]
    assert_figures(analysis["material"], PRINTED, tensile_strength=284_100)
    assert_figures(results, PRINTED, stress_correction_factor=1.287, rate=48.1, natural_frequency=281)
    assert_figures(results["fatigue"], PRINTED, safety_factor=1.21, gerber=1.21, sines=1.18, goodman=1.23)
    first_steps = {step["name"]: step["result"] for step in reversed(analysis["working"])}
    assert_figures(
        first_steps,
        PRINTED,
        alternating_stress=29_700,
        mean_stress=39_600,
        ultimate_strength=190_300,
        endurance_limit=38_200,
    )
    assert results["mass"] * 21 / 23 == pytest.approx(0.0586, rel=PRINTED)


def test_example_10_6():
    analysis = book("extension", HOOKED, points=forces(5.25))
    results = analysis["results"]
    assert_figures(analysis["material"], PRINTED, tensile_strength=264_700)
    assert_figures(
        results,
        PRINTED,
        stress_correction_factor=1.234,
        active_coils=12.57,
        rate=17.91,
        free_length=0.817,
        initial_stress=15_100,
        safety_factor=1.27,
    )
    band = [force * 8 * 0.213 / (pi * 0.035**3) for force in results["initial_tension_range"]]
    assert band == pytest.approx([14_200, 21_200], rel=PRINTED)
    assert_figures(
        analysis["points"][0],
        PRINTED,
        deflection=0.227,
        stress=82_000,
        body_safety_factor=1.45,
        hook_bending_stress=156_900,
        hook_bending_safety_factor=1.27,
        hook_torsion_stress=78_400,
        hook_torsion_safety_factor=1.35,
    )


def test_example_10_7():
    fatigue = book("extension", HOOKED, points=forces(1.5, 5), cycles=1e7)["results"]["fatigue"]
    factors = {place["place"]: place["safety_factor"] for place in fatigue["places"]}
    assert_figures(factors, PRINTED, body=1.24, hook_bending=1.08, hook_torsion=1.30)
    assert_figures(fatigue, PRINTED, safety_factor=1.08, weakest_place="hook_bending")


def test_example_10_8():
    coil = {"material": MUSIC_WIRE, "wire_diameter": 0.072, "outer_diameter": 0.59375, "body_coils": 4.25}
    spring = coil | {"leg_length_1": 1, "leg_length_2": 1, "shaft_diameter": 0.4}
    analysis = book("torsion", spring, points=torques(1, 5), cycles=1e6, include=["working"])
    assert_figures(analysis["material"], PRINTED, tensile_strength=294_400)
    assert_figures(
        analysis["results"],
        PRINTED,
        stress_correction_factor=1.115,
        active_coils=4.657,
        rate_per_turn=29.18,
    )
    assert_figures(analysis["results"]["fatigue"], PRINTED, safety_factor=1.13)
    assert_figures(book("torsion", spring)["results"], PRINTED, max_safe_torque=7.55)  # The book's is static.
    first_steps = {step["name"]: step["result"] for step in reversed(analysis["working"])}
    assert_figures(first_steps, PRINTED, alternating_stress=60_860, endurance_limit=78_510)

    at_yield = book("torsion", spring, points=torques(7.55), include=["working"])
    steps = {step["name"]: step["result"] for step in at_yield["working"] if step["subject"] == "point 1"}
    assert_figures(steps, PRINTED, wind_up=0.236, loaded_diameter=0.494)
    assert_figures(at_yield["points"][0], 0.015, shaft_clearance=0.022)  # Printed to two figures.


@pytest.mark.parametrize(("index", "percent"), [(4, 1.36), (12, 0.743)])
def test_problem_10_1_wahl_against_bergstrasser(index, percent):
    spring = {"material": "A228", "wire_diameter": 0.1, "spring_index": index, "active_coils": 10}
    wahl, bergstrasser = (
        book("compression", spring, method=method)["results"]["stress_correction_factor"]
        for method in ("handbook", "shigley")
    )
    assert 100 * (wahl - bergstrasser) / wahl == pytest.approx(percent, rel=PRINTED)


def test_problem_10_2_the_strength_constant_in_si_units():
    spring = {"material": MUSIC_WIRE, "wire_diameter": "1 mm", "spring_index": 8, "active_coils": 10}
    assert_figures(book("compression", spring, output_units="metric")["material"], 0.001, tensile_strength=2215)


def test_problem_10_3_of_an_earlier_edition():
    coil = {"material": MUSIC_WIRE, "wire_diameter": 0.105, "outer_diameter": 1.225}
    spring = coil | {"ends": "open_ground", "total_coils": 12}
    analysis = book("compression", spring, free_length=5.17)
    assert_figures(analysis["material"], PRINTED, tensile_strength=278_700)
    assert_figures(
        analysis["results"],
        PRINTED,
        solid_length=1.26,
        allowable_stress=125_400,
        solid_stress=125_400,
        spring_index=10.67,
        stress_correction_factor=1.126,
        solid_force=45.2,
        rate=11.55,
        pitch=0.431,
    )
    assert_stable_up_to(spring, 5.89)


def test_problem_10_6():
    spring = {"material": wire("A229", 1855, 0.187, shear_modulus=77_200), "wire_diameter": 4, "spring_index": 10}
    analysis = book("compression", spring, units="metric", ends="open", free_length=80, rate=50 / 15)
    results = analysis["results"]
    assert_figures(analysis["material"], PRINTED, tensile_strength=1431)
    assert_figures(results, PRINTED, active_coils=11.6, solid_length=50.4, solid_force=98.7, solid_stress=178.4)
    assert_figures(results, PRINTED, stress_correction_factor=1.135, allowable_stress=4.01 * results["solid_stress"])


def test_a_university_tutorial_after_problem_10_5():
    spring = {"material": wire("A227", 1783, 0.19, shear_modulus=79_300), "wire_diameter": 2, "outer_diameter": 22}
    results = book("compression", spring, units="metric", total_coils=8.5, free_length=32.9)["results"]
    assert_figures(results, PRINTED, rate=3.05, solid_force=48.6, pitch=4.45)
    assert_figures(results, PRINTED, solid_stress=results["allowable_stress"] / 2)


def test_example_3_8_a_rectangular_bar_in_torsion():
    """90 lbf on a coil of 10 in twists the wire with the example's 450 lbf·in.

    The book's shortcut, T (3 + 1.8 c/b)/(b c²), is 1.8 % below Saint-Venant's solution at this ratio of 5.
    """
    spring = {"material": "A229", "mean_diameter": 10, "active_coils": 5} | rectangular(1.25, 0.25, "flat")
    point = book("compression", spring, points=forces(90))["points"][0]
    assert_figures(point, 0.02, uncorrected_stress=19_400)
    assert_figures(point, 0.005, uncorrected_stress=450 / ((1 - 0.63 / 5) / 3 * 1.25 * 0.25**2))
