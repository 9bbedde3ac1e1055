"""Design requests for the tests: the handbook's two examples, and seeded ones built around a spring that could work."""

import copy
import random

from tests.support import METHODS, answer

OBJECTIVES = ("mass", "cost", "outer_diameter", "length", "safety_factor")

VALVE = {"material": "stainless-302", "max_outer_diameter": 12, "points": [{"force": 50, "deflection": 15}]}
TRAP_DOOR = {
    "units": "us",
    "method": "handbook",
    "material": "oil-tempered",
    "shaft_diameter": 1.1,
    "points": [{"torque": 10}, {"torque": 162}],
    "stroke": 110,
    "min_safety_factor": 1,
}


def design(family, body, **changes):
    """The answer to `body` with some fields changed. None leaves a field out."""
    return answer(family, "design", body | changes)


def with_value(body, pointer, value):
    """A copy of a request with the field at a JSON pointer set."""
    body = holder = copy.deepcopy(body)
    *path, name = pointer[1:].split("/")
    for key in path:
        holder = holder[int(key) if key.isdigit() else key]
    holder[name] = value
    return body


def seeded_requirements(family, seed, squeeze=1.0):
    """A request and the rate that it requires. A `squeeze` below 1 tightens its outer limits."""
    draw = random.Random(f"{family} {seed}")
    units = draw.choice(["metric", "us"])
    mm, newton = (1, 1) if units == "metric" else (1 / 25.4, 1 / 4.448)
    wire, index, coils = draw.uniform(0.6, 4) * mm, draw.uniform(6, 10), draw.uniform(6, 20)
    mean, stress = wire * index, draw.uniform(200, 400) * newton / mm**2
    if family == "torsion":
        load, travel, free_length = stress * wire**3 / 6, draw.uniform(3, 8) * coils, None
    else:
        load, travel = stress * wire**2 * 0.39 / index, 0.013 * index * mean * coils
        free_length = wire * coils + (2 * wire + 1.5 * travel if family == "compression" else 2 * mean)
    requirements, rate = _requirements(draw, family, load, travel, free_length)

    limits = {
        "max_outer_diameter": (mean + wire) * 1.2 * squeeze,
        "bore_diameter": (mean + wire) * 1.3 * squeeze,
        "shaft_diameter": (mean - wire) * 0.6,
        "max_body_length" if family == "torsion" else "max_free_length": (free_length or wire * coils) * 1.6 * squeeze,
    }
    options = {"cycles": 2e5, "temperature": 90, "shot_peened": True, "coil_step": draw.choice([0, 0.1, 1])} | {
        "compression": {"ends": "closed", "preset": True, "end_support": "fixed_pivoted"},
        "extension": {"ends": "extended_hook", "bend_radius": 3 * wire},
        "torsion": {"sections": 2, "free_angle": 100, "leg_length_1": 2 * mean, "max_angle": travel * 1.1},
    }[family]
    square = {"wire_shape": "square", "wire_thickness": wire}
    fixed = [{}, {}, {}, {"wire_diameter": wire}, {"mean_diameter": mean}, {"active_coils": coils}, square]
    request = {
        "units": units,
        "method": draw.choice(METHODS),
        "material": draw.choice(["music-wire", "stainless-302", {"base": "oil-tempered", "relative_cost": 2}]),
        "objective": draw.choice(OBJECTIVES),
        "max_results": 3,
    }
    request |= dict(draw.sample(sorted(limits.items()), 2)) | dict(draw.sample(sorted(options.items()), 2))
    return request | draw.choice(fixed) | requirements, rate


def _requirements(draw, family, load, travel, free_length):
    """One load line, stated in one of the ways that a request may. It is None where the search picks the tension."""
    name, position = ("torque", "angle") if family == "torsion" else ("force", "deflection")
    light = load * (0.6 if family == "extension" else 0.5)
    rate = (load - light) / (travel / 2)
    ways = [
        ({"points": [{name: light}, {name: load}], "stroke": travel / 2}, rate),
        ({"points": [{name: light, position: travel / 2}, {name: load, position: travel}]}, rate),
        ({"points": [{name: load, position: travel}]}, None if family == "extension" else rate),
        ({"points": [{name: load}], "rate": rate}, rate),
    ]
    if free_length:
        moved = travel if family == "extension" else -travel
        lengths = [{name: light, "length": free_length + moved / 2}, {name: load, "length": free_length + moved}]
        ways.append(({"points": lengths}, rate))
    return draw.choice(ways)
