"""The OpenAPI document, checked over whatever routes and schemas it holds."""

import json

import pytest
import yaml
from openapi_spec_validator import OpenAPIV31SpecValidator

from coilwright.cli import main
from tests.samples import SAMPLES, STEEL
from tests.support import FAMILIES, ROOT, assert_fits_schema, openapi, parameters_of, post, validator

OPERATIONS = {
    f"{method.upper()} {path}": operation
    for path, operations in openapi()["paths"].items()
    for method, operation in operations.items()
}
LONGEST_EXAMPLE = 900  # Characters: room for one spring of each family.
SIGNATURES = {"image/svg+xml": b"<svg", "application/pdf": b"%PDF-"}
# A number whose unit varies has beside it that unit, or the field whose value it is.
UNIT_FIELDS = {"unit", "currency", "field"}
IN_THE_CALLERS_CURRENCY = ("Cost.", "OperationCost.", "SetCost.")
IN_THE_VARIED_FIELDS_UNIT = ("SweepRequest.from", "SweepRequest.to")


def properties(node, owner=""):
    """Every (name, schema, siblings) of an object property, at any depth."""
    if isinstance(node, list):
        for child in node:
            yield from properties(child, owner)
    elif isinstance(node, dict):
        if node.get("type") == "object":
            declared = node.get("properties", {})
            yield from ((f"{owner}.{name}", schema, declared) for name, schema in declared.items())
        for key, child in node.items():
            if key not in ("example", "examples"):
                yield from properties(child, key if key[:1].isupper() else owner)


def is_quantity(schema):
    """Whole numbers count things, and a field that may also be an object explains its units in words."""
    options = schema.get("anyOf") or schema.get("oneOf") or [schema]
    if any("$ref" in option for option in options):
        return False
    return any(each.get("type") == "number" or ("items" in each and is_quantity(each["items"])) for each in options)


def examples(operation):
    """The media type and body of each example request."""
    for media_type, content in operation.get("requestBody", {}).get("content", {}).items():
        if "example" in content:
            yield media_type, content["example"]
        yield from ((media_type, each["value"]) for each in content.get("examples", {}).values())


def parameter_examples(operation, place):
    given = ((each["name"], each["schema"] | each) for each in parameters_of(operation) if each["in"] == place)
    return {name: details["example"] for name, details in given if "example" in details}


def test_the_file_in_the_repository_has_not_drifted(capsysbinary):
    main(["openapi"])
    printed = capsysbinary.readouterr().out
    is_current = printed == (ROOT / "openapi.yaml").read_bytes()
    assert is_current, "Run: coilwright openapi > openapi.yaml"
    assert yaml.load(printed, getattr(yaml, "CSafeLoader", yaml.SafeLoader)) == openapi()


def test_the_document_is_valid_openapi_3_1():
    assert openapi()["openapi"].startswith("3.1.")
    assert [error.message for error in OpenAPIV31SpecValidator(openapi()).iter_errors()] == []


def test_every_versioned_route_is_documented(client):
    served = {
        f"{method} {rule.rule}".replace("<", "{").replace(">", "}")
        for rule in client.application.url_map.iter_rules()
        for method in rule.methods - {"HEAD", "OPTIONS"}
        if rule.rule.startswith("/v1/")
    }
    assert served == {name for name in OPERATIONS if " /v1/" in name}


def test_every_field_and_parameter_has_a_description():
    fields = [(name, schema) for name, schema, _ in properties(openapi())]
    fields += [(name, each) for name, operation in OPERATIONS.items() for each in parameters_of(operation)]
    assert len(fields) > 300
    assert [name for name, schema in fields if not schema.get("description")] == []


def test_every_quantity_has_a_unit():
    quantities = [(name, schema, siblings) for name, schema, siblings in properties(openapi()) if is_quantity(schema)]
    assert len(quantities) > 200
    bare = [
        name
        for name, schema, siblings in quantities
        if not any(
            "x-unit" in each.get("items", {}) | each
            for each in (schema, *schema.get("anyOf", ()), *schema.get("oneOf", ()))
        )
        and not UNIT_FIELDS & siblings.keys()
    ]
    bare = [name for name in bare if not name.endswith(IN_THE_VARIED_FIELDS_UNIT)]
    assert [name for name in bare if not name.startswith(IN_THE_CALLERS_CURRENCY)] == []


def test_defaults_are_told_but_not_given_to_clients_to_send():
    assert '"default":' not in json.dumps(openapi())
    defaulted = [schema for _, schema, _ in properties(openapi()) if "x-default" in schema]
    assert len(defaulted) > 100
    for schema in defaulted:
        validator(schema).validate(schema["x-default"])
        assert " by default" in schema["description"]
    method = openapi()["components"]["schemas"]["TorsionRequest"]["properties"]["method"]
    assert (method["x-default"], method["description"]) == (
        "shigley",
        "The method of calculation. `shigley` by default.",
    )


@pytest.mark.parametrize("name", [name for name in OPERATIONS if name.startswith("POST")])
def test_null_is_declared_for_just_the_fields_that_take_it(client, name):
    content = OPERATIONS[name]["requestBody"]["content"]["application/json"]
    schema = openapi()["components"]["schemas"][content["schema"]["$ref"].rpartition("/")[2]]
    nullable = {field for field, each in schema["properties"].items() if validator(each).is_valid(None)}
    assert nullable == schema["properties"].keys() - set(schema.get("required", ()))
    path = name.split()[1]
    assert client.post(path, json=dict.fromkeys(nullable) | content["example"]).status_code == 200
    for field in schema.get("required", ()):
        assert client.post(path, json=content["example"] | {field: None}).status_code == 422


@pytest.mark.parametrize("family", FAMILIES)
def test_a_spring_in_an_answer_has_its_type_however_it_was_worded(family):
    worded = {"hand": "RH", "duty": "Static", "curve_steps": "5"}
    stocked = SAMPLES[family] | worded | {"material": STEEL | {"group": "Cold drawn carbon"}}
    need = OPERATIONS[f"POST /v1/{family}/design"]["requestBody"]["content"]["application/json"]["example"]
    design = post(family, "design", need | worded)
    match = post(family, "match", {"points": SAMPLES[family]["points"], "items": [stocked]})
    for response, springs in ((design, "designs"), (match, "matches")):
        assert_fits_schema(response)
        assert response.json[springs][0]["spring"]["hand"] == "right"


def test_the_first_server_is_whichever_gave_the_document():
    assert openapi()["servers"][0]["url"] == "/"


@pytest.mark.parametrize("name", OPERATIONS)
def test_the_example_works(client, name):
    operation, (method, path) = OPERATIONS[name], name.split()
    url = path.format_map(parameter_examples(operation, "path"))
    bodies = list(examples(operation))
    assert bool(bodies) == ("requestBody" in operation)
    room = LONGEST_EXAMPLE * (2 if name.endswith("/compare") else 1)
    assert all(len(json.dumps(example)) < room for _, example in bodies[:1])
    for media_type, example in bodies or [(None, None)]:
        data = example
        if media_type == "application/json":
            validator(operation["requestBody"]["content"][media_type]["schema"]).validate(example)
            data = json.dumps(example)
        query = parameter_examples(operation, "query")
        response = client.open(url, method=method, query_string=query, data=data, content_type=media_type)
        assert response.status_code == 200, response.text
        assert response.data
        assert SIGNATURES.get(response.mimetype, b"") in response.data[:500]
        assert_fits_schema(response)
