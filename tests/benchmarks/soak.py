"""Two minutes of good, bad and batch requests on loopback: no 5xx, flat memory, and /healthz answering throughout."""

import json
import random
import statistics
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import requests

from tests.benchmarks import processes, workloads
from tests.support import FAMILIES, running_server

SECONDS, CLIENTS, WORKERS = 120, 6, 2
MOST_GROWTH, SLOWEST_HEALTH = 1.1, 2.0

_JSON = {"Content-Type": "application/json"}
_BAD_BODIES = (
    b'{"wire_diameter": ',
    b'{"material": "cheese", "rate": NaN}',
    b"[" * 5000,
    b" " * 300_000,
    b"\xff\xfe\x00",
)


def next_request(rng):
    """A path, a body and its headers."""
    family, roll = rng.choice(FAMILIES), rng.random()
    if roll < 0.15:
        return f"/v1/{family}/analyze", rng.choice(_BAD_BODIES), _JSON
    if roll < 0.17:
        rows = "".join(f"302;{rng.uniform(1, 2):.2f};14;9;60;25\n" for _ in range(300))
        path = f"/v1/compression/batch?format={rng.choice(('csv', 'xlsx'))}"
        return path, f"material;d;D;n;L0;force_1\n{rows}", {"Content-Type": "text/csv"}
    if roll < 0.19:
        route, body = "batch", workloads.batch(rng, rng.choice((50, 500, 2000)), family)
    elif roll < 0.22:
        family, route, body = "compression", "design", workloads.design(rng)
    elif roll < 0.30:
        route, body = (
            rng.choice(("tolerances", "quote", "chart", "drawing", "datasheet")),
            workloads.analysis(rng, family),
        )
    else:
        route, body = "analyze", workloads.analysis(rng, family)
    return f"/v1/{family}/{route}", json.dumps(body), _JSON


def client(url, seed, deadline):
    rng, statuses = random.Random(seed), Counter()
    with requests.Session() as session:
        while time.monotonic() < deadline:
            path, body, headers = next_request(rng)
            statuses[session.post(url + path, data=body, headers=headers, timeout=60).status_code] += 1
    return statuses


def main():
    waits, memory = [], []
    with running_server("--workers", str(WORKERS)) as url, ThreadPoolExecutor(CLIENTS) as pool:
        deadline = time.monotonic() + SECONDS
        clients = [pool.submit(client, url, seed, deadline) for seed in range(CLIENTS)]
        while time.monotonic() < deadline:
            started = time.perf_counter()
            requests.get(f"{url}/healthz", timeout=30).raise_for_status()
            waits.append(time.perf_counter() - started)
            memory.append(sum(map(processes.megabytes, processes.workers())) / WORKERS)
            time.sleep(0.2)
        statuses = sum((each.result() for each in clients), Counter())
    # The first quarter is left out: libraries load on first use, and each thread's heap fills.
    quarter = len(memory) // 4
    second, last = statistics.median(memory[quarter : 2 * quarter]), statistics.median(memory[-quarter:])
    print(f"{statuses.total():,} requests in {SECONDS} s, by status: {dict(sorted(statuses.items()))}")
    print(f"Memory a worker: {second:.0f} MB in the second quarter, {last:.0f} MB in the last")
    print(f"/healthz: {len(waits)} answers, median {statistics.median(waits):.3f} s, slowest {max(waits):.3f} s")
    return max(statuses) < 500 and last <= MOST_GROWTH * second and max(waits) < SLOWEST_HEALTH
