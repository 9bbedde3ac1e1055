"""A remedy clears its warning, raises no new one, and goes no further than it must."""

import math

import pytest
from hypothesis import given, settings

from coilwright.materials.material import MATERIALS
from coilwright.materials.stock import stock_sizes
from tests.properties.strategies import springs
from tests.support import analyze, assert_fits_schema, post

VALVE = {
    "material": "stainless-302",
    "wire_diameter": 1.7,
    "mean_diameter": 10.2,
    "active_coils": 20,
    "free_length": 55,
    "points": [{"force": 50}],
}
LATCH = {"material": "music-wire", "wire_diameter": 1.2, "outer_diameter": 10, "body_coils": 18}
HINGE = {"material": "hard-drawn", "wire_diameter": 2, "mean_diameter": 15, "body_coils": 6.25}


def remedies(family, body):
    return analyze(family, body, include=["remedies"])["remedies"]


def raised(analysis):
    return {(each["code"], each["field"]) for each in analysis["warnings"] if each["severity"] != "info"}


def one_step_less(field, value, present):
    """The next value towards the present one: a stock size, a quarter coil, or one in the third figure."""
    if field == "wire_diameter":
        sizes = stock_sizes(MATERIALS["music-wire"], "metric").diameters
        return sizes[sizes.index(value) + (1 if present > value else -1)]
    step = 0.25 if field.endswith("coils") else 10 ** (math.floor(math.log10(present)) - 2)
    return value + math.copysign(step, present - value)


@settings(max_examples=60)
@given(springs())
def test_every_remedy_does_what_it_says(spring):
    family, request = spring
    before = analyze(family, request, include=["remedies"])
    for remedy in before["remedies"]:
        after = analyze(family, request | remedy["changes"])
        assert raised(after) <= raised(before) - {(remedy["code"], remedy["field"])}
        assert after["status"] == remedy["status"]
        assert after["results"]["rate"] == pytest.approx(remedy["rate"])
        assert after["results"]["rate"] / before["results"]["rate"] - 1 == pytest.approx(
            remedy["rate_change"], abs=1e-4
        )


@pytest.mark.parametrize(
    ("family", "body", "levers"),
    [
        ("compression", VALVE, {"free_length", "active_coils", "mean_diameter", "wire_diameter"}),
        ("extension", LATCH | {"points": [{"force": 72}]}, {"wire_diameter", "outer_diameter"}),
        ("torsion", HINGE | {"points": [{"torque": 900}]}, {"wire_diameter", "material"}),
    ],
)
def test_one_step_less_does_not_do(family, body, levers):
    found = remedies(family, body)
    assert levers <= {field for remedy in found for field in remedy["changes"]}
    for remedy in found:
        ((field, value),) = remedy["changes"].items()
        if field in body and field != "material":
            assert analyze(family, body | {field: one_step_less(field, value, body[field])})["status"] != "ok", remedy


def test_valve_spring_needs_the_free_length_that_the_margins_give():
    response = post("compression", "analyze", VALVE | {"include": ["remedies"]})
    assert_fits_schema(response)
    # 37.4 mm solid and 14.73 mm of travel: 80 % of the travel needs 55.81 mm, so the next figure up is 55.9.
    first = response.json["remedies"][0]
    assert (first["code"], first["changes"], first["rate_change"]) == ("travel_above_limit", {"free_length": 55.9}, 0)


@pytest.mark.parametrize(("tension", "edge"), [(0, 0), (200, 1)])
def test_initial_tension_is_brought_to_the_nearer_edge_of_its_range(tension, edge):
    body = LATCH | {"initial_tension": tension}
    band = analyze("extension", body)["results"]["initial_tension_range"]
    changes = [remedy["changes"] for remedy in remedies("extension", body)]
    assert {"initial_tension": pytest.approx(band[edge], abs=0.1)} in changes


def test_a_remedy_goes_on_past_a_milder_warning_that_it_uncovers():
    # More coils meet the loads first, with the overstress eased only to a low safety factor.
    points = [{"force": 1080, "deflection": 53.73}, {"force": 1130, "deflection": 56.56}]
    body = {"material": "music-wire", "wire_diameter": 5.82, "mean_diameter": 32.54, "active_coils": 16.5}
    body |= {"min_safety_factor": 1.05}
    found = [each for each in remedies("extension", body | {"points": points}) if each["code"] == "requirement_not_met"]
    assert [each["status"] for each in found if "active_coils" in each["changes"]] == ["ok"]


def test_peening_and_presetting_are_offered_where_they_help():
    tired = VALVE | {"free_length": 62, "points": [{"force": 75}], "cycles": 1e7, "min_clash_fraction": 0}
    assert {"shot_peened": True} in [remedy["changes"] for remedy in remedies("compression", tired)]
    set_at_solid = VALVE | {"free_length": 70, "shaft_diameter": 7}
    assert {"preset": True} in [remedy["changes"] for remedy in remedies("compression", set_at_solid)]


def test_a_sound_spring_needs_none():
    assert remedies("compression", VALVE | {"free_length": 58}) == []
