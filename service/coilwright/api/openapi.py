"""The OpenAPI document, generated from the routes, the request schemas and the result records."""

import dataclasses
from collections.abc import Iterable
from typing import Any

import orjson
import yaml
from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin
from marshmallow.fields import Field

from coilwright.api.access import KEY_HEADER, is_guarded
from coilwright.api.caching import declare_etag
from coilwright.api.problems import PROBLEM_JSON
from coilwright.api.record_schemas import RecordSchemas
from coilwright.api.route import Route
from coilwright.api.uploads import FORM_NAME, FORM_SCHEMA
from coilwright.core.answers import JSON
from coilwright.core.problems import Problem
from coilwright.core.schemas.fields import Either, Quantity, unit_note
from coilwright.registry import FAMILIES
from coilwright.version import __version__

_INTRODUCTION = """\
Analysis and design of helical compression, extension and torsion springs.

A bare number is in the request's `units`. Any quantity may instead be text with its own unit, such as
`"1/16 in"` or `"1,5 mm"`. A field set to null counts as left out. Send only the fields that you mean:
`x-default` tells what is assumed of the others.

A bad spring is an answer, with status 200 and its warnings. Bad input is a problem document that lists
every fault.
"""
_ERRORS = {
    "400": "The body is not JSON, or cannot be read.",
    "404": "There is no such item.",
    "413": "The body is over the size limit.",
    "414": "The query string is over the size limit.",
    "415": "The Content-Type is not one that this route takes.",
    "422": "The input is invalid, or describes no spring.",
    "503": "Too much heavy work is waiting, or a token's key cannot be fetched. See Retry-After.",
}


def build_document(routes: Iterable[Route], root: str = "/") -> dict[str, Any]:
    """`root` is the path under which the service is mounted."""
    servers = [
        {"url": root, "description": "The server that this document came from."},
        {"url": "http://127.0.0.1:8000", "description": "`coilwright serve` on your own machine."},
    ]
    plugin = MarshmallowPlugin()
    spec = APISpec("Coilwright", __version__, "3.1.0", [plugin], info={"description": _INTRODUCTION}, servers=servers)
    converter: Any = plugin.converter
    converter.add_attribute_function(_forms)
    converter.add_attribute_function(_default)
    records = RecordSchemas()
    for route in routes:
        spec.path(route.path, operations={route.method.lower(): _operation(route, records)})
    for request in spec.components.schemas.values():  # So far, only the bodies of requests.
        _allow_null(request)
    for name, schema in records.components.items():
        spec.components.schema(name, schema)
    spec.components.schema(FORM_NAME, FORM_SCHEMA)
    document = _with_guards(spec.to_dict())
    _mark_exclusive_forms(document)
    document["x-families"] = {name: vars(each.form(each)) for name, each in FAMILIES.items() if each.form}
    return _with_shared_parameters(document)


def as_yaml(document: dict[str, Any]) -> str:
    # Through JSON, so that shared objects are not written as YAML anchors.
    return yaml.safe_dump(orjson.loads(orjson.dumps(document)), sort_keys=False, allow_unicode=True, width=110)


def _with_guards(document: dict[str, Any]) -> dict[str, Any]:
    """An OpenAPI document with what stands before the views declared: keys and ETags.

    Keys are optional there, as a server may have none.
    """
    where = "Needed only on a server that has API keys or tokens set up."
    document["components"]["securitySchemes"] = {
        "api_key": {"type": "apiKey", "in": "header", "name": KEY_HEADER, "description": where},
        "bearer": {"type": "http", "scheme": "bearer", "description": f"An OAuth access token, or an API key. {where}"},
    }
    document["security"] = [{}, {"api_key": []}, {"bearer": []}]
    content = {PROBLEM_JSON: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            responses = operation["responses"]
            if is_guarded(path):
                responses["401"] = {"description": "The API key or token is missing or wrong.", "content": content}
                responses["503"] = {"description": _ERRORS["503"], "content": content}
            else:
                operation["security"] = []
            if method == "get" and path.startswith(("/v1/", "/openapi.json")):
                declare_etag(operation)
            operation["responses"] = dict(sorted(responses.items()))
    return document


def _mark_exclusive_forms(node: Any) -> None:
    """Forms of different JSON types become `oneOf`. OpenAPI Generator would merge those of `anyOf` into one object."""
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        _mark_exclusive_forms(child)
    if isinstance(node, dict) and (forms := node.get("anyOf")):
        types = [form.get("type", "object").replace("integer", "number") for form in forms]
        if len(set(types)) == len(types) and len(set(types) - {"null"}) > 1:
            # It also fails to import a reference that has other keys beside it.
            node["oneOf"] = [{"$ref": form["$ref"]} if "$ref" in form else form for form in node.pop("anyOf")]


def _with_shared_parameters(document: dict[str, Any]) -> dict[str, Any]:
    """A parameter that several routes take is described once. Where its meaning varies, the first route names it."""
    uses: dict[bytes, list[tuple[dict[str, Any], int]]] = {}
    for operations in document["paths"].values():
        for operation in operations.values():
            for position, parameter in enumerate(operation.get("parameters", ())):
                uses.setdefault(orjson.dumps(parameter), []).append((operation, position))
    shared = document["components"].setdefault("parameters", {})
    for text, places in uses.items():
        if len(places) > 1:
            parameter = orjson.loads(text)
            name = parameter["name"]
            key = f"{places[0][0]['operationId']}.{name}" if name in shared else name
            shared[key] = parameter
            for operation, position in places:
                operation["parameters"][position] = {"$ref": f"#/components/parameters/{key}"}
    return document


def _forms(converter: Any, field: Field[Any], **_: Any) -> dict[str, Any]:
    if not isinstance(field, Either):
        return {}
    forms = [converter.field2property(form) for form in field.forms.values()]
    unit = {key: value for key, value in forms[0].items() if key == "x-unit"}
    return {"anyOf": [option for form in forms for option in form.get("anyOf", [form])]} | unit


def _default(converter: Any, field: Field[Any], **_: Any) -> dict[str, Any]:
    """The default that the schema's target dataclass declares, as `x-default` and in words.

    Generated clients would send a `default`, and a field that is sent overrules the query, a set and the design search.
    """
    target = getattr(field.parent, "target", None)
    declared = {each.name: each.default for each in dataclasses.fields(target)} if target else {}
    default = declared.get(field.name or "")
    if not isinstance(default, str | int | float):
        return {}
    shown = f"`{default}`" if isinstance(default, str) else str(default).removesuffix(".0")
    proviso = getattr(field.parent, "default_provisos", {}).get(field.name, "")
    unit = unit_note(field.kind) if isinstance(field, Quantity) else ""
    meaning = field.metadata["description"].removesuffix(unit)
    return {"x-default": default, "description": f"{meaning} {shown} by default{proviso}.{unit}"}


def _allow_null(request: dict[str, Any]) -> None:
    """Make null the last form of each field that may be left out. What describes the field stays outside its forms."""
    for name, schema in request["properties"].items():
        if name not in request.get("required", ()):
            notes = {key: value for key, value in schema.items() if key.startswith(("description", "example", "x-"))}
            form = {key: value for key, value in schema.items() if key not in notes}
            request["properties"][name] = notes | {"anyOf": [*form.get("anyOf", [form]), {"type": "null"}]}


def _operation(route: Route, records: RecordSchemas) -> dict[str, Any]:
    content = {media: {"schema": records.schema_of(answer)} for media, answer in route.answers.items()}
    operation: dict[str, Any] = {
        "operationId": route.name,
        "tags": [route.tag],
        "summary": route.summary,
        "description": route.description,
    }
    parameters: list[dict[str, Any]] = [
        {"in": "path", "name": name, "description": description, "example": example, "schema": {"type": "string"}}
        for name, (description, example) in route.path_parameters.items()
    ]
    errors = ["404"] if route.path_parameters else []
    if route.query:
        parameters.append({"in": "query", "schema": route.query})
    if parameters:
        operation["parameters"] = parameters
    if route.body:
        body = {JSON: {"schema": route.body, "example": route.example}}
        body |= {media: {"schema": records.schema_of(schema)} for media, schema in route.other_bodies.items()}
        operation["requestBody"] = {"required": True, "content": body}
        errors += ["400", "413", "415"]
    if route.body or route.query:
        errors.append("422")
    if route.is_queued:
        errors += ["414", "503"]
    operation["responses"] = {"200": {"description": "The answer.", "content": content}} | {
        status: {"description": _ERRORS[status], "content": {PROBLEM_JSON: {"schema": records.schema_of(Problem)}}}
        for status in sorted(errors)
    }
    return operation
