"""A company profile on the page."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support import started_server
from tests.web.calculator import Calculator
from tests.web.test_keeping import saved_part

EXAMPLE = Path(__file__).parents[2] / "service/deploy/profile/profile.toml"
FURTHER_DEFAULTS = '\n[defaults.compression]\nshot_peened = true\ntemperature = "40 °C"\n'


@pytest.fixture
def profiled_url(tmp_path):
    file = tmp_path / "profile.toml"
    file.write_text(EXAMPLE.read_text(encoding="utf-8") + FURTHER_DEFAULTS, encoding="utf-8")
    with started_server(env={"COILWRIGHT_PROFILE": str(file)}) as server:
        yield server.url


def test_the_page_names_the_profile_and_shows_its_defaults_and_materials(page, profiled_url):
    calculator = Calculator(page).open(profiled_url)
    expect(page.locator("#profile")).to_have_text("Profile: Example Springs, 2026-12")
    expect(calculator.field("method")).to_have_value("en13906")
    expect(calculator.field("company")).to_have_attribute("placeholder", "Example Springs")
    expect(calculator.field("temperature")).to_have_attribute("placeholder", "40 °C")
    expect(calculator.field("shot_peened")).to_be_checked()
    approved = calculator.field("material").locator('optgroup[label="Approved by Example Springs"] option')
    assert set(approved.evaluate_all("all => all.map(each => each.value)")) == {"W17", "en-dh", "en-1.4310"}

    calculator.fill({"material": "W17", "method": "handbook", "shot_peened": False}).page.reload()
    expect(calculator.settle().page.locator("#colophon")).to_contain_text("Handbook")
    assert saved_part(calculator)["shot_peened"] is False
    expect(calculator.choose("Torsion").field("min_safety_factor")).to_have_attribute("placeholder", "1.2")
