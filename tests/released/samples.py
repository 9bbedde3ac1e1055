"""The files that each release wrote, in a folder named after its version."""

import json
from pathlib import Path

RELEASES = sorted(Path(__file__).parent.glob("[0-9]*.*.*"))


def saved_json(name):
    """The entries of this file in every release."""
    return [entry for release in RELEASES for entry in json.loads((release / name).read_text("utf-8"))]
