"""The memory and CPU time of the server that this process has started. Linux only."""

import os
from pathlib import Path


def children(pid):
    return [int(child) for file in Path(f"/proc/{pid}/task").glob("*/children") for child in file.read_text().split()]


def workers():
    return [worker for master in children(os.getpid()) for worker in children(master)]


def megabytes(pid, measure="VmRSS"):
    """Resident memory now or, with VmHWM, at its peak."""
    line = next(line for line in Path(f"/proc/{pid}/status").read_text().splitlines() if line.startswith(measure))
    return int(line.split()[1]) * 1024 / 1e6
