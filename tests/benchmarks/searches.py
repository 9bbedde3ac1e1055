"""The time and memory of the heavier design searches."""

import random
import resource
import statistics
import time

from coilwright import compression, sets
from tests.benchmarks import workloads

REQUESTS, MOST_SECONDS, MOST_MEGABYTES = 10, 1.0, 200
WORKS = {
    "Progressive spring": lambda rng: compression.design(workloads.progressive(rng)),
    "Nested set of two": lambda rng: sets.design(workloads.nested(rng, 2)),
    "Nested set of three": lambda rng: sets.design(workloads.nested(rng, 3)),
}


def main():
    """Prints a table, and returns whether every limit was kept."""
    rng, kept = random.Random(1), True
    print(
        "| Design over all materials | Solved | Median CPU | Most CPU | Peak memory |",
        "|---|---|---|---|---|",
        sep="\n",
    )
    for name, work in WORKS.items():
        work(rng)
        seconds, solved = [], 0
        for _ in range(REQUESTS):
            started = time.process_time()
            solved += bool(work(rng)["designs"])
            seconds.append(time.process_time() - started)
        megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        kept &= max(seconds) < MOST_SECONDS and megabytes < MOST_MEGABYTES
        times = f"{statistics.median(seconds):.2f} s | {max(seconds):.2f} s"
        print(f"| {name} | {solved} of {REQUESTS} | {times} | {megabytes:.0f} MB |")
    return kept
