"""Helpers that the whole suite shares: requests, schema checks and a real server."""

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from coilwright.api import create_app

ROOT = Path(__file__).parents[1]
COMMAND = str(Path(sys.executable).with_name("coilwright"))
FAMILIES = ("compression", "extension", "torsion")
METHODS = ("handbook", "shigley", "en13906")
PROBLEM_JSON = "application/problem+json"

_SERVER_PATIENCE = 30  # s


@cache
def app_client():
    return create_app().test_client()


def post(family, route, body, **options):
    """The raw response to POST /v1/{family}/{route}."""
    return app_client().post(f"/v1/{family}/{route}", json=body, **options)


def answer(family, route, body):
    """The JSON answer to a request that must succeed."""
    response = post(family, route, body)
    assert response.status_code == 200, response.text
    return response.json


def analyze(family, body, **changes):
    """The analysis of `body` with some fields changed. None leaves a field out."""
    return answer(family, "analyze", body | changes)


def faults(response):
    """The (pointer, code) of every fault in a response that must be a 422."""
    assert (response.status_code, response.mimetype) == (422, PROBLEM_JSON), response.text
    return {(error["pointer"], error["code"]) for error in response.json["errors"]}


def codes(analysis):
    return {warning["code"] for warning in analysis["warnings"]}


def warning(analysis, code):
    """The first warning with this code, which must be there."""
    assert code in codes(analysis), analysis["warnings"]
    return next(each for each in analysis["warnings"] if each["code"] == code)


def assert_figures(record, rel=1e-9, **expected):
    """Compare the named figures of a record, and no others."""
    assert {name: record[name] for name in expected} == roughly(expected, rel=rel)


def roughly(figures, **tolerance):
    """A flat record to compare with: its numbers approximately, and all else exactly."""
    return {
        name: pytest.approx(value, **tolerance) if type(value) in (int, float) else value
        for name, value in figures.items()
    }


@cache
def openapi():
    return app_client().get("/openapi.json").json


def parameters_of(operation):
    shared = openapi()["components"]["parameters"]
    return [
        shared[each["$ref"].rpartition("/")[2]] if "$ref" in each else each for each in operation.get("parameters", [])
    ]


def validator(schema):
    """A validator for a schema that may refer to the OpenAPI document's components."""
    return Draft202012Validator({**schema, "components": openapi()["components"]})


def assert_fits_schema(response):
    """Hold a test client's response to what the OpenAPI document says of its route, status and media type."""
    request = response.request
    template = next(path for path in openapi()["paths"] if _matches(path, request.path))
    responses = openapi()["paths"][template][request.method.lower()]["responses"]
    assert str(response.status_code) in responses, response.text
    content = {media.partition(";")[0]: each for media, each in responses[str(response.status_code)]["content"].items()}
    assert response.mimetype in content
    if response.is_json:
        validator(content[response.mimetype]["schema"]).validate(response.json)


def _matches(template, path):
    return re.fullmatch("[^/]+".join(map(re.escape, re.split(r"\{\w+\}", template))), path)


def require_tool(name, *other_names):
    """The path of a program that a test needs, under any of its names."""
    path = os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin"])
    found = next(filter(None, (shutil.which(each, path=path) for each in (name, *other_names))), None)
    return found or missing_tool(name)


def missing_tool(name):
    """Skip the test; or fail it if COILWRIGHT_REQUIRE_TOOLS is 1, so that CI cannot pass by skipping."""
    if os.environ.get("COILWRIGHT_REQUIRE_TOOLS") == "1":
        pytest.fail(f"{name} is not installed, and COILWRIGHT_REQUIRE_TOOLS=1.", pytrace=False)
    pytest.skip(f"{name} is not installed.")


@dataclass(frozen=True)
class Server:
    """`log` is the file that takes both its outputs. `process` leads a process group of its own."""

    url: str
    process: subprocess.Popen
    log: Path


@contextmanager
def running_server(*args):
    """The address of a real `coilwright serve` with one worker on a free port.

    `args` are further flags, which may override those two.
    """
    with started_server(*args) as server:
        yield server.url


@contextmanager
def started_server(*args, env=None, command=(COMMAND, "serve", "--port", "0", "--workers", "1")):
    """As `running_server`, for a test that needs the process or the log too. `env` adds to the environment."""
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "server.log")
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, *args],
                stdout=output,
                stderr=output,
                cwd=folder,
                env=os.environ | (env or {}),
                start_new_session=True,
            )
        try:
            url = _address_in(log, process)
            # The socket is bound before a worker has booted, so this waits for one.
            urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
                f"{url}/healthz", timeout=_SERVER_PATIENCE
            ).close()
            yield Server(url, process, log)
        finally:
            stop_process(process)


def _address_in(log, process):
    deadline = time.monotonic() + _SERVER_PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        if found := re.search(r"Listening at: (http://\S+:\d+) ", log.read_text(errors="replace")):
            return found[1]
        time.sleep(0.02)
    raise RuntimeError(f"The server did not start:\n{log.read_text(errors='replace')}")


def stop_process(process):
    """End a process that leads its own group, and the whole group if it will not go."""
    process.terminate()
    try:
        process.wait(timeout=10)
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def fuzz_examples(usual):
    """How many examples a fuzzing test tries. COILWRIGHT_FUZZ_FACTOR multiplies it, for a long run."""
    return usual * int(os.environ.get("COILWRIGHT_FUZZ_FACTOR", "1"))
