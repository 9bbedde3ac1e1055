"""The natural frequency of a stack, through which a wave runs as through one long spring."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from coilwright.families.helical.model.compression.model import CompressionSpring

_HALVINGS = 50


class _Rod(NamedTuple):
    """Like springs, end to end, as a uniform elastic rod. A wave takes `time` to cross them."""

    time: float
    impedance: float


def stack_frequency(stack: Sequence[tuple[CompressionSpring, int]]) -> float:
    """Of each spring and its count, in order. Spacers are taken to have no mass, and a free end is the worse one."""
    rods = []
    for spring, count in stack:
        time = _waves_in(spring) / float(spring.results.natural_frequency)
        rods.append(_Rod(count * time, float(spring.results.rate) * time))
    waves = min(_waves_in(spring) for spring, _ in stack)
    return min(_frequency_of(each, waves) for each in (rods, rods[::-1]))


def _waves_in(spring: CompressionSpring) -> float:
    return 0.25 if spring.spec.end_support == "fixed_free" else 0.5


def _frequency_of(rods: list[_Rod], waves: float) -> float:
    """That at which so many waves stand between the held first end and the last. No rod holds more alone."""
    low, high = 0.0, waves / max(rod.time for rod in rods)
    for _ in range(_HALVINGS):
        trial = (low + high) / 2
        low, high = (trial, high) if _phase(rods, trial) < math.tau * waves else (low, trial)
    return high


def _phase(rods: list[_Rod], frequency: float) -> float:
    """Movement and force carry over each joint, which scales the tangent of the phase by the impedances."""
    phase, before = 0.0, rods[0]
    for rod in rods:
        turns = math.pi * round(phase / math.pi)
        phase = turns + math.atan(math.tan(phase - turns) * rod.impedance / before.impedance)
        phase, before = phase + math.tau * frequency * rod.time, rod
    return phase
