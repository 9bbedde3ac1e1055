"""Running the command line in this process."""

import io
import json
import sys
from dataclasses import dataclass
from unittest.mock import patch

import pytest

from coilwright.cli import main


@dataclass
class Run:
    code: int
    output: bytes
    errors: str

    @property
    def json(self):
        return json.loads(self.output)


def run(*words, sent=b""):
    """`sent` is standard input: bytes, or data to send as JSON."""
    sent = sent if isinstance(sent, bytes) else json.dumps(sent).encode()
    streams = {name: io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for name in ("stdout", "stderr")}
    with patch.multiple(sys, stdin=io.TextIOWrapper(io.BytesIO(sent)), **streams), pytest.raises(SystemExit) as stop:
        sys.exit(main([str(word) for word in words]) or 0)
    return Run(stop.value.code, streams["stdout"].buffer.getvalue(), streams["stderr"].buffer.getvalue().decode())
