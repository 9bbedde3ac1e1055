"""More figures than are needed: one fit for analysis and for design."""

import random

import numpy as np
import pytest

from coilwright.families.helical.model.fitting import Reading, Slope, fit_line
from tests.samples import AXIAL_RATE, COMPLETE, STEEL, TORSION_RATE
from tests.support import analyze, answer, assert_figures, codes, faults, post

COIL = {"material": STEEL, "wire_diameter": 2, "mean_diameter": 16}


def at(load, position, *pairs, **others):
    return [{load: value, position: place, **others} for value, place in pairs]


def through_origin(*pairs):
    """With tolerances in proportion to the loads, each point's own rate r counts as 1/r²."""
    rates = [load / travel for load, travel in pairs]
    return sum(1 / rate for rate in rates) / sum(1 / rate**2 for rate in rates)


def test_the_fit_is_numpys_or_else_meets_the_tolerances_wherever_a_line_on_a_grid_does():
    rng, seen = random.Random(1), set()
    rates, intercepts = np.meshgrid(np.linspace(2, 8, 241), np.linspace(-20, 40, 241))
    for _ in range(200):
        readings = [Reading(10 + 5 * x + rng.uniform(-3, 3), x, rng.uniform(0.5, 4)) for x in rng.sample(range(12), 4)]
        loads, positions, tolerances = np.array([each[:3] for each in readings]).T
        rate, intercept = np.polyfit(positions, loads, 1, w=1 / tolerances)

        def worst(rate, intercept, readings=readings):
            return np.max([abs(intercept + rate * each.position - each.load) / each.tolerance for each in readings], 0)

        line, best_on_grid = fit_line(readings), worst(rates, intercepts).min()
        seen.add(kind := (bool(worst(rate, intercept) <= 1), line.meets_all))
        if kind == (False, True):
            assert worst(line.rate, line.intercepts[0]) <= min(best_on_grid, 1) + 1e-6
        else:
            assert (line.rate, *line.intercepts) == pytest.approx((rate, intercept))
            assert line.meets_all or best_on_grid > 1
    assert seen == {(True, True), (False, True), (False, False)}


def test_a_figure_with_no_tolerance_is_met_exactly():
    readings = [Reading(10, 2, 0), Reading(21, 4, 3), Reading(29, 6, 3)]
    line = fit_line(readings)
    assert (line.rate, line.intercepts[0] + 2 * line.rate) == pytest.approx(((2 * 11 + 4 * 19) / 20, 10))
    assert fit_line(readings, slopes=[Slope(5)]) == (5, (0,), True)


def test_points_from_a_test_rig_identify_a_spring():
    pairs = (21.5, 45), (49.5, 40), (73.5, 35), (97.5, 30), (125.5, 25)
    analysis = analyze("compression", COIL, points=at("force", "length", *pairs, tolerance=4))
    assert_figures(analysis["results"], rate=5.12, free_length=35 + 73.5 / 5.12, implied_shear_modulus=None)
    assert [point["residual"] for point in analysis["points"]] == pytest.approx([0.8, -1.6, 0, 1.6, -0.8])


@pytest.mark.parametrize(
    ("family", "need", "rate"),
    [
        ("compression", {"free_length": 60, "points": at("force", "length", (49, 50), (110, 38))}, (49, 10, 110, 22)),
        ("compression", {"rate": 5, "points": at("force", "deflection", (49, 10))}, (5, 1, 49, 10)),
        (
            "extension",
            {"initial_tension": 0, "points": at("force", "deflection", (49, 10), (110, 22))},
            (49, 10, 110, 22),
        ),
        ("torsion", {"points": at("torque", "angle", (200, 20), (510, 50))}, (200, 20, 510, 50)),
    ],
)
def test_analysis_and_design_fit_the_same_line(family, need, rate):
    expected = through_origin(rate[:2], rate[2:])
    need = need | {"material": "music-wire", "accept": ["initial_tension_out_of_range"]}
    solved = analyze(family, need, wire_diameter=2, mean_diameter=16)
    assert_figures(solved["results"], rate=expected)
    assert "requirement_not_met" not in codes(solved)
    designs = answer(family, "design", need)["designs"]
    assert designs
    for design in designs:
        assert_figures(design["analysis"]["results"], rel=1e-3, rate=expected)
        assert analyze(family, design["spring"])["status"] == "ok"


def test_a_tolerance_that_least_squares_would_miss_is_still_met():
    """Least squares gives 9.82 N/mm, but the last point needs 10.08 or more."""
    points = at("force", "deflection", (19, 2), (28.5, 3), (38, 4), (56, 5))
    assert through_origin((19, 2), (28.5, 3), (38, 4), (56, 5)) < 0.9 * 11.2
    analysis = analyze("compression", COIL, points=points)
    assert_figures(analysis["results"], rel=1e-6, rate=2 / (1 / 9.5 + 1 / 11.2))
    assert "requirement_not_met" not in codes(analysis)


def test_a_design_is_a_conflict_only_beyond_the_tolerances():
    def need(tolerance):
        return {"material": "302", "points": at("force", "deflection", (49, 10), (102, 20), tolerance=tolerance)}

    assert post("compression", "design", need("2.1 %")).status_code == 200
    assert faults(post("compression", "design", need("1.9 %"))) == {("/points/0", "conflict")}


def test_a_stated_rate_stands_against_a_load_that_contradicts_it():
    analysis = analyze("compression", COIL, rate=5, points=at("force", "deflection", (80, 10)))
    assert_figures(analysis["results"], rate=5)
    assert [each["field"] for each in analysis["warnings"] if each["code"] == "requirement_not_met"] == ["/points/0"]


def test_an_initial_tension_is_fitted_and_never_negative():
    three = at("force", "deflection", (41, 5), (58, 10), (81, 15), tolerance=3)
    assert_figures(analyze("extension", COIL, points=three)["results"], rate=4, initial_tension=20)
    two = at("force", "deflection", (38, 10), (82, 20))
    results = analyze("extension", COIL, points=two)["results"]
    assert results["rate"] - results["initial_tension"] / 100 == pytest.approx(through_origin((38, 10), (82, 20)), 1e-2)
    assert results["initial_tension"] >= 0


@pytest.mark.parametrize(
    ("family", "changes"),
    [
        ("compression", {"points": at("force", "length", (9.6 * AXIAL_RATE, 40))}),
        ("compression", {"points": at("force", "length", (9.6 * AXIAL_RATE, 40), (900, 5))}),
        ("compression", {"free_length": None, "points": at("force", "length", (20, 45), (20 + 9.6 * AXIAL_RATE, 35))}),
        ("extension", {"active_coils": 10, "points": at("force", "deflection", (20 + 9.6 * AXIAL_RATE, 10))}),
        ("torsion", {"points": at("torque", "angle", (48 * TORSION_RATE, 50))}),
    ],
)
def test_known_sizes_give_the_modulus_that_the_points_imply(family, changes):
    """Each spring is 4 % softer than its material says."""
    name = "elastic_modulus" if family == "torsion" else "shear_modulus"
    assert analyze(family, COMPLETE[family] | changes)["results"][f"implied_{name}"] == pytest.approx(
        0.96 * STEEL[name]
    )


def test_one_load_that_only_gave_the_free_length_implies_no_modulus():
    analysis = analyze("compression", COMPLETE["compression"], free_length=None, points=at("force", "length", (40, 40)))
    assert (analysis["results"]["implied_shear_modulus"], analysis["points"][0]["residual"]) == (None, 0)
