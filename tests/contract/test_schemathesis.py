"""Generated requests, valid and not, to every route of a real server. Each answer must fit openapi.yaml."""

from collections import Counter

import pytest
import requests
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.serving.wire import OPERATIONS
from tests.support import ROOT, fuzz_examples, openapi, parameters_of

CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
]
JSON = "application/json"
MOST_GRAFTS = 6
# Every route reads these alike, so the slow ones are left to tests/interfaces/test_agreement.py.
UNIT_OPTIONS, SLOW_ROUTES = ("units", "output_units"), ("/design", "/datasheet", "/report")


@pytest.fixture(scope="module")
def schema():
    return schemathesis.openapi.from_path(ROOT / "openapi.yaml")


def some_values(generated, usual):
    """A few of an object's names and values. A null, or the `usual` value, would only give the example again."""
    items = generated.items() if isinstance(generated, dict) else ()
    given = [(name, value) for name, value in items if value is not None][-MOST_GRAFTS:]
    return [(name, value) for name, value in given if repr(value) != repr(usual.get(name))]


def grafts(case):
    """The route's example, and that example with one generated value in it, for several of the values.

    A wholly generated body is hardly ever a spring, so by itself it would test only the refusals.
    """
    definition = openapi()["paths"][case.path][case.method.lower()]
    parts = {
        "path_parameters": {each["name"]: each["example"] for each in parameters_of(definition) if each["in"] == "path"}
    }
    defaults = {each["name"]: each["schema"].get("x-default") for each in parameters_of(definition)}
    if "requestBody" in definition:
        example = definition["requestBody"]["content"][JSON]["example"]
        parts |= {"body": example, "media_type": JSON}
        yield case.operation.Case(**parts)
        for name, value in some_values(case.body, example):
            yield case.operation.Case(**parts | {"body": example | {name: value}})
    for name, value in some_values(case.query, defaults):
        if name not in UNIT_OPTIONS or not case.path.endswith(SLOW_ROUTES):
            yield case.operation.Case(**parts, query={name: value})


@pytest.mark.parametrize(("method", "path"), OPERATIONS)
def test_every_answer_fits_the_document(schema, server_url, method, path):
    operation, statuses = schema[path][method], {}
    takes_input = bool(operation.body or operation.query)
    modes = list(schemathesis.GenerationMode) if takes_input else [schemathesis.GenerationMode.POSITIVE]

    @settings(max_examples=fuzz_examples(7), suppress_health_check=list(HealthCheck), phases=[Phase.generate])
    @given(st.one_of([operation.as_strategy(generation_mode=mode) for mode in modes]))
    def check(case):
        for each in (case, *grafts(case)):
            request = repr((each.path_parameters, each.query, each.headers, each.media_type, each.body))
            if request not in statuses:
                response = each.call_and_validate(base_url=server_url, session=session, checks=CHECKS)
                statuses[request] = response.status_code

    with requests.Session() as session:
        check()
    counts = Counter(statuses.values())
    assert counts[200], counts
    assert counts[422] or not takes_input, counts
