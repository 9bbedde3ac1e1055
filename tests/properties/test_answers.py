"""What holds of every answer."""

from hypothesis import given, settings

from tests.properties.strategies import extreme_requests, springs
from tests.support import analyze, assert_fits_schema, post

EVERYTHING = {"include": ["curve", "checks", "working"], "curve_steps": 2}
RANKS = ["info", "warning", "fail"]


@settings(max_examples=400)
@given(extreme_requests())
def test_extreme_input_is_answered_or_refused(drawn):
    family, request = drawn
    response = post(family, "analyze", request | EVERYTHING)
    assert response.status_code in (200, 422)
    if response.status_code == 200:
        # Infinity is written as null, so a figure that must exist would show here.
        results = response.json["results"]
        assert all(results[name] > 0 for name in ("rate", "mass", "allowable_stress", "natural_frequency"))
        assert all(point["stress"] >= 0 and point["energy"] >= 0 for point in response.json["points"])


@settings(max_examples=60)
@given(springs() | extreme_requests())
def test_an_answer_fits_its_schema(drawn):
    family, request = drawn
    assert_fits_schema(post(family, "analyze", request | {"include": ["curve", "checks"], "curve_steps": 1}))


@given(springs())
def test_status_warnings_checks_and_zones_agree(spring):
    analysis = analyze(*spring, include=["checks"])
    failed = [row for row in analysis["checks"] if not row["passed"]]
    for found in (analysis["warnings"], failed):
        worst = max((each["severity"] for each in found), key=RANKS.index, default="info")
        assert analysis["status"] == worst.replace("info", "ok")
    for row in analysis["checks"]:
        if row["utilisation"] is not None and abs(row["utilisation"] - 1) > 1e-6:
            assert row["passed"] == (row["utilisation"] < 1), row
    if any(point["zone"] == "overstressed" for point in analysis["points"]):
        assert analysis["status"] == "fail"


@given(springs())
def test_asking_for_extras_changes_nothing_else(spring):
    plain, full = analyze(*spring), analyze(*spring, **EVERYTHING)
    assert {name: full[name] for name in plain} == plain
