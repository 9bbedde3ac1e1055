"""The list tab."""

import json
import os
import subprocess

import pytest
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

from tests.web.calculator import RATE, shown

HOSTILE = "<img src=x onerror=alert(1)>"
PARTS = f"""Part;Material;Ends;d (mm);De (mm);n;Zork;F1 (N)
A;music wire;C&G;2;18;8;46;90
{HOSTILE};music wire;C&G;2;18;8;46;400
C;Acme 7;C&G;2;18;4;30;90
"""
STOCK = "Part,Material,d,D,n,L0\nA,music wire,1.6,16,8,42\nB,music wire,2,16,8.5,42\nC,music wire,2,16,8,42\n"
DROP = """(zone, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'parts.csv'));
    zone.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.fixture
def lists(calculator):
    return calculator.go_to("List", "empty")


def drop(lists, text):
    before = lists.page.evaluate("history.state.sheet")
    lists.tab.locator(".outputs").evaluate(DROP, text)
    lists.page.wait_for_function("before => history.state.sheet !== before", arg=before, polling=10)
    return lists.page.locator("#list-rows tbody tr")


def test_a_dropped_file_is_read_corrected_opened_and_downloaded(lists):
    page, rows = lists.page, drop(lists, PARTS)
    expect(lists.verdict).to_contain_text("1 passed, 1 failed, 1 could not be read")
    expect(rows.nth(1)).to_contain_text(HOSTILE)
    expect(rows.last).to_contain_text("B4: 'Acme 7'")
    expect(page.get_by_label("Read De (mm) (column E) as")).to_have_value("outer_diameter")

    page.get_by_label("Read Zork (column G) as").select_option(label="Free length")
    page.get_by_label("Read material Acme 7").select_option("music-wire")
    lists.fill({})
    expect(lists.verdict).not_to_contain_text("could not be read")
    assert lists.cells("Rate") == [shown(RATE), shown(RATE), shown(2 * RATE)]
    page.get_by_role("radio", name="Fails").check()
    expect(rows).to_have_count(1)

    sheet = CalamineWorkbook.from_path(lists.download("XLSX").path()).get_sheet_by_index(0).to_python()
    assert [row[sheet[0].index("status")] for row in sheet[1:3]] == ["ok", "fail"]

    lists.press("Open row 3").settle()
    assert lists.values("reference", "free_length", "ends") == [HOSTILE, "46", "C&G"]
    page.reload()
    expect(lists.settle().verdict).to_have_attribute("data-tone", "fail")


def test_a_row_of_doubtful_units_is_not_opened_and_a_faulty_one_says_so(lists, expected_failures):
    expected_failures.append(422)
    rows = drop(lists, "Material,d,D,n,F1 (lbf)\nmusic wire,0.08,0.6,8,10\nmusic wire,0.08 in,2 N,8,10\n")
    expect(lists.verdict).to_contain_text("2 could not be read")
    expect(rows.first.get_by_role("button")).to_have_count(0)
    lists.press("Open row 3").settle("invalid")
    expect(lists.page.locator("#notice")).to_contain_text("Check this spring against your file")
    lists.go_to("List").fill({"bare_numbers": "us"})
    assert lists.cells("Wire", rows.first) == [2.032]


def test_a_user_of_us_units_is_told_when_bare_numbers_are_read_as_metric(lists):
    drop(lists, "Material,d,OD,n,L0\nmusic wire,0.25,2,8,4\n")
    expect(lists.settle().verdict).not_to_contain_text("read as metric")
    expect(lists.choose("US").verdict).to_contain_text("read as metric")
    expect(lists.fill({"bare_numbers": "us"}).verdict).not_to_contain_text("read as metric")
    assert lists.cells("Wire") == [0.25]

    lists.fill({"bare_numbers": ""})
    drop(lists, "Material,d (mm),OD (mm),n,L0 (in)\nmusic wire,2,18,8,2\n")
    expect(lists.settle().verdict).not_to_contain_text("read as metric")


def test_a_need_in_us_units_is_matched_against_a_metric_list(lists, tmp_path):
    (tmp_path / "stock; 1.csv").write_text(STOCK)
    lists.page.set_input_files("#file", tmp_path / "stock; 1.csv")
    lists.settle().choose("US").fill({"operation": "match", "points.0.force": 13.06, "points.0.length": 1.181})
    expect(lists.verdict).to_contain_text("met by 2 of 3")
    expect(lists.verdict).to_contain_text("read as metric")
    assert lists.page.locator("#list-rows td b").all_text_contents() == ["C", "B"]

    command, environment = lists.copied("Copy as curl"), os.environ | {"no_proxy": "*"}
    run = subprocess.run(["sh", "-c", command], cwd=tmp_path, env=environment, capture_output=True, check=True)
    assert [each["reference"] for each in json.loads(run.stdout)["matches"]] == ["C", "B"]
    assert lists.press("Open row 4").choose("Metric").key_figure("Rate")[0] == shown(RATE)


def test_a_mixed_list_is_priced_and_toleranced_and_needs_are_designed(lists):
    drop(lists, "Part,Type,d,OD,n,Qty\nA,Compression,1.6,12,12,500\nB,Torsion,1.2,10,6,2000\n")
    lists.fill({"operation": "quote", "mixed": True, "material": "music-wire", "prices.setup": 50})
    assert lists.cells("Cost each") == [0.1, 0.025]
    assert min(lists.fill({"operation": "tolerances"}).cells("Coil diameter ±")) > 0

    lists.fill({"operation": "design", "mixed": False})
    drop(lists, "Part,F1 (N),s1 (mm)\nA,50,10\n")
    assert lists.settle().cells("Rate") == [shown(5)]


def test_long_work_shows_progress_and_a_long_list_comes_by_the_page(lists):
    lists.page.route("**/batch", lambda _: None, times=1)
    rows = drop(lists, STOCK + "D,music wire,2,16,8,42\n" * 120)
    expect(lists.verdict.get_by_role("progressbar")).to_be_visible()
    expect(lists.press("Stop").verdict).to_contain_text("You stopped it")
    lists.press("Try again").settle()
    expect(rows).to_have_count(100)
    lists.press("Show 23 more")
    expect(rows).to_have_count(123)
    expect(lists.press("Clear").verdict).to_contain_text("Drop a list")
