"""Disc springs on the page."""

import re

from playwright.sync_api import expect

from tests.web.test_lists import drop
from tests.web.test_wording import TEXT_ON_SHOW

# One warning code that all families share is named for wire.
COIL_WORDS = re.compile(r"\b(coil|wire)s?\b(?! size)", re.IGNORECASE)


def test_a_disc_has_its_own_sizes_views_and_words(calculator, expected_failures):
    expected_failures.append(422)
    calculator.choose("Disc")
    expect(calculator.field("material")).to_have_value("spring-steel")
    expect(calculator.tab.get_by_role("tab", name="Quote")).to_be_hidden()
    expect(calculator.page.locator("#files")).not_to_contain_text("Quotation")
    expect(calculator.page.locator("#calculator-accept")).to_contain_text("Snap through")
    assert calculator.await_pictures() == 2
    for view in ("Overview", "Materials", "Tolerances"):
        panel = calculator.view(view)
        assert not COIL_WORDS.findall(calculator.tab.evaluate(TEXT_ON_SHOW))
    # h12 on 50 mm, by ISO 286.
    expect(panel.locator("tr", has_text="Outer diameter")).to_contain_text("0 / −0.25")
    assert calculator.download("Sheet for the maker").path().read_bytes().startswith(b"%PDF")

    calculator.fill({"outer_diameter": 60, "inner_diameter": 30, "thickness": 2.5, "free_height": 4})
    assert calculator.values("designation", "outer_diameter") == ["", "60"]
    # Six packs, each of one disc's height and a second's thickness.
    assert calculator.key_figure("Free length") == (6 * (4 + 2.5), "mm")
    assert calculator.fill({"designation": "A 50"}).values("thickness") == [""]


def test_a_designed_stack_and_a_listed_one_open_in_the_calculator(calculator):
    calculator.choose("Disc").go_to("Design")
    assert not COIL_WORDS.findall(calculator.tab.evaluate(TEXT_ON_SHOW))
    designation = calculator.tab.locator('td[data-label="Designation"]').first.text_content()
    assert calculator.press("Open spring 1").settle().values("designation") == [designation]

    calculator.go_to("List", "empty")
    expect(calculator.field("operation").locator("option")).to_have_count(3)
    rows = drop(calculator, "Part,De,Di,t,l0\nA,50,25.4,2,3.4\n")
    assert calculator.settle().cells("Thickness", rows) == [2]
    calculator.fill({"operation": "tolerances"})
    expect(rows).to_contain_text("0 / −0.25 mm")
    assert calculator.press("Open row").settle().values("thickness") == ["2"]
