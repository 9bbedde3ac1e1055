"""Choices and materials as catalogues word them, on every route."""

import pytest

from coilwright.core.phrases import listed
from coilwright.core.schemas.words import WORDS
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from coilwright.registry import FAMILIES
from tests.samples import COMPRESSION, SAMPLES
from tests.support import analyze, answer, codes, post, warning

NEED = {"points": [{"force": 100, "length": 90}, {"force": 200, "length": 75}]}
IN_INCHES = {"material": "music-wire", "wire_diameter": 0.08, "mean_diameter": 0.64, "active_coils": 8}


def hint_for(family, **changes):
    (error,) = post(family, "analyze", SAMPLES[family] | changes).json["errors"]
    return error["detail"].partition(". ")[2]


@pytest.mark.parametrize(
    ("family", "field", "choice", "wordings"),
    [
        ("compression", "ends", "closed_ground", "Closed and Ground|C&G|CG|Squared & ground ends|Rattachés et meulés"),
        ("compression", "ends", "closed_ground", "angelegt, geschliffen|cerrados y rectificados|chiuse e molate"),
        ("compression", "ends", "closed", "squared|closed not ground|Closed, unground|closed (non-ground)|CNG"),
        ("compression", "ends", "closed", "angelegt, nicht geschliffen|rapprochées non meulées|cerrado sin rectificar"),
        ("compression", "ends", "open", "plain|open, not ground|not closed, not ground|offen"),
        ("compression", "ends", "open_ground", "plain and ground|nicht angelegt, geschliffen"),
        ("compression", "ends", "closed_ground_squared", "Closed-Ground squared|closed, squared and ground"),
        ("extension", "ends", "full_loop", "Loop End|1/1 deutsche Öse|anneaux allemands|occhielli tedeschi"),
        ("extension", "ends", "half_loop", "½ deutsche Öse|half hook"),
        ("extension", "ends", "machine_hook", "Hook End|machine loops"),
        ("extension", "ends", "crossover_loop", "cross-over center loops|englische Öse|gancho inglés"),
        ("extension", "ends", "extended_hook", "Elongated-Hook End|Hakenöse"),
        ("extension", "ends", "none", "no hooks|plain ends|ohne Ösen"),
        ("torsion", "ends", "straight", "straight legs|tangentiale Schenkel|branches droites"),
        ("torsion", "ends", "straight_offset", "straight offset ends"),
        ("torsion", "ends", "short_hook", "short hook ends|ganchos"),
        ("torsion", "hand", "left", "LH|L.H.|left-hand wound|links|à gauche"),
        ("torsion", "hand", "right", "RHW|Right Hand|destrorsa"),
        ("torsion", "units", "us", "Imperial|inch|US customary|in-lb| US "),
        ("torsion", "units", "metric", "SI|mm|metrisch|in mm"),
        ("torsion", "method", "en13906", "EN 13906|DIN EN 13906-3"),
    ],
)
def test_a_choice_as_catalogues_word_it(family, field, choice, wordings):
    read = FAMILY_SCHEMAS[family].schema.fields[field].deserialize
    assert {wording: read(wording) for wording in wordings.split("|")} == dict.fromkeys(wordings.split("|"), choice)


@pytest.mark.parametrize("name", WORDS["choices"])
def test_no_listed_wording_is_lost_to_another(name):
    family, _, field = name.partition("_") if name.endswith("_ends") else ("compression", "", name)
    choice = (FAMILIES["sets"].schema.fields | FAMILIES[family].schema.fields)[field]
    for idea, phrases in WORDS["choices"][name]["ideas"].items():
        readings = {(choice.vocabulary.meaning(each), *choice.vocabulary.candidates(each)) for each in listed(phrases)}
        assert len(readings) == 1, (idea, readings)
        assert any(readings.pop()), idea


@pytest.mark.parametrize(
    ("family", "changes", "hint"),
    [
        ("compression", {"ends": "unground"}, "It could be closed or open."),
        ("compression", {"ends": "closed not gruond"}, "The nearest is closed."),
        ("compression", {"ends": "open and closed"}, ""),
        ("compression", {"ends": "closed, one end ground"}, ""),
        ("compression", {"ends": "closed and ground: no"}, ""),
        ("compression", {"ends": "loop end"}, ""),
        ("extension", {"ends": "side loop"}, ""),
        ("torsion", {"hand": "not left"}, ""),
        ("torsion", {"hand": "clockwise"}, ""),
        ("torsion", {"environment": "magnetic"}, ""),
        ("torsion", {"output_units": "imperail"}, "The nearest is us."),
        ("torsion", {"output_units": "cgs"}, ""),
        ("compression", {"OD": 18}, "The nearest is outer_diameter."),
        ("compression", {"springRate": 4}, "The nearest is rate."),
        ("compression", {"freelength": 4}, "The nearest is free_length."),
        ("compression", {"number_of_coils": 8}, "It could be active_coils or total_coils."),
        ("compression", {"min_outer_diameter": 8}, ""),
        ("compression", {"colour": "red"}, ""),
    ],
)
def test_a_hint_is_right_or_absent(family, changes, hint):
    assert hint_for(family, **changes) == hint


def test_a_word_for_the_units_sets_what_bare_numbers_mean():
    expected = analyze("compression", IN_INCHES, units="us")
    assert analyze("compression", IN_INCHES, units="imperial") == expected
    assert post("compression", "analyze?units=inches", IN_INCHES).json == expected
    batch = answer("compression", "batch", {"defaults": {"units": "Imperial"}, "items": [IN_INCHES]})
    assert batch["items"][0]["analysis"] == expected


@pytest.mark.parametrize("route", ["analyze", "tolerances", "quote"])
@pytest.mark.parametrize("material", ["SUS304", {"base": "SUS304", "shear_modulus": 70_000}])
def test_a_near_grade_is_named_beside_ours(route, material):
    found = answer("compression", route, COMPRESSION | {"material": material})
    notice = warning(found, "material_equivalent")
    assert notice["severity"] == "info"
    assert "'SUS304' was read as stainless-302" in notice["message"]


def test_the_same_grade_gets_no_remark():
    assert "material_equivalent" not in codes(analyze("compression", COMPRESSION, material="X10CrNi18-8"))


def test_designs_keep_the_name_that_was_sent():
    designs = answer("compression", "design", NEED | {"materials": ["SWP-B", "music-wire"]})["designs"]
    sizes = [design["spring"]["wire_diameter"] for design in designs]
    assert len(set(sizes)) == len(sizes) > 1
    for found in (*designs, answer("compression", "size", NEED | {"material": "SWP-B"})):
        assert found["spring"]["material"] == "SWP-B"
        assert "material_equivalent" in codes(found["analysis"])


def test_a_material_that_is_looked_up_by_a_near_name_says_so(client):
    assert codes(client.get("/v1/materials/316L").json) == {"material_equivalent"}
