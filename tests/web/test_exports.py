"""Files, curl commands and links."""

import json
import os
import subprocess

import ezdxf
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.released.samples import saved_json

HOSTILE = '<img src=x onerror=alert(1)> it\'s $(touch hacked) `id` "a" \\n !! &é=#%'


def test_the_pdf_and_the_dxf_are_of_the_spring_on_show(calculator):
    calculator.choose("US").fill({"free_length": 1.777, "reference": "VS-12"})
    download = calculator.download("Sheet with the calculation")
    (sheet,) = PdfReader(download.path()).pages
    assert download.suggested_filename == "VS-12-datasheet.pdf"
    assert "1.777" in sheet.extract_text()
    assert (sheet.mediabox.width, sheet.mediabox.height) == (8.5 * 72, 11 * 72)
    drawing = ezdxf.readfile(calculator.download("Drawing DXF").path())
    assert pytest.approx(1.777) in [each.get_measurement() for each in drawing.modelspace().query("DIMENSION")]


def test_the_makers_sheet_has_the_title_block_and_the_chosen_standard(calculator):
    calculator.view("Tolerances")
    calculator.fill({"company": "Acme Valves", "revision": "C7", "standard": "en", "grade": "1"})
    with calculator.page.expect_request(lambda request: "audience=maker" in request.url) as sent:
        text = PdfReader(calculator.download("Sheet for the maker").path()).pages[0].extract_text()
    assert (sent.value.post_data_json["standard"], sent.value.post_data_json["grade"]) == ("en", 1)
    assert "Acme Valves" in text
    assert "C7" in text


def test_the_curl_command_runs_and_keeps_text_as_text(calculator, tmp_path):
    command = calculator.fill({"reference": HOSTILE, "free_length": "4.5 cm"}).copied("Copy as curl")
    environment = os.environ | {"no_proxy": "*"}
    run = subprocess.run(["sh", "-c", command], cwd=tmp_path, env=environment, capture_output=True, check=True)
    analysis = json.loads(run.stdout)
    assert (analysis["reference"], analysis["results"]["free_length"]) == (HOSTILE, 45)
    assert "X-API-Key" not in command
    assert list(tmp_path.iterdir()) == []


def test_a_link_restores_the_form_and_keeps_text_as_text(calculator):
    page = calculator.choose("Torsion").page
    values = {"sections": "2", "second_section.body_coils": "7.25", "notes": f"{HOSTILE}\n2", "reference": HOSTILE}
    values |= {"material": "custom", "material.base": "chrome-silicon", "material.name": HOSTILE}
    figures = calculator.fill(values | {"shot_peened": True}).choose("US").page.locator("#key-figures").text_content()
    calculator.press("Share link")
    expect(page.locator("#toast")).to_contain_text("Link copied")
    link = page.evaluate("navigator.clipboard.readText()")

    calculator.open_in_new_tab(link).await_pictures()
    assert calculator.values(*values) == list(values.values())
    expect(calculator.field("shot_peened")).to_be_checked()
    expect(page.locator("#key-figures")).to_have_text(figures)
    expect(page.locator("#all-figures")).to_contain_text(HOSTILE)
    expect(page.locator("img[src=x]")).to_have_count(0)
    assert calculator.choose("Metric").values("wire_diameter", "points.1.torque") == ["2", "700"]


def test_a_damaged_link_is_refused_whole(calculator, server_url):
    page = calculator.page
    good = page.url.replace("free_length=46", "free_length=47").partition("#")[2]
    changes = ["__proto__.x=1", "constructor=1", "points.999999999.force=1", "ends=<b>", "preset=2", "free_length=48"]
    changes.append("wire_width=3")  # Round wire has none, so it would be dropped unseen.
    for fragment in [good[:-1], good[: good.index("7&")], "%", *(f"{change}&{good}" for change in changes)]:
        page.goto(f"{server_url}/#{fragment}")
        expect(page.locator("#notice")).to_contain_text("damaged")
        assert calculator.values("free_length") == ["46"]
        page.locator("#notice button").dispatch_event("click")
    page.goto(f"{server_url}/#{good}")
    expect(calculator.field("free_length")).to_have_value("47")


def test_a_link_with_wrong_values_opens_and_shows_the_faults(calculator, expected_failures):
    expected_failures.append(422)
    notes = "n" * 2001
    calculator.open(calculator.page.url.replace("music-wire", f"<b>cheese</b>&notes={notes}"), "invalid")
    assert calculator.values("notes") == [notes]
    expect(calculator.verdict).to_contain_text("<b>cheese</b>")
    expect(calculator.press("Download").press("Sheet for the maker").page.locator("#toast")).to_contain_text(
        "No PDF was made"
    )


def test_a_link_written_by_hand_needs_only_some_fields(calculator, server_url, expected_failures):
    expected_failures.append(422)
    page = calculator.page
    page.goto(f"{server_url}/#wire_diameter=1.5&leg_length_1=20")
    expect(calculator.verdict).to_contain_text("inputs still needed")
    expect(page.get_by_role("radio", name="Torsion")).to_be_checked()
    assert calculator.values("wire_diameter", "material", "body_coils", "points.0.torque") == ["1.5", "", "", ""]

    page.goto(f"{server_url}/#tab=design&material=302&points.0.force=50&points.0.deflection=10")
    expect(calculator.verdict).to_contain_text("springs found")
    assert calculator.values("requirement") == ["from_free"]
    assert calculator.cells("Rate")[0] == pytest.approx(50 / 10, rel=0.005)

    page.goto(f"{server_url}/#family=extension&units=us")
    expect(calculator.field("wire_diameter")).to_have_value("0.048")


@pytest.mark.parametrize("saved", saved_json("links.json"))
def test_a_released_link_sends_the_request_that_it_did(page, server_url, saved):
    with page.expect_request(f"**/v1/{saved['route']}") as sent:
        page.goto(f"{server_url}/#{saved['fragment']}")
    # The tolerance standard, which only some views used to send, now bears on every verdict.
    kept = {name: each for name, each in sent.value.post_data_json.items() if name not in ("standard", "grade")}
    if saved["route"] == "sets/analyze":  # Its curve now tells the page whether the rate changes.
        del kept["include"]
    assert kept == saved["request"]
