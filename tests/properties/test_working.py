"""The shown working, recalculated as a checking engineer would."""

import ast
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coilwright.core.maths.formula import _Use
from coilwright.core.units import SYSTEMS
from tests.properties.strategies import springs
from tests.samples import SAMPLES, forces, rectangular, square, torques
from tests.support import ROOT, analyze

CALCULATOR = {"__builtins__": {}, "min": min, "max": max} | {
    name: getattr(math, name) for name in ("pi", "sqrt", "exp", "log", "tan")
}
SOLVED = {"mean_diameter": None, "rate": 4}
CONE = {"shape": "conical", "mean_diameter": None, "large_mean_diameter": 24, "small_mean_diameter": 12}
# Between them, these use every formula.
LINES = [{"cycles": cycles, "points": [{"lower": 0, "upper": upper}]} for cycles, upper in ((1e6, 800), (1e7, 700))]
CASES = [
    ("compression", {"material": {"base": "302", "goodman_lines": LINES}, "cycles": 3e6, "points": forces(80)}),
    (
        "compression",
        {"material": "music-wire", "load_spectrum": [{"low": {"force": 0}, "high": {"force": 110}, "cycles": 1e4}]},
    ),
    ("compression", {"material": "316", "wire_diameter": 8, "mean_diameter": 64, "free_length": 200}),
    ("compression", {"material": "music-wire", "temperature": 100, "cycles": 3e5, "points": forces(0, 80)}),
    ("compression", {"material": "302", "preset": True, "end_support": "fixed_free"} | SOLVED),
    ("compression", {"active_coils": None, "rate": 4, "free_length": None, "cycles": 1e5, "points": forces(115)}),
    ("compression", {"method": "en13906", "material": "en-dh", "cycles": 1e7, "points": forces(20, 50)}),
    ("compression", {"method": "en13906", "points": forces(0)}),
    ("compression", {"temperature": -40} | rectangular(2, 1.5, "edge")),
    ("extension", {"method": "shigley", "cycles": 1e7, "points": [{"force": 30}, {"deflection": 10}]}),
    ("extension", {"method": "en13906"} | square(2)),
    ("torsion", {"leg_length_1": 20, "moment_arm": 20, "cycles": 1e5, "points": torques(100, 800)}),
    ("torsion", {"method": "en13906", "load_direction": "unwinding"} | SOLVED),
    ("compression", {"free_length": None, "pitch": 5}),
    ("compression", CONE | {"points": forces(20, 120), "impact": {"mass": 500, "velocity": 1, "preload": 10}}),
    ("compression", {"method": "en13906", "coiling": "hot", "impact": {"mass": 500, "drop_height": 20, "preload": 10}}),
    ("torsion", {"leg_bend_radius": 3, "shaft_diameter": 12}),
    ("torsion", {"body_coils": None, "rate": 10} | square(2)),
    ("torsion", {"rate_model": "shear_modulus", "sections": 2, "second_section": {"body_coils": 4}}),
]


def shown(family, request, system="metric"):
    return analyze(family, request, include=["working"], output_units=system)


def assert_adds_up(step):
    inputs = {term["symbol"]: term["value"] for term in step["inputs"]}
    assert len(inputs) == len(step["inputs"]), "One symbol stands for two things."
    assert step["source"]
    assert step["description"]
    # A difference of two near numbers is only as exact as the eight figures of each.
    expected = pytest.approx(
        step["result"], rel=1e-5, abs=1e-7 * min(filter(None, map(abs, inputs.values())), default=0)
    )
    assert eval(step["expression"], CALCULATOR) == expected, step
    assert eval(step["formula"].partition(" = ")[2], CALCULATOR, inputs) == expected, step


def declared_formulas():
    """The module and name of each @formula, read from the source so that none is missed."""
    source = ROOT / "service"
    for path in source.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if any(ast.unparse(each).startswith("formula(") for each in getattr(node, "decorator_list", ())):
                yield ".".join(path.relative_to(source).with_suffix("").parts), node.name


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize(("family", "changes"), CASES)
def test_every_step_adds_up(family, changes, system):
    for step in shown(family, SAMPLES[family] | changes, system)["working"]:
        assert_adds_up(step)


def test_the_cases_reach_every_formula(monkeypatch):
    reached, show = set(), _Use.show

    def noting(use, system):
        reached.add((use.function.__module__, use.function.__name__))
        return show(use, system)

    monkeypatch.setattr(_Use, "show", noting)
    for family, changes in CASES:
        shown(family, SAMPLES[family] | changes)
    assert reached == set(declared_formulas())


@settings(max_examples=80)
@given(springs(), st.sampled_from(SYSTEMS))
def test_the_working_of_any_spring_adds_up_and_leads_to_its_answer(spring, system):
    analysis = shown(*spring, system)
    for step in analysis["working"]:
        assert_adds_up(step)
    worked = {step["result"] for step in analysis["working"]}
    figures = [analysis["material"]["tensile_strength"], analysis["results"]["allowable_stress"]]
    figures += [analysis["results"][name] for name in ("stress_correction_factor", "natural_frequency")]
    figures += [point[name] for point in analysis["points"] for name in ("stress", "energy", "safety_factor")]
    assert [figure for figure in figures if figure not in worked] == []
