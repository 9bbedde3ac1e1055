"""One request over the values of one or two fields."""

import csv
import json
from xml.etree import ElementTree

import pytest

from tests.samples import AXIAL_RATE, COMPRESSION, TORSION
from tests.support import analyze, answer, app_client, assert_fits_schema, faults


def sweep(vary, query="", **changes):
    """As text, because the test client would sort the fields of `vary`."""
    body = json.dumps(COMPRESSION | changes | {"vary": vary})
    return app_client().post(f"/v1/compression/sweep?{query}", data=body, content_type="application/json")


def span(first, last, steps):
    return {"from": first, "to": last, "steps": steps}


def test_each_spring_is_answered_as_it_would_be_alone_and_the_last_field_varies_fastest():
    response = sweep({"wire_diameter": [1, 2, 20], "active_coils": span(8, 10, 2)})
    assert_fits_schema(response)
    items, summary = response.json["items"], response.json["summary"]
    assert [tuple(item["values"].values()) for item in items] == [(1, 8), (1, 10), (2, 8), (2, 10), (20, 8), (20, 10)]
    for item in items[:4]:
        assert item["analysis"] == analyze("compression", COMPRESSION | item["values"])
    assert items[5]["problem"]["errors"][0]["code"] == "impossible_geometry"
    assert [summary[name] for name in ("total", "ok", "fail", "invalid")] == [6, 2, 2, 2]


@pytest.mark.parametrize("name", ["force_1", "points/0/force", "/points/0/force", "points.0.force"])
def test_a_points_field_has_a_column_name_and_a_path(name):
    assert [item["analysis"]["points"][0]["force"] for item in sweep({name: [10, "20 N"]}).json["items"]] == [10, 20]


def test_a_field_may_be_left_out_or_lie_within_another():
    items = sweep({"shear_modulus": [40_000], "material": ["302", "music-wire"]}, material=None).json["items"]
    assert [item["analysis"]["material"]["base"] for item in items] == ["stainless-302", "music-wire"]
    assert items[0]["analysis"]["results"]["rate"] == AXIAL_RATE / 2
    lid = {"counterbalance": {"arm": 10, "open_angle": 90, "weight": 1}, "vary": {"counterbalance_weight": [50]}}
    (item,) = answer("torsion", "sweep", TORSION | lid)["items"]
    assert item["analysis"]["results"]["counterbalance"]["weight_moment"] == 500


def test_a_range_is_in_the_units_of_the_request():
    items = sweep({"free_length": span("50.8 mm", 3, 3)}, "units=us", material="302").json["items"]
    assert [item["values"]["free_length"] for item in items] == [2, 2.5, 3]


@pytest.mark.parametrize(
    ("vary", "fault"),
    [
        (None, ("/vary", "missing")),
        ({}, ("/vary", "missing")),
        ([1], ("/vary", "wrong_type")),
        ({"rate": [1], "pitch": [1], "cycles": [1]}, ("/vary", "limit_exceeded")),
        ({"rate": span(1, 2, 51), "pitch": span(1, 2, 50)}, ("/vary", "limit_exceeded")),
        ({"rate": span(1, 2, 10**9)}, ("/vary/rate", "limit_exceeded")),
        ({"wire": [1]}, ("/vary/wire", "unknown_field")),
        ({"force_2": [1]}, ("/vary/force_2", "missing")),
        ({"force_1": [1], "points/0/force": [1]}, ("/vary", "conflict")),
        ({"rate": 3}, ("/vary/rate", "wrong_type")),
        ({"rate": []}, ("/vary/rate", "missing")),
        ({"rate": [1, None]}, ("/vary/rate/1", "wrong_type")),
        ({"rate": span(1, "2 mm", 3)}, ("/vary/rate/to", "wrong_unit")),
        ({"rate": span(1, 2, None)}, ("/vary/rate/steps", "missing")),
        ({"ends": span(1, 2, 2)}, ("/vary/ends", "wrong_type")),
    ],
)
def test_a_bad_vary_is_refused(vary, fault):
    assert faults(sweep(vary)) == {fault}


def test_other_faults_of_the_whole_request_are_refused():
    vary = {"active_coils": span(5, 10, 100)}
    assert faults(sweep(vary, include=["remedies"])) == {("/include", "limit_exceeded")}
    assert faults(sweep(vary, family="torsion")) == {("/family", "conflict")}
    assert faults(sweep(vary, "figure=rate")) == {("/figure", "conflict")}
    assert faults(sweep(vary, "format=svg&figure=rat")) == {("/figure", "unknown_value")}


def test_the_map_shows_each_verdict_and_figure_in_its_place():
    root = ElementTree.fromstring(
        sweep({"finish": ["<script>", "none"], "force_1": [50, 500]}, "format=svg&figure=deflection_1").data
    )
    assert root.findtext("{*}desc").startswith("2 of 4 springs are ok. The numbers are deflection_1 (mm).")
    texts = [(each.text, each.get("x")) for each in root.iterfind("{*}text")]
    across = dict(texts)
    # 50 N deflects it 12.8 mm. Under 500 N it is solid, 26 mm from free.
    assert [x for words, x in texts if words in ("12.8", "26")] == [across["50"], across["500"]] * 2
    assert "<script>" in across
    assert [each.get("fill") for each in root.iterfind("{*}path") if each.get("stroke") == "#ffffff"][:4] == [
        "#c9ebcd",
        "#f8c5c1",
    ] * 2


def test_a_table_has_a_row_for_each_spring():
    rows = csv.DictReader(sweep({"active_coils": [5, 10]}, "format=csv").data.decode("utf-8-sig").splitlines())
    assert [(row["active_coils"], float(row["results.rate (N/mm)"])) for row in rows] == [
        ("5", 2 * AXIAL_RATE),
        ("10", AXIAL_RATE),
    ]
