"""What duty cycles and a large company profile cost, and how long the command takes to start."""

import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import coilwright
from coilwright import compression
from tests.support import COMMAND

SPRING = {"material": "302", "wire_diameter": 2, "mean_diameter": 16, "active_coils": 8, "free_length": 50}
SPRING |= {"points": [{"force": 20}, {"force": 50}]}
NEED = {"points": [{"force": 100, "length": 50}, {"force": 250, "length": 35}], "max_outer_diameter": 30}
BLOCKS = [{"low": {"force": 100}, "high": {"force": 155 + 5 * step}, "cycles": 1e7 / 1.5**step} for step in range(20)]


def seconds(work, repeats=1, clock=time.process_time):
    start = clock()
    for _ in range(repeats):
        work()
    return (clock() - start) / repeats


def multiple(work, baseline, **options):
    """The two are timed in turn, so that the machine's changing speed cancels out."""
    work(), baseline()
    return statistics.median(seconds(work, **options) / seconds(baseline, **options) for _ in range(9))


def large_profile():
    tables = (
        f'[materials.W{number}]\nbase = "chrome-silicon"\ntensile_strength = {1900 + number}' for number in range(200)
    )
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "profile.toml")).write_text("\n".join(['name = "Large"', *tables]))
        return coilwright.load_profile(path)


def run(*command):
    """With a bytecode cache, as an installed package has, and as the baseline's libraries have."""
    cached = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    subprocess.run(command, env=cached, input=json.dumps(SPRING).encode(), check=True, stdout=subprocess.DEVNULL)


def main():
    """Prints a table, and returns whether every limit was kept."""
    rng, profile = random.Random(1), large_profile()
    history = SPRING | {"load_history": {"quantity": "force", "values": [rng.uniform(20, 80) for _ in range(20_000)]}}
    rows = [
        (
            "A history of 20,000 values, in seconds",
            statistics.median(seconds(lambda: compression.analyze(history)) for _ in range(9)),
            0.2,
        ),
        (
            "A design against 20 blocks, over a plain one",
            multiple(lambda: compression.design(NEED | {"load_spectrum": BLOCKS}), lambda: compression.design(NEED)),
            5,
        ),
        (
            "An analysis with a profile of 200 materials, over one without",
            multiple(
                lambda: compression.analyze(SPRING, profile=profile), lambda: compression.analyze(SPRING), repeats=300
            ),
            1.1,
        ),
        (
            "The command's analysis, over importing click, marshmallow and NumPy",
            multiple(
                lambda: run(COMMAND, "compression", "analyze"),
                lambda: run(sys.executable, "-c", "import click, marshmallow, numpy"),
                clock=time.perf_counter,
            ),
            2.5,
        ),
    ]
    print(
        "| Work | Measured | At most |",
        "|---|---|---|",
        *(f"| {name} | {found:.3g} | {limit} |" for name, found, limit in rows),
        "",
        sep="\n",
    )
    return all(found <= limit for _, found, limit in rows)
