"""The JSON reader agrees with the standard library, and damaged JSON gets an answer or a short problem."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coilwright.core.errors import InvalidInputError
from coilwright.core.schemas.json_reader import parse_json
from tests.fuzz.mutations import mutated
from tests.serving.wire import JSON, POST_PATHS
from tests.support import app_client, assert_fits_schema, fuzz_examples, openapi

ENCODINGS = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
SCALARS = st.none() | st.booleans() | st.integers(-(10**60), 10**60) | st.floats(allow_nan=False) | st.text()
VALUES = st.recursive(SCALARS, lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner), max_leaves=10)
PIECES = [bytes([each]) for each in b'{}[]",:\\-.e0\x00\xff']
PIECES += [b"NaN", b"-Infinity", b"1e999", b"1e-999", b"9" * 70, b"null", b"\\ud800", b"\\u0000", b"[" * 40]
# Each as a whole value: what JSON or Python allows, but a field or an answer might not.
ODD_VALUES = ["NaN", "-Infinity", "1e999", "5e-324", "1e308", "-0.0", "9" * 30, "9" * 70, "true", '""', '"\\ud800"']
ODD_VALUES += ['"1e999"', "[]", "[null]", "[[NaN]]", "{}", '{"a": 1, "a": 2}', '[{"\\udfff": ' + "9" * 30 + "}]"]


def example_for(path):
    return openapi()["paths"][path]["post"]["requestBody"]["content"]["application/json"]["example"]


def places(node):
    """The (holder, key) of every value, at any depth."""
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from places(node[key])


def assert_answered(path, body, **query):
    with app_client().post(path, data=body, headers=JSON, query_string=query) as response:
        assert_fits_schema(response)
        assert response.status_code == 200 or len(response.data) < 5000
        assert b"fault in the service" not in response.data


@settings(max_examples=fuzz_examples(60))
@given(st.text('[]{}"\\é'), ENCODINGS, st.integers(30, 34))
def test_brackets_within_text_do_not_count_as_nesting(text, encoding, depth):
    value = text
    for level in range(depth):
        value = {text: value, "beside": text} if level % 2 else [text, value]
    body = json.dumps(value, ensure_ascii=False).encode(encoding)
    if depth <= 32:
        assert parse_json(body) == value
    else:
        with pytest.raises(InvalidInputError, match="32 levels"):
            parse_json(body)


@settings(max_examples=fuzz_examples(100))
@given(VALUES, ENCODINGS, st.booleans())
def test_valid_json_is_read_as_it_was_written(value, encoding, escaped):
    assert parse_json(json.dumps([value], ensure_ascii=escaped).encode(encoding)) == [value]


@settings(max_examples=fuzz_examples(200))
@given(st.sampled_from(POST_PATHS), st.data())
def test_damaged_json(path, data):
    assert_answered(path, data.draw(mutated(json.dumps(example_for(path)).encode(), PIECES)))


@settings(max_examples=fuzz_examples(300))
@given(st.sampled_from(POST_PATHS), st.sampled_from(ODD_VALUES), st.sampled_from(["json", "csv", "xlsx"]), st.data())
def test_an_odd_value_anywhere(path, value, form, data):
    body = json.loads(json.dumps(example_for(path)))
    holder, key = (found := list(places(body)))[data.draw(st.sampled_from(range(len(found))))]
    holder[key] = "@"
    query = {"format": form} if path.endswith("/batch") else {}
    assert_answered(path, json.dumps(body).replace('"@"', value), **query)
