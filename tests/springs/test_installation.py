"""A torsion spring as it is installed: by its legs' positions, and under a lid."""

import math
import random
from xml.etree import ElementTree

import pytest

from tests.samples import COMPLETE, TORSION_RATE
from tests.support import analyze, answer, assert_figures, assert_fits_schema, codes, faults, post, warning

SPRING = COMPLETE["torsion"]
# Shut, 10 N × 100 mm × 0.9 = 900 N·mm.
LID = {"weight": 10, "arm": 100, "open_angle": 80}


@pytest.mark.parametrize(
    ("changes", "leg_angle", "angle"),
    [
        ({"body_coils": 5.25}, 150, 60),
        ({"body_coils": 5.25, "free_angle": 92}, 150, 58),
        ({"body_coils": 5.75}, 380, 110),
        ({"body_coils": 5.25, "load_direction": "unwinding"}, -10, 100),
        ({"body_coils": None, "rate": TORSION_RATE * 5 / 5.25}, 150, 60),
    ],
)
def test_a_leg_angle_is_the_free_angle_plus_the_wind_up(changes, leg_angle, angle):
    assert_figures(analyze("torsion", SPRING | changes, points=[{"leg_angle": leg_angle}])["points"][0], angle=angle)


def test_a_torque_at_a_leg_angle_is_a_requirement():
    analysis = analyze("torsion", SPRING, points=[{"leg_angle": 50, "torque": 40 * TORSION_RATE}])
    assert warning(analysis, "requirement_not_met")["field"] == "/points/0"
    assert_figures(analysis["points"][0], residual=10 * TORSION_RATE)


@pytest.mark.parametrize("changes", [{}, {"rate_model": "shear_modulus"}])
def test_torques_at_leg_angles_identify_a_spring(changes):
    points = [{"leg_angle": 110, "torque": 200}, {"leg_angle": 140, "torque": 500}]
    analysis = analyze("torsion", SPRING | changes, body_coils=None, points=points)
    assert_figures(warning(analysis, "value_assumed"), field="/free_angle", value=90)
    assert [point["angle"] for point in analysis["points"]] == pytest.approx([20, 50])


def test_torques_at_leg_angles_fix_the_free_angle_of_a_design():
    need = {"material": "music-wire", "points": [{"leg_angle": 110, "torque": 200}, {"leg_angle": 170, "torque": 800}]}
    designs = answer("torsion", "design", need)["designs"]
    assert designs
    for design in designs:
        assert (design["spring"]["free_angle"], design["spring"]["body_coils"] % 1) == (90, 0.25)
        assert_figures(analyze("torsion", design["spring"])["points"][1], rel=1e-3, torque=800, angle=80)


@pytest.mark.parametrize(
    ("route", "changes", "fault"),
    [
        ("analyze", {"body_coils": 5.25, "points": [{"leg_angle": 80}]}, ("/points/0/leg_angle", "conflict")),
        ("analyze", {"points": [{"leg_angle": 80, "angle": 80}]}, ("/points/0/leg_angle", "conflict")),
        ("design", {"rate": 10, "points": [{"torque": 500}, {"leg_angle": 80}]}, ("/points/1/torque", "missing")),
        ("design", {"rate": 10, "points": [{"torque": 500, "leg_angle": 20}]}, ("/points/0/leg_angle", "conflict")),
        ("analyze", {"counterbalance": LID | {"open_torque": 900}}, ("/counterbalance/open_torque", "conflict")),
        ("design", {"counterbalance": LID | {"weight": None}}, ("/counterbalance/weight", "missing")),
        ("design", {"counterbalance": LID, "rate": 30}, ("/rate", "conflict")),
        ("chart?kind=counterbalance", {}, ("/counterbalance", "missing")),
    ],
)
def test_what_cannot_be_installed_is_refused(route, changes, fault):
    assert faults(post("torsion", route, SPRING | changes)) == {fault}


def test_a_lid_adds_its_open_and_shut_points():
    response = post("torsion", "analyze", SPRING | {"counterbalance": LID})
    assert_fits_schema(response)
    left = 900 - 80 * TORSION_RATE
    assert [point["torque"] for point in response.json["points"]] == pytest.approx([500, left, 900])
    lid = response.json["results"]["counterbalance"]
    assert_figures(lid, closed_net_moment=-100, open_net_moment=left - 1000 * math.cos(math.radians(80)))
    assert (lid["balance_angles"], lid["slack_angle"]) == ([], None)


def test_a_lid_keeps_its_points_beside_a_duty():
    duty = [{"low": {"torque": 100}, "high": {"torque": 5000}, "cycles": 10}]
    analysis = analyze("torsion", SPRING, points=None, counterbalance=LID, load_spectrum=duty)
    assert [point["torque"] for point in analysis["points"]] == pytest.approx([900 - 80 * TORSION_RATE, 900])
    assert warning(analysis, "stress_above_allowable")["field"].startswith("/load_spectrum/0")


def test_a_weight_may_be_a_mass_and_be_shared():
    lid = LID | {"weight": "2 kg", "spring_count": 2, "share": "100 %"}
    assert_figures(analyze("torsion", SPRING, counterbalance=lid)["points"][2], torque=980.665)


def test_a_stiff_spring_goes_slack_and_misses_its_open_torque():
    analysis = analyze("torsion", SPRING, counterbalance=LID | {"open_angle": 120, "open_torque": 300})
    lid = analysis["results"]["counterbalance"]
    assert_figures(lid, slack_angle=900 / TORSION_RATE, open_torque=0, open_net_moment=500)
    assert lid["balance_angles"] == pytest.approx([90])
    assert warning(analysis, "requirement_not_met")["field"] == "/counterbalance/open_torque"


def test_the_coils_are_solved_from_a_lid_and_the_chart_tells_where_it_balances():
    """600 N·mm shut and 400 at 120° is 500 at 60°, where the weight's moment is 500 too."""
    lid = {"weight": 10, "arm": 100, "open_angle": 120, "share": 0.6, "open_torque": 400}
    request = SPRING | {"body_coils": None, "points": None, "counterbalance": lid}
    analysis = analyze("torsion", request)
    assert analysis["results"]["counterbalance"]["balance_angles"] == pytest.approx([60])
    assert "requirement_not_met" not in codes(analysis)
    chart = ElementTree.fromstring(post("torsion", "chart?kind=counterbalance", request).data)
    words = chart.findtext("{*}desc")
    assert "stays shut, held by 400 N·mm" in words
    assert "falls between 0° and 60°, and rises between 60° and 120°. It stays open, held by 900 N·mm" in words


def test_designs_for_lids_give_their_torques_and_analyse_as_ok():
    rng = random.Random(3)
    for _ in range(8):
        weight, angle, count = rng.uniform(10, 150), rng.uniform(60, 120), rng.choice((1, 2))
        lid = {"weight": weight, "arm": 200, "open_angle": angle, "spring_count": count}
        designs = answer("torsion", "design", {"material": "oil-tempered", "counterbalance": lid})["designs"]
        assert designs
        shut = 0.9 * weight * 200 / count
        for design in designs:
            analysis = analyze("torsion", design["spring"])
            assert analysis["status"] == "ok"
            torques = [shut * max(math.cos(math.radians(angle)), 0), shut]
            assert [point["torque"] for point in analysis["points"]] == pytest.approx(torques, abs=shut / 500)


def test_stock_is_matched_to_a_lid_by_its_rate():
    items = [SPRING | {"reference": str(coils), "body_coils": coils} for coils in (3, 5, 8)]
    lid = LID | {"open_torque": 900 - 80 * TORSION_RATE}
    matches = answer("torsion", "match", {"counterbalance": lid, "items": items})["matches"]
    assert [each["reference"] for each in matches] == ["5"]
