"""A batch's JSON, defaults, bodies and limits. The forms of file are in tests/tables."""

import io
import json

import pytest
import requests

from coilwright.families.helical.operations import analyze as analyze_module
from coilwright.lists import run as batch
from tests.samples import AXIAL_RATE, COMPRESSION, SAMPLES, STEEL, forces, rectangular
from tests.support import FAMILIES, analyze, answer, assert_fits_schema, faults, openapi, parameters_of, post
from tests.tables.files import HEADER, ROWS, TABLE, analyses, expected, row_faults, send, text, workbook

ROUTE = "/v1/compression/batch"
LIMIT = 16 * 1024 * 1024


def only_item(defaults, item):
    (found,) = answer("compression", "batch", {"defaults": defaults, "items": [item]})["items"]
    return found.get("analysis") or found["problem"]


@pytest.mark.parametrize("family", FAMILIES)
def test_each_item_is_what_analyze_answers(family):
    good, bad = SAMPLES[family], SAMPLES[family] | {"reference": "X", "wire_diameter": -1, "colour": "red"}
    failing = good | {"allowable_fraction": 0.01, "output_units": "us", "include": ["curve", "remedies"]}
    response = post(family, "batch", {"items": [good, bad, None, failing]})
    assert response.json["items"] == [
        {"index": 0, "analysis": analyze(family, good)},
        {"index": 1, "reference": "X", "problem": post(family, "analyze", bad).json},
        {"index": 2, "problem": post(family, "analyze", []).json},
        {"index": 3, "analysis": analyze(family, failing)},
    ]
    summary = response.json["summary"]
    assert (summary["total"], summary["ok"] + summary["warning"], summary["fail"], summary["invalid"]) == (4, 1, 1, 2)
    assert int(response.headers["Content-Length"]) == len(response.data)
    assert_fits_schema(response)


def test_an_empty_batch():
    assert answer("torsion", "batch", {"items": []})["items"] == []


def test_a_tables_answer_fits_its_schema():
    assert_fits_schema(send([HEADER, ROWS[0], ["B", "wood"]]))


@pytest.mark.parametrize(
    ("defaults", "item", "dropped"),
    [
        ({}, {"wire_diameter": 2.5}, []),
        ({}, {"outer_diameter": 20}, ["mean_diameter"]),
        ({}, {"total_coils": 9}, ["active_coils"]),
        ({}, {"points": []}, []),
        ({}, {"material": "302"}, []),
        ({}, {"wire_shape": "Square", "wire_thickness": 2}, ["wire_diameter"]),
        (rectangular(3, 2, "flat"), {"wire_diameter": 2}, ["wire_shape", "wire_width", "wire_thickness", "wound_on"]),
        (rectangular(3, 2, "flat"), {"wire_shape": "square"}, ["wire_width", "wound_on"]),
    ],
)
def test_an_item_overrides_a_default_however_it_says_the_same_thing(defaults, item, dropped):
    defaults = COMPRESSION | defaults
    assert only_item(defaults, item) == analyze("compression", defaults | item | dict.fromkeys(dropped))


def test_null_leaves_the_default_in_place():
    assert only_item(COMPRESSION, {"mean_diameter": None, "total_coils": None})["results"]["rate"] == AXIAL_RATE


def test_an_items_units_do_not_change_the_meaning_of_a_default():
    item = {"units": "us", "wire_diameter": 0.08, "mean_diameter": 0.6}
    shared = {"material": "302", "active_coils": 8}
    (error,) = only_item(shared | {"free_length": 50}, item)["errors"]
    assert (error["pointer"], error["code"], "free_length" in error["detail"]) == ("/units", "conflict", True)
    assert only_item(shared | {"free_length": "50.8 mm"}, item)["results"]["free_length"] == 2
    assert row_faults("units,d,D,n\nus,0.08,0.6,8\nmetric,2,16,8", material="302", force_1=10) == [
        [("A2", "conflict")],
        [],
    ]


@pytest.mark.parametrize(
    ("body", "found"),
    [
        ({}, {("/items", "missing")}),
        ({"items": {}, "default": {}}, {("/items", "wrong_type"), ("/default", "unknown_field")}),
        ({"items": [], "defaults": []}, {("/defaults", "wrong_type")}),
        (
            {"items": [COMPRESSION] * 3, "defaults": {"material": "wood", "points": forces(-1), "colour": 1}},
            {
                ("/defaults/material", "unknown_value"),
                ("/defaults/points/0/force", "out_of_range"),
                ("/defaults/colour", "unknown_field"),
            },
        ),
        (
            {"items": [{}], "defaults": COMPRESSION | {"outer_diameter": 30}},
            {("/defaults/outer_diameter", "conflict")},
        ),
    ],
)
def test_faults_outside_the_items_are_reported_once(body, found):
    assert faults(post("compression", "batch", body)) == found


def test_defaults_in_the_query_string():
    table = "d,OD,n,F1,deflection_2\n2,18,10,,\n2,18,10,30,5"
    query = {"material": "302", "spring_index": 4, "free_length": "5 cm", "preset": "yes", "force_1": 9, "length_2": 40}
    spring = COMPRESSION | {"material": "302", "preset": True}
    assert analyses(table, **query) == [
        analyze("compression", spring, points=[{"force": 9}, {"length": 40}]),
        analyze("compression", spring, points=[{"force": 30}, {"deflection": 5}]),
    ]


def test_faults_in_the_query_string():
    response = send(TABLE, materal="302", force_1="2 mm", preset="maybe", format="pdf", cycles=[1, 2])
    assert faults(response) == {
        ("/materal", "unknown_field"),
        ("/force_1", "wrong_unit"),
        ("/preset", "wrong_type"),
        ("/format", "unknown_value"),
        ("/cycles", "repeated_key"),
    }


def test_json_takes_defaults_from_the_query_string_too():
    body = {"defaults": {"material": STEEL}, "items": [COMPRESSION | {"material": None, "points": None}]}
    response = post("compression", "batch", body, query_string={"force_1": 50})
    assert response.json["items"][0]["analysis"] == analyze("compression", COMPRESSION)
    assert faults(post("compression", "batch", body, query_string={"material": "302"})) == {
        ("/defaults/material", "conflict")
    }


@pytest.mark.parametrize("family", FAMILIES)
def test_a_generated_client_is_given_nothing_to_send_over_the_defaults(family):
    item = openapi()["components"]["schemas"][f"{family.title()}BatchItem"]
    parameters = [each["schema"] for each in parameters_of(openapi()["paths"][f"/v1/{family}/batch"]["post"])]
    assert {"material", "units", "points"} <= item["properties"].keys()
    assert "required" not in item
    assert [each for each in (*item["properties"].values(), *parameters) if "default" in each] == []


@pytest.mark.parametrize(
    "media_type",
    [
        None,
        "text/plain",
        "text/tab-separated-values",
        "application/vnd.ms-excel",
        "application/octet-stream",
        "application/x-www-form-urlencoded",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ],
)
def test_the_content_decides_what_a_body_is(media_type):
    assert analyses(text(), content_type=media_type) == analyses(workbook(), content_type=media_type) == expected()
    assert analyses(json.dumps({"items": [COMPRESSION]}), content_type=media_type)[0]["results"]["rate"] == AXIAL_RATE


@pytest.mark.parametrize("data", [text().encode(), workbook()], ids=["csv", "xlsx"])
def test_a_form_upload_with_defaults_among_its_fields(client, data):
    form = {"upload": (io.BytesIO(data), "parts.dat"), "method": "shigley", "cycles": ""}
    assert [item["analysis"] for item in client.post(ROUTE, data=form).json["items"]] == expected(method="shigley")


def test_a_form_needs_one_file(client):
    two = {"file": [(io.BytesIO(b"d"), "a.csv"), (io.BytesIO(b"d"), "b.csv")]}
    assert faults(client.post(ROUTE, data=two)) == {("/file", "conflict")}
    assert faults(client.post(ROUTE, data={"a": "b"}, content_type="multipart/form-data")) == {("/file", "missing")}


@pytest.mark.parametrize(
    ("media_type", "status"),
    [
        ("application/xml", 415),
        ("application/json", 400),
        ("multipart/form-data", 400),
        ("multipart/form-data; boundary=x", 400),
    ],
)
def test_a_body_that_is_not_what_it_claims(media_type, status):
    response = send(TABLE, content_type=media_type)
    assert response.status_code == status
    assert_fits_schema(response)


def test_the_body_limit_is_16_mib(client):
    body = json.dumps({"items": [COMPRESSION]})
    assert client.post(ROUTE, data=body.ljust(LIMIT), content_type="application/json").status_code == 200
    response = client.post(ROUTE, data=body.ljust(LIMIT + 1), content_type="application/json")
    assert (response.status_code, "16 MiB" in response.json["detail"]) == (413, True)


def test_chunked_bodies(server_url):
    def chunked(*chunks):
        return requests.post(server_url + ROUTE, data=iter(chunks), timeout=30, proxies={"http": ""})

    assert [item["analysis"] for item in chunked(text().encode()).json()["items"]] == expected()
    assert chunked(b"x" * LIMIT, b"x").status_code == 413


def test_20000_springs_are_answered_and_one_more_is_refused():
    response = post("compression", "batch", {"defaults": COMPRESSION, "items": [0] * 19_999 + [{}]})
    assert response.json["items"][-1] == {"index": 19_999, "analysis": analyze("compression", COMPRESSION)}
    response = post("compression", "batch", {"items": [{}] * 20_001})
    assert faults(response) == {("/items", "limit_exceeded")}
    assert "20000" in response.json["detail"]


def test_an_answer_too_large_to_hold_in_memory_is_the_same(monkeypatch):
    held = [send(TABLE, format=form).data for form in ("json", "csv")]
    monkeypatch.setattr(batch, "_MOST_BYTES_HELD", 100)
    assert [send(TABLE, format=form).data for form in ("json", "csv")] == held


def test_a_flood_of_empty_objects_is_refused_unparsed():
    assert "1000000 objects" in send('{"items": [' + "{}," * 1_000_000).json["detail"]


@pytest.mark.parametrize(
    ("extra", "springs", "limit"),
    [("curve", 501, 500_000), ("checks", 10_001, 100_000), ("working", 1001, 10_000), ("remedies", 101, 1000)],
)
def test_extras_on_too_many_springs_are_refused(extra, springs, limit):
    defaults = COMPRESSION | {"include": [extra], "curve_steps": 1000, "points": forces(*range(9))}
    response = post("compression", "batch", {"defaults": defaults, "items": [{}] * springs})
    assert faults(response) == {("/include", "limit_exceeded")}
    assert f"the limit is {limit}" in response.json["detail"]


def test_a_fault_of_ours_in_one_spring_spares_the_rest(monkeypatch):
    def breaking(data, *arguments, real=analyze_module.read_request):
        return 1 / 0 if "notes" in arguments[0] else real(data, *arguments)

    monkeypatch.setattr(analyze_module, "read_request", breaking)
    first, second = answer("compression", "batch", {"defaults": COMPRESSION, "items": [{"notes": ""}, {}]})["items"]
    assert (first["problem"]["status"], second["analysis"]["results"]["rate"]) == (500, AXIAL_RATE)
