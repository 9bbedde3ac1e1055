"""HTTP, Python and the command line give the same answers and the same faults."""

import json
import re
from functools import reduce

import pytest
from hypothesis import given, settings

import coilwright
from coilwright import InvalidInputError, reference
from coilwright.families.helical.design import designer
from tests.interfaces.commands import run
from tests.operations import OPERATIONS, each_distinct_operation, each_operation
from tests.properties.strategies import extreme_requests
from tests.samples import COMPRESSION
from tests.support import answer, app_client, faults, openapi, post


def function_of(words):
    return reduce(getattr, words, coilwright)


def route_of(words):
    return "/".join(("/v1", *words))


def send(words, body, query=""):
    return app_client().post(f"{route_of(words)}?{query}", json=body)


def comparable(content):
    """Data for JSON. A file loses the time and the random id that a PDF holds."""
    if isinstance(content, dict):
        return content
    return (
        json.loads(content) if content.startswith(b"{") else re.sub(rb"D:\d+|T[\d:]{8}Z|<[0-9a-f]{32}>", b"", content)
    )


def test_every_post_route_is_an_operation():
    routes = {path for path, methods in openapi()["paths"].items() if "post" in methods}
    assert routes == set(map(route_of, OPERATIONS))


@each_operation
def test_the_answers_agree(words, operation):
    over_http = send(words, operation.example, "output_units=us")
    command = run(*words, "--output-units", "us", sent=operation.example)
    assert (over_http.status_code, command.code, command.errors) == (200, 0, "")
    assert comparable(command.output) == comparable(over_http.data)
    assert comparable(function_of(words)(operation.example, output_units="us")) == comparable(over_http.data)


@each_operation
def test_the_faults_agree(words, operation):
    request = operation.example | {"wire_diamter": 2, "points": [{"force": "2 mm"}], "items": 3}
    request = dict(sorted(request.items()))  # As the test client sends it.
    errors = send(words, request).json["errors"]
    with pytest.raises(InvalidInputError) as raised:
        function_of(words)(request)
    command = run(*words, sent=request)
    assert len(errors) == 3
    assert [(each.pointer, each.code, each.detail) for each in raised.value.faults] == [
        tuple(error.values()) for error in errors
    ]
    assert (command.code, command.output) == (2, b"")
    assert all("{pointer}: {detail} [{code}]".format(**error) in command.errors for error in errors)


@settings(max_examples=60)
@given(extreme_requests())
def test_any_request_is_taken_alike(drawn):
    family, request = drawn
    response, command = post(family, "analyze", request), run(family, "analyze", sent=request)
    if response.status_code == 200:
        assert getattr(coilwright, family).analyze(request) == command.json == response.json
        return
    with pytest.raises(InvalidInputError) as raised:
        getattr(coilwright, family).analyze(request)
    assert {(each.pointer, each.code) for each in raised.value.faults} == faults(response)
    assert command.code == 2


@pytest.mark.parametrize(
    ("path", "words", "call"),
    [
        (
            "materials?environment=marine",
            "materials --environment marine",
            lambda: reference.materials(environment="marine"),
        ),
        (
            "materials/302?wire_diameter=2",
            "materials 302 --wire-diameter 2",
            lambda: reference.material("302", wire_diameter=2),
        ),
        ("wire-sizes?units=us", "wire-sizes --units us", lambda: reference.wire_sizes(units="us")),
        ("warnings", "warnings", reference.warnings),
    ],
)
def test_the_reference_data_agree(client, path, words, call):
    assert call() == run(*words.split()).json == client.get(f"/v1/{path}").json


@pytest.mark.parametrize("name", ["compression analyze", "torsion chart", "disc batch", "extension match", "batch"])
@pytest.mark.parametrize("content_type", [None, "application/x-www-form-urlencoded"])
def test_json_needs_no_content_type(client, name, content_type):
    """One function reads the body for all the routes that take a list, and one for all the others."""
    words = tuple(name.split())
    path, body = route_of(words), json.dumps(OPERATIONS[words].example)
    unlabelled, labelled = (
        client.post(path, data=body, content_type=each) for each in (content_type, "application/json")
    )
    assert unlabelled.status_code == 200
    assert comparable(unlabelled.data) == comparable(labelled.data)


@each_distinct_operation
def test_units_in_the_query_mean_what_they_do_in_the_body(words, operation, monkeypatch):
    # Read as inches, a design's example has no answer, and explaining that would take seconds.
    monkeypatch.setattr(designer, "CONFLICT_BUDGET", 0)
    if words[-1] == "batch":
        request = operation.example
        stated = request | {"defaults": request.get("defaults", {}) | {"units": "us"}}
    else:
        request = {name: value for name, value in operation.example.items() if name != "units"}
        stated = request | {"units": "us"}
    in_query, in_body = send(words, request, "units=us"), send(words, stated)
    assert comparable(in_query.data) == comparable(in_body.data)
    assert comparable(in_query.data) != comparable(send(words, request).data)


def test_a_requests_own_units_win_over_the_querys():
    assert answer("compression", "analyze?units=us", COMPRESSION | {"units": "metric"})["units"]["length"] == "mm"


@pytest.mark.parametrize(
    ("query", "code"), [("units=furlongs", "unknown_value"), ("units=us&units=metric", "repeated_key")]
)
def test_bad_units_in_the_query_are_refused(query, code):
    assert faults(post("compression", f"analyze?{query}", COMPRESSION)) == {("/units", code)}


def test_other_query_parameters_are_ignored_only_by_routes_with_no_options_of_their_own():
    assert post("compression", "analyze?trace=1", COMPRESSION).status_code == 200
    assert faults(post("compression", "chart?trace=1", COMPRESSION)) == {("/trace", "unknown_field")}
