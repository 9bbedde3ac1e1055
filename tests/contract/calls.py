"""The calls that each generated client must make just as curl does."""

import json
import re
import subprocess
from dataclasses import dataclass, field
from urllib.parse import urlencode

from tests.samples import COMPRESSION, EXTENSION
from tests.support import openapi, parameters_of, require_tool

JSON = "application/json"
ROUTES = {
    operation["operationId"]: (method.upper(), path, operation)
    for path, operations in openapi()["paths"].items()
    for method, operation in operations.items()
}


@dataclass(frozen=True)
class Call:
    route: str
    body: dict | None = None
    query: dict = field(default_factory=dict)
    in_path: dict = field(default_factory=dict)


def _example(route):
    _, _, operation = ROUTES[route]
    body = operation["requestBody"]["content"][JSON]["example"] if "requestBody" in operation else None
    in_path = {each["name"]: each["example"] for each in parameters_of(operation) if each["in"] == "path"}
    return Call(route, body, in_path=in_path)


_FAR_APART = {"units": "us", "material": "music-wire", "max_outer_diameter": 0.75}
_FAR_APART["points"] = [{"force": 16.25, "length": 30}, {"force": 26.75, "length": 30.75}]
_UNLOADED = COMPRESSION | {"points": None}
_CONE = {"shape": "conical", "mean_diameter": None, "large_mean_diameter": 24, "small_mean_diameter": 12}

# Past the examples, each answer would change if the client sent a default, or could not send a null.
CALLS = {route: _example(route) for route in ROUTES} | {
    "hooks left to the design": Call("design_extension", _FAR_APART),
    "loops that cannot reach": Call("design_extension", _FAR_APART | {"ends": "full_loop"}),
    "units in the query": Call("analyze_extension", EXTENSION, {"output_units": "us"}),
    "a set's method and duty": Call(
        "analyze_sets",
        {"arrangement": "series", "method": "shigley", "duty": "dynamic", "points": [{"force": 20}, {"force": 50}]}
        | {"members": [{"spring": _UNLOADED, "count": 2}, {"rate": 5, "free_length": 30}]},
    ),
    "a batch's defaults": Call(
        "batch_compression", {"defaults": {"ends": "open"}, "items": [COMPRESSION]}, {"method": "en13906"}
    ),
    "a cone": Call("analyze_compression", COMPRESSION | _CONE | {"include": ["curve"]}),
    "nulls": Call("analyze_compression", _UNLOADED | dict.fromkeys(("ends", "preset", "impact", "notes", "cycles"))),
}
del CALLS["metrics"]  # No two of its answers are alike.


def undated(answer):
    """Without the time at which a file was made, and the id that a PDF derives from it."""
    return re.sub(rb"\(D:\d{14}|/ID\s+\[<\w+><\w+>\]|\d{4}-\d\d-\d\dT[\d:]{8}", b"", answer)


def by_curl(url, call):
    """The bytes of an answer that must be a success."""
    _, path, _ = ROUTES[call.route]
    command = [require_tool("curl"), "--silent", "--show-error", "--fail-with-body", "--noproxy", "*"]
    command.append(f"{url}{path.format(**call.in_path)}?{urlencode(call.query)}")
    if call.body:
        command += ["--header", f"Content-Type: {JSON}", "--data", json.dumps(call.body)]
    run = subprocess.run(command, capture_output=True, timeout=60)
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout
