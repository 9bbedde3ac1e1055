"""The examples, and getting rid of them."""

from playwright.sync_api import expect

from tests.support import FAMILIES

IN_SIGHT = """all => all.filter(each => each.checkVisibility() && each.value).map(each => [each.name, each.value])"""


def test_us_examples_are_sound_round_and_wholly_in_sight(calculator):
    calculator.choose("US")
    forms = [(tab, family) for tab in ("Calculator", "Design") for family in FAMILIES]
    for tab, family in [*forms, ("Set", None)]:
        calculator.go_to(tab)
        if family:
            calculator.choose(family)
        expect(calculator.verdict).to_have_attribute("data-tone", "ok")
        in_sight = dict(calculator.tab.locator("form [name]").evaluate_all(IN_SIGHT))
        held = calculator.page.evaluate("Object.fromEntries(new URLSearchParams(location.hash.slice(1)))")
        assert held.keys() - in_sight.keys() == {"tab", "units", "family"}
        assert all(len(text) <= 5 for text in in_sight.values() if text[0].isdigit())


def test_clear_leaves_nothing_and_can_be_undone(calculator, expected_failures):
    expected_failures.append(422)
    calculator.fill({"cycles": 1000}).press("Clear").settle("empty")
    expect(calculator.tab.locator(".answer")).to_be_hidden()
    expect(calculator.field("material")).to_be_focused()
    assert calculator.press("Undo").settle().values("cycles", "free_length") == ["1000", "46"]

    calculator.press("Clear").page.reload()
    with calculator.settle("empty").page.expect_request("**/analyze") as sent:
        calculator.fill({"wire_diameter": 1}, "invalid")
    assert sent.value.post_data_json.keys() == {"units", "wire_diameter", "include", "curve_steps"}
    expect(calculator.verdict).to_contain_text("3 inputs still needed")
    assert calculator.press("Example").settle().values("wire_diameter") == ["2"]


def test_the_examples_loads_do_not_judge_the_users_spring(calculator):
    expect(calculator.verdict).to_contain_text("This is the example")
    # Its 90 N would press this spring solid.
    calculator.fill({"wire_diameter": 1, "outer_diameter": 12, "active_coils": 12}, keep_example=False)
    assert calculator.values("points.0.force", "points.1.force") == ["", ""]
    expect(calculator.verdict).not_to_contain_text("Fails")
    expect(calculator.verdict).to_contain_text("no load was checked")
    expect(calculator.verdict).to_contain_text("1 value is still the example's")
    assert calculator.tab.locator(".from-example").evaluate_all("all => all.map(each => each.name)") == ["free_length"]
    note = calculator.tab.locator(".example-note")
    note.get_by_role("button", name="Remove").click()
    assert calculator.settle().values("wire_diameter", "free_length") == ["1", ""]
    expect(note).to_be_hidden()

    # A length must not make a requirement of the example's force, nor its limits bind the user's design.
    calculator.press("Example").fill({"cycles": 1000}, keep_example=False)
    assert calculator.values("points.0.force") == ["35"]
    assert calculator.fill({"points.0.length": 30}, keep_example=False).values("points.0.force") == [""]
    calculator.go_to("Design").fill({"points.1.force": 120}, keep_example=False)
    assert calculator.values("max_outer_diameter") == [""]
