"""Requests a second, latency and memory under wrk, on loopback."""

import json
import random
import shutil
import subprocess
import tempfile
from pathlib import Path

from tests.benchmarks import processes, workloads
from tests.support import running_server

SECONDS, CONNECTIONS_A_WORKER = 10, 8

_SCRIPT = """
local requests, turn = {}, 0
function init(arguments)
  for body in io.lines(arguments[1]) do
    table.insert(requests, wrk.format("POST", nil, {["Content-Type"] = "application/json"}, body))
  end
end
function request()
  turn = turn % #requests + 1
  return requests[turn]
end
function done(summary, latency)
  local e = summary.errors
  print(summary.requests / summary.duration * 1e6, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3,
        e.connect + e.read + e.write + e.status + e.timeout)
end
"""


def main():
    if not shutil.which("wrk"):
        print("wrk is not installed, so the load test was skipped.\n")
        return True
    rng, failures = random.Random(3), 0
    print(
        "| Workers | Connections | Analyses a second | Median | p99 | Memory a worker | Errors |",
        "|---" * 7 + "|",
        sep="\n",
    )
    with tempfile.TemporaryDirectory() as folder:
        script, bodies = Path(folder, "load.lua"), Path(folder, "bodies")
        script.write_text(_SCRIPT)
        bodies.write_text("\n".join(json.dumps(workloads.analysis(rng)) for _ in range(2000)))
        for workers in (1, 2):
            connections = workers * CONNECTIONS_A_WORKER
            with running_server("--workers", str(workers)) as url:
                command = ["wrk", "-t1", f"-c{connections}", f"-d{SECONDS}s", "-s", script]
                report = subprocess.check_output([*command, f"{url}/v1/compression/analyze", "--", bodies], text=True)
                memory = max(map(processes.megabytes, processes.workers()))
            rate, median, p99, errors = map(float, report.splitlines()[-1].split())
            failures += errors
            cells = (workers, connections, f"{rate:,.0f}", f"{median:.1f} ms", f"{p99:.1f} ms", f"{memory:.0f} MB")
            print(f"| {' | '.join(map(str, cells))} | {errors:.0f} |")
    print()
    return not failures
