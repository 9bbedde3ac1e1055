"""Our core's time beside me-toolbox's, for the same compression spring and fatigue calculation."""

import io
import random
import statistics
import time
from contextlib import redirect_stdout
from functools import partial

from coilwright.families.helical.model.compression import CompressionSpec, analyze, resolve
from coilwright.families.helical.model.spec import PointSpec
from coilwright.materials.material import find_material

MUSIC_WIRE = find_material("music-wire")


def springs(rng):
    for _ in range(300):
        wire = rng.uniform(1, 4)
        yield wire, wire * rng.uniform(5, 10), rng.uniform(6, 14), 20 * wire**2 * rng.uniform(0.7, 1.2)


def ours(calculate, wire, mean, coils, force):
    spec = CompressionSpec(
        material=MUSIC_WIRE,
        method="shigley",
        wire_diameter=wire,
        mean_diameter=mean,
        active_coils=coils,
        free_length=mean * coils / 2,
        cycles=1e7,
        points=(PointSpec(force=force / 4), PointSpec(force=force)),
    )
    return calculate(spec).results.fatigue.gerber


def theirs(spring_type, wire, mean, coils, force):
    """What our calculation gives and me-toolbox can: rate, lengths, stress, mass, buckling, surge and Gerber."""
    shear, elastic, density = MUSIC_WIRE.shear_modulus, MUSIC_WIRE.elastic_modulus, MUSIC_WIRE.density
    rate = spring_type.calc_spring_rate(wire, mean, coils + 2, "squared and ground", shear)
    strength = 2211 / wire**0.145
    spring = spring_type(force, wire, mean, strength, 45, shear, elastic, "squared and ground", rate, density=density)
    _ = spring.solid_length, spring.pitch, spring.max_deflection, spring.weight
    spring.static_safety_factor(), spring.static_safety_factor(solid=True)
    spring.buckling("fixed-fixed"), spring.natural_frequency(density, 0)
    return spring.fatigue_analysis(force, force / 4, 50, criterion="gerber")[0]


def main():
    try:
        from me_toolbox.springs import HelicalCompressionSpring
    except ImportError:
        print("me-toolbox and icecream are not installed, so the comparison was skipped.\n")
        return True
    inputs = list(springs(random.Random(4)))
    contenders = {
        "Coilwright, calculation": partial(ours, resolve),
        "Coilwright, with all checks and warnings": partial(ours, analyze),
        "me-toolbox": partial(theirs, HelicalCompressionSpring),
    }
    times, answers = {name: [] for name in contenders}, {}
    with redirect_stdout(io.StringIO()):
        for _ in range(9):
            for name, calculate in contenders.items():
                started = time.process_time()
                answers[name] = [float(calculate(*spring)) for spring in inputs]
                times[name].append((time.process_time() - started) / len(inputs))
    print("| One spring with fatigue | CPU | Median Gerber factor |", "|---|---|---|", sep="\n")
    for name in contenders:
        print(f"| {name} | {1e6 * statistics.median(times[name]):.0f} µs | {statistics.median(answers[name]):.2f} |")
    print()
    return True
