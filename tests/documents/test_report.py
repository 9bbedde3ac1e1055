"""The calculation report and the quotation, read back as a checker or a customer would."""

import json
import math
import re

import pytest

from coilwright import __version__, compression
from coilwright.documents.typeset.equations import working
from tests.documents.reading import assert_readable, pdf, pdf_text, text_of
from tests.samples import AXIAL_RATE, COMPRESSION, EXTENSION, SAMPLES, SHEAR_PER_NEWTON, TORSION, WAHL, forces
from tests.support import FAMILIES, analyze, answer, faults, post

ISSUE = {"company": "Example Springs", "reference": "VS-12", "revision": "B", "author": "Design office"}
CONE = {"shape": "conical", "mean_diameter": None, "small_mean_diameter": 12, "large_mean_diameter": 24}
PRICES = {
    "currency": "EUR",
    "wire_per_kg": 0,
    "margin": 0.2,
    "operations": {"coiling": {"setup": 77}, "stress_relief": {"per_piece": 0.03}, "grinding": {"per_piece": 0}},
}


def calculated(source):
    """Typst's notation for some numbers, worked out as a reader would."""
    python = source.removeprefix("= ").replace("^low", "**").replace(" dot ", " * ").replace(" slash ", " / ")
    names = vars(math) | {"ln": math.log, "frac": lambda over, under: over / under}
    return eval(re.sub(r'op\("(\w+)"\)', r"\1", python), names)


@pytest.mark.parametrize("method", ["handbook", "shigley", "en13906"])
@pytest.mark.parametrize("system", ["metric", "us"])
@pytest.mark.parametrize(
    ("family", "body"), [*SAMPLES.items(), ("compression", COMPRESSION | CONE), ("torsion", TORSION | {"sections": 2})]
)
def test_the_printed_numbers_of_each_step_give_its_printed_result(family, body, system, method):
    asked = {"method": method, "output_units": system, "cycles": 3e5, "temperature": 100, "include": ["working"]}
    recorded = analyze(family, body | asked)["working"]
    steps = [each for each in working(recorded) if each["kind"] == "step"]
    assert len(steps) == len(recorded) > 15
    for step in steps:
        printed = float(re.match(r"= ([-+\d.e]+)", step["result"])[1])
        assert calculated(step["parts"][1]["source"]) == pytest.approx(printed, rel=3e-4), step


def test_a_report_runs_from_the_inputs_to_the_verdict():
    body = COMPRESSION | ISSUE | {"checked_by": "Stress office"}
    document = pdf("compression", "report", body | {"prices": PRICES})
    pages = list(map(text_of, document.pages))
    for number, said in enumerate(pages, 1):
        assert f"Example Springs · Part VS-12 · Revision B Page {number} of {len(pages)}" in said
        assert f"Coilwright {__version__}" in said
    for said in ("Verdict: OK", "Governing check", "50 free length", "Checked by Stress office", "Approved by"):
        assert said in pages[0]
    text, stress = " ".join(pages), 50 * SHEAR_PER_NEWTON * WAHL
    expected = (
        *("2. Inputs", "2 mm given", "Ends closed ground ASSUMED", "Standing of the data Custom"),
        *("3. Working", f"= {AXIAL_RATE:.5g} N/mm", f"= {stress:.5g} MPa"),
        *("4. Checks", f"Stress, point 1 {stress:.5g} MPa ≤ 900 MPa {stress / 9:.1f} % pass"),
        *("Not checked", "Fatigue: no cycles", "5. Results", "load diagram"),
    )
    assert [said for said in expected if said not in text] == []
    assert sorted(expected, key=text.index) == list(expected)
    assert json.loads(document.attachments["request.json"][0]) == body


@pytest.mark.parametrize("family", FAMILIES)
def test_every_check_has_a_row_and_no_text_is_small(family):
    body = SAMPLES[family] | {"cycles": 1e5, "output_units": "us"}
    document, checks = pdf(family, "report", body), analyze(family, body | {"include": ["checks"]})["checks"]
    text = " ".join(map(text_of, document.pages))
    assert len(re.findall(r"[%–] (?:pass|FAIL|WARNING|note)\b", text)) == len(checks)
    assert "fatigue diagram" in text
    assert round(document.pages[0].mediabox.height) == 792
    assert_readable(document)


def test_a_failure_governs_and_an_accepted_warning_has_its_reason_and_name():
    accept = [{"code": "spring_index_out_of_range", "reason": "Made so for years", "by": "Works manager"}]
    body = EXTENSION | {"mean_diameter": 28, "initial_tension": 8, "points": forces(150), "accept": accept}
    text = pdf_text("extension", "report", body)
    assert re.search(r"Verdict: FAIL.*?Governing check [\w ]*[Ss]tress", text)
    assert "Spring index 14 ≤ 12 116.7 % accepted" in text
    assert "Reason: Made so for years Accepted by: Works manager" in text


def test_a_required_load_has_its_lot_yield():
    body = COMPRESSION | {"points": [{"force": 50, "deflection": 12.8}]}
    share = answer("compression", "tolerances", body)["lot_yield"]["overall"]
    assert f"{100 * share:.1f} % meets every required load" in pdf_text("compression", "report", body)


def test_the_attached_request_keeps_the_units_of_the_query():
    attached = pdf("torsion", "report?units=us", TORSION | {"material": "302", "points": []}).attachments
    assert json.loads(attached["request.json"][0])["units"] == "us"


def test_a_quotation_shows_prices_and_no_costs():
    body = COMPRESSION | ISSUE | {"quantities": [100, 20_000], "prices": PRICES}
    document = pdf("compression", "quote?format=pdf", body)
    (text,) = map(text_of, document.pages)
    # (77 + 0.03 n) / 0.8
    for said in ("100 1.0000 100.00", "20 000 0.0423 846.25", "EUR", "VS-12", "50 ±"):
        assert said in text
    assert re.findall(r"(?i)margin|cost|set-?up|incomplete|\b77\b|\b80\b", text) == []
    assert not document.attachments
    assert compression.quote(body, format="pdf")[:4] == b"%PDF"


@pytest.mark.parametrize(
    ("changes", "lacking"),
    [
        ({"prices": PRICES, "shot_peened": True}, "peening"),
        ({"prices": PRICES | {"wire_per_kg": None}}, "wire"),
        ({}, "wire, coiling, stress relief, grinding"),
    ],
)
def test_a_quotation_that_lacks_a_price_is_incomplete(changes, lacking):
    text = pdf_text("compression", "quote?format=pdf", COMPRESSION | changes)
    assert f"INCOMPLETE. There is no price yet for: {lacking}." in text


def test_a_quote_refuses_an_unknown_format_and_still_ignores_other_parameters():
    assert faults(post("compression", "quote?format=docx", COMPRESSION)) == {("/format", "unknown_value")}
    assert post("compression", "quote?colour=red", COMPRESSION).status_code == 200


@pytest.mark.parametrize("size", ["A 50", "B 200"])
def test_a_disc_has_a_report_whose_steps_can_be_recalculated(size):
    body = {"designation": size, "series": 2, "cycles": 1e5, "points": [{"deflection": 0.5}, {"deflection": 1.5}]}
    document, analysis = pdf("disc", "report", body), answer("disc", "analyze", body | {"include": ["working"]})
    text = " ".join(map(text_of, document.pages))
    assert f"Verdict: {analysis['status'].upper()}" in text
    assert f"= {analysis['points'][1]['stress_om']:.5g} MPa" in text
    for step, recorded in zip(
        (e for e in working(analysis["working"]) if e["kind"] == "step"), analysis["working"], strict=True
    ):
        assert calculated(step["parts"][1]["source"]) == pytest.approx(recorded["result"], rel=3e-4)
    assert_readable(document)
