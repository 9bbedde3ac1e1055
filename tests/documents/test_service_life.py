"""Duty cycles and load loss in the charts, the sheets and the report."""

import pytest

from coilwright.families.helical.documents.charts.fatigue import fatigue_chart
from coilwright.families.helical.documents.charts.load_loss import load_loss_chart
from tests.documents.reading import assert_legible, paths, pdf_text, spec_of, svg, vertices, words
from tests.samples import COMPRESSION, SAMPLES, STEEL, forces
from tests.support import FAMILIES, analyze, faults, post

# 2 % after 10 h and 6 % after 1,000 h, at any stress from 200 to 800 MPa.
RELAXATION = [
    {"temperature": 100, "stress": stress, "hours": hours, "loss": loss}
    for stress in (200, 800)
    for hours, loss in ((10, 0.02), (1000, 0.06))
]
RELAXING = COMPRESSION | {"material": STEEL | {"relaxation": RELAXATION}, "temperature": 100, "service_hours": 100}


def duty(family):
    load, most = ("torque", 1000) if family == "torsion" else ("force", 100)
    shares = ((0.4, 0.6, 1e7), (0.05, 1, 2e4))
    blocks = [{"low": {load: low * most}, "high": {load: high * most}, "cycles": n} for low, high, n in shares]
    return SAMPLES[family] | {"load_spectrum": blocks}


@pytest.mark.parametrize("family", FAMILIES)
def test_the_fatigue_diagram_has_each_block_with_its_damage(family):
    fatigue, said = (
        analyze(family, duty(family))["results"]["fatigue"],
        words(svg(family, "chart?kind=goodman", duty(family))),
    )
    for number, block in enumerate(fatigue["blocks"], 1):
        assert f"Block {number} {block['damage']:.3g}" in said
    assert f"Sum {fatigue['damage']:.3g}" in said
    assert_legible(fatigue_chart(spec_of(family, duty(family))))


def test_load_loss_is_straight_in_the_logarithm_of_time():
    root = svg("compression", "chart?kind=load_loss", RELAXING | {"points": forces(50, 5)})
    assert "P1: 4 % at 100 h" in words(root)
    assert "not shown: P2" in words(root)
    (line,), (service,) = paths(root, stroke="#17508f"), paths(root, **{"stroke-dasharray": "4 2"})
    (start, end), zero = vertices(line), vertices(service)[0]
    assert (start + end).real / 2 == pytest.approx(zero.real, abs=0.02)
    assert (zero - end).imag / (zero - start).imag == pytest.approx(3, rel=1e-3)
    assert_legible(load_loss_chart(spec_of("compression", RELAXING | {"max_load_loss": 0.05})))


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        (COMPRESSION, ("/material/relaxation", "missing")),
        (RELAXING | {"points": []}, ("/points", "missing")),
        (RELAXING | {"temperature": 110}, ("/material/relaxation", "out_of_range")),
    ],
)
def test_load_loss_is_never_charted_without_data(body, fault):
    assert faults(post("compression", "chart?kind=load_loss", body)) == {fault}


@pytest.mark.parametrize("route", ["datasheet", "report"])
def test_the_documents_show_both(route):
    text = pdf_text("compression", route, duty("compression") | RELAXING)
    # The first block does no damage. The second goes just past solid, so each of its cycles counts as a whole life.
    assert "Miner's sum 10 020 000 20000" in text
    assert "P1: 4 % at 100 h" in text
