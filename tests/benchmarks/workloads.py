"""Seeded requests that vary as real ones do: in family, units, material, size and load, and some with warnings."""

import math
import random

MATERIALS = ("music-wire", "stainless-302", "oil-tempered", "en-dh", "chrome-silicon", "hard-drawn")
WIRES = (1.6, 1.7, 1.8, 2.0, 2.2, 2.5, 3.0, 3.2, 4.0)


def analysis(rng: random.Random, family="compression"):
    """A spring with two working points, the heavier from lightly stressed to overstressed."""
    wire, index, coils = rng.choice(WIRES), rng.uniform(4.5, 11), rng.uniform(5, 18)
    mean, stress = wire * index, rng.uniform(250, 700)
    us = rng.random() < 0.25
    inch, pound = (25.4, 4.448) if us else (1, 1)
    body = {
        "reference": f"P-{rng.randrange(10**6)}",
        "material": rng.choice(MATERIALS),
        "wire_diameter": round(wire / inch, 4),
        "outer_diameter": round((mean + wire) / inch, 3),
    } | ({"units": "us"} if us else {})
    load, name = stress * math.pi * wire**3 / (8 * mean), "force"
    if family == "compression":
        deflection = load * 8 * mean**3 * coils / (75_000 * wire**4)
        length = (coils + 2) * wire + deflection * rng.uniform(1.2, 2)
        body |= {"active_coils": round(coils, 2), "free_length": round(length / inch, 2)}
    else:
        body["body_coils"] = round(coils, 2)
    if family == "torsion":
        load, name = 2 * stress * math.pi * wire**3 / 32 / inch, "torque"
    return body | {"points": [{name: round(share * load / pound, 2)} for share in (0.4, 1)]}


def shaped(rng: random.Random):
    """A cone, a barrel, an hourglass or a spring of two pitches, with two working points."""
    wire, shape = rng.choice(WIRES), rng.choice(("conical", "barrel", "hourglass", None))
    body = {
        "material": rng.choice(MATERIALS),
        "wire_diameter": wire,
        "points": [{"deflection": wire}, {"deflection": 4 * wire}],
    }
    if shape is None:
        segments = [{"active_coils": rng.uniform(2, 5), "pitch": share * wire} for share in (1.4, 3)]
        return body | {"mean_diameter": 8 * wire, "segments": segments}
    ends = {"small_mean_diameter": rng.uniform(5, 7) * wire, "large_mean_diameter": rng.uniform(9, 12) * wire}
    return body | ends | {"shape": shape, "active_coils": 6, "free_length": rng.uniform(15, 19) * wire}


def batch(rng: random.Random, size, family="compression"):
    return {"items": [analysis(rng, family) for _ in range(size)]}


def sweep():
    """The largest that is allowed, with springs of every verdict."""
    spring = {
        "material": "music-wire",
        "mean_diameter": 16,
        "free_length": 48,
        "points": [{"length": 44}, {"length": 30}],
    }
    wires, coils = {"from": 1.2, "to": 3, "steps": 50}, {"from": 4, "to": 16, "steps": 50}
    return spring | {"vary": {"wire_diameter": wires, "active_coils": coils}}


def progressive(rng: random.Random):
    """Four points on a stiffening curve, over all materials."""
    force = 10 ** rng.uniform(1.5, 3.5)
    travel, curve = rng.uniform(1, 2) * math.sqrt(force), ((0.27, 0.2), (0.53, 0.4), (0.8, 0.7), (1, 1))
    points = [{"deflection": along * travel, "force": share * force, "tolerance": "5 %"} for along, share in curve]
    return {"characteristic": "progressive", "points": points, "max_outer_diameter": 2.5 * math.sqrt(force)}


def nested(rng: random.Random, members: int):
    """Two loads at their lengths, over all materials."""
    force = 10 ** rng.uniform(2, 3.7)
    travel = rng.uniform(0.6, 0.9) * math.sqrt(force)
    points = [{"length": 2.5 * travel, "force": force / 2}, {"length": 2 * travel, "force": force}]
    return {"member_count": members, "points": points, "max_outer_diameter": 1.6 * math.sqrt(force)}


def design(rng: random.Random):
    """A compression design over all materials."""
    force = 10 ** rng.uniform(1, 2.7)
    point = {"force": round(force, 1), "deflection": round(rng.uniform(8, 30), 1)}
    return {"points": [point], "max_outer_diameter": round(rng.uniform(2, 3) * math.sqrt(force), 1)}


def disc_design(rng: random.Random):
    """A stack for a load at a deflection, and half the time for a life from a preload as well."""
    force = round(10 ** rng.uniform(2.5, 4.7))
    need = {"points": [{"force": force, "deflection": round(rng.uniform(2, 20), 1)}]}
    return need | ({"cycles": 1e6, "points": [{"force": force / 2}, *need["points"]]} if rng.random() < 0.5 else {})
