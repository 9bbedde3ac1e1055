from math import pi, sqrt

import pytest

from tests.samples import (
    BENDING_PER_TORQUE,
    BERGSTRASSER,
    COMPRESSION,
    EXTENSION,
    INNER_FIBRE,
    SHEAR_PER_NEWTON,
    STEEL,
    TORSION,
    WAHL,
    forces,
    torques,
)
from tests.support import METHODS, analyze, assert_figures, codes, warning

EN = {"method": "en13906", "material": "en-dh"}


def cycled(*stresses, **changes):
    """The sample compression spring, cycled between these corrected stresses with no solid length in the way."""
    factor = WAHL if changes.get("method", "handbook") == "handbook" else BERGSTRASSER
    points = forces(*(stress / (factor * SHEAR_PER_NEWTON) for stress in stresses))
    return analyze("compression", COMPRESSION | {"cycles": 1e6}, free_length=None, points=points, **changes)


def wound(*stresses, **changes):
    points = torques(*(stress / (INNER_FIBRE * BENDING_PER_TORQUE) for stress in stresses))
    return analyze("torsion", TORSION | {"cycles": 1e6}, points=points, **changes)


def fatigue(analysis):
    return analysis["results"]["fatigue"]


@pytest.mark.parametrize(
    ("cycles", "plain", "peened"),
    [
        (1e4, 0.45, 0.45),
        (1e5, 0.36, 0.42),
        (10**5.5, 0.345, 0.405),
        (1e6, 0.33, 0.39),
        (1e7, 0.3, 0.36),
        (1e9, 0.3, 0.36),
    ],
)
def test_the_life_table_in_shear(cycles, plain, peened):
    for is_peened, share in ((False, plain), (True, peened)):
        found = fatigue(cycled(500, cycles=cycles, shot_peened=is_peened))
        assert_figures(found, safety_factor=share * 2000 / 500, criterion="life_table", gerber=None)


@pytest.mark.parametrize("method", ["handbook", "shigley"])
@pytest.mark.parametrize(("cycles", "plain", "peened"), [(1e5, 0.53, 0.62), (1e6, 0.5, 0.6), (1e7, 0.5, 0.6)])
def test_from_zero_both_criteria_give_table_10_10(method, cycles, plain, peened):
    for is_peened, share in ((False, plain), (True, peened)):
        found = fatigue(wound(800, method=method, cycles=cycles, shot_peened=is_peened))
        assert_figures(found, safety_factor=share * 2000 / 800, life_cycles=1e6, life_bound="over")


@pytest.mark.parametrize("method", ["handbook", "shigley"])
def test_the_life_of_a_torsion_spring_between_the_columns(method):
    assert_figures(fatigue(wound(1030, method=method)), rel=1e-5, life_cycles=10**5.5, life_bound=None)


def test_the_life_table_never_rises_above_the_static_figure():
    found = fatigue(cycled(500, material=STEEL | {"group": "austenitic_stainless"}, cycles=1e5, shot_peened=True))
    assert_figures(found, safety_factor=0.35 * 2000 / 500)


def test_the_cycle_runs_between_the_lightest_and_heaviest_points():
    found = fatigue(cycled(500, 700, 300))
    assert_figures(found["places"][0], minimum_stress=300, maximum_stress=700)
    assert_figures(found, safety_factor=660 / (1340 * 400 / (1340 - 300)))


@pytest.mark.parametrize(
    ("stress", "life", "bound"), [(590, 1e7, "over"), (660, 1e6, None), (690, 10**5.5, None), (901, 1e4, "under")]
)
def test_life_is_estimated_inside_the_table_and_bounded_outside(stress, life, bound):
    assert_figures(fatigue(cycled(stress)), rel=1e-5, life_cycles=life, life_bound=bound)


def test_presetting_helps_a_short_life_only():
    assert_figures(fatigue(cycled(500, preset=True, cycles=10**4.5)), safety_factor=(1200 + 720) / 2 / 500)
    assert_figures(fatigue(cycled(500, preset=True)), safety_factor=660 / 500)


@pytest.mark.parametrize(("peened", "tested", "tested_mean"), [(False, 241, 379), (True, 398, 534)])
def test_zimmerli_by_the_formulas_as_the_book_writes_them(peened, tested, tested_mean):
    alternating, mean, ultimate = 200, 500, 1340
    parabola, line = tested / (1 - (tested_mean / ultimate) ** 2), tested / (1 - tested_mean / ultimate)
    root = sqrt(1 + (2 * mean * parabola / (ultimate * alternating)) ** 2)
    gerber = (ultimate / mean) ** 2 * alternating / parabola * (root - 1) / 2
    assert_figures(
        fatigue(cycled(300, 700, method="shigley", shot_peened=peened)),
        safety_factor=gerber,
        gerber=gerber,
        goodman=1 / (alternating / line + mean / ultimate),
        sines=tested / alternating,
        life_bound="over",
    )


def test_zimmerlis_own_test_point_has_a_factor_of_one():
    assert_figures(fatigue(cycled(379 - 241, 379 + 241, method="shigley")), gerber=1, goodman=1, sines=1)


@pytest.mark.parametrize(
    ("changes", "lower", "allowed"),
    [
        ({}, 0, 455),
        ({}, 365, (455 + 992) / 2),
        ({}, 800, 992),
        ({"shot_peened": True, "cycles": 1e7}, 0, 550),
        ({"shot_peened": True}, 0, 655),
        ({"material": "en-fdc"}, 0, 345),
        ({"material": "en-fdc", "shot_peened": True}, 0, 445),
        ({"material": "en-1.4310"}, 0, 428),
        ({"material": "en-1.4310"}, 315, (428 + 850) / 2),
        ({"material": "en-1.4310", "shot_peened": True}, 0, 428),
        ({"wire_diameter": 4, "mean_diameter": 32}, 0, (425 + 395) / 2),
    ],
)
def test_the_goodman_charts(changes, lower, allowed):
    found = fatigue(cycled(lower, lower + 100, **EN | changes))
    assert found["criterion"] == "goodman_chart"
    assert found["safety_factor"] * found["places"][0]["maximum_stress"] == pytest.approx(allowed)


def test_the_hooks_are_judged_and_the_weakest_place_is_named():
    usual, tight = (fatigue(analyze("extension", EXTENSION, cycles=1e6, bend_radius=radius)) for radius in (4, 2))
    bending = 50 * (INNER_FIBRE * 32 + 1) / pi
    assert_figures(usual, weakest_place="hook_bending", safety_factor=0.47 * 2000 / bending)
    assert [place["place"] for place in usual["places"]] == ["body", "hook_bending", "hook_torsion"]
    assert_figures(tight, weakest_place="hook_torsion", safety_factor=600 / (1.75 * 50 * SHEAR_PER_NEWTON))


@pytest.mark.parametrize("method", METHODS)
def test_a_spring_that_yields_shows_no_life_however_small_its_stroke(method):
    found = fatigue(cycled(1200, 1201, method=method, material="en-dh"))
    assert found["safety_factor"] < 1
    assert_figures(found, life_cycles=1e4, life_bound="under")


@pytest.mark.parametrize(("stress", "cycles"), [(550, 1e6), (610, 1e6), (610, 1e7)])
def test_a_spring_overstressed_for_its_duty_shows_no_long_life(stress, cycles):
    analysis = cycled(stress, duty="shock", cycles=cycles)
    assert analysis["points"][0]["zone"] == "overstressed"
    assert fatigue(analysis)["life_cycles"] is None or fatigue(analysis)["life_bound"] == "under"


def test_a_steady_load_has_no_fatigue_factor():
    assert_figures(fatigue(cycled(500, 500)), safety_factor=None, life_bound="over")


@pytest.mark.parametrize(
    "changes",
    [
        *({"method": method, "material": "phosphor-bronze"} for method in METHODS),
        {"method": "shigley", "material": STEEL | {"tensile_strength": 700}},
    ],
)
def test_a_material_outside_the_fatigue_data_is_said_to_be(changes):
    analysis = cycled(100, **changes)
    assert fatigue(analysis)["criterion"] == "life_table"
    assert "fatigue" in warning(analysis, "material_data_indicative")["message"]


@pytest.mark.parametrize("method", ["shigley", "en13906"])
def test_wire_thicker_than_the_fatigue_data_is_warned_of(method):
    analysis = cycled(100, method=method, material="en-dh", wire_diameter=12, mean_diameter=96)
    assert_figures(warning(analysis, "wire_size_outside_data"), value=12, limit=10)


def test_cycles_without_a_load_are_not_passed_in_silence():
    analysis = analyze("compression", COMPRESSION, cycles=1e6, points=[])
    assert (fatigue(analysis), codes(analysis)) == (None, {"unverified"})


@pytest.mark.parametrize(
    ("material", "best", "chart"),
    [
        ("en-fdsicr", "en-dh", "SH and DH"),
        *((material, "en-fdc", "FDC") for material in ("en-sm", "en-dm", "oil-tempered")),
        ("stainless-302", "en-1.4310", "1.4310"),
    ],
)
def test_wire_with_no_en_chart_does_no_better_than_the_best_of_its_kind(material, best, chart):
    charted, uncharted = (cycled(480, method="en13906", material=each, cycles=1e7) for each in (best, material))
    assert fatigue(uncharted)["safety_factor"] <= fatigue(charted)["safety_factor"] < 1
    assert fatigue(uncharted)["life_cycles"] < 1e6
    assert chart in warning(uncharted, "material_data_indicative")["message"]


def test_a_cycle_past_solid_is_taken_as_it_was_asked():
    (body,) = fatigue(analyze("compression", COMPRESSION, cycles=1e6, points=forces(400, 800)))["places"]
    assert_figures(body, minimum_stress=400 * WAHL * SHEAR_PER_NEWTON, maximum_stress=800 * WAHL * SHEAR_PER_NEWTON)
