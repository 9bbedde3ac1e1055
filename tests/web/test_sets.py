"""The set tab."""

from playwright.sync_api import expect

from tests.web.calculator import shown

OUTER, INNER = 79_300 * 4**4 / (8 * 28**3 * 5), 79_300 * 2.5**4 / (8 * 18.5**3 * 7)


def test_a_nested_pair_shares_its_load_and_a_finding_leads_to_its_member(calculator):
    points = calculator.go_to("Set").page.locator("#set-points")
    assert calculator.cells("Force", points) == [shown(8 * OUTER + 2 * INNER), shown(16 * OUTER + 10 * INNER)]
    assert calculator.cells("Each of member 2", points) == [shown(2 * INNER), shown(10 * INNER)]
    assert calculator.await_pictures() == 1
    assert calculator.download("Load chart").suggested_filename.endswith(".svg")

    calculator.fill({"members.1.spring.outer_diameter": 26})
    expect(calculator.verdict).to_have_attribute("data-tone", "fail")
    expect(calculator.tab.locator("[data-list=members] [data-tone=fail]").first).to_be_visible()


def test_a_member_known_by_its_rate_joins_a_series_and_the_link_holds_it(calculator):
    calculator.go_to("Set").press("Remove member 2").press("Add member").press("Remove point 2")
    member = {"known_by": "rate_alone", "rate": 10, "free_length": 20, "count": 2}
    values = {f"members.1.{name}": value for name, value in member.items()}
    calculator.fill({"arrangement": "series", "points.0.force": 50, "points.0.length": ""} | values).page.reload()
    assert calculator.settle().key_figure("Initial rate")[0] == shown(1 / (1 / OUTER + 2 / 10))
    expect(calculator.page.locator("#set-members")).to_contain_text("Not judged")
    expect(calculator.verdict).not_to_contain_text("every check")


def test_a_clash_a_solid_member_and_an_unfinished_one_are_all_said(calculator):
    page = calculator.go_to("Set").press("Add member").settle().page
    expect(calculator.verdict).to_contain_text("unfinished member 3 was left out")
    # The inner spring comes into play later.
    assert calculator.key_figure("Initial rate")[0] == shown(OUTER)
    calculator.fill({"members.1.spring.outer_diameter": 26})
    expect(page.locator("#set-members tbody tr").last).to_contain_text("FailsNested interference")

    # The second spring is solid at 21.5 mm and 92 N.
    calculator.fill({"arrangement": "series", "points.0.force": 50, "points.1.force": 200})
    calculator.fill({"points.0.length": "", "points.1.length": ""})
    solid = page.locator("#set-points tbody tr:last-child td:last-child")
    expect(solid).to_contain_text("Solid")
    expect(page.locator("#set-points .tag")).to_have_count(1)


def test_a_members_warning_can_be_accepted(calculator):
    calculator.go_to("Set").fill({"members.0.spring.free_length": 56, "points.0.length": 48, "points.1.length": 42})
    expect(calculator.verdict).to_have_attribute("data-tone", "warning")
    expect(calculator.accept("solid stress").verdict).to_contain_text("1 accepted warning")
