"""Designs, conflicts and remedies, each proved by analysis."""

import copy
import random

import pytest

from coilwright import disc
from coilwright.families.disc.sizes import SIZES


def needs(count):
    rng = random.Random(7)
    for _ in range(count):
        force, travel = round(10 ** rng.uniform(2, 5.3)), round(10 ** rng.uniform(0, 1.6), 1)
        loads = rng.choice(
            [
                {"points": [{"force": force}]},
                {"points": [{"force": force, "deflection": travel}]},
                {"points": [{"force": force / 2}, {"force": force, "length": 8 * travel}]},
                {"points": [{"force": force / 2}, {"force": force}], "stroke": travel},
            ]
        )
        limits = {
            "cycles": 10 ** rng.randint(4, 7),
            "max_outer_diameter": rng.randint(15, 120),
            "shaft_diameter": rng.randint(4, 60),
            "bore_diameter": rng.randint(20, 150),
            "max_free_length": round(travel * rng.uniform(3, 12)),
            "temperature": rng.randint(20, 240),
            "parallel": rng.randint(1, 4),
            "material": {"base": "302", "tensile_strength": 1200},
            "output_units": "us",
        }
        yield loads | {name: limits[name] for name in rng.sample(sorted(limits), rng.randint(0, 3))}


@pytest.mark.parametrize("need", list(needs(40)))
def test_every_design_is_ok_and_every_conflict_leads_to_one(need):
    answer = disc.design(need)
    assert answer["designs"] or answer["conflicts"] or answer["notes"]
    for design in answer["designs"]:
        assert disc.analyze(design["spring"]) == design["analysis"]
        assert design["analysis"]["status"] == "ok"
        if "stroke" in need and "output_units" not in need:
            low, high = design["analysis"]["points"]
            assert high["deflection"] - low["deflection"] == pytest.approx(need["stroke"])
    for conflict in answer["conflicts"]:
        holder = changed = copy.deepcopy(need)
        *path, name = conflict["field"].split("/")[1:]
        for step in path:
            holder = holder[int(step) if step.isdigit() else step]
        holder[name] = conflict["suggested"]
        assert disc.design(changed)["designs"], conflict


def test_the_search_finds_the_lightest_that_trying_each_stack_finds():
    need = {"shaft_diameter": 20, "max_outer_diameter": 45, "points": [{"force": 6000, "deflection": 3}]}
    names = [name for name, size in SIZES.items() if size.inner_diameter > 20 and size.outer_diameter <= 45]
    stacks = [
        {"designation": name, "parallel": n, "series": i} for name in names for n in (1, 2, 3, 4) for i in range(1, 31)
    ]
    answers = [disc.analyze(need | stack) for stack in stacks]
    lightest = min(each["results"]["mass"] for each in answers if each["status"] == "ok")
    assert disc.design(need | {"objective": "mass"})["designs"][0]["analysis"]["results"]["mass"] == lightest


def test_a_conflict_names_the_limit():
    answer = disc.design({"max_outer_diameter": 20, "points": [{"force": 12000, "deflection": 4}]})
    # Four of A 22.5 carry 7,716 N at their test point, and four of A 25 carry 11,704 N.
    assert [(each["field"], each["suggested"]) for each in answer["conflicts"]] == [("/max_outer_diameter", 25)]


@pytest.mark.parametrize(
    "request_",
    [
        {"designation": "B 50", "points": [{"force": 9000}]},
        {"designation": "B 50", "series": 6, "shaft_diameter": 26, "cycles": 1e6, "points": [{"deflection": 7}]},
        {"units": "us", "outer_diameter": 2.4, "inner_diameter": 1.2, "thickness": 0.04, "cone_height": 0.08},
    ],
)
def test_each_remedy_clears_its_warning_and_raises_no_other(request_):
    def counted(answer):
        return {(each["code"], each["field"]) for each in answer["warnings"] if each["severity"] != "info"}

    answer = disc.analyze(request_ | {"include": ["remedies"]})
    assert {(each["code"], each["field"]) for each in answer["remedies"]} == counted(answer)
    for remedy in answer["remedies"]:
        after = disc.analyze(request_ | remedy["changes"])
        assert counted(after) <= counted(answer) - {(remedy["code"], remedy["field"])}
        assert after["status"] == remedy["status"]


def test_a_sweep_over_sizes_and_counts():
    request = {"points": [{"force": 8000}], "vary": {"designation": ["A 50", "B 50"], "parallel": [1, 2]}}
    assert [item["analysis"]["status"] for item in disc.sweep(request)["items"]] == ["ok", "ok", "fail", "ok"]
    assert b"B 50" in disc.sweep(request, format="svg")
