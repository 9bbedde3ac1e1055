"""With no design, each suggestion gives one, and nothing a little nearer does."""

import pytest

from coilwright.families.helical.design import designer
from tests.design.sample_requests import TRAP_DOOR, VALVE, design, seeded_requirements, with_value
from tests.support import FAMILIES, assert_fits_schema, post

TOO_NARROW = {"material": "music-wire", "max_outer_diameter": 6, "points": [{"force": 500, "deflection": 15}]}
PULL = {"material": "music-wire", "points": [{"force": 20}, {"force": 50}], "stroke": 20}


@pytest.fixture
def has_design(monkeypatch):
    def check(family, body):
        with monkeypatch.context() as patch:
            patch.setattr(designer, "CONFLICT_BUDGET", 0)
            return bool(post(family, "design", body).json.get("designs"))

    return check


def suggestions(family, body):
    answer = design(family, body)
    assert answer["designs"] == []
    return {conflict["field"]: conflict["suggested"] for conflict in answer["conflicts"]}


@pytest.mark.parametrize("family", FAMILIES)
def test_every_suggestion_gives_a_design_and_is_at_the_edge(family, has_design):
    checked = 0
    for seed in range(16):
        request, _ = seeded_requirements(family, seed, squeeze=0.5)
        answer = design(family, request)
        assert answer["designs"] or answer["conflicts"] or answer["notes"]
        for conflict in answer["conflicts"]:
            field, limit, suggested = conflict["field"], conflict["limit"], conflict["suggested"]
            assert has_design(family, with_value(request, field, suggested)), (request, conflict)
            checked += 1
            if type(limit) is type(suggested) is float and field not in ("/wire_diameter", "/coil_step"):
                nearer = min(suggested * 1.002, limit) if limit > suggested else max(suggested * 0.998, limit)
                assert not has_design(family, with_value(request, field, nearer)), (request, conflict)
    assert checked >= 10


def test_suggested_outer_diameter_is_that_of_the_narrowest_design():
    response = post("compression", "design", TOO_NARROW)
    assert_fits_schema(response)
    conflict = response.json["conflicts"][0]
    narrowest = design("compression", TOO_NARROW, max_outer_diameter=None, objective="outer_diameter")["designs"][0]
    assert (conflict["field"], conflict["limit"]) == ("/max_outer_diameter", 6)
    assert 0 <= conflict["suggested"] - narrowest["analysis"]["results"]["outer_diameter"] <= 0.01 + 1e-9


@pytest.mark.parametrize(
    ("family", "body", "field"),
    [
        ("compression", VALVE | {"temperature": 350}, "/temperature"),
        ("compression", VALVE | {"material": "music-wire", "environment": "marine"}, "/material"),
        ("compression", VALVE | {"wire_diameters": [0.5, 0.6]}, "/wire_diameters"),
        ("compression", VALVE | {"wire_shape": "square", "wire_thickness": 0.6}, "/wire_thickness"),
        ("compression", VALVE | {"allowable_fraction": 0.02}, "/allowable_fraction"),
        ("compression", VALVE | {"free_length": 400}, "/free_length"),
        ("extension", PULL | {"initial_tension": 0}, "/initial_tension"),
        ("extension", PULL | {"hook_radius": 0.1}, "/hook_radius"),
        ("torsion", TRAP_DOOR | {"load_direction": "unwinding"}, "/load_direction"),
        ("torsion", TRAP_DOOR | {"max_angle": 100}, "/max_angle"),
        ("torsion", TRAP_DOOR | {"stroke": 0.01}, "/stroke"),
    ],
)
def test_what_is_in_the_way_is_named(family, body, field, has_design):
    assert has_design(family, with_value(body, field, suggestions(family, body)[field]))


def test_limits_that_are_in_the_way_only_together_get_a_note():
    answer = design("compression", TOO_NARROW, max_solid_length=3, shaft_diameter=1)
    assert "max_outer_diameter set to" in answer["notes"][0]
    assert "max_solid_length set to" in answer["notes"][0]
    assert "shaft_diameter" not in answer["notes"][0]


def test_running_out_of_work_is_said(monkeypatch):
    monkeypatch.setattr(designer, "CONFLICT_BUDGET", 1000)
    answer = design("compression", TOO_NARROW)
    assert answer["conflicts"] == []
    assert "work limit" in answer["notes"][0]


TOO_GREAT = {
    "material": "en-fdsicr",
    "bore_diameter": 16,
    "points": [{"force": 160, "length": 30, "tolerance": "25 %"}, {"force": 360, "length": 20}],
}


def test_loads_that_are_too_great_are_scaled_together(has_design):
    found = suggestions("compression", TOO_GREAT)
    light, heavy = found["/points"]
    share = heavy["force"] / 360
    assert light == pytest.approx({"force": 160 * share, "length": 30, "tolerance": 40 * share})
    assert has_design("compression", TOO_GREAT | {"points": found["/points"]})
    more = [point | {"force": point["force"] * 1.06} for point in (light, heavy)]
    assert not has_design("compression", TOO_GREAT | {"points": more})
    assert not [field for field in found if field.endswith("force")]


def test_loads_are_scaled_in_other_wire_if_none_suits_the_named():
    notes = design("compression", TOO_GREAT, wire_diameters=[6])["notes"]
    assert any("without wire_diameters." in note and "% of every load" in note for note in notes)


def test_loads_are_scaled_past_a_tolerance_that_no_maker_holds():
    answer = design("compression", with_value(TOO_GREAT, "/points/0/tolerance", "2 %"))
    assert "with accept set to tolerance_too_tight" in answer["notes"][0]


def test_a_limit_is_paired_with_an_option(has_design):
    note = next(each for each in design("compression", TOO_GREAT)["notes"] if "preset" in each)
    bore = float(note.partition("bore_diameter set to ")[2].split()[0])
    assert has_design("compression", TOO_GREAT | {"bore_diameter": bore, "preset": True})


@pytest.mark.parametrize(("force", "travel", "is_suggested"), [(2000, 4, True), (2000, 15, False), (9000, 4, False)])
def test_discs_are_suggested_for_a_heavy_load_on_a_short_travel(force, travel, is_suggested):
    need = VALVE | {"max_outer_diameter": 32, "points": [{"force": force, "deflection": travel}], "free_length": 22}
    assert any("disc springs" in note for note in design("compression", need)["notes"]) == is_suggested
