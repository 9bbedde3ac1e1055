"""How a worker's time and peak memory grow with the size of a request."""

import json
import random
import statistics
import time

import requests

from tests.benchmarks import processes, workloads
from tests.support import running_server

MOST_BATCH_RATIO, MOST_BATCH_MEGABYTES, MOST_DESIGN_MEGABYTES = 12, 500, 200
MOST_SWEEP_SECONDS = 2


def seconds_each(url, body, times=1):
    encoded = json.dumps(body)
    started = time.perf_counter()
    for _ in range(times):
        requests.post(url, data=encoded, headers={"Content-Type": "application/json"}, timeout=120).raise_for_status()
    return (time.perf_counter() - started) / times


def main():
    rng = random.Random(2)
    with running_server() as url:
        # Ten small batches against each large one, in turn, so that both meet the same noise.
        route, few, many = f"{url}/v1/compression/batch", workloads.batch(rng, 2000), workloads.batch(rng, 20000)
        rounds = [(seconds_each(route, few, 10), seconds_each(route, many)) for _ in range(5)]
        small, large = map(statistics.median, zip(*rounds, strict=True))
        batch_peak = processes.megabytes(*processes.workers(), "VmHWM")
    with running_server() as url:
        # The last has no design, so it also searches for conflicts, over every wire.
        for body in [*(workloads.design(rng) for _ in range(20)), {"points": [{"force": 50, "deflection": 900}]}]:
            seconds_each(f"{url}/v1/compression/design", body)
        design_peak = processes.megabytes(*processes.workers(), "VmHWM")
    with running_server() as url:
        routes = [f"{url}/v1/compression/sweep?{query}" for query in ("format=json", "format=svg&figure=rate")]
        sweeps = [statistics.median(seconds_each(route, workloads.sweep()) for _ in range(5)) for route in routes]
    print("| One worker | Measured | At most |", "|---|---|---|", sep="\n")
    print(
        f"| Batch of 20,000 against 2,000 | {large:.2f} s / {small:.2f} s = {large / small:.1f} | {MOST_BATCH_RATIO} |"
    )
    print(f"| Sweep of 2,500, as JSON and as a map | {sweeps[0]:.2f} s, {sweeps[1]:.2f} s | {MOST_SWEEP_SECONDS} s |")
    print(f"| Peak memory, batch of 20,000 | {batch_peak:.0f} MB | {MOST_BATCH_MEGABYTES} MB |")
    print(f"| Peak memory, designs over all materials | {design_peak:.0f} MB | {MOST_DESIGN_MEGABYTES} MB |\n")
    return (
        large / small <= MOST_BATCH_RATIO
        and batch_peak < MOST_BATCH_MEGABYTES
        and design_peak < MOST_DESIGN_MEGABYTES
        and max(sweeps) < MOST_SWEEP_SECONDS
    )
