"""CPU cost as a multiple of a bare Flask JSON echo, with the two interleaved in one process."""

import io
import json
import os
import random
import statistics
import sys
import time
from contextlib import redirect_stdout
from pathlib import Path

from flask import Flask, jsonify, request

from coilwright.api import create_app
from coilwright.settings import Settings
from tests.benchmarks import workloads
from tests.support import FAMILIES

ROUNDS = 9
ECHOES = 200
# The most that is allowed, and the target. These targets are missed, so the first only guards against slowing down.
ANALYSIS, BATCH_SPRING, DESIGN = (5.6, 4.5), (3.9, 3), (145, 110)


def echo_app():
    app = Flask("echo")
    app.add_url_rule("/echo", "echo", lambda: jsonify(request.get_json()), methods=["POST"])
    return app


def seconds_each(app, path, bodies):
    """Through WSGI directly, since a test client would add its own cost to the echo."""
    encoded, statuses = [json.dumps(body).encode() for body in bodies], set()
    server = {"SERVER_NAME": "localhost", "SERVER_PORT": "80", "wsgi.url_scheme": "http", "wsgi.errors": sys.stderr}
    post = server | {"REQUEST_METHOD": "POST", "PATH_INFO": path, "CONTENT_TYPE": "application/json"}
    started = time.process_time()
    for body in encoded:
        environ = post | {"CONTENT_LENGTH": str(len(body)), "wsgi.input": io.BytesIO(body)}
        b"".join(app(environ, lambda status, *_: statuses.add(status)))
    spent = time.process_time() - started
    if statuses != {"200 OK"}:
        raise RuntimeError(f"{path} answered {statuses}")
    return spent / len(encoded)


def works(rng):
    """Name, limit, target, path, a maker of one round's bodies, and the springs in each body."""

    def several(count, make, *arguments):
        return lambda: [make(rng, *arguments) for _ in range(count)]

    for family in FAMILIES:
        bodies = several(200, workloads.analysis, family)
        yield f"One {family} analysis with two points", *ANALYSIS, f"/v1/{family}/analyze", bodies, 1
    yield "One shaped analysis", 15, 15, "/v1/compression/analyze", several(50, workloads.shaped), 1
    for family in FAMILIES:
        bodies = several(1, workloads.batch, 2000, family)
        yield f"Each {family} spring of a JSON batch of 2,000", *BATCH_SPRING, f"/v1/{family}/batch", bodies, 2000
    yield "Compression design over all materials", *DESIGN, "/v1/compression/design", several(8, workloads.design), 1
    yield "Disc design over all sizes and stacks", 100, 100, "/v1/disc/design", several(8, workloads.disc_design), 1


def main():
    """Prints a table, and returns whether every limit was kept."""
    rng, echo, service = random.Random(1), echo_app(), create_app(Settings())
    rows, echoes, kept = [], [], True
    # The access log is written, as in production, but to nowhere.
    with Path(os.devnull).open("w") as nowhere, redirect_stdout(nowhere):
        for name, limit, target, path, make, springs in works(rng):
            seconds_each(service, path, make())
            pairs = []
            for _ in range(ROUNDS):
                bare = seconds_each(echo, "/echo", [workloads.analysis(rng) for _ in range(ECHOES)])
                pairs.append((seconds_each(service, path, make()) / springs, bare))
            multiple = statistics.median(ours / bare for ours, bare in pairs)
            echoes += [bare for _, bare in pairs]
            kept &= multiple <= limit
            micro = 1e6 * statistics.median(ours for ours, _ in pairs)
            outcome = "met" if multiple <= target else "missed"
            rows.append(f"| {name} | {micro:,.0f} µs | {multiple:.3g} × | {target} ×, {outcome} | {limit} × |")
    print(f"A bare Flask JSON echo takes {1e6 * statistics.median(echoes):.0f} µs of CPU.\n")
    print("| Work | CPU | Multiple | Target | At most |", "|---|---|---|---|---|", *rows, "", sep="\n")
    return kept
