"""Discs and stacks against published values, and the verdict on them."""

import csv
import math
from pathlib import Path

import pytest

from coilwright import InvalidInputError, batch, disc
from coilwright.families.disc.sizes import SIZES

with Path(__file__).with_name("worked-examples.csv").open() as file:
    EXAMPLES = [row for row in csv.DictReader(file) if row["quantity"] != "K4"]
FIGURES = {"F_N": "force", "sigma_OM_MPa": "stress_om", "sigma_II_MPa": "stress_ii", "sigma_III_MPa": "stress_iii"}
B50 = {"designation": "B 50"}
OWN = {"outer_diameter": 60, "inner_diameter": 30.5, "thickness": 2, "cone_height": 1.5}
TALL = OWN | {"thickness": 1, "cone_height": 2}


def at(*deflections):
    return {"points": [{"deflection": each} for each in deflections]}


def codes(request, counted=True):
    return {each["code"] for each in disc.analyze(request)["warnings"] if (each["severity"] != "info") == counted}


@pytest.mark.parametrize("row", EXAMPLES, ids=lambda row: f"{row['source']} {row['quantity']}")
def test_worked_examples(row):
    names = {"outer_diameter": "De", "inner_diameter": "Di", "thickness": "t", "reduced_thickness": "t_reduced"}
    request = {name: row[f"{column}_mm"] or None for name, column in (names | {"free_height": "l0"}).items()}
    point = disc.analyze(request | at(row["s_mm"]))["points"][0]
    assert point[FIGURES[row["quantity"]]] == pytest.approx(float(row["published"]), rel=0.003)


def test_every_standard_size_is_ok_at_its_test_point_however_it_is_given():
    assert len(SIZES) == 87
    for name, size in SIZES.items():
        sizes = {key: value for key, value in size._asdict().items() if key != "published_force"}
        for given in ({"designation": name}, sizes):
            answer = disc.analyze(given | {"points": [{"deflection": 0.75 * size.cone_height}, {"force": size[-1]}]})
            assert (answer["status"], answer["results"]["designation"]) == ("ok", name)
            assert answer["points"][0]["force"] == pytest.approx(size.published_force, abs=3)


def test_the_handbooks_fatigue_example():
    request = {"outer_diameter": 80, "inner_diameter": 41, "thickness": 4, "cone_height": 2.2, "cycles": 1e6}
    life = disc.analyze(request | at(0.9, 1.32))["results"]["fatigue"]["life_cycles"]
    assert life == pytest.approx(1_321_000, rel=0.01)


def test_a_stack_multiplies_the_load_and_the_travel():
    one = disc.analyze(B50 | at(0.7))["points"][0]
    answer = disc.analyze(B50 | {"parallel": 3, "series": 4, "surface_friction": 0.02, "edge_friction": 0.04} | at(2.8))
    point, force = answer["points"][0], 3 * one["force"]
    assert answer["results"]["free_length"] == pytest.approx(4 * (3.4 + 2 * 2))
    assert [point[name] for name in ("force", "force_loading", "force_unloading", "energy")] == pytest.approx(
        [force, force / 0.92, force / 1.08, 12 * one["energy"]]
    )


@pytest.mark.parametrize("given", [B50, TALL, {"designation": "C 250", "parallel": 2, "series": 3}])
def test_the_rate_and_the_energy_are_the_slope_and_the_area_of_the_curve(given):
    curve = disc.analyze(given | {"include": ["curve"], "curve_steps": 200})["curve"]
    step, forces = curve[1]["deflection"], [row["force"] for row in curve]
    assert curve[50]["rate"] == pytest.approx((forces[51] - forces[49]) / (2 * step), rel=1e-3)
    assert 1000 * curve[-1]["energy"] == pytest.approx(step * (sum(forces) - forces[-1] / 2), rel=1e-4)


def test_a_load_is_found_on_the_first_rising_branch():
    falling = disc.analyze(TALL | at(1.9))["points"][0]
    rising = disc.analyze(TALL | {"points": [{"force": falling["force"]}]})["points"][0]
    assert falling["rate"] < 0 < rising["rate"]
    assert disc.analyze(TALL | at(rising["deflection"]))["points"][0]["force"] == pytest.approx(falling["force"])


@pytest.mark.parametrize("units", ["metric", "us"])
def test_the_working_evaluates_to_its_results(units):
    hot = {"temperature": "100 C", "cycles": 1e5, "include": ["working"], "output_units": units}
    for given in (B50 | {"parallel": 2}, {"designation": "A 160"}):
        steps = disc.analyze(given | hot | at(0.3, 0.8))["working"]
        assert {"stress_iii", "mass", "energy"} <= {step["name"] for step in steps}
        for step in steps:
            assert eval(step["expression"], vars(math) | {"max": max}) == pytest.approx(step["result"], rel=1e-5)


@pytest.mark.parametrize(
    ("request_", "expected"),
    [
        (B50 | at(1.3), {"travel_above_limit"}),
        (B50 | at(1.3) | {"max_travel_fraction": 0.95}, set()),
        (B50 | at(1.5), {"load_exceeds_solid"}),
        (B50 | {"points": [{"force": 9000}]}, {"load_exceeds_solid"}),
        (B50 | {"points": [{"force": 2000, "deflection": 0.7}]}, {"requirement_not_met"}),
        (B50 | {"points": [{"force": 3500, "deflection": 0.7, "tolerance": "2 %"}]}, {"tolerance_too_tight"}),
        (B50 | {"cycles": 1e5} | at(0.05, 0.5), {"preload_low"}),
        (B50 | {"cycles": 2e6} | at(0.25, 1.0), {"fatigue_life_short"}),
        ({"designation": "A 50", "cycles": 5000} | at(0.17, 0.825), {"unverified"}),
        (B50 | {"cycles": 100} | at(1.05), set()),
        (B50 | {"duty": "dynamic"}, {"unverified"}),
        ({"designation": "A 160", "cycles": 1e6} | at(1, 1.5), {"unverified"}),
        (B50 | {"shaft_diameter": 25.4}, {"shaft_interference"}),
        (B50 | {"shaft_diameter": 25.2}, {"shaft_clearance_low"}),
        (B50 | {"shaft_diameter": 25, "bore_diameter": 50.6}, set()),
        (B50 | {"bore_diameter": 50}, {"bore_interference"}),
        (B50 | {"bore_diameter": 50.3}, {"bore_clearance_low"}),
        (B50 | {"series": 3, "max_free_length": 10}, {"requirement_not_met"}),
        (B50 | {"parallel": 5}, {"proportions_unusual"}),
        (B50 | {"temperature": 300}, {"temperature_above_limit"}),
        (B50 | {"temperature": 200} | at(1), {"stress_high_for_temperature"}),
        (B50 | {"environment": "marine"}, {"material_unsuitable"}),
        (B50 | {"material": "302"} | at(0.3), {"unverified"}),
        (
            B50 | {"material": {"base": "302", "tensile_strength": 600}} | at(1),
            {"stress_above_allowable", "solid_stress_above_allowable"},
        ),
        (OWN | at(1), set()),
        (OWN | {"thickness": 3.5, "cone_height": 2}, {"solid_stress_above_allowable"}),
        (TALL, {"snap_through", "proportions_unusual"}),
    ],
)
def test_the_verdict(request_, expected):
    assert codes(request_) == expected


def test_a_stack_says_when_nothing_guides_it():
    assert codes(B50 | {"series": 4}, counted=False) == {"check_skipped"}
    assert codes(B50 | {"series": 4, "shaft_diameter": 12}, counted=False) == {"guide_loose"}
    assert not codes(B50 | {"series": 4, "shaft_diameter": 25}, counted=False)


@pytest.mark.parametrize(
    ("request_", "pointer", "words"),
    [
        (OWN | {"inner_diameter": 61}, "/inner_diameter", "below outer_diameter"),
        (OWN | {"cone_height": None, "free_height": 1.5}, "/free_height", "cone_height"),
        (OWN | {"free_height": 4}, "/cone_height", "2 mm"),
        (OWN | {"reduced_thickness": 2.2}, "/reduced_thickness", "at most"),
        (OWN | {"thickness": None}, "/thickness", "designation"),
        ({"designation": "A 52"}, "/designation", "A 50, A 56"),
        (B50 | {"thickness": 3}, "/thickness", "2 mm"),
        (B50 | {"active_coils": 5}, "/active_coils", "not a field"),
        (B50 | {"family": "torsion"}, "/family", "route"),
        (B50 | {"parallel": 3, "series": 200}, "/series", "500"),
        (B50 | {"parallel": 200}, "/parallel", "Friction"),
        (B50 | {"points": [{"length": 4}]}, "/points/0/length", "3.4 mm"),
        (B50 | {"points": [{}]}, "/points/0", "force"),
    ],
)
def test_bad_input_names_its_field(request_, pointer, words):
    with pytest.raises(InvalidInputError) as caught:
        disc.analyze(request_)
    [fault] = caught.value.faults
    assert fault.pointer == pointer
    assert words in fault.detail


def test_tolerances_are_the_tables():
    study = disc.tolerances({"designation": "B 31.5", "parallel": 2, "series": 3})
    names = ("outer_diameter", "inner_diameter", "thickness", "free_length")
    held = {name: (study["tolerances"][name]["upper"], study["tolerances"][name]["lower"]) for name in names}
    assert held["outer_diameter"] == (0, -0.25)
    assert held["inner_diameter"] == (0.18, 0)
    assert held["thickness"] == (0.04, -0.12)
    assert held["free_length"] == pytest.approx((3 * (0.15 + 0.04), -3 * (0.08 + 0.12)))
    assert study["tolerances"]["test_force"]["maximum"] == pytest.approx(2 * 1913 * 1.15, rel=1e-3)
    assert (study["fit"]["largest_shaft"], study["fit"]["smallest_bore"]) == (16, 32)


def test_outside_the_tables_nothing_is_made_up():
    large = {"outer_diameter": 600, "inner_diameter": 300, "thickness": 20, "cone_height": 14, "bore_diameter": 604}
    study = disc.tolerances(large)
    assert not any(study["tolerances"].values())
    assert [each["code"] for each in study["warnings"]] == ["unverified", "outside_tolerance_table"]


def test_the_trades_headers_in_a_mixed_list():
    table = (
        "Type,De,Di,t,l0,h0,d,n,L0,Material,F1\nTellerfeder,50,25.4,2,3.4,,,2,,Federstahl,3000\n"
        "Druckfeder,18,,,,,2,8,48,music wire,50\nBelleville washer,50,25.4,3,,1.1,,,,,3000\n"
    )
    results = [item["analysis"]["results"] for item in batch(table)["items"]]
    assert [(each.get("designation"), each["free_length"]) for each in results] == [
        ("B 50", 5.4),
        (None, 48),
        ("A 50", 4.1),
    ]


def test_a_catalogues_series_letter_is_no_count():
    [item] = disc.batch("series,De_mm,Di_mm,t_mm,t_reduced_mm,h0_mm,l0_mm\nA,160,82,10,9.4,3.5,13.5\n")["items"]
    assert (item["analysis"]["results"]["designation"], item["analysis"]["results"]["series"]) == ("A 160", 1)


def test_a_designation_beside_the_sizes_is_checked_unless_it_is_a_description():
    described, other = disc.batch("Designation,De,Di,t,l0\nDisc 50x25.4x2,50,25.4,2,3.4\nA 50,50,25.4,2,3.4\n")["items"]
    assert described["analysis"]["results"]["designation"] == "B 50"
    assert other["problem"]["errors"][0]["pointer"] == "/thickness"


@pytest.mark.parametrize(("approved", "expected"), [("51CrV4", set()), ("en-dh", {"material_not_approved"})])
def test_a_profile_gives_defaults_and_materials_and_approves_them(tmp_path, approved, expected):
    profile = tmp_path / "profile.toml"
    profile.write_text(
        'name = "Example"\n[defaults.disc]\nedge_friction = 0.05\n[materials.Strip]\nbase = "302"\n'
        f'tensile_strength = 1550\n[rules]\napproved_materials = ["Strip", "{approved}"]\n'
    )
    answer = disc.analyze(B50 | at(0.5), profile=profile)
    assert {each["code"] for each in answer["warnings"]} == expected
    assert (answer["profile"]["name"], answer["results"]["edge_friction"]) == ("Example", 0.05)
    own = disc.design({"material": "strip", "points": [{"force": 3000, "deflection": 2}]}, profile=profile)
    assert own["designs"][0]["analysis"]["results"]["allowable_stress"] == 1550
