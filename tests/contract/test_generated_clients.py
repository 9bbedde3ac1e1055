"""Clients that are generated from the OpenAPI document, in Python and in TypeScript, get what curl gets."""

import base64
import importlib
import io
import json
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import attrs
import pytest
import yaml

from tests.contract.calls import CALLS, JSON, ROUTES, by_curl, undated
from tests.samples import AXIAL_RATE, COMPRESSION
from tests.support import missing_tool, openapi, require_tool

HERE = Path(__file__).parent
PACKAGE = "coilwright_client"


def run(*command, folder):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=180)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clients")
    (folder / "openapi.json").write_text(json.dumps(openapi()))
    return folder


@pytest.fixture(scope="module")
def expected(server_url):
    return {name: undated(by_curl(server_url, call)) for name, call in CALLS.items()}


@pytest.fixture(scope="module", autouse=True)
def typescript_run(folder, server_url):
    """Begun at once, so that it goes on beside the Python client's tests."""
    with ThreadPoolExecutor(1) as pool:
        yield pool.submit(run_typescript, folder, server_url)


def test_a_default_for_the_ends_would_turn_five_designs_into_none(expected):
    assert len(json.loads(expected["hooks left to the design"])["designs"]) == 5
    assert json.loads(expected["loops that cannot reach"])["designs"] == []


@pytest.fixture(scope="module")
def generated(folder):
    """A function that imports one of the Python client's modules."""
    unformatted = yaml.safe_load((HERE / "client.yaml").read_text()) | {"post_hooks": []}
    (folder / "config.json").write_text(json.dumps(unformatted))
    command = [Path(sys.executable).with_name("openapi-python-client"), "generate", "--path", "openapi.json"]
    command += ["--fail-on-warning", "--config", "config.json", "--meta", "none", "--output-path", PACKAGE]
    run(*command, folder=folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield lambda name: importlib.import_module(f"{PACKAGE}.{name}")


@pytest.fixture(scope="module")
def caller(generated, server_url):
    with generated("client").Client(server_url, raise_on_unexpected_status=True) as client:
        yield client


def route(generated, name):
    return generated(f"api.{ROUTES[name][2]['tags'][0]}.{name}")


def request(generated, name, body):
    """The body as a caller would write it, with the models' constructors. `from_dict` would bypass their defaults."""

    def constructed(value):
        if attrs.has(type(value)) and (given := attrs.asdict(value, recurse=False, filter=lambda field, _: field.init)):
            unset = generated("types").UNSET
            return type(value)(**{name: constructed(each) for name, each in given.items() if each is not unset})
        return [constructed(each) for each in value] if isinstance(value, list) else value

    model = ROUTES[name][2]["requestBody"]["content"][JSON]["schema"]["$ref"].rpartition("/")[2]
    return constructed(getattr(generated("models"), model).from_dict(body))


@pytest.mark.parametrize("name", CALLS)
def test_python_gets_what_curl_gets(generated, caller, expected, name):
    call = CALLS[name]
    options = {key: getattr(generated("models"), _enum(call.route, key))(word) for key, word in call.query.items()}
    if call.body:
        options["body"] = request(generated, call.route, call.body)
    response = route(generated, call.route).sync_detailed(*call.in_path.values(), client=caller, **options)
    if response.headers["Content-Type"] == JSON:
        assert (response.parsed and response.parsed.to_dict()) == json.loads(expected[name])
    else:
        assert undated(response.parsed.payload.read()) == expected[name]


def _enum(route, parameter):
    return f"{route}_{parameter}".title().replace("_", "")


def test_python_sends_a_designed_spring_back_as_it_is(generated, caller):
    body = request(generated, "design_extension", CALLS["hooks left to the design"].body)
    best = route(generated, "design_extension").sync(client=caller, body=body).designs[0]
    assert isinstance(best.spring, generated("models").ExtensionRequest)
    assert route(generated, "analyze_extension").sync(client=caller, body=best.spring) == best.analysis


def test_python_has_types_for_answers_and_problems(generated, caller):
    def analyze(body):
        body = request(generated, "analyze_compression", body)
        return route(generated, "analyze_compression").sync(client=caller, body=body)

    assert analyze(COMPRESSION).results.rate == pytest.approx(AXIAL_RATE)
    (error,) = analyze(COMPRESSION | {"wire_diameter": "2 N"}).errors
    assert (error.pointer, error.code) == ("/wire_diameter", "wrong_unit")


def test_python_can_send_a_file(generated, caller):
    file = generated("types").File(io.BytesIO(b"material,wire_diameter,mean_diameter,active_coils\n302,1,10,12\n"))
    summary = route(generated, "batch_compression").sync(client=caller, body=file).summary
    assert (summary.total, summary.invalid) == (1, 0)


def in_typescript(name, call):
    """The call with its body as a literal, which tsc holds to the generated types."""
    method, path, _ = ROUTES[call.route]
    parameters = {place: given for place, given in (("path", call.in_path), ("query", call.query)) if given}
    options = {"params": parameters, "parseAs": "arrayBuffer"} | ({"body": call.body} if call.body else {})
    return f"keep({json.dumps(name)}, await client.{method}({json.dumps(path)}, {json.dumps(options)}));\n"


def run_typescript(folder, server_url):
    node, project = require_tool("node"), HERE / "typescript"
    if not (project / "node_modules").exists():
        missing_tool("The TypeScript generator (npm ci, in tests/contract/typescript)")
    (folder / "node_modules").symlink_to(project / "node_modules")
    for name in ("package.json", "tsconfig.json"):
        shutil.copy(project / name, folder)
    program = (project / "main.ts").read_text().replace("http://127.0.0.1:8000", server_url)
    (folder / "main.ts").write_text(program + "".join(in_typescript(*each) for each in CALLS.items()))
    run(node, "node_modules/.bin/openapi-typescript", "openapi.json", "--output", "api.d.ts", folder=folder)
    run(node, "node_modules/.bin/tsc", folder=folder)
    lines = run(node, "main.js", folder=folder).splitlines()
    return {name: base64.b64decode(data) for name, data in map(json.loads, lines)}


@pytest.fixture
def typescript_answers(typescript_run):
    return typescript_run.result()


@pytest.mark.parametrize("name", CALLS)
def test_typescript_gets_what_curl_gets(typescript_answers, expected, name):
    assert undated(typescript_answers[name]) == expected[name]


def test_typescript_sends_a_designed_spring_back_as_it_is(typescript_answers):
    design, analysis = (json.loads(typescript_answers[name]) for name in ("best design", "its analysis"))
    assert design["analysis"] == analysis
