"""Switching units converts what was typed."""

import pytest
from playwright.sync_api import expect

from coilwright.core import units
from tests.web.calculator import shown

TYPED = {
    # Field: as typed in metric, and as shown in US units.
    "wire_diameter": ("2.00", "0.0787402"),
    "outer_diameter": ("19,05", "0.75"),
    "free_length": ("44 9/20", "1.75"),
    "active_coils": ("8", "8"),
    "temperature": ("100", "212"),
    "points.0.force": ("3 kgf", "3 kgf"),
    "bore_diameter": ('7/8"', '7/8"'),
    "max_free_length": ("1 200", "1 200 mm"),
    "reference": ("254", "254"),
}


def test_typed_values_convert_and_come_back_as_typed(calculator):
    calculator.fill({name: metric for name, (metric, _) in TYPED.items()})
    (rate, _), factor = calculator.key_figure("Rate"), calculator.key_figure("Safety factor")
    for _ in range(2):
        assert calculator.choose("US").values(*TYPED) == [us for _, us in TYPED.values()]
        assert calculator.key_figure("Rate") == (pytest.approx(rate * 5.710147, rel=1e-3), "lbf/in")
        assert calculator.key_figure("Safety factor") == factor
        assert calculator.choose("Metric").values(*TYPED) == [metric for metric, _ in TYPED.values()]


def test_every_unit_converts_as_in_the_service_and_a_tolerance_as_its_own_load(calculator):
    calculator.choose("Torsion").fill(
        {"moment_arm": 25.4, "points.0.force": 10, "points.0.angle": 30, "points.0.tolerance": 4.4482216}
        | {"points.1.angle": 80, "points.1.tolerance": 112.98483}
    )
    assert calculator.choose("US").values("points.0.tolerance", "points.1.tolerance") == ["1", "1"]

    kinds = {kind.metric: kind for kind in vars(units).values() if isinstance(kind, units.Kind)}
    on_forms = ("mm", "N", "MPa", "N/mm", "N·mm", "N·mm/deg", "kg/m³", "°C", "g", "m/s", "deg", "Hz")
    converted = calculator.page.evaluate(
        """async (names) => {
            const { restated } = await import("./assets/scripts/model/units.js");
            return names.map((metric) => Number(restated("7.5", { metric }, "us", "metric")));
        }""",
        on_forms,
    )
    assert converted == pytest.approx([kinds[name].to_metric(7.5, "us") for name in on_forms], rel=1e-11)


def test_a_table_of_strengths_converts_row_by_row(calculator):
    calculator.fill({"material": "custom", "material.tensile_strength": "1: 2000; 4: 1000"})
    allowable, _ = calculator.key_figure("Allowable stress")
    # Halfway in log d, at the example's 2 mm.
    expect(calculator.page.locator("#all-figures dt:text-is('Tensile strength') + dd")).to_have_text("1500 MPa")
    assert calculator.choose("US").key_figure("Allowable stress") == (shown(allowable * 145.0377), "psi")
