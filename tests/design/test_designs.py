"""Every design can be ordered as it stands: it passes, meets the requirements within 0.1 % and keeps what was fixed."""

import pytest

from coilwright.materials.material import MATERIALS
from tests.design.sample_requests import TRAP_DOOR, VALVE, design, seeded_requirements
from tests.support import FAMILIES, analyze, assert_fits_schema, codes, post

LATCH = {
    "units": "us",
    "material": "music-wire",
    "max_outer_diameter": 0.75,
    "points": [{"force": 16.25, "length": 3.5}, {"force": 26.75, "length": 4.25}],
}


def results_of(answer):
    assert answer["designs"], answer
    return [each["analysis"]["results"] for each in answer["designs"]]


@pytest.mark.parametrize("family", FAMILIES)
def test_every_design_passes_and_meets_its_requirements(family):
    solved = 0
    for seed in range(50):
        request, rate = seeded_requirements(family, seed)
        designs = design(family, request)["designs"]
        solved += bool(designs)
        for each in designs:
            analysis = analyze(family, each["spring"])
            results = analysis["results"]
            assert (analysis["status"], analysis) == ("ok", each["analysis"]), request
            assert rate is None or results["rate"] == pytest.approx(rate, rel=1e-3), request
            for asked, point in zip(request["points"], analysis["points"], strict=True):
                assert {name: point[name] for name in asked} == pytest.approx(asked, rel=2e-3), request
            for name in request.keys() & {"wire_diameter", "mean_diameter", "active_coils"}:
                assert results[name] == pytest.approx(request[name], rel=1e-9), request
            for name in ("outer_diameter", "free_length"):
                assert results.get(name, 0) <= request.get(f"max_{name}", float("inf")), request
            assert "wire_diameter" in request or "wire_size_not_stock" not in codes(analysis), request
    assert solved >= 35


@pytest.mark.parametrize(("family", "body"), [("compression", VALVE), ("extension", LATCH), ("torsion", TRAP_DOOR)])
def test_answer_fits_its_schema(family, body):
    assert_fits_schema(post(family, "design", body))


def test_trap_door_takes_the_first_size_that_is_strong_enough():
    best = results_of(design("torsion", TRAP_DOOR, wire_diameters=[0.207, 0.218, 0.225, 0.243, 0.25]))[0]
    assert (best["wire_diameter"], best["rate"]) == (0.243, pytest.approx(152 / 110, rel=1e-3))


def test_designs_are_ranked_and_differ_in_wire_or_material():
    designs = design("compression", VALVE, material=None, max_results=12)["designs"]
    masses = [each["analysis"]["results"]["mass"] for each in designs]
    assert masses == sorted(masses)
    assert len({(each["spring"]["material"], each["spring"]["wire_diameter"]) for each in designs}) == 12


def test_with_no_coil_step_the_design_rests_on_a_limit():
    body = VALVE | {"wire_diameter": 1.6}
    stepped, free = (results_of(design("compression", body, coil_step=step))[0] for step in (0.25, 0))
    assert stepped["active_coils"] % 0.25 == 0
    assert free["mass"] < stepped["mass"]
    assert 12 - 1e-4 < free["outer_diameter"] <= 12


@pytest.mark.parametrize(("angle", "fraction"), [(0, 0), (90, 0.25), (137, 137 / 360), (540, 0.5)])
def test_free_angle_fixes_the_fraction_of_a_turn(angle, fraction):
    for results in results_of(design("torsion", TRAP_DOOR, free_angle=angle)):
        assert results["body_coils"] % 1 == pytest.approx(fraction, abs=0.5 / 360)


def test_hooks_are_extended_only_if_the_ends_were_left_open_and_loops_cannot_reach():
    far = LATCH | {"points": [{"force": 16.25, "length": 30}, {"force": 26.75, "length": 30.75}]}
    assert "ends" not in design("extension", LATCH)["designs"][0]["spring"]
    answer = design("extension", far)
    assert answer["designs"][0]["spring"]["ends"] == "extended_hook"
    assert "hooks are extended" in answer["notes"][0]
    assert design("extension", far, ends="full_loop")["designs"] == []


def test_points_that_agree_only_to_rounding_all_get_their_travel():
    points = [{"force": 50, "deflection": 15}, {"force": 49.99, "deflection": 15.05}]
    assert results_of(design("compression", VALVE, points=points, min_clash_fraction=0))


def test_indicative_materials_are_searched_only_when_named_or_called_for():
    indicative = {
        name for name, material in MATERIALS.items() if material.data_quality == "indicative" and not material.is_bar
    }
    unnamed = design("compression", VALVE, material=None, max_results=50)
    assert {each["id"] for each in unnamed["excluded_materials"]} == indicative
    assert not indicative & {each["spring"]["material"] for each in unnamed["designs"]}
    for changes in ({"material": "elgiloy"}, {"material": None, "environment": "medical"}):
        assert design("compression", VALVE | changes)["designs"][0]["spring"]["material"] in indicative


def test_cost_names_the_materials_that_it_has_no_figure_for():
    unpriced = next(
        name for name, material in MATERIALS.items() if material.relative_cost is None and not material.is_bar
    )
    answer = design("compression", VALVE, materials=[unpriced, "music-wire"], objective="cost")
    assert [(each["id"], "cost" in each["reason"]) for each in answer["excluded_materials"]] == [(unpriced, True)]
    assert {each["spring"]["material"] for each in answer["designs"]} == {"music-wire"}


def test_each_design_carries_its_own_custom_material():
    weak, strong = ({"base": "music-wire", "tensile_strength": strength} for strength in (1400, 2400))
    designs = design("compression", VALVE, materials=[weak, strong], max_results=50)["designs"]
    assert designs[0]["spring"]["material"] == strong
    assert weak in [each["spring"]["material"] for each in designs]
