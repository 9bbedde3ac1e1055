"""The client that OpenAPI Generator makes with `typescript-fetch` compiles, and sends what it is given."""

import json
import sys
from pathlib import Path

import pytest

from tests.contract.test_generated_clients import run
from tests.support import ROOT, missing_tool, require_tool

PROJECT = Path(__file__).with_name("typescript")


def test_the_typescript_fetch_client_works(tmp_path, server_url, monkeypatch):
    node, compiler = require_tool("node"), PROJECT / "node_modules/.bin/tsc"
    require_tool("java")
    if not compiler.exists():
        missing_tool("The TypeScript compiler (npm ci, in tests/contract/typescript)")
    # So short a run does not repay Java's optimising compiler.
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
    generator = Path(sys.executable).with_name("openapi-generator-cli")
    run(generator, "generate", "-g", "typescript-fetch", "-i", ROOT / "openapi.yaml", "-o", "client", folder=tmp_path)
    (tmp_path / "main.ts").write_text(
        (PROJECT / "generated.ts").read_text().replace("http://127.0.0.1:8000", server_url)
    )
    run(node, compiler, "--strict", "--target", "es2022", "--module", "commonjs", "main.ts", folder=tmp_path)
    assert json.loads(run(node, "main.js", folder=tmp_path)) == {
        "material": "stainless-302",
        "customRate": pytest.approx(80_000 / (8 * 10**3 * 8)),
        "designedStatus": "ok",
        "invalidInBatch": [1, 0],
        "refused": "/material",
    }
