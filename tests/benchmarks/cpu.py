"""CPU cost as a multiple of a bare Flask JSON echo, with the two interleaved in one process."""

import json
import os
import random
import statistics
import time
from contextlib import redirect_stdout
from pathlib import Path

from flask import Flask, jsonify, request

from coilwright.api import create_app
from coilwright.settings import Settings
from tests.benchmarks import workloads

ROUNDS = 15
ECHOES = 200


def echo_app():
    app = Flask("echo")
    app.add_url_rule("/echo", "echo", lambda: jsonify(request.get_json()), methods=["POST"])
    return app


def seconds_each(client, path, bodies):
    encoded = [json.dumps(body).encode() for body in bodies]
    started = time.process_time()
    for body in encoded:
        response = client.post(path, data=body, content_type="application/json")
        if response.status_code != 200 or not response.data:
            raise RuntimeError(f"{path} answered {response.status_code}: {response.text[:300]}")
        response.close()
    return (time.process_time() - started) / len(encoded)


def works(rng):
    """Name, limit, aim, path, a maker of one round's bodies, and the springs in each body."""
    for family in ("compression", "extension", "torsion"):

        def analyses(family=family):
            return [workloads.analysis(rng, family) for _ in range(200)]

        yield f"One {family} analysis with two points", 3, 1.5, f"/v1/{family}/analyze", analyses, 1
    yield (
        "JSON batch of 1,000, per spring",
        1.25,
        0.5,
        "/v1/compression/batch",
        lambda: [workloads.batch(rng, 1000)],
        1000,
    )

    def designs():
        return [workloads.design(rng) for _ in range(8)]

    yield "Compression design over all materials", 300, 100, "/v1/compression/design", designs, 1


def main():
    """Prints a table, and returns whether every limit was kept."""
    rng, echo, service = random.Random(1), echo_app().test_client(), create_app(Settings()).test_client()
    rows, echoes, kept = [], [], True
    # The access log is written, as in production, but to nowhere.
    with Path(os.devnull).open("w") as nowhere, redirect_stdout(nowhere):
        for name, limit, aim, path, make, springs in works(rng):
            seconds_each(service, path, make())
            pairs = []
            for _ in range(ROUNDS):
                bare = seconds_each(echo, "/echo", [workloads.analysis(rng) for _ in range(ECHOES)])
                pairs.append((seconds_each(service, path, make()) / springs, bare))
            multiple = statistics.median(ours / bare for ours, bare in pairs)
            echoes += [bare for _, bare in pairs]
            kept &= multiple <= limit
            micro = 1e6 * statistics.median(ours for ours, _ in pairs)
            rows.append(f"| {name} | {micro:,.0f} µs | {multiple:.3g} × | {limit} × | {aim} × |")
    print(f"A bare Flask JSON echo takes {1e6 * statistics.median(echoes):.0f} µs of CPU.\n")
    print("| Work | CPU | Echoes | At most | Aim |", "|---|---|---|---|---|", *rows, "", sep="\n")
    return kept
