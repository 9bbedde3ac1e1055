"""The maker's sheet, and what a request says for it."""

import re
from io import BytesIO

import pytest
from hypothesis import given, settings
from pypdf import PdfReader

from coilwright import compression, sets
from coilwright.core.checks.report import SpringWarning
from coilwright.families.helical.codes import CODES
from coilwright.families.helical.documents.sheet.process import findings
from tests.documents.reading import (
    assert_readable,
    dxf,
    measurements,
    pdf,
    sheet_text,
    svg,
    words,
)
from tests.documents.test_datasheet import CROWDED
from tests.documents.test_shaped import BAR, CONE, ODD
from tests.operations import each_operation
from tests.properties.strategies import springs
from tests.samples import COMPRESSION, EXTENSION, SAMPLES, TORSION, TORSION_RATE, forces
from tests.support import FAMILIES, analyze, answer, faults, post

ISSUE = {"revision": "C2", "company": "Acme Valves", "author": "Design office", "date": "14 March 2026"}
ORDER = ISSUE | {"reference": "VS-12", "finish": "none", "ends": "closed_ground"}
LEGGED = TORSION | {"leg_length_1": 30, "leg_length_2": 24, "shaft_diameter": 11}
OPEN = "To settle before ordering"


def maker_text(family, body):
    return sheet_text(family, body, "?audience=maker")


def parts(family, body):
    """The controlled rows, those for reference, and what is still open."""
    text = maker_text(family, body)
    controlled, rest = text.split(" Controlled ")[1].split(" For reference ")
    return controlled, rest.split(" Material and treatment ")[0], rest.partition(OPEN)[2].split(" Company ")[0]


def test_a_whole_order_has_its_title_block_and_nothing_open():
    text = maker_text("compression", COMPRESSION | ORDER)
    assert "Company Acme Valves Part number VS-12 Revision C2 Author Design office Date 14 March 2026" in text
    assert "Status: OK" in text
    assert OPEN not in text


def test_the_designers_sheet_and_the_drawing_name_their_issue():
    for said in (sheet_text("compression", COMPRESSION | ISSUE), words(svg("torsion", "drawing", TORSION | ISSUE))):
        assert "Revision: C2 · Date: 14 March 2026 · Company: Acme Valves · Author: Design office" in said


def test_no_date_is_invented():
    text = maker_text("compression", COMPRESSION | ORDER | {"date": None})
    assert "Date Dimensions mm" in text
    assert "Title block Date." in text


@each_operation
def test_whatever_takes_a_reference_takes_the_rest_of_the_title_block(words, operation):
    declared = operation.schema.fields.keys()
    assert "reference" not in declared or ISSUE.keys() <= declared


def test_a_set_may_carry_the_title_block():
    body = {"arrangement": "parallel", "members": [{"rate": 2, "free_length": 50, "count": 3}]}
    assert sets.analyze(body | ISSUE)["results"]["rate"] == 6


def test_a_list_may_carry_the_title_block():
    table = "Part,Revision,Date,Author,d,OD,n\nVS-12,2,2026-03-14,Design office,1.6,12,12\n"
    assert compression.batch(table, material="302")["summary"]["ok"] == 1


def test_a_few_figures_are_controlled_and_the_rest_are_for_reference():
    body = COMPRESSION | {"points": forces(25, 50, 75)}
    held, (controlled, reference, _) = (
        answer("compression", "tolerances", body)["tolerances"],
        parts("compression", body),
    )
    assert f"Outer diameter 18 mm ± {held['coil_diameter']:.2g} mm *" in controlled
    assert f"Load P1 at length 43.6 mm 25 N ± {held['loads'][0]:.2g} N *" in controlled
    assert f"Load P3 at length 30.8 mm 75 N ± {held['loads'][2]:.2g} N *" in controlled
    for row in ("Inner diameter 14 mm", "Free length 50 mm", "Load P2 at length 37.2 mm 50 N", "Rate 3.91 N/mm"):
        assert row in reference
    assert "±" not in reference


def test_what_the_buyer_requires_stands_as_it_was_given():
    body = COMPRESSION | {"free_length_tolerance": 1.125, "max_solid_length": 25.5, "rate": 4, "rate_tolerance": 0.3}
    controlled, _, _ = parts("compression", body | {"points": [{"force": 52.5, "length": 37.125, "tolerance": 6}]})
    for row in ("50 mm ± 1.125 mm", "at most 25.5 mm", "length 37.125 mm 52.5 N ± 6 N", "Rate 4 N/mm ± 0.3 N/mm"):
        assert row in controlled


@pytest.mark.parametrize(("direction", "angles"), [("winding", (330, 390)), ("unwinding", (210, 150))])
def test_torques_are_tested_where_the_legs_are_installed_and_the_free_angle_is_left_open(direction, angles):
    body = LEGGED | {"body_coils": 5.75, "load_direction": direction, "points": [{"angle": 60}, {"angle": 120}]}
    controlled, reference, _ = parts("torsion", body)
    assert re.findall(r"Torque P\d at leg angle (\d+)° \S+ N·mm ±", controlled) == [str(each) for each in angles]
    assert "Free angle 270°" in reference
    assert "(270° free)" in maker_text("torsion", body)


@pytest.mark.parametrize("changes", [{"free_angle_tolerance": 15}, {"points": []}])
def test_the_free_angle_is_held_if_the_buyer_asks_or_no_torque_is_tested(changes):
    assert "Free angle 0° ±" in parts("torsion", LEGGED | changes)[0]


def test_no_table_is_claimed_for_a_torque_within_the_free_angles_tolerance():
    _, _, still_open = parts("torsion", LEGGED | {"points": [{"angle": 3}, {"angle": 60}]})
    assert "torque P1" in still_open
    assert "torque P2" not in still_open


def test_a_hot_spring_is_tested_cold():
    # At 220 °C steel has 95 % of its moduli.
    body = COMPRESSION | {"temperature": 220, "points": [{"deflection": 16, "force": 57, "tolerance": 5}]}
    controlled, reference, _ = parts("compression", body)
    assert "length 34 mm 60 N ± 5 N" in controlled
    assert "test at room temperature. The spring works at 220 °C" in controlled
    assert "Rate 3.91 N/mm" in reference


def test_the_bend_that_the_hooks_were_judged_at_binds_the_maker():
    assert "Bend into the hooks mean radius at least 5 mm" in parts("extension", EXTENSION | {"bend_radius": 5})[0]


def test_the_material_and_its_treatment_are_stated():
    text = maker_text("compression", COMPRESSION | {"material": "music-wire", "finish": "Zinc plated", "preset": True})
    for said in ("Music wire, ASTM A228", "Stress-relieve at", "Presetting required", "Finish Zinc plated", "Bake at"):
        assert said in text
    assert "Quench and temper" in maker_text("compression", BAR)


@pytest.mark.parametrize(("method", "is_preset"), [("handbook", False), ("en13906", True)])
def test_both_sheets_and_the_quote_agree_on_presetting(method, is_preset):
    body = COMPRESSION | {"method": method}
    quoted = [each["name"] for each in answer("compression", "quote", body)["operations"]]
    assert ("presetting" in quoted) == is_preset
    assert ("Presetting required" in maker_text("compression", body)) == is_preset
    assert ("Treatment preset" in sheet_text("compression", body)) == is_preset


@settings(max_examples=5)
@given(springs())
def test_it_has_the_status_and_no_field_names_or_advice(drawn):
    text, status = maker_text(*drawn), analyze(*drawn)["status"]
    assert f"Status: {status.upper()}" in text
    assert ("Do not make" in text, "not cleared to order" in text) == (status == "fail", status == "warning")
    assert not re.search(r"_|`|ADVICE|INFO", text)


def test_every_finding_is_in_plain_words():
    warnings = [
        SpringWarning(code, each.severity, "", None, None, "", "", False, None, None) for code, each in CODES.items()
    ]
    assert [said for _, said in findings(warnings) if re.search("[_`]", said)] == []


def test_a_finding_with_no_unit_has_its_figures_too():
    assert "make well. Here: 15, against a limit of 12." in maker_text("torsion", TORSION | {"mean_diameter": 30})


def test_an_accepted_warning_is_still_shown():
    body = COMPRESSION | {"min_safety_factor": 3}
    assert "not cleared to order" in maker_text("compression", body)
    assert "ACCEPTED A static or fatigue" in maker_text("compression", body | {"accept": ["safety_factor_low"]})


@pytest.mark.parametrize("system", ["metric", "us"])
@pytest.mark.parametrize("family", FAMILIES)
def test_nothing_is_finer_than_a_workshop_measures(family, system):
    text = maker_text(family, SAMPLES[family] | {"mean_diameter": 16.123456, "output_units": system})
    assert [each for each in re.findall(r"\d+\.\d+", text) if len(each.replace(".", "").strip("0")) > 4] == []


@pytest.mark.parametrize(
    ("family", "body", "name", "cure"),
    [
        ("compression", COMPRESSION | {"free_length": None}, "Free length", {"free_length": 50}),
        ("compression", COMPRESSION, "Ends", {"ends": "closed_ground"}),
        ("compression", COMPRESSION, "Finish", {"finish": "none"}),
        ("compression", COMPRESSION | {"points": []}, "Load", {"rate": 4}),
        ("compression", CONE, "largest outer diameter", {"outer_diameter_tolerance": 0.5}),
        ("extension", EXTENSION | {"initial_tension": None}, "Initial tension", {"initial_tension": 20}),
        ("extension", EXTENSION | {"ends": "threaded_insert"}, "Hand", {"hand": "right"}),
        ("torsion", LEGGED, "Hand", {"hand": "left"}),
        ("torsion", LEGGED, "Where the legs bear", {"leg_contact_1": 20, "moment_arm": 20}),
        ("torsion", TORSION, "Leg lengths", {"leg_length_1": 30, "leg_length_2": 0}),
        ("torsion", TORSION, "Shaft", {"shaft_diameter": 11}),
    ],
)
def test_what_an_order_lacks_is_listed_until_it_is_given(family, body, name, cure):
    assert name in parts(family, body)[2]
    assert name not in parts(family, body | cure)[2]


def test_the_hand_of_a_spring_with_legs_is_never_called_optional():
    for said in (
        maker_text("torsion", LEGGED),
        sheet_text("torsion", LEGGED),
        words(svg("torsion", "drawing", LEGGED)),
    ):
        assert "Hand: not specified, drawn right" in said
        assert "optional" not in said
    assert f"{OPEN} Hand" in sheet_text("torsion", LEGGED)
    assert "Hand" not in parts("torsion", LEGGED | {"sections": 2})[2]


@pytest.mark.parametrize(("hand", "side"), [("right", 1), ("left", -1)])
def test_the_legs_and_the_shaft_bear_where_the_caller_says(hand, side):
    body = LEGGED | {"hand": hand, "leg_contact_1": 18, "leg_contact_2": 21, "shaft_contact_angle": 60}
    document = dxf("torsion", body)
    assert [measurements(document)[name] for name in ("to A", "to B")] == pytest.approx([18, 21])

    space = document.modelspace()
    axis = space.query("CIRCLE[layer=='PHANTOM']").first.dxf.center
    a, b, s = (each.dxf.center - axis for each in space.query("CIRCLE[layer=='DIMENSIONS']"))
    assert [each.magnitude**2 for each in (a, b, s)] == pytest.approx([8**2 + 18**2, 8**2 + 21**2, 7**2])
    (leg,) = (each.dxf.defpoint2 - axis for each in space.query("DIMENSION") if each.dxf.text == "<> to A")
    assert (s.angle_deg - leg.angle_deg) % 360 == pytest.approx(side * 60 % 360)


def test_a_leg_bends_only_as_far_as_it_bears():
    results = analyze("torsion", LEGGED | {"leg_contact_1": 18, "moment_arm": 21})["results"]
    assert results["rate"] == pytest.approx(TORSION_RATE * 5 / (5 + (18 + 21) / (3 * 3.14159265 * 16)))


def test_a_leg_cannot_bear_beyond_its_end():
    assert faults(post("torsion", "drawing", LEGGED | {"leg_contact_2": 25})) == {("/leg_contact_2", "conflict")}


def test_another_audience_is_refused():
    assert faults(post("torsion", "datasheet?audience=buyer", TORSION)) == {("/audience", "unknown_value")}


def test_python_takes_the_audience():
    assert "specification" in PdfReader(BytesIO(compression.datasheet(COMPRESSION, audience="maker"))).metadata.title


@pytest.mark.parametrize("audience", ["designer", "maker"])
@pytest.mark.parametrize("body", [CROWDED, ODD[-2]])
def test_the_fullest_sheet_stays_on_the_paper(body, audience):
    longest = dict.fromkeys((*ISSUE, "reference", "finish"), "W" * 200) | {"notes": "word\n" * 400}
    assert_readable(pdf("compression", f"datasheet?paper=letter&audience={audience}", body | longest))
