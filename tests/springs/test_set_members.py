"""Members that are given by test loads or with no free length, and remedies for a set."""

import pytest

from tests.support import analyze, assert_fits_schema, codes, faults, post

OUTER = {"material": "oil-tempered", "wire_diameter": 6, "mean_diameter": 48, "active_coils": 7}
INNER = {"material": "oil-tempered", "wire_diameter": 4, "mean_diameter": 32, "active_coils": 10}
UNMEASURED = {"arrangement": "nested", "members": [{"spring": OUTER}, {"spring": INNER}], "points": [{"force": 700}]}


def loads(*pairs):
    return [{"length": length, "force": force} for length, force in pairs]


def test_with_no_lengths_the_load_divides_by_rate():
    """At one index, the rate goes with d/n."""
    response = post("sets", "analyze", UNMEASURED | {"include": ["curve", "checks"]})
    assert_fits_schema(response)
    point = response.json["points"][0]
    assert point["members"][0]["force"] == pytest.approx(700 * (6 / 7) / (6 / 7 + 4 / 10))
    assert (point["length"], response.json["results"]["free_length"]) == (None, None)
    assert "value_assumed" in codes(response.json)
    assert post("sets", "chart", UNMEASURED).status_code == 200


@pytest.mark.parametrize(("arrangement", "travel"), [("parallel", 1e5 / 40), ("series", 1e5 / 10 + 1e5 / 30)])
def test_a_member_with_no_length_never_goes_solid(arrangement, travel):
    points = [{"force": 1e5}, {"deflection": travel}]
    answer = analyze("sets", {"arrangement": arrangement, "members": [{"rate": 10}, {"rate": 30}], "points": points})
    assert [(each["force"], each["deflection"]) for each in answer["points"]] == [pytest.approx((1e5, travel))] * 2
    assert answer["status"] == "ok"


def test_a_member_with_a_length_still_goes_solid_beside_one_without():
    members = [{"rate": 10, "free_length": 40, "solid_length": 20}, {"rate": 30}]
    answer = analyze("sets", {"arrangement": "parallel", "members": members, "points": [{"force": 801}]})
    assert answer["points"][0]["force"] == pytest.approx(800)
    assert "load_exceeds_solid" in codes(answer)


def test_two_test_loads_give_the_rate_and_the_free_length():
    members = [{"points": loads((40, 200), (30, 400))}, {"points": loads((40, 80), (30, 180))}]
    answer = analyze("sets", {"arrangement": "nested", "members": members, "points": [{"length": 49}, {"length": 30}]})
    assert [point["force"] for point in answer["points"]] == pytest.approx([20, 580])


def test_test_loads_solve_a_springs_coils_and_length():
    member = {"spring": OUTER | {"active_coils": None}, "points": loads((100, 200), (90, 400))}
    answer = analyze("sets", {"arrangement": "parallel", "members": [member], "points": [{"length": 95}]})
    assert (answer["points"][0]["force"], answer["results"]["free_length"]) == pytest.approx((300, 110))


def test_test_loads_that_no_line_meets_are_reported():
    member = {"points": loads((40, 100), (30, 120), (20, 600))}
    assert "requirement_not_met" in codes(analyze("sets", {"arrangement": "parallel", "members": [member]}))


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"points": [{"length": 60}]}, ("/points/0/length", "missing")),
        ({"members": [{"points": loads((40, 200))}]}, ("/members/0/points", "missing")),
        ({"members": [{"points": loads((40, 200), (30, 100))}]}, ("/members/0/points", "conflict")),
        ({"members": [{"points": [{"force": 5}]}]}, ("/members/0/points/0", "missing")),
        ({"members": [{"rate": 5, "solid_length": 9}]}, ("/members/0/free_length", "missing")),
    ],
)
def test_too_little_is_refused(changes, fault):
    assert faults(post("sets", "analyze", UNMEASURED | changes)) == {fault}


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"hand": "right"}, "nested_same_hand"),
        ({"mean_diameter": 39}, "nested_interference"),
        ({"free_length": 78}, "clash_allowance_low"),
    ],
)
def test_each_remedy_clears_its_warning_and_raises_no_other(change, code):
    springs = [OUTER | {"free_length": 86, "hand": "right"}, INNER | {"free_length": 82, "hand": "left"} | change]
    request = {"arrangement": "nested", "members": [{"spring": each} for each in springs], "points": [{"length": 65}]}
    if code == "clash_allowance_low":
        request = request | {"members": [request["members"][0], {"spring": springs[1] | {"active_coils": 12.75}}]}
    response = post("sets", "analyze", request | {"include": ["remedies"]})
    assert_fits_schema(response)
    before = {each["code"] for each in response.json["warnings"] if each["severity"] != "info"}
    remedies = [each for each in response.json["remedies"] if each["code"] == code]
    assert remedies
    for remedy in remedies:
        after = analyze("sets", request | remedy["changes"])
        assert {each["code"] for each in after["warnings"] if each["severity"] != "info"} <= before - {code}
        assert after["status"] == remedy["status"]
