"""What the harness in test_examples.py does not cover of the batch and integration pages."""

import shutil
import subprocess

import pytest

from coilwright.lists.schemas.request import batch_schemas
from coilwright.lists.scope import ListScope
from coilwright.lists.tables.headers import HeaderReader
from coilwright.registry import families_in_lists
from tests.docs.manual import FENCE, ROOT, table


@pytest.mark.skipif(not shutil.which("node"), reason="Node.js, which runs the browser example, is not installed")
def test_the_browser_example_prints_what_is_shown(server_url):
    blocks = list(FENCE.finditer((ROOT / "docs" / "integration.md").read_text("utf-8")))
    (position,) = (number for number, block in enumerate(blocks) if block["language"] == "js")
    script = blocks[position]["code"].replace("http://127.0.0.1:8000", server_url)

    run = subprocess.run(["node", "--input-type=module"], input=script, capture_output=True, text=True, timeout=60)

    assert (run.returncode, run.stdout) == (0, blocks[position + 1]["code"]), run.stderr


def test_each_symbol_listed_gives_its_field():
    vocabularies = [each.flat.vocabulary for each in batch_schemas(ListScope(None, families_in_lists())).values()]
    for symbols, field in table("batch.md", "Symbol"):
        reader = HeaderReader(next(each for each in vocabularies if field in each.fields), {})
        for symbol in symbols.split(", "):
            assert reader.columns([symbol], [], ())[0].field.name == field
