"""Sets of springs, against sums done by hand."""

import random
from xml.etree import ElementTree

import numpy as np
import pytest

from coilwright import InvalidInputError, compression, sets
from tests.support import assert_figures, codes, warning

STEEL = {"base": "music-wire", "shear_modulus": 80_000, "elastic_modulus": 200_000, "tensile_strength": 2000}


def spring(wire, mean, coils, length, **more):
    sizes = {"wire_diameter": wire, "mean_diameter": mean, "active_coils": coils, "free_length": length}
    return {"spring": {"material": STEEL, **sizes, **more}}


def analysis(arrangement, members, *points, **more):
    return sets.analyze({"arrangement": arrangement, "members": members, "points": list(points), **more})


# G d⁴ / (8 D³ n) is 10 and 5 N/mm.
OUTER, INNER = spring(4, 40, 4, 60, hand="right"), spring(2, 20, 4, 34, hand="left")
CONE = {"shape": "conical", "mean_diameter": None, "large_mean_diameter": 24, "small_mean_diameter": 12}


def test_a_shorter_spring_joins_in_when_it_is_touched():
    answer = analysis("parallel", [OUTER, INNER | {"count": 2, "seat_height": 16}], {"length": 55}, {"force": 300})
    assert_figures(answer["results"], rate=10, free_length=60, solid_length=28, solid_force=540)
    assert_figures(answer["points"][0], force=50, rate=10, energy=0.125)
    assert_figures(answer["points"][1], deflection=20, rate=20, energy=2.5)
    assert answer["points"][1]["members"] == [{"force": 200, "deflection": 20}, {"force": 50, "deflection": 10}]
    alone = compression.analyze(INNER["spring"] | {"points": [{"force": 0}, {"force": 50}]})
    assert answer["members"][1]["analysis"] == alone


def test_a_stop_ring_gives_a_second_rate():
    tender = {"rate": 20, "free_length": 50, "solid_length": 10, "stop_deflection": 10, "count": 2, "seat_height": 3}
    main = {"rate": 40, "free_length": 100, "solid_length": 40}
    answer = analysis("series", [tender, main], {"force": 100}, {"force": 600}, {"length": 123})
    assert_figures(answer["results"], rate=8, free_length=203, solid_length=123)
    assert [(each["deflection"], each["rate"]) for each in answer["points"]] == [(12.5, 8), (35, 40), (80, None)]
    assert answer["points"][1]["members"][0] == {"force": 200, "deflection": 10}
    assert codes(answer) == {"check_skipped"}


def test_a_tender_spring_may_close_but_the_last_one_may_not():
    members = [spring(3, 30, 3, 28), spring(5, 40, 3.90625, 62)]
    assert analysis("series", members, {"force": 300})["status"] == "ok"
    travel = warning(analysis("series", members, {"force": 750}), "travel_above_limit")
    assert (travel["field"], travel["message"][:21]) == ("/members/1", "Member 2 at point 1: ")


@pytest.mark.parametrize("point", [{"force": 361}, {"length": 23}, {"deflection": 37}])
def test_a_point_beyond_solid_fails_and_is_reported_at_solid(point):
    answer = analysis("parallel", [OUTER], point)
    assert (answer["status"], warning(answer, "load_exceeds_solid")["field"]) == ("fail", "/points/0")
    assert_figures(answer["points"][0], force=360, length=24, rate=None)


def test_a_point_with_a_force_and_a_length_is_a_requirement():
    assert analysis("parallel", [OUTER], {"force": 101, "length": 50})["status"] == "ok"
    assert "requirement_not_met" in codes(analysis("parallel", [OUTER], {"force": 120, "length": 50}))


@pytest.mark.parametrize(
    ("inner", "expected"),
    [
        (INNER, set()),
        (spring(2, 20, 4, 34, hand="right"), {"nested_same_hand"}),
        (spring(2, 20, 4, 34), {"check_skipped"}),
        (spring(3, 32.5, 4, 34, hand="left"), {"bore_clearance_low"}),
        # It is 35.95 mm across when free, and swells past 36 mm.
        (spring(3, 32.95, 4, 50, hand="left"), {"nested_interference"}),
    ],
)
def test_nested_springs_must_clear_each_other(inner, expected):
    answer = analysis("nested", [inner, OUTER])
    assert {each["code"] for each in answer["warnings"] if each["field"] == "/members/0"} == expected


def test_a_tall_stack_must_be_guided():
    stack, point = [OUTER | {"count": 8}], {"force": 200}
    assert analysis("parallel", stack, point)["status"] == "ok"
    assert "buckling_margin_low" in codes(analysis("series", stack, point))
    assert analysis("series", stack, point, shaft_diameter=33)["status"] == "ok"


def test_members_take_the_conditions_of_the_set_unless_they_state_their_own():
    cool = spring(4, 40, 4, 60, temperature=20)
    answer = analysis("parallel", [OUTER, cool, {"rate": 1, "free_length": 50}], {"length": 50}, temperature=300)
    found = {(each["code"], each["field"]) for each in answer["warnings"] if each["severity"] == "warning"}
    assert found - {("stress_high_for_temperature", "/members/0")} == {
        ("temperature_above_limit", "/members/0/spring/temperature"),
        ("unverified", "/members/2"),
    }


def test_a_member_reads_the_units_of_the_set_unless_it_states_its_own():
    inches = {"spring": {"material": "302", "wire_diameter": 0.1, "mean_diameter": 1, "rate": 10, "free_length": 2}}
    answer = analysis("parallel", [inches, spring(4, 40, 4, 50.8, units="metric")], units="us")
    assert_figures(answer["results"], rel=1e-6, rate=10 + 10 * 25.4 / 4.448222, free_length=2)
    assert answer["members"][1]["analysis"]["units"]["system"] == "us"


@pytest.mark.parametrize(
    ("member", "pointer", "code"),
    [
        ({"free_length": 5}, "/rate", "missing"),
        ({"rate": 5, "free_length": 10, "solid_length": 10}, "/solid_length", "impossible_geometry"),
        (INNER | {"rate": 5}, "/rate", "conflict"),
        (spring(2, 20, 4, 11), "/spring/free_length", "impossible_geometry"),
        (spring(2, 20, 4, 34, points=[{"force": 1}]), "/spring/points", "conflict"),
        (spring(2, 20, 4, 34, impact={"mass": 1, "velocity": 1}), "/spring/impact", "conflict"),
        (spring(2, 20, 4, 34, include=["remedies"]), "/spring/include", "conflict"),
        ({"spring": 3}, "/spring", "wrong_type"),
    ],
)
def test_a_bad_member_is_named(member, pointer, code):
    with pytest.raises(InvalidInputError) as raised:
        analysis("series", [OUTER, member])
    assert [(each.pointer, each.code) for each in raised.value.faults] == [(f"/members/1{pointer}", code)]


@pytest.mark.parametrize("seed", range(12))
def test_any_set_is_in_balance_and_stores_the_area_under_its_curve(seed):
    pick = random.Random(seed)
    kinds = [OUTER, INNER, spring(2, 0, 5, 40, **CONE), {"rate": 7, "free_length": 45, "stop_deflection": 20}]
    members = [
        each | {"count": pick.randint(1, 3), "seat_height": pick.uniform(0, 9)} for each in pick.sample(kinds, 3)
    ]
    arrangement = ("parallel", "series")[seed % 2]
    curve = analysis(arrangement, members, include=["curve"], curve_steps=400)["curve"]
    travels, forces = ([row[name] for row in curve] for name in ("deflection", "force"))
    assert forces == sorted(forces)
    assert curve[-1]["energy"] == pytest.approx(np.trapezoid(forces, travels) / 1000, rel=2e-3)
    summed = "force" if arrangement == "parallel" else "deflection"
    for row in curve:
        shares = zip(members, row["members"], strict=True)
        assert row[summed] == pytest.approx(sum(member["count"] * share[summed] for member, share in shares))


def test_the_chart_names_the_set_and_each_member_as_text():
    members = [OUTER | {"reference": "<b>&"}, {"rate": 5, "free_length": 50, "solid_length": 20, "count": 2}]
    chart = ElementTree.fromstring(
        sets.chart({"arrangement": "parallel", "members": members, "points": [{"force": 300}]})
    )
    words = {element.text for element in chart.iter("{http://www.w3.org/2000/svg}text")}
    assert {"The set", "Member 1: <b>&", "Member 2, one of 2", "P1: 300 N at 20 mm", "Solid at 36 mm"} <= words


def stack_frequency(members, **more):
    return warning(analysis("series", members, {"force": 5}, operating_frequency=10, **more), "surge_risk")["value"]


@pytest.mark.parametrize("support", ["fixed_fixed", "fixed_free"])
def test_a_stack_of_like_springs_surges_as_one_long_spring(support):
    whole = compression.analyze(spring(2, 20, 16, 136, end_support=support)["spring"])["results"]
    found = stack_frequency([INNER | {"count": 3}, INNER], end_support=support)
    assert found == pytest.approx(whole["natural_frequency"])


def test_a_stack_of_unlike_springs_surges_as_a_chain_of_masses_does():
    sizes, pieces = [(4, 40, 4), (2, 20, 9), (3, 36, 5)], 150
    rates = np.repeat([80_000e3 * d**4 / (8 * mean**3 * n) * pieces for d, mean, n in sizes], pieces)
    masses = np.repeat([7850e-9 * (np.pi * d) ** 2 / 4 * mean * n / pieces for d, mean, n in sizes], pieces)
    stiffness = np.diag(rates[1:] + rates[:-1]) - np.diag(rates[1:-1], 1) - np.diag(rates[1:-1], -1)
    roots = np.sqrt((masses[1:] + masses[:-1]) / 2)
    lowest = np.sqrt(np.linalg.eigvalsh(stiffness / np.outer(roots, roots))[0]) / (2 * np.pi)
    members = [spring(*each, 60, material=STEEL | {"density": 7850}) for each in sizes]
    assert stack_frequency(members) == pytest.approx(lowest, rel=1e-3)
