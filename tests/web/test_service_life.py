"""Duty cycles and heat on the page."""

import pytest
from playwright.sync_api import expect

from tests.web.test_keeping import open_part, saved_part
from tests.web.test_lists import DROP

PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', text);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
}"""


def give_duty_as(calculator, kind):
    calculator.tab.get_by_role("heading", name="Duty cycle").click()
    calculator.tab.get_by_label("Duty given as").select_option(label=kind)


def test_blocks_are_typed_and_pasted_and_their_damage_is_summed(calculator, expected_failures):
    expected_failures.append(422)
    tab = calculator.tab
    give_duty_as(calculator.fill({"cycles": 100_000}), "Blocks of cycles")
    calculator.press("Add block").settle("invalid")
    tab.get_by_label("Block 2 low").evaluate(PASTE, "10\t95\t20000\r\n5\t9,5\t7\r\n")
    tab.get_by_label("Block 3 high").fill("")
    tab.get_by_label("Block 3 high").press_sequentially("96.5")
    calculator.settle().page.reload()
    part = saved_part(calculator.settle())
    assert "cycles" not in part
    assert part["load_spectrum"] == [
        {"low": {"force": low}, "high": {"force": high}, "cycles": cycles}
        for low, high, cycles in ((35, 90, 100_000), (10, 95, 20_000), (5, 96.5, 7))
    ]
    card = tab.locator("#damage")
    texts = card.locator('td[data-label="Life"]').all_text_contents()
    lives = [float(text.replace("\u202f", "").replace("Unlimited", "inf")) for text in texts]
    by_miner = sum(cycles / life for cycles, life in zip((100_000, 20_000, 7), lives, strict=True))
    assert float(card.locator("dd").text_content()) == pytest.approx(by_miner, rel=0.01)

    tab.get_by_role("heading", name="Duty cycle").evaluate("each => each.closest('details').open = true")
    assert calculator.press("Remove block 1").settle().cells("Cycles", card) == [20_000, 7]
    assert calculator.press("Undo").settle().cells("Cycles", card) == [100_000, 20_000, 7]


def test_a_dropped_history_keeps_its_unit_and_two_columns_are_refused(calculator, expected_failures):
    expected_failures.append(422)
    give_duty_as(calculator, "A measured history")
    values = calculator.tab.get_by_label("Measured values")
    values.evaluate(DROP, '\ufeff"Force (lbf)"\r\n5\r\n20\r\n\r\n5\r\n')
    expect(calculator.tab.locator(".history")).to_contain_text("3 values")
    calculator.tab.get_by_label("Times repeated").fill("1000")
    history = {"quantity": "force", "values": ["5 lbf", "20 lbf", "5 lbf"], "repeats": 1000}
    assert saved_part(calculator.settle())["load_history"] == history
    assert sum(calculator.cells("Cycles", calculator.tab.locator("#damage"))) == 1000

    for text in ("1\t100\n2\t105", "1;35\n2;90", "Time,Force\n1,35\n2,90"):
        values.fill(text)
        expect(calculator.settle("invalid").verdict).to_contain_text("Choose the values under “Read as”")


def test_heat_shows_the_hot_allowable_or_the_load_lost(calculator):
    expect(calculator.fill({"temperature": 110}).tab.locator("#heat")).to_contain_text("Hot allowable stress")
    grid = [
        {"temperature": heat, "stress": stress, "hours": hours, "loss": loss}
        for heat in (50, 120)
        for stress in (100, 900)
        for hours, loss in ((10, 0.01), (1000, 0.03))
    ]
    part = saved_part(calculator) | {"material": {"base": "music-wire", "relaxation": grid}, "service_hours": 100}
    open_part(calculator, part)
    # Half way from 10 h to 1000 h, in the logarithm.
    expect(calculator.tab.locator("dt:text-is('Load lost at point 2') + dd")).to_have_text("2 %")
    calculator.await_pictures()
    expect(calculator.tab.locator("#load-loss-chart img")).to_be_visible()
