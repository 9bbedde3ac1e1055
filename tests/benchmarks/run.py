"""python -m tests.benchmarks.run NAME...: prints each benchmark's figures, and fails if one is past its limit."""

import sys

from tests.benchmarks import cpu, features, load, peer, report, scaling, searches, soak, tokens

BENCHMARKS = {
    "report": report,
    "cpu": cpu,
    "searches": searches,
    "scaling": scaling,
    "load": load,
    "peer": peer,
    "soak": soak,
    "features": features,
    "tokens": tokens,
}

if __name__ == "__main__":
    missed = [name for name in sys.argv[1:] if not BENCHMARKS[name].main()]
    sys.exit(f"Past a limit: {', '.join(missed)}" if missed else None)
