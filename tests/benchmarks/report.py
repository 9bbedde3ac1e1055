"""The time and the memory that a calculation report takes. Run it first, or alone, since it reads peak memory."""

import random
import resource
import statistics
import time

from coilwright import compression, extension, torsion
from tests.benchmarks import workloads

REPORTS = 60
MOST_SECONDS, MOST_MEGABYTES = 0.5, 100


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def main():
    """Prints the figures, and returns whether both limits were kept."""
    rng, modules = random.Random(1), {"compression": compression, "extension": extension, "torsion": torsion}
    for family, module in modules.items():
        module.analyze(workloads.analysis(rng, family))
    before, seconds = peak_megabytes(), []
    for _ in range(REPORTS):
        family = rng.choice(list(modules))
        body = workloads.analysis(rng, family) | {"cycles": 1e6}
        started = time.process_time()
        modules[family].report(body)
        seconds.append(time.process_time() - started)
    usual, added = statistics.median(seconds), peak_megabytes() - before
    print(f"A report with fatigue takes {usual:.2f} s of CPU; the first takes {seconds[0]:.2f} s.")
    print(f"{REPORTS} reports add {added:.0f} MB to the peak memory.\n")
    return usual <= MOST_SECONDS and added <= MOST_MEGABYTES
