"""Answers that hold their request, and the comparison of two analyses."""

import json

import pytest
from hypothesis import given, settings

from coilwright import compression, registry
from tests.properties.strategies import extreme_requests, springs
from tests.samples import AXIAL_RATE, COMPRESSION
from tests.support import analyze, answer, app_client, assert_fits_schema, faults, post

SPRING = {"material": "music-wire", "wire_diameter": 2, "mean_diameter": 16, "active_coils": 8, "free_length": 48}
SPRING["points"] = [{"length": 36}]
KEPT = {"include": ["request"]}
each_family = pytest.mark.parametrize("family", registry.FAMILIES.values(), ids=registry.FAMILIES)


def compare(before, after=None, family="compression", **others):
    response = post(family, "compare", {"before": before, "after": after} | others)
    assert response.status_code == 200, response.text
    assert_fits_schema(response)
    return response.json


def by_field(differences):
    return {each["field"]: (each["before"], each["after"]) for each in differences}


def test_the_request_has_its_defaults_and_the_units_of_the_query():
    request = answer("compression", "analyze?units=us", SPRING | KEPT | {"hand": "RH", "notes": None})["request"]
    assert request.items() >= (SPRING | {"units": "us", "method": "handbook", "hand": "right"}).items()
    assert "notes" not in request
    assert "request" not in analyze("compression", SPRING)


@settings(max_examples=80)
@given(springs() | extreme_requests())
def test_the_request_gives_the_same_answer_again(drawn):
    family, request = drawn
    first = post(family, "analyze", request | KEPT)
    if first.status_code == 200:
        assert analyze(family, first.json["request"]) == first.json


@pytest.mark.parametrize(
    "changes",
    [
        {"free_length": 80, "points": [{"length": 45}]},  # It would buckle if its ends could tilt.
        {"free_length": None, "active_coils": None, "segments": [{"active_coils": 4, "pitch": p} for p in (5, 7)]},
    ],
)
def test_writing_out_the_defaults_changes_nothing(changes):
    first = analyze("compression", SPRING | KEPT | changes)
    assert analyze("compression", first["request"]) == first


def test_a_set_states_once_what_its_members_share():
    loose = COMPRESSION | {"points": None}
    members = [{"spring": loose | {"method": "shigley"}}, {"spring": loose}, {"rate": 5, "free_length": 50}]
    first = analyze("sets", {"arrangement": "parallel", "members": members, "points": [{"force": 50}]} | KEPT)
    request = first["request"]
    assert [each.get("method") for each in (request, *(each["spring"] for each in request["members"][:2]))] == [
        "handbook",
        "shigley",
        None,
    ]
    assert analyze("sets", request) == first


def test_a_stored_answer_keeps_the_defaults_of_its_profile(tmp_path):
    (profile := tmp_path / "profile.toml").write_text('name = "Acme"\n[defaults]\nmethod = "shigley"\ntemperature = 70')
    stored = compression.analyze(SPRING | KEPT, profile=profile)
    assert stored["request"]["method"] == "shigley"
    assert compression.compare({"before": stored})["same"]
    assert compression.compare({"before": stored, "after": SPRING}, profile=profile)["same"]
    assert by_field(compression.compare({"before": stored, "after": SPRING})["inputs"]) == {
        "/method": ("shigley", "handbook"),
        "/temperature": (70, None),
    }


def test_a_revision():
    found = compare(SPRING, SPRING | {"free_length": 56})
    rate = 79_300 * 2**4 / (8 * 16**3 * 8)
    assert (found["same"], found["previous_status"], found["status"]) == (False, "ok", "warning")
    assert by_field(found["inputs"]) == {"/free_length": (48, 56)}
    assert by_field(found["figures"])["/points/0/force"] == pytest.approx((12 * rate, 20 * rate))
    assert "/results/rate" not in by_field(found["figures"])
    assert found["warnings_added"][0]["code"] == "solid_stress_above_allowable"
    assert compare(SPRING | {"free_length": 56}, SPRING)["warnings_removed"] == found["warnings_added"]


def test_other_words_and_units_are_no_difference():
    other = {"material": "ASTM A228", "units": "us", "wire_diameter": 2 / 25.4, "mean_diameter": "1.6 cm"}
    other |= {"free_length": "48 mm", "points": [{"length": 36 / 25.4}], "method": "handbook", "include": ["checks"]}
    found = compare(SPRING, SPRING | other)
    assert (found["same"], found["inputs"], found["figures"]) == (True, [], [])


def test_differences_are_in_the_units_asked_for():
    found = compare(SPRING, SPRING | {"free_length": "2 in", "metadata": {"a/b": 1}}, output_units="us")
    assert by_field(found["inputs"]) == {"/free_length": (pytest.approx(48 / 25.4), 2), "/metadata/a~1b": (None, 1)}
    assert by_field(found["figures"])["/results/free_length"] == pytest.approx((48 / 25.4, 2))


@each_family
def test_every_family_repeats_its_request(family):
    first = analyze(family.name, family.example | KEPT)
    assert analyze(family.name, first["request"]) == first


@each_family
def test_stored_answers_agree_across_unit_systems(family):
    request = family.example | {"include": ["request", "curve", "checks"], "cycles": 1e5, "temperature": 60}
    metric, us = (analyze(family.name, request, output_units=each) for each in ("metric", "us"))
    for found in (compare(metric, us, family.name), compare(us, None, family.name), compare(us, request, family.name)):
        assert (found["same"], found["inputs"], found["figures"], found["warnings_added"]) == (True, [], [], [])


@pytest.mark.parametrize(("factor", "same"), [(1 + 0.9e-6, True), (1 + 1.1e-6, False)])
def test_one_part_in_a_million(factor, same):
    stored = analyze("compression", COMPRESSION | KEPT)
    stored["results"]["rate"] = AXIAL_RATE * factor
    found = compare(stored)
    assert (found["same"], list(by_field(found["figures"]))) == (same, [] if same else ["/results/rate"])


def test_a_members_figure_counts():
    stored = analyze("sets", registry.FAMILIES["sets"].example | KEPT)
    stored["members"][1]["analysis"]["points"][0]["stress"] = None
    assert list(by_field(compare(stored, family="sets")["figures"])) == ["/members/1/analysis/points/0/stress"]


def test_another_version_with_other_fields_is_the_same():
    stored = analyze("compression", SPRING) | {"version": "0.1.0", "profile": {"revision": 3}, "request": SPRING}
    del stored["results"]["pitch"]
    stored["results"]["colour"] = 3
    assert compare(stored)["same"]
    assert compare(stored, SPRING)["inputs"] == []
    assert not compare(stored | {"status": "fail"})["same"]


def test_stored_answers_are_compared_even_if_their_requests_are_now_refused():
    stored = analyze("compression", SPRING | KEPT)
    old = stored | {"request": stored["request"] | {"material": "withdrawn"}}
    assert by_field(compare(old, stored)["inputs"]) == {"/material": ("withdrawn", "music-wire")}
    assert faults(post("compression", "compare", {"before": old})) == {("/before/request/material", "unknown_value")}


def test_faults_name_their_side():
    stored = analyze("compression", SPRING | KEPT)
    for body, expected in [
        ({}, {("/before", "missing")}),
        ({"before": [SPRING]}, {("/before", "wrong_type")}),
        ({"before": analyze("compression", SPRING)}, {("/before/request", "missing")}),
        ({"before": stored | {"family": "torsion"}}, {("/before/family", "conflict")}),
        ({"before": stored | {"results": {"rate": "4"}}}, {("/before/results/rate", "wrong_type")}),
        ({"before": stored | {"warnings": [3]}}, {("/before/warnings/0", "wrong_type")}),
        (
            {"before": SPRING | {"ends": "bent"}, "after": SPRING | {"include": 3}},
            {("/before/ends", "unknown_value"), ("/after/include", "wrong_type")},
        ),
    ]:
        assert faults(post("compression", "compare", body)) == expected


@pytest.mark.parametrize("broken", ["NaN", "1e999", "9" * 30, "9" * 300, '"\\ud800"', '1, "rate": 2', "[[{}]]"])
@pytest.mark.parametrize("place", ["results", "request", "units"])
def test_a_damaged_stored_answer_is_never_a_server_error(broken, place):
    stored = analyze("compression", SPRING | KEPT)
    stored[place] = stored[place] | {"rate": "@"}
    body = json.dumps({"before": stored, "after": SPRING}).replace('"@"', broken)
    assert app_client().post("/v1/compression/compare", data=body).status_code in (200, 422)
