"""A client that openapi-python-client writes from openapi.yaml."""

import importlib
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.samples import AXIAL_RATE, COMPRESSION
from tests.support import ROOT, openapi

OPERATIONS = [operation for operations in openapi()["paths"].values() for operation in operations.values()]
PACKAGE = "coilwright_client"


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    """A function that imports one of the client's modules."""
    folder, tools = tmp_path_factory.mktemp("client"), Path(sys.executable).parent
    command = [tools / "openapi-python-client", "generate", "--path", ROOT / "openapi.yaml", "--fail-on-warning"]
    command += ["--config", Path(__file__).with_name("client.yaml"), "--meta", "none", "--output-path", PACKAGE]
    environment = os.environ | {"PATH": os.pathsep.join([str(tools), os.environ["PATH"]])}  # It runs ruff.
    run = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, timeout=120)
    assert run.returncode == 0, run.stdout + run.stderr
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield lambda name: importlib.import_module(f"{PACKAGE}.{name}")


@pytest.fixture
def caller(generated, server_url):
    with generated("client").Client(server_url, raise_on_unexpected_status=True) as client:
        yield client


def route(generated, name):
    (tag,) = (operation["tags"][0] for operation in OPERATIONS if operation["operationId"] == name)
    return generated(f"api.{tag}.{name}")


def model(generated, content):
    return getattr(generated("models"), content["application/json"]["schema"]["$ref"].rpartition("/")[2])


@pytest.mark.parametrize("operation", OPERATIONS, ids=lambda operation: operation["operationId"])
def test_every_route_can_be_called(generated, caller, operation):
    arguments = [each["example"] for each in operation.get("parameters", []) if each["in"] == "path"]
    options = {}
    if content := operation.get("requestBody", {}).get("content"):
        options["body"] = model(generated, content).from_dict(content["application/json"]["example"])
    response = route(generated, operation["operationId"]).sync_detailed(*arguments, client=caller, **options)
    assert response.status_code == 200, response.content
    assert response.parsed


def test_answers_and_problems_are_typed(generated, caller):
    request = model(generated, openapi()["paths"]["/v1/compression/analyze"]["post"]["requestBody"]["content"])
    analyze = route(generated, "analyze_compression").sync
    assert analyze(client=caller, body=request.from_dict(COMPRESSION)).results.rate == pytest.approx(AXIAL_RATE)
    (error,) = analyze(client=caller, body=request.from_dict(COMPRESSION | {"wire_diameter": "2 N"})).errors
    assert (error.pointer, error.code) == ("/wire_diameter", "wrong_unit")


def test_a_file_can_be_sent(generated, caller):
    file = generated("types").File(io.BytesIO(b"material,wire_diameter,mean_diameter,active_coils\n302,1,10,12\n"))
    summary = route(generated, "batch_compression").sync(client=caller, body=file).summary
    assert (summary.total, summary.invalid) == (1, 0)
