"""The hand procedures follow the handbook's two examples, and never hide a broken limit."""

import math
import random

import pytest

from coilwright.core.schemas.options import read_request
from coilwright.families.helical.design.budget import Budget
from coilwright.families.helical.design.objectives import LIGHTEST
from coilwright.families.helical.design.search import search
from coilwright.families.helical.schemas.design import design_schema
from tests.design.sample_requests import TRAP_DOOR, VALVE, seeded_requirements
from tests.support import analyze, answer, assert_figures, assert_fits_schema, codes, post

DOOR = TRAP_DOOR | {"trial_stress": 200_000, "mean_diameter": 1.5, "wire_diameters": [0.207, 0.218, 0.225, 0.234]}
SIZED_VALVE = VALVE | {"spring_index": 6, "wire_diameters": [1.6, 1.7, 1.8]}


def numbers(sizing, title, name):
    steps = (step for step in sizing["steps"] if step["title"] == title)
    return [value["value"] for step in steps for value in step["values"] if value["name"] == name]


def verdict(sizing):
    return sizing["steps"][-1]["description"]


def test_trap_door():
    response = post("torsion", "size", DOOR)
    assert_fits_schema(response)
    sizing = response.json
    assert numbers(sizing, "Wire from the stress", "wire_diameter")[0] == pytest.approx(0.202, abs=5e-4)
    assert numbers(sizing, "Wire from the stress", "wire_diameter")[-1] == pytest.approx(0.226, abs=1.5e-3)
    assert numbers(sizing, "Stress", "stress") == [pytest.approx(32 * 162 / (math.pi * 0.234**3))]
    assert_figures(sizing["analysis"]["results"], wire_diameter=0.234, mean_diameter=1.5, rate=152 / 110)
    assert (sizing["analysis"]["status"], verdict(sizing)) == ("ok", "The spring passes every check.")


def test_trap_door_on_the_handbooks_own_wire_gives_its_figures_and_is_overstressed():
    material = {"base": "oil-tempered", "elastic_modulus": 30e6}
    sizing = answer("torsion", "size", DOOR | {"wire_diameters": [0.225], "material": material})
    assert numbers(sizing, "Coils", "body_coils") == [pytest.approx(9.6, rel=0.01)]
    assert numbers(sizing, "At full wind-up", "body_length") == [pytest.approx(2.458, rel=0.01)]
    assert numbers(sizing, "Stress", "stress") == [pytest.approx(144_900, abs=50)]
    assert "stress_above_allowable" in codes(sizing["analysis"])
    assert "0.225 in wire does not pass" in verdict(sizing)


def test_trap_door_finds_its_diameter_from_the_shaft_and_its_coils_from_the_legs():
    sizing = answer("torsion", "size", DOOR | {"mean_diameter": None, "free_angle": 90})
    assert sizing["spring"]["body_coils"] % 1 == 0.25
    assert 1.21 <= sizing["analysis"]["points"][1]["inner_diameter"] < 1.21 * 1.15
    assert sizing["analysis"]["status"] == "ok"


def test_valve_spring():
    sizing = answer("compression", "size", SIZED_VALVE)
    coils = 69_000 * 1.7**4 / (8 * 10.2**3 * 50 / 15)
    assert numbers(sizing, "Wire from the space", "exact_diameter") == [pytest.approx(12 / 7)]
    assert_figures(sizing["analysis"]["results"], wire_diameter=1.7, mean_diameter=10.2, active_coils=coils)
    assert numbers(sizing, "Free length", "free_length") == [pytest.approx((1.7 * (coils + 2) + 15) / 0.9, abs=1e-3)]
    assert numbers(sizing, "Stress", "stress") == [pytest.approx(331, abs=0.5)]
    assert sizing["analysis"]["status"] == "ok"


def test_going_up_a_size_stays_within_the_outer_diameter():
    sizing = answer("compression", "size", SIZED_VALVE | {"min_safety_factor": 2})
    assert numbers(sizing, "Coil diameter", "wire_diameter") == [1.7, 1.8]
    assert_figures(sizing["analysis"]["results"], wire_diameter=1.8, outer_diameter=12)


def test_a_broken_limit_is_said():
    sizing = answer("compression", "size", SIZED_VALVE | {"max_solid_length": 10})
    assert sizing["analysis"]["status"] == "fail"
    assert "does not pass" in verdict(sizing)
    assert "at most 10 mm" in verdict(sizing)


@pytest.mark.parametrize(
    ("family", "body", "reason"),
    [
        ("torsion", DOOR | {"body_coils": 30}, "1.382 lbf·in/deg is required"),
        ("compression", VALVE | {"points": [{"force": 0.001, "deflection": 15}]}, "would need active_coils"),
    ],
)
def test_a_procedure_that_ends_on_no_spring_says_why(family, body, reason):
    response = post(family, "size", body)
    assert_fits_schema(response)
    assert (response.json["spring"], response.json["analysis"]) == (None, None)
    assert response.json["steps"][0]["title"] == "Rate"
    assert reason in verdict(response.json)


def test_another_index_is_tried_when_the_coils_do_not_fit():
    sizing = answer("compression", "size", SIZED_VALVE | {"max_solid_length": 30})
    assert sizing["analysis"]["status"] == "ok"
    assert numbers(sizing, "Another index", "spring_index")[0] > 6


def test_two_loads_end_on_a_passing_spring_where_the_search_finds_one():
    draw, solved, passed = random.Random(1), 0, 0
    while solved < 40:
        load = 10 ** draw.uniform(1, 3.3)
        travel = load**0.5 * draw.uniform(0.6, 2)
        length = travel * draw.uniform(2, 3.5)
        points = [{"force": load / 2, "length": length - travel / 2}, {"force": load, "length": length - travel}]
        need = {"points": points, "bore_diameter": load**0.5 * draw.uniform(1.6, 3)}
        requirements, _ = read_request(design_schema("compression"), need, {})
        if search(requirements, LIGHTEST, 1, Budget(10**7)):
            solved += 1
            passed += verdict(answer("compression", "size", need)) == "The spring passes every check."
    assert passed >= 38


def test_each_grade_that_was_tried_is_told():
    need = {"points": [{"force": 160, "length": 30}, {"force": 360, "length": 20}], "bore_diameter": 16}
    sizing = answer("compression", "size", need | {"materials": ["music-wire", "chrome-silicon"]})
    told = [step["description"] for step in sizing["steps"] if step["title"] == "No spring in this grade"]
    assert [each.split(",")[0] for each in told] == ["In music-wire", "In chrome-silicon"]
    assert "No other index, size or grade passes" in verdict(sizing)


@pytest.mark.parametrize("family", ["compression", "torsion"])
def test_the_last_step_agrees_with_the_analysis(family):
    statuses = set()
    for seed in range(60):
        request, rate = seeded_requirements(family, seed, squeeze=0.8)
        response = post(family, "size", request)
        if response.status_code == 422 or response.json["spring"] is None:
            continue
        analysis = analyze(family, response.json["spring"])
        assert analysis["results"]["rate"] == pytest.approx(rate, rel=1e-9), request
        assert ("passes every check" in verdict(response.json)) == (analysis["status"] == "ok"), request
        statuses.add(analysis["status"])
    assert {"ok", "fail"} <= statuses
