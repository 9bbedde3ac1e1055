"""Correcting how a list is read, and keeping the list."""

import csv
import time

import pytest
from playwright.sync_api import expect

from tests.web.calculator import RATE, shown
from tests.web.test_lists import PARTS, STOCK, drop
from tests.web.test_wording import program_output


@pytest.fixture
def lists(calculator):
    return calculator.go_to("List", "empty")


def type_without_pause(page, text):
    """A list of options forgets what was typed after a second's pause, so these keys all bear the same time."""
    session, now = page.context.new_cdp_session(page), time.time()
    for letter in text:
        session.send("Input.dispatchKeyEvent", {"type": "char", "text": letter, "timestamp": now})
    session.detach()


def test_a_file_is_corrected_by_keyboard_while_answers_come(lists):
    page, keyboard = lists.page, lists.page.keyboard
    drop(lists, PARTS)
    material = lists.settle().page.get_by_label("Read material Acme 7")
    material.press("ArrowDown")
    first = material.input_value()
    expect(lists.settle().verdict).not_to_contain_text("could not be read")
    keyboard.press("ArrowDown")
    expect(material).to_be_focused()
    assert lists.values("map_value") == [f"material:Acme 7:{material.input_value()}"] != [f"material:Acme 7:{first}"]

    page.get_by_label("Read Zork").focus()
    type_without_pause(page, "Free length")
    lists.settle().page.get_by_label("Read Zork").press("Tab")
    keyboard.type("i")
    lists.fill({})
    keyboard.type("n")
    keyboard.press("Enter")
    assert lists.settle().values("map_column") == ["Zork:free_length (in)"]
    expect(page.get_by_label("Unit of Zork")).to_be_focused()
    assert program_output(lists) == []


def test_columns_are_offered_when_no_header_is_known_and_twins_go_by_letter(lists, expected_failures):
    expected_failures.append(422)
    drop(lists, "Zork,Blip,Blip,\n2,18,46,8\n2,18,46,8\n")
    lists.settle("invalid")
    assert program_output(lists) == []
    lists.fill({"material": "music-wire"}, "invalid").press("Read A: Zork as wire diameter")
    diameter = lists.settle().page.locator("#list-missing li", has_text="Mean diameter")
    diameter.locator("select").select_option(label="Outer diameter")
    diameter.get_by_role("button", name="B: Blip").click()
    expect(lists.page.get_by_label("Read Blip (column B) as")).to_have_value("outer_diameter")
    lists.page.get_by_label("Read Blip (column C) as").select_option(label="Free length")
    lists.settle().press("Read Column D as active coils").settle()
    assert lists.cells("Rate") == [shown(RATE)] * 2
    expect(lists.verdict).to_contain_text("No load was checked in 2 rows")
    expect(lists.page.locator("#list-missing")).to_be_hidden()


def test_a_file_may_change_on_disk_and_its_corrections_do_not_pass_to_the_next(lists, tmp_path):
    path = tmp_path / "parts.csv"
    path.write_text(PARTS)
    lists.page.set_input_files("#file", path)
    lists.settle()
    path.write_text(STOCK)
    corrections = {"decimal_mark": "comma", "map_column": "Zork:free_length"}
    expect(lists.fill(corrections).verdict).to_contain_text("3 rows")
    lists.page.set_input_files("#file", path)
    expect(lists.page.locator("#notice")).to_contain_text("without the corrections")
    assert lists.settle().values(*corrections) == ["", ""]
    assert lists.cells("Wire") == [1.6, 2, 2]
    assert lists.press("Undo").settle().values(*corrections) == list(corrections.values())
    expect(lists.page.locator("#list-rows")).to_contain_text("Acme 7")


def test_back_and_reload_return_to_the_same_filter_and_place(lists):
    page = lists.page
    rows = drop(lists, "Part,d,D,n,L0,F1 (N)\nA,2,16,8,46,50\n" + "B,2,16,8,46,500\n" * 110)
    # With no material the card opens. It is still open after the correction, and moves the rows down.
    reading = lists.settle().page.locator("#list-reading")
    lists.fill({"material": "music-wire"}).page.get_by_role("radio", name="Fails").check()
    lists.press("Show 10 more").press("Open row 108").settle()
    for again in (page.go_back, page.reload):
        again()
        lists.settle()
        expect(page.get_by_role("button", name="Open row 108")).to_be_in_viewport()
        expect(reading).to_have_attribute("open", "")
        expect(rows).to_have_count(110)
        assert lists.values("material") == ["music-wire"]


def test_every_quantity_is_priced_and_a_column_that_overrides_them_is_named(lists):
    drop(lists, "Part,Material,d,OD,n,L0,Qty\nA,music wire,2,18,8,46,500\n")
    lists.fill({"operation": "quote", "quantities": "1,500; 2,500", "prices.setup": 75, "prices.per_piece": "0,05"})
    expect(lists.verdict).to_contain_text("Column G, Qty, overrides your quantities")
    lists.page.locator("#list-reading").evaluate("card => card.open = true")
    lists.page.get_by_label("Read Qty").select_option("ignore")
    expect(lists.page.locator("td[data-label=Quantity] div")).to_have_text(["1\u202f500", "2\u202f500"])
    expect(lists.page.locator("td[data-label='Cost each'] div")).to_have_text(["0.10", "0.08"])


def test_a_stock_search_is_downloaded_from_a_busy_service(lists, expected_failures):
    expected_failures.append(503)
    drop(lists, STOCK)
    lists.fill({"operation": "match", "points.0.force": 58.1, "points.0.length": 30})
    lists.be_busy("**/match", times=2)
    with lists.download("CSV").path().open(encoding="utf-8-sig") as file:
        assert [row["Part"] for row in csv.DictReader(file)] == ["C", "B"]


def test_the_list_stays_when_its_family_changes_or_a_row_of_another_is_opened(lists):
    drop(lists, "Part,Type,d,OD,n\nA,Compression,1.6,12,12\nB,Torsion,1.2,10,6\n")
    lists.fill({"mixed": True, "material": "music-wire"}).choose("Extension").press("Open row 3").settle()
    expect(lists.go_to("List").verdict).to_contain_text("2 rows")
    expect(lists.page.get_by_role("radio", name="Extension")).to_be_checked()
