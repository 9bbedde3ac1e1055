"""A plain brute force over the same grid finds nothing better than the search.

The geometry here comes from the textbook formulas, written out again, and each spring is judged on its own.
"""

import math
from dataclasses import replace
from functools import cache

import pytest

from coilwright.core.errors import InvalidInputError
from coilwright.families.helical.design import designer
from coilwright.families.helical.design.budget import Budget
from coilwright.families.helical.design.objectives import objective_named
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.search import search
from coilwright.families.helical.design.sizers.compression import CompressionSizer
from coilwright.families.helical.model.families import FAMILIES, analyze
from coilwright.families.helical.model.spec import PointSpec
from coilwright.materials.material import MATERIALS
from tests.design.sample_requests import OBJECTIVES, design

NAMES = ("music-wire", "hard-drawn", "stainless-302")
WIRES = (1.0, 1.2, 1.4, 1.6, 1.8, 2.0)
STEP = 0.5
COILS = [step * STEP for step in range(2, 601)]


def compression_by_deflection(material, wire, coils):
    mean = (material.shear_modulus * wire**4 / (8 * coils * 50 / 15)) ** (1 / 3)
    solid = wire * (coils + 2)
    shortest = max(solid + 15 / 0.8, (solid + 15) / 0.9)
    return {"mean_diameter": mean, "active_coils": coils, "free_length": math.floor(shortest * 1000 + 1.000001) / 1000}


def compression_by_lengths(material, wire, coils):
    mean = (material.shear_modulus * wire**4 / (8 * coils * 4)) ** (1 / 3)
    return {"mean_diameter": mean, "active_coils": coils, "free_length": 45}


def extension_by_stroke(material, wire, coils):
    mean = (material.shear_modulus * wire**4 / (8 * coils * 1.5)) ** (1 / 3)
    middle_stress = 33_500 * 0.006894757293168 / math.exp(0.105 * mean / wire)
    tension = min(middle_stress * math.pi * wire**3 / (8 * mean), 0.99 * 20)
    return {"mean_diameter": mean, "body_coils": coils, "initial_tension": tension}


def torsion_with_legs(material, wire, coils):
    diameter_times_coils = material.elastic_modulus * wire**4 / (10.8 * 360 * 3)
    return {"mean_diameter": (diameter_times_coils - 40 / (3 * math.pi)) / coils, "body_coils": coils}


PROBLEMS = {
    compression_by_deflection: (
        "compression",
        {"points": [{"force": 50, "deflection": 15}], "max_outer_diameter": 16, "cycles": 1e6},
    ),
    compression_by_lengths: (
        "compression",
        {"points": [{"force": 20, "length": 40}, {"force": 60, "length": 30}], "method": "shigley"},
    ),
    extension_by_stroke: ("extension", {"points": [{"force": 20}, {"force": 50}], "stroke": 20, "shaft_diameter": 5}),
    torsion_with_legs: (
        "torsion",
        {"points": [{"torque": 270, "angle": 90}], "leg_length_1": 40, "shaft_diameter": 6, "max_body_length": 40},
    ),
}


@cache
def sound_springs(geometry_of):
    family, request = PROBLEMS[geometry_of]
    given = {name: value for name, value in request.items() if name != "stroke"}
    given["points"] = tuple(PointSpec(**point) for point in request["points"])
    sound = []
    for material in map(MATERIALS.get, NAMES):
        for wire in WIRES:
            for coils in COILS:
                geometry = geometry_of(material, wire, coils)
                if not 3.9 < geometry["mean_diameter"] / wire < 12.1:  # Outside the preferred 4 to 12.
                    continue
                try:
                    analysis = analyze(
                        FAMILIES[family].spec(material=material, wire_diameter=wire, **given, **geometry)
                    )
                except InvalidInputError:
                    continue
                if analysis.status == "ok":
                    sound.append((material.id, vars(analysis.results)))
    return sound


def score(objective, material, results):
    return {
        "mass": results["mass"],
        "cost": results["mass"] * MATERIALS[material].relative_cost,
        "outer_diameter": results["outer_diameter"],
        "length": results.get("free_length") or results["body_length"],
        "safety_factor": -results["safety_factor"],
    }[objective]


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("geometry_of", PROBLEMS)
def test_search_ranks_the_same_springs_as_a_brute_force(geometry_of, objective, monkeypatch):
    monkeypatch.setattr(designer, "as_drawn", lambda requirements, found: found)  # Rounding would blur the comparison.
    family, request = PROBLEMS[geometry_of]
    best_of_wire = {}
    for material, results in sound_springs(geometry_of):
        key = material, results["wire_diameter"]
        best_of_wire[key] = min(best_of_wire.get(key, math.inf), score(objective, material, results))
    assert len(best_of_wire) >= 5

    grid = {"materials": NAMES, "wire_diameters": WIRES, "coil_step": STEP}
    designs = design(family, request | grid, objective=objective)["designs"]

    found = [score(objective, each["spring"]["material"], each["analysis"]["results"]) for each in designs]
    # Torsion springs are ranked as flat rings, which leaves out the helix.
    is_flat = family == "torsion" and objective in ("mass", "cost")
    assert found == pytest.approx(sorted(best_of_wire.values())[:5], rel=2e-3 if is_flat else 1e-8)


# A grid must be large for any wire to be passed over. The lengths leave the ends of a coil range no real springs.
@pytest.mark.parametrize("objective", [*OBJECTIVES, "practical"])
@pytest.mark.parametrize(
    ("family", "points"),
    [
        ("compression", [{"force": 10.0, "length": 80.0}, {"force": 20.0, "length": 78.0}]),
        ("extension", [{"force": 10.0, "length": 30.0}, {"force": 20.0, "length": 32.0}]),
        ("torsion", [{"torque": 500.0, "angle": 60.0}]),
    ],
)
def test_passing_over_wires_loses_nothing(family, points, objective):
    spec = FAMILIES[family].spec(material=MATERIALS["music-wire"], points=tuple(PointSpec(**each) for each in points))
    requirements, pruned = DesignRequirements(spec=spec, objective=objective), objective_named(objective, spec)
    quick, full = (search(requirements, each, 5, Budget(10**9)) for each in (pruned, replace(pruned, bounded=False)))
    assert len(full) == 5
    assert [each.changes for each in quick] == [each.changes for each in full]


@pytest.mark.parametrize(
    "conditions",
    [
        {},
        {"method": "en13906"},
        {"method": "shigley", "preset": True},
        {"temperature": -190, "materials": ["302"]},
        {"max_travel_fraction": 0.5, "duty": "dynamic"},
        {"accept": ["travel_above_limit", "clash_allowance_low", "safety_factor_low"], "max_free_length": 24},
        {"accept": ["solid_stress_above_allowable"]},
    ],
)
def test_the_bound_from_stress_loses_no_compression_spring(conditions, monkeypatch):
    need = {"points": [{"force": 300, "deflection": 8}], "objective": "mass", "max_results": 10} | conditions
    bounded = design("compression", need)["designs"]
    monkeypatch.setattr(CompressionSizer, "widest_for_load", lambda *_: math.inf)
    assert bounded
    assert bounded == design("compression", need)["designs"]
