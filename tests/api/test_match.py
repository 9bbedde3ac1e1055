"""Which springs of a stock list meet a need."""

import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import analyze, answer, app_client, assert_fits_schema, faults, post

# With G = 79,300 MPa, 8 coils give 4.84 N/mm: 58.1 N at a length of 30 mm.
STOCK = {"material": "music-wire", "wire_diameter": 2, "mean_diameter": 16, "active_coils": 8, "free_length": 42}
NEED = {"points": [{"force": 58, "length": 30}]}
TABLE = """Part,Material,d,D,n,L0,Max load,Max temp
A,music wire,2,16,8.5,42,9999,n/a
B,music wire,2,16,8,42,1,500
C,wood,2,16,8,42,,
"""


def matched(need, *changes, family="compression", stock=STOCK):
    found = answer(family, "match", need | {"items": [stock | each for each in changes]})
    for each in found["matches"]:
        assert each["analysis"] == analyze(family, each["spring"])
    return [each["index"] for each in found["matches"]], [each["index"] for each in found["problems"]]


def test_the_nearest_comes_first_and_a_miss_is_left_out():
    assert matched(NEED, {"active_coils": 8.5}, {"active_coils": 9.5}, {}, {"free_length": 29}) == ([2, 0], [])
    assert matched({"points": [NEED["points"][0] | {"tolerance": "2 %"}]}, {"active_coils": 8.5}, {}) == ([1], [])


def test_a_sound_spring_comes_before_a_nearer_one_with_a_warning():
    cramped = {"wire_diameter": 2.2, "active_coils": 10.74, "free_length": 41}
    found = answer("compression", "match", NEED | {"items": [STOCK | cramped, STOCK | {"active_coils": 8.2}]})
    assert [(each["index"], each["analysis"]["status"]) for each in found["matches"]] == [(1, "ok"), (0, "warning")]
    assert found["matches"][0]["miss"] == pytest.approx(1 - 4.8401 * 8 / 8.2 * 12 / 58, abs=1e-4)
    assert matched(NEED | {"max_results": 1}, cramped, {"active_coils": 8.2}) == ([1], [])


@pytest.mark.parametrize(
    "demand",
    [
        {"max_outer_diameter": 17},
        {"shaft_diameter": 15},
        {"material": "302"},
        {"materials": ["302", "316"]},
        {"wire_diameters": [1.8]},
        {"outer_diameter": 19},
        {"free_length": 44},
        {"hand": "left"},
        {"rate": 6},
        {"min_safety_factor": 1, "allowable_fraction": 0.1},
    ],
)
def test_every_demand_of_the_need_counts(demand):
    assert matched(NEED, {}) == ([0], [])
    assert matched(NEED | demand, {}) == ([], [])


def test_a_stroke_fixes_the_rate():
    need = {"points": [{"force": 10}, {"force": 58}], "stroke": 10}
    assert matched(need, {"active_coils": 10}, {}) == ([1], [])


def test_nothing_about_a_listed_spring_is_solved_from_the_need():
    by_rate = {"active_coils": None, "rate": 4.84}
    need = {"points": [{"force": 29, "length": 36}, *NEED["points"]], "rate": 4.84}
    assert matched(
        need, {"active_coils": None}, {"free_length": None}, {"rate": 9}, by_rate, by_rate | {"rate": 3}
    ) == ([3], [0, 1, 2])


def test_a_springs_own_units_do_not_change_the_need():
    inches = {"units": "us", "wire_diameter": 2 / 25.4, "mean_diameter": 16 / 25.4, "free_length": 42 / 25.4}
    found = answer("compression", "match", NEED | {"max_outer_diameter": 20, "items": [STOCK | inches]})
    assert found["matches"][0]["analysis"]["points"][0]["force"] == pytest.approx(58.081, abs=1e-3)


@pytest.mark.parametrize(
    "sizes",
    [
        {"pitch": 4.75, "active_coils": None},
        {
            "points": [{"force": 29, "length": 36}, {"force": 58, "length": 30}],
            "active_coils": None,
            "free_length": None,
        },
        {"segments": [{"active_coils": 8, "pitch": 4.75}], "active_coils": None, "free_length": None},
        {"shape": "conical", "mean_diameter": None, "large_mean_diameter": 17, "small_mean_diameter": 15},
    ],
)
def test_a_listed_spring_may_be_described_in_any_way(sizes):
    assert matched(NEED, sizes) == ([0], [])
    assert matched({"points": [{"force": 40, "length": 30}, {"force": 20, "length": 36}]}, sizes) == ([], [])


def test_a_torsion_need_by_force_and_angle():
    stock = {"material": "music-wire", "wire_diameter": 1.5, "mean_diameter": 12, "body_coils": 6}  # 3.7435 N·mm/deg
    need = {"moment_arm": 20, "points": [{"force": 9.4, "angle": 50}]}
    assert matched(need, {"body_coils": 8}, {}, family="torsion", stock=stock) == ([1], [])


@pytest.mark.parametrize("as_form", [False, True])
def test_a_file_is_judged_by_the_need_and_not_by_its_ratings(as_form):
    need, route = {"force_1": "58", "length_1": "30"}, "/v1/compression/match"
    sent = (
        {"data": need | {"file": (io.BytesIO(TABLE.encode()), "stock.csv")}}
        if as_form
        else {"data": TABLE, "query_string": need}
    )
    response = app_client().post(route, **sent)
    found = response.json
    assert [(each["reference"], each["row"], each["analysis"]["status"]) for each in found["matches"]] == [
        ("B", 3, "ok"),
        ("A", 2, "warning"),  # Its load is off target.
    ]
    assert [(each["reference"], each["problem"]["errors"][0]["cell"]) for each in found["problems"]] == [("C", "B4")]
    assert (found["summary"]["total"], found["summary"]["invalid"]) == (3, 1)
    assert_fits_schema(response)


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ({"items": []}, ("/points", "missing")),
        (NEED, ("/items", "missing")),
        (NEED | {"stroke": 5, "items": []}, ("/stroke", "missing")),
        (NEED | {"include": ["remedies"], "items": [{}] * 501}, ("/include", "limit_exceeded")),
    ],
)
def test_a_faulty_need_is_refused(body, fault):
    assert faults(post("compression", "match", body)) == {fault}


@settings(max_examples=25)
@given(
    st.lists(st.tuples(st.floats(1.8, 2.2), st.floats(6, 10), st.floats(38, 46)), max_size=8),
    st.sampled_from([20, 110]),
)
def test_the_matches_are_the_springs_whose_analysis_under_the_need_does_not_fail(sizes, temperature):
    changes = [dict(zip(("wire_diameter", "active_coils", "free_length"), each, strict=True)) for each in sizes]
    need = NEED | {"temperature": temperature, "max_outer_diameter": 18.1}
    sound = [
        index for index, each in enumerate(changes) if analyze("compression", STOCK | each | need)["status"] != "fail"
    ]
    assert sorted(matched(need, *changes)[0]) == sound
