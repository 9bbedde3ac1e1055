"""Two minutes of good, bad and heavy requests on loopback: no 5xx, flat memory, and /healthz answering throughout."""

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
MOST_GROWTH, SLOWEST_HEALTH = 1.1, 1.0

_JSON = {"Content-Type": "application/json"}
_BAD_BODIES = (
    b'{"wire_diameter": ',
    b'{"material": "cheese", "rate": NaN}',
    b"[" * 5000,
    b" " * 300_000,
    b"\xff\xfe\x00",
)


def _set(rng):
    springs = [workloads.analysis(rng) for _ in range(rng.randint(2, 4))]
    members = [{"spring": {name: each[name] for name in each if name != "points"}} for each in springs]
    body = {"arrangement": rng.choice(("parallel", "series")), "members": members, "points": [{"force": 40}]}
    return f"/v1/sets/{rng.choice(('analyze', 'chart'))}", body


def _match(rng):
    return "/v1/compression/match", workloads.design(rng) | workloads.batch(rng, rng.choice((50, 1000)))


def _mixed_batch(rng):
    return "/v1/batch", {"items": [workloads.analysis(rng, each) | {"family": each} for each in FAMILIES * 50]}


def _shaped(rng):
    body = {
        "material": "music-wire",
        "shape": rng.choice(("conical", "barrel", "hourglass")),
        "wire_diameter": 2,
        "large_mean_diameter": rng.uniform(20, 28),
        "small_mean_diameter": rng.uniform(12, 16),
        "active_coils": rng.uniform(5, 8),
        "free_length": 50,
        "points": [{"force": rng.uniform(20, 90)}],
    }
    return f"/v1/compression/{rng.choice(('analyze', 'chart', 'drawing', 'model'))}", body


def _model(rng):
    family = rng.choice(FAMILIES)
    return f"/v1/{family}/model?format={rng.choice(('step', 'stl', 'glb'))}", workloads.analysis(rng, family)


def _remedies(rng):
    return "/v1/compression/analyze", workloads.analysis(rng) | {"include": ["remedies"]}


def next_request(rng):
    """A path, a body and its headers."""
    family, roll = rng.choice(FAMILIES), rng.random()
    if roll < 0.15:
        return f"/v1/{family}/analyze", rng.choice(_BAD_BODIES), _JSON
    if roll < 0.17:
        rows = "".join(f"302;{rng.uniform(1, 2):.2f};14;9;60;25\n" for _ in range(300))
        path = f"/v1/compression/batch?format={rng.choice(('csv', 'xlsx'))}"
        return path, f"material;d;D;n;L0;force_1\n{rows}", {"Content-Type": "text/csv"}
    if roll > 0.92:
        path, body = rng.choice((_set, _match, _mixed_batch, _shaped, _model, _remedies))(rng)
        return path, json.dumps(body), _JSON
    if roll < 0.19:
        route, body = "batch", workloads.batch(rng, rng.choice((50, 500, 2000)), family)
    elif roll < 0.22:
        family, route, body = "compression", "design", workloads.design(rng)
    elif roll < 0.30:
        route, body = (
            rng.choice(("tolerances", "quote", "chart", "drawing", "datasheet", "report")),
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
            status = session.post(url + path, data=body, headers=headers, timeout=60).status_code
            statuses[path.partition("?")[0], status] += 1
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
        outcomes = sum((each.result() for each in clients), Counter())
    statuses = Counter(status for _, status in outcomes.elements())
    never_answered = sorted({path for path, _ in outcomes if not outcomes[path, 200]})
    # The first quarter is left out: libraries load on first use, and each thread's heap fills.
    quarter = len(memory) // 4
    second, last = statistics.median(memory[quarter : 2 * quarter]), statistics.median(memory[-quarter:])
    print(f"{statuses.total():,} requests in {SECONDS} s, by status: {dict(sorted(statuses.items()))}")
    print(f"Memory a worker: {second:.0f} MB in the second quarter, {last:.0f} MB in the last")
    print(f"/healthz: {len(waits)} answers, median {statistics.median(waits):.3f} s, slowest {max(waits):.3f} s")
    print(f"Routes: {len({path for path, _ in outcomes})}; with no good answer: {never_answered}")
    is_steady = last <= MOST_GROWTH * second and max(waits) < SLOWEST_HEALTH
    return max(statuses) < 500 and not never_answered and is_steady
